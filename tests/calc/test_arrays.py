"""Every formula takes NumPy arrays as well as floats."""

import importlib
import pkgutil

import numpy as np
import pytest

from calc import InputError, formulas
from calc.core.formula import Formula
from calc.formulas import life, several_joints

FORMULAS = {
    f"{topic.name}.{name}": value
    for topic in pkgutil.iter_modules(formulas.__path__)
    for name, value in vars(importlib.import_module(f"calc.formulas.{topic.name}")).items()
    if isinstance(value, Formula)
}


@pytest.mark.parametrize("name", FORMULAS)
def test_an_array_gives_what_its_floats_give(name):
    formula, rng = FORMULAS[name], np.random.default_rng(4)
    columns = {}
    for parameter, variable in formula.variables.items():
        low = max(variable.limits.low, 0)
        span = 1 if parameter.startswith("turn_") else min(variable.limits.high - low, 40)  # unit vectors
        columns[parameter] = low + rng.uniform(0.4, 0.6, 5) * span
    one_by_one = [formula(**{key: float(values[row]) for key, values in columns.items()}) for row in range(5)]
    assert formula(**columns) == pytest.approx(one_by_one)


def test_each_element_takes_its_own_side_of_a_least_value():
    lives = life.bearing_life(1460, 1000, 1450, np.array([0, 3, 7.0]))
    assert lives[0] == lives[1] and round(lives[2]) == 2667  # Klein 8.1


def test_the_equivalent_angle_of_a_line_takes_arrays():
    assert several_joints.equivalent_angle([np.array([5, 3.0]), 4], [0, 90]) == pytest.approx([3, 7**0.5])


def test_one_impossible_element_is_named():
    with pytest.raises(InputError) as refusal:
        several_joints.compound_angle(np.array([3, 95.0]), 2)
    assert refusal.value.field == "vertical"
