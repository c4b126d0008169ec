"""`driveline parts`."""

import json
from pathlib import Path

import click

from site_build.commands._catalog import BadInput, builtin_option, catalog_option, read_catalog
from site_build.terminal import data_sheet_text, parts_text


@click.command("parts")
@click.argument("code", nargs=-1)
@catalog_option
@builtin_option
@click.option("--json", "as_json", is_flag=True, help="Print a list with all the data of each part.")
def command(code: tuple[str, ...], catalogs: tuple[Path, ...], builtin: bool, as_json: bool) -> None:
    """List the parts, or show the data sheet of CODE, however it is spaced."""
    catalog = read_catalog(catalogs, builtin).catalog
    parts = catalog.find(" ".join(code)) if code else catalog.parts
    if code and not parts:
        raise BadInput(f"No part has the code {' '.join(code)}. Without a code, all parts are listed.")
    if as_json:
        click.echo("[\n" + ",\n".join(json.dumps(part.as_dict()) for part in parts) + "\n]")
    elif code:
        click.echo("\n\n".join(map(data_sheet_text, parts)))
    else:
        click.echo(parts_text(parts))
