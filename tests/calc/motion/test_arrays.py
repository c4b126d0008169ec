import numpy as np
import pytest

from calc import InputError
from calc.formula import Formula
from calc.formulas import (
    bearing_forces,
    double_joint,
    double_joint_torque,
    joint,
    several_joints,
    speed_angle,
)

TOPICS = (joint, several_joints, bearing_forces, speed_angle, double_joint, double_joint_torque)
FORMULAS = {
    f"{topic.__name__.rpartition('.')[2]}.{name}": value
    for topic in TOPICS
    for name, value in vars(topic).items()
    if isinstance(value, Formula)
}


@pytest.mark.parametrize("name", FORMULAS)
def test_an_array_gives_what_its_floats_give(name):
    formula, rng = FORMULAS[name], np.random.default_rng(4)
    columns = {}
    for parameter, variable in formula.variables.items():
        low = max(variable.limits.low, 0)
        columns[parameter] = low + rng.uniform(0.4, 0.6, 5) * min(variable.limits.high - low, 40)
    one_by_one = [formula(**{key: float(values[row]) for key, values in columns.items()}) for row in range(5)]
    assert formula(**columns) == pytest.approx(one_by_one)


def test_the_equivalent_angle_of_a_line_takes_arrays():
    assert several_joints.equivalent_angle([np.array([5, 3.0]), 4], [0, 90]) == pytest.approx([3, 7**0.5])


def test_one_impossible_element_is_named():
    with pytest.raises(InputError) as refusal:
        several_joints.compound_angle(np.array([3, 95.0]), 2)
    assert refusal.value.field == "vertical"
