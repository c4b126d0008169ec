"""Pages and files that are made from the catalogue rather than written in docs/."""

from collections.abc import Callable, Iterable

from calc.catalog import Catalog
from site_build.pages.output import Download, Page
from site_build.pages.parts import parts_section
from site_build.pages.reference import reference_section

__all__ = ["GENERATORS", "Download", "Page"]

# A generator's module imports Page and Download from site_build.pages.output.
GENERATORS: list[Callable[[Catalog], Iterable[Page | Download]]] = [parts_section, reference_section]
