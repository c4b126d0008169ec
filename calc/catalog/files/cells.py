"""Turns the text of one cell into its value."""

from typing import NamedTuple

from calc.catalog.files.description import LONGEST_TEXT, plain_text
from calc.catalog.values import Column, Value
from calc.catalog.vocabulary import CHOICES, COUNTS, allowed_range
from calc.errors import InputError, quoted
from calc.limits import Limits
from calc.parsing import DecimalMark, parse_value
from calc.units import Quantity, Unit

_EMPTY = frozenset(["", "-", "–", "—", "n/a", "n.a."])
_FLAGS = dict.fromkeys(["yes", "y", "true", "x", "1", "ja", "wahr"], True)
_FLAGS |= dict.fromkeys(["no", "n", "false", "0", "nein", "falsch"], False)
# Beyond these, powers and products of a part's numbers would overflow or vanish.
_SMALLEST, _LARGEST = 1e-9, 1e9


class CellReader(NamedTuple):
    """Reads the cells of one column. `unit` and `decimal` are those of its bare numbers."""

    column: Column
    unit: Unit | None
    decimal: DecimalMark | None
    limits: Limits

    @classmethod
    def of(cls, column: Column, unit: Unit | None = None, decimal: DecimalMark | None = None) -> "CellReader":
        """The reader for `column`, with the range that the vocabulary allows it."""
        return cls(column, unit, decimal, allowed_range(column))

    def read(self, text: str) -> Value | None:
        """The value that `text` states; None for an empty cell or a dash."""
        text = plain_text(text)
        if text.casefold() in _EMPTY:
            return None
        if len(text) > LONGEST_TEXT:
            raise InputError("", f"{quoted(text)} is longer than {LONGEST_TEXT} characters.")
        quantity = self.column.quantity
        if self.column.form == "list":
            items = [item.strip() for item in text.split(";") if item.strip()]
            return (
                tuple(self._number(item, quantity) for item in items) if quantity else tuple(items)
            ) or None
        if self.column.form == "flag":
            if text.casefold() not in _FLAGS:
                raise InputError("", f"{quoted(text)} is not yes or no.")
            return _FLAGS[text.casefold()]
        if choices := CHOICES.get(self.column.name):
            if text.casefold() not in choices:
                raise InputError("", f"{quoted(text)} is not one of: {', '.join(choices)}.")
            return text.casefold()
        return self._number(text, quantity) if quantity else text

    def read_setting(self, setting: str | float | bool) -> Value | None:
        """The value of a setting in catalog.toml, whose own numbers always have a decimal point."""
        return (self if isinstance(setting, str) else self._replace(decimal=".")).read(str(setting))

    def _number(self, text: str, quantity: Quantity) -> float:
        value = float(parse_value(text, quantity, self.unit, self.limits, self.decimal).value)
        if value and not _SMALLEST <= abs(value) <= _LARGEST:
            raise InputError("", f"{quoted(text)} is far beyond any real part.")
        if self.column.name in COUNTS and not value.is_integer():
            raise InputError("", f"{quoted(text)} is not a whole number.")
        return value
