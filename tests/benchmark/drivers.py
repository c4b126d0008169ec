"""Each browser as `with browser(profile_folder) as page`, newly started and at rest."""

import contextlib
import time

from playwright.sync_api import sync_playwright

from tests.browsers import chromium_options
from tests.firefox import firefox_page

FIRST_ANSWER = "() => probe.firstAnswer"
SETTLING_SECONDS = 3


@contextlib.contextmanager
def chromium(profile):
    with sync_playwright() as playwright:
        options = {**chromium_options(playwright), "viewport": {"width": 1440, "height": 900}}
        with playwright.chromium.launch_persistent_context(profile, **options) as context:
            time.sleep(SETTLING_SECONDS)
            yield context.pages[0]


@contextlib.contextmanager
def firefox(profile):
    with firefox_page(profile) as page:
        time.sleep(SETTLING_SECONDS)
        yield page


def first_answer(page, url):
    """Milliseconds from the start of the page's load to its first live answer on the screen."""
    page.goto(url)
    return page.evaluate(FIRST_ANSWER)


BROWSERS = {"Chromium": chromium, "Firefox": firefox}
