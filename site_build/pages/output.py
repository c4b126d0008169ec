"""What a generator of pages yields."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Page:
    """Finished HTML for the body of a page. It does not pass through Markdown.

    Markdown and the `nav` of mkdocs.yml refer to the page as if it were a source: parts/klein/008-195.md.
    A page that `nav` does not list shows the navigation of the nearest index page above it.
    """

    path: str  # In the site, such as "parts/klein/008-195.html". Links in `html` are relative to it.
    title: str  # Plain text. It becomes the heading too, unless `html` has an <h1>.
    html: str  # Each <h2 id="…"> enters the table of contents.
    search_text: str = ""  # Plain text. Search knows the page by this and its title alone.
    hide: tuple[str, ...] = ()  # Sidebars to leave out: "navigation", "toc".
    description: str = ""  # Plain text, for search engines.


@dataclass(frozen=True)
class Download:
    """Any other file of the site."""

    path: str
    content: bytes
