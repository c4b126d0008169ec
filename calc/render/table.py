"""A table of values as HTML."""

import re

from calc.core.checks import Check
from calc.core.variable import Variable
from calc.core.visuals import Table
from calc.render.findings import verdict
from calc.render.html import Content, Html, el, prose, symbol

_SHORT_TEXT = 12
_TAG = re.compile("<[^>]*>")


def table_html(table: Table, digits: int | None = None) -> Html:
    """The table under its title, with units in the header. It scrolls by itself where it is too wide."""
    kinds = [_kind([row[index] for row in table.rows]) for index in range(len(table.columns))]
    head = [
        el("th", _heading(column), scope="col", class_=kind)
        for column, kind in zip(table.columns, kinds, strict=True)
    ]
    body = [
        el(
            "tr",
            [
                el("td", _cell(cell, column, digits), class_=kind)
                for cell, column, kind in zip(row, table.columns, kinds, strict=True)
            ],
        )
        for row in table.rows
    ]
    content = el("table", el("thead", el("tr", head)), el("tbody", body), class_="data")
    return el(
        "figure",
        el("figcaption", prose(table.title)) if table.title else None,
        el("div", content, class_="scroller", tabindex="0"),
        class_="visual",
    )


def _kind(cells: list[object]) -> str | None:
    """Numbers stand to the right, and words are not squeezed to one a line."""
    if any(isinstance(cell, int | float) and not isinstance(cell, bool) for cell in cells):
        return "number"
    texts = (_TAG.sub("", cell) for cell in cells if isinstance(cell, str))
    return "words" if any(len(text) > _SHORT_TEXT for text in texts) else None


def _heading(column: Variable) -> Content:
    unit = column.quantity.unit_label
    detail = [symbol(column.symbol), ", " if column.symbol and unit else None, unit]
    return [prose(column.label), el("small", detail) if column.symbol or unit else None]


def _cell(cell: object, column: Variable, digits: int | None) -> Content:
    if cell is None:
        return "–"
    if isinstance(cell, Check):
        return verdict(cell.status)
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int | float):
        return column.quantity.number(cell, digits)
    return cell if isinstance(cell, str) else str(cell)
