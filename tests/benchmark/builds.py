"""How long a build takes, beside plain Material, and how that and its size grow with the parts."""

import os
import re
import shutil
import subprocess
import sys
import time

import yaml

from calc.catalog import builtin_folders
from site_build.offline import ZIP_NAME
from site_build.paths import SOURCES
from tests.benchmark.figures import Figure

_MAKERS_ID_AND_NAME = re.compile(r'^(?:id|name) = "[^"]*', re.MULTILINE)
_ARTICLE = re.compile(r"<article\b[^>]*>(.*)</article>", re.DOTALL)


def build(out, *options):
    """Seconds for `driveline build`."""
    return _timed("site_build", "build", "--out", out, *options)


def build_tenfold(scratch):
    """The site with nine copies of each built-in maker added, and the seconds it took."""
    catalogs = scratch / "catalogs"
    for number in range(9):
        for maker in builtin_folders():
            description = shutil.copytree(maker, catalogs / f"{maker.name}{number}") / "catalog.toml"
            renamed = _MAKERS_ID_AND_NAME.sub(rf"\g<0>{number}", description.read_text("utf-8"), count=2)
            description.write_text(renamed, "utf-8")
    site = scratch / "tenfold"
    return site, build(site, "--catalog", catalogs)


def measure(site, tenfold, tenfold_seconds, scratch):
    plain_config = _plain_material(site, scratch / "plain")
    ours = plain = float("inf")
    for _ in range(2):
        ours = min(ours, build(scratch / "again"))
        plain = min(plain, _timed("mkdocs", "build", "--quiet", "--config-file", plain_config))
    return [
        Figure("Site build, against plain Material", ours, "s", 2, plain),
        Figure("Site build", ours, "s", 30),
        Figure("Ten times the parts: build time", tenfold_seconds, "s", 12, ours),
        Figure("Ten times the parts: size", _megabytes(tenfold), "MB", 12, _megabytes(site)),
        Figure("Offline zip", (site / ZIP_NAME).stat().st_size / 1e6, "MB", 25),
    ]


def _plain_material(site, folder):
    """Our Markdown with no extension of ours, and each generated page's HTML as a Markdown file."""
    docs = shutil.copytree(SOURCES / "docs", folder / "docs")
    for page in site.rglob("*.html"):
        source = docs / page.relative_to(site).with_suffix(".md")
        if not source.exists():
            source.parent.mkdir(parents=True, exist_ok=True)
            source.write_text(f"<div>{_ARTICLE.search(page.read_text('utf-8'))[1]}</div>", "utf-8")
    config = yaml.safe_load((SOURCES / "mkdocs.yml").read_text("utf-8"))
    del config["hooks"], config["extra"], config["theme"]["custom_dir"], config["theme"]["icon"]
    (folder / "mkdocs.yml").write_text(yaml.safe_dump(config))
    return folder / "mkdocs.yml"


def _timed(module, *arguments):
    start = time.perf_counter()
    environment = {**os.environ, "NO_MKDOCS_2_WARNING": "1"}
    run = subprocess.run([sys.executable, "-m", module, *arguments], env=environment, capture_output=True)
    if run.returncode:
        sys.exit(run.stderr.decode())
    return time.perf_counter() - start


def _megabytes(folder):
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) / 1e6
