"""The cells of an XLSX file. Only the standard library is used, because this also runs in the browser."""

import datetime
import functools
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from calc.core.errors import InputError
from calc.inputs.tables.cells import (
    MOST_COLUMNS,
    SeveralSheetsError,
    Sheet,
    StoredDate,
    StoredNumber,
    Worksheet,
    file_fault,
    refuse_if_too_large,
    sheet_of,
)

# The number formats that a workbook uses without defining them, as far as they matter here.
_BUILT_IN_FORMATS = {9: "0%", 10: "0%", **dict.fromkeys((*range(14, 23), 45, 46, 47), "d")}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General')
_COLUMN_LETTERS = re.compile(r"[A-Z]{1,3}")
_DAY_ZERO = datetime.date(1899, 12, 30)
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ElementTree.ParseError,
    LookupError,
    ValueError,
    RuntimeError,
    EOFError,
    OverflowError,
    OSError,
)


def read_xlsx(name: str, data: bytes, worksheet: Worksheet = None) -> Sheet:
    """The visible sheet that `worksheet` picks, or else the only one that holds anything."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            refuse_if_too_large(
                name, sum(item.file_size for item in archive.infolist()), "The file unpacks to"
            )
            workbook = _Workbook(name, archive)
            sheets = dict(workbook.sheets())
            if isinstance(worksheet, str) and worksheet not in sheets:
                raise file_fault(name, f"There is no sheet “{worksheet}”. There are: {', '.join(sheets)}.")
            titles = [worksheet] if isinstance(worksheet, str) else list(sheets)
            read = {title: sheet_of(name, workbook.lines(sheets[title])) for title in titles}
    except InputError:
        raise
    except _DAMAGE:
        raise file_fault(
            name, "This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV."
        ) from None
    filled = {title: sheet for title, sheet in read.items() if sheet.rows}
    if callable(worksheet):
        filled = {title: sheet for title, sheet in filled.items() if worksheet(sheet)} or filled
    if len(filled) > 1:
        fault = file_fault(
            name, f"The workbook has several sheets ({', '.join(filled)}). Keep or show only one."
        )
        raise SeveralSheetsError("", fault.cause)
    return next(iter(filled.values()), Sheet(name, []))


class _Workbook:
    def __init__(self, name: str, archive: zipfile.ZipFile) -> None:
        self._name = name
        self._archive = archive
        self._strings = [_text(item) for item in self._part("xl/sharedStrings.xml").iterfind("{*}si")]
        styles = self._part("xl/styles.xml")
        own = {
            int(f.attrib["numFmtId"]): f.get("formatCode", "")
            for f in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        formats = {**_BUILT_IN_FORMATS, **own}
        self._writers = [
            _number_writer(formats.get(int(style.get("numFmtId", 0)), ""))
            for style in styles.iterfind("{*}cellXfs/{*}xf")
        ]

    def _part(self, path: str) -> Element:
        if path not in self._archive.namelist():
            return Element("missing")
        return ElementTree.parse(self._open(path)).getroot()

    def _open(self, path: str) -> io.BytesIO:
        content = self._archive.read(path)
        if b"<!DOCTYPE" in content.replace(b"\0", b""):  # entities could unpack far beyond the size limit
            raise ValueError(path)
        return io.BytesIO(content)

    def sheets(self) -> Iterator[tuple[str, str]]:
        links = ElementTree.parse(self._open("xl/_rels/workbook.xml.rels")).getroot()
        targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
        for sheet in self._part("xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
            if sheet.get("state", "visible") == "visible":
                target = targets[{key.rpartition("}")[2]: value for key, value in sheet.items()}["id"]]
                yield sheet.get("name", ""), target[1:] if target.startswith("/") else f"xl/{target}"

    def lines(self, path: str) -> Iterator[tuple[int, list[str]]]:
        number = 0
        for _, element in ElementTree.iterparse(self._open(path)):
            if element.tag.endswith("}row"):
                number = int(element.get("r", number + 1))
                yield number, self._cells(element)
                element.clear()

    def _cells(self, row: Element) -> list[str]:
        cells: list[str] = []
        column = -1
        # Named in full, a tag is found several times faster than under the wildcard `{*}`.
        namespace = row.tag.removesuffix("row")
        for cell in row.findall(f"{namespace}c"):
            letters = _COLUMN_LETTERS.match(cell.get("r", ""))
            column = _column_index(letters[0]) if letters else column + 1
            if text := self._value(cell, namespace):
                if column >= MOST_COLUMNS:
                    raise file_fault(self._name, f"The sheet has more than {MOST_COLUMNS} columns.")
                cells += [""] * (column - len(cells)) + [text]
        return cells

    def _value(self, cell: Element, namespace: str) -> str:
        kind, stored = cell.get("t", "n"), cell.findtext(f"{namespace}v", "")
        if kind == "inlineStr":
            return _text(cell).strip()
        if not stored:
            # A formula that was never worked out must not pass for an empty cell.
            formula = cell.find("{*}f")
            return "" if formula is None or kind == "str" else f"={formula.text or ''}"
        if kind == "s":
            return self._strings[int(stored)].strip()
        if kind == "d":
            return StoredDate(stored[:10])
        if kind == "b":
            return "yes" if stored == "1" else "no"
        if kind != "n":
            return stored.strip()
        write = self._writers[int(cell.get("s", 0))] if self._writers else _plain_number
        return write(float(stored))


def _text(item: Element) -> str:
    paths = ("{*}t", "{*}r/{*}t", "{*}is/{*}t", "{*}is/{*}r/{*}t")
    return "".join(part.text or "" for path in paths for part in item.iterfind(path))


@functools.cache
def _column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _number_writer(number_format: str) -> Callable[[float], str]:
    """What writes a number as the sheet shows it, where the format changes its meaning."""
    code = _LITERALS.sub("", number_format)
    if re.search(r"[dmyhs]", code, re.I):
        return lambda value: StoredDate((_DAY_ZERO + datetime.timedelta(days=value)).isoformat())
    if "%" in code:
        return lambda value: StoredNumber(f"{100 * value:.15g} %")
    if re.fullmatch(r"00+", code):
        return lambda value: f"{int(value):0{len(code)}d}" if value.is_integer() else _plain_number(value)
    return _plain_number


def _plain_number(value: float) -> str:
    return StoredNumber(f"{value:.15g}")
