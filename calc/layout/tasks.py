"""A fix as the things that a fitter does."""

import math
from typing import NamedTuple

from calc.core import units
from calc.core.text import phrase
from calc.core.units import PERCENT
from calc.layout.driveline import Driveline
from calc.layout.fixes import Fix
from calc.layout.geometry import Vector, resized
from calc.layout.words import course, degrees


class Task(NamedTuple):
    """What to do to one part, and what that assumes or involves."""

    advice: str
    caution: str = ""


class _End(NamedTuple):
    """The words for one end of the line. `sign` is 1 where a greater slope lifts the joint."""

    unit: str
    tip: str
    joint: str
    arm_label: str
    shaft: int
    sign: int


_DRIVER = _End("the driver", "tail", "first", "Pivot to first joint", 0, 1)
_DRIVEN = _End("the driven unit", "nose", "last", "Last joint to pivot", -1, -1)


def tasks_of(fix: Fix, before: Driveline) -> list[Task]:
    """One task for each part that is touched: the moves from the driver on, then the yokes."""
    change, after = fix.change, fix.after.driveline.states[0].shafts
    tasks = []
    if change.driver_tilt:
        tasks.append(_tilt(_DRIVER, change.driver_tilt, before.driver_arm, before, after[0]))
    tasks += [_lift(shaft, lift, before, after[shaft]) for shaft, lift in enumerate(change.lifts, 1) if lift]
    if change.driven_tilt:
        tasks.append(_tilt(_DRIVEN, change.driven_tilt, before.driven_arm, before, after[-1]))
    teeth = fix.teeth or [0] * len(change.turns)
    turns = enumerate(zip(change.turns, teeth, strict=True), 1)
    return tasks + [_turn(shaft, turn, abs(count)) for shaft, (turn, count) in turns if turn]


def _tilt(end: _End, tilt: float, arm: float | None, before: Driveline, new: Vector) -> Task:
    old, size = before.states[0].shafts[end.shaft], math.radians(abs(tilt))
    action = f"Tilt {end.unit}'s {end.tip} {'up' if tilt * end.sign > 0 else 'down'} by {degrees(abs(tilt))}"
    # A unit that is more upright than level has no nose or tail to lift.
    if any(x <= abs(z) for x, _, z in (old, new)):
        way = "anticlockwise" if tilt > 0 else "clockwise"
        action = f"Turn {end.unit} {degrees(abs(tilt))} {way} in the side view"
    effect = ""
    if arm is not None:
        move = 2 * arm * math.sin(size / 2) * math.hypot(*resized(old)[::2])
        effect = phrase(
            " The {} joint moves by {}, which is allowed for.", end.joint, units.LENGTH.show(move, 3)
        )
    elif before.joint_count > 1:
        needed = f"“{end.arm_label}”" if before.has_lengths else f"the lengths and “{end.arm_label}”"
        effect = (
            f" Tilting also moves the {end.joint} joint, and so the shaft's slope. That is not allowed for: "
            f"give {needed}, or measure again afterwards."
        )
    share = PERCENT.show(100 * math.tan(size), 2)
    return Task(
        f"{action}, so that it {course(new, with_heading=False)}.",
        phrase("Use a wedge of that angle, or packing of {} of the mounts' spacing.{}", share, effect),
    )


def _lift(shaft: int, lift: float, before: Driveline, new: Vector) -> Task:
    action = f"{'Raise' if lift > 0 else 'Lower'} the centre bearing"
    action += f" of shaft {shaft}" if before.joint_count > 3 else ""
    result = f"shaft {shaft} {course(new, with_heading=False)}"
    if not before.has_lengths:
        caution = "The shafts are taken as equally long. Give the lengths to get the true height."
        return Task(f"{action} until {result}.", caution)
    return Task(
        phrase("{} by {} at joint {}, so that {}.", action, units.LENGTH.show(abs(lift)), shaft + 1, result)
    )


def _turn(shaft: int, turn: float, teeth: int) -> Task:
    extent = degrees(abs(turn))
    if teeth:
        extent = f"{teeth} {'tooth' if teeth == 1 else 'teeth'} ({extent})"
    way = "clockwise" if turn > 0 else "anticlockwise"
    return Task(
        f"Turn the second yoke of shaft {shaft} by {extent} {way}, seen from the driver.",
        "Have the shaft balanced again afterwards.",
    )
