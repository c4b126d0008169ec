"""How long the finder takes to answer a key, with the catalogue as it is and with ten times the parts.

Run `python -m tests.benchmark.finder SITE` on a built site.
"""

import statistics
import sys

from playwright.sync_api import sync_playwright

from calc.catalog import Catalog, current
from site_build.pages.parts.finder_data import CODES_PATH, as_script, code_index, finder_data
from tests.browsers import launch_chromium
from tests.hosting import hosted

# Each change is timed from its event to the end of the layout that follows.
TIME_CHANGES = """() => {
  const changes = [["q", "shaft"], ["q", "052 4"], ["q", ""], ["sort", "code"], ["torque", "5000"],
                   ["sort", "-torque"], ["angle", "20"], ["angle", ""], ["rating", ""]];
  return Array(5).fill(changes).flat().map(([name, value]) => {
    const control = document.querySelector(`[data-finder] [name=${name}]`);
    const start = performance.now();
    Object.assign(control, { value }).dispatchEvent(new Event("input", { bubbles: true }));
    document.body.getBoundingClientRect();
    return performance.now() - start;
  });
}"""


def change_times(browser, url, copies):
    parts = current().parts
    catalog = Catalog(
        p._replace(id=f"{p.id}-{n}", code=f"{p.code} {n}") for n in range(copies) for p in parts
    )
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    for path, data in (("parts/finder.*.js", finder_data(catalog)), (CODES_PATH, code_index(catalog))):
        page.route(f"**/{path}", lambda route, _, data=data: route.fulfill(body=as_script(data)))
    page.goto(f"{url}parts/index.html")
    page.get_by_text(f"{len(catalog.parts)} parts", exact=True).wait_for()
    times = page.evaluate(TIME_CHANGES)
    page.close()
    print(
        f"{len(catalog.parts)} parts: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms"
    )
    return statistics.median(times)


if __name__ == "__main__":
    with (
        hosted(sys.argv[1]) as address,
        sync_playwright() as playwright,
        launch_chromium(playwright) as chromium,
    ):
        plain, tenfold = (change_times(chromium, address, copies) for copies in (1, 10))
    print(f"Ten times the parts take {tenfold / plain:.1f} times as long.")
