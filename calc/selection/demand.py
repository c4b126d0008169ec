"""What a drive asks of its shaft, worked out once for all parts."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from calc.core import units
from calc.core.answer import Working
from calc.core.errors import InputError
from calc.core.text import phrase
from calc.core.variables import LENGTH_LIMITS, TORQUE_LIMITS
from calc.formulas.torque import torque_from_power
from calc.methods.duty import Duty, DutyCycle, read_cycle
from calc.methods.vehicle import ShaftTorque
from calc.selection.shocks import Shocks, read_shocks

Inputs: TypeAlias = Mapping[str, Any]

_SAME_TORQUE = 0.01  # A power and a torque that agree this well are one duty, typed twice.


class Running(NamedTuple):
    """The greatest torque, speed and angle of continuous running; in a cycle they need not coincide."""

    torque: float
    speed: float
    angle: float
    cycle: DutyCycle | None = None


class Room(NamedTuple):
    """The distance between the flanges in mm; `length` is the shortest in service, or None if unknown."""

    length: float | None
    travel: float
    assembly_travel: float

    @property
    def stroke(self) -> float:
        """The whole change of length that the shaft must allow."""
        return self.travel + self.assembly_travel


class Demand(NamedTuple):
    """One shaft's duty. No peak is less than its running value.

    Attributes:
        inputs: The form's values, for the wishes that need no working out, such as the flange.
        in_vehicle: The shaft's torques by Klein's vehicle method, if it is in one.
    """

    running: Running
    peak_torque: float
    peak_speed: float
    peak_angle: float
    room: Room
    shocks: Shocks
    inputs: Inputs
    in_vehicle: ShaftTorque | None = None


def stationary_demand(working: Working, inputs: Inputs) -> Demand:
    """The demand of a machine with a steady duty or a duty cycle."""
    running = _cycle(working, inputs) if inputs["duty"] else _steady(working, inputs)
    if (inputs["plunging_angle"] or 0) > running.angle:
        raise InputError(
            "plunging_angle", "This cannot exceed the joint angle, which is the greater of the two."
        )
    return Demand(
        running,
        peak(working, "torque", inputs["peak_torque"], running.torque),
        peak(working, "speed", inputs["peak_speed"], running.speed),
        peak(working, "angle", inputs["peak_angle"], running.angle),
        room(inputs["length"], inputs["travel"], inputs["assembly_travel"]),
        read_shocks(inputs),
        inputs,
    )


def peak(working: Working, name: str, given: float | None, running: float) -> float:
    """The peak that counts: never less than the running value."""
    if given is not None and given < running:
        working.note(f"The peak {name} is less than the running {name}, so that counts instead.", "warning")
    return max(given or 0, running)


def room(length: float | None, travel: float | None, assembly_travel: float | None) -> Room:
    """The room for a shaft, or an `InputError` if its travel leads to an impossible length."""
    space = Room(length, travel or 0.0, assembly_travel or 0.0)
    if length and not LENGTH_LIMITS.admits(length + space.travel):
        raise InputError("travel", "With this travel the shaft grows longer than any that can be judged.")
    if length and length - space.assembly_travel < LENGTH_LIMITS.low:
        raise InputError("assembly_travel", "A shaft cannot close by its whole length: give less.")
    return space


def _steady(working: Working, inputs: Inputs) -> Running:
    torque, power, speed = inputs["torque"], inputs["power"], inputs["speed"]
    if power is not None:
        from_power = working.step(torque_from_power, power, speed)
        if not TORQUE_LIMITS.admits(from_power):
            complaint = TORQUE_LIMITS.complaint(from_power, units.TORQUE)
            raise InputError("power", phrase("At this speed it gives an impossible torque. {}", complaint))
        if torque is not None and abs(torque - from_power) > _SAME_TORQUE * torque:
            template = "Give the torque or the power, not both: at this speed the power means {}."
            raise InputError("torque", phrase(template, units.TORQUE.show(from_power)))
        torque = max(torque or 0, from_power)
    return Running(torque, speed, inputs["angle"])


def _cycle(working: Working, inputs: Inputs) -> Running:
    cycle = read_cycle(inputs["duty"], inputs["angle"])
    if cycle.equivalent is None:
        raise InputError(
            "duty", "No row has time, torque and speed together, so there is nothing to size for."
        )
    cycle.add_notes(working)
    replaced = ["torque", "power", "speed", *(["angle"] if "angle" in inputs["duty"] else [])]
    if unused := [name for name in replaced if inputs[name] is not None]:
        working.note(f"The duty cycle takes the place of the single {' and '.join(unused)}.", "warning")
    if cycle.reverses and inputs["load"] == "steady":
        working.note(
            "The cycle's torque changes its sign. If it does so often, set the load to reversing, so that "
            "fatigue is checked.",
            "warning",
        )
    return Running(cycle.peak_torque, cycle.top_speed, cycle.largest_angle, cycle)


def heaviest_and_wearing(running: Running) -> tuple[Duty, Duty]:
    """The steady duties that load a cardan joint as hard, and wear it as fast, as this running does."""
    if running.cycle and running.cycle.equivalent:
        return running.cycle.heaviest, running.cycle.equivalent
    steady = Duty(running.torque, running.speed, running.angle)
    return steady, steady
