"""Progress lines for long builds. They go through MkDocs' log, so `mkdocs build` shows them too."""

import logging
import time

log = logging.getLogger("mkdocs.plugins.driveline")
_SECONDS_BETWEEN_LINES = 2.0


def say(message: str) -> None:
    log.info(message)


class Counter:
    """Counts the steps of one stage, and speaks only when the stage lasts."""

    def __init__(self, stage: str, total: int | None = None) -> None:
        self._stage = stage
        self._of_total = f" of {total}" if total else ""
        self._done = 0
        self._last_line = time.monotonic()

    def step(self) -> None:
        self._done += 1
        if time.monotonic() - self._last_line >= _SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            say(f"{self._stage}: {self._done}{self._of_total}")
