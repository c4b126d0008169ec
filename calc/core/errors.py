"""The one error that bad input raises."""

from collections.abc import Sequence


class InputError(ValueError):
    """An input is impossible, missing or unreadable.

    Attributes:
        field: The name of the input at fault; empty when the text belongs to no field.
        cause: What is wrong and what is allowed, as a sentence for the reader.
        others: Further faults found in the same pass.
    """

    def __init__(self, field: str, cause: str, others: Sequence["InputError"] = ()) -> None:
        super().__init__(field, cause)
        self.field = field
        self.cause = cause
        self.others = tuple(others)

    def __str__(self) -> str:
        return "\n".join(f"{e.field}: {e.cause}" if e.field else e.cause for e in self.faults)

    @property
    def faults(self) -> tuple["InputError", ...]:
        """This fault and the others."""
        return (self, *self.others)


def quoted(text: str, longest: int = 40) -> str:
    """Quote a reader's text for a message, cut if it is long."""
    text = "".join(c if c.isprintable() else " " for c in text[: longest + 1])
    return f"“{text[:longest]}…”" if len(text) > longest else f"“{text}”"
