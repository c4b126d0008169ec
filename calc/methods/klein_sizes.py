"""The smallest of Klein's joint sizes for a duty.

Sizes are read from type 008, as in Klein's example: it is made in every size.
"""

from collections.abc import Callable
from typing import NamedTuple

from calc.catalog import Part, current
from calc.core import units
from calc.core.answer import Working
from calc.core.text import phrase
from calc.core.variable import Variable
from calc.methods.maker_limits import maker_limit
from calc.methods.trials import Trial, first_without_failure, try_each

SIZE = Variable("size", "Smallest Klein size")
NO_SIZE = "none"
EVERY_SIZE = "klein/008"

DATA_SHEET = "Klein, data sheet"


class Size(NamedTuple):
    """`name` is such as `490 (25°)`, or `NO_SIZE`, or None if the catalogue in force has no Klein parts."""

    name: str | None
    part: Part | None = None


def size_name(part: Part) -> str:
    """A part's size, with the design where two share it."""
    return f"{part.text('size')} ({part.variant})" if part.variant else str(part.text("size"))


def smallest_size(working: Working, rank_by: str, judge: Callable[[Trial], None], subject: str = "") -> Size:
    """The first size, in rising order of the column `rank_by`, that fails none of `judge`'s checks.

    Its checks go into `working`. If every size fails, those of the size that comes closest do.
    """
    parts = sorted(current().parts_of(EVERY_SIZE), key=lambda part: part.number(rank_by) or 0)
    if not parts:
        working.note("This catalogue holds no Klein parts, so no size is named.")
        return Size(None)
    trials = try_each(parts, judge)
    chosen = first_without_failure(trials)
    shown = chosen or min(trials, key=lambda trial: max(c.utilisation or 0 for c in trial.failures))
    shown.report(working, f"{subject}{', size' if subject else 'Size'} {size_name(shown.part)}")
    if chosen is None:
        lead = f"{subject}: no" if subject else "No"
        working.note(f"{lead} Klein size passes. The checks show the one that comes closest.", "warning")
        return Size(NO_SIZE)
    return Size(size_name(chosen.part), chosen.part)


class Demands(NamedTuple):
    """What a running joint must bear: torques in Nm, and the largest speed, angle and their product."""

    rating: float | None
    load: float
    speed: float
    angle: float
    speed_angle: float


def smallest_running_size(working: Working, demands: Demands) -> Size:
    """The smallest size with the rating for life and load, within its limits of speed and angle."""

    def judge(trial: Trial) -> None:
        if demands.rating is not None:
            trial.check_limit("rating for the life", demands.rating, "joint_rating", "Klein 8.1")
        trial.check_limit("load on the joint", demands.load, "joint_rating", "Klein 8.1")
        trial.check_limit("angle", demands.angle, "angle_max", DATA_SHEET)
        trial.check_limit("speed", demands.speed, "speed_max", "Klein 8.6")
        trial.check_limit("speed × angle", demands.speed_angle, "speed_angle_max", "Klein 8.6")

    size = smallest_size(working, "joint_rating", judge)
    if size.part:
        template = (
            "Klein's limits of speed × angle are guide values for a span of {}. "
            "The critical speed and any peaks of torque are still to check."
        )
        working.note(phrase(template, units.LENGTH.show(maker_limit("klein", "speed_angle_span"))))
    return size
