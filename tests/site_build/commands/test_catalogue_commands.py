"""`driveline check`, `driveline parts` and `driveline new`."""

import json
import shutil

import pytest
from click.testing import CliRunner

from calc.catalog import builtin_folders, current, files
from site_build.cli import main
from tests.catalogs import write_catalog


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)))


@pytest.fixture
def misprinted(tmp_path):
    """A copy of Kempf's catalogue with a new misprint."""
    folder = shutil.copytree(builtin_folders()[2], tmp_path / "kempf")
    table = folder / "series.csv"
    table.write_text(table.read_text(encoding="utf-8").replace(",58.0,", ",580,"), encoding="utf-8")
    return folder


def test_check_prints_a_line_for_every_settled_finding():
    result = run("check")
    assert result.exit_code == 0
    assert (
        "Klein | 108 411 | tube_seat | 794 mm | corrected, 79.4 mm used | The decimal comma" in result.stdout
    )
    marks = [mark for part in current().parts for mark in part.marks]
    marks += [mark for table in current().tables.values() for row in table.rows for mark in row.marks]
    assert len(result.stdout.splitlines()) == len(marks)


def test_a_new_finding_in_a_users_catalogue_is_a_warning_unless_strict(misprinted):
    result = run("check", misprinted)
    assert result.exit_code == 0
    assert result.stdout.splitlines()[-1].startswith(
        "Kempf | 096 | mass | 580 kg | unexplained | The nearest"
    )
    assert run("check", "--strict", misprinted).exit_code == 1


def test_a_new_finding_in_the_built_in_data_fails(misprinted, monkeypatch):
    monkeypatch.setattr(files, "builtin_folders", lambda: [misprinted])
    assert (run("check").exit_code, run("check", misprinted.parent).exit_code) == (1, 1)


@pytest.mark.parametrize("command", [("check",), ("parts", "--catalog")])
def test_faults_in_the_files_end_with_status_2(tmp_path, command):
    result = run(*command, write_catalog(tmp_path, "code,mass\nA,heavy\n"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert "shafts.csv, row 2, column “mass”: “heavy” is not a number" in result.stderr


def test_parts_as_json_holds_all_data_with_units_marks_and_source(tmp_path):
    listed = json.loads(
        run("parts", "--json", "--catalog", write_catalog(tmp_path, "code,mass\nA,1\n")).stdout
    )
    assert len(listed) == len(current().parts) + 1
    assert (listed[-1]["maker"], listed[-1]["code"]) == ("Acme", "A")
    (shaft,) = (part for part in listed if part["code"] == "026 491")
    assert (shaft["values"]["mass"], shaft["units"]["mass"], shaft["source"]) == (
        25,
        "kg",
        "Data sheet of type 026",
    )
    assert [mark["printed"] for mark in shaft["marks"] if mark["field"] == "mass"] == [250]


def test_parts_lists_one_line_each_or_shows_a_data_sheet():
    assert len(run("parts").stdout.splitlines()) == len(current().parts)
    sheet = run("parts", "0610215000425").stdout
    assert sheet.startswith("GKN 06 102 15 00: ") and "3700 Nm" in sheet
    assert run("parts", "999").exit_code == 2


def test_the_starter_passes_the_checks_and_says_that_it_is_made_up(tmp_path):
    folder = tmp_path / "my range"
    assert f'driveline check "{folder}"' in run("new", folder).stdout
    assert run("check", "--strict", folder).exit_code == 0
    listed = json.loads(run("parts", "--json", "--no-builtin", "--catalog", folder).stdout)
    assert listed and all("SAMPLE" in part["code"] and "Made-up" in part["citation"] for part in listed)


def test_new_overwrites_nothing(tmp_path):
    (tmp_path / "shafts.csv").write_text("mine")
    result = run("new", tmp_path)
    assert result.exit_code == 2 and "already holds shafts.csv" in result.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"shafts.csv": "mine"}
