"""GKN's two rules for a CV joint that runs for long: heat and angle."""

from calc.core import units
from calc.core.checks import Check, at_most
from calc.formulas.speed_angle import speed_angle
from calc.methods.maker_limits import maker_limit


def heat_check(name: str, joint: str, speed: float, angle: float) -> Check:
    """The rule of thumb that keeps a fixed or a plunging joint from overheating."""
    limit = maker_limit("gkn", f"speed_angle_max_{joint}")
    remark = "A rule of thumb for room temperature."
    return at_most(name, speed_angle(speed, angle), limit, units.SPEED_ANGLE, "GKN, temperature", remark)


def running_angle_check(name: str, angle: float) -> Check:
    """GKN's advice on the angle of continuous running."""
    check = at_most(
        name, angle, maker_limit("gkn", "continuous_angle_max"), units.ANGLE, "GKN, selection criteria"
    )
    advice = "This is advice, not a hard limit: ask GKN before running at this angle for long."
    return check._replace(status="not-rated", remark=advice) if check.status == "fail" else check
