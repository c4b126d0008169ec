"""The built site, shared by every test of a run."""

import os
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import settings

from site_build.offline import ZIP_NAME

ROOT = Path(__file__).parent.parent

# Every run tries the same examples and none is timed. `--hypothesis-profile=search` looks for new ones.
settings.register_profile("default", derandomize=True, deadline=None, max_examples=300)
settings.register_profile("search", derandomize=False, deadline=None, max_examples=20_000)


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """made_once(name, make): a folder that make(folder) fills once a run, however many workers ask."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def folder(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / f"{name}.done").exists():
                make(shared / name)
                (shared / f"{name}.done").touch()
        return shared / name

    return folder


@pytest.fixture(scope="session")
def site(made_once):
    """The folder of the online site. DRIVELINE_TEST_SITE names one that is already built."""
    if named := os.environ.get("DRIVELINE_TEST_SITE"):
        return Path(named).resolve()

    def build(folder):
        subprocess.run([sys.executable, "-m", "site_build", "build", "--out", folder], cwd=ROOT, check=True)

    return made_once("site", build)


@pytest.fixture(scope="session")
def offline_site(site, made_once):
    """The zip that the site offers, unpacked at a path with spaces and umlauts."""

    def unpack(folder):
        with zipfile.ZipFile(site / ZIP_NAME) as archive:
            archive.extractall(folder)

    return made_once("Gelenkwellen für die Werkstatt", unpack) / "driveline-handbook"


@pytest.fixture(scope="session")
def installed_driveline(made_once):
    """installed_driveline(*arguments, cwd=…) runs the `driveline` command of a wheel built from the checkout.

    The wheel has an environment of its own, which borrows only the dependencies from this one.
    """

    def install(folder):
        venv.create(folder)
        # Through the source archive, as an install from a registry goes.
        subprocess.run(
            [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT], check=True
        )
        pip = [sys.executable, "-m", "pip", "--python", _venv_path(folder, "scripts") / "python"]
        subprocess.run(
            [*pip, "install", "--quiet", "--no-deps", "--no-index", *folder.glob("*.whl")], check=True
        )
        (_venv_path(folder, "purelib") / "dependencies.pth").write_text(sysconfig.get_path("purelib"))

    command = _venv_path(made_once("wheel", install), "scripts") / "driveline"
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}

    def run(*arguments, cwd):
        return subprocess.run([command, *arguments], cwd=cwd, env=environment, capture_output=True, text=True)

    return run


def _venv_path(folder, name):
    return Path(sysconfig.get_path(name, "venv", {"base": folder, "platbase": folder}))
