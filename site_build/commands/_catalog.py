"""What the commands that read catalogues have in common."""

from collections.abc import Sequence
from pathlib import Path

import click

from calc.errors import InputError
from site_build.checks import CheckedCatalog, load_checked

FOLDER = click.Path(exists=True, path_type=Path)


class BadInput(click.ClickException):
    """Ends the command with the status for bad input."""

    exit_code = 2


def read_catalog(folders: Sequence[Path], builtin: bool) -> CheckedCatalog:
    """The checked catalogue; or the command ends with every fault in its files."""
    try:
        return load_checked(folders, builtin)
    except InputError as error:
        raise BadInput(f"The catalogue cannot be read.\n{error}") from None
