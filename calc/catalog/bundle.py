"""A checked catalogue as compact JSON, for the browser: each column stands once, and parts are rows."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from calc.catalog.collection import Catalog
from calc.catalog.model import Family, Limit, LookupTable, Maker, Part
from calc.catalog.values import Cells, Column, Mark, Row, Value
from calc.core.errors import InputError
from calc.core.units import QUANTITIES

FORMAT = 1


def to_json(catalog: Catalog) -> str:
    """`catalog` as text for `from_json`."""
    columns: dict[Column, int] = {}

    def place(column: Column) -> int:
        return columns.setdefault(column, len(columns))

    def packed(owner: Family | LookupTable) -> dict[str, Any]:
        return owner._asdict() | {
            "maker": owner.maker.id,
            "columns": list(map(place, owner.columns.values())),
        }

    makers = [
        maker._asdict() | {"limits": [[place(limit.column), *limit[1:]] for limit in maker.limits.values()]}
        for maker in catalog.makers.values()
    ]
    families = [
        packed(family)
        | {
            "rows": [
                [p.id, p.code, p.variant, *_packed_cells(p, family.columns)] for p in catalog.parts_of(key)
            ]
        }
        for key, family in catalog.families.items()
    ]
    tables = [
        packed(table) | {"rows": [[row.key, *_packed_cells(row, table.columns)] for row in table.rows]}
        for table in catalog.tables.values()
    ]
    bundle = {
        "format": FORMAT,
        "columns": [c._asdict() | {"quantity": c.quantity and c.quantity.name} for c in columns],
        "makers": makers,
        "families": families,
        "tables": tables,
    }
    return json.dumps(bundle, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def from_json(text: str) -> Catalog:
    """The catalogue that `to_json` wrote."""
    bundle = json.loads(text)
    if bundle["format"] != FORMAT:
        raise InputError("catalog", f"The catalogue data has format {bundle['format']}, not {FORMAT}.")
    columns = [Column(**c | {"quantity": QUANTITIES.get(c["quantity"])}) for c in bundle["columns"]]
    makers = {}
    for entry in bundle["makers"]:
        limits = {columns[at].name: Limit(columns[at], *rest) for at, *rest in entry["limits"]}
        makers[entry["id"]] = Maker(**entry | {"limits": limits})

    def unpacked(entry: dict[str, Any]) -> dict[str, Any]:
        own = {columns[at].name: columns[at] for at in entry["columns"]}
        return entry | {"maker": makers[entry["maker"]], "columns": own}

    parts, tables = [], []
    for entry in map(unpacked, bundle["families"]):
        rows, entry["shared"] = entry.pop("rows"), tuple(entry["shared"])
        family = Family(**entry)
        parts += [Part(row[0], family, row[1], row[2], *_cells(family.columns, *row[3:])) for row in rows]
    for entry in map(unpacked, bundle["tables"]):
        entry["rows"] = tuple(Row(row[0], *_cells(entry["columns"], *row[1:])) for row in entry["rows"])
        tables.append(LookupTable(**entry))
    return Catalog(parts, tables)


def _packed_cells(cells: Cells, names: Iterable[str]) -> tuple[list[Value | None], tuple[Mark, ...]]:
    return [cells.values.get(name) for name in names], cells.marks


def _cells(
    names: Iterable[str], cells: list[Any], marks: list[list[Any]]
) -> tuple[Mapping[str, Value], tuple[Mark, ...]]:
    values = {name: _value(cell) for name, cell in zip(names, cells, strict=True) if cell is not None}
    return values, tuple(Mark(*map(_value, mark)) for mark in marks)


def _value(cell: Any) -> Any:
    return tuple(cell) if isinstance(cell, list) else cell
