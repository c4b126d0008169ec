"""A host like the common free ones: it gzips, lets files be cached for ten minutes, and can be slowed."""

import functools
import gzip
import threading
import time
from pathlib import Path

from tests.hosting import StaticHandler

_ALREADY_PACKED = (".bin", ".woff2", ".png")
_CHUNK = 16_384


class Line:
    """The reader's connection, shared by all requests. It counts what it carries."""

    def __init__(self, megabits=None):
        self.fetched = []  # The path and size of each response.
        self._seconds_a_byte = 8 / (megabits * 1e6) if megabits else 0
        self._free_at = 0.0
        self._lock = threading.Lock()

    def carry(self, size):
        with self._lock:
            # Up to 5 ms of oversleeping is made good, so that the rate holds on a busy machine.
            self._free_at = max(self._free_at, time.monotonic() - 0.005) + size * self._seconds_a_byte
            wait = self._free_at - time.monotonic()
        if wait > 0:
            time.sleep(wait)


@functools.cache
def packed(path):
    return path.read_bytes() if path.suffix in _ALREADY_PACKED else gzip.compress(path.read_bytes(), 6)


def handler_on(line):
    class Handler(StaticHandler):
        extensions_map = {".wasm": "application/wasm", ".mjs": "text/javascript"}  # noqa: RUF012

        def do_GET(self):
            path = Path(self.translate_path(self.path))
            if not path.is_file():
                return self.send_error(404)
            body = packed(path)
            line.fetched.append((self.path, len(body)))
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(str(path)))
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Cache-Control", "max-age=600")
            if path.suffix not in _ALREADY_PACKED:
                self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            for start in range(0, len(body), _CHUNK):
                chunk = body[start : start + _CHUNK]
                line.carry(len(chunk))
                self.wfile.write(chunk)
            return None

    return Handler
