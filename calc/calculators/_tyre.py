"""A field for a tyre: its size code, or its diameter."""

import re
from typing import Any, NamedTuple, Unpack

from calc.core import units
from calc.core.errors import InputError, quoted
from calc.core.text import phrase
from calc.core.units import System
from calc.formulas.road_speed import TYRE_DIAMETER, tyre_diameter
from calc.inputs.fields.base import Field, FieldOptions, Read, Rewritten
from calc.inputs.fields.numbers import read_number, rewrite_number

_INCH = units.LENGTH.shown_unit("us")
_DECIMAL = r"\d{1,2}(?:[.,]\d{1,2})?"
# Construction letter, rim in inches, then any load and speed marks, such as "C 104/102T".
_RIM = rf" ?(?:[ZVH]?RF?|[DB/-]| ) ?({_DECIMAL})(?![\d.,])[A-Z\d /()+]*"
_METRIC = re.compile(rf"(?:P|LT|ST|T)? ?(\d{{3}}) ?/ ?(\d{{2,3}}){_RIM}", re.A)
_FLOTATION = re.compile(rf"(?:LT)? ?({_DECIMAL}) ?[X×] ?{_DECIMAL}{_RIM}", re.A)
_WIDTH_ONLY = re.compile(r"[\d.,]{1,5} ?(?:R ?\d|- ?\d[\d.,]*$)", re.A)


class TyreSize(NamedTuple):
    """A tyre's diameter in mm.

    Attributes:
        code: The size code that was given; empty for a typed diameter.
        section: Width, aspect ratio and rim of a metric code: the arguments of `tyre_diameter`.
    """

    diameter: float
    code: str = ""
    section: tuple[float, float, float] | None = None


def _inches(text: str) -> float:
    return _INCH.to_trade(float(text.replace(",", ".")))


def _as_code(text: str) -> str:
    return " ".join(text.upper().split())


def _read_code(code: str) -> TyreSize | None:
    if match := _METRIC.fullmatch(code):
        section = float(match[1]), float(match[2]), _inches(match[3])
        return TyreSize(tyre_diameter.unchecked(*section), code, section)
    if match := _FLOTATION.fullmatch(code):
        return TyreSize(_inches(match[1]), code)
    return None


class Tyre(Field):
    """A code such as `265/35R18` or `33x12.50R15`, or a diameter; its value is a `TyreSize`."""

    def __init__(self, name: str, label: str, hint: str, **options: Unpack[FieldOptions]) -> None:
        super().__init__(TYRE_DIAMETER.called(name, label), hint, options)

    @property
    def allowed(self) -> str:
        return "a size such as 265/35R18 or 33x12.50R15, or the tyre's diameter"

    def read(self, given: Any, system: System) -> Read:
        code = _as_code(given) if isinstance(given, str) else ""
        if size := _read_code(code):
            read_number(size.diameter, self.variable, system)
            return Read(size)
        if _WIDTH_ONLY.match(code):
            raise InputError(
                "",
                f"{quoted(given)} does not state the tyre's height. Give its diameter, from its data sheet.",
            )
        try:
            diameter = read_number(given, self.variable, system)
        except InputError as error:
            raise InputError("", phrase("{} Give {}.", error.cause, self.allowed)) from None
        return Read(TyreSize(diameter.value), diameter.guessed)

    def show(self, value: Any) -> str:
        diameter = units.LENGTH.show(value.diameter)
        return phrase("{}, {} across", value.code, diameter) if value.code else diameter

    def rewrite(self, text: str, system: System, target: System) -> Rewritten:
        code = _as_code(text)
        if _read_code(code) or _WIDTH_ONLY.match(code):
            return Rewritten(text, text)
        return rewrite_number(text, self.variable, system, target)
