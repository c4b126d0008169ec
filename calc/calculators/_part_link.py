"""The way from an answer to the page of the part that it names."""

from calc.catalog import Part
from calc.core.answer import Answer
from calc.core.visuals import Panel
from calc.render.pieces import data_sheet_link


def link_to(answer: Answer, part: Part | None) -> None:
    """Show a link to the part's page, if a part was chosen."""
    if part is not None:
        answer.show(Panel("", lambda view: data_sheet_link(part, view)))
