"""Trying one part after another against a method's checks."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calc.catalog import Part
from calc.core.answer import Working
from calc.core.checks import Check, at_most
from calc.core.units import NUMBER


class Trial(NamedTuple):
    """One part, with the steps, checks and notes of trying it."""

    part: Part
    working: Working

    @property
    def failures(self) -> list[Check]:
        """The checks that it fails."""
        return [check for check in self.working.checks if check.status == "fail"]

    @property
    def verdict(self) -> Check:
        """All its checks as one, for a table's cell."""
        return Check(self.part.name, "", self.working.status)

    def check_limit(self, name: str, demand: float, field: str, rule: str, strict: bool = False) -> None:
        """Check a demand against one of the part's values, and pass on any mark on that value."""
        column = self.part.family.columns.get(field)
        quantity = column.quantity if column and column.quantity else NUMBER
        self.working.uses(self.part, field)
        self.working.check(at_most(name, demand, self.part.number(field), quantity, rule, strict=strict))

    def report(self, working: Working, title: str) -> None:
        """Copy the trial into `working`, with `title` before the name of each check."""
        working.steps += self.working.steps
        working.checks += [check._replace(name=f"{title}: {check.name}") for check in self.working.checks]
        for note in self.working.notes:
            working.note(*note)


def try_each(parts: Iterable[Part], judge: Callable[[Trial], None]) -> list[Trial]:
    """A trial of each part, filled in by `judge`."""
    trials = [Trial(part, Working()) for part in parts]
    for trial in trials:
        judge(trial)
    return trials


def first_without_failure(trials: Iterable[Trial]) -> Trial | None:
    """The first trial that fails no check."""
    return next((trial for trial in trials if not trial.failures), None)
