"""The kinds of input that a calculator can declare."""

from calc.inputs.fields.base import Field, Read
from calc.inputs.fields.choices import Choice, Choices, Flag, Text
from calc.inputs.fields.numbers import Number, NumberList, Tube, Validity
from calc.inputs.fields.rows import Rows
from calc.inputs.tables.columns import Columns, NumberColumn

__all__ = [
    "Choice",
    "Choices",
    "Columns",
    "Field",
    "Flag",
    "Number",
    "NumberColumn",
    "NumberList",
    "Read",
    "Rows",
    "Text",
    "Tube",
    "Validity",
]
