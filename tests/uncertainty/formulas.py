"""Writes formulas.txt: seeded random formulas, and what Python's `uncertainties` makes of each.

    pip install uncertainties && python3 formulas.py > formulas.txt
"""

import math
import operator
import random
from collections.abc import Callable

import uncertainties
from uncertainties import UFloat, ufloat, umath

ANY: tuple[float, float] = (-20.0, 20.0)
POSITIVE: tuple[float, float] = (0.05, 1e6)
BELOW_ONE: tuple[float, float] = (-0.95, 0.95)

# Each function with the range in which its argument is well conditioned.
UNARY: dict[str, tuple[Callable[[UFloat], UFloat], tuple[float, float]]] = {
    "neg": (operator.neg, ANY),
    "abs": (lambda x: x if x.n >= 0 else -x, ANY),
    "recip": (lambda x: 1 / x, POSITIVE),
    "cube": (lambda x: x**3, ANY),
    "inverse_square": (lambda x: x**-2, POSITIVE),
    "sqrt": (umath.sqrt, POSITIVE),
    "cbrt": (lambda x: x ** (1 / 3), POSITIVE),
    "power_3_5": (lambda x: x**0.6, POSITIVE),
    "exp": (umath.exp, (-5.0, 5.0)),
    "exp2": (lambda x: 2**x, (-5.0, 5.0)),
    "exp_m1": (umath.expm1, (-5.0, 5.0)),
    "ln": (umath.log, POSITIVE),
    "ln_1p": (umath.log1p, POSITIVE),
    "log2": (lambda x: umath.log(x, 2), POSITIVE),
    "log10": (umath.log10, POSITIVE),
    "sin": (umath.sin, ANY),
    "cos": (umath.cos, ANY),
    "tan": (umath.tan, (-1.4, 1.4)),
    "sin_degrees": (lambda x: umath.sin(umath.radians(x)), (-720.0, 720.0)),
    "cos_degrees": (lambda x: umath.cos(umath.radians(x)), (-720.0, 720.0)),
    "tan_degrees": (lambda x: umath.tan(umath.radians(x)), (-80.0, 80.0)),
    "asin": (umath.asin, BELOW_ONE),
    "acos": (umath.acos, BELOW_ONE),
    "atan": (umath.atan, ANY),
    "sinh": (umath.sinh, (-5.0, 5.0)),
    "cosh": (umath.cosh, (-5.0, 5.0)),
    "tanh": (umath.tanh, (-3.0, 3.0)),
    "asinh": (umath.asinh, ANY),
    "acosh": (umath.acosh, (1.1, 1e6)),
    "atanh": (umath.atanh, BELOW_ONE),
    "feet_to_metres": (lambda x: x * 0.3048, ANY),
    "celsius_to_fahrenheit": (lambda x: x * 1.8 + 32, ANY),
}

# Each with the range of both arguments.
BINARY: dict[str, tuple[Callable[[UFloat, UFloat], UFloat], tuple[float, float]]] = {
    "+": (operator.add, ANY),
    "-": (operator.sub, ANY),
    "*": (operator.mul, ANY),
    "/": (operator.truediv, POSITIVE),
    "hypot": (umath.hypot, ANY),
    "atan2": (umath.atan2, ANY),
    "powf": (operator.pow, (0.05, 4.0)),
    "log": (umath.log, (1.1, 1e6)),
}


def formula(rng: random.Random, inputs: list[UFloat], depth: int) -> tuple[list[str], UFloat]:
    """A formula in postfix notation, where a number is the index of an input, and its result."""
    if depth == 0:
        index: int = rng.randrange(len(inputs))
        return [str(index)], inputs[index]
    while True:
        count: int = rng.choice([1, 2])
        operands = [formula(rng, inputs, rng.randrange(depth // 2, depth)) for _ in range(count)]
        values: list[UFloat] = [value for _, value in operands]
        table = UNARY if count == 1 else BINARY
        names: list[str] = [name for name, (_, (low, high)) in table.items() if all(low < it.n < high for it in values)]
        if names:
            name: str = rng.choice(names)
            result: UFloat = table[name][0](*values)
            if abs(result.n) > 1e-3 and result.s > 1e-7:
                return [word for words, _ in operands for word in words] + [name], result


def main() -> None:
    rng = random.Random(14)
    print(f"# Written by formulas.py with uncertainties {uncertainties.__version__}.")
    print("# inputs | formula | nominal value, uncertainty, and correlation with the first input")
    for _ in range(300):
        inputs: list[UFloat] = [
            ufloat(round(rng.choice([1, 1, -1]) * rng.uniform(0.1, 3), 3), round(rng.uniform(0.001, 0.1), 3))
            for _ in range(rng.randint(1, 4))
        ]
        words, result = formula(rng, inputs, rng.randint(2, 5))
        correlation: float = result.derivatives.get(inputs[0], 0.0) * inputs[0].s / result.s
        assert math.isfinite(correlation)
        figures: str = " ".join(f"{it.n} {it.s}" for it in inputs)
        print(f"{figures} | {' '.join(words)} | {result.n!r} {result.s!r} {correlation!r}")


if __name__ == "__main__":
    main()
