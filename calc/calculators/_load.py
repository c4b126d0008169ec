"""A load that the reader gives as a power or as a torque."""

from calc.core.answer import Working
from calc.core.errors import InputError
from calc.core.variables import TORQUE
from calc.formulas.torque import torque_from_power


def running_torque(working: Working, power: float | None, torque: float | None, speed: float | None) -> float:
    """The torque that was given, or that of the power. Exactly one of the two is needed."""
    if power is None:
        if torque is None:
            raise InputError("power", "Give the power, or else the torque.")
        return torque
    if torque is not None:
        raise InputError("torque", "Give the power or the torque, not both: empty one of the two.")
    if speed is None:
        raise InputError("speed", "A power needs its speed to give a torque.")
    torque = working.step(torque_from_power, power, speed)
    if not TORQUE.limits.admits(torque):
        raise InputError("power", "At this speed the power gives a torque that no such shaft could have.")
    return torque
