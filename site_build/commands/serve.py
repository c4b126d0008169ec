"""`driveline serve`."""

import errno
from typing import Any

import click

from site_build.commands._site import show_log, site_options
from site_build.errors import BuildError
from site_build.options import SiteOptions


@click.command("serve")
@click.option("--port", type=click.IntRange(1, 65535), default=8000, show_default=True)
@site_options
def command(port: int, **choices: Any) -> None:
    """Serve the site on this machine, and rebuild it when a catalogue or page changes."""
    from site_build.mkdocs_runner import serve_site  # MkDocs would slow down `driveline --help`.

    show_log("mkdocs")
    try:
        serve_site(port, SiteOptions(**choices))
    except OSError as error:
        if error.errno not in (errno.EADDRINUSE, errno.EACCES) or error.filename:
            raise
        raise BuildError(f"Port {port} is not free: {error.strerror}. Choose another with --port.") from None
