"""Permitted unbalance."""

import math

import pytest

from calc import InputError, calculate

KLEIN_8_5 = {"mass": 44, "speed": 3500, "diameter": 90}


def test_klein_8_5():
    answer = calculate("balance", **KLEIN_8_5)
    assert round(answer["mass_per_side"], 1) == 13.9
    assert answer["recheck_mass_per_side"] / answer["mass_per_side"] == pytest.approx(135 / 65, rel=1e-3)


@pytest.mark.parametrize("grade", [2.5, "2,5", "G2.5", "g 2.5", "Q2.5"])
def test_iso_21940_11(grade):
    answer = calculate("balance", mass=10, speed=3000, grade=grade)
    assert round(answer["unbalance"], 2) == 79.58
    assert answer["mass_per_side"] is None


@pytest.mark.parametrize("grade", [6.3, 16, 40])
def test_the_centre_of_mass_circles_at_the_grade(grade):
    answer = calculate("balance", **KLEIN_8_5, grade=grade)
    omega = 2 * math.pi * 3500 / 60
    assert answer["eccentricity"] * omega == pytest.approx(grade)
    assert answer["force"] == pytest.approx(44 * answer["eccentricity"] / 1000 * omega**2)
    assert 2 * answer["mass_per_side"] * 45 == pytest.approx(0.65 * answer["unbalance"], rel=1e-3)


def test_a_reading_that_fails_as_balanced_can_pass_a_recheck():
    assert calculate("balance", **KLEIN_8_5, measured=20).status == "fail"
    assert calculate("balance", **KLEIN_8_5, measured=20, reclamped=True).status == "pass"
    assert calculate("balance", **KLEIN_8_5, measured=30, reclamped=True).status == "fail"
    with pytest.raises(InputError, match="diameter"):
        calculate("balance", mass=44, speed=3500, measured=20)
