"""`driveline build`."""

from pathlib import Path
from typing import Any

import click

from site_build import progress
from site_build.commands._site import show_log, site_options
from site_build.options import SiteOptions


@click.command("build")
@click.option(
    "--out",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where to write the site.  [default: site, or site-offline]",
)
@click.option("--offline", is_flag=True, help="Write a folder that opens by double-click, with no server.")
@site_options
def command(out: Path | None, **choices: Any) -> None:
    """Build the site: handbook, parts and calculators."""
    from site_build.mkdocs_runner import build_site  # MkDocs would slow down `driveline --help`.

    options = SiteOptions(**choices)
    out = out or Path("site-offline" if options.offline else "site")
    show_log(progress.log.name)
    build_site(out, options)
    if options.offline:
        click.echo(f"Built the offline copy. Open {out / 'index.html'} in a browser.")
    else:
        click.echo(f"Built the site in {out}. Copy that folder to any static host.")
