"""Motion of one cardan joint. The input rotation is 0 when the input yoke lies in the plane of the bend."""

import math

from calc import units
from calc.formula import formula
from calc.numeric import Real, acos, atan, cos, sin, sqrt, tan
from calc.variable import Variable
from calc.variables import ANGLE, ROTATION, SPEED

OUTPUT_SPEED = Variable("output_speed", "Output speed", "n_2", units.SPEED)
SPEED_MAX = Variable("speed_max", "Highest output speed", "n_2,max", units.SPEED)
SPEED_MIN = Variable("speed_min", "Lowest output speed", "n_2,min", units.SPEED)
FLUCTUATION = Variable("fluctuation", "Fluctuation", "U")
CARDAN_ERROR = Variable("cardan_error", "Cardan error", "Δφ", units.ANGLE)
CARDAN_ERROR_MAX = Variable("cardan_error_max", "Largest cardan error", "Δφ_max", units.ANGLE)
ACCELERATION = Variable("acceleration", "Angular acceleration", "ε", units.ANGULAR_ACCELERATION)
ACCELERATION_MAX = Variable(
    "acceleration_max", "Largest angular acceleration", "ε_max", units.ANGULAR_ACCELERATION
)
PEAK_ROTATION = Variable("peak_rotation", "Rotation at the largest acceleration", "φ_ε", units.ANGLE)

_SQUARED_DENOMINATOR = (
    "Our copy of Klein 8.6 has the denominator to the first power. Differentiating the output speed "
    "squares it; as it reads, the peak is 15 % too low at 30°."
)


@formula(
    OUTPUT_SPEED,
    r"<speed> \cdot \frac{\cos <angle>}{1 - \sin^2 <angle> \cdot \cos^2 <rotation>}",
    "Kempf eq. 3",
    speed=SPEED,
    angle=ANGLE,
    rotation=ROTATION,
)
def output_speed(speed: Real, angle: Real, rotation: Real) -> Real:
    """The output speed in rpm at one instant, for a steady input speed."""
    return speed * cos(angle) / (1 - sin(angle) ** 2 * cos(rotation) ** 2)


@formula(SPEED_MAX, r"\frac{<speed>}{\cos <angle>}", "Kempf eq. 6", speed=SPEED, angle=ANGLE)
def speed_max(speed: Real, angle: Real) -> Real:
    """The highest output speed in rpm, reached at 0° and 180°.

    >>> round(speed_max(100, 25), 2)
    110.34
    """
    return speed / cos(angle)


@formula(SPEED_MIN, r"<speed> \cdot \cos <angle>", "Kempf eq. 8", speed=SPEED, angle=ANGLE)
def speed_min(speed: Real, angle: Real) -> Real:
    """The lowest output speed in rpm, reached at 90° and 270°."""
    return speed * cos(angle)


@formula(FLUCTUATION, r"\tan <angle> \cdot \sin <angle>", "Klein 5", angle=ANGLE)
def fluctuation(angle: Real) -> Real:
    """The highest less the lowest output speed, as a share of the input speed."""
    return tan(angle) * sin(angle)


@formula(
    CARDAN_ERROR,
    r"\arctan \frac{(1 - \cos <angle>) \cdot \sin <rotation> \cdot \cos <rotation>}"
    r"{\cos <angle> \cdot \cos^2 <rotation> + \sin^2 <rotation>}",
    "Kempf eq. 2, rearranged to hold over a whole turn",
    angle=ANGLE,
    rotation=ROTATION,
)
def cardan_error(angle: Real, rotation: Real) -> Real:
    """How many degrees the output runs ahead of the input."""
    lead = (1 - cos(angle)) * sin(rotation) * cos(rotation)
    return atan(lead / (cos(angle) * cos(rotation) ** 2 + sin(rotation) ** 2))


@formula(
    CARDAN_ERROR_MAX, r"\arctan \frac{1 - \cos <angle>}{2 \cdot \sqrt{\cos <angle>}}", "Klein 5", angle=ANGLE
)
def cardan_error_max(angle: Real) -> Real:
    """The largest lead of the output, and its largest lag, in degrees."""
    return atan((1 - cos(angle)) / (2 * sqrt(cos(angle))))


@formula(
    ACCELERATION,
    r"-\left(\frac{\pi \cdot <speed>}{30}\right)^2 \cdot \frac{\sin^2 <angle> \cdot \cos <angle> \cdot "
    r"\sin (2 \cdot <rotation>)}{(1 - \sin^2 <angle> \cdot \cos^2 <rotation>)^2}",
    "Klein 8.6",
    _SQUARED_DENOMINATOR,
    speed=SPEED,
    angle=ANGLE,
    rotation=ROTATION,
)
def acceleration(speed: Real, angle: Real, rotation: Real) -> Real:
    """The output's angular acceleration in rad/s² at one instant, for a steady input speed."""
    shape = sin(angle) ** 2 * cos(angle) * sin(2 * rotation) / (1 - sin(angle) ** 2 * cos(rotation) ** 2) ** 2
    return -((math.pi * speed / 30) ** 2) * shape


@formula(
    PEAK_ROTATION,
    r"180^\circ - \frac{1}{2} \cdot \arccos \frac{4 \cdot \sin^2 <angle>}"
    r"{1 + \cos^2 <angle> + \sqrt{(1 + \cos^2 <angle>)^2 + 8 \cdot \sin^4 <angle>}}",
    "derived from Klein 8.6",
    angle=ANGLE,
)
def peak_rotation(angle: Real) -> Real:
    """The input rotation in degrees at which the output gains speed fastest: 135° for a small angle."""
    mean = 1 + cos(angle) ** 2
    return 180 - acos(4 * sin(angle) ** 2 / (mean + sqrt(mean**2 + 8 * sin(angle) ** 4))) / 2


def acceleration_max(speed: Real, angle: Real) -> Real:
    """The output's largest angular acceleration over a turn, in rad/s²."""
    return abs(acceleration(speed, angle, peak_rotation(angle)))
