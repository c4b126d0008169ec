"""The motion of a chain: published cases, and an independent vector model."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from calc import calculate
from calc.core.visuals import Chart
from tests.calc.layout import vector_model

TURN = np.linspace(0, 360, 36_001)
KLEIN = {"slopes": "-15;0;-11.5", "headings": "-7;0;12", "speed": 1000}


def layout(**fields):
    # With nothing free to move, the search for a fix takes no time.
    return calculate("layout", tilt_max=0, lift_max=0, **fields)


def test_klein_6_3_joint_angles_and_bend_planes():
    answer = layout(**KLEIN)
    assert answer["joint_angles"] == approx([16.4, 16.4], abs=0.05)
    [state] = answer["states"]
    assert state["bend_planes"][1] == approx(-math.degrees(math.atan2(0.21256, 0.20345)), abs=0.01)


@pytest.mark.parametrize(("phase", "fastest"), [(0, 1081.75), (70.9, 1000.14), (-70.9, 1052.82)])
def test_klein_6_3_is_cured_by_its_yoke_offset_in_one_direction_only(phase, fastest):
    assert layout(**KLEIN, phases=phase)["speed_max"] == approx(fastest, abs=0.005)


@pytest.mark.parametrize(("angle", "error"), [(10, 0.438), (20, 1.782), (30, 4.117)])
def test_klein_5_cardan_error_of_one_joint(angle, error):
    assert layout(slopes=[0, angle], speed=1)["cardan_error_max"] == approx(error, abs=0.001)


def test_machinerys_handbook_one_joint():
    answer = layout(slopes="0;25", speed=100)
    assert (answer["speed_max"], answer["speed_min"]) == approx((110.34, 90.63), abs=0.005)


def test_theory_of_machines_exercise_with_yokes_a_quarter_turn_out():
    answer = layout(slopes="0;20;0", phases=90, speed=500)
    assert (answer["speed_max"], answer["speed_min"]) == approx((566.24, 441.51), abs=0.005)


def test_pss_four_joints():
    answer = layout(slopes="0;5;9;12;14", phases="90;0;0", speed=2500)
    assert answer["equivalent_angle_approx"] == approx(6)
    assert answer["equivalent_angle"] == approx(6, abs=0.01)
    assert (answer["drive_angle"], answer["coast_angle"]) == approx((9.9, 3.16), abs=0.005)
    assert (answer["drive_acceleration"], answer["coast_acceleration"]) == approx((2026, 209), abs=0.5)
    assert answer["acceleration_max"] == approx(752.5, abs=0.05)


def test_spicer_manual_compound_angle():
    assert layout(slopes="0;2.5", headings="0;2.15", speed=1)["joint_angles"] == approx([3.3], abs=0.005)


def test_spicer_manual_nose_up_pinion():
    answer = layout(slopes="4°30' down; 7 down; 4 nose up", speed=3000)
    assert answer["joint_angles"] == approx([2.5, 3])


def test_van_owners_offset():
    answer = layout(measured="offsets", offsets="1000;0|1285;-100|1000;0", speed=3000)
    assert answer["joint_angles"] == approx([4.45, 4.45], abs=0.005)


@pytest.mark.parametrize("slopes", ["0;-12;0", "-12;0;12", "5;5;5", "0;9;9;9;0"])
def test_z_w_and_straight_lines_turn_evenly(slopes):
    answer = layout(slopes=slopes, speed=1000)
    assert answer["equivalent_angle"] == 0
    assert (answer["speed_max"], answer["speed_min"], answer["acceleration_max"]) == (1000, 1000, 0)


def test_a_straight_joint_still_turns_the_yoke_a_quarter_turn():
    answer = layout(slopes="0;20;20;0", speed=500)
    assert answer["speed_max"] == approx(500 / math.cos(math.radians(20)) ** 2)
    assert answer["states"][0]["bend_planes"] == [0, None, 0]


def random_chain(seed):
    """Joint centres that wander in any direction; some joints are straight, and some drivers vertical."""
    rng = np.random.default_rng(seed)
    shafts = [np.array([0, 0, 1.0]) if seed % 7 == 0 else vector_model.unit(rng.normal(size=3))]
    for _ in range(1 + seed % 6):
        bend = 0 if rng.random() < 0.2 else rng.uniform(0.02, 0.6)
        shafts.append(vector_model.unit(shafts[-1] + bend * vector_model.unit(rng.normal(size=3))))
    lengths = rng.uniform(200, 1500, (len(shafts), 1))
    return np.cumsum([[0, 0, 0], *(lengths * shafts)], axis=0), rng.uniform(-180, 180, len(shafts) - 2)


@pytest.mark.parametrize("seed", range(42))
def test_every_shaft_of_a_random_chain_agrees_with_the_vector_model(seed):
    points, phases = random_chain(seed)
    answer = layout(measured="points", points=points, phases=list(phases) or None, speed=1500)
    directions = np.diff(points, axis=0)
    assert answer["joint_angles"] == approx(vector_model.joint_angles(directions), abs=1e-9)
    model = vector_model.follow(directions, phases, TURN)
    expected = [
        {
            "speed_max": 1500 * ratio.max(),
            "speed_min": 1500 * ratio.min(),
            "cardan_error_max": np.ptp(lead) / 2,
            "acceleration_max": (50 * math.pi) ** 2 * abs(acceleration).max(),
        }
        for ratio, acceleration, lead in model
    ]
    for shaft, figures in zip(
        [*answer["states"][0]["shafts"], answer], [*expected, expected[-1]], strict=True
    ):
        assert {name: shaft[name] for name in figures} == approx(figures, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_the_curves_from_slopes_and_headings_agree_with_the_vector_model(seed):
    rng = random.Random(seed)
    count = 2 + seed % 6
    slopes, headings = ([rng.uniform(-18, 18) for _ in range(count)] for _ in range(2))
    phases = [rng.uniform(-90, 90) for _ in range(count - 2)]
    answer = layout(slopes=slopes, headings=headings, phases=phases or None, speed=300)
    speeds, errors, accelerations = (e.series for e in answer.visuals if isinstance(e, Chart))
    model = vector_model.follow(vector_model.directions_from(slopes, headings), phases, np.array(speeds[0].x))
    for index, (ratio, acceleration, lead) in enumerate([model[-1], *model[:-1]]):
        assert speeds[index].y == approx(300 * ratio, rel=1e-9)
        assert accelerations[index].y == approx((10 * math.pi) ** 2 * acceleration, abs=1e-6)
        assert errors[index].y == approx(lead - lead[:-1].mean(), abs=1e-6)


def test_drive_and_coast_in_space_are_the_summed_accelerations_of_the_shafts():
    slopes, headings, phases = [0, 1, -0.5, 0.7, 0], [0.4, -0.6, 0, 1, 0.2], [25, -60, 10]
    answer = layout(slopes=slopes, headings=headings, phases=phases, speed=30 / math.pi)
    model = vector_model.follow(vector_model.directions_from(slopes, headings), phases, TURN)
    *inner, last = (acceleration for _, acceleration, _ in model)
    assert answer["drive_acceleration"] == approx(abs(sum(inner)).max(), rel=2e-3)
    assert answer["coast_acceleration"] == approx(abs(sum(inner) - 3 * last).max(), rel=2e-3)


def test_the_exact_angle_is_judged_where_the_small_angle_rule_disagrees():
    # cos 41.41° = cos² 30°, so the middle joint cancels the other two.
    answer = layout(slopes="0;30;-11.4096;18.5904", speed=10)
    assert answer["equivalent_angle_approx"] == approx(math.sqrt(1800 - 41.4096**2))
    assert answer["equivalent_angle"] < 0.1
    assert answer.checks[0].status == "pass"
    assert any("opposite verdict" in note.text for note in answer.notes)
