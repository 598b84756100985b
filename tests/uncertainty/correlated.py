"""Writes correlated.txt: seeded correlated inputs, and what Python's `uncertainties` makes of two formulas of them.

    pip install numpy uncertainties && python3 correlated.py > correlated.txt
"""

import math
import random

import numpy
import uncertainties
from uncertainties import UFloat, umath


def correlation_matrix(rng: random.Random, count: int) -> numpy.ndarray:
    """The dot products of random unit vectors. It is singular if they have fewer dimensions than there are of them."""
    rank: int = rng.randint(1, count + 1)
    vectors: numpy.ndarray = numpy.array([[rng.gauss(0, 1) for _ in range(rank)] for _ in range(count)])
    vectors /= numpy.linalg.norm(vectors, axis=1, keepdims=True)
    return vectors @ vectors.T


def main() -> None:
    rng: random.Random = random.Random(23)
    print(f"# Written by correlated.py with uncertainties {uncertainties.__version__}.")
    print("# inputs | matrix | uncertainty of the product, that of the sum of the sines, and their correlation")
    for _ in range(100):
        count: int = rng.randint(2, 5)
        figures: list[tuple[float, float]] = [
            (round(rng.uniform(0.5, 3), 3), round(rng.uniform(0.001, 0.1), 3)) for _ in range(count)
        ]
        matrix: numpy.ndarray = correlation_matrix(rng, count)
        inputs: list[UFloat] = list(uncertainties.correlated_values_norm(figures, matrix))
        product: UFloat = math.prod(inputs)
        sines: UFloat = sum(umath.sin(value) for value in inputs)
        correlation: float = float(uncertainties.correlation_matrix([product, sines])[0][1])
        columns: list[list[float]] = [
            [figure for pair in figures for figure in pair],
            matrix.flatten().tolist(),
            [product.s, sines.s, correlation],
        ]
        print(" | ".join(" ".join(repr(float(number)) for number in column) for column in columns))


if __name__ == "__main__":
    main()
