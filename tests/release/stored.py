"""What the checkout reads from a stored catalogue or job, as plain data."""

import json

from calc.job import read_job

from calc.catalog import load


def catalogue_values(folder):
    catalog = load([folder])
    found = {}
    for maker in catalog.makers.values():
        limits = {name: [limit.value, limit.source] for name, limit in maker.limits.items()}
        found[f"maker {maker.id}"] = _some(maker, "name citation method order_length_digits") | limits
    for family in catalog.families.values():
        found[f"family {family.id}"] = _some(family, "name title kind source note sources")
    for part in catalog.parts:
        found[f"part {part.id}"] = _some(part, "code variant") | _cells(part)
    for table in catalog.tables.values():
        found[f"table {table.id}"] = _some(table, "title source note")
        found |= {f"row {table.id}/{row.key}": _cells(row) for row in table.rows}
    # The site's own words for the columns that it knows may change.
    own_words = (folder / "catalog.toml").read_text("utf-8")
    for owner in (*catalog.families.values(), *catalog.tables.values()):
        found[f"columns {owner.id}"] = {
            name: {
                key: t for key, t in _some(column, "label symbol meaning").items() if f'"{t}"' in own_words
            }
            | {"unit": column.quantity and column.quantity.unit}
            for name, column in owner.columns.items()
        }
    return found


def _some(thing, names):
    return {name: getattr(thing, name) for name in names.split()}


def _cells(cells):
    marks = {mark.field: _some(mark, "printed used status reason safe") for mark in cells.marks}
    return {"values": dict(cells.values), "marks": marks}


def job_values(path):
    """The value of each input, in the trade's units."""
    job = read_job(path.name, path.read_bytes())
    read = {n: job.calculator.field_named(n).read(text, job.system).value for n, text in job.inputs.items()}
    return json.loads(json.dumps(read, default=list))
