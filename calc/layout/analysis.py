"""The figures of each load state, from which all verdicts follow."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.formulas.several_joints import equivalent_angle
from calc.layout.driveline import Driveline, State
from calc.layout.geometry import angle_of, bends_of
from calc.layout.motion import (
    equivalent_to,
    inertia_angles,
    terms_of,
    twists_of,
    unevenness_of,
    yoke_positions,
)


class Analysis(NamedTuple):
    """One load state worked out. Angles are in degrees; `terms` are those of `calc.layout.motion`."""

    state: State
    angles: Sequence[float]
    terms: Sequence[complex]
    equivalent_angle: float
    drive_angle: float
    coast_angle: float

    @property
    def end_differences(self) -> list[float]:
        """For each shaft between two joints, how much their angles differ."""
        return [abs(first - second) for first, second in pairwise(self.angles)]

    @property
    def small_angle_figure(self) -> float:
        """The equivalent angle by the makers' rule of squares."""
        return round(float(equivalent_angle(self.angles, yoke_positions(self.terms))), 6)


def analyse(driveline: Driveline) -> list[Analysis]:
    """Every load state worked out."""
    twists = twists_of(driveline.phases)
    analyses = []
    for state in driveline.states:
        bends = bends_of(state.shafts)
        angles, terms = [angle_of(bend) for bend in bends], terms_of(bends, twists)
        equivalent = equivalent_to(unevenness_of(bends, twists))
        analyses.append(Analysis(state, angles, terms, equivalent, *inertia_angles(angles, terms)))
    return analyses


def worst_of(analyses: Sequence[Analysis]) -> Analysis:
    """The state with the largest equivalent angle; the first of several that tie."""
    return max(analyses, key=lambda analysis: analysis.equivalent_angle)
