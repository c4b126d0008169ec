"""The handbook's drawings. Each module here names its own in a dictionary `FIGURES`."""

import functools
import importlib
import pkgutil
from collections.abc import Callable

from calc.render.html import Html
from site_build.errors import BuildError


@functools.cache
def all_figures() -> dict[str, Callable[[], Html]]:
    """Every figure's name and the function that draws it."""
    figures: dict[str, Callable[[], Html]] = {}
    for module in pkgutil.iter_modules(__path__):
        own = getattr(importlib.import_module(f"{__name__}.{module.name}"), "FIGURES", {})
        if twice := own.keys() & figures.keys():
            raise BuildError(f"Two figures are named {min(twice)}.")
        figures.update(own)
    return figures


def draw_figure(name: str) -> Html:
    """The figure `name` as SVG."""
    if name not in all_figures():
        raise BuildError(f"There is no figure “{name}”. There are: {', '.join(sorted(all_figures()))}.")
    return all_figures()[name]()
