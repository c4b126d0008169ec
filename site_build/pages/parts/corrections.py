"""The page that lists every corrected or doubted value."""

from collections.abc import Iterator

from calc.catalog import MARK_STATUSES, Catalog, Column, Mark
from calc.parts import page_path
from calc.render.html import Content, Html, el, markup
from site_build.pages.output import Page
from site_build.pages.parts.common import SECTION_ROOT, STATUS_NAMES, mark_anchor, section

_INTRODUCTION = (
    "A wrong figure may stem from the print or from our copy. Every build tests each value against the "
    "part's own dimensions, the same size in other types, and the neighbouring sizes. These are the values "
    "that stood out. Each mark also shows on its part's page and in every answer that uses the value."
)
_HEADS = ("Part", "Value", "Our copy reads", "Used", "Reason")


def _marks(catalog: Catalog) -> Iterator[tuple[Content, Column, Mark]]:
    for part in catalog.parts:
        for mark in part.marks:
            href = f"{SECTION_ROOT}{page_path(part)}#{mark_anchor(mark.field)}"
            yield el("a", part.name, href=href), part.family.columns[mark.field], mark
    for table in catalog.tables.values():
        for row in table.rows:
            for mark in row.marks:
                yield f"{table.maker.name}, {table.title}, row {row.key}", table.columns[mark.field], mark


def _row(owner: Content, column: Column, mark: Mark) -> Html:
    printed, used = (column.show(value) or "–" for value in (mark.printed, mark.used))
    cells = (owner, column.label, printed, used, mark.reason)
    return el("tr", [el("td", cell, data_label=head) for head, cell in zip(_HEADS, cells, strict=True)])


def corrections_page(catalog: Catalog) -> Page:
    marks = list(_marks(catalog))
    head = el("thead", el("tr", [el("th", text, scope="col") for text in _HEADS]))
    sections = [
        section(
            status,
            f"{STATUS_NAMES[status]} ({len(rows)})",
            el("p", meaning),
            el("table", head, el("tbody", rows), class_="data marks-table"),
        )
        for status, meaning in MARK_STATUSES.items()
        if (rows := [_row(*entry) for entry in marks if entry[2].status == status])
    ]
    html = markup(el("p", _INTRODUCTION), sections or el("p", "No value in this catalogue is marked."))
    words = "misprint erratum errata corrected doubtful inferred marks"
    return Page("parts/corrections.html", "Corrections and doubts", html, words)
