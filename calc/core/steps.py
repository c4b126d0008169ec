"""One line of working: equation, numbers put in, result, source."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from calc.core import units
from calc.core.formula import PLACEHOLDER, equation_tex
from calc.core.text import plain_number
from calc.core.variable import Variable

# Whatever a result is worth, its working shows enough figures to be followed with a pocket calculator.
RESULT_DIGITS = 4
_ARGUMENT_DIGITS = 5


class Step(NamedTuple):
    """A value and how it came about. `Working.step` makes one from a formula.

    Attributes:
        template: The right-hand side in LaTeX, with `<name>` for each key of `variables` and `values`.
    """

    result: Variable
    value: float
    template: str
    variables: Mapping[str, Variable]
    values: Mapping[str, float]
    source: str
    correction: str = ""

    @property
    def equation(self) -> str:
        """The equation in symbols, as LaTeX."""
        return equation_tex(self.result, self.template, self.variables)

    @property
    def numbers(self) -> str:
        """The right-hand side with the numbers put in, in the trade's units, as LaTeX."""
        return PLACEHOLDER.sub(self._number, self.template)

    def _number(self, match: re.Match[str]) -> str:
        text = plain_number(self.values[match[1]], _ARGUMENT_DIGITS)
        is_angle = self.variables[match[1]].quantity is units.ANGLE
        needs_brackets = text.startswith("-") or (is_angle and match.string.startswith("^", match.end()))
        text += r"^\circ" if is_angle else ""
        return f"({text})" if needs_brackets else f"{{{text}}}"

    def to_data(self) -> dict[str, object]:
        """The step as plain data."""
        return {
            "label": self.result.label,
            "equation": self.equation,
            "numbers": self.numbers,
            "value": self.value,
            "unit": self.result.quantity.unit,
            "source": self.source,
        }
