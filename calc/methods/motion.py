"""The rules on angle and on speed × angle that the methods share."""

from calc.catalog import Maker
from calc.core import units
from calc.core.checks import Check, at_most, at_worst_unrated
from calc.core.text import phrase
from calc.formulas.speed_angle import speed_angle
from calc.methods.listed_limits import ANGLE_LIMIT, rule_of_method
from calc.methods.verdict import Verdict
from calc.shaft.cv_joints import JOINT_KINDS, joints_of

_FIXED_ANGLE_LIMIT = ANGLE_LIMIT._replace(column="angle_max_fixed")


def _plunging_angles(verdict: Verdict) -> tuple[float, float] | None:
    return verdict.demand.plunging_angles if verdict.part.text("joints") == "fixed-plunging" else None


def joint_angles(verdict: Verdict) -> dict[str, float]:
    """The running angle of each kind of CV joint that the shaft has, or may have."""
    angles = dict.fromkeys(joints_of(verdict.part) or JOINT_KINDS, verdict.demand.running.angle)
    if plunging := _plunging_angles(verdict):
        angles["plunging"] = plunging[0]
    return angles


def check_angles(verdict: Verdict) -> None:
    """Add the checks on the peak angle, of each joint where they differ, and on the running angle."""
    part, demand = verdict.part, verdict.demand
    if plunging := _plunging_angles(verdict):
        fixed = _FIXED_ANGLE_LIMIT if part.number(_FIXED_ANGLE_LIMIT.column) else ANGLE_LIMIT
        verdict.check(fixed.check(verdict, demand.peak_angle).about("fixed", "Angle, fixed joint"))
        verdict.check(ANGLE_LIMIT.check(verdict, plunging[1]).about("plunging", "Angle, plunging joint"))
    else:
        verdict.check(ANGLE_LIMIT.check(verdict, demand.peak_angle))
    if check := check_running_angle(part.maker, demand.running.angle):
        verdict.check(check)


def check_running_angle(maker: Maker, angle: float) -> Check | None:
    """A maker's advice on the angle of continuous running, if it gives any."""
    limit, rule = rule_of_method(maker, "continuous_angle_max")
    if limit is None:
        return None
    check = at_most("Running angle", angle, limit, units.ANGLE, rule, id="running-angle")
    return at_worst_unrated(
        check, f"This is advice, not a hard limit. Ask {maker.name} whether it may run so."
    )


def running_speed_angle(verdict: Verdict, angle: float) -> float:
    """The greatest speed × angle in running, of a joint that bends by `angle` at most."""
    running = verdict.demand.running
    if running.cycle:
        return min(running.cycle.speed_angle, running.speed * angle)
    return verdict.step(speed_angle, running.speed, angle)


def warn_of_peak_speed_angle(verdict: Verdict, check: Check, joint: str = "") -> None:
    """The makers' limits are for running, so peaks that exceed one get a warning, not a verdict."""
    demand = verdict.demand
    if not verdict.is_recorded or check.status != "pass" or check.limit is None:
        return
    if (demand.peak_speed, demand.peak_angle) == (demand.running.speed, demand.running.angle):
        return
    plunging = _plunging_angles(verdict) if joint == "plunging" else None
    speed, angle = demand.peak_speed, plunging[1] if plunging else demand.peak_angle
    if speed * angle > check.limit:
        template = (
            "If {} and {} come together, speed × angle reaches {}, and the limit for running "
            "is {}. Keep that brief, or ask the maker."
        )
        shown = units.SPEED.show(speed), units.ANGLE.show(angle)
        products = map(units.SPEED_ANGLE.show, (speed * angle, check.limit))
        verdict.caution(phrase(template, *shown, *products))
