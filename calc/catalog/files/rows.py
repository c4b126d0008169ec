"""The step from a file to rows of text cells."""

import csv
import io
from pathlib import Path

from calc.errors import InputError


def read_text(path: Path) -> str:
    """The text of a file."""
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise InputError("", f"The file cannot be read: {error}.") from None


def read_rows(path: Path) -> list[tuple[int, list[str]]]:
    """Each row that is not empty, with its number as a spreadsheet shows it. The header comes first."""
    rows = enumerate(csv.reader(io.StringIO(read_text(path))), start=1)
    return [(number, cells) for number, cells in rows if any(cells)]
