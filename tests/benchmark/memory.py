"""Whether memory grows as a reader goes from calculator to calculator."""

import itertools
import tempfile
import time

import psutil

from tests.benchmark.drivers import first_answer
from tests.benchmark.figures import Figure
from tests.hosting import hosted

PAGES = 50
_REST_SECONDS = 20  # Search builds its index, and the browser collects garbage in its own time.


def measure(browser, site):
    paths = sorted(path for path in site.rglob("*.html") if b' data-calculator="' in path.read_bytes())
    pages = [path.relative_to(site).as_posix() for path in paths]
    pages.sort(key=lambda page: page.startswith("parts/"))  # Every tool and handbook page, then parts.
    first, *others = itertools.islice(itertools.cycle(pages), PAGES)
    with hosted(site) as url, tempfile.TemporaryDirectory() as profile, browser(profile) as page:
        first_answer(page, url + first)
        before = _tab_megabytes(page)
        for other in others:
            page.evaluate("(url) => probe.follow(url)", url + other)
        after = _tab_megabytes(page)
    return [Figure(f"Memory after {PAGES} calculator pages, against the first", after, "MB", 1.2, before)]


def _tab_megabytes(page):
    """The resident memory of the browser's largest page process, which holds the page and its workers."""
    time.sleep(_REST_SECONDS)
    children = psutil.Process().children(recursive=True)
    tabs = [child for child in children if _is_tab(child)]
    return max(tab.memory_info().rss for tab in tabs) / 1e6


def _is_tab(process):
    try:
        command = " ".join(process.cmdline())
    except psutil.Error:
        return False
    return "--type=renderer" in command or command.endswith(" tab")
