"""The speed at which a shaft whirls: the first bending mode of a plain tube on two pivots."""

import math

from calc import units
from calc.formula import formula
from calc.limits import POSITIVE
from calc.numeric import Real, sqrt
from calc.variable import Variable
from calc.variables import INNER_DIAMETER, OUTER_DIAMETER, SPAN, WALL

CRITICAL_SPEED = Variable("critical_speed", "Critical speed", "n_crit", units.SPEED, POSITIVE)
MODULUS = Variable("modulus", "Young's modulus", "E", units.STRESS, POSITIVE)
DENSITY = Variable("density", "Density", "ρ", units.DENSITY, POSITIVE)

ALUMINIUM_MODULUS = 69_000.0  # N/mm²
ALUMINIUM_DENSITY = 2700.0  # kg/m³


@formula(
    INNER_DIAMETER, r"<outer_diameter> - 2 \cdot <wall>", "geometry", outer_diameter=OUTER_DIAMETER, wall=WALL
)
def inner_diameter(outer_diameter: Real, wall: Real) -> Real:
    """A tube's bore in mm; 0 for a bar."""
    return outer_diameter - 2 * wall


@formula(
    CRITICAL_SPEED,
    r"1.22 \cdot 10^8 \cdot \frac{\sqrt{<outer_diameter>^2 + <inner_diameter>^2}}{<span>^2}",
    "Klein 8.4",
    outer_diameter=OUTER_DIAMETER,
    inner_diameter=INNER_DIAMETER,
    span=SPAN,
)
def steel_critical_speed(outer_diameter: Real, inner_diameter: Real, span: Real) -> Real:
    """The critical speed in rpm of a steel tube or bar."""
    return 1.22e8 * sqrt(outer_diameter**2 + inner_diameter**2) / span**2


@formula(
    CRITICAL_SPEED,
    r"7.5 \cdot 10^6 \cdot \pi \cdot \sqrt{\frac{<modulus>}{<density>}} \cdot "
    r"\frac{\sqrt{<outer_diameter>^2 + <inner_diameter>^2}}{<span>^2}",
    "Euler–Bernoulli beam",
    outer_diameter=OUTER_DIAMETER,
    inner_diameter=INNER_DIAMETER,
    span=SPAN,
    modulus=MODULUS,
    density=DENSITY,
)
def beam_critical_speed(
    outer_diameter: Real, inner_diameter: Real, span: Real, modulus: Real, density: Real
) -> Real:
    """The critical speed in rpm of a tube or bar of any material (modulus in N/mm², density in kg/m³)."""
    return 7.5e6 * math.pi * sqrt(modulus / density) * sqrt(outer_diameter**2 + inner_diameter**2) / span**2
