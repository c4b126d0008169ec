"""Typesets LaTeX with KaTeX at build time, so formulas need no JavaScript and a bad one fails the build."""

import functools
import json
import re
import subprocess
import weakref

from site_build.errors import BuildError
from site_build.npm import KATEX, NODE
from site_build.paths import NODE_SCRIPTS

_END = "<!--/katex-->"
_FORMULA = re.compile(f'<span class="katex(?:-display)?">.*?{_END}', re.DOTALL)
_LONGEST_SYMBOL = 8


class _Typesetter:
    """One Node process that answers a line of JSON with a line of JSON."""

    def __init__(self) -> None:
        command = [NODE, NODE_SCRIPTS / "typeset.cjs", KATEX.folder()]
        self._node = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        weakref.finalize(self, self._node.communicate)

    def ask(self, tex: str, display: bool) -> dict[str, str]:
        assert self._node.stdin and self._node.stdout
        self._node.stdin.write(json.dumps({"tex": tex, "display": display}).encode() + b"\n")
        self._node.stdin.flush()
        line = self._node.stdout.readline()
        if not line:
            _typesetter.cache_clear()
            raise BuildError(f"KaTeX stopped while typesetting: {tex}")
        reply: dict[str, str] = json.loads(line)
        return reply


@functools.cache
def _typesetter() -> _Typesetter:
    return _Typesetter()


@functools.cache
def typeset(tex: str, display: bool = False) -> str:
    """HTML, with MathML for screen readers, of one formula: in the line, or on its own if `display`."""
    reply = _typesetter().ask(tex, display)
    if "error" in reply:
        raise BuildError(f"Bad formula {tex.strip()}: {reply['error']}")
    return reply["html"] + _END


def without_formulas(html: str) -> str:
    """For search, to which KaTeX's markup is noise. A symbol or the like stays, as plain text."""

    def plain(formula: re.Match[str]) -> str:
        text = re.sub("<[^>]*>", "", formula[0].partition("<annotation")[0])
        return text if len(text) <= _LONGEST_SYMBOL else "…"

    return _FORMULA.sub(plain, html)
