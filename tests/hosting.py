"""A static host on loopback, for the browser tests and the benchmark."""

import contextlib
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

SUB_PATH = "/some/sub-path/"


class StaticHandler(SimpleHTTPRequestHandler):
    """Serves the folder under SUB_PATH and nothing else, so a link from the host's root fails."""

    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def send_head(self):
        if urlsplit(self.path).path.startswith(SUB_PATH):
            return super().send_head()
        return self.send_error(404)

    def translate_path(self, path):
        return super().translate_path("/" + path.removeprefix(SUB_PATH))

    def handle(self):
        with contextlib.suppress(ConnectionError):  # A page that is closed drops its downloads.
            super().handle()

    def log_message(self, *_):
        pass


@contextlib.contextmanager
def hosted(folder, handler=StaticHandler):
    """Yields the address of the folder's site, which ends in a slash."""
    server = ThreadingHTTPServer(("127.0.0.1", 0), lambda *args: handler(*args, directory=folder))
    threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
    finally:
        server.shutdown()
        server.server_close()
