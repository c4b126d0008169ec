"""CV joints and shafts by GKN's method."""

import pytest

from calc import InputError, find_calculator
from calc.formulas.cv import angle_factor, life_factor

cv_life, cv_type = find_calculator("cv-life"), find_calculator("cv-type")
PUMP = {"speed": 350, "fixed_angle": 12, "plunging_angle": 10, "life": 3000, "driven": "piston-pump"}


def statuses(answer):
    return {check.name: check.status for check in answer.checks}


def test_the_reconstructed_factors_give_those_of_gkn_example():
    assert [round(f, 2) for f in (angle_factor(10), angle_factor(12), life_factor(3000))] == [
        1.25,
        1.32,
        1.44,
    ]
    assert angle_factor(0) == life_factor(1000) == 1


def test_gkn_example_from_its_power():
    answer = cv_life(**PUMP, power=6)
    assert (round(answer["torque"]), answer["shock_factor"]) == (164, 1.3)
    # GKN multiplies four rounded figures.
    found = answer["fixed_design_torque"], answer["plunging_design_torque"]
    assert found == pytest.approx((405, 384), rel=0.003)


def test_gkn_example_from_its_rounded_figures():
    factors = {"life_factor": 1.44, "fixed_angle_factor": 1.32, "plunging_angle_factor": 1.25}
    answer = cv_life(**PUMP, **factors, torque=164, size="15")
    assert [round(answer[f"{joint}_design_torque"]) for joint in ("fixed", "plunging")] == [405, 384]
    assert [round(answer[f"{joint}_life"], -2) for joint in ("fixed", "plunging")] == [4100, 6600]
    assert not answer.notes


def test_gkn_example_lasts_but_exceeds_the_advice_on_angles():
    answer = cv_life(**PUMP, torque=164, size="15")
    assert (answer["fixed_life"], answer["plunging_life"]) == pytest.approx((4100, 6600), rel=0.01)
    doubted = {name: status for name, status in statuses(answer).items() if status != "pass"}
    assert doubted == {
        "Fixed joint: running angle": "not-rated",
        "Plunging joint: running angle": "not-rated",
    }
    assert sum("reconstructed" in note.text for note in answer.notes) == 2


@pytest.mark.parametrize("change", [{"speed": 351}, {"size": "21"}, {"size": ""}])
def test_life_is_not_rated_away_from_the_known_points(change):
    answer = cv_life(**PUMP | {"torque": 164, "size": "15"} | change)
    assert answer["fixed_life"] is None and statuses(answer)["Fixed joint: life"] == "not-rated"


def test_a_typed_reading_gives_a_life_that_does_not_depend_on_the_life_wanted():
    duty = {"torque": 100, "speed": 900, "plunging_angle": 0, "plunging_diagram_torque": 200}
    lives = [cv_life(**duty, life=wanted)["plunging_life"] for wanted in (500, 20_000)]
    assert lives == pytest.approx([8000, 8000])


def test_a_fixed_joint_overheats_before_a_plunging_one():
    found = statuses(cv_life(torque=100, speed=2000, fixed_angle=8, plunging_angle=8, life=1000))
    assert (found["Fixed joint: heat"], found["Plunging joint: heat"]) == ("fail", "pass")


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"fixed_angle": "", "plunging_angle": ""}, "fixed_angle"),
        ({"driver": "turbine"}, "driver"),
        ({"driven": "rolling-mill"}, "driven"),
    ],
)
def test_what_the_method_cannot_take_is_refused(change, field):
    with pytest.raises(InputError) as refusal:
        cv_life(**PUMP | change, power=6)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("wishes", "types"),
    [
        ({"travel": 100}, "116, 117, 118"),
        ({"peak_angle": 30}, "116"),
        ({"inclination": 90}, "114, 115, 116, 117, 118"),
        ({"speed": 6000, "angle": 2}, "104, 105, 110, 111"),
        ({"length": 180}, "104, 105"),
        ({"peak_torque": 30_000}, "200, 201"),
        ({"speed": 6000, "angle": 4}, "none"),
    ],
)
def test_types_follow_gkn_criteria_and_data_sheets(wishes, types):
    answer = cv_type(**{"speed": 1000, "angle": 3} | wishes)
    assert (answer["types"], answer.status) == (types, "fail" if types == "none" else "pass")


def codes(**wishes):
    return {shaft["code"] for shaft in cv_type(angle=3, **wishes)["shafts"]}


def test_two_plunging_joints_travel_twice_as_far_as_one():
    both = {"06 102 15 00", "06 114 15 00"}  # Each joint plunges 16 mm.
    found = [codes(speed=1000, travel=travel) & both for travel in (16, 32, 33)]
    assert found == [both, {"06 102 15 00"}, set()]


def test_gkn_example_of_critical_speed_rules_out_its_shaft():
    assert "06 111 15 00" in codes(speed=2900, length=1500) - codes(speed=3000, length=1500)


def test_a_short_life_does_not_pass_a_torque_above_the_diagram():
    duty = {"speed": 350, "fixed_angle": 2, "life": 1, "size": "15"}  # GKN's diagram gives 450 Nm here.
    overloaded = cv_life(**duty, torque=3000)
    assert statuses(overloaded)["Fixed joint: life"] == "not-rated"
    assert any("static torque" in note.text for note in overloaded.notes)
    assert cv_life(**duty, torque=400).status == "pass"
    assert cv_life(**duty, torque=6000).status == "fail"


def test_a_plunging_joint_beyond_gkns_18_degrees_is_pointed_out():
    assert "special designs" in cv_life(torque=100, speed=100, plunging_angle=19, life=3000).notes[0].text


def test_no_type_is_named_beyond_gkns_longest_shaft():
    assert cv_type(speed=50, angle=3, length=6000)["types"] != "none"
    assert cv_type(speed=50, angle=3, length=6001)["types"] == "none"
