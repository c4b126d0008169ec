"""What the commands that read catalogues have in common."""

from collections.abc import Sequence
from pathlib import Path

import click

from calc.core.errors import InputError
from site_build.checks import CheckedCatalog, load_checked

catalog_option = click.option(
    "--catalog",
    "catalogs",
    multiple=True,
    metavar="DIR",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Add the maker in this folder. May be repeated.",
)
builtin_option = click.option(
    "--builtin/--no-builtin", default=True, help="Include the built-in makers (default)."
)


class BadInput(click.ClickException):
    """Ends the command with the status for bad input."""

    exit_code = 2


def read_catalog(folders: Sequence[Path], builtin: bool) -> CheckedCatalog:
    """The checked catalogue; or the command ends with every fault in its files."""
    try:
        return load_checked(folders, builtin)
    except InputError as error:
        raise BadInput(f"The catalogue cannot be read.\n{error}") from None
