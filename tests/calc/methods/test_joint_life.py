"""Joint size and life by Klein 8.1."""

import random

import pytest

from calc import find_calculator
from calc.formulas.life import bearing_life, rating_required

joint_size, joint_life = find_calculator("joint-size"), find_calculator("joint-life")
KLEIN_EXAMPLE = {"torque": 1000, "speed": 1450, "angle": 7}


def duties(count=200):
    rng = random.Random(81)
    return [(rng.uniform(10, 9000), rng.uniform(10, 5000), rng.uniform(0, 40)) for _ in range(count)]


def test_klein_example_needs_1339_nm_and_size_195():
    answer = joint_size(**KLEIN_EXAMPLE, life=2000)
    assert round(answer["rating_required"]) == 1339
    assert (answer["size"], round(answer["size_life"]), answer.status) == ("195", 2667, "pass")


def test_klein_example_lasts_2667_hours():
    answer = joint_life(rating=1460, **KLEIN_EXAMPLE)
    assert (round(answer["life"]), answer.status) == (2667, "pass")


def test_size_and_life_are_inverse():
    for duty in duties():
        assert bearing_life(rating_required(*duty, 5000, 1.5), *duty, 1.5) == pytest.approx(5000)


def test_life_falls_as_any_load_rises():
    for torque, speed, angle in duties():
        life = bearing_life(3000, torque, speed, angle)
        assert bearing_life(3000, torque * 1.01, speed, angle) < life
        assert bearing_life(3000, torque, speed * 1.01, angle) < life
        assert bearing_life(3000, torque, speed, angle + 3.01) < life
        assert bearing_life(3000, torque, speed, angle, 1.01) < life


def test_angles_below_3_degrees_count_as_3_and_the_reader_is_told():
    straight, bent = (joint_life(rating=1460, torque=1000, speed=1450, angle=angle) for angle in (0, 3))
    assert straight["life"] == bent["life"]
    assert "3°" in straight.notes[0].text and not bent.notes


def test_in_a_slow_drive_the_load_sets_the_size():
    answer = joint_size(torque=2000, speed=10, angle=5, life=500)
    assert answer["rating_required"] < 1100
    assert answer["size"] == "375"  # 253 is rated at 1675 Nm, 375 at 2260 Nm.


def test_a_size_that_cannot_bend_far_enough_is_passed_over():
    light = {"torque": 100, "speed": 200, "life": 1000}
    assert [joint_size(**light, angle=angle)["size"] for angle in (15, 16, 40)] == ["200", "195", "490 (44°)"]


def test_where_no_size_passes_the_failing_check_is_shown():
    answer = joint_size(torque=1500, speed=3000, angle=12, life=2000)
    assert answer["size"] == "none"
    assert any(check.status == "fail" and "speed × angle" in check.name for check in answer.checks)


def test_an_inferred_limit_of_the_size_is_passed_on():
    assert any(note.kind == "doubt" for note in joint_size(**KLEIN_EXAMPLE, life=2000).notes)
