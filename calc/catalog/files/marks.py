"""Applies the marks file: tables hold values as printed, and a mark says what is used instead and why."""

from collections.abc import Mapping

from calc.catalog.files.description import slug
from calc.catalog.files.faults import Faults, suggestion
from calc.catalog.files.headers import column_name
from calc.catalog.files.sheet import Record, RecordTable
from calc.catalog.values import MARK_STATUSES, Mark
from calc.core.errors import InputError, quoted
from calc.inputs.parsing import DecimalMark
from calc.inputs.tables.notation import decimal_mark

_NEEDED = ("part", "field", "status", "reason")


def apply_marks(
    marks: RecordTable, targets: Mapping[str, tuple[RecordTable, Record]], faults: Faults
) -> None:
    """Apply each row of `marks` to its target: a part by its id, or a table's row as `table/key`."""
    decimal = decimal_mark(
        value
        for row in marks.records
        for name in ("printed", "used", "safe")
        if isinstance(value := row.values.get(name), str)
    )
    for row in marks.records:
        with faults.at(row.place):
            cells = {name: value for name, value in row.values.items() if isinstance(value, str)}
            if missing := [name for name in _NEEDED if name not in cells]:
                raise InputError("", f"A mark needs its {' and '.join(missing)}.")
            whole, as_row = slug(cells["part"]), "/".join(map(slug, cells["part"].split("/")))
            if not (target := targets.get(whole) or targets.get(as_row)):
                raise InputError(
                    "", f"There is no part {quoted(cells['part'])}. {suggestion(whole, targets)}"
                )
            _apply(cells, *target, decimal)


def _apply(cells: Mapping[str, str], sheet: RecordTable, record: Record, decimal: DecimalMark | None) -> None:
    name, status = column_name(cells["field"]), slug(cells["status"])
    if name not in sheet.readers:
        raise InputError("", f"{sheet.place} has no column {quoted(name)}. {suggestion(name, sheet.readers)}")
    if status not in MARK_STATUSES:
        raise InputError(
            "", f"{quoted(cells['status'])} is not a status. {suggestion(status, MARK_STATUSES)}"
        )
    if any(mark.field == name for mark in record.marks):
        raise InputError("", f"An earlier row already marks {name} of this part.")
    reader = sheet.readers[name]
    reader = reader._replace(decimal=decimal or reader.decimal)
    printed, used, safe = (reader.read(cells.get(column, "")) for column in ("printed", "used", "safe"))
    if printed != record.values.get(name) and name not in record.unread:
        found = reader.column.show(record.values.get(name)) or "nothing"
        raise InputError(
            "",
            f"The printed value is given as {quoted(cells.get('printed', ''))}, but {record.place} holds "
            f"{found}. If the table has been put right, remove this mark.",
        )
    if safe is not None and not (status == "doubtful" and isinstance(safe, float)):
        raise InputError("", "Only a doubtful number can have a `safe` value.")
    if status == "doubtful":
        if used not in (None, printed):
            raise InputError("", "A doubtful value is used as printed. Empty `used`, or change the status.")
        used = printed
    elif used is None or used == printed:
        raise InputError(
            "", f"A mark that is {status} needs a `used` value that differs from the printed one."
        )
    elif (printed is None) != (status == "inferred"):
        raise InputError("", "The status inferred is for an empty cell, and is the only one that fills it.")
    elif status == "lower-of-two" and not (
        isinstance(printed, float) and isinstance(used, float) and used < printed
    ):
        raise InputError("", "The `used` value is not lower than the printed one.")
    if used is not None:
        record.values[name] = used
    record.marks.append(Mark(name, printed, used, status, cells["reason"], safe))
