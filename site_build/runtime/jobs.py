"""Runs Python in Pyodide, under Node, at build time. Each result is cached by all that went into it."""

import io
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from site_build import npm, progress
from site_build.cache import cached_bytes, digest
from site_build.paths import NODE_SCRIPTS, PACKAGE

GUEST = PACKAGE / "runtime" / "guest"


def run_in_pyodide(code: str, files: Mapping[str, bytes], purpose: str) -> bytes:
    """The file /out that the code writes or, if it writes none, a snapshot of the interpreter.

    The files lie in Pyodide's root folder. One named stdlib.zip replaces the standard library.
    """
    job = {"job.py": code.encode(), **files}

    def run() -> bytes:
        progress.say(f"Running Pyodide to {purpose}")
        with tempfile.TemporaryDirectory() as folder:
            for name, content in job.items():
                Path(folder, name).write_bytes(content)
            npm.run_script("python.mjs", npm.PYODIDE.folder(), folder, purpose=purpose)
            return Path(folder, "out").read_bytes()

    key = digest(str(npm.PYODIDE), (NODE_SCRIPTS / "python.mjs").read_bytes(), *job, *job.values())
    return cached_bytes(f"pyodide/{key}", run)


def archive(files: Mapping[str, bytes]) -> bytes:
    """A zip to import from. It is not compressed, because gzip over the whole does better."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as zipped:
        for name in sorted(files):
            zipped.writestr(zipfile.ZipInfo(name), files[name])
    return buffer.getvalue()
