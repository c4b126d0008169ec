"""When nothing passes: the least change of the inputs with which something does."""

import bisect
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from calc.catalog import Part, current
from calc.errors import InputError
from calc.selection.demand import Demand, Inputs
from calc.selection.flanges import FLANGE_FIELDS
from calc.selection.judge import candidates, judge
from calc.selection.ranking import nearness, size
from calc.selection.verdict import QuickVerdict, Verdict, topic
from calc.text import phrase
from calc.units import ANGLE, LENGTH, SPEED, TIME, TORQUE, Quantity

Changes: TypeAlias = dict[str, Any]

_STEPS_IN_A_DECADE = 900  # 100 to 999: a cure has three significant figures
_MOST_TRIED_TOGETHER = 6


class Cure(NamedTuple):
    """`changes` holds new values by field, None for an empty one. With them, `verdict` passes."""

    advice: str
    changes: Changes
    verdict: Verdict


class Lever(NamedTuple):
    """A number that may be eased, and the topics of the checks that this helps.

    Attributes:
        fields: The inputs that are cut to the new value, or raised to it.
        end: The furthest that is worth suggesting.
    """

    advice: str
    quantity: Quantity
    fields: tuple[str, ...]
    topics: frozenset[str]
    end: float
    rises: bool = False


_BY_LOAD = ("Running torque", "Peak torque", "Function torque", "Catalogue torque", "Life", "Fatigue")


def levers(fields: dict[str, str]) -> list[Lever]:
    """The levers, the narrowest first. `fields` names the input that stands for each plain name."""

    def lever(
        advice: str, unit: Quantity, names: str, topics: Sequence[str], end: float, **more: bool
    ) -> Lever:
        return Lever(
            advice, unit, tuple(fields.get(n, n) for n in names.split()), frozenset(topics), end, **more
        )

    by_angle = ("Angle", "Flange angle", "Running angle", "Speed × angle")
    return [
        lever("Allow a swing diameter of {}", LENGTH, "swing_diameter", ["Swing diameter"], 999, rises=True),
        lever("Limit the travel to {}", LENGTH, "travel", ["Travel", "Critical speed", "Greatest length"], 1),
        lever("Lengthen the shaft to {}", LENGTH, "length", ["Least length"], 9990, rises=True),
        lever("Shorten the shaft to {}", LENGTH, "length", ["Critical speed", "Greatest length"], 100),
        lever("Keep the angle to {}", ANGLE, "angle peak_angle plunging_angle", [*by_angle, *_BY_LOAD], 0.5),
        lever(
            "Keep the speed to {}, at the same torque",
            SPEED,
            "speed peak_speed",
            ["Speed", "Speed × angle", "Critical speed", "Life"],
            10,
        ),
        lever("Keep the torque to {}", TORQUE, "torque peak_torque", _BY_LOAD, 1),
        lever("Accept a life of {}", TIME, "life", ["Life"], 100),
    ]


class Search:
    """Looks for cures. Each is found by judging parts again with the changed inputs, so each is sure.

    Args:
        build: Makes the demand from inputs.
        fields: The inputs that stand for `length`, `angle` and so on, where their names differ. An empty
            name puts that input out of reach.
    """

    def __init__(self, inputs: Inputs, build: Callable[[Inputs], Demand], fields: dict[str, str]) -> None:
        self._inputs, self._build = inputs, build
        self._levers = levers(fields)
        self._demands: dict[tuple[tuple[str, Any], ...], Demand | None] = {}

    def cures(self, verdicts: Sequence[Verdict]) -> list[Cure]:
        """Each single change that is enough; failing those, several changes together."""
        hopeful = sorted((v for v in verdicts if v.status == "fail" and not v.open_questions), key=nearness)
        found = [*filter(None, (self._by_lever(lever, hopeful) for lever in self._levers))]
        found += self._by_options(verdicts)
        return found or [*filter(None, [self._together(hopeful[:_MOST_TRIED_TOGETHER])])]

    def _judge(self, verdict: Verdict, changes: Changes) -> Verdict | None:
        demand = self._demand(changes)
        return demand and judge(current().part(verdict.part.id), demand, QuickVerdict)

    def _demand(self, changes: Changes) -> Demand | None:
        key = tuple(changes.items())
        if key not in self._demands:
            try:
                self._demands[key] = self._build({**self._inputs, **changes})
            except InputError:
                self._demands[key] = None
        return self._demands[key]

    def _values(self, lever: Lever) -> range:
        """The round values from the present one to the lever's end, by their places on the scale."""
        present = [self._inputs[name] for name in lever.fields if self._inputs.get(name)]
        if not present:
            return range(0)
        if lever.rises:
            return range(_place(min(present)) + 1, _place(lever.end) + 1)
        return range(_place(max(present)), _place(lever.end) - 1, -1)

    def _changes(self, lever: Lever, place: int) -> Changes:
        value = _round_value(place)
        given = {name: self._inputs[name] for name in lever.fields if self._inputs.get(name) is not None}
        return {name: value for name, old in given.items() if (old < value if lever.rises else old > value)}

    def _least_change(
        self, verdict: Verdict, lever: Lever, places: range, topics: frozenset[str], others: Changes
    ) -> int | None:
        """The first place at which the checks on `topics` pass, if they do at the last."""

        def is_cured(place: int) -> bool:
            tried = self._judge(verdict, {**others, **self._changes(lever, place)})
            return bool(tried and all(c.status != "fail" for c in tried.checks if topic(c) in topics))

        if not places or not is_cured(places[-1]):
            return None
        return places[bisect.bisect_left(places, True, hi=len(places) - 1, key=is_cured)]

    def _by_lever(self, lever: Lever, hopeful: Sequence[Verdict]) -> Cure | None:
        places, best = self._values(lever), None
        helped = [verdict for verdict in hopeful if _topics(verdict) <= lever.topics]
        # Once one part is cured, most others need a single try to show that they do no better.
        for verdict in sorted(helped, key=lambda verdict: verdict.utilisation or math.inf):
            place = self._least_change(verdict, lever, places, _topics(verdict), {})
            if place is not None and (cure := self._cure(verdict, [(lever, place)])):
                best, places = cure, places[: places.index(place)]
        return best

    def _cure(self, verdict: Verdict, moves: Sequence[tuple[Lever, int]]) -> Cure | None:
        changes = {name: value for move in moves for name, value in self._changes(*move).items()}
        cured = self._judge(verdict, changes)
        if not (cured and cured.status == "pass"):
            return None
        advice = [phrase(lever.advice, lever.quantity.show(_round_value(place))) for lever, place in moves]
        return Cure(phrase(". ".join(["{}"] * len(advice)), *advice), changes, cured)

    def _together(self, nearest: Sequence[Verdict]) -> Cure | None:
        for verdict in nearest:
            moves: list[tuple[Lever, int]] = []
            changes: Changes = {}
            for lever in self._levers:
                tried = self._judge(verdict, changes)
                topics = _topics(tried) & lever.topics if tried else frozenset()
                if lever.quantity is ANGLE:  # It helps the load a little, but is no cure for it.
                    topics -= frozenset(_BY_LOAD)
                elif lever.quantity is SPEED:
                    topics -= {"Life"}
                place = (
                    self._least_change(verdict, lever, self._values(lever), topics, changes)
                    if topics
                    else None
                )
                if place is not None:
                    moves.append((lever, place))
                    changes |= self._changes(lever, place)
            if cure := self._cure(verdict, moves):
                return cure
        return None

    def _by_options(self, verdicts: Sequence[Verdict]) -> Iterator[Cure]:
        """Wishes that are given up whole."""
        inputs, judged = self._inputs, {verdict.part.id for verdict in verdicts}
        options: list[tuple[str, Changes, Callable[[Part], bool]]] = [
            (
                "Use two pieces with a centre bearing",
                {"centre_bearing": True},
                lambda p: p.flag("centre_bearing"),
            ),
            ("Accept another flange", dict.fromkeys(FLANGE_FIELDS), lambda part: True),
            (
                "Allow every maker and kind",
                {"makers": None, "kind": None},
                lambda part: part.id not in judged,
            ),
        ]
        for advice, wanted, may_gain in options:
            changes = {name: value for name, value in wanted.items() if inputs[name] != value}
            if changes and (demand := self._demand(changes)):
                parts = sorted(filter(may_gain, candidates(demand.inputs)), key=size)
                tried = (judge(part, demand, QuickVerdict) for part in parts)
                if cured := next((verdict for verdict in tried if verdict.status == "pass"), None):
                    yield Cure(advice, changes, cured)


def _topics(verdict: Verdict) -> frozenset[str]:
    return frozenset(topic(check) for check in verdict.checks if check.status == "fail")


def _round_value(place: int) -> float:
    """The scale of numbers with three significant figures: place 0 is 100, and place 900 is 1000."""
    exponent, step = divmod(place, _STEPS_IN_A_DECADE)
    return float(f"{100 + step}e{exponent}")


def _place(value: float) -> int:
    """The last place on the scale whose value is not above `value`."""
    mantissa, exponent = f"{value:.12e}".split("e")
    return (int(exponent) - 2) * _STEPS_IN_A_DECADE + int(mantissa.replace(".", "")[:3]) - 100
