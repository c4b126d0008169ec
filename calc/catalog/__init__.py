"""The makers' parts and look-up tables, as calculators, pages and scripts read them.

`current()` gives the catalogue in force: the built-in one, unless `use()` has swapped it.

>>> catalog = current()
>>> shaft = catalog.part("klein/052-490-25deg")
>>> shaft.name, shaft.kind, shaft.family.title
('Klein 052 490 (25°)', 'cardan-shaft', 'Propeller shaft with slip')
>>> shaft.number("joint_rating"), shaft.text("spline"), shaft.flag("telescopic")
(2800.0, '62x2', True)
>>> shaft.number("static_torque") is None  # Klein gives none, so that check is not rated
True
>>> [part.id for part in catalog.find("052490")]
['klein/052-490-25deg', 'klein/052-490-44deg']
>>> catalog.table("klein/shock-factors").row("diesel-1-3").number("flexible")
2.0

Numbers are in the trade's units, with corrections applied. A value that is corrected or in doubt has a
`Mark`; an answer that uses a part's values must pass on `part.notes_on(...)` for them.

`calc.catalog.vocabulary` lists the known columns, and `calc.catalog.files` reads catalogue folders.
The browser needs neither: it is handed `to_json()` text through `set_default()`.
"""

from calc.catalog.active import builtin_folders, current, load, set_default, use
from calc.catalog.bundle import from_json, to_json
from calc.catalog.collection import Catalog
from calc.catalog.model import (
    CV_KINDS,
    KINDS,
    SHAFT_KINDS,
    Body,
    Family,
    Limit,
    LookupTable,
    Maker,
    Part,
)
from calc.catalog.values import MARK_STATUSES, Column, Mark, Row, Value

__all__ = [
    "CV_KINDS",
    "KINDS",
    "MARK_STATUSES",
    "SHAFT_KINDS",
    "Body",
    "Catalog",
    "Column",
    "Family",
    "Limit",
    "LookupTable",
    "Maker",
    "Mark",
    "Part",
    "Row",
    "Value",
    "builtin_folders",
    "current",
    "from_json",
    "load",
    "set_default",
    "to_json",
    "use",
]
