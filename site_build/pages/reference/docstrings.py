"""Docstrings and signatures as HTML."""

import inspect
import re
from collections.abc import Callable
from typing import Any

from calc.render.html import Content, Html, el, markup, prose

_SECTION = re.compile(r"(Args|Attributes|Raises|Returns):\n(.*)", re.S)
_ENTRY = re.compile(r"^    (\S[^:\n]*): (.*?)(?=^    \S|\Z)", re.M | re.S)
_MODULE_PREFIX = re.compile(r"\b(?:calc|collections|pathlib|typing)(?:\.[a-z_]+)*\.")


def docstring_html(text: str | None) -> Html:
    """Paragraphs, `code`, doctests, and sections such as `Args:`."""
    blocks = inspect.cleandoc(text or "").split("\n\n")
    return markup(_block(block) for block in blocks if block)


def _block(block: str) -> Content:
    if block.startswith((">>>", "    ")):
        return el("pre", el("code", block))
    if (section := _SECTION.fullmatch(block)) and (entries := _ENTRY.findall(section[2])):
        items = [el("li", el("code", name), ": ", _inline(text)) for name, text in entries]
        return [el("p", el("strong", section[1])), el("ul", items)]
    return el("p", _inline(block))


def _inline(text: str) -> Content:
    pieces = " ".join(text.split()).split("`")
    return [el("code", piece) if index % 2 else prose(piece) for index, piece in enumerate(pieces)]


def signature_text(name: str, function: Callable[..., Any], typed: bool = True) -> str:
    """How to call `function`, without `self` and without the modules of its types."""
    signature = inspect.signature(function)
    parameters = [p for p in signature.parameters.values() if p.name != "self"]
    if typed:
        text = str(signature.replace(parameters=parameters))
        return name + _MODULE_PREFIX.sub("", text)
    bare = [p.replace(annotation=p.empty) for p in parameters]
    return name + str(inspect.Signature(bare))
