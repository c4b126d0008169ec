"""The finder's page."""

from collections.abc import Iterator

from calc.catalog import Catalog
from calc.render.html import Content, el, markup
from site_build.pages.output import Download, Page
from site_build.pages.parts.common import SECTION_ROOT, family_link, section


def finder_files(catalog: Catalog) -> Iterator[Page | Download]:
    html = markup(section("types", "All types", _families(catalog)))
    yield Page("parts/index.html", "Find a part", html, "parts catalogue finder", ("navigation", "toc"))


def _families(catalog: Catalog) -> Content:
    lists: dict[str, list[Content]] = {}
    for family in catalog.families.values():
        item = el("li", family_link(family, SECTION_ROOT), " ", el("span", family.title))
        lists.setdefault(family.maker.name, []).append(item)
    return [[el("h3", maker), el("ul", items, class_="part-links")] for maker, items in lists.items()]
