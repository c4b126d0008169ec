"""Named columns of numbers, such as a duty cycle, found in a sheet."""

import re
from collections.abc import Sequence
from itertools import compress, zip_longest
from typing import NamedTuple

from calc.core.errors import InputError, quoted
from calc.core.text import joined, phrase
from calc.core.units import System, Unit
from calc.core.variable import Variable
from calc.inputs.parsing import EITHER_READING, DecimalMark, find_unit
from calc.inputs.tables.cells import CellRow, Sheet, StoredNumber, file_fault
from calc.inputs.tables.notation import decimal_mark, header_key, header_readings, parse_cell

_ROWS_BEFORE_HEADER = 30
_ROWS_THAT_PROVE_THE_MARK = 2000
_MOST_FAULTS_LISTED = 50
_SIMPLE = {mark: re.compile(rf"-?\d+(?:[{mark}]\d+)?(?:[eE][-+]?\d+)?", re.A).fullmatch for mark in ".,"}
_WHOLE = re.compile(r"-?\d+", re.A).fullmatch
_TWO_READINGS = re.compile(rf"[-−+]?{EITHER_READING.pattern}(?![\d.,eE])", re.A).match


class NumberColumn(NamedTuple):
    """A column to look for. Its header is the variable's name, label or symbol, or one of `aliases`.

    An `optional` column may be missing or wholly empty, but not filled in part.
    """

    variable: Variable
    optional: bool = False
    aliases: Sequence[str] = ()


class Columns(dict[str, Sequence[float]]):
    """Each column's values by name, in the trade's units, and `remarks` on how they were read."""

    remarks: Sequence[str] = ()

    @property
    def count(self) -> int:
        """The number of rows."""
        return len(next(iter(self.values()), ()))


class _Place(NamedTuple):
    variable: Variable
    position: int
    unit: Unit


def read_columns(sheet: Sheet, wanted: Sequence[NumberColumn], system: System, most_rows: int) -> Columns:
    """Find the columns by their headers, in any order; with no header, they stand in the order wanted.

    Raises:
        InputError: With every fault, each with its row, its column, the value and what was expected.
    """
    header = find_header(sheet, wanted)
    rows = [row for row in sheet.rows if not header or row.number > header.number]
    if header and rows and (with_units := _header_with_units(header, rows[0], wanted)):
        header, rows = with_units, rows[1:]
    if not rows:
        raise file_fault(sheet.name, "The table has no rows of values.")
    if len(rows) > most_rows:
        raise file_fault(sheet.name, f"The table has {len(rows)} rows; the most is {most_rows}.")
    if header:
        places, remarks = _places_by_header(sheet.name, header, wanted, system)
    else:
        places = _places_by_order(sheet.name, rows[0], wanted, system)
        order = ", ".join(place.variable.name for place in places)
        remarks = [f"No header was found, so the columns are taken as {order}."] if sheet.comments else []
    width = len(header.cells) if header else len(wanted)
    faults = [
        (row.number, f"Row {row.number} has more than {width} cells. Is a decimal comma splitting a value?")
        for row in rows
        if len(row.cells) > width and any(row.cells[width:])
    ]
    texts = {
        p: [row.cells[p.position] if p.position < len(row.cells) else "" for row in rows] for p in places
    }
    decimal = decimal_mark(cell for cells in texts.values() for cell in cells[:_ROWS_THAT_PROVE_THE_MARK])
    optional = {column.variable.name for column in wanted if column.optional}
    columns = Columns()
    for place, cells in texts.items():
        if any(cells) or place.variable.name not in optional:
            columns[place.variable.name] = _read_column(place, cells, rows, decimal, faults, remarks)
    if faults:
        raise _all_faults(sheet.name, faults)
    columns.remarks = remarks
    return columns


def _match(header: str, wanted: Sequence[NumberColumn]) -> tuple[Variable, str] | None:
    """The variable that a header names, and the unit that it gives."""
    for name, unit in header_readings(header):
        for variable, _, aliases in wanted:
            keys = map(header_key, (variable.name, variable.label, *aliases))
            if name == variable.symbol or header_key(name) in keys:
                return variable, unit
    return None


def find_header(sheet: Sheet, wanted: Sequence[NumberColumn]) -> CellRow | None:
    """The first row that names the columns; or else the last such comment above them, as NumPy writes it."""
    rows = sheet.rows[:_ROWS_BEFORE_HEADER]
    above = [comment for comment in sheet.comments if rows and comment.number < rows[0].number]
    candidates = (*rows, *reversed(above[-_ROWS_BEFORE_HEADER:]))
    return next((row for row in candidates if _is_header(row, wanted)), None)


def _is_header(row: CellRow, wanted: Sequence[NumberColumn]) -> bool:
    named = {match[0] for cell in row.cells if (match := _match(cell, wanted))}
    return len(named) >= min(2, len(wanted))


def _header_with_units(header: CellRow, below: CellRow, wanted: Sequence[NumberColumn]) -> CellRow | None:
    """The header joined with the row below it, if that holds only units, as in many loggers' files."""
    cells, has_unit = [], False
    for name, cell in zip_longest(header.cells, below.cells, fillvalue=""):
        spelling, match = cell.strip("[]()-– "), _match(name, wanted)
        if match and spelling:
            find, stated = match[0].quantity.find_unit, match[1]
            if not find(spelling) or (stated and find(stated) != find(spelling)):
                return None
            name, has_unit = name if stated else f"{name} [{spelling}]", True
        cells.append(name)
    return CellRow(header.number, cells) if has_unit else None


def _places_by_header(
    name: str, header: CellRow, wanted: Sequence[NumberColumn], system: System
) -> tuple[list[_Place], list[str]]:
    places: dict[str, _Place] = {}
    faults, remarks = [], []
    for position, cell in enumerate(header.cells):
        if not (match := _match(cell, wanted)):
            remarks += [f"The column {quoted(cell)} is not used."] if cell else []
            continue
        variable, spelling = match
        unit = variable.quantity.shown_unit(system)
        try:
            if variable.name in places:
                raise InputError("", f"An earlier column already gives “{variable.label}”. Keep one of them.")
            unit = find_unit(spelling, variable.quantity) if spelling.strip("-– ") else unit
        except InputError as error:
            faults.append((header.number, f"Row {header.number}, header {quoted(cell)}: {error.cause}"))
        places[variable.name] = _Place(variable, position, unit)
    faults += [
        (header.number, f"Row {header.number}: the header has no column “{column.variable.name}”.")
        for column in wanted
        if not column.optional and column.variable.name not in places
    ]
    if faults:
        raise _all_faults(name, faults)
    return list(places.values()), remarks


def _places_by_order(
    name: str, first: CellRow, wanted: Sequence[NumberColumn], system: System
) -> list[_Place]:
    if not any(cell.lstrip("-−+.")[:1].isdigit() for cell in first.cells):
        names = ", ".join(column.variable.name for column in wanted)
        found = quoted("; ".join(first.cells))
        raise file_fault(name, f"Row {first.number}, {found}, holds neither numbers nor the headers {names}.")
    return [
        _Place(c.variable, index, c.variable.quantity.shown_unit(system)) for index, c in enumerate(wanted)
    ]


def _read_column(
    place: _Place,
    cells: list[str],
    rows: list[CellRow],
    decimal: DecimalMark | None,
    faults: list[tuple[int, str]],
    remarks: list[str],
) -> list[float]:
    variable, unit = place.variable, place.unit
    values = _read_simple(cells, place, decimal)
    if values is None:
        values = []
        for cell, row in zip(cells, rows, strict=True):
            try:
                values.append(parse_cell(cell, variable.quantity, unit, variable.limits, decimal).value)
            except InputError as error:
                faults.append((row.number, phrase("Row {}, {}: {}", row.number, variable.name, error.cause)))
                values.append(0.0)
    for cell, row, value in compress(zip(cells, rows, values, strict=True), map(_TWO_READINGS, cells)):
        if not isinstance(cell, StoredNumber):
            shown = variable.quantity.show(value, 7)
            remarks.append(
                phrase("Row {}, {}: {} was read as {}.", row.number, variable.name, quoted(cell), shown)
            )
            break
    return values


def _read_simple(cells: list[str], place: _Place, decimal: DecimalMark | None) -> list[float] | None:
    """The fast way for a long log of bare numbers; None if any cell needs a closer look."""
    if set(map(type, cells)) == {StoredNumber}:
        decimal = "."
    if not all(map(_SIMPLE[decimal] if decimal else _WHOLE, cells)):
        return None
    _, size, zero = place.unit
    values = [(float(cell.replace(",", ".")) - zero) * size + 0.0 for cell in cells]
    limits = place.variable.limits
    return values if limits.admits(min(values)) and limits.admits(max(values)) else None


def _all_faults(name: str, faults: list[tuple[int, str]]) -> InputError:
    faults.sort(key=lambda fault: fault[0])
    lines = [phrase("{}: {}", name, text) if name else text for _, text in faults[:_MOST_FAULTS_LISTED]]
    if unlisted := len(faults) - len(lines):
        lines.append(f"… and {unlisted} more faults.")
    return InputError("", joined("\n", lines))
