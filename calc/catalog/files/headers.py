"""Decides which column a header means, and in which unit."""

import re
from typing import Any

from calc.catalog.files.description import Entry, plain_text, slug
from calc.catalog.values import Column, Form
from calc.catalog.vocabulary import COLUMNS, known_column
from calc.parsing import find_unit
from calc.tables.notation import header_key, header_readings
from calc.units import LENGTH, QUANTITIES, System, Unit

CODE = Column("code", "Code")
VARIANT = Column("variant", "Variant")
TUBE = Column("tube", "Tube", quantity=LENGTH)  # diameter × wall in one cell
_READ_ONLY_HERE = {column.name: column for column in (CODE, VARIANT, TUBE)}
_OTHER_NAMES = {
    "code": "part number|part no|part code|article number|article no|art no|order code|item number|sku",
    "mass": "weight",
    "mass_per_metre": "mass per meter|weight per metre|weight per meter",
    "angle_max": "max angle|maximum angle",
    "speed_max": "max speed|maximum speed",
    "torque_max": "max torque|maximum torque",
    "length_min": "min length|minimum length",
    "length_max": "max length|maximum length",
}
_BY_SPELLING = {
    **{header_key(other): name for name, others in _OTHER_NAMES.items() for other in others.split("|")},
    **{header_key(word): c.name for c in (COLUMNS | _READ_ONLY_HERE).values() for word in (c.label, c.name)},
}
_TORQUE_AT = re.compile(r"torqueat(\d+)rpm", re.A)


def column_name(words: str) -> str:
    """The known column that `words` names in any spelling, or else a name made of them."""
    key = header_key(words)
    if match := _TORQUE_AT.fullmatch(key):
        return f"torque_at_{match[1]}rpm"
    return _BY_SPELLING.get(key) or slug(words).replace("-", "_") or "unnamed"


def name_and_unit(header: str, entry: Entry) -> tuple[str, str]:
    """The words that name the column and its unit's spelling, after the renaming in `entry`."""
    renamed = {header_key(old): new for old, new in entry.get("headers", {}).items()}
    header = plain_text(header)
    readings = header_readings(header)
    for words, unit in [*readings, (header, "")]:
        if header_key(words) in renamed:
            new_words, new_unit = name_and_unit(renamed[header_key(words)], {})
            if _stated(header, unit) or _fits(_known(new_words), unit):
                return new_words, new_unit or unit
    if _known(header) and not _fits(_known(readings[0][0]), readings[0][1]):  # such as “Length (min)”
        return header, ""
    return next((reading for reading in readings if _fits(_known(reading[0]), reading[1])), readings[0])


def column_of(header: str, entry: Entry, system: System) -> tuple[Column, Unit | None]:
    """The column under `header` in the family or table that `entry` describes, and its unit."""
    words, unit_text = name_and_unit(header, entry)
    name = column_name(words)
    declared = _setting(entry, "columns", name) or {}
    column = _known(words) or _own_column(name, words, unit_text, declared)
    column = column._replace(
        label=declared.get("label", column.label),
        meaning=declared.get("meaning", column.meaning),
        symbol=_setting(entry, "symbols", name) or declared.get("symbol", column.symbol),
    )
    if not column.quantity:
        return column, None
    if unit_text in ("", "-", "–"):
        return column, column.quantity.shown_unit(system)
    return column, find_unit(unit_text, column.quantity)


def _known(words: str) -> Column | None:
    name = column_name(words)
    return _READ_ONLY_HERE.get(name) or known_column(name)


def _stated(header: str, unit: str) -> bool:
    """Whether `unit` is surely no part of the name: it is absent, or stands in brackets."""
    return not unit or header.endswith(("]", ")"))


def _fits(column: Column | None, unit: str) -> bool:
    """Whether `unit` is one of the column's: “Length in mm” has a unit, and “Length in stock” has none."""
    return bool(unit and column and column.quantity and column.quantity.find_unit(unit))


def _setting(entry: Entry, section: str, name: str) -> Any:
    settings = entry.get(section, {})
    return settings.get(name) or next((v for key, v in settings.items() if column_name(key) == name), None)


def _own_column(name: str, words: str, unit_text: str, declared: Entry) -> Column:
    """A column outside the vocabulary: plain text, unless the description says what it holds."""
    quantity = QUANTITIES.get(declared.get("quantity", ""))
    label = words.replace("_", " ").capitalize() if words == name else words
    form: Form = "list" if declared.get("list") else "flag" if declared.get("flag") else "single"
    return Column(
        name, label if quantity or not unit_text else f"{label} [{unit_text}]", "", quantity, form=form
    )
