"""Two small minimisers. The browser has no SciPy, and both must be repeatable and bounded in effort."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeAlias

Score: TypeAlias = Callable[[Sequence[float]], float]

_VALLEYS_REFINED = 5


def steadied(score: float) -> float:
    """A score without its last bits. They differ between platforms, and must not decide a tie."""
    return round(score, 12)


def best_step(score: Callable[[int], float], reach: int, stride: int) -> int:
    """The whole number within ±`reach` with the least score: a scan by `stride`, then each valley refined.

    Of several valleys whose floors differ by no more than one step does, the one nearest to 0 wins.
    """
    score = cache(score)
    scan = sorted({*range(0, reach, stride), *range(0, -reach, -stride), reach, -reach})
    valleys = [at for i, at in enumerate(scan) if score(at) <= min(map(score, scan[max(i - 1, 0) : i + 2]))]

    def around(at: int, distance: int) -> list[int]:
        return [other for other in (at - distance, at + distance) if abs(other) <= reach]

    def floor(at: int) -> int:
        distance = stride
        while distance > 1:
            distance = (distance + 1) // 2
            at = min(at, *around(at, distance), at, key=score)
        return at

    def least_rise(at: int) -> float:
        return min((abs(score(other) - score(at)) for other in around(at, 1)), default=0)

    floors = [floor(at) for at in sorted(valleys, key=lambda at: (score(at), abs(at)))[:_VALLEYS_REFINED]]
    lowest = min(map(score, floors))
    return min((at for at in floors if score(at) - lowest <= least_rise(at) / 2), key=abs)


def descend(score: Score, start: Sequence[float], size: float, effort: int) -> list[float]:
    """A point near `start` with a low score, by Nelder and Mead's simplex, in about `effort` scores."""

    def rated(point: list[float]) -> tuple[float, list[float]]:
        nonlocal effort
        effort -= 1
        return steadied(score(point)), point

    def towards(origin: Sequence[float], target: Sequence[float], share: float) -> tuple[float, list[float]]:
        return rated([a + share * (b - a) for a, b in zip(origin, target, strict=True)])

    count = len(start)
    simplex = [rated([x + size * (i == axis) for i, x in enumerate(start)]) for axis in range(-1, count)]
    while effort > 0:
        simplex.sort()
        best, worst = simplex[0], simplex.pop()
        if max(abs(a - b) for a, b in zip(best[1], worst[1], strict=True)) < size * 1e-5:
            break
        centre = [math.fsum(axis) / count for axis in zip(*(point for _, point in simplex), strict=True)]
        trial = towards(centre, worst[1], -1)
        if trial[0] < best[0]:
            trial = min(trial, towards(centre, worst[1], -2))
        elif trial[0] >= simplex[-1][0]:
            trial = min(trial, towards(centre, worst[1], -0.5 if trial[0] < worst[0] else 0.5))
            if trial[0] >= worst[0]:
                simplex = [best, *(towards(best[1], point, 0.5) for _, point in simplex[1:])]
                trial = towards(best[1], worst[1], 0.5)
        simplex.append(trial)
    return min(simplex)[1]
