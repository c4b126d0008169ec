"""A precision joint's torque at any speed within its table."""

from itertools import pairwise

from calc.catalog import Part
from calc.core.answer import Working
from calc.formulas.small_joints import interpolated_torque


def table_torque(working: Working, part: Part, speed: float) -> float | None:
    """The torque in Nm, before any loss to the angle; None outside the table, which is never extended."""
    curve = part.torque_curve
    for lower, higher in pairwise(curve):
        if lower[0] < speed < higher[0]:
            working.uses(part, *(f"torque_at_{entry[0]:g}rpm" for entry in (lower, higher)))
            return working.step(interpolated_torque, speed, *lower, *higher)
    working.uses(part, f"torque_at_{speed:g}rpm")
    return dict(curve).get(speed)
