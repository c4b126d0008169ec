"""A per-user cache of downloads and compiled assets, named by content and safe for concurrent builds."""

import contextlib
import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

import platformdirs

from site_build.errors import BuildError

_MOST_ENTRIES_OF_A_KIND = 48


def cache_root() -> Path:
    return Path(os.environ.get("DRIVELINE_CACHE") or platformdirs.user_cache_dir("driveline-handbook"))


def digest(*contents: bytes | str) -> str:
    """A short name that changes whenever any of the contents does."""
    total = hashlib.sha256()
    for content in contents:
        total.update(hashlib.sha256(content.encode() if isinstance(content, str) else content).digest())
    return total.hexdigest()[:16]


def cached_folder(name: str, fill: Callable[[Path], None]) -> Path:
    """The cache's folder `name` ("kind/key"), which `fill` writes the first time it is asked for."""
    folder = cache_root() / name
    if folder.is_dir():
        with contextlib.suppress(OSError):  # The cache may be a copy that cannot be written.
            os.utime(folder)
        return folder
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".draft-", dir=folder.parent))
    except OSError as error:
        raise BuildError(
            f"Cannot write to the cache in {cache_root()}: {error.strerror}. "
            "Set DRIVELINE_CACHE to a folder that you can write to."
        ) from None
    try:
        fill(draft)
        try:
            draft.rename(folder)
        except OSError:
            if not folder.is_dir():  # Otherwise another build was quicker, with the same result.
                raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    _drop_least_used(folder.parent)
    return folder


def _drop_least_used(kind: Path) -> None:
    with contextlib.suppress(FileNotFoundError):  # Another build is tidying up too.
        newest_first = sorted(kind.iterdir(), key=lambda entry: -entry.stat().st_mtime)
        for entry in newest_first[_MOST_ENTRIES_OF_A_KIND:]:
            shutil.rmtree(entry, ignore_errors=True)


def cached_bytes(name: str, make: Callable[[], bytes]) -> bytes:
    """The cache's entry `name`, which `make` computes the first time it is asked for."""

    def fill(folder: Path) -> None:
        (folder / "content").write_bytes(make())

    return (cached_folder(name, fill) / "content").read_bytes()
