"""A table in a form: typed, pasted, or opened from a file. The cycle's life is 6261 h by Klein 8.1."""

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.browser.calculators import OnPage

CYCLE = [(50, 1000, 1450, 7), (30, 1800, 900, 7), (20, 400, 2500, 2)]
HEADER = ("Anteil [%]", "Drehmoment [kNm]", "Drehzahl", "Winkel [°]")
IN_KNM = [(share, torque / 1000, speed, angle) for share, torque, speed, angle in CYCLE]
LIFE = pytest.approx(6261, abs=0.5)
PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def as_text(rows, delimiter):
    return "\r\n".join(delimiter.join(str(cell).replace(".", ",") for cell in row) for row in rows)


@pytest.fixture
def duty(page, site_url):
    """The duty-cycle calculator with an empty table."""
    return (
        OnPage.at(page, site_url + "handbook/duty-cycles.html", "duty-cycle")
        .press("Clear")
        .becomes("invalid")
    )


def open_file(duty, path):
    duty.beside("duty").locator("[type=file]").set_input_files(path)
    return duty.beside("duty").get_by_role("status")


def test_rows_are_typed_added_and_removed(duty):
    for number, row in enumerate([(1, 1, 1, 1), *CYCLE]):
        for cell, value in zip(
            duty.root.locator("tbody tr").nth(number).locator("input").all(), row, strict=True
        ):
            cell.fill(str(value))
        duty.press("Add a class")
    assert duty.press("Remove class 1").value("life") == LIFE
    duty.page.reload()
    assert duty.value("life") == LIFE


def test_a_paste_and_files_as_they_are_saved(duty, tmp_path):
    duty.root.locator("tbody input").first.evaluate(PASTE, as_text([HEADER, *IN_KNM], "\t"))
    assert duty.value("life") == LIFE
    book = openpyxl.Workbook()
    for row in (HEADER, *IN_KNM):
        book.active.append(row)
    book.save(tmp_path / "duty.xlsx")
    for encoding in ("utf-16", "cp1252"):
        (tmp_path / f"{encoding}.csv").write_bytes(
            as_text([("Prüfstand",), HEADER, *IN_KNM], ";").encode(encoding)
        )
    for path in tmp_path.iterdir():
        expect(open_file(duty.press("Clear").becomes("invalid"), path)).to_contain_text("Read 3 rows")
        assert duty.value("life") == LIFE


def test_a_refused_file_leaves_the_table_as_it_was(duty, tmp_path):
    (good := tmp_path / "good.csv").write_text(as_text(CYCLE, ";"))
    (bad := tmp_path / "bad.csv").write_text("50;<b>x</b>;1450;7")
    (huge := tmp_path / "huge.csv").write_text("1;2;3;4\n" * 100_001)
    expect(open_file(duty, good)).to_contain_text("Read 3 rows")
    expect(open_file(duty, bad)).to_contain_text("bad.csv: Row 1, torque: “<b>x</b>” is not a number")
    expect(open_file(duty, huge)).to_contain_text("100001 rows; the most is 100000")
    assert duty.value("life") == LIFE


def test_a_long_log_is_answered_in_either_unit_system(duty, tmp_path):
    rows = [row[1:] for row in CYCLE for _ in range(row[0])] * 100
    (log := tmp_path / "log.csv").write_text(as_text([("torque", "speed", "angle"), *rows], ";"))
    expect(open_file(duty, log)).to_contain_text("Read 10000 rows")
    assert duty.value("life") == LIFE
    duty.page.get_by_role("button", name="US", exact=True).click()
    expect(duty.root).to_have_attribute("data-form-units", "us")
    assert duty.value("life") == LIFE
    duty.page.reload()
    assert duty.value("life") == LIFE
