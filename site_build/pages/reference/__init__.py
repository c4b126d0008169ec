"""The generated pages of the Reference section: calculators, symbols and the Python API."""

from collections.abc import Iterator

from calc.catalog import Catalog
from site_build.pages.output import Page
from site_build.pages.reference.calculators import calculators_page
from site_build.pages.reference.python_api import api_pages
from site_build.pages.reference.symbols import symbols_page


def reference_section(catalog: Catalog) -> Iterator[Page]:
    """These pages come from the code of `calc`, whatever the catalogue."""
    yield calculators_page()
    yield symbols_page()
    yield from api_pages()
