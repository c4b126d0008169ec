"""The verdicts, at and around each source's limits."""

import pytest

from calc import calculate


def check(name, **fields):
    return next(check for check in calculate("layout", **fields).checks if check.name == name)


@pytest.mark.parametrize(("angle", "status"), [(3, "pass"), (3.001, "fail")])
def test_klein_6_4_and_elbe_3_3_allow_three_degrees(angle, status):
    found = check("Equivalent angle", slopes=[1, 1 + angle], speed=100)
    assert found.status == status
    assert "Klein" in found.rule and "Elbe" in found.rule


@pytest.mark.parametrize(
    ("name", "slopes", "status"),
    [
        ("Least joint angle", "3.2;3.7;3.2", "pass"),
        ("Least joint angle", "3.2;3.6;3", "fail"),
        ("Difference between a shaft's ends", "0.1;3.3;1.1", "pass"),
        ("Difference between a shaft's ends", "0.1;3.3;1.2", "fail"),
    ],
)
def test_spicers_workshop_rules(name, slopes, status):
    assert check(name, slopes=slopes, speed=100).status == status


@pytest.mark.parametrize(
    ("speed", "angle", "status", "limit"),
    [
        (3000, 5.8, "pass", 5.8),
        (3000, 5.9, "fail", 5.8),
        (3001, 5.1, "fail", 5.0),
        (500, 11.5, "pass", 11.5),
        (1499, 11.6, "not-rated", None),
        (1500, 11.6, "fail", 11.5),
        (5000, 3.2, "pass", 3.2),
        (5001, 1, "not-rated", None),
        (9000, 3.3, "fail", 3.2),
    ],
)
def test_spicers_speed_table_is_neither_smoothed_nor_extended(speed, angle, status, limit):
    found = check("Joint angle at this speed", slopes=[0, angle, 0], speed=speed)
    assert (found.status, found.limit) == (status, limit)


def test_the_pss_example_against_the_pss_limits():
    answer = calculate("layout", slopes="0;5;9;12;14", phases="90;0;0", speed=2500)
    found = [(c.limit, c.status) for c in answer.checks if c.rule.startswith("PSS")]
    assert found == [(300, "fail"), (1000, "fail"), (1000, "pass")]


def test_each_rule_is_judged_in_its_own_worst_state():
    given = {"slopes": "0;-5;-1", "slopes_2": "0;-0.2;0", "state_names": "Empty;Laden", "speed": 1000}
    assert check("Equivalent angle", **given).remark == "Worst: Empty."
    least = check("Least joint angle", **given)
    assert (least.status, least.remark) == ("fail", "Worst: joint 1, Laden.")


@pytest.mark.parametrize(("speed", "status"), [(2700, "pass"), (2720, "fail")])
def test_the_critical_speed_takes_kleins_margin(speed, status):
    # Elbe 6.10's tube, 70×3 over 1600 mm, whirls at 4520 rpm by Klein 8.4; 0.6 of that is 2712 rpm.
    given = {"slopes": "0;2;0", "lengths": 1600, "tubes": "70x3", "speed": speed}
    assert check("Critical speed of shaft 1", **given).status == status
