"""Reads one table file into typed values, reporting every faulty cell with its place."""

from dataclasses import dataclass, field
from itertools import zip_longest
from operator import itemgetter
from pathlib import Path, PureWindowsPath

from calc.catalog.files.cells import CellReader, is_empty
from calc.catalog.files.description import Entry, load_noting_encoding
from calc.catalog.files.faults import Faults
from calc.catalog.files.headers import CODE, TUBE, column_name, column_of, name_and_unit
from calc.catalog.values import Mark, Value
from calc.core.errors import InputError, quoted
from calc.core.units import QUANTITIES, System
from calc.inputs.parsing import parse_tube
from calc.inputs.tables.cells import MOST_COLUMNS, CellRow, SeveralSheetsError, StoredNumber
from calc.inputs.tables.notation import decimal_mark, header_key
from calc.inputs.tables.sheet import read_bytes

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
    code_is_number: bool = False  # as a spreadsheet stores it


@dataclass
class RecordTable:
    """A file's columns, by name and in order, and its rows."""

    place: str
    readers: dict[str, CellReader]
    records: list[Record]


def read_sheet(folder: Path, entry: Entry, description: Entry, faults: Faults, key: str = "") -> RecordTable:
    """The table that `entry` names, whose header is the first row that has the column `key`.

    Raises:
        InputError: If the table cannot be read at all.
    """
    path = _file_inside(folder, entry["file"])
    place = f"{path}, sheet {quoted(entry['sheet'])}" if "sheet" in entry else str(path)
    try:
        saved = read_bytes(str(path), load_noting_encoding(path, str(path), faults), entry.get("sheet"))
    except SeveralSheetsError as error:
        hint = ' Or name it in catalog.toml: sheet = "…".' if "id" in entry else ""  # marks take no `sheet`
        raise InputError("", error.cause + hint) from None
    header, body = _header_and_body(saved.rows, entry, key, place)
    readers = _readers(header, entry, description.get("units", "metric"), place, faults)
    # The table's own evidence comes first: saving it again may have changed its decimal mark.
    numeric = [index for index, own in readers.items() if own[0].column.quantity]
    cells = (row.cells[index] for row in body for index in numeric if index < len(row.cells))
    decimal = decimal_mark(cells) or description.get("decimal")
    records = [Record(f"{place}, row {row.number}", {}) for row in body]
    for own in readers.values():
        own[:] = (reader._replace(decimal=decimal) for reader in own)
    guessed: set[int] = set()
    for row, record in zip(body, records, strict=True):
        for index, (title, cell) in enumerate(zip_longest(header.cells, row.cells, fillvalue="")):
            if cell and not title:
                hint = "Is a decimal comma or a stray delimiter splitting a value?"
                faults.add(record.place, f"Cell {index + 1}, {quoted(cell)}, has no header. {hint}")
            elif cell and index in readers:
                guesses = _read_cell(cell, title, readers[index], record, faults)
                if guesses and index not in guessed:
                    guessed.add(index)
                    hint = "Set `decimal` in catalog.toml to settle such numbers."
                    faults.remark(f"{record.place}, column {quoted(title)}", f"{guesses[0]} {hint}")
    return RecordTable(
        place, {reader.column.name: reader for own in readers.values() for reader in own}, records
    )


def _readers(
    header: CellRow, entry: Entry, system: System, place: str, faults: Faults
) -> dict[int, list[CellReader]]:
    """The reader of each column by its position; two for a tube, which gives diameter and wall."""
    readers: dict[int, list[CellReader]] = {}
    names: set[str] = set()
    for index, title in filter(itemgetter(1), enumerate(header.cells)):
        with faults.at(f"{place}, row {header.number}, column {quoted(title)}"):
            column, unit = column_of(title, entry, system)
            columns = (
                [column_of(name, entry, system)[0] for name in _TUBE_COLUMNS]
                if column.name == TUBE.name
                else [column]
            )
            if twice := [column.name for column in columns if column.name in names]:
                raise InputError("", f"An earlier column already gives {twice[0]}. Rename one of them.")
            names.update(column.name for column in columns)
            readers[index] = [CellReader.of(column, unit) for column in columns]
    return readers


def _read_cell(cell: str, title: str, readers: list[CellReader], record: Record, faults: Faults) -> list[str]:
    """Put the cell's value in `record`. Returns how a number with two readings was taken."""
    guesses: list[str] = []
    first = readers[0]
    try:
        if len(readers) == 1 or is_empty(cell):
            values = [first.read(cell, guesses)]
        else:
            values = [first._replace(unit=None).read_setting(size) for size in parse_tube(cell, first.unit)]
    except InputError as error:
        faults.add(f"{record.place}, column {quoted(title)}", error.cause)
        record.unread.update(reader.column.name for reader in readers)
        return []
    for reader, value in zip(readers, values, strict=False):
        if value is not None:
            record.values[reader.column.name] = value
    record.code_is_number |= first.column.name == CODE.name and isinstance(cell, StoredNumber)
    return guesses


def _header_and_body(
    rows: list[CellRow], entry: Entry, key: str, place: str
) -> tuple[CellRow, list[CellRow]]:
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
        titles = []
        for title, unit in zip_longest(header.cells, units, fillvalue=""):
            own = name_and_unit(title, entry)[1]
            if own and not is_empty(unit) and header_key(own) != header_key(unit):
                cause = f"The unit {quoted(unit)} differs from that in the header {quoted(title)}."
                raise InputError("", f"{place}, row {body[0].number}: {cause}")
            titles.append(title if own or is_empty(unit) or not title else f"{title} [{unit}]")
        return CellRow(header.number, titles), body[1:]
    return header, body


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
