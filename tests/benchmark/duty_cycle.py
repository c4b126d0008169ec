"""How long a logged duty cycle takes. Run it with `python -m tests.benchmark.duty_cycle`."""

import time

import numpy as np

from calc import find_calculator
from calc.formulas.life import bearing_life

ROWS = 1_000_000
RATING = 2260


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def main():
    rng = np.random.default_rng(1)
    log = {
        "torque": rng.normal(700, 400, ROWS),
        "speed": rng.uniform(0, 2500, ROWS),
        "angle": rng.uniform(0, 9, ROWS),
    }
    duty_cycle = find_calculator("duty-cycle")

    def whole_answer():
        return duty_cycle(duty=log, rating=RATING, life=10_000)["life"]

    def row_by_row():
        rows = zip(*(abs(column).tolist() for column in log.values()), strict=True)
        return ROWS / sum(1 / bearing_life.unchecked(RATING, *row) for row in rows)

    life, seconds = min((timed(whole_answer) for _ in range(3)), key=lambda run: run[1])
    looped_life, looped_seconds = timed(row_by_row)
    print(f"{ROWS} rows, the whole answer: {seconds:.2f} s (best of 3), life {life:.1f} h")
    print(f"The life alone, row by row:     {looped_seconds:.2f} s, life {looped_life:.1f} h")
    print(f"Ratio: {seconds / looped_seconds:.2f}")


if __name__ == "__main__":
    main()
