"""GKN's two rules for a CV joint that runs for long: heat and angle."""

from calc.checks import Check, at_most
from calc.formulas.speed_angle import speed_angle
from calc.sizing.maker_limits import maker_limit
from calc.units import ANGLE, SPEED_ANGLE


def heat_check(name: str, joint: str, speed: float, angle: float) -> Check:
    """The rule of thumb that keeps a fixed or a plunging joint from overheating."""
    limit = maker_limit("gkn", f"speed_angle_max_{joint}")
    remark = "A rule of thumb for room temperature."
    return at_most(name, speed_angle(speed, angle), limit, SPEED_ANGLE, "GKN, temperature", remark)


def running_angle_check(name: str, angle: float) -> Check:
    """GKN's advice on the angle of continuous running."""
    check = at_most(name, angle, maker_limit("gkn", "continuous_angle_max"), ANGLE, "GKN, selection criteria")
    advice = "This is advice, not a hard limit: ask GKN before running at this angle for long."
    return check._replace(status="not-rated", remark=advice) if check.status == "fail" else check
