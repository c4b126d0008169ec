"""The table of one family, such as Klein's type 052."""

from urllib.parse import urlencode

from calc.catalog import Catalog, Family
from calc.render.html import el, markup
from site_build.pages.output import Page
from site_build.pages.parts.common import PART_ROOT, aside, family_path, parts_table


def family_page(catalog: Catalog, family: Family) -> Page:
    parts = catalog.parts_of(family.id)
    maker = family.maker
    title = f"{maker.name} {family.name}: {family.title}"
    # A shared value that is corrected or doubted for some part needs a column, to carry its sign.
    alike = [family.columns[name] for name in family.shared if not any(part.mark(name) for part in parts)]
    own = [column for column in family.columns.values() if column not in alike]
    shared = [el("li", f"{column.label}: ", column.show(parts[0].values[column.name])) for column in alike]
    finder = f"{PART_ROOT}parts/index.html#{urlencode({'v': 1, 'family': family.id})}"
    html = markup(
        el("h1", title),
        el("p", family.note) if family.note else None,
        el("ul", shared, class_="part-facts", aria_label="True of every part") if shared else None,
        parts_table(parts, own),
        aside("* Corrected or inferred. ? Doubtful. Each sign leads to its reason.")
        if any(part.marks for part in parts)
        else None,
        aside("Source: ", ". ".join(filter(None, (maker.citation or maker.name, family.source))), "."),
        el(
            "p",
            el("a", "Sort, compare or download these parts", href=finder, class_="button"),
            el("a", "What the torque ratings mean", href=f"{PART_ROOT}parts/ratings.html", class_="button"),
            class_="toolbar",
        ),
    )
    return Page(family_path(family), title, html, hide=("navigation", "toc"), description=title)
