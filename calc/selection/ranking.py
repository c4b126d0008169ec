"""The order of the verdicts: those that pass, those not rated, those that fail."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from calc.catalog import Part
from calc.methods.verdict import Verdict
from calc.selection.judge import STATUS_ORDER
from calc.selection.strength import PEAK_RATINGS

_FEW_QUESTIONS = 2


def size(part: Part) -> tuple[float, bool, bool]:
    """Every maker states a torque that must never be exceeded, so that is the measure of size.

    Of one size, the simpler shaft comes first.
    """
    torque = min(filter(None, map(part.number, PEAK_RATINGS)), default=math.inf)
    return torque, part.flag("centre_bearing"), part.flag("telescopic")


def nearness(verdict: Verdict) -> tuple[int, int, float]:
    """How far a part is from passing: its open questions, then its failures and the worst of them."""
    if verdict.status != "fail":
        return verdict.open_questions, 0, 0.0
    return verdict.open_questions, len(verdict.objections), verdict.utilisation or math.inf


def most_telling(verdicts: Sequence[Verdict]) -> Verdict:
    """The first of a ranking, unless little is known of it: then the nearest miss, which says more."""
    first = verdicts[0]
    if first.status != "fail" and first.open_questions <= _FEW_QUESTIONS:
        return first
    miss = min((verdict for verdict in verdicts if verdict.status == "fail"), key=nearness, default=first)
    return miss if first.status == "fail" or miss.open_questions <= _FEW_QUESTIONS else first


class Sort(NamedTuple):
    """An order among parts of one status, and its words in the form, on a button and for the first part."""

    label: str
    button: str
    superlative: str
    key: Callable[[Verdict], object]


# An unknown value comes last.
SORTS = {
    "size": Sort("Smallest first", "Size", "smallest", nearness),
    "mass": Sort("Lightest first", "Mass", "lightest", lambda v: v.mass or math.inf),
    "life": Sort("Longest life", "Life", "longest-lived", lambda v: -(v.life or -math.inf)),
    "margin": Sort(
        "Most margin",
        "Margin",
        "least loaded",
        lambda v: math.inf if v.utilisation is None else v.utilisation,
    ),
}


def ranked(verdicts: Iterable[Verdict], sort: str) -> list[Verdict]:
    """The verdicts by status, then by `sort`, then by size; equals keep the catalogue's order."""
    key = SORTS[sort].key
    return sorted(
        verdicts, key=lambda verdict: (STATUS_ORDER[verdict.status], key(verdict), size(verdict.part))
    )
