"""The way from an answer to the page of the part that it names."""

from calc.catalog import Part
from calc.core.answer import Answer
from calc.core.visuals import Panel
from calc.parts import page_path
from calc.render.html import el


def link_to(answer: Answer, part: Part | None) -> None:
    """Show a link to the part's page, if a part was chosen."""
    if part is not None:
        answer.show(Panel("", lambda view: el("p", "Data sheet: ", view.link(page_path(part), part.name))))
