"""A browser, and the site as a reader reaches it. No fixture here skips a test."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browsers import launch_chromium
from tests.hosting import hosted

PATIENCE_MS = 60_000  # Python's start on a busy machine. Speed is the benchmark's matter.
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def online_url(site):
    """The site over HTTP at a sub-path. The address ends in a slash."""
    with hosted(site) as url:
        yield url


@pytest.fixture(scope="session")
def offline_url(offline_site):
    """The offline copy from file://. The address ends in a slash."""
    return offline_site.as_uri() + "/"


@pytest.fixture(params=["online", "offline"])
def site_url(request):
    """Runs the test on both."""
    return request.getfixturevalue(f"{request.param}_url")


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as started:
        yield started


@pytest.fixture(scope="session")
def chromium(playwright):
    with launch_chromium(playwright) as browser:
        yield browser


@pytest.fixture
def faults():
    """Console errors and requests to other hosts. A test that provokes some checks and clears the list."""
    found = []
    yield found
    assert found == []


@pytest.fixture
def new_page(chromium, faults):
    """new_page(**options): a page with an empty cache and storage. The options are those of `new_context`."""
    contexts = []

    def note_message(message):
        if message.type == "error":
            faults.append(f"{message.text} ({message.location.get('url', '')[:200]})")

    def note_request(request):
        if not request.url.startswith(("http://127.0.0.1:", "file:", "data:", "blob:")):
            faults.append(f"Request to another host: {request.url}")

    def open_page(**options):
        context = chromium.new_context(**{"viewport": {"width": 1440, "height": 900}, **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", note_message)
        context.on("request", note_request)
        context.on("weberror", lambda uncaught: faults.append(f"Uncaught: {uncaught.error}"))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    """A page that fails its test on any console error or request to another host."""
    return new_page()
