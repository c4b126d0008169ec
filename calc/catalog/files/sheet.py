"""Reads one table file into typed values, reporting every faulty cell with its place."""

import re
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from calc.catalog.files.cells import CellReader
from calc.catalog.files.description import Entry
from calc.catalog.files.faults import Faults
from calc.catalog.files.headers import TUBE, column_of
from calc.catalog.files.rows import read_rows
from calc.catalog.values import Mark, Value
from calc.errors import InputError, quoted

_TIMES = re.compile(r"[x×*]", re.I)
_TUBE_COLUMNS = ("tube_diameter", "tube_wall")


@dataclass
class Record:
    """One row of a file, on its way to becoming a part or a table's row."""

    place: str
    values: dict[str, Value]
    marks: list[Mark] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)  # columns whose fault is already reported


@dataclass
class Sheet:
    """A file's columns, by name and in order, and its rows."""

    place: str
    readers: dict[str, CellReader]
    records: list[Record]


def read_sheet(folder: Path, entry: Entry, description: Entry, faults: Faults) -> Sheet:
    """The table that `entry` names. Raises `InputError` if it cannot be read at all."""
    path = _file_inside(folder, entry["file"])
    rows = read_rows(path)
    if len(rows) < 2:
        raise InputError("", f"{path} needs a header row and at least one row under it.")
    (header_number, headers), *body = rows
    system, decimal = description.get("units", "metric"), description.get("decimal")
    readers: dict[int, CellReader] = {}
    for index, header in enumerate(headers):
        with faults.at(f"{path}, row {header_number}, column {quoted(header)}"):
            column, unit = column_of(header, entry, system)
            if any(column.name == reader.column.name for reader in readers.values()):
                raise InputError("", f"An earlier column already gives {column.name}.")
            readers[index] = CellReader.of(column, unit, decimal)
    by_name = {}
    for reader in readers.values():
        for name in _TUBE_COLUMNS if reader.column.name == TUBE.name else ():
            by_name[name] = CellReader.of(column_of(name, entry, system)[0], reader.unit, decimal)
        if reader.column.name != TUBE.name:
            by_name[reader.column.name] = reader
    records = []
    for number, cells in body:
        record = Record(f"{path}, row {number}", {})
        for index, reader in readers.items():
            try:
                record.values |= _values(cells[index] if index < len(cells) else "", reader, by_name)
            except InputError as error:
                faults.add(f"{record.place}, column {quoted(headers[index])}", error.cause)
                record.unread.add(reader.column.name)
        records.append(record)
    return Sheet(str(path), by_name, records)


def _values(text: str, reader: CellReader, readers: dict[str, CellReader]) -> dict[str, Value]:
    """The value of a cell by its column's name; two values for a tube."""
    cells = [(reader, text)]
    if reader.column.name == TUBE.name and any(map(str.isdigit, text)):
        sizes = _TIMES.split(text)
        if len(sizes) != 2:
            raise InputError("", f"{quoted(text)} is not a tube. Give diameter × wall, such as 70x3.")
        cells = [(readers[name], size) for name, size in zip(_TUBE_COLUMNS, sizes, strict=True)]
    return {own.column.name: value for own, cell in cells if (value := own.read(cell)) is not None}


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
