"""A site may be built without the built-in parts."""

import pytest

from calc import find_calculator
from calc.catalog import Catalog, current, use


@pytest.mark.parametrize(
    ("name", "result"),
    [
        ("joint-size", "size"),
        ("peak-torque", "size"),
        ("kempf-series", "series"),
        ("cv-type", "types"),
        ("precision-joint", "joint"),
    ],
)
def test_without_the_makers_parts_none_is_named(name, result):
    calculator = find_calculator(name)
    with use(Catalog([]).with_tables_of(current())):
        assert calculator.run(calculator.example)[result] is None
