"""`mkdocs serve` in a copy of the checkout, cut down to one page."""

import shutil
import socket
import subprocess
import sys
import time
import urllib.request

import yaml

from site_build.paths import SOURCES

GENERATOR = """
from calc import version

GENERATORS = [lambda catalog: [Download("probe.txt", f"{version.__version__} {len(catalog.parts)}".encode())]]
"""


def wait_for(url, is_wanted, server):
    loopback_only = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    deadline = time.monotonic() + 180
    while time.monotonic() < deadline:
        assert server.poll() is None
        try:
            with loopback_only.open(url, timeout=10) as response:
                if is_wanted(text := response.read().decode()):
                    return text
        except OSError:
            pass
        time.sleep(0.3)
    raise AssertionError(f"{url} never showed the change.")


def test_serving_follows_changes_to_calc_and_to_the_catalogues(tmp_path):
    for folder in ("calc", "catalogs", "docs/assets", "overrides", "site_build"):
        shutil.copytree(SOURCES / folder, tmp_path / folder)
    config = yaml.safe_load((SOURCES / "mkdocs.yml").read_text("utf-8"))
    (tmp_path / "mkdocs.yml").write_text(yaml.safe_dump({**config, "nav": ["index.md"]}))
    (tmp_path / "docs/index.md").write_text("# Home")
    with (tmp_path / "site_build/pages/__init__.py").open("a") as registry:
        registry.write(GENERATOR)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    url = f"http://{address}/probe.txt"

    with subprocess.Popen([sys.executable, "-m", "mkdocs", "serve", "-a", address], cwd=tmp_path) as server:
        try:
            parts = int(wait_for(url, bool, server).split()[1])
            (tmp_path / "calc/core/version.py").write_text('__version__ = "edited"')
            assert wait_for(url, lambda text: "edited" in text, server) == f"edited {parts}"
            shutil.copytree(tmp_path / "catalogs/elbe", tmp_path / "extra")
            description = next((tmp_path / "extra").glob("*.toml"))
            description.write_text(description.read_text("utf-8").replace('"elbe"', '"extra"', 1), "utf-8")
            (tmp_path / "extra").rename(tmp_path / "catalogs/extra")
            wait_for(url, lambda text: int(text.split()[1]) > parts, server)
        finally:
            server.terminate()
