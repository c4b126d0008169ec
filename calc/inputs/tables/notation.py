"""How a sheet writes its headers and numbers."""

import re
from collections.abc import Iterable

from calc.core.errors import InputError, quoted
from calc.core.limits import ANY, Limits
from calc.core.units import Quantity, Unit
from calc.inputs.parsing import DecimalMark, Reading, parse_value
from calc.inputs.tables.cells import StoredDate, StoredNumber

_BRACKETED_UNIT = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))", re.S)
_UNIT_SIGN = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_PROVES_MARK = re.compile(
    r"[-−+]?(?:[\d.,]*\d)?([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|[-−+]?(?:0|\d{4,})([.,])\d", re.A
)
MONTHS = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez"
_DATE = re.compile(
    rf"\d{{1,2}}[-. ]+(?:{MONTHS})\b.*|(?:{MONTHS})[-. ]+\d+|"
    rf"\d{{1,2}}([./-])\d{{1,2}}\1\d{{2,4}}|\d{{4}}-\d\d-\d\d.*",
    re.I,
)


def header_key(header: str) -> str:
    """One key for `Shock factor`, `shock_factor` and ` SHOCK-FACTOR `."""
    return "".join(filter(str.isalnum, header.casefold()))


def header_readings(header: str) -> list[tuple[str, str]]:
    """The ways to read a header as a name and a unit: `Torque [Nm]`, `Torque in Nm`, `Torque/Nm`."""
    if match := _BRACKETED_UNIT.fullmatch(header):
        return [(match[1], (match[2] or match[3] or "").strip())]
    splits = [(header[: sign.start()], header[sign.end() :]) for sign in _UNIT_SIGN.finditer(header[:200])]
    return [(header, ""), *reversed(splits)]


def decimal_mark(cells: Iterable[str]) -> DecimalMark | None:
    """The decimal mark that the cells prove, as `4,5` does; None if they prove none, or both."""
    marks = {m[1] or m[2] for c in cells if not isinstance(c, StoredNumber) and (m := _PROVES_MARK.match(c))}
    if marks == {","}:
        return ","
    return "." if marks == {"."} else None


def parse_cell(
    cell: str,
    quantity: Quantity,
    unit: Unit | None = None,
    limits: Limits = ANY,
    decimal: DecimalMark | None = None,
) -> Reading:
    """`parse_value` for a cell: it also knows what spreadsheets do to numbers."""
    if isinstance(cell, StoredDate) or _DATE.fullmatch(cell):
        raise InputError(
            "",
            f"{quoted(cell)} is a date: the spreadsheet has probably turned a number into one. "
            "Format the cell as a number and type the value again.",
        )
    return parse_value(cell, quantity, unit, limits, "." if isinstance(cell, StoredNumber) else decimal)
