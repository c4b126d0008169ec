import numpy as np
import pytest

from calc import find_calculator
from tests.cardan_model import TURN, planar_shafts, speed_ratios

speed_angle = find_calculator("speed-angle")
acceleration_moment = find_calculator("acceleration-moment")


def verdicts(**given):
    return {check.name: check.status for check in speed_angle(**given).checks}


@pytest.mark.parametrize(
    ("angle", "more", "status"),
    [
        (7, {}, "pass"),
        (7.01, {}, "fail"),
        (10.5, {"allowance": True}, "pass"),
        (10.51, {"allowance": True}, "fail"),
        (7, {"span": 1500}, "pass"),
        (7, {"span": 1501}, "not-rated"),
        (7.01, {"span": 1501}, "fail"),
    ],
)
def test_size_490_against_the_17500_of_klein_8_6(angle, more, status):
    assert verdicts(method="klein", size="490", speed=2500, angle=angle, **more)["Speed × angle"] == status


def test_the_allowance_does_not_raise_the_greatest_speed_of_klein_8_6():
    found = verdicts(method="klein", size="490", speed=4401, angle=1, allowance=True)
    assert found == {"Speed": "fail", "Angle": "pass", "Speed × angle": "pass"}


def test_the_inferred_row_of_size_195_is_flagged():
    answer = speed_angle(method="klein", size="195", speed=2000, angle=5)
    assert answer["angle_permitted"] == 14
    assert any(note.kind == "doubt" and "Size 196" in note.text for note in answer.notes)


def test_elbe_is_rated_only_with_the_readers_value():
    duty = {"method": "elbe", "speed": 2000, "angle": 12}
    assert speed_angle(**duty).status == "not-rated"
    assert speed_angle(**duty)["angle_permitted"] is None
    assert speed_angle(**duty, guide_value=20_000).status == "fail"
    assert speed_angle(**duty, guide_value=20_000, allowance=True).status == "pass"


def test_the_moment_supplies_the_centre_parts_kinetic_energy_in_the_vector_model():
    omega = 2500 * np.pi / 30
    speeds = omega * speed_ratios(planar_shafts(15))
    power = np.gradient(0.06 * speeds**2 / 2, np.radians(TURN) / omega)
    answer = acceleration_moment(speed=2500, angle=15, centre_inertia=0.06, rating=2800)
    assert answer["acceleration_moment"] == pytest.approx((power / speeds).max(), rel=1e-5)
    assert answer["specific_moment"] == pytest.approx((power / speeds).max() / 2800, rel=1e-5)


def test_a_moment_within_kleins_range_fails_unless_the_reader_allows_it():
    duty = {"speed": 2500, "angle": 10, "centre_inertia": 0.066, "rating": 2800}
    assert 0.04 < acceleration_moment(**duty)["specific_moment"] < 0.06
    assert acceleration_moment(**duty).status == "fail"
    assert acceleration_moment(**duty, allowed=0.06).status == "pass"


def test_a_slow_shaft_may_not_bend_past_its_data_sheet():
    slow = {"speed": 300, "angle": 40, "method": "klein"}
    answer = speed_angle(**slow, size="200")  # Klein's data sheets give this size 15°.
    assert (answer.status, answer["angle_permitted"]) == ("fail", 15)
    (angle,) = (check for check in speed_angle(**slow, size="490").checks if check.name == "Angle")
    assert angle.status == "pass" and "44° design" in angle.remark
