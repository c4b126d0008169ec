"""Replaces a built site as a whole, and never deletes a file that a build did not write."""

import contextlib
import json
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from site_build.errors import BuildError

RECORD = ".driveline-site.json"
_RECORD_VERSION = 1


def site_files(site: Path) -> list[str]:
    """The files of a site that has just been built. Hidden ones are the user's: MkDocs leaves them there."""
    names = (path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file())
    return sorted(name for name in names if not name.startswith("."))


def record(site: Path) -> None:
    """Note which files this build wrote, so that the next may delete them."""
    (site / RECORD).write_text(json.dumps({"version": _RECORD_VERSION, "files": site_files(site)}), "utf-8")


@contextlib.contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """Yields an empty folder to build in, which takes the place of `out` if the block ends well.

    Files that the user has added to an earlier site, such as .git or CNAME, are carried over.
    """
    out = out.resolve()
    _written_before(out)
    if Path.cwd().is_relative_to(out):
        raise BuildError(f"{out} is replaced as a whole, so run the build from outside it.")
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        workshop = Path(tempfile.mkdtemp(prefix=f".{out.name}-building-", dir=out.parent))
    except OSError as error:
        raise BuildError(f"Cannot write in {out.parent}: {error.strerror}. Choose another --out.") from None
    new, old = workshop / "new", workshop / "old"
    try:
        new.mkdir()
        yield new
        _swap(out, new, old)
    finally:
        if old.exists() and not out.exists():
            old.rename(out)
        shutil.rmtree(workshop, ignore_errors=True)


def _swap(out: Path, new: Path, old: Path) -> None:
    try:
        if out.exists():
            _copy_foreign_files(out, new)
            out.rename(old)
        new.rename(out)
    except OSError as error:
        raise BuildError(
            f"Could not replace {out}: {error.strerror}. Close any program that uses it and build again."
        ) from None


def _copy_foreign_files(out: Path, new: Path) -> None:
    ours = _written_before(out)
    our_folders = {parent.as_posix() for name in ours for parent in Path(name).parents}
    for path in sorted(out.rglob("*")):
        name = path.relative_to(out).as_posix()
        if path.is_dir() and not path.is_symlink():
            if name not in our_folders:
                (new / name).mkdir(parents=True, exist_ok=True)
        elif name not in ours:
            if (new / name).exists():
                raise BuildError(f"The site needs the name of your file {path}. Move it and build again.")
            (new / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(path, new / name, follow_symlinks=False)


def _written_before(out: Path) -> set[str]:
    if not (out / RECORD).exists() and all(path.name.startswith(".") for path in out.glob("*")):
        return set()  # New, empty, or a repository with nothing in it yet.
    try:
        return {RECORD, *json.loads((out / RECORD).read_text("utf-8"))["files"]}
    except (OSError, ValueError, LookupError, TypeError):
        raise BuildError(
            f"{out} holds files that `driveline build` did not write, so it is left alone. "
            "Name a new or empty folder with --out."
        ) from None
