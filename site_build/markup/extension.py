"""The Python-Markdown extension. It knows nothing of MkDocs."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, SubElement

from markdown import Markdown
from markdown.blockprocessors import BlockProcessor
from markdown.extensions import Extension
from markdown.inlinepatterns import InlineProcessor

from calc import InputError
from site_build.errors import BuildError
from site_build.markup.directives import run_directive
from site_build.markup.equations import display_maths, inline_maths
from site_build.markup.values import inline_value

_DIRECTIVE = re.compile(r"^::: *(\S.*)$", re.M)
_DISPLAY_MATHS = re.compile(r"^\$\$(.+?)\$\$ *$", re.M | re.S)
_INLINE_MATHS = r"(?<![\\$\w])\$(?![\s$])([^$]+?)(?<!\s)\$(?!\d)"
_INLINE_VALUE = r"\{\{ *(.+?) *\}\}"
# After code spans, so that they can quote this syntax; before backslash escapes, which would eat LaTeX.
_INLINE_PRIORITY = 185
_BLOCK_PRIORITY = 75


class HandbookExtension(Extension):
    """Adds `::: directive` lines, `$maths$` and `{{ values }}`. Any fault raises `BuildError`.

    Attributes:
        page_path: The page being converted, from the docs folder. Links in directives start from it.
    """

    page_path = "index.md"

    def extendMarkdown(self, md: Markdown) -> None:
        def directive(line: str) -> str:
            return run_directive(line, root="../" * self.page_path.count("/"))

        md.ESCAPED_CHARS.append("$")
        for name, block, write in (
            ("directive", _DIRECTIVE, directive),
            ("maths", _DISPLAY_MATHS, display_maths),
        ):
            md.parser.blockprocessors.register(_Block(md, block, write), f"handbook-{name}", _BLOCK_PRIORITY)
        for name, inline, make in (
            ("maths", _INLINE_MATHS, inline_maths),
            ("value", _INLINE_VALUE, inline_value),
        ):
            md.inlinePatterns.register(_Inline(md, inline, make), f"handbook-{name}", _INLINE_PRIORITY)


def _stashed(md: Markdown, make: Callable[[str], str], match: re.Match[str]) -> str:
    try:
        return md.htmlStash.store(str(make(match[1])))
    except (BuildError, InputError) as error:
        raise BuildError(f"in “{match[0]}”: {error}") from error


class _Block(BlockProcessor):
    def __init__(self, md: Markdown, pattern: re.Pattern[str], make: Callable[[str], str]) -> None:
        super().__init__(md.parser)
        self._pattern = pattern
        self._make = make

    def test(self, parent: Element, block: str) -> bool:
        return bool(self._pattern.search(block))

    def run(self, parent: Element, blocks: list[str]) -> None:
        block = blocks.pop(0)
        match = self._pattern.search(block)
        assert match
        if before := block[: match.start()].strip("\n"):
            self.parser.parseBlocks(parent, [before])
        SubElement(parent, "p").text = _stashed(self.parser.md, self._make, match)
        if after := block[match.end() :].strip("\n"):
            blocks.insert(0, after)


class _Inline(InlineProcessor):
    def __init__(self, md: Markdown, pattern: str, make: Callable[[str], str]) -> None:
        super().__init__(pattern, md)
        self._make = make

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str, int, int]:  # type: ignore[override]
        return _stashed(self.md, self._make, m), m.start(), m.end()
