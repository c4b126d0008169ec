"""One part set against one demand: its checks, and what to order."""

import functools
from collections.abc import Sequence
from typing import ParamSpec

from calc.catalog import Limit, Maker, Part, current
from calc.core.answer import Marked, Note, NoteKind, Working
from calc.core.checks import Check
from calc.core.formula import Formula
from calc.core.steps import Step
from calc.core.variable import Variable
from calc.selection.demand import Demand

P = ParamSpec("P")

# A length that only just fits says nothing about how hard a shaft works.
_NO_LOAD = frozenset(("Least length", "Greatest length", "Swing diameter"))
_DOUBTS_KEPT = 512
_UNRECORDED = Step(Variable("", ""), 0.0, "", {}, {}, "")


class Verdict(Working):
    """The checks of one part, with their working and notes.

    Attributes:
        life: In hours, where the maker's method gives one.
        order_length: The length to order, with any slip closed and plunging joints centred.
        flange: The flange that was chosen, if one had to be.
        second_piece: The verdict on the shaft that completes a first piece with a centre bearing.
    """

    is_recorded = True
    stops_at_failure = False

    def __init__(self, part: Part, demand: Demand) -> None:
        super().__init__()
        self.part = part
        self.demand = demand
        self.life: float | None = None
        self.mass: float | None = None
        self.mass_remark = ""
        self.order_length: float | None = None
        self.flange: Part | None = None
        self.second_piece: Verdict | None = None

    @property
    def name(self) -> str:
        """The part's name, and that of its second piece."""
        return self.part.name + (f" + {self.second_piece.part.designation}" if self.second_piece else "")

    @property
    def objections(self) -> list[Check]:
        """The checks that keep the part from passing: those that fail or, if none does, those not rated."""
        failed = [check for check in self.checks if check.status == "fail"]
        return failed or [check for check in self.checks if check.status == "not-rated"]

    # These four are kept, because ranking and cures ask for them often. Read them only after the last check.
    @functools.cached_property
    def failed_topics(self) -> frozenset[str]:
        """The topics on which a check fails."""
        return frozenset(topic(check) for check in self.checks if check.status == "fail")

    @functools.cached_property
    def open_questions(self) -> int:
        """The number of topics on which a check is not rated."""
        return len({topic(check) for check in self.checks if check.status == "not-rated"})

    @functools.cached_property
    def governing(self) -> Check:
        """The check that decides: the worst objection, or else the limit that is nearest."""
        return max(self.objections or self._loads, key=lambda check: check.utilisation or 0)

    @functools.cached_property
    def utilisation(self) -> float | None:
        """The greatest share of a limit that is used; for a part that fails, that of its worst failure."""
        checks = self.objections if self.status == "fail" else self._loads
        return max((share for check in checks if (share := check.utilisation) is not None), default=None)

    @property
    def _loads(self) -> list[Check]:
        return [check for check in self.checks if topic(check) not in _NO_LOAD]


class Unrecorded(Working):
    """A calculation that keeps no steps, and no notes but doubts."""

    def __init__(self) -> None:
        super().__init__()
        self.steps.append(_UNRECORDED)  # Callers may amend the last step.

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> float:
        return float(formula.unchecked(*args, **kwargs))

    def relabel(self, label: str) -> None:
        pass

    def note(self, text: str, kind: NoteKind = "info") -> None:
        if kind == "doubt" and (note := Note(text, kind)) not in self.notes:
            self.notes.append(note)

    def uses(self, part: Marked, *fields: str) -> None:
        for text in _doubts(part, fields) if part.marks else ():
            self.note(text, "doubt")


@functools.lru_cache(_DOUBTS_KEPT)
def _doubts(part: Marked, fields: tuple[str, ...]) -> Sequence[str]:
    return part.notes_on(*fields)


class QuickVerdict(Verdict, Unrecorded):
    """The same checks without their working: most verdicts are never opened."""

    is_recorded = False


class StopAtFailure(QuickVerdict):
    """Asks only whether a part passes, so its checks end at the first failure."""

    stops_at_failure = True


def topic(check: Check) -> str:
    """What a check is about: its name without the joint or piece, as in "Life, fixed joint"."""
    return check.name.partition(",")[0]


def at_best_unrated(check: Check, remark: str) -> Check:
    """For a check made with the most favourable figure there could be: it can fail, but never pass."""
    if check.status == "fail":
        return check
    return Check(check.name, check.rule, "not-rated", remark, None, None, check.quantity, check.is_minimum)


def at_worst_unrated(check: Check, remark: str) -> Check:
    """For a limit beyond which the maker wants to be asked: it can pass, but never fail."""
    return check._replace(status="not-rated", remark=remark) if check.status == "fail" else check


def rule_of_method(maker: Maker, name: str) -> tuple[float | None, str]:
    """A limit that is part of a sizing method, and its source: the maker's own, or that of its method."""
    for owner in (maker, current().makers.get(maker.method)):
        limit: Limit | None = owner.limits.get(name) if owner else None
        if owner and limit:
            return limit.value, owner.cite(limit.source)
    return None, maker.name


def sheet(part: Part) -> str:
    """The rule of a limit that is printed with the part."""
    return part.maker.cite(part.source)


def listed(verdict: Verdict, field: str) -> float | None:
    """A number of the part, with any mark on it passed on."""
    part = verdict.part
    if part.marks:
        verdict.uses(part, field)
    return part.number(field)


def doubt_margin(part: Part, field: str) -> float:
    """By how much a doubtful size may exceed its print; 0 if it is not in doubt."""
    mark = part.mark(field) if part.marks else None
    return max(mark.safe - mark.printed, 0) if mark and mark.safe and isinstance(mark.printed, float) else 0


def unless_in_doubt(as_printed: Check, at_worst: Check, part: Part) -> Check:
    """A check on a doubtful figure fails by its print, but passes only by the worst that it may be."""
    if as_printed.status != "pass":
        return as_printed
    return at_worst_unrated(at_worst, f"The printed figure would do, but is in doubt. Ask {part.maker.name}.")


def ask_for(part: Part, what: str, known: object) -> str:
    """The remark on a check whose limit is not `known`; otherwise none."""
    return f"Ask {part.maker.name} for {what}." if known is None else ""
