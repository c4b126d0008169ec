"""HTML and SVG elements in which all text is escaped unless it is marked as `Html`."""

import re
from collections.abc import Iterable
from typing import TypeAlias

from calc.core.text import Phrase

_VOID = frozenset(("br", "col", "hr", "img", "input", "meta"))
_SUBSCRIPT = re.compile(r"(?<![\w&#])(Δ?[^\W\d_])_([^\W_]+(?:,[^\W_]+)?)(?!\w)")


class Html(str):
    """Finished markup."""


Content: TypeAlias = str | Iterable["Content"] | None


def escape(text: str) -> str:
    """`text` with nothing left that HTML would act on."""
    # As `html.escape` does it, which would bring the table of all entities along.
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#39;")


def both_systems(metric: str, us: str, tag: str = "span") -> Html:
    """Markup for each unit system, of which the page shows one."""
    if metric == us:
        return Html(metric)
    return Html(f'<{tag} class="metric">{metric}</{tag}><{tag} class="us">{us}</{tag}>')


def markup(*content: Content) -> Html:
    """Content as one piece of markup: text is escaped, lists are joined, and None is left out."""
    parts: list[str] = []
    for item in content:
        if isinstance(item, Html):
            parts.append(item)
        elif isinstance(item, Phrase):
            parts.append(both_systems(escape(item), escape(item.us)))
        elif isinstance(item, str):
            parts.append(escape(item))
        elif item is not None:
            parts.append(markup(*item))
    return Html("".join(parts))


def el(tag: str, /, *content: Content, **attributes: str | float | bool | None) -> Html:
    """An element. `class_` is `class` and `data_x` is `data-x`; None and False leave it out.

    >>> el("a", "R&D", href="x.html", class_="link")
    '<a href="x.html" class="link">R&amp;D</a>'
    """
    opening = tag
    for key, value in attributes.items():
        if value is not None and value is not False:
            opening += " " + key.rstrip("_").replace("_", "-")
            if value is not True:
                opening += f'="{escape(value)}"' if isinstance(value, str) else f'="{round(value, 2):g}"'
    return Html(f"<{opening}>" if tag in _VOID else f"<{opening}>{markup(*content)}</{tag}>")


def comma_list(items: Iterable[Content]) -> Html:
    """The items in a line, with commas between them."""
    return Html(", ".join(map(markup, items)))


def button(label: Content, class_: str = "button", **attributes: str | None) -> Html:
    """A button for the page's script to act on; it submits no form."""
    return el("button", label, type="button", class_=class_, **attributes)


def symbol(text: str) -> Html | None:
    """A symbol such as `n_2,max`, in italics with its subscript."""
    base, _, subscript = text.partition("_")
    return el("var", base, el("sub", subscript) if subscript else None) if text else None


def prose(text: str) -> Html:
    """Our own sentence, with symbols such as `M_FG` given their subscript. Not for a reader's text."""
    escaped = markup(text)
    return Html(_SUBSCRIPT.sub(r"<var>\1<sub>\2</sub></var>", escaped)) if "_" in escaped else escaped
