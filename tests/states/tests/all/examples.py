"""Writes the numbers that the two examples must print. Run it in this folder, with numpy installed.

Everything is in metres, seconds and radians until it is written, and the filter uses the plain inverse and the short form
of the update, where the example uses Cholesky's method and Joseph's form.
"""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

RANGES_KM: list[float] = [0.812, 0.818, 0.833, 0.838, 0.853, 0.655, 0.872, 0.893, 0.908, 0.934]
BEARINGS_DEGREES: list[float] = [351.2, 354.5, 357.0, 359.9, 2.9, 11.0, 8.1, 10.3, 13.1, 15.2]


def track_vehicle() -> list[list[float]]:
    period = 2.0
    motion = np.kron([[1, period], [0, 1]], np.eye(2))
    process_noise = 0.5**2 * np.kron([[period**4 / 4, period**3 / 2], [period**3 / 2, period**2]], np.eye(2))
    echo_noise = np.diag([5.0, np.radians(0.3)]) ** 2
    state = np.array([-150.0, 800.0, 0.0, 0.0])
    covariance = np.diag([50.0, 50.0, 100 / 3.6, 100 / 3.6]) ** 2
    rows: list[list[float]] = []
    for range_km, bearing in zip(RANGES_KM, BEARINGS_DEGREES):
        state = motion @ state
        covariance = motion @ covariance @ motion.T + process_noise

        east, north = state[:2]
        distance = np.hypot(east, north)
        slope = np.array([[east / distance, north / distance, 0, 0], [north / distance**2, -east / distance**2, 0, 0]])
        turn = np.angle(np.exp(1j * (np.radians(bearing) - np.arctan2(east, north))))
        residual = np.array([1000 * range_km - distance, turn])
        weight = np.linalg.inv(slope @ covariance @ slope.T + echo_noise)
        if residual @ weight @ residual <= 13.8:
            gain = covariance @ slope.T @ weight
            state = state + gain @ residual
            covariance = (np.eye(4) - gain @ slope) @ covariance

        deviations = np.sqrt(np.diag(covariance))
        rows.append([state[0], deviations[0], state[1], deviations[1], 3.6 * np.hypot(*state[2:])])
    return rows + covariance.tolist()


def integrate(state: Array, slope: Callable[[Array], Array], step: float, steps: int) -> Array:
    for _ in range(steps):
        first = slope(state)
        second = slope(state + step / 2 * first)
        third = slope(state + step / 2 * second)
        fourth = slope(state + step * third)
        state = state + step / 6 * (first + 2 * second + 2 * third + fourth)
    return state


def swing(pendulum: Array) -> Array:
    return np.array([pendulum[1], -9.81 / 0.75 * np.sin(pendulum[0])])


def fall(satellite: Array) -> Array:
    return np.concatenate([satellite[2:], -3.986004418e14 * satellite[:2] / np.linalg.norm(satellite[:2]) ** 3])


def swing_and_orbit() -> list[list[float]]:
    rows: list[list[float]] = []
    pendulum = np.array([np.radians(120), 0.0])
    for _ in range(3):
        pendulum = integrate(pendulum, swing, 0.01, 100)
        rows.append([np.degrees(pendulum[0]), pendulum[1]])
    satellite = np.array([7e6, 0.0, 0.0, 9000.0])
    for _ in range(3):
        satellite = integrate(satellite, fall, 10.0, 360)
        rows.append([satellite[0] / 1000, satellite[1] / 1000, np.hypot(*satellite[2:])])
    return rows


def write(name: str, rows: list[list[float]]) -> None:
    Path(name).write_text("".join(" ".join(f"{number:.9f}" for number in row) + "\n" for row in rows))


write("vehicle_tracking.txt", track_vehicle())
write("runge_kutta.txt", swing_and_orbit())
