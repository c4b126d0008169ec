"""Kempf's choice of series and its working length, and peaks on a Klein shaft."""

import pytest

from calc import InputError, find_calculator

kempf, peak, length = map(find_calculator, ("kempf-series", "peak-torque", "working-length"))
PUMP = {"power": 200, "speed": 1000, "driver": "diesel-4-plus", "driven": "piston-pump"}


def test_diesel_and_piston_pump_by_kempf_11_to_14():
    answer = kempf(**PUMP)
    torques = [
        answer[n] for n in ("selection_torque", "catalogue_torque_required", "function_torque_required")
    ]
    assert torques == pytest.approx([1337, 4679.5, 6083.35])
    assert (answer["series"], answer.status) == ("066", "pass")


@pytest.mark.parametrize(
    ("mean", "series"),
    [
        (1230, "060"),
        (1240, "065"),  # 060 has the catalogue torque, 2500 Nm, but its 3200 Nm is less than 1.3 × 2480 Nm.
        (8499, "096"),
        (8500, "098"),  # The rating must exceed the demand, not just equal it.
        (90_000, "none"),
    ],
)
def test_a_series_must_exceed_both_torques(mean, series):
    assert kempf(selection_torque=mean, driver_factor=1, driven_factor=1)["series"] == series


@pytest.mark.parametrize(
    ("load", "series"),
    [
        ({"alternating_torque": 2300}, "066"),
        ({"alternating_torque": 3000}, "073"),
        ({"pulsating_torque": 3000}, "066"),
        ({"pulsating_torque": 6000}, "075"),
        ({"peak_torque": 6000}, "073"),
    ],
)
def test_peaks_and_fatigue_go_against_kempf_table_1(load, series):
    assert kempf(**PUMP, **load)["series"] == series


def test_a_machine_that_kempf_does_not_list_is_not_rated_until_its_factor_is_given():
    assert kempf(**{**PUMP, "driven": "fan"})["series"] is None
    assert kempf(**{**PUMP, "driven": "fan"}, driven_factor=1.5)["series"] == "066"


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"torque": 900}, "torque"),
        ({"power": ""}, "power"),
        ({"speed": ""}, "speed"),
        ({"driver": ""}, "driver"),
    ],
)
def test_an_unclear_drive_is_refused(change, field):
    with pytest.raises(InputError) as refusal:
        kempf(**{**PUMP, **change})
    assert refusal.value.field == field


def test_the_angle_lowers_the_peak_that_a_klein_shaft_takes():
    assert [peak(peak_torque=9800, angle=angle)["size"] for angle in (0, 20)] == ["375", "411"]
    answer = peak(peak_torque=5200, angle=60, function_torque=10_200)
    assert (answer["peak_capacity"], answer.status) == (pytest.approx(5100), "fail")


def test_a_third_of_the_slip_is_drawn_out_by_kempf_17():
    answer = length(length=1040, slip=120)
    assert [answer[n] for n in ("closed_length", "extended_length", "room_in", "room_out")] == [
        1000,
        1120,
        40,
        80,
    ]
    assert length(length=1010, slip=120, closed_length=1000)["working_length"] == 1040


@pytest.mark.parametrize("movement", [{"shortening": 30, "lengthening": 10}, {"lengthening": 70}])
def test_the_slip_needed_is_just_enough(movement):
    needed = length(length=1400, slip=50, **movement)["slip_required"]
    assert [length(length=1400, slip=s, **movement).status for s in (needed, needed - 0.1)] == [
        "pass",
        "fail",
    ]


def test_a_slip_that_is_only_badly_placed_gets_the_closed_lengths_that_work():
    assert "1290\xa0mm and 1320\xa0mm" in length(length=1400, slip=110, shortening=80).notes[0].text
    assert length(length=1400, slip=110, shortening=80, closed_length=1305).status == "pass"
    assert "longer slip" in length(length=1400, slip=110, shortening=80, lengthening=40).notes[0].text


@pytest.mark.parametrize("fault", [{"slip": 400}, {"shortening": 300}])
def test_impossible_lengths_are_refused(fault):
    with pytest.raises(InputError) as refusal:
        length(**{"length": 300, "slip": 50, **fault})
    assert refusal.value.field in fault
