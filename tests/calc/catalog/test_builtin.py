"""The built-in data, against the makers' own counts, tables and examples."""

import hashlib
import re
from collections import Counter

import pytest

from calc.catalog import builtin_folders, current
from calc.catalog.vocabulary import known_column


def test_every_part_of_the_four_catalogues_is_there():
    kinds = Counter((part.maker.id, part.kind) for part in current().parts)
    flanges = kinds["klein", "flange-yoke"], kinds["klein", "companion-flange"]
    assert flanges == (32, 18)
    assert sum(count for (maker, _), count in kinds.items() if maker == "klein") == 146 + sum(flanges)
    assert (kinds["gkn", "cv-shaft"], kinds["gkn", "adapter-flange"]) == (65, 8)
    assert (kinds["kempf", "cardan-shaft"], kinds["elbe", "precision-joint"]) == (18, 7)
    assert len({p.code for p in current().parts if p.maker.id == "elbe" and p.kind == "double-joint"}) == 12


@pytest.mark.parametrize(
    ("part", "field", "value"),
    [
        ("klein/008-195", "joint_rating", 1460),  # Klein 8.1, worked example
        ("klein/052-490-44deg", "slip", 180),  # Klein, data sheet 052
        ("klein/052-620", "fixed_joint_length", 192),  # labelled l3 on that sheet
        ("klein/052-375", "speed_angle_max", 21000),  # Klein 8.6
        ("klein/071-023", "centre_offset", 1.531),  # Klein, data sheet 071
        ("gkn/06-111-15-00", "flange_to_joint", 20),  # GKN's critical-speed example: EL − 40 mm
        ("gkn/06-162-32-00", "tube_seat", 82.3),  # the row that stands under type 174
        ("gkn/06-114-15-00", "angle_max", 18),  # the plunging joint's limit governs
        ("kempf/066", "stiffness", 92),  # Kempf table 2: 0.92 × 10⁵ Nm/rad
        ("elbe/0-509-47deg", "axial_travel", 6.0),  # Elbe 7.2
        ("elbe/0-620", "torque_at_4000rpm", 12.5),  # Elbe 8
    ],
)
def test_values_are_those_of_the_source(part, field, value):
    assert current().part(part).number(field) == value


def test_one_joint_has_one_rating_and_it_is_the_lower():
    joints = [p for p in current().parts if p.text("size") == "600" and p.kind != "cross-kit"]
    assert {part.number("joint_rating") for part in joints} == {3910, None}
    assert current().part("klein/052-600").mark("joint_rating").printed == 4120


def test_a_screws_torque_goes_by_its_thread_not_by_the_joint_size():
    screws, torques = current().table("gkn/screws"), current().table("gkn/tightening-torques")
    by_joint = {s.text("joint"): torques.row(s.text("thread")) for s in screws.where(types="114", size="15")}
    assert {joint: row.number("torque") for joint, row in by_joint.items()} == {"fixed": 35, "plunging": 69}


def test_klein_joint_centres_follow_from_type_001():
    for shaft in current().parts_of("klein/001"):
        assert shaft.number("length") == 2 * shaft.number("flange_to_joint")


def test_part_addresses_never_change():
    """Links depend on these ids. Update the digest only after checking that none has gone."""
    ids = sorted(part.id for part in current().parts)
    assert all(re.fullmatch(r"[a-z]+/[a-z0-9]+(-[a-z0-9]+)*", id) for id in ids)
    assert hashlib.sha256(" ".join(ids).encode()).hexdigest()[:16] == "35446797844257da"


def test_every_value_has_a_source_and_a_meaning():
    for family in current().families.values():
        assert not family.source.endswith(".csv")
        assert all(known_column(name) or column.quantity for name, column in family.columns.items())
    assert not any(table.source.endswith(".csv") for table in current().tables.values())
    assert all(limit.source for maker in current().makers.values() for limit in maker.limits.values())


def test_no_table_is_left_out_of_its_description():
    for folder in builtin_folders():
        listed = set(re.findall(r'"(\S+\.csv)"', (folder / "catalog.toml").read_text(encoding="utf-8")))
        assert listed == {path.name for path in folder.glob("*.csv")}
