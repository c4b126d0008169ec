"""`driveline parts`."""

import json
from collections.abc import Sequence
from pathlib import Path

import click

from calc.catalog import Part
from calc.catalog.vocabulary import TORQUE_RATINGS
from site_build.commands._catalog import FOLDER, BadInput, read_catalog


@click.command("parts")
@click.argument("code", nargs=-1)
@click.option("--catalog", "folders", multiple=True, metavar="DIR", type=FOLDER, help="Add this maker.")
@click.option("--builtin/--no-builtin", default=True, help="Include the built-in makers (default).")
@click.option("--json", "as_json", is_flag=True, help="Print a list with all the data of each part.")
def command(code: tuple[str, ...], folders: tuple[Path, ...], builtin: bool, as_json: bool) -> None:
    """List the parts, or show the data sheet of CODE, however it is spaced."""
    catalog = read_catalog(folders, builtin).catalog
    parts = catalog.find(" ".join(code)) if code else catalog.parts
    if code and not parts:
        raise BadInput(f"No part has the code {' '.join(code)}. Without a code, all parts are listed.")
    if as_json:
        click.echo("[\n" + ",\n".join(json.dumps(part.as_dict()) for part in parts) + "\n]")
    elif code:
        click.echo("\n\n".join(map(_data_sheet, parts)))
    else:
        click.echo(
            _aligned([(part.maker.name, part.designation, part.kind, _ratings(part)) for part in parts])
        )


def _ratings(part: Part) -> str:
    columns = (part.family.columns[field] for field in TORQUE_RATINGS if field in part.values)
    return ", ".join(
        f"{column.symbol} {column.show(part.values[column.name])}{'*' if part.mark(column.name) else ''}"
        for column in columns
    )


def _data_sheet(part: Part) -> str:
    columns = (part.family.columns[field] for field in part.values)
    rows = [(column.label, column.symbol, column.show(part.values[column.name])) for column in columns]
    source = f"Source: {part.maker.citation}. {part.source}."
    lines = [
        f"{part.name}: {part.family.title}",
        _aligned(rows),
        *part.notes_on(*part.family.columns),
        source,
    ]
    return "\n".join(lines)


def _aligned(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
