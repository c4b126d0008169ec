"""Stand-ins for the catalogue and the Markdown extension, used only while those do not exist."""
# mypy: ignore-errors

from markdown.extensions import Extension

try:
    from site_build.markup import HandbookExtension
except ModuleNotFoundError as error:
    if error.name != "site_build.markup":
        raise

    class HandbookExtension(Extension):
        def extendMarkdown(self, md):
            pass


class Catalog:
    def to_json(self):
        return "{}"


def load_checked(options):
    return Catalog()
