"""Downloads, against a registry on loopback that holds one small package."""

import base64
import hashlib
import io
import json
import tarfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from site_build.errors import BuildError
from site_build.npm import Package
from tests.hosting import hosted


def integrity(content):
    return "sha512-" + base64.b64encode(hashlib.sha512(content).digest()).decode()


@pytest.fixture
def registry(tmp_path, monkeypatch):
    folder = tmp_path / "registry"
    folder.mkdir()
    manifest = {"name": "sample", "version": "1.0.0"}
    with tarfile.open(folder / "sample.tgz", "w:gz") as archive:
        entry = tarfile.TarInfo("package/package.json")
        entry.size = len(json.dumps(manifest))
        archive.addfile(entry, io.BytesIO(json.dumps(manifest).encode()))
    with hosted(folder) as url:
        versions = {"1.0.0": {**manifest, "dist": {"tarball": url + "sample.tgz"}}}
        (folder / "sample").write_text(json.dumps({"name": "sample", "versions": versions}))
        monkeypatch.setenv("npm_config_registry", url)
        monkeypatch.setenv("npm_config_noproxy", "127.0.0.1")
        monkeypatch.setenv("npm_config_update_notifier", "false")
        monkeypatch.setenv("npm_config_cache", str(tmp_path / "npm"))
        monkeypatch.setenv("DRIVELINE_CACHE", str(tmp_path / "cache"))
        yield folder


def test_concurrent_builds_share_one_download_and_then_need_no_network(registry, tmp_path, monkeypatch):
    package = Package("sample", "1.0.0", integrity((registry / "sample.tgz").read_bytes()))
    with ThreadPoolExecutor() as pool:
        assert len(set(pool.map(lambda _: package.folder(), range(2)))) == 1
    assert [path.name for path in (tmp_path / "cache/npm").iterdir()] == ["sample-1.0.0"]

    monkeypatch.setattr("site_build.npm.NODE", tmp_path / "no node")
    assert json.loads(package.read("package.json"))["name"] == "sample"


def test_a_wrong_hash_is_refused_and_not_cached(registry, tmp_path):
    with pytest.raises(BuildError, match=r"sample@1\.0\.0 has the wrong hash.*Build again"):
        Package("sample", "1.0.0", integrity(b"something else")).folder()
    assert list((tmp_path / "cache/npm").iterdir()) == []


def test_a_failed_download_says_what_to_do(registry):
    (registry / "sample").unlink()
    with pytest.raises(BuildError, match=r"Could not download sample@1\.0\.0.*check the connection"):
        Package("sample", "1.0.0", integrity(b"")).folder()


def test_an_unusable_cache_names_its_setting(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("DRIVELINE_CACHE", str(tmp_path / "file"))
    with pytest.raises(BuildError, match="Set DRIVELINE_CACHE"):
        Package("sample", "1.0.0", integrity(b"")).folder()
