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
from calc.methods import klein
from calc.methods.listed_limits import ANGLE_LIMIT, SPEED_ANGLE_LIMIT, SPEED_LIMIT, listed
from calc.methods.maker_limits import maker_limit
from calc.methods.trials import Trial, most_suitable, try_each

SIZE = Variable("size", "Smallest Klein size")
NO_SIZE = "none"
EVERY_SIZE = "klein/008"

SPEED_LIMITS_TABLE = "klein/speed-limits"
DATA_SHEET = "Klein, data sheet"


class Size(NamedTuple):
    """`name` is such as `490 (25°)`, or `NO_SIZE`, or None if the catalogue in force has no Klein parts."""

    name: str | None
    part: Part | None = None


def size_name(part: Part) -> str:
    """A part's size, with the design where two share it."""
    return f"{part.text('size')} ({part.variant})" if part.variant else str(part.text("size"))


def smallest_size(
    working: Working, rank_by: str, judge: Callable[[Trial], None], subject: str = "", qualifier: str = ""
) -> Size:
    """The first size, in rising order of the column `rank_by`, that passes `judge`'s checks.

    Its checks go into `working`, with `subject` before their names and `qualifier` after their ids. If every
    size fails, those of the size that comes closest do.
    """
    parts = sorted(current().parts_of(EVERY_SIZE), key=lambda part: part.number(rank_by) or 0)
    if not parts:
        working.note("This catalogue holds no Klein parts, so no size is named.")
        return Size(None)
    shown = most_suitable(try_each(parts, judge))
    shown.report(working, f"{subject}{', size' if subject else 'Size'} {size_name(shown.part)}", qualifier)
    if shown.failures:
        lead = f"{subject}: no" if subject else "No"
        working.note(f"{lead} Klein size passes. The checks show the one that comes closest.", "warning")
        return Size(NO_SIZE)
    return Size(size_name(shown.part), shown.part)


class Demands(NamedTuple):
    """What a running joint must bear: torques in Nm, and the largest speed, angle and their product.

    Attributes:
        loads, peak: A cycle's loads, and its greatest torque with shocks.
    """

    rating: float | None
    load: float
    speed: float
    angle: float
    speed_angle: float
    loads: klein.Loads | None = None
    peak: float | None = None


def smallest_running_size(working: Working, demands: Demands) -> Size:
    """The smallest size with the rating for life and load, within its limits of speed and angle."""
    loads = demands.loads or klein.Loads(demands.load, demands.load, demands.load)

    def judge(trial: Trial) -> None:
        own, rating = trial.working, listed(trial.working, "joint_rating")
        if demands.rating is not None:
            trial.check_limit(
                "Rating for the life", demands.rating, "joint_rating", klein.LIFE_RULE, id="life"
            )
        own.check(klein.check_load(own, loads, rating))
        if demands.peak and loads.brief > loads.usual:
            own.check(klein.check_peak_of_part(own, demands.peak, demands.angle))
        own.check(ANGLE_LIMIT.check(own, demands.angle))
        own.check(SPEED_LIMIT.check(own, demands.speed))
        own.check(SPEED_ANGLE_LIMIT.check(own, demands.speed_angle))

    size = smallest_size(working, "joint_rating", judge, qualifier="size")
    if size.part:
        template = (
            "Klein's limits of speed × angle are guide values for a span of {}. "
            "The critical speed and any peaks of torque are still to check."
        )
        working.note(phrase(template, units.LENGTH.show(maker_limit(klein.KLEIN.id, "speed_angle_span"))))
    return size


def function_torque_with(rating: float) -> float | None:
    """The least M_FG of the sizes that have this joint load rating; None if no size has."""
    sizes = (
        part
        for part in current().parts_of(EVERY_SIZE)
        if abs((part.number("joint_rating") or 0) - rating) < 1
    )
    return min(filter(None, (part.number("function_torque") for part in sizes)), default=None)
