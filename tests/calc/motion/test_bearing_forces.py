import numpy as np
import pytest

from calc import InputError, find_calculator
from tests.cardan_model import X, Z, planar_shafts, turned, unit

bearing_forces = find_calculator("bearing-forces")
spline_force = find_calculator("spline-force")
MACHINES = {"input_overhang": 90, "input_spacing": 240, "output_overhang": 130, "output_spacing": 170}


def reactions(force, moment, near, far):
    """The radial loads on two bearings, at these places from a joint, by balancing forces and moments."""
    axis = unit(far)
    across = np.linalg.svd(axis[None])[2][1:]
    columns = [[*(across @ way), *(across @ np.cross(at, way))] for at in (near, far) for way in across]
    loads = np.linalg.solve(np.transpose(columns), -np.concatenate([across @ force, across @ moment]))
    return np.hypot(*loads[:2]), np.hypot(*loads[2:])


def all_reactions(shafts, force, first_moment, second_moment):
    """A to D, for a force and two moments that the joints put on the centre part."""
    a, b, c, d = MACHINES.values()
    near_in, far_in = reactions(-force, -first_moment, -a * shafts[0], -(a + b) * shafts[0])
    return [far_in, near_in, *reactions(force, -second_moment, c * shafts[2], (c + d) * shafts[2])]


def equilibrium(arrangement, torque, angle, span, rotation):
    """A cross passes on a moment only about the normal to its pins; the centre part must balance."""
    shafts = planar_shafts(angle, angle if arrangement == "w" else -angle)
    first_pins = turned(Z, X, rotation)
    inner_pins = unit(np.cross(shafts[1], first_pins))
    last_pins = unit(np.cross(shafts[2], inner_pins))
    first_normal, second_normal = np.cross(first_pins, inner_pins), np.cross(inner_pins, last_pins)
    first = first_normal * 1000 * torque / (first_normal @ X)
    second = -second_normal * (first @ shafts[1]) / (second_normal @ shafts[1])
    force = np.cross(first + second, shafts[1]) / span
    assert np.allclose(first + second + np.cross(span * shafts[1], -force), 0, atol=1e-6)
    return all_reactions(shafts, force, first, second)


def loads(answer):
    return [answer[f"load_{letter}"] for letter in "abcd"]


@pytest.mark.parametrize("arrangement", "zw")
@pytest.mark.parametrize(("angle", "span"), [(3, 1500), (12, 400), (30, 150)])
def test_bearing_loads_follow_static_equilibrium(arrangement, angle, span):
    answer = bearing_forces(arrangement=arrangement, torque=1500, angle=angle, span=span, **MACHINES)
    _, at_0, at_90 = zip(*answer.visuals[0].rows, strict=True)
    assert at_0 == pytest.approx(equilibrium(arrangement, 1500, angle, span, 0), abs=1e-6)
    assert at_90 == pytest.approx(equilibrium(arrangement, 1500, angle, span, 90), abs=1e-6)
    over_a_turn = [equilibrium(arrangement, 1500, angle, span, rotation) for rotation in range(0, 180, 3)]
    assert loads(answer) == pytest.approx(np.max(over_a_turn, axis=0))


def test_the_output_bearings_are_those_of_the_input_unless_given():
    given = {
        "arrangement": "w",
        "torque": 900,
        "angle": 9,
        "span": 300,
        "input_overhang": 80,
        "input_spacing": 200,
    }
    a, b, c, d = loads(bearing_forces(**given))
    assert (a, b) == (d, c)
    assert bearing_forces(**given, output_overhang=0)["load_c"] < c


def klein(**changes):
    return spline_force(
        **{"method": "klein", "spline": "55x2.5", "torque": 2000, "angle": 10, **MACHINES, **changes}
    )


def elbe(**changes):
    return klein(**{"method": "elbe", "spline": None, "pitch_diameter": 50, "overlap": 100, **changes})


def test_the_sliding_forces_bearing_loads_follow_static_equilibrium():
    answer, shafts = klein(), planar_shafts(10, -10)
    force = answer["sliding_force"] * shafts[1]
    assert loads(answer) == pytest.approx(all_reactions(shafts, force, np.zeros(3), np.zeros(3)))
    assert answer["axial_load"] == pytest.approx(force @ X)


def test_a_straight_spline_slides_at_friction_times_the_force_on_its_flanks():
    # Klein 7.3 lists 0.0452 m for this spline, and friction of 0.1 and 0.06; Elbe 5.3 up to 0.15, and 0.08.
    assert klein(angle=0)["sliding_force"] == pytest.approx(0.1 * 2000 / (0.0452 / 2))
    assert klein(angle=0, surface="coated")["sliding_force"] == pytest.approx(0.06 * 2000 / (0.0452 / 2))
    assert elbe(angle=0)["sliding_force"] == pytest.approx(0.15 * 2000 / 0.025)
    assert elbe(angle=0, surface="coated")["sliding_force"] == pytest.approx(0.08 * 2000 / 0.025)


@pytest.mark.parametrize(("method", "bend_of_moment"), [("elbe", 0), ("klein", 20)])
def test_a_bent_spline_also_rubs_at_both_ends_of_its_overlap(method, bend_of_moment):
    # Klein takes the moment of the turn's worst instant, which is larger by 1 / cos β.
    moment = 2000 / np.cos(np.radians(bend_of_moment))
    torque = moment if method == "klein" else 2000
    flanks, each_end = torque / 0.025, moment * np.sin(np.radians(20)) / 0.1
    answer = elbe(method=method, spline="other", effective_diameter=50, angle=20, friction=0.12)
    assert answer["sliding_force"] == pytest.approx(0.12 * (flanks + 2 * each_end))


def test_an_overlap_is_needed_unless_klein_lists_it_and_a_short_one_is_flagged():
    with pytest.raises(InputError) as refusal:
        elbe(overlap=None)
    assert refusal.value.field == "overlap"
    assert klein()["sliding_force"] == pytest.approx(klein(overlap=105)["sliding_force"])
    assert [note.kind for note in klein(overlap=60).notes] == ["warning"]
