"""The page of one part."""

from collections.abc import Iterator

from calc.catalog import KINDS, Catalog, Part
from calc.catalog.collection import code_key
from calc.parts import page_path
from calc.parts.bolting import screws
from calc.parts.fits import Fit, what_fits
from calc.render.html import Content, Html, el, markup
from site_build.pages.output import Download, Page
from site_build.pages.parts.common import PART_ROOT, family_link, part_link, section
from site_build.pages.parts.data_sheet import data_html, key_figures, marks_html, source_html
from site_build.pages.parts.service import bolts_html, fits_html, grease_html


def part_files(catalog: Catalog) -> Iterator[Page | Download]:
    fits = what_fits(catalog.parts)
    for part in catalog.parts:
        yield _page(catalog, part, fits[part.id])


def _page(catalog: Catalog, part: Part, fits: list[Fit]) -> Page:
    family, bolts = part.family, screws(part)
    contents: list[tuple[str, str, Content]] = [
        ("data", "Data", data_html(part)),
        ("marks", "Corrections and doubts", marks_html(part)),
        ("fits", "What fits", fits_html(fits)),
        ("bolts", "Bolts and torque", bolts_html(part, bolts)),
        ("grease", "Grease and intervals", grease_html(part)),
        ("source", "Source", source_html(part)),
    ]
    sections = {
        (anchor, title): html for anchor, title, body in contents if (html := section(anchor, title, body))
    }
    html = markup(
        el("h1", part.name),
        el("p", family.title, " · ", family_link(family), class_="part-lead"),
        _other_designs(catalog, part),
        key_figures(part, bolts),
        [el("p", note, class_="remark") for note in (family.note, part.text("note")) if note],
        _actions(part),
        el("nav", [el("a", title, href=f"#{anchor}") for anchor, title in sections], class_="part-jumps"),
        sections.values(),
    )
    words = f"{family.title}. {KINDS[part.kind]}, {code_key(part.code)}"
    summary = f"{part.name}: {family.title}. Data, drawing and what fits it."
    return Page(page_path(part), part.name, html, words, ("navigation",), summary)


def _other_designs(catalog: Catalog, part: Part) -> Html | None:
    """A code on a tag does not tell these apart, so the page must."""
    others = [p for p in catalog.find(part.code) if p.maker.id == part.maker.id and p.id != part.id]
    links = Html(", ".join(map(part_link, others)))
    return el("p", "This code also stands for ", links, ".", class_="remark") if others else None


def _actions(part: Part) -> Html:
    compare = f"{PART_ROOT}parts/index.html#v=1&kind={part.kind}&compare={part.id}"
    return el(
        "p", el("a", "Compare with others", href=compare, class_="button"), class_="toolbar part-actions"
    )
