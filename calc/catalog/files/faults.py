"""Collects faults, so that a user sees them all at once."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from calc.core.errors import InputError

_MOST_SHOWN = 200


class Faults:
    """The faults found so far. Each is an `InputError` whose field is its place in the files.

    `remarks` are about what was read, but perhaps not as it was meant.
    """

    def __init__(self) -> None:
        self._shown: list[InputError] = []
        self.count = 0
        self.remarks: list[str] = []
        self._suspected: list[InputError] = []

    def add(self, place: str, cause: str) -> None:
        """Record one fault."""
        self.count += 1
        if self.count <= _MOST_SHOWN:
            self._shown.append(InputError(place, cause))

    def remark(self, place: str, text: str) -> None:
        """Record something that the user should look at, but that does not stop the reading."""
        self.remarks.append(f"{place}: {text}")

    def suspect(self, file: str, text: str) -> None:
        """Record a remark that is also shown with any fault in that file, because it may be the cause."""
        self.remark(file, text)
        self._suspected.append(InputError(file, text))

    @contextmanager
    def at(self, place: str) -> Iterator[None]:
        """Record an `InputError` from the block at `place`, and carry on after the block."""
        try:
            yield
        except InputError as error:
            for fault in error.faults:
                self.add(place, fault.cause)

    def raise_if_any(self) -> None:
        """Raise one error that holds all the faults."""
        if self._shown:
            first, *others = self._shown
            others += [s for s in self._suspected if any(s.field in str(fault) for fault in self._shown)]
            if self.count > _MOST_SHOWN:
                others.append(InputError("", f"There are {self.count - _MOST_SHOWN} more faults."))
            raise InputError(first.field, first.cause, others)


def suggestion(word: str, known: Iterable[str]) -> str:
    """The nearest of the `known` words as a question; if none is near, all of them, unless they are many."""
    known = list(known)
    if near := get_close_matches(word[:100], known, n=1):
        return f"Did you mean {near[0]}?"
    return f"Expected one of: {', '.join(known)}." if 0 < len(known) <= 20 else "Check its spelling."
