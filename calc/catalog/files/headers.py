"""Decides which column a header means, and in which unit."""

import re
from collections.abc import Mapping

from calc.catalog.collection import code_key
from calc.catalog.files.description import Entry, plain_text, slug
from calc.catalog.values import Column, Form
from calc.catalog.vocabulary import COLUMNS, known_column
from calc.parsing import find_unit
from calc.units import LENGTH, QUANTITIES, System, Unit

CODE = Column("code", "Code")
VARIANT = Column("variant", "Variant")
TUBE = Column("tube", "Tube", quantity=LENGTH)  # diameter × wall in one cell
_READ_ONLY_HERE = {column.name: column for column in (CODE, VARIANT, TUBE)}
_OTHER_NAMES = {
    "code": "part number|part no|part code|article number|order code|item number|sku",
    "mass": "weight",
    "mass_per_metre": "mass per meter|weight per metre|weight per meter",
    "angle_max": "max angle|maximum angle",
    "speed_max": "max speed|maximum speed",
    "torque_max": "max torque|maximum torque",
    "length_min": "min length|minimum length",
    "length_max": "max length|maximum length",
}
_BY_SPELLING = {
    **{code_key(other): name for name, others in _OTHER_NAMES.items() for other in others.split("|")},
    **{code_key(word): c.name for c in (COLUMNS | _READ_ONLY_HERE).values() for word in (c.label, c.name)},
}
_WITH_UNIT = re.compile(r"(.+?) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")


def split_unit(header: str) -> tuple[str, str]:
    """The name and the unit in `mass [kg]` or `Mass (kg)`."""
    header = plain_text(header)
    match = _WITH_UNIT.fullmatch(header)
    return (match[1], (match[2] or match[3] or "").strip()) if match else (header, "")


def column_name(words: str) -> str:
    """The known column that `words` names in any spelling, or else a name made of them."""
    return _BY_SPELLING.get(code_key(words)) or slug(words).replace("-", "_")


def column_of(header: str, entry: Entry, system: System) -> tuple[Column, Unit | None]:
    """The column under `header` in the family or table that `entry` describes, and its unit."""
    words, unit_text = split_unit(header)
    renamed: Mapping[str, str] = {code_key(old): new for old, new in entry.get("headers", {}).items()}
    if new := renamed.get(code_key(header)) or renamed.get(code_key(words)):
        words, stated_unit = split_unit(new)
        unit_text = stated_unit or unit_text
    name = column_name(words)
    declared = entry.get("columns", {}).get(name, {})
    column = _READ_ONLY_HERE.get(name) or known_column(name) or _own_column(name, words, unit_text, declared)
    column = column._replace(
        label=declared.get("label", column.label),
        meaning=declared.get("meaning", column.meaning),
        symbol=entry.get("symbols", {}).get(name, declared.get("symbol", column.symbol)),
    )
    if not column.quantity:
        return column, None
    if unit_text in ("", "-"):
        return column, column.quantity.shown_unit(system)
    return column, find_unit(unit_text, column.quantity)


def _own_column(name: str, words: str, unit_text: str, declared: Entry) -> Column:
    """A column outside the vocabulary: plain text, unless the description says what it holds."""
    quantity = QUANTITIES.get(declared.get("quantity", ""))
    label = words.replace("_", " ").capitalize() if words == name else words
    form: Form = "list" if declared.get("list") else "flag" if declared.get("flag") else "single"
    return Column(
        name, label if quantity or not unit_text else f"{label} [{unit_text}]", "", quantity, form=form
    )
