"""Writes power_sums.txt: seeded lists of levels, and their sum and mean by power, worked out to 60 digits.

    python3 power_sums.py > power_sums.txt
"""

import random
from decimal import Decimal, getcontext


def main() -> None:
    getcontext().prec = 60
    rng: random.Random = random.Random(23)
    print("# Written by power_sums.py.")
    print("# levels | sum and mean")
    for _ in range(150):
        centre: float = rng.choice([0.0, 70.0, -120.0, 5000.0, -5000.0])
        spread: float = rng.choice([0.5, 10.0, 200.0])
        levels: list[float] = [round(centre + rng.uniform(-spread, spread), 2) for _ in range(rng.randint(1, 8))]
        # As sound pressures: the root of the sum of the squares, and 20 log of that.
        squares: Decimal = sum(((Decimal(10) ** (Decimal(level) / 20)) ** 2 for level in levels), Decimal(0))
        total: Decimal = 20 * squares.sqrt().log10()
        mean: Decimal = 20 * (squares / len(levels)).sqrt().log10()
        print(f"{' '.join(map(repr, levels))} | {float(total)!r} {float(mean)!r}")


if __name__ == "__main__":
    main()
