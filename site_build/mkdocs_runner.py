"""Runs MkDocs on the project's sources, wherever they are installed."""

import contextlib
import logging
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.commands.serve import serve
from mkdocs.config import load_config
from mkdocs.exceptions import Abort
from mkdocs.utils.yaml import yaml_load

from site_build import output_folder
from site_build.errors import BuildError
from site_build.options import SiteOptions
from site_build.paths import PACKAGE, SOURCES

CONFIG_FILE = SOURCES / "mkdocs.yml"


def build_site(out: Path, options: SiteOptions) -> None:
    """Write the site to `out`. If anything fails, `out` stays as it was."""
    with output_folder.replacing(out) as draft, _failure_as_error():
        build(load_config(**settings(options), site_dir=str(draft), strict=True))


def serve_site(port: int, options: SiteOptions) -> None:
    """Serve the site on loopback until interrupted, and rebuild it when a source changes."""
    try:
        serve(**settings(options), dev_addr=f"127.0.0.1:{port}", watch=[str(p) for p in options.catalogs])
    except Abort:
        raise BuildError("The site could not be built, for the reason above.") from None


def settings(options: SiteOptions) -> dict[str, Any]:
    """What MkDocs needs beyond mkdocs.yml."""
    with CONFIG_FILE.open("rb") as file:
        extra = yaml_load(file)["extra"]
    return {
        "config_file": str(CONFIG_FILE),
        "hooks": [str(PACKAGE / "mkdocs_hooks.py")],
        "extra": {**extra, "driveline": options},
    }


class _Complaints(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.lines: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if not record.getMessage().startswith("Error reading page"):  # The next line names the page too.
            self.lines.append(record.getMessage())


@contextlib.contextmanager
def _failure_as_error() -> Iterator[None]:
    """MkDocs logs the cause of a failure and then raises an error without it."""
    complaints = _Complaints()
    logging.getLogger("mkdocs").addHandler(complaints)
    try:
        yield
    except Abort as abort:
        raise BuildError("\n".join(complaints.lines) or abort.message) from None
    finally:
        logging.getLogger("mkdocs").removeHandler(complaints)
