import numpy as np
import pytest

from calc import InputError, find_calculator
from calc.catalog import Catalog, current, use
from calc.formulas import double_joint as double
from tests.cardan_model import X, in_plane, speed_ratios, unit

travel = find_calculator("double-joint-travel")
bearings = find_calculator("double-joint-bearings")
sizing = find_calculator("double-joint-torque")


@pytest.mark.parametrize(("angle", "factor", "short_factor"), [(40, 0.0641, 0.0513), (48, 0.0944, 0.0756)])
def test_the_factors_of_klein_9_1_and_9_2(angle, factor, short_factor):
    answer = travel(joint_spacing=1000, angle=angle, synchronous_angle=32, cross_offset=100)
    assert round(answer["centre_offset"] / 1000, 2) == 0.02
    assert answer["axial_travel"] / 1000 == pytest.approx(factor, abs=1e-4)
    assert (answer["axial_travel"] - answer["axial_oscillation"]) / 1000 == pytest.approx(
        short_factor, abs=1e-4
    )


def test_the_data_sheet_of_klein_071_023():
    answer = travel(joint_spacing=76, angle=42, synchronous_angle=32, cross_offset=8)
    assert round(answer["centre_offset"], 3) == 1.531
    assert answer["axial_travel"] == pytest.approx(5.39, abs=0.02)
    assert round(answer["axial_oscillation"], 3) == 1.135


def test_each_travel_of_elbe_7_2_leads_to_its_centre_offset():
    parts = [*current().parts_of("elbe/0-400"), *current().parts_of("elbe/0-500")]
    assert len(parts) == 18
    for part in parts:
        synchronous = part.number("synchronous_angle")
        spacing = part.number("axial_travel") / double.elbe_axial_travel(
            1, part.number("angle_max"), synchronous
        )
        offset = double.centre_offset(spacing, synchronous)
        assert offset == pytest.approx(part.number("centre_offset"), abs=0.1), part.name


def pivots(spacing, fixed_distance, angle):
    """The steering axis is the origin. The sliding pivot is found on −x by bisection."""
    fixed, low, high = fixed_distance * in_plane(angle), 0, spacing
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if np.linalg.norm(fixed + middle * X) < spacing else (low, middle)
    return -low * X, fixed


@pytest.mark.parametrize("seed", range(10))
def test_offset_travel_and_displacement_follow_vector_geometry(seed):
    spacing, angle, synchronous, cross = np.random.default_rng(seed).uniform((60, 5, 0, 1), (120, 55, 45, 12))
    answer = travel(joint_spacing=spacing, angle=angle, synchronous_angle=synchronous, cross_offset=cross)
    reach = spacing / 2 + answer["centre_offset"]

    assert np.linalg.norm(pivots(spacing, reach, synchronous)[0]) == pytest.approx(reach)
    sliding, fixed = pivots(spacing, reach, angle)
    moved = np.linalg.norm(sliding - pivots(spacing, reach, 0)[0])
    assert answer["axial_travel"] == pytest.approx(moved)
    assert double.elbe_axial_travel(spacing, angle, synchronous) == pytest.approx(moved)
    yoke = unit(fixed - sliding)
    assert answer["second_angle"] == pytest.approx(np.degrees(np.arccos(yoke @ X)))
    assert answer["first_angle"] == pytest.approx(np.degrees(np.arccos(yoke @ in_plane(angle))))
    ratios = speed_ratios([X, yoke, in_plane(angle)], [0])
    assert answer["fluctuation"] == pytest.approx(np.ptp(ratios), abs=1e-7)

    inner_sliding, inner_fixed = pivots(spacing - 2 * cross, reach - cross, angle)
    assert answer["axial_oscillation"] == pytest.approx(np.linalg.norm(inner_sliding - sliding) - cross)
    inner_yoke = unit(inner_fixed - inner_sliding)
    for name, pivot in (("yoke_shift_max", sliding), ("yoke_shift_min", fixed)):
        assert answer[name] == pytest.approx(np.linalg.norm(np.cross(pivot - inner_fixed, inner_yoke)))


def test_crosses_that_would_reach_past_the_steering_axis_are_refused():
    with pytest.raises(InputError) as refusal:
        travel(joint_spacing=76, angle=42, synchronous_angle=32, cross_offset=37)
    assert refusal.value.field == "cross_offset"


def beam(force, overhang, spacing, stiffness, elements=60):
    """Beam elements on two pivots, loaded at the overhang's tip: deflections, slopes, reactions."""
    lengths = [spacing / elements] * elements + [overhang]
    matrix = np.zeros((2 * len(lengths) + 2,) * 2)
    shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    for index, length in enumerate(lengths):
        scale, block = np.array([1, length, 1, length]), slice(2 * index, 2 * index + 4)
        matrix[block, block] += stiffness / length**3 * shape * np.outer(scale, scale)
    held = [0, 2 * elements]
    free = np.setdiff1d(np.arange(len(matrix)), held)
    load, moved = np.zeros((2, len(matrix)))
    load[-2] = force
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], load[free])
    return moved[:-2:2], moved[1:-2:2], (matrix @ moved)[held]


@pytest.mark.parametrize(("overhang", "spacing", "diameter"), [(80, 600, 45), (50, 900, 60), (120, 300, 50)])
def test_loads_deflection_and_slope_follow_a_beam_model(overhang, spacing, diameter):
    answer = bearings(
        torque=4000, angle=30, joint_spacing=76, overhang=overhang, bearing_spacing=spacing, diameter=diameter
    )
    # The side force balances the difference of the two moments, which lie along the two shafts.
    force = np.linalg.norm(4e6 * (X - in_plane(30))) / 76
    deflections, slopes, reactions = beam(force, overhang, spacing, 210_000 * np.pi * (diameter / 2) ** 4 / 4)
    assert [answer["far_load"], answer["near_load"]] == pytest.approx(abs(reactions))
    assert answer["deflection"] == pytest.approx(abs(deflections).max(), rel=1e-3)
    # Klein's 0.1925 is 1 / (3·√3) to four places.
    assert np.tan(np.radians(answer["slope"])) == pytest.approx(abs(slopes[-1]), rel=3e-4)


def test_an_overhang_so_short_that_the_couple_governs_is_flagged():
    duty = {"torque": 4000, "angle": 30, "joint_spacing": 76, "bearing_spacing": 600}
    assert not bearings(**duty, overhang=45).notes
    assert [note.kind for note in bearings(**duty, overhang=35).notes] == ["warning"]


def truck(**changes):
    drive = {
        "engine_torque": 500,
        "first_gear": 6,
        "transfer_low": 2,
        "front_share": 40,
        "differential_ratio": 2,
    }
    axle = {"axle_load": "5 t", "tyre_radius": "0.5 m", "tyre_friction": 0.8, "hub_ratio": 3}
    return sizing(**{**drive, **axle, **changes})


def test_the_engines_torque_is_its_power_less_the_losses_at_the_axles_speed():
    answer = truck(gearbox_efficiency=0.9, transfer_efficiency=0.95, differential_efficiency=0.97)
    engine_speed = 150
    front_power = 500 * engine_speed * 0.9 * 0.95 * 0.4 * 0.97
    assert answer["engine_side"] == pytest.approx(front_power / (engine_speed / 6 / 2 / 2))


def test_the_lower_torque_sizes_the_joint_and_is_halved_only_on_request():
    grip = 5000 * 9.80665 * 0.8 * 0.5 / 3
    assert truck()["sizing_torque"] == pytest.approx(4800)
    assert truck(front_share=100)["sizing_torque"] == pytest.approx(grip)
    assert truck(front_share=100, hub_efficiency=0.9)["sizing_torque"] == pytest.approx(0.9 * grip)
    assert truck(joint_share=50)["sizing_torque"] == pytest.approx(2400)


@pytest.mark.parametrize(
    ("changes", "joint", "status"),
    [
        ({}, "Klein 071 023", "pass"),
        ({"joint_share": 50, "angle": 50}, "Klein 071 019", "pass"),
        ({"angle": 45}, "none listed", "fail"),
        ({"front_share": 100, "hub_ratio": 1}, "none listed", "fail"),
    ],
)
def test_the_smallest_joint_of_kleins_type_071(changes, joint, status):
    answer = truck(**changes)
    assert (answer["joint"], answer.status) == (joint, status)


@pytest.mark.parametrize(
    ("given", "status"),
    [
        ({}, "not-rated"),
        ({"rated_torque": 6000}, "not-rated"),
        ({"rated_torque": 4000}, "fail"),
        ({"rated_torque": 6000, "reduction": 20}, "pass"),
        ({"rated_torque": 6000, "reduction": 21}, "fail"),
    ],
)
def test_an_elbe_joint_passes_only_with_its_rating_and_the_diagrams_reading(given, status):
    assert truck(method="elbe", **given).status == status


def test_a_catalogue_without_double_joints_leaves_the_size_not_rated():
    with use(Catalog((), current().tables.values())):
        answer = truck()
    assert (answer["joint"], answer.status) == (None, "not-rated")


def test_a_listed_joint_brings_the_figures_of_kleins_data_sheet():
    answer = travel(joint="071 025", angle=42, synchronous_angle=32)
    found = [answer[name] for name in ("centre_offset", "axial_travel", "axial_oscillation")]
    assert found == pytest.approx([1.693, 5.961, 1.277], abs=0.02)
    assert answer.status == "pass"
    assert travel(joint="071025", angle=43, synchronous_angle=32).status == "fail"
