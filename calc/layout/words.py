"""Slopes and fixes in words, so that nobody has to trust a sign."""

import math
from collections.abc import Sequence

from calc.layout.driveline import Driveline
from calc.layout.fixes import Fix, Outcome, is_cured
from calc.layout.geometry import Vector, heading_of, resized, slope_of
from calc.text import joined, phrase
from calc.units import ANGLE, LENGTH, PERCENT

_LEAST_SAID = 0.005  # degrees
_SQUARE = 1e-9  # share of a shaft's length


def degrees(angle: float) -> str:
    """An angle to the hundredth of a degree."""
    return ANGLE.show(round(angle, 2), 5)


def shaft_names(driveline: Driveline) -> list[str]:
    """The name of each shaft, driver first."""
    return ["Driver", *(f"Shaft {n}" for n in range(1, driveline.joint_count)), "Driven unit"]


def course(shaft: Vector, with_heading: bool = True) -> str:
    """Which way a shaft runs, such as "falls 4° towards the rear"."""
    x, y, z = resized(shaft)
    side = "left" if y > 0 else "right"
    if math.hypot(x, y) < _SQUARE:
        return f"points straight {'up' if z > 0 else 'down'}"
    is_across = abs(x) < _SQUARE
    slope = math.degrees(math.asin(z)) if is_across else slope_of(shaft)
    goal = f"towards the {side if is_across else 'rear' if x > 0 else 'front'}"
    text = f"{'rises' if slope > 0 else 'falls'} {degrees(abs(slope))} {goal}"
    if abs(slope) < _LEAST_SAID:
        text = "is level" if x >= _SQUARE else f"runs level {goal}"
    if with_heading and not is_across and abs(heading := heading_of(shaft)) >= _LEAST_SAID:
        text += f" and heads {degrees(abs(heading))} to the {side}"
    return text


def courses(shafts: Sequence[Vector]) -> list[str]:
    """Each shaft's course, with what that means for the units at the ends."""
    texts = [course(shaft) for shaft in shafts]
    ends = ((0, "a gearbox", "tail up", "tail down"), (-1, "a pinion", "nose down", "nose up"))
    for index, unit, rising, falling in ends:
        slope = slope_of(shafts[index])
        if shafts[index][0] > 0 and abs(slope) >= _LEAST_SAID:
            texts[index] += f"; {unit} with this slope is {rising if slope > 0 else falling}"
    return texts


def instructions(fix: Fix, before: Driveline) -> list[str]:
    """What to do, one sentence for each part that is touched."""
    change, old, new = fix.change, before.states[0].shafts, fix.after.driveline.states[0].shafts
    steps = []
    if change.driver_tilt:
        steps.append(_tilt("the driver's", "tail", change.driver_tilt, old[0], new[0]))
    for shaft, lift in enumerate(change.lifts, 1):
        if lift:
            which = f"the centre bearing of shaft {shaft}" if len(change.lifts) > 1 else "the centre bearing"
            height = phrase("by {} at joint {}, so that", LENGTH.show(abs(lift)), shaft + 1)
            steps.append(
                phrase(
                    "{} {} {} shaft {} {}.",
                    "Raise" if lift > 0 else "Lower",
                    which,
                    height if before.has_lengths else "until",
                    shaft,
                    course(new[shaft], with_heading=False),
                )
            )
    if change.driven_tilt:
        steps.append(_tilt("the driven unit's", "nose", -change.driven_tilt, old[-1], new[-1]))
    for index, turn in enumerate(change.turns):
        if turn:
            extent = degrees(abs(turn))
            if fix.teeth:
                count = abs(fix.teeth[index])
                extent = f"{count} {'tooth' if count == 1 else 'teeth'} ({extent})"
            steps.append(
                f"Turn the second yoke of shaft {index + 1} by {extent} "
                f"{'clockwise' if turn > 0 else 'anticlockwise'}, seen from the driver."
            )
    return steps


def _tilt(whose: str, end: str, lift: float, old: Vector, new: Vector) -> str:
    """`lift` is positive where the end with the joint goes up, if the shaft runs towards the rear."""
    result = f"so that it {course(new, with_heading=False)}"
    if min(old[0], new[0]) <= 0:
        way = "clockwise" if (lift < 0) == (end == "tail") else "anticlockwise"
        return f"Turn {whose} axis {degrees(abs(lift))} {way} in the side view, {result}."
    return f"Tilt {whose} {end} {'up' if lift > 0 else 'down'} by {degrees(abs(lift))}, {result}."


def cautions(fix: Fix, before: Driveline) -> list[str]:
    """What the advice assumes, and what else the work involves."""
    change, texts = fix.change, []
    tilts = (
        (change.driver_tilt, before.driver_arm, "first", "Pivot to first joint"),
        (change.driven_tilt, before.driven_arm, "last", "Last joint to pivot"),
    )
    for tilt, arm, joint, label in tilts:
        if not tilt:
            continue
        share = PERCENT.show(100 * math.tan(math.radians(abs(tilt))), 2)
        texts.append(
            f"That is a wedge of {degrees(abs(tilt))}, or packing of {share} of the mounts' spacing."
        )
        if arm is not None:
            index = 0 if joint == "first" else -1
            texts.append(_joint_move(joint, before.states[0].shafts[index], tilt, arm))
        elif before.joint_count > 1:
            needed = f"“{label}”" if before.has_lengths else f"the lengths and “{label}”"
            texts.append(
                f"Tilting also moves the {joint} joint, and so the shaft's slope. That is not allowed for: "
                f"give {needed}, or measure again afterwards."
            )
    if any(change.lifts) and not before.has_lengths:
        texts.append("The shafts are taken as equally long. Give the lengths to get the true height.")
    if any(change.turns):
        texts.append("Have a shaft balanced again once its yokes are turned.")
    return texts


def _joint_move(joint: str, shaft: Vector, tilt: float, arm: float) -> str:
    move = 2 * arm * math.sin(math.radians(abs(tilt)) / 2) * math.hypot(*resized(shaft)[::2])
    return phrase("The {} joint moves by {}, which is allowed for.", joint, LENGTH.show(move, 3))


def summary(before: Outcome, fixes: Sequence[Fix] | None) -> str:
    """Whether the layout needs a change, and whether one is enough. `fixes` is None if none were sought."""
    if not (count := len(before.failing)):
        unrated = any(check.status == "not-rated" for check in before.checks)
        return "The angles break no rule, but one is not rated." if unrated else "The angles meet every rule."
    broken = f"The angles break {'one rule' if count == 1 else f'{count} rules'}."
    if fixes is None:
        return broken
    if is_cured(fixes):
        return f"{broken} {'These changes cure' if fixes[0].kind == 'together' else 'One change cures'} that."
    return (
        f"{broken} The search found no tilt, bearing height or phase that is enough, alone or together. "
        "Move the units, or use constant-velocity (CV) shafts."
    )


def as_sentence(fix: Fix, before: Driveline) -> str:
    """The instructions as one text."""
    return joined(" ", instructions(fix, before))
