"""Links, kept inputs and jobs from every release open whole."""

from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

from calc import find_calculator
from tests.browser.calculators import OnPage
from tests.release import changed, each, label, lost, read, require_none
from tests.release.visits import choose_units, finder_json_keys, finder_shown, keep, results_shown, shown

VISITS = each("visits/*.json")


def check_forms(page, visit, by_link=False):
    faults = []
    for name in visit["calculators"]:
        left_out = dict.fromkeys(visit[f"not in links {name}"] if by_link else (), "")
        texts = shown(page, name)
        faults += changed(visit[f"form {name}"] | left_out, texts, name)
        # Which results an answer gives may change with a correction.
        given = find_calculator(name).run(texts, visit["units"]).results
        expected = [result for result in visit[f"results {name}"] if result in given]
        subject = f"{name} [data-result]"
        faults += lost({subject: expected}, {subject: results_shown(page, name)})
    require_none(faults)


def arrive(page, url, address, units):
    if units != "metric":
        page.goto(url + "index.html")
        choose_units(page, units)
    page.goto(url + address)


@pytest.mark.parametrize("record", VISITS, ids=label)
def test_a_link_opens_whole(page, online_url, record):
    visit = read(record)
    arrive(page, online_url, visit["link"], visit["units"])
    check_forms(page, visit, by_link=True)


@pytest.mark.parametrize("record", VISITS, ids=label)
def test_kept_inputs_open_whole(page, online_url, record):
    visit = read(record)
    keep(page, visit["storage"])
    page.goto(online_url + visit["page"])
    check_forms(page, visit)


@pytest.mark.parametrize("record", [path for path in VISITS if read(path)["job"]], ids=label)
def test_a_job_opens_whole(page, online_url, record):
    visit = read(record)
    arrive(page, online_url, visit["page"], visit["units"])
    root = OnPage(page, *visit["calculators"]).becomes("ready").root
    root.locator("[data-job-picker]").set_input_files(record.parents[1] / "jobs" / visit["job"])
    expect(root.locator(".calculator__message")).not_to_be_empty()
    check_forms(page, visit)


@pytest.mark.parametrize("record", each("merge-links.json"), ids=label)
def test_a_merging_link_brings_its_fields(new_page, online_url, record):
    for name, link in read(record).items():
        page = new_page()
        page.goto(online_url + link)
        pairs = parse_qsl(link.partition("#")[2])
        fields = {key.partition(".")[2]: text for key, text in pairs if key.startswith(f"{name}.")}
        require_none(changed(fields, shown(page, name), name))


@pytest.mark.parametrize("record", each("finder-links.json"), ids=label)
def test_a_finder_link_opens_whole(new_page, online_url, record):
    for visit in read(record):
        page = new_page()
        arrive(page, online_url, visit["link"], visit["units"])
        require_none(changed(visit["shown"], finder_shown(page), "finder"))


@pytest.mark.parametrize("record", each("finder-json.json"), ids=label)
def test_the_finders_download_keeps_its_keys(page, online_url, record):
    require_none(lost(read(record), finder_json_keys(page, online_url)))
