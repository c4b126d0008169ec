"""What the calculators of uneven motion share."""

from calc.core import units
from calc.core.answer import Answer, Working
from calc.core.checks import at_most
from calc.core.limits import Limits
from calc.core.numeric import evenly_spaced
from calc.formulas import joint as motion
from calc.inputs.fields import Validity
from calc.methods.maker_limits import maker_limit

TURN = evenly_spaced(0, 360, 121)
# Not looked up, so that the motion of a joint is answered without reading the catalogue.
ANGLE_RANGE = Validity(Limits(high=50), "no cardan joint in the four catalogues bends further.")


def check_evenness(working: Working, equivalent_angle: float, fluctuation: float) -> None:
    """Set a line of joints against the makers' limit in both its forms: as an angle and as a fluctuation."""
    greatest_angle = maker_limit("klein", "equivalent_angle_max")
    greatest_fluctuation = maker_limit("elbe", "fluctuation_max")
    checks = (
        at_most("Equivalent angle", equivalent_angle, greatest_angle, units.ANGLE, "Klein 6.5, Elbe 3.3"),
        at_most("Fluctuation", fluctuation, greatest_fluctuation, units.NUMBER, "Elbe 3.2 and 3.3"),
    )
    for check in checks:
        working.check(check)
    if checks[0].status != checks[1].status:
        working.note(
            "The two checks are one rule, rounded differently, and the equivalent angle is an approximation "
            "for small angles. This line is on the border: go by the fluctuation."
        )
    working.note("This judges the output alone. Check each shaft's speed × angle as well.")


def peak_acceleration(answer: Answer, speed: float, angle: float) -> float:
    """Work out the largest acceleration behind one joint, and give it as a result."""
    rotation = answer.step(motion.peak_rotation, angle)
    return answer.derive_as(motion.ACCELERATION_MAX, motion.acceleration, speed, angle, rotation)
