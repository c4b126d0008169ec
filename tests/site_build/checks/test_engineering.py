"""Each check fails on a seeded fault, and the built-in data leaves nothing unexplained."""

import pytest

from calc.catalog import Catalog, current
from site_build.checks import CHECKS, all_findings, doubts, load_checked
from tests.catalogs import changed, write_catalog

SEEDED = [
    ("figures_fit_dimensions", "klein/008-375", "mass_per_100mm", 0.897),
    ("figures_fit_dimensions", "kempf/075", "inertia_per_metre", 0.072),
    ("figures_fit_dimensions", "gkn/06-200-48-00", "stiffness_of_100mm", 1142.0),
    ("seats_fit_tubes", "klein/108-253", "tube_seat", 75.4),
    ("least_within_greatest", "klein/055-253", "length_min", 540.0),
    ("least_within_greatest", "kempf/066", "catalogue_torque", 6600.0),
    ("least_within_greatest", "elbe/0-632", "torque_at_3000rpm", 47.0),
    ("ends_fit_in_length", "klein/052-375", "length_min", 560.0),
    ("same_thing_same_values", "klein/052-375", "joint_rating", 2620.0),
    ("same_thing_same_values", "klein/055-253", "angle_max", 45.0),
    ("same_thing_same_values", "klein/055-375", "spline", "65x2.5"),
    ("same_thing_same_values", "klein/125-253", "housing_hole", 13.0),
    ("same_thing_same_values", "klein/224-700-din-180", "spigot_diameter", 101.0),
    ("same_thing_same_values", "klein/224-700-sae-1800", "bolt_hole", 14.0),
    ("same_thing_same_values", "gkn/06-108-21-00", "speed_max", 3000.0),
    ("same_thing_same_values", "gkn/06-108-21-00", "static_torque", 3800.0),
    ("same_thing_same_values", "gkn/06-108-21-00", "plunge", 42.0),
    ("holes_fit_in_flange", "gkn/06-116-04-00", "bolt_circle", 62.0),
    ("holes_fit_in_flange", "gkn/2-153-10-07-00-019", "spigot_diameter", 57.51),
    ("crosses_fit_yokes", "klein/201-620-cross-toothed-180", "bush_diameter", 52.0),
    ("crosses_fit_yokes", "klein/071-025", "joint_rating", 1910.0),
    ("crosses_fit_yokes", "klein/052-375", "swing_diameter", 118.0),
    ("travels_follow_geometry", "klein/071-025", "axial_travel", 5.691),
    ("travels_follow_geometry", "klein/071-025", "axial_oscillation", 1.727),
    ("travels_follow_geometry", "elbe/0-411", "centre_offset", 2.2),
    ("travels_follow_geometry", "klein/071-025", "synchronous_angle", 82.0),
    ("slip_splines_are_listed", "klein/099-196", "spline", "90x2"),
    ("screws_fit", "gkn/screws/116-21-fixed", "thread", "M11"),
    ("screws_fit", "gkn/contours/102-15", "joint_thread", "M8"),
    ("contours_fit_joints", "gkn/06-200-48-00", "joint_bolt_circle", 169.0),
    ("inertia_fits_mass", "gkn/06-102-15-00", "inertia", 0.076),
    ("shafts_are_sums_of_their_pieces", "klein/052-375", "mass", 18.1),
    ("shafts_are_sums_of_their_pieces", "klein/152-375", "mass", 6.6),
    ("tubes_carry_static_torque", "gkn/06-116-15-00", "static_torque", 3100.0),
    ("in_line_with_neighbours", "kempf/096", "mass", 580.0),
    ("in_line_with_neighbours", "kempf/096", "function_torque", 230000.0),
    ("in_line_with_neighbours", "kempf/060", "stiffness", 6.0),
    ("in_line_with_neighbours", "kempf/145", "mass", 5270.0),
]


def test_the_built_in_data_has_no_unexplained_finding():
    assert [str(finding) for finding in load_checked().findings] == []


@pytest.mark.parametrize(("name", "subject", "field", "value"), SEEDED)
def test_a_seeded_fault_is_found(name, subject, field, value):
    (check,) = (check for check in CHECKS if check.__name__ == name)
    assert (subject, field) not in {doubt[:2] for doubt in check(current())}
    assert (subject, field) in {doubt[:2] for doubt in check(changed(current(), subject, field, value))}


def test_every_check_has_a_seeded_fault():
    assert {check.__name__ for check in CHECKS} == {name for name, *_ in SEEDED}


def test_the_checks_call_for_every_change_to_a_printed_number():
    """Put back as printed, each corrected number is found again: no correction is a matter of taste."""
    parts, changes = [], set()
    for part in current().parts:
        marks = [m for m in part.marks if m.status != "doubtful" and isinstance(m.printed, float)]
        parts.append(part._replace(values={**part.values, **{m.field: m.printed for m in marks}}, marks=()))
        changes |= {(part.id, mark.field) for mark in marks}
    found = {doubt[:2] for doubt in doubts(Catalog(parts, current().tables.values()))}
    assert changes - found == {("klein/055-490-44deg", "slip_max")}  # found as slip_min, its other half


RANGE = "code,function_torque,tube,mass_per_metre\nA,1000,50x3,3.48\nB,2000,60x3,{}\nC,4000,70x3,4.96\n"


def test_a_users_finding_becomes_a_doubtful_mark_and_keeps_the_value(tmp_path):
    catalog, (finding,) = load_checked([write_catalog(tmp_path, RANGE.format(5.22))])
    part = catalog.part("acme/b")
    assert (part.number("mass_per_metre"), part.mark("mass_per_metre").status) == (5.22, "doubtful")
    assert str(finding) == (
        "Acme | B | mass_per_metre | 5.22 kg | unexplained | Steel of these dimensions gives 4.217 kg."
    )


@pytest.mark.parametrize(
    ("mark", "settled"),
    [("5.22,,doubtful", True), ("5.22,4.22,corrected", True), ("5.22,4.72,corrected", False)],
)
def test_a_mark_settles_a_finding_unless_its_correction_is_wrong_too(tmp_path, mark, settled):
    folder = write_catalog(tmp_path, RANGE.format(5.22), marks=f"B,mass_per_metre,{mark},Asked the maker.")
    assert [f.settled for f in all_findings(load_checked([folder], builtin=False))] == [settled]


def test_another_material_is_not_held_to_steel(tmp_path):
    folder = write_catalog(tmp_path, RANGE.format(1.45), family='values = { material = "Aluminium" }')
    assert not any("Steel" in str(finding) for finding in load_checked([folder]).findings)


def test_a_users_numbers_never_cast_doubt_on_the_built_in_ones(tmp_path):
    rows = "".join(f"F{number},DIN,225,190\n" for number in range(20))
    folder = write_catalog(tmp_path, "code,flange_standard,flange_diameter,bolt_circle\n" + rows)
    assert load_checked([folder]).findings == []


def test_one_size_in_many_lengths_is_not_a_range_of_sizes(tmp_path):
    rows = "".join(f"S{t}-{mm},{t},{mm}\n" for t in (1000, 2000, 4000) for mm in (300, 600, 1200, 2500))
    assert load_checked([write_catalog(tmp_path, "code,function_torque,length\n" + rows)]).findings == []
