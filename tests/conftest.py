"""The built site, shared by every test of a run."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from filelock import FileLock

from site_build.offline import ZIP_NAME

ROOT = Path(__file__).parent.parent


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
