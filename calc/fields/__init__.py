"""The kinds of input that a calculator can declare."""

from calc.fields.base import Field, Read
from calc.fields.choices import Choice, Choices, Flag, Text
from calc.fields.numbers import Number, NumberList, Tube, Validity
from calc.fields.rows import Rows
from calc.fields.tyre import Tyre, TyreSize
from calc.tables.columns import Column, Columns

__all__ = [
    "Choice",
    "Choices",
    "Column",
    "Columns",
    "Field",
    "Flag",
    "Number",
    "NumberList",
    "Read",
    "Rows",
    "Text",
    "Tube",
    "Tyre",
    "TyreSize",
    "Validity",
]
