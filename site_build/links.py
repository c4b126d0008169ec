"""Finds broken links and anchors in finished HTML, whether Markdown or a generator wrote it."""

import posixpath
import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from html import unescape
from urllib.parse import unquote, urlsplit

from site_build.errors import BuildError

_LINK = re.compile(r"""<(?:a|img|use|source|script|link)\b[^>]*?\s(?:href|src)=(?:"([^"]*)"|'([^']*)')""")
_ANCHOR = re.compile(r""" id=(?:"([^"]*)"|'([^']*)')""")
_MOST_SHOWN = 40


@dataclass(frozen=True)
class Body:
    """The HTML of one page, and where to look for a fault in it."""

    html: str
    source: str
    markdown: str = ""


def check_links(bodies: Mapping[str, Body], paths: Collection[str]) -> None:
    """`bodies` has every page by its path in the site; `paths` has every file of the site."""
    faults = list(_faults(bodies, paths))
    if faults:
        more = [f"… and {len(faults) - _MOST_SHOWN} more"] if len(faults) > _MOST_SHOWN else []
        raise BuildError("\n  ".join(["Broken links:", *faults[:_MOST_SHOWN], *more]))


def _faults(bodies: Mapping[str, Body], paths: Collection[str]) -> Iterator[str]:
    anchors: dict[str, set[str]] = {}
    for path, body in bodies.items():
        for link in sorted(_values(_LINK, body.html)):
            url = urlsplit(link)
            if url.scheme or url.netloc:
                continue
            relative = unquote(url.path) or posixpath.basename(path)
            target = posixpath.normpath(posixpath.join(posixpath.dirname(path), relative))
            anchor = unquote(url.fragment)
            if target not in paths:
                yield f"{_place(body, link)}: the link {link} leads to no file of the site"
            elif anchor and "=" not in anchor and target in bodies:  # With "=" it holds inputs.
                if target not in anchors:
                    anchors[target] = _values(_ANCHOR, bodies[target].html)
                if anchor not in anchors[target]:
                    yield f"{_place(body, link)}: {bodies[target].source} has no anchor #{anchor}"


def _values(attribute: re.Pattern[str], html: str) -> set[str]:
    return {unescape(double or single) for double, single in attribute.findall(html)}


def _place(body: Body, link: str) -> str:
    for number, line in enumerate(body.markdown.splitlines(), start=1):
        if link in line or link.replace(".html", ".md") in line:
            return f"{body.source}, line {number}"
    return body.source
