"""What GKN's method needs to know of a CV shaft's joints."""

import math

from calc.catalog import Part, current
from calc.core.checks import Check

JOINT_KINDS = {"fixed": "Fixed joint", "plunging": "Plunging joint"}


def joints_of(part: Part) -> tuple[str, ...]:
    """The keys in `JOINT_KINDS` of the joints that a CV part has."""
    return tuple(joints.split("-")) if (joints := part.text("joints")) else ()


def known_diagram_torque(size: str, joint: str, speed: float) -> float | None:
    """GKN's M_Gel in Nm, at the few points of its diagram that our copy gives; None anywhere else."""
    for row in current().table("gkn/joint-torques").rows:
        if math.isclose(row.number("speed") or 0, speed) and row.matches(size=size, joint=joint):
            return row.number("torque")
    return None


def above_the_diagram(check: Check) -> Check:
    """For a duty that only a reconstructed life factor below 1 brings under M_Gel: it cannot pass."""
    remark = (
        "This torque lies above the diagram's line. Only our reconstruction of the life factor allows it, "
        "and it may break the shaft: ask GKN."
    )
    return check._replace(status="not-rated", remark=remark) if check.status == "pass" else check


def axial_travel(part: Part) -> float | None:
    """The whole change of length in mm that a CV shaft allows: its slip, or the plunge of all its joints."""
    if part.flag("telescopic"):
        return part.number("slip")
    plunge = part.number("plunge")
    return plunge * 2 if plunge and part.text("joints") == "plunging" else plunge
