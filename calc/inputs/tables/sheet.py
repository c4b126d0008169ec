"""From a file, its bytes or pasted text to rows of text cells."""

import codecs
import csv
import io
import os
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from calc.inputs.tables.cells import (
    COMMENT,
    LARGEST_FILE,
    Sheet,
    Worksheet,
    file_fault,
    refuse_if_too_large,
    sheet_of,
)

# In order of preference: a decimal comma must not pass for a delimiter.
_DELIMITERS = "\t;,"
_SAMPLE_CHARACTERS = 20_000
_SAMPLE_ROWS = 50
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\n')
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def load_bytes(path: "str | os.PathLike[str]", name: str) -> bytes:
    """A file's content, or an `InputError` if it is too large or cannot be read."""
    try:
        with open(path, "rb") as file:  # noqa: PTH123 (pathlib is slow to import in the browser)
            refuse_if_too_large(name, os.fstat(file.fileno()).st_size)
            return file.read(LARGEST_FILE + 1)
    except (OSError, ValueError) as error:
        raise file_fault(name, f"The file cannot be read: {getattr(error, 'strerror', error)}.") from None


def read_bytes(name: str, data: bytes, worksheet: Worksheet = None) -> Sheet:
    """Read the content of a CSV, TSV or XLSX file, whatever its ending."""
    refuse_if_too_large(name, len(data))
    if data.startswith(_ZIP):
        from calc.inputs.tables.xlsx import read_xlsx

        return read_xlsx(name, data, worksheet)
    if data.startswith(_OLD_EXCEL):
        raise file_fault(name, "This is an old or password-protected Excel file. Save it as XLSX or CSV.")
    return read_text(name, decode(name, data))


def decode(name: str, data: bytes, only_unicode: bool = False) -> str:
    """Text in UTF-8, UTF-16 or UTF-32, with or without a mark, or else, if allowed, in Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in (start := data[:1000]):
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    for encoding in encodings or (["utf-8"] if only_unicode else ["utf-8", "cp1252"]):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    known = "UTF-8 or UTF-16" if only_unicode else "UTF-8, UTF-16 or Windows-1252"
    raise file_fault(name, f"This is not text in {known}. Save it as UTF-8.")


def read_text(name: str, text: str) -> Sheet:
    """Read text split by tabs, semicolons or commas."""
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    declared = _DECLARED_DELIMITER.match(text)
    text = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared and declared[1] not in '"\n ' else _likeliest_delimiter(text)
    return sheet_of(name, _numbered_lines(name, text, delimiter))


def _numbered_lines(name: str, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    number = 0
    try:
        for number, cells in enumerate(_split(text, delimiter), 1):
            yield number, list(map(str.strip, cells))
    except csv.Error as error:
        raise file_fault(name, f"Row {number + 1} cannot be read: {error}. Look for a stray quote.") from None


def _split(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _likeliest_delimiter(text: str) -> str:
    """The delimiter that splits the most rows, and the most of them into equally many cells."""

    def score(delimiter: str) -> int:
        rows = (r for r in _split(text[:_SAMPLE_CHARACTERS], delimiter) if r and not r[0].startswith(COMMENT))
        widths = Counter(len(row) for row in islice(rows, _SAMPLE_ROWS) if len(row) > 1)
        return widths.total() + max(widths.values(), default=0)

    return max(_DELIMITERS, key=score)
