"""Compiles, at build time, for Pyodide's own Python, whose bytecode no other version can write."""

import importlib.util
import marshal
import sys
import zipfile
from collections.abc import Iterable, Iterator

_LIBRARY = f"/lib/python{sys.version_info.major}{sys.version_info.minor}.zip"
_UNCHECKED_PYC = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def compile_archive(sources: str, out: str) -> None:
    with zipfile.ZipFile(sources) as archive:
        _write(out, ((path, archive.read(path), 0) for path in archive.namelist()))


def compile_library(wanted: set[str], out: str) -> None:
    """Write the wanted modules of the standard library, and a module that names the others."""
    with zipfile.ZipFile(_LIBRARY) as library:
        _write(out, _modules(library, wanted))


def _modules(library: zipfile.ZipFile, wanted: set[str]) -> Iterator[tuple[str, bytes, int]]:
    left_out = []
    for path in sorted(library.namelist()):
        if path.endswith(".py"):
            name = path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            if name not in wanted:
                left_out.append(name)
            elif not hasattr(sys.modules[name].__loader__, "archive"):
                continue  # Frozen into the interpreter.
            else:
                # Docstrings go, except those that Pyodide's core reads.
                yield path, library.read(path), 0 if "pyodide" in path else 2
    yield "_left_out.py", f"NAMES = {' '.join(left_out)!r}".encode(), 0


def _write(out: str, modules: Iterable[tuple[str, bytes, int]]) -> None:
    with zipfile.ZipFile(out, "w") as archive:
        for path, source, optimize in modules:
            code = compile(source, path, "exec", dont_inherit=True, optimize=optimize)
            archive.writestr(zipfile.ZipInfo(path + "c"), _UNCHECKED_PYC + marshal.dumps(code))
