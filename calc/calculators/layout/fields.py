"""Two kinds of field that only a layout needs."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, Unpack

from calc.core.errors import InputError, quoted
from calc.core.text import joined
from calc.core.units import System
from calc.core.variable import Variable
from calc.inputs.fields import NumberList, Read, Tube
from calc.inputs.fields.base import FieldOptions, Rewritten
from calc.inputs.fields.numbers import join_rewritten

MOST_JOINTS = 6

# A unit that is nose up falls towards the rear.
SLOPE_WORDS = {"nose up": -1, "nose down": 1, "tail up": 1, "tail down": -1, "up": 1, "down": -1}
HEADING_WORDS = {"left": 1, "right": -1}

_ONE_TUBE = Tube("tube", "Tube", "")


class Directions(NumberList):
    """One angle a shaft. A word such as "down" may stand before or after a number, in place of its sign."""

    def __init__(
        self, variable: Variable, hint: str, words: Mapping[str, int], **options: Unpack[FieldOptions]
    ) -> None:
        super().__init__(variable, hint, (2, MOST_JOINTS + 1), **options)
        self._words = words
        choice = "|".join(word.replace(" ", "[ -]") for word in words)
        self._word = re.compile(rf"^\s*({choice})|({choice})\s*$", re.I | re.A)

    def read(self, given: Any, system: System) -> Read:
        if isinstance(given, str):
            given = ";".join(map(self._signed, given.split(";")))
        elif isinstance(given, Iterable):
            given = [self._signed(item) if isinstance(item, str) else item for item in given]
        return super().read(given, system)

    def _signed(self, text: str) -> str:
        if not (match := self._word.search(text)):
            return text
        number = (text[: match.start()] + text[match.end() :]).strip()
        if not number or not (number[0].isdigit() or number[0] in ".,"):
            raise InputError(
                "", f"In {quoted(text.strip())} the word must go with a number that has no sign."
            )
        word = (match[1] or match[2]).lower().replace("-", " ")
        return number if self._words[word] > 0 else f"-{number}"


class Tubes(Tube):
    """Tube sizes split by `;`; its value is a list of outer diameter and wall."""

    @property
    def allowed(self) -> str:
        return super().allowed + "; several are split by “;”"

    def read(self, given: Any, system: System) -> Read:
        if isinstance(given, str):
            given = given.strip().removesuffix(";").split(";")
        elif not isinstance(given, tuple | list) or not any(isinstance(i, str | tuple | list) for i in given):
            given = [given]
        return Read([_ONE_TUBE.read(item, system).value for item in given])

    def show(self, value: Any) -> str:
        return joined("; ", [_ONE_TUBE.show(tube) for tube in value])

    def rewrite(self, text: str, system: System, target: System) -> Rewritten:
        return join_rewritten("; ", (_ONE_TUBE.rewrite(i.strip(), system, target) for i in text.split(";")))
