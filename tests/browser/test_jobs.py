"""Saving, opening and remembering a job."""

import json
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.calculators import OnPage

NOTES = "<img src=x> Ask for Müller"


def with_project(page, url):
    selector = OnPage.at(page, url + "choose.html", "select")
    selector.root.get_by_text("Project", exact=True).click()
    return selector.fill(angle="4,5", project="../Pump 7", notes=NOTES)


def open_job(selector, path):
    selector.root.locator("[data-job-picker]").set_input_files(path)
    return selector.root.locator(".calculator__message")


def test_a_saved_job_opens_in_another_browser(page, new_page, site_url):
    selector = with_project(page, site_url)
    with page.expect_download() as saving:
        selector.press("Save job")
    assert saving.value.suggested_filename == "Pump-7.select.json"
    assert json.loads(Path(saving.value.path()).read_bytes())["version"] == 1
    other = OnPage.at(new_page(), site_url + "choose.html", "select")
    expect(open_job(other, saving.value.path())).to_contain_text("Opened")
    expect(other.becomes("ready").field("angle")).to_have_value("4,5")
    expect(other.field("notes")).to_have_value(NOTES)


def test_a_damaged_newer_or_foreign_job_leaves_the_inputs_alone(page, online_url, tmp_path):
    selector = with_project(page, online_url)
    job = {"format": "driveline-job", "version": 1, "calculator": "select", "inputs": {"angle": "9"}}
    for text, cause in (
        (json.dumps(job)[:40], "damaged"),
        (json.dumps({**job, "version": 2}), "newer release"),
        (json.dumps({**job, "calculator": "joint"}), "is a job for “One cardan joint”"),
    ):
        (tmp_path / "job.json").write_text(text)
        expect(open_job(selector, tmp_path / "job.json")).to_contain_text(cause)
        expect(selector.field("angle")).to_have_value("4,5")


def test_private_text_survives_a_reload_but_stays_out_of_the_link(page, online_url):
    selector = with_project(page, online_url)
    selector.field("notes").blur()  # The address follows at once.
    assert "select.angle=4%2C5" in page.url and "ller" not in page.url
    page.reload()
    expect(selector.field("notes")).to_have_value(NOTES)
    page.goto(online_url + "index.html")
    page.goto(online_url + "choose.html")
    expect(selector.field("notes")).to_have_value(NOTES)
