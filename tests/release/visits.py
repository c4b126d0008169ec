"""A reader's visits in a browser: what they leave behind, and how that opens again."""

import json
from collections import defaultdict
from pathlib import Path

from calc.fields import Choice, Choices, Flag, Rows
from playwright.sync_api import expect

from calc import find_calculator
from tests.browser.calculators import OnPage
from tests.release.offers import add_keys

FINDER = "parts/index.html"

_TEXTS = """root => {
  const texts = {};
  for (const control of root.querySelectorAll("input[name], select[name], textarea[name]")) {
    texts[control.name] ??= [];
    if (control.type !== "checkbox" || control.checked) texts[control.name].push(control.value);
  }
  return Object.fromEntries(Object.entries(texts).map(([name, values]) => [name, values.join(";")]));
}"""
_STORAGE = """() => Object.fromEntries(["localStorage", "sessionStorage"].map((store) => [
  store,
  Object.fromEntries(Object.entries(window[store]).filter(([key]) => key.startsWith("driveline.")).sort()),
]))"""
_UNFOLD = "root => root.querySelectorAll('form details').forEach((fold) => { fold.open = true; })"


def shown(page, name):
    """The text of each field, once the calculator has answered."""
    return OnPage(page, name).becomes("ready").root.evaluate(_TEXTS)


def results_shown(page, name):
    results = OnPage(page, name).root.locator("[data-result][data-value]")
    return results.evaluate_all("all => all.map((result) => result.dataset.result)")


def finder_shown(page):
    root = page.locator("[data-finder]")
    expect(root).to_have_attribute("data-state", "ready")
    ticked = root.locator("tbody :checked").evaluate_all("all => all.map((box) => box.value).sort()")
    comparing = root.locator("[data-view=compare]").is_visible()
    return root.evaluate(_TEXTS) | {"ticked": ticked, "comparing": comparing}


def finder_json_keys(page, url):
    page.goto(url + FINDER)
    finder_shown(page)
    with page.expect_download() as saving:
        page.locator("[data-action=json]:visible").click()
    found = defaultdict(set)
    add_keys(found, "parts.json", json.loads(Path(saving.value.path()).read_bytes()))
    return found


def keep(page, storage):
    """Fill the browser's storage before the site's scripts run."""
    page.add_init_script(
        f"for (const [store, items] of Object.entries({json.dumps(storage)}))"
        " for (const [key, text] of Object.entries(items)) window[store].setItem(key, text);"
    )


def choose_units(page, units):
    page.locator(f"[data-set-units={units}]:visible").click()


def make_visit(page, url, address, units, inputs, job_path):
    """Type metric `inputs` over each calculator's example, in `units`. Returns what the visit leaves."""
    page.goto(url + address)
    choose_units(page, units)
    typed = {name: _type(OnPage(page, name), name, units, texts) for name, texts in inputs.items()}
    for name in inputs:
        OnPage(page, name).becomes("ready").press("Copy link")
        if job_path:
            with page.expect_download() as saving:
                OnPage(page, name).press("Save job")
            saving.value.save_as(job_path)
    visit = {"page": address, "units": units, "link": page.url.removeprefix(url)}
    visit |= {"storage": page.evaluate(_STORAGE), "job": job_path and job_path.name}
    page.reload()
    for name in inputs:
        texts = shown(page, name)
        assert typed[name].items() <= texts.items(), f"{name} lost {typed[name].items() - texts.items()}"
        private = [
            field.name for field in find_calculator(name).fields if field.private and texts[field.name]
        ]
        visit[f"form {name}"] = texts
        visit[f"not in links {name}"] = private
        visit[f"results {name}"] = results_shown(page, name)
    return visit | {"calculators": list(inputs)}


def _type(form, name, units, texts):
    form.becomes("ready").root.evaluate(_UNFOLD)
    typed = {}
    for field in find_calculator(name).fields:
        if field.name not in texts or not form.beside(field.name).is_visible():
            continue
        text = (
            texts[field.name] if units == "metric" else field.rewrite(texts[field.name], "metric", "us").shown
        )
        control = form.field(field.name)
        if isinstance(field, Choices | Flag):
            for box in control.all():
                box.set_checked(box.get_attribute("value") in text.split(";"))
        elif isinstance(field, Choice):
            control.select_option(text)
        elif isinstance(field, Rows):
            table = {"name": "table.csv", "mimeType": "text/csv", "buffer": text.encode()}
            form.beside(field.name).locator("[type=file]").set_input_files(table)
            expect(form.beside(field.name).locator(".rows__report")).to_contain_text(" row")
        else:
            control.fill(text)
        if not isinstance(field, Choices | Flag):
            typed[field.name] = control.input_value()
    return typed


def make_finder_link(page, url, units, filters, compared):
    page.goto(url + FINDER)
    finder_shown(page)
    choose_units(page, units)
    root = page.locator("[data-finder]")
    for name, text in filters.items():
        control = root.locator(f"[name={name}]")
        if control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(text, force=True)
        else:
            control.fill(text)
    for index in range(compared):
        root.locator("tbody [type=checkbox]").nth(index).check()
    root.locator("[data-action=compare]" if compared else ".finder__count").click()  # The address follows.
    return {"units": units, "link": page.url.removeprefix(url), "shown": finder_shown(page)}
