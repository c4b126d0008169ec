"""At what speed does a tube or bar whirl?"""

from calc.answer import Answer
from calc.calculator import calculator
from calc.errors import InputError
from calc.fields import Choice, Number
from calc.formulas import critical_speed as whirl
from calc.text import phrase
from calc.units import LENGTH
from calc.variables import OUTER_DIAMETER, SPAN, WALL


@calculator(
    "Critical speed",
    "The speed at which a tube or bar between two joints starts to whirl.",
    "Klein 8.4",
    fields=(
        Number(OUTER_DIAMETER, "Of the tube or bar.", example="60"),
        Number(WALL, "For a solid bar, half the diameter.", example="3"),
        Number(SPAN.called("length"), "From joint centre to joint centre, at the longest.", example="1460"),
        Choice(
            "material",
            "Material",
            "Of the tube.",
            {"steel": "Steel", "aluminium": "Aluminium"},
            default="steel",
        ),
    ),
    results=(whirl.CRITICAL_SPEED,),
)
def critical_speed(answer: Answer, outer_diameter: float, wall: float, length: float, material: str) -> None:
    if wall > outer_diameter / 2:
        raise InputError(
            "wall", phrase("It must be at most half the diameter, {}.", LENGTH.show(outer_diameter / 2))
        )
    bore = answer.step(whirl.inner_diameter, outer_diameter, wall)
    if material == "steel":
        answer.derive(whirl.steel_critical_speed, outer_diameter, bore, length)
    else:
        answer.derive(
            whirl.beam_critical_speed,
            outer_diameter,
            bore,
            length,
            whirl.ALUMINIUM_MODULUS,
            whirl.ALUMINIUM_DENSITY,
        )
