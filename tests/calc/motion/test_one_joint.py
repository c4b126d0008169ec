import re

import numpy as np
import pytest

from calc import InputError, find_calculator
from calc.core.visuals import Chart
from calc.formulas import joint as motion
from calc.render.cardan_joint import cardan_joint_drawing
from tests.cardan_model import TURN, output_rotation, planar_shafts, speed_ratios

joint = find_calculator("joint")
ANGLES = (0, 3, 20, 45, 70)


@pytest.mark.parametrize(("angle", "error", "at"), [(10, 0.438, 44.8), (20, 1.782, 44.1), (30, 4.117, 42.9)])
def test_the_cardan_errors_of_klein_5(angle, error, at):
    answer = joint(angle=angle, speed=1000)
    assert answer["cardan_error_max"] == pytest.approx(error, abs=0.001)
    assert round(answer["error_rotation"], 1) == at


def test_the_example_of_machinerys_handbook_26th_edition():
    answer = joint(angle=25, speed=100)
    assert (round(answer["speed_max"], 2), round(answer["speed_min"], 2)) == (110.34, 90.63)


@pytest.mark.parametrize("angle", ANGLES)
def test_angle_and_speed_follow_the_vector_model(angle):
    shafts = planar_shafts(angle)
    rotations, ratios = output_rotation(shafts, (), TURN), speed_ratios(shafts)
    assert np.allclose(motion.output_rotation(TURN, motion.cardan_error(angle, TURN)), rotations, atol=1e-9)
    assert np.allclose(motion.output_speed(1000, angle, TURN), 1000 * ratios, rtol=1e-6)

    answer = joint(angle=angle, speed=1000)
    assert answer["speed_max"] == pytest.approx(1000 * ratios.max())
    assert answer["speed_min"] == pytest.approx(1000 * ratios.min())
    assert answer["fluctuation"] == pytest.approx(np.ptp(ratios), rel=1e-6, abs=1e-9)
    assert answer["cardan_error_max"] == pytest.approx((rotations - TURN).max(), abs=1e-6)


@pytest.mark.parametrize("angle", ANGLES[1:])
def test_acceleration_is_the_derivative_of_the_vector_models_speed(angle):
    omega = 1500 * np.pi / 30
    # A second derivative over the finest steps would be mostly rounding noise.
    turn, ratios = TURN[::5], speed_ratios(planar_shafts(angle))[::5]
    expected = omega**2 * np.gradient(ratios, np.radians(turn))[2:-2]
    assert np.allclose(motion.acceleration(1500, angle, turn[2:-2]), expected, atol=1e-5 * expected.max())
    assert joint(angle=angle, speed=1500)["acceleration_max"] == pytest.approx(expected.max(), rel=1e-5)


def test_power_is_conserved_at_every_instant():
    rng = np.random.default_rng(1)
    for angle, rotation, speed, torque in rng.uniform((0, -360, 1, 1), (85, 360, 9000, 1e5), (100, 4)):
        answer = joint(angle=angle, rotation=rotation, speed=speed, torque=torque)
        power = pytest.approx(speed * torque)
        assert answer["output_speed"] * answer["output_torque"] == power
        assert answer["speed_max"] * answer["torque_min"] == power
        assert answer["speed_min"] * answer["torque_max"] == power


@pytest.mark.parametrize("allowed", [0.0027, 0.05, 1])
def test_the_largest_angle_fluctuates_as_allowed_in_the_vector_model(allowed):
    angle = find_calculator("largest-angle")(fluctuation=allowed)["largest_angle"]
    assert np.ptp(speed_ratios(planar_shafts(angle))) == pytest.approx(allowed, rel=1e-6)


def test_torque_and_instant_are_given_only_when_asked_for():
    assert not {"torque_max", "output_speed", "output_torque"} & joint(angle=20, speed=1000).results.keys()


@pytest.mark.parametrize(
    ("curve", "peak", "instant"),
    [
        ("speed", "speed_max", "output_speed"),
        ("angle", "cardan_error_max", "cardan_error"),
        ("torque", "torque_max", "output_torque"),
        ("acceleration", "acceleration_max", "acceleration"),
    ],
)
def test_the_one_chart_shows_the_chosen_curve_and_the_instant(curve, peak, instant):
    answer = joint(angle=20, speed=1000, torque=300, rotation=-30, curve=curve)
    (chart,) = [visual for visual in answer.visuals if isinstance(visual, Chart)]
    assert max(chart.series[0].y) == pytest.approx(answer[peak], rel=2e-3)
    assert chart.markers[0][1:] == (330, answer[instant])


def test_a_right_angle_is_refused_and_a_steep_one_is_answered_with_a_warning():
    with pytest.raises(InputError) as refusal:
        joint(angle=90, speed=1000)
    assert refusal.value.field == "angle"
    assert [note.kind for note in joint(angle=60, speed=1000).notes] == ["warning"]


@pytest.mark.parametrize("angle", [0, 25, 50, 89.9])
def test_the_drawn_joint_stays_in_its_frame_as_it_turns(angle):
    drawings = [cardan_joint_drawing(angle, rotation) for rotation in range(0, 180, 15)]
    corners = [np.array(re.findall(r"(-?[\d.]+),(-?[\d.]+)", drawing), dtype=float) for drawing in drawings]
    frame = [float(side) for side in re.search(r'viewBox="0 0 (\d+) (\d+)"', drawings[0]).groups()]
    assert all((points >= 0).all() and (points <= frame).all() for points in corners)
    assert len({points.tobytes() for points in corners}) == len(drawings)
