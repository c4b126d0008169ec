"""What holds for all the sizing formulas and calculators."""

import numpy as np
import pytest

from calc import find_calculator
from calc.catalog import Catalog, current, use
from calc.formula import Formula
from calc.formulas import cv, length, life, small_joints, torque, vehicle

FORMULAS = {
    f"{module.__name__}.{name}": value
    for module in (cv, length, life, small_joints, torque, vehicle)
    for name, value in vars(module).items()
    if isinstance(value, Formula)
}


@pytest.mark.parametrize("name", FORMULAS)
def test_arrays_give_what_floats_give(name):
    formula, rng = FORMULAS[name], np.random.default_rng(4)
    limits = [formula.variables[parameter].limits for parameter in formula.parameters]
    arrays = [rng.uniform(max(low, 0.5), min(high, max(low, 0) + 40), 25) for low, high, *_ in limits]
    one_by_one = [formula(*map(float, values)) for values in zip(*arrays, strict=True)]
    assert formula(*arrays) == pytest.approx(one_by_one)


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
    with use(Catalog([], current().tables.values())):
        assert calculator.run(calculator.example)[result] is None
