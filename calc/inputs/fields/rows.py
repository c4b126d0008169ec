"""A field that holds a table of numbers, such as a duty cycle."""

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Unpack

from calc.core.errors import InputError
from calc.core.numeric import everywhere, is_array
from calc.core.text import joined, phrase
from calc.core.units import System
from calc.core.variable import Variable
from calc.inputs.fields.base import Field, FieldOptions, Read, Rewritten
from calc.inputs.fields.numbers import join_rewritten, read_number, rewrite_number
from calc.inputs.parsing import typed_number
from calc.inputs.tables.columns import Columns, NumberColumn, find_header, read_columns
from calc.inputs.tables.sheet import load_bytes, read_bytes, read_text

MOST_ROWS_IN_BROWSER = 100_000
MOST_ROWS = MOST_ROWS_IN_BROWSER if sys.platform == "emscripten" else 5_000_000
MOST_ROWS_EDITED = 50  # in the form's grid; longer tables come from a file or a paste


class Rows(Field):
    """A table; its value is `Columns`, each column's numbers by name.

    Text has a row on each line (or rows split by `|`), and cells split by `;`, tabs or commas. From Python
    it also takes a path, a mapping of columns (lists or NumPy arrays), or a list of rows.

    Args:
        row_name: What one row is, such as "class" or "joint".
    """

    def __init__(
        self,
        name: str,
        label: str,
        hint: str,
        columns: Sequence[NumberColumn],
        row_name: str = "row",
        most_rows: int = MOST_ROWS,
        **options: Unpack[FieldOptions],
    ) -> None:
        super().__init__(Variable(name, label), hint, options)
        self.columns = columns
        self.row_name = row_name
        self.most_rows = most_rows
        # A long table is not read again for each key typed into another field.
        self._last_read: tuple[str, System, Columns] | None = None

    @property
    def allowed(self) -> str:
        names = (f"[{c.variable.name}]" if c.optional else c.variable.name for c in self.columns)
        return f"a table of {'; '.join(names)}"

    def read(self, given: Any, system: System) -> Read:
        if isinstance(given, str):
            columns = self._read_text(given, system)
        elif isinstance(given, os.PathLike):
            name = os.fspath(given)
            columns = self.read_file(name, load_bytes(given, name), system)
        else:
            columns = self._read_python(given)
        return Read(columns, guessed=bool(columns.remarks))

    def read_file(self, name: str, content: bytes | str, system: System) -> Columns:
        """The table in a file's bytes or text; of a workbook's sheets, in the one with the header."""
        if isinstance(content, str):
            sheet = read_text(name, content)
        else:
            sheet = read_bytes(name, content, lambda sheet: find_header(sheet, self.columns))
        return read_columns(sheet, self.columns, system, self.most_rows)

    def show(self, value: Any) -> str:
        rows = "1 row" if value.count == 1 else f"{value.count} rows"
        return phrase("{} ({})", rows, joined(" ", list(value.remarks))) if value.remarks else rows

    def rewrite(self, text: str, system: System, target: System) -> Rewritten:
        try:
            columns = self._read_text(text, system)
        except InputError:
            return self._rewrite_cells(text, system, target)
        if columns.count > MOST_ROWS_EDITED:
            return Rewritten(*[self.as_text(columns, system)] * 2)
        return self._rewrite_cells(self.as_text(columns, system), system, target)

    def as_text(self, columns: Columns, system: System) -> str:
        """The table as the form holds it: bare numbers in the units of `system`.

        A table too long to edit gets a header with its units, so that it means the same in either system.
        """
        cells, header = [], []
        for variable, _, _ in self.columns:
            unit = variable.quantity.shown_unit(system)
            texts = [typed_number(unit.from_trade(value)) for value in columns.get(variable.name, ())]
            cells.append(texts or [""] * columns.count)
            header.append(f"{variable.name} [{unit.name}]")
        rows = [header] if columns.count > MOST_ROWS_EDITED else []
        return "\n".join(map(";".join, [*rows, *zip(*cells, strict=True)]))

    def _rewrite_cells(self, text: str, system: System, target: System) -> Rewritten:
        def row(line: str) -> Rewritten:
            cells = zip(line.split(";", len(self.columns) - 1), self.columns, strict=False)
            return join_rewritten(
                ";", (rewrite_number(c, column.variable, system, target) for c, column in cells)
            )

        return join_rewritten("\n", map(row, text.split("\n")))

    def _read_text(self, text: str, system: System) -> Columns:
        if self._last_read is None or self._last_read[:2] != (text, system):
            lines = text if "\n" in text else text.replace("|", "\n")
            self._last_read = (text, system, self.read_file("", lines, system))
        return self._last_read[2]

    def _read_python(self, given: Any) -> Columns:
        variables = {column.variable.name: column.variable for column in self.columns}
        by_name = self._by_name(given, list(variables))
        if unknown := [name for name in by_name if name not in variables]:
            raise InputError("", f"There is no column “{unknown[0]}”: it takes {self.allowed}.")
        if missing := [v.name for v, optional, _ in self.columns if not optional and v.name not in by_name]:
            raise InputError("", f"The column “{missing[0]}” is missing: it takes {self.allowed}.")
        columns = Columns({name: _checked(values, variables[name]) for name, values in by_name.items()})
        if len(set(map(len, columns.values()))) > 1 or not 1 <= columns.count <= self.most_rows:
            raise InputError("", f"Every column needs the same number of values, from 1 to {self.most_rows}.")
        return columns

    def _by_name(self, given: Any, names: list[str]) -> Mapping[str, Any]:
        if hasattr(given, "keys"):
            return dict(given)
        try:
            rows = list(given)
            if rows and isinstance(rows[0], Mapping):
                return {name: [row[name] for row in rows] for name in {key: 0 for row in rows for key in row}}
            columns = list(zip(*rows, strict=True))
            return dict(zip(names[: len(columns)], columns, strict=True))
        except (TypeError, ValueError, KeyError):
            raise InputError("", f"Give rows that all have the same columns: {self.allowed}.") from None


def _checked(values: Any, variable: Variable) -> Sequence[float]:
    if is_array(values) and values.ndim == 1 and values.dtype.kind in "fiu":
        if everywhere(variable.limits.admits(values)):
            floats: Sequence[float] = values.astype(float).tolist()
            return floats
    elif isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError("", f"The column “{variable.name}” must be a list of numbers.")
    checked = []
    for number, value in enumerate(values, 1):
        try:
            checked.append(read_number(value, variable, "metric").value)
        except InputError as error:
            raise InputError("", phrase("Row {}, {}: {}", number, variable.name, error.cause)) from None
    return checked
