"""Reads catalogue folders, in the format that the manual's "Catalogue format" page states."""

from collections.abc import Iterable
from pathlib import Path

from calc.catalog.collection import Catalog
from calc.catalog.files.description import DESCRIPTION
from calc.catalog.files.faults import Faults
from calc.catalog.files.folder import MOST_PARTS, read_folder
from calc.catalog.model import LookupTable, Part

_BUILTIN_MAKERS = ("klein", "gkn", "kempf", "elbe")


def builtin_folders() -> list[Path]:
    """The folders in a wheel's `calc/catalog/builtin`, or else in the checkout's `catalogs`."""
    package = Path(__file__).resolve().parent.parent
    root = package / "builtin" if (package / "builtin").is_dir() else package.parent.parent / "catalogs"
    added = sorted(path.parent.name for path in root.glob(f"*/{DESCRIPTION}"))
    return [root / name for name in dict.fromkeys([*_BUILTIN_MAKERS, *added])]


def load(folders: Iterable[str | Path]) -> Catalog:
    """One catalogue of all `folders`. Raises one `InputError` that lists every fault with its place."""
    faults = Faults()
    parts: list[Part] = []
    tables: list[LookupTable] = []
    homes: dict[str, Path] = {}
    for folder in {Path(given).resolve(): Path(given) for given in folders}.values():
        if not (contents := read_folder(folder, faults, room=MOST_PARTS - len(parts))):
            continue
        if (home := homes.setdefault(contents.maker.id, folder)) != folder:
            faults.add(
                f"{folder / DESCRIPTION}, [maker] id",
                f"The id “{contents.maker.id}” is already that of the catalogue in {home}. Choose another.",
            )
        parts += contents.parts
        tables += contents.tables
    faults.raise_if_any()
    return Catalog(parts, tables)
