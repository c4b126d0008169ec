"""Every calculator, one to a module: `joint-size` is the function `joint_size` in `joint_size.py`.

Modules are imported on demand, so that a page loads only what it uses.
"""

import importlib
import re
from typing import TYPE_CHECKING

from calc.core.errors import InputError, quoted
from calc.inputs.calculator import Calculator

if TYPE_CHECKING:
    from calc.inputs.job import Job

_NAME = re.compile(r"[a-z][a-z0-9-]{0,60}")


def calculator_names() -> list[str]:
    """The names of all calculators, sorted."""
    import pkgutil

    modules = (module.name for module in pkgutil.iter_modules(__path__))
    return sorted(name.replace("_", "-") for name in modules if not name.startswith("_"))


def find_calculator(name: str) -> Calculator:
    """The calculator `name`, or an `InputError` that lists the names there are."""
    attribute = name.replace("-", "_")
    module = f"{__name__}.{attribute}"
    if _NAME.fullmatch(name):
        try:
            found: Calculator = getattr(importlib.import_module(module), attribute)
        except ModuleNotFoundError as error:
            if error.name != module:
                raise
        else:
            return found
    raise InputError(
        "", f"There is no calculator {quoted(name)}. There are: {', '.join(calculator_names())}."
    )


def open_job(name: str, data: bytes) -> "Job":
    """The job in a file's bytes, or an `InputError` that says why there is none."""
    from calc.inputs.job import read_job

    return read_job(name, data, find_calculator)
