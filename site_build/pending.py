"""A stand-in for the Markdown extension, used only while that does not exist."""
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
