"""Precision, pin-and-block and ball joints by Elbe 8."""

import numpy as np
import pytest

from calc import find_calculator

precision, plain = find_calculator("precision-joint"), find_calculator("plain-joint")
SPEEDS = [250, 500, 1000, 2000, 3000, 4000, 5000]
TORQUES_OF_0_640 = [150, 130, 100, 80, 74, 68, 64]


@pytest.mark.parametrize("speed", [*SPEEDS, 251, 730, 1450, 4999])
def test_elbe_table_is_interpolated(speed):
    limit = float(np.interp(speed, SPEEDS, TORQUES_OF_0_640))
    answer = precision(torque=limit, speed=speed)
    assert (answer["joint"], answer["table_torque"]) == ("0.640", pytest.approx(limit))
    assert precision(torque=limit + 0.01, speed=speed)["joint"] == "0.650"


def test_elbe_table_is_never_extended():
    answer = precision(torque=1, speed=5001, usable_share=100)
    assert (answer["joint"], answer.status) == (None, "not-rated")
    assert precision(torque=150, speed=10)["table_torque"] == TORQUES_OF_0_640[0]


def test_the_angle_is_not_rated_until_its_share_is_given():
    unknown, derated = precision(torque=90, speed=1000), precision(torque=90, speed=1000, usable_share=80)
    assert (unknown["joint"], unknown.status) == ("0.640", "not-rated")
    assert (derated["joint"], derated.status) == ("0.650", "pass")


def test_a_torque_beyond_the_largest_joint_fails():
    answer = precision(torque=311, speed=1000)
    assert (answer["joint"], answer.status) == ("none", "fail")


@pytest.mark.parametrize(
    ("speed", "needed", "status"),
    [(50, 40, "pass"), (51, 80, "fail"), (500, 80, "fail"), (501, None, "fail")],
)
def test_plain_joints_follow_the_two_steps_of_the_rule(speed, needed, status):
    answer = plain(torque=40, speed=speed, angle=10, listed_torque=60)
    assert (answer["torque_required"], answer.status) == (needed, status)
