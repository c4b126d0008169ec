"""How soon the first live answer shows, and how many bytes it takes."""

import contextlib
import statistics
import tempfile
import time
from collections import defaultdict

from tests.benchmark.drivers import SETTLING_SECONDS, first_answer
from tests.benchmark.figures import Figure
from tests.benchmark.host import Line, handler_on, packed
from tests.browser.reader import page_with
from tests.hosting import hosted


def measure(browser, sites, runs):
    first, second = page_with(sites.ours, "joint"), page_with(sites.ours, "critical-speed")
    for site in (sites.ours, sites.stock):
        for path in [*site.glob("assets/**/*.*"), *site.glob("search/*"), *site.glob("stock/*")]:
            if path.is_file():
                packed(path)  # So that the host's gzip is not part of the first run.
    samples = defaultdict(list)
    for _ in range(runs):
        for name, case, value in _one_run(browser, sites, first, second):
            samples[name, case].append(value)
    samples["stock", "offline"] = samples["stock", "later"]  # Stock Pyodide cannot start from a folder.

    def compared(label, case, target, unit="ms"):
        ours, stock = (statistics.median(samples[name, case]) for name in ("ours", "stock"))
        return Figure(label, ours, unit, target, stock)

    return [
        compared("First answer, empty cache, loopback", "cold", 0.5),
        compared("First answer, empty cache, 20 Mbit/s", "throttled", 0.8),
        compared("Bytes fetched for it, compressed", "bytes", 1, "MB"),
        Figure(
            "Runtime fetched by a page without a calculator", _idle_requests(browser, sites.ours), "files", 0
        ),
        compared("First answer on the next page", "next", 0.1),
        compared("First answer on a later visit", "later", 0.35),
        compared("First answer in the offline copy", "offline", 0.35),
    ]


def _one_run(browser, sites, first, second):
    """Each case for ours and at once for stock, so that a change in the machine's load falls on both."""
    folders = {"ours": sites.ours, "stock": sites.stock}
    with contextlib.ExitStack() as stack:
        lines = {name: Line() for name in folders}
        urls = {name: stack.enter_context(hosted(folders[name], handler_on(lines[name]))) for name in folders}
        profiles = {name: stack.enter_context(tempfile.TemporaryDirectory()) for name in folders}
        for name, url in urls.items():
            with browser(profiles[name]) as page:
                yield name, "cold", first_answer(page, url + first)
                # The search index comes after a delay, which only a slow start outlasts.
                sizes = [size for path, size in lines[name].fetched if "search_index" not in path]
                yield name, "bytes", sum(sizes) / 1e6
                time.sleep(SETTLING_SECONDS)
                if name == "ours":
                    yield name, "next", page.evaluate("(url) => probe.follow(url)", url + second)
                else:
                    yield name, "next", first_answer(page, url + second)
                time.sleep(SETTLING_SECONDS)
        for name, url in urls.items():
            with browser(profiles[name]) as page:
                yield name, "later", first_answer(page, url + first)
    yield "ours", "offline", _in_new_profile(browser, (sites.offline / first).as_uri())
    for name, folder in folders.items():
        with hosted(folder, handler_on(Line(megabits=20))) as url:
            yield name, "throttled", _in_new_profile(browser, url + first)


def _in_new_profile(browser, url):
    with tempfile.TemporaryDirectory() as profile, browser(profile) as page:
        return first_answer(page, url)


def _idle_requests(browser, site):
    line = Line()
    with (
        hosted(site, handler_on(line)) as url,
        tempfile.TemporaryDirectory() as profile,
        browser(profile) as page,
    ):
        page.goto(url + "manual/offline.html")
        time.sleep(SETTLING_SECONDS)
    return sum("/assets/runtime/" in path for path, _ in line.fetched)
