"""The data behind the finder and the search by code, as classic scripts, which load from file:// too.

docs/assets/js/finder/types.d.ts describes both. Every text and unit factor is worked out here.
"""

import json
from typing import Any

from calc.catalog import KINDS, SHAFT_KINDS, Catalog, Column, Part
from calc.catalog.collection import code_keys
from calc.core.text import Phrase
from calc.parts import page_path
from calc.parts.flanges import flange_name, flanges_of
from site_build.pages.parts.common import ratings_of

CODES_PATH = "parts/codes.js"


def as_script(data: object) -> bytes:
    text = json.dumps(data, separators=(",", ":"))
    # Browsers read JSON from a string faster than the same data as source code.
    return f"document.currentScript.data=JSON.parse({json.dumps(text)});".encode()


def code_index(catalog: Catalog) -> list[dict[str, Any]]:
    return [
        {
            "path": page_path(part),
            "name": part.name,
            "title": part.family.title,
            "keys": sorted(code_keys(part)),
            "lengthDigits": part.maker.order_length_digits,
            "isShaft": part.kind in SHAFT_KINDS,
        }
        for part in catalog.parts
    ]


def _wordings(text: Phrase) -> str | list[str]:
    return str(text) if text == text.us else [text, text.us]


def _column(column: Column) -> dict[str, Any]:
    described = {"name": column.name, "label": column.label, "group": column.group}
    if column.quantity is None:
        return described
    us = column.quantity.shown_unit("us")
    return described | {"units": [column.quantity.unit, us.name], "usSize": us.size, "usZero": us.zero}


def _angles_by_flange(part: Part) -> dict[str, float | None]:
    """The flanges with which the part can be had, and the greatest angle that each leaves it."""
    own = part.number("angle_max")
    found: dict[str, float | None] = {}
    for flange in flanges_of(part):
        if name := flange_name(flange):
            angle = own and min(own, flange.number("angle_max") or own)
            found[name] = angle and max(angle, found.get(name) or 0)
    return found


def finder_data(catalog: Catalog) -> dict[str, Any]:
    # Two catalogues may give one name to different things, so a family names its columns by their place.
    places: dict[str, int] = {}
    families = {
        family.id: {
            name: places.setdefault(json.dumps(_column(column)), len(places))
            for name, column in family.columns.items()
        }
        for family in catalog.families.values()
    }
    parts = [_entry(part) for part in catalog.parts]
    return {"columns": list(map(json.loads, places)), "families": families, "parts": parts}


def _entry(part: Part) -> dict[str, Any]:
    columns, family, flanges = part.family.columns, part.family, _angles_by_flange(part)
    words = (part.name, family.name, family.title, KINDS[part.kind], part.text("description"), *flanges)
    return {
        "record": part.as_dict(),
        "name": part.name,
        "path": page_path(part),
        "words": " ".join(filter(None, words)).lower(),
        "rating": next((column.name for column in ratings_of(part)), ""),
        "flanges": flanges,
        "texts": {name: _wordings(columns[name].show(value)) for name, value in part.values.items()},
        "marks": {mark.field: _wordings(mark.describe(columns[mark.field])) for mark in part.marks},
    }
