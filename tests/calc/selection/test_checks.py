"""Each check at its limit. The limits are those of the makers' data sheets."""

import math

import pytest

from calc import InputError
from calc.catalog import builtin_folders, load, use
from tests.calc.selection.duties import KLEIN_EXAMPLE, LIGHT, by_id, check_of, checks, judged, notes, select
from tests.catalogs import write_catalog

SLIP = "klein/052-253"  # at least 630 mm long, slip 110 mm, tube 80 × 3.5, joints 75 mm in
SHORT = "klein/055-253"  # 440 mm with a slip of 40 mm, to 534 mm with 110 mm
PLUNGING = "gkn/06-108-15-00"  # two joints that plunge 16 mm


@pytest.mark.parametrize(
    ("part", "name", "field", "last_good", "beyond", "status"),
    [
        (SLIP, "Least length", "length", 630, 629, "fail"),
        (SLIP, "Travel", "travel", 110, 111, "fail"),
        (SLIP, "Angle", "peak_angle", 35, 35.1, "fail"),
        (SLIP, "Speed", "peak_speed", 5000, 5001, "fail"),
        (SLIP, "Speed × angle", "angle", 24, 24.1, "fail"),
        (SLIP, "Peak torque", "peak_torque", 5991, 5992, "fail"),  # 6000 Nm · cos 3°
        (SLIP, "Load on the joint", "torque", 1672, 1673, "fail"),  # 1675 Nm · cos 3°
        (SLIP, "Swing diameter", "swing_diameter", 125, 124, "fail"),
        (SLIP, "Lowest temperature", "temperature_min", -35, -36, "fail"),
        (SLIP, "Highest temperature", "temperature_max", 60, 61, "fail"),
        (SLIP, "Peak temperature", "temperature_peak", 80, 81, "fail"),
        (PLUNGING, "Travel", "travel", 32, 33, "fail"),
        (PLUNGING, "Greatest length", "length", 6000, 6001, "fail"),
        (PLUNGING, "Slope", "slope", 15, 16, "fail"),
        (PLUNGING, "Running angle", "angle", 8, 8.1, "not-rated"),
        (PLUNGING, "Speed × angle, plunging joint", "angle", 18, 18.1, "fail"),
        ("gkn/06-115-15-00", "Speed × angle, fixed joint", "angle", 14, 14.1, "fail"),
        ("gkn/06-115-15-00", "Travel", "travel", 16, 17, "fail"),
        ("gkn/06-116-10-00", "Travel", "travel", 80, 350, "not-rated"),  # A longer slip can be ordered.
    ],
)
def test_a_check_turns_at_the_printed_limit(part, name, field, last_good, beyond, status):
    assert check_of(part, name, LIGHT, **{field: last_good})["status"] == "pass"
    assert check_of(part, name, LIGHT, **{field: beyond})["status"] == status


def test_the_critical_speed_is_that_of_the_longest_working_length():
    expected = 0.6 * 1.22e8 * math.hypot(80, 73) / (1500 + 100 - 2 * 75) ** 2  # Klein 8.4
    assert check_of(SLIP, "Critical speed", LIGHT, length=1500, travel=100)["limit"] == pytest.approx(
        expected
    )


def test_a_fixed_length_passes_only_without_travel_and_says_what_it_needs():
    assert "must be free to move" in notes(select(KLEIN_EXAMPLE, part="008 195"))
    assert judged("klein/008-195", KLEIN_EXAMPLE, travel=1)["governing"] == "Travel"
    assert select(KLEIN_EXAMPLE, travel=1)["part"] == "Klein 052 195"


@pytest.mark.parametrize(
    ("fields", "closed"),
    [
        ({}, 963),  # Kempf 17: 1000 − 110/3
        ({"travel": 110}, 1000),
        ({"travel": 50, "assembly_travel": 30}, 960),
        ({"length": 640}, 630),
    ],
)
def test_the_length_to_order_covers_the_travel(fields, closed):
    assert judged(SLIP, LIGHT, **fields)["order_length"] == closed


def test_plunging_joints_are_ordered_for_the_middle_of_the_travel():
    assert judged(PLUNGING, LIGHT, travel=20)["order_code"] == "06 108 15 00 1010"


@pytest.mark.parametrize(
    ("length", "travel", "status"),
    [(480, 40, "pass"), (480, 60, "not-rated"), (480, 111, "fail"), (534, 110, "pass"), (600, 45, "fail")],
)
def test_a_short_shafts_slip_is_not_guessed_between_its_two_listed_ends(length, travel, status):
    assert judged(SHORT, LIGHT, length=length, travel=travel)["status"] == status


def test_a_flange_brings_its_own_angle_limit():
    duty = {**LIGHT, "flange": "cross-toothed", "peak_angle": 30}
    assert judged("klein/052-376", duty, flange_diameter=120)["governing"] == "Flange angle"  # 25°
    assert judged("klein/052-376", duty)["flange"] == "klein/201-376-cross-toothed-152"
    assert "DIN 120" in check_of("klein/052-195", "Flange", duty)["remark"]


def test_a_longer_flange_yoke_lengthens_the_shaft():
    # The SAE yoke of size 253 is 80 mm long, and the standard one 75 mm.
    assert check_of(SLIP, "Least length", LIGHT, flange="sae")["limit"] == 640


def test_a_flange_that_is_wider_than_the_joint_sets_the_swing():
    check = check_of("klein/052-375", "Swing diameter", LIGHT, swing_diameter=140)  # It sweeps 138 mm.
    assert (check["demand"], check["status"]) == (150, "fail")


@pytest.mark.parametrize(
    ("part", "name", "field", "open_at", "fails_at"),
    [
        (PLUNGING, "Highest temperature", "temperature_max", 40, 81),
        ("kempf/060", "Swing diameter", "swing_diameter", 200, 69),  # Its tube is 70 mm.
    ],
)
def test_a_missing_limit_cannot_pass_but_can_still_fail(part, name, field, open_at, fails_at):
    assert check_of(part, name, LIGHT, **{field: open_at})["status"] == "not-rated"
    assert check_of(part, name, LIGHT, **{field: fails_at})["status"] == "fail"


def test_a_machine_that_a_table_lacks_leaves_that_maker_unrated_until_a_factor_is_typed():
    duty = {**KLEIN_EXAMPLE, "driver": "turbine"}
    assert judged("klein/008-195", duty)["status"] == "not-rated"
    assert judged("klein/008-195", duty)["life"] is None
    assert judged("klein/008-200", duty)["status"] == "fail"
    assert judged("klein/008-195", duty, shock_factor=1)["status"] == "pass"


def test_each_maker_reads_its_own_shock_table():
    parts = by_id(select(LIGHT, driver="diesel-4-plus", driven="piston-pump"))
    assert checks(parts[SLIP])["Peak torque"]["demand"] == pytest.approx(200)
    assert checks(parts[PLUNGING])["Peak torque"]["demand"] == pytest.approx(140)
    assert checks(parts["kempf/060"])["Catalogue torque"]["demand"] == pytest.approx(70 * 3.5)


def test_parts_that_are_no_complete_shaft_are_not_ranked_and_never_pass():
    assert not {"001", "026", "108"} & {
        part["code"][:3] for part in select(LIGHT)["parts"] if part["maker"] == "Klein"
    }
    for part in ("001 195", "103 197", "026 253", "071 019"):
        assert select(LIGHT, length=2000, part=part)["status"] == "not-rated"


def test_two_pieces_halve_the_span_and_need_a_support():
    duty = {**LIGHT, "speed": 3000, "length": 3000, "travel": 40}
    assert judged("klein/099-196", duty)["governing"] == "Centre bearing"
    pair = judged("klein/026-375", duty, centre_bearing=True)
    assert (pair["status"], pair["second_piece"]) == ("pass", "klein/052-375")
    expected = 0.6 * 1.22e8 * math.hypot(85, 75) / (1540 - 2 * 86) ** 2
    assert checks(pair)["Critical speed, second piece"]["limit"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fields", "at_fault"),
    [
        ({"torque": None}, "torque"),
        ({"speed": None}, "speed"),
        ({"length": None}, "length"),
        ({"power": 500}, "torque"),
        ({"torque": None, "power": 90_000, "speed": 1}, "power"),
        ({"part": "no such"}, "part"),
        ({"part": "052 490"}, "part"),
        ({"plunging_angle": 9}, "plunging_angle"),
        ({"fixed_joint_torque": 400}, "cv_size"),
        ({"assembly_travel": 1000}, "assembly_travel"),
        ({"duty": "100;0;0;3"}, "duty"),
    ],
)
def test_impossible_input_names_its_field(fields, at_fault):
    with pytest.raises(InputError) as refusal:
        select(LIGHT, **fields)
    assert refusal.value.field == at_fault


OWN_RANGE = """\
code,function_torque,joint_rating,angle_max,speed_max,speed_angle_max,length_min,tube
A,5000,1460,30,4000,20000,400,90x3
B,5000,1460,30,4000,,400,90x3
C,900,1460,30,4000,20000,400,90x3
"""


@pytest.mark.parametrize(
    ("method", "statuses"),
    [
        ("klein", ["pass", "not-rated", "fail"]),
        *((method, ["not-rated", "not-rated", "fail"]) for method in ("none", "elbe", "kempf")),
    ],
)
def test_a_readers_catalogue_is_judged_by_the_method_that_it_declares(tmp_path, method, statuses):
    folder = write_catalog(tmp_path, OWN_RANGE)
    description = folder / "catalog.toml"
    description.write_text(
        description.read_text().replace('name = "Acme"', f'name = "Acme"\nmethod = "{method}"')
    )
    with use(load([*builtin_folders(), folder])):
        answer = select(KLEIN_EXAMPLE, makers="acme")
    assert [(part["code"], part["status"]) for part in answer["parts"]] == list(
        zip("ABC", statuses, strict=True)
    )


def test_surroundings_that_never_warm_up_to_the_cold_limit_fail():
    """Klein permits −35 °C."""
    assert check_of(SLIP, "Lowest temperature", LIGHT, temperature_max=-36)["status"] == "fail"
    assert judged(SLIP, LIGHT, temperature_max=-35)["status"] == "pass"
