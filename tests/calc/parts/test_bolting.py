"""Screws, torques and hole patterns, against GKN's screw fitting reference and Klein 1.2."""

import math

import pytest

from calc.catalog import current, load, use
from calc.parts.bolting import bolt_patterns, screws
from tests.catalogs import write_catalog


def part(code):
    (found,) = current().find(code)
    return found


@pytest.mark.parametrize(
    ("code", "torques"),
    [
        ("06 114 15 00", {"Fixed joint": ("M8", 35), "Plunging joint": ("M10", 69)}),
        ("06 200 42 01", {"Plunging joint": ("M16x1.5", 300)}),
        ("06 200 48 00", {"Plunging joint": ("M16", 280)}),
    ],
)
def test_torque_goes_by_the_thread_not_the_size(code, torques):
    assert {screw.place: (screw.thread, screw.torque) for screw in screws(part(code))} == torques


def test_a_thread_taken_from_a_hole_says_so_and_has_its_own_makers_torque():
    flange = part("201 700 (DIN 180)")
    (screw,) = screws(flange)
    assert (screw.thread, screw.torque, screw.flange) == ("M16", 295, flange)


def test_no_other_makers_torque_is_lent(tmp_path):
    folder = write_catalog(tmp_path, "code,bolt_circle [mm],bolt_hole [mm],joint_thread\nA,84,8.2,M8\n")
    with use(load([folder])):
        assert [(screw.thread, screw.torque) for screw in screws(part("A"))] == [("M8", None)]


def test_din_holes_lie_evenly_on_their_circle():
    (pattern,) = bolt_patterns(part("224 700 (DIN 180)"))
    centres = pattern.hole_centres
    assert [math.hypot(*centre) for centre in centres] == pytest.approx([155.5 / 2] * 10)
    chords = list(map(math.dist, centres, centres[1:] + centres[:1]))
    assert chords == pytest.approx([155.5 * math.sin(math.radians(18))] * 10)


@pytest.mark.parametrize(
    ("code", "count"),
    [("201 253 (SAE 1510)", 4), ("201 196 (cross-toothed 120)", None), ("201 200 (DIN 100)", 4)],
)
def test_holes_of_unknown_spacing_are_not_placed(code, count):
    (pattern,) = bolt_patterns(part(code))
    assert (pattern.hole_count, len(pattern.hole_centres)) == (count, 1)


def test_one_bolt_circle_may_have_two_hole_counts():
    # GKN's mating contours give size 42 eight screws in type 200 and six in type 117.
    counts = [
        bolt_patterns(part(code))[0].hole_count for code in ("06 200 42 01", "06 117 42 00", "06 255 42 01")
    ]
    assert counts == [8, 6, None]
