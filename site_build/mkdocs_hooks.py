"""The one file that MkDocs calls. It only passes events on to site_build.stages.

Our modules are imported inside the functions, so that `mkdocs serve` can load them anew after an edit.
"""

import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import CombinedEvent, event_priority
from mkdocs.structure.files import Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page

if TYPE_CHECKING:
    from site_build.stages import SiteBuild

_ROOT = Path(__file__).resolve().parent.parent
_PACKAGES = ("calc", "site_build")
_build: "SiteBuild"
_serving = False


@contextlib.contextmanager
def _reported(place: str = "") -> Iterator[None]:
    """MkDocs shows its own kind of error without a traceback."""
    from site_build.errors import BuildError

    try:
        yield
    except BuildError as error:
        raise PluginError(f"{place}{error}") from None


def on_config(config: MkDocsConfig) -> None:
    global _build
    if str(_ROOT) not in sys.path:
        sys.path.append(str(_ROOT))
    if _serving:
        for name in [name for name in sys.modules if name.partition(".")[0] in _PACKAGES]:
            del sys.modules[name]
    from site_build.stages import SiteBuild

    with _reported():
        _build = SiteBuild(config)


def on_serve(server: LiveReloadServer, config: MkDocsConfig, **_: Any) -> None:
    global _serving
    _serving = True
    sys.dont_write_bytecode = True  # Writing it into a watched folder would start another build.
    for folder in (_ROOT / name for name in (*_PACKAGES, "catalogs", "overrides")):
        if folder.is_dir():
            server.watch(str(folder))


def on_files(files: Files, **_: Any) -> None:
    with _reported():
        _build.gather_files(files)


def on_nav(nav: Navigation, files: Files, **_: Any) -> None:
    _build.arrange(nav, files)


def on_pre_page(page: Page, **_: Any) -> None:
    _build.before_reading(page)
    # MkDocs has no event around the Markdown extensions, so their errors are caught here.
    page.render = _reported(f"{page.file.src_uri}: ")(page.render)  # type: ignore[method-assign]


def on_env(env: Environment, files: Files, **_: Any) -> None:
    with _reported():
        _build.check(files)


@event_priority(50)
def _before_search_reads(context: object, /, **event: Any) -> None:
    _build.before_indexing(event["page"])


@event_priority(-50)
def _after_search_reads(context: object, /, **event: Any) -> None:
    _build.before_writing(event["page"])


on_page_context = CombinedEvent(_before_search_reads, _after_search_reads)


@event_priority(-50)  # After search has written its index.
def on_post_build(**_: Any) -> None:
    with _reported():
        _build.finish()
