"""The pieces of the runtime as the site serves them.

Each is gzipped here and named .bin, so neither its size nor its type depends on the host's settings.
"""

import gzip
import io
import json
import zipfile
from collections.abc import Mapping

from site_build.cache import cached_bytes, digest
from site_build.npm import PYODIDE
from site_build.paths import CALC

FOLDER = "assets/runtime/"


def pack_runtime(catalog_json: str) -> dict[str, tuple[str, bytes]]:
    """Each piece's path in the site and its content, by the name the worker knows it by."""
    lock = {"info": json.loads(PYODIDE.read("pyodide-lock.json"))["info"], "packages": {}}
    sources = {path.relative_to(CALC.parent).as_posix(): path.read_bytes() for path in CALC.rglob("*.py")}
    pieces = {
        "wasm": PYODIDE.read("pyodide.asm.wasm"),
        "glue": PYODIDE.read("pyodide.asm.mjs"),
        "loader": PYODIDE.read("pyodide.mjs"),
        "lock": json.dumps(lock).encode(),
        "stdlib": PYODIDE.read("python_stdlib.zip"),
        "calc": _archive(sources),
        "catalog": catalog_json.encode(),
    }
    return {name: pack(name, content) for name, content in pieces.items()}


def pack(name: str, content: bytes) -> tuple[str, bytes]:
    key = digest(content)
    return f"{FOLDER}{name}.{key}.bin", cached_bytes(f"gzip/{key}", lambda: gzip.compress(content, mtime=0))


def _archive(files: Mapping[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name])
    return buffer.getvalue()
