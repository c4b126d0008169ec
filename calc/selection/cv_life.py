"""The running torque and life of a CV shaft's joints, by GKN's method."""

import math

from calc.catalog import Part, current
from calc.core import units
from calc.core.checks import Check, at_most
from calc.formulas import cv
from calc.methods.verdict import Verdict, at_worst_unrated
from calc.shaft.cv_joints import JOINT_KINDS, above_the_diagram, joints_of, known_diagram_torque

_BASE_LIFE = 1000.0  # h, at which the life factor is 1
_RULE = "GKN, joint size"
_NO_READING = (
    "Our copy lacks GKN's selection diagram. Read M_Gel for this size at your speed, and type it in under "
    "“CV joints”: it must reach this torque."
)
_CYCLE_TOO_HARD = (
    "GKN gives no rule for a duty cycle, so its greatest torque, speed and angle were taken together. "
    "The real cycle is easier: ask GKN."
)
_SHORT_LIFE = "The life is shorter than the one for which the diagram is drawn. Give the life that you need."
_BEYOND_KNOWN_POINT = "The limit is that of GKN's worked example, for a joint no smaller and no faster."


def size_key(part: Part) -> str:
    """Names a joint size for the reader's diagram readings."""
    size = part.text("size") or part.code
    return size if part.maker.id == "gkn" else f"{part.maker.id}/{size}"


def joint_angles(verdict: Verdict) -> dict[str, float]:
    """The running angle of each kind of joint that the shaft has, or may have."""
    angle, plunging = verdict.demand.running.angle, verdict.demand.inputs["plunging_angle"]
    angles = dict.fromkeys(joints_of(verdict.part) or JOINT_KINDS, angle)
    if plunging is not None and verdict.part.text("joints") == "fixed-plunging":
        angles["plunging"] = plunging
    return angles


def check_cv_joints(verdict: Verdict, shock_factor: float) -> list[Check]:
    """The design torque of each joint against the selection diagram. Sets the life, if both are known."""
    running, inputs = verdict.demand.running, verdict.demand.inputs
    life = inputs["life"] or _BASE_LIFE
    life_factor = inputs["life_factor"] or verdict.step(cv.life_factor, life)
    checks, lives = [], []
    for joint, angle in joint_angles(verdict).items():
        angle_factor = inputs["angle_factor"] or verdict.step(cv.angle_factor, angle)
        design = verdict.step(cv.cv_design_torque, running.torque, angle_factor, life_factor, shock_factor)
        verdict.relabel(f"Design torque of the {joint} joint")
        name = f"{'Life' if inputs['life'] else 'Running torque'}, {joint} joint"
        if reading := _diagram_torque(verdict, joint):
            lives.append(verdict.step(cv.cv_life, reading, design, life))
            verdict.relabel(f"Life of the {joint} joint")
            check = at_most(name, design, reading, units.TORQUE, _RULE)
            if inputs["life_factor"] is None and design / life_factor > reading:
                check = above_the_diagram(check)
        elif inputs["life"] and design > (ceiling := _ceiling(verdict.part, joint, running.speed)):
            check = at_most(name, design, ceiling, units.TORQUE, _RULE, _BEYOND_KNOWN_POINT)
        else:
            check = at_most(name, design, None, units.TORQUE, _RULE, _NO_READING)
        if running.cycle or not inputs["life"]:
            check = at_worst_unrated(check, _CYCLE_TOO_HARD if running.cycle else _SHORT_LIFE)
        checks.append(check)
    if len(lives) == len(checks) and not running.cycle:
        verdict.life = min(lives)
    return checks


def _diagram_torque(verdict: Verdict, joint: str) -> float | None:
    part, inputs = verdict.part, verdict.demand.inputs
    typed: float | None = inputs[f"{joint}_joint_torque"]
    if typed and inputs["cv_size"] == size_key(part):
        verdict.note(f"M_Gel of the {joint} joint is your reading. Read it again if the speed changes.")
        return typed
    return known_diagram_torque(size_key(part), joint, verdict.demand.running.speed)


def _ceiling(part: Part, joint: str, speed: float) -> float:
    """What the joint cannot exceed: M_Gel falls as a joint gets smaller or faster."""
    size = size_key(part)
    known = (
        row.number("torque") or math.inf
        for row in current().table("gkn/joint-torques").rows
        if row.text("joint") == joint
        and size.isdecimal()
        and int(size) <= int(row.text("size") or 0)
        and speed >= (row.number("speed") or math.inf)
    )
    return min(known, default=math.inf)
