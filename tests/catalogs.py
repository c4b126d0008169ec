"""Small catalogues for tests, and ways to seed faults in the built-in one."""

from calc.catalog import Catalog

DESCRIPTION = """\
format = 1
{top}
[maker]
id = "acme"
name = "Acme"

[[family]]
id = "shafts"
file = "{file}"
title = "Shaft"
kind = "cardan-shaft"
{family}
"""


def write_catalog(folder, table, *, file="shafts.csv", top="", family="", marks=None):
    """Write a catalogue of one family, whose table is the text or bytes `table`."""
    folder.mkdir(parents=True, exist_ok=True)
    if marks is not None:
        top += '\nmarks = "marks.csv"'
        (folder / "marks.csv").write_text("part,field,printed,used,status,reason\n" + marks, encoding="utf-8")
    (folder / "catalog.toml").write_text(
        DESCRIPTION.format(top=top, file=file, family=family), encoding="utf-8"
    )
    (folder / file).write_bytes(table if isinstance(table, bytes) else table.encode())
    return folder


def changed(catalog, subject, field, value):
    """`catalog` with one unmarked value changed. `subject` is a part's id, or `maker/table/key`."""

    def change(cells, own):
        if own != subject:
            return cells
        assert field in cells.values and not cells.mark(field)
        return cells._replace(values={**cells.values, field: value})

    return Catalog(
        (change(part, part.id) for part in catalog.parts),
        (
            table._replace(rows=tuple(change(row, f"{table.id}/{row.key}") for row in table.rows))
            for table in catalog.tables.values()
        ),
    )
