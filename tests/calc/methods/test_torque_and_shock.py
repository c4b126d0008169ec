"""Torque from power, and each maker's shock factors."""

import math

import pytest

from calc import find_calculator
from calc.methods import shock_factor
from calc.methods.machines import COUPLINGS, DRIVEN_MACHINES, DRIVERS

torque = find_calculator("torque")


def test_torque_times_angular_speed_is_the_power():
    assert torque(power=55, speed=1480)["torque"] * 1480 * math.pi / 30 == pytest.approx(55_000, rel=1e-4)


def test_gkn_example_of_6_kw_at_350_rpm():
    assert round(torque(power=6, speed=350)["torque"]) == 164


@pytest.mark.parametrize(("power", "constant"), [("1 PS", 7025), ("1 hp", 7121)])
def test_gkn_constant_for_horsepower_is_that_of_the_metric_one(power, constant):
    assert torque(power=power, speed=1)["torque"] == pytest.approx(constant, abs=1)


@pytest.mark.parametrize(
    ("method", "driver", "driven", "coupling", "printed"),
    [
        ("klein", "electric", "fan", "rigid", 1),
        ("klein", "converter", None, "rigid", 1),
        ("klein", "diesel-1-3", None, "rigid", 2.5),
        ("klein", "petrol-4-plus", None, "flexible", 1.25),
        ("klein", "electric", "compressor-4-plus", "flexible", 1.15),
        ("klein", "diesel-4-plus", "compressor-1-3", "rigid", 2),
        ("elbe", "turbine", None, "flexible", 1),
        ("elbe", "electric", None, "rigid", 1.5),
        ("elbe", "petrol-1-3", None, "rigid", 2),
        ("gkn", "electric", "piston-pump", "rigid", 1.3),
        ("gkn", "diesel-1-3", "hammer", "flexible", 1.9),
        ("gkn", "petrol-4-plus", "conveyor", "rigid", 1.2),
        ("kempf", "diesel-1-3", "piston-pump", "rigid", 2 + 1.5),
        ("kempf", "turbine", "generator", "rigid", 1 + 2),
        ("kempf", "petrol-4-plus", "rolling-mill", "rigid", 1.5 + 4),
    ],
)
def test_factors_are_those_of_each_makers_table(method, driver, driven, coupling, printed):
    assert shock_factor(method, driver, driven, coupling).value == printed


@pytest.mark.parametrize(
    ("method", "driver", "driven", "named"),
    [
        ("klein", "turbine", "fan", "Turbine"),
        ("elbe", "converter", "fan", "converter"),
        ("gkn", "electric", "rolling-mill", "Rolling mill"),
        ("gkn", "electric", None, "driven machine"),
        ("kempf", "electric", "fan", "Fan"),
        ("none", "electric", "fan", "no sizing method"),
    ],
)
def test_a_machine_that_a_table_lacks_gets_a_reason_and_no_factor(method, driver, driven, named):
    shock = shock_factor(method, driver, driven)
    assert shock.value is None and named in shock.reason


def test_the_top_of_a_range_is_declared():
    assert "range from 2" in shock_factor("kempf", "electric", "compressor-1-3").reason


@pytest.mark.parametrize("method", ["klein", "elbe", "gkn", "kempf"])
def test_a_flexible_coupling_never_raises_a_factor(method):
    for driver in DRIVERS:
        for driven in DRIVEN_MACHINES:
            rigid, flexible = (shock_factor(method, driver, driven, c).value for c in COUPLINGS)
            assert rigid is flexible is None or 1 <= flexible <= rigid


def test_the_calculator_shows_the_makers_side_by_side():
    answer = find_calculator("shock-factor")(driver="turbine", driven="generator")
    assert [answer[maker] for maker in ("klein", "elbe", "gkn", "kempf")] == [None, 1.5, None, 3]
