"""Where the site's sources lie, in a checkout and in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries mkdocs.yml, docs/ and overrides/ inside the package; a checkout has them beside it.
SOURCES = PACKAGE / "sources" if (PACKAGE / "sources").is_dir() else PACKAGE.parent
CALC = PACKAGE.parent / "calc"
NODE_SCRIPTS = PACKAGE / "node"
