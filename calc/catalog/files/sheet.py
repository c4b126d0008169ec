"""Reads one table file into typed values, reporting every faulty cell with its place."""

from dataclasses import dataclass, field
from itertools import zip_longest
from pathlib import Path, PureWindowsPath

from calc.catalog.files.cells import CellReader, is_empty
from calc.catalog.files.description import Entry
from calc.catalog.files.faults import Faults
from calc.catalog.files.headers import TUBE, column_name, column_of, name_and_unit
from calc.catalog.values import Mark, Value
from calc.errors import InputError, quoted
from calc.parsing import parse_tube
from calc.tables.cells import MOST_COLUMNS, Row, StoredNumber
from calc.tables.notation import decimal_mark
from calc.tables.sheet import read_file
from calc.units import QUANTITIES

MOST_PARTS = 50_000  # in one site; also the most rows in any one table
_ROWS_BEFORE_HEADER = 30
_TUBE_COLUMNS = ("tube_diameter", "tube_wall")


@dataclass
class Record:
    """One row of a file, on its way to becoming a part or a table's row."""

    place: str
    values: dict[str, Value]
    marks: list[Mark] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)  # columns whose fault is already reported
    stored_as_number: bool = False  # whether a spreadsheet holds its key as a number


@dataclass
class Sheet:
    """A file's columns, by name and in order, and its rows."""

    place: str
    readers: dict[str, CellReader]
    records: list[Record]


def read_sheet(folder: Path, entry: Entry, description: Entry, faults: Faults, key: str = "") -> Sheet:
    """The table that `entry` names, whose header is the first row that has the column `key`.

    Raises:
        InputError: If the table cannot be read at all.
    """
    path = _file_inside(folder, entry["file"])
    place = f"{path}, sheet {quoted(entry['sheet'])}" if "sheet" in entry else str(path)
    header, body = _header_and_body(read_file(path, worksheet=entry.get("sheet")).rows, entry, key, place)
    system = description.get("units", "metric")
    readers: dict[int, CellReader] = {}
    by_name: dict[str, CellReader] = {}
    for index, text in enumerate(header.cells):
        with faults.at(f"{place}, row {header.number}, column {quoted(text)}"):
            if not text:
                continue
            reader = CellReader.of(*column_of(text, entry, system))
            own = [reader]
            if reader.column.name == TUBE.name:
                own = [
                    CellReader.of(column_of(name, entry, system)[0], reader.unit) for name in _TUBE_COLUMNS
                ]
            if twice := [each.column.name for each in own if each.column.name in by_name]:
                raise InputError("", f"An earlier column already gives {twice[0]}. Rename one of them.")
            readers[index] = reader
            by_name |= {each.column.name: each for each in own}
    # The table's own evidence comes first: saving it again may have changed its decimal mark.
    numeric = [index for index, reader in readers.items() if reader.column.quantity]
    cells = (row.cells[index] for row in body for index in numeric if index < len(row.cells))
    decimal = decimal_mark(cells) or description.get("decimal")
    readers = {index: reader._replace(decimal=decimal) for index, reader in readers.items()}
    by_name = {name: reader._replace(decimal=decimal) for name, reader in by_name.items()}
    records = [Record(f"{place}, row {row.number}", {}) for row in body]
    guessed: set[int] = set()
    for row, record in zip(body, records, strict=True):
        for index, (title, cell) in enumerate(zip_longest(header.cells, row.cells, fillvalue="")):
            if cell and not title:
                hint = "Is a decimal comma or a stray delimiter splitting a value?"
                faults.add(record.place, f"Cell {index + 1}, {quoted(cell)}, has no header. {hint}")
            if not cell or not (found := readers.get(index)):
                continue
            guesses: list[str] = []
            try:
                record.values |= _values(cell, found, by_name, guesses)
            except InputError as error:
                faults.add(f"{record.place}, column {quoted(title)}", error.cause)
                record.unread.add(found.column.name)
            record.stored_as_number |= found.column.name == key and isinstance(cell, StoredNumber)
            if guesses and index not in guessed:
                guessed.add(index)
                hint = "Set `decimal` in catalog.toml to settle such numbers."
                faults.remark(f"{record.place}, column {quoted(title)}", f"{guesses[0]} {hint}")
    return Sheet(place, by_name, records)


def _header_and_body(rows: list[Row], entry: Entry, key: str, place: str) -> tuple[Row, list[Row]]:
    """Skips titles above the header, and joins a row of units under the header to it."""
    top = rows[:_ROWS_BEFORE_HEADER]
    if any(len(row.cells) > MOST_COLUMNS for row in rows):
        raise InputError("", f"{place} has more than {MOST_COLUMNS} columns.")
    widths = [sum(map(bool, row.cells)) for row in top]
    full = [at for at, width in enumerate(widths) if 2 * width > max(widths)]
    keyed = [
        at
        for at, row in enumerate(top)
        if key in (column_name(name_and_unit(c, entry)[0]) for c in row.cells)
    ]
    if key and top and not keyed:
        number, cells = top[full[0]]
        raise InputError(
            "",
            f"{place} has no column “{key}”; row {number} starts {quoted('; '.join(cells))}. "
            f'Rename the column, or say which it is: headers = {{ "Your header" = "{key}" }}.',
        )
    start = min(keyed, key=lambda at: at not in full) if keyed else full[0] if full else 0
    if len(rows) < start + 2:
        raise InputError("", f"{place} needs a header row and at least one row under it.")
    header, *body = rows[start:]
    if len(body) > MOST_PARTS:
        raise InputError("", f"{place} has {len(body)} rows; the most is {MOST_PARTS}.")
    units = [cell.strip("[]() ") for cell in body[0].cells]
    if len(body) > 1 and all(is_empty(u) or any(q.find_unit(u) for q in QUANTITIES.values()) for u in units):
        pairs = zip_longest(header.cells, units, fillvalue="")
        cells = [title if is_empty(unit) or not title else f"{title} [{unit}]" for title, unit in pairs]
        return Row(header.number, cells), body[1:]
    return header, body


def _values(
    cell: str, reader: CellReader, readers: dict[str, CellReader], guesses: list[str]
) -> dict[str, Value]:
    """The value of a cell by its column's name; two values for a tube."""
    if reader.column.name != TUBE.name or is_empty(cell):
        return {} if (value := reader.read(cell, guesses)) is None else {reader.column.name: value}
    sizes = zip(_TUBE_COLUMNS, parse_tube(cell, reader.unit), strict=True)
    return {
        name: value for name, size in sizes if (value := readers[name]._replace(unit=None).read_setting(size))
    }


def _file_inside(folder: Path, name: str) -> Path:
    """The file `name`, which may not lead out of `folder`: a catalogue can come from someone else."""
    relative = PureWindowsPath(name)  # which takes either kind of slash
    path = folder.joinpath(*relative.parts)
    if not name.isprintable() or relative.anchor or ".." in relative.parts:
        raise InputError("", f"{quoted(name)} must name a file inside the catalogue's folder.")
    try:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise InputError("", f"{quoted(name)} is a link that leads out of the catalogue's folder.")
        if path.is_file():
            return path
    except (OSError, RuntimeError) as error:
        raise InputError("", f"{quoted(name)} cannot be opened: {error}.") from None
    raise InputError("", f"There is no file {path}.")
