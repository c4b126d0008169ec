"""Drives Firefox through Marionette, because Playwright drives only its own build of it."""

import contextlib
import socket
import subprocess
import tempfile
from pathlib import Path

from marionette_driver.marionette import Marionette

from tests.browsers import find_firefox

_RUN = """const [expression, argument, done] = arguments;
Promise.resolve().then(() => window.eval(expression)(argument))
  .then((value) => done({ value }), (error) => done({ error: String(error) }));"""


class FirefoxPage:
    """The little of Playwright's page that the smoke test and the benchmark need."""

    def __init__(self, marionette):
        self._marionette = marionette

    def goto(self, url):
        self._marionette.navigate(url)

    def evaluate(self, function, argument=None):
        outcome = self._marionette.execute_async_script(_RUN, [function, argument], sandbox=None)
        if "error" in outcome:
            raise RuntimeError(outcome["error"])
        return outcome.get("value")


@contextlib.contextmanager
def firefox_page(profile=None):
    """A headless Firefox with this profile folder, or else with a new one."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        profile = Path(profile or scratch)
        (profile / "user.js").write_text(f'user_pref("marionette.port", {port});')
        command = [find_firefox(), "--headless", "--marionette", "--no-remote", "--profile", profile]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as firefox:
            try:
                marionette = Marionette("127.0.0.1", port=port)
                marionette.raise_for_port(timeout=120)
                marionette.start_session()
                marionette.timeout.script = 120
                marionette.set_window_rect(width=1440, height=1000)
                yield FirefoxPage(marionette)
                with contextlib.suppress(
                    OSError, subprocess.TimeoutExpired
                ):  # In good order, to save caches.
                    marionette._send_message("Marionette:Quit", {"flags": ["eForceQuit"]})
                    marionette.client.close()
                    marionette.session = None
                    firefox.wait(30)
            finally:
                firefox.terminate()
