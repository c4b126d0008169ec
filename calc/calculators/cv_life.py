"""Which design torque does a CV joint see, and how long does it last?"""

from typing import Any

from calc.calculators._cv_checks import heat_check, running_angle_check
from calc.calculators._load import running_torque
from calc.core.answer import Answer
from calc.core.checks import Check, at_least
from calc.core.errors import InputError
from calc.core.limits import Limits
from calc.core.variable import Variable
from calc.core.variables import ANGLE, LIFE, LIFE_WANTED, POWER, SHOCK_FACTOR, SPEED, TORQUE
from calc.formulas import cv as formulas
from calc.inputs.calculator import calculator
from calc.inputs.fields import Field, Number, Text
from calc.methods import machines as shock
from calc.methods.maker_limits import up_to_largest
from calc.shaft.cv_joints import JOINT_KINDS, above_the_diagram, known_diagram_torque

_DIAGRAM, _OWN = "Readings from GKN's selection diagram", "Your own factors"
_SPECIAL_DESIGNS = "only special designs bend further, even briefly."
_NO_READING = (
    "Our copy lacks GKN's selection diagram. Read the torque of your joint size at your speed from it, "
    f"and give it under “{_DIAGRAM}”."
)


def _of_each_joint(variable: Variable, what: str) -> dict[str, Variable]:
    return {
        joint: variable.called(f"{joint}_{variable.name}", f"{kind}: {what}")
        for joint, kind in JOINT_KINDS.items()
    }


_ANGLES = _of_each_joint(ANGLE.within(Limits(0, 60)), "angle")
_READINGS = _of_each_joint(formulas.DIAGRAM_TORQUE, "torque at this speed")
_ANGLE_FACTORS = _of_each_joint(formulas.ANGLE_FACTOR.within(Limits(1, 100)), "angle factor")
_DESIGN_TORQUES = _of_each_joint(formulas.CV_DESIGN_TORQUE, "design torque")
_LIVES = _of_each_joint(LIFE, "life")

_FIELDS: tuple[Field, ...] = (
    Number(POWER, "In steady running.", example="6", assumed=""),
    Number(TORQUE, "In place of the power.", assumed="", instead_of="power"),
    Number(SPEED, "The shaft's steady speed.", example="350"),
    Number(
        _ANGLES["fixed"],
        "Leave it empty if the shaft has none.",
        valid=up_to_largest("gkn/116", "angle_max", _SPECIAL_DESIGNS),
        example="12",
        assumed="",
    ),
    Number(
        _ANGLES["plunging"],
        "Of two, give the larger angle.",
        valid=up_to_largest("gkn/102", "angle_max", _SPECIAL_DESIGNS),
        example="10",
        assumed="",
    ),
    Number(LIFE_WANTED, "Running hours.", example="3000"),
    shock.driver_field(default="electric"),
    shock.driven_field(example="piston-pump", default="centrifugal-pump"),
    Text(
        "size", "Joint size", "Gives a life where our copy has the diagram's value.", example="15", assumed=""
    ),
    *(Number(v, "From the line of your joint size.", assumed="", group=_DIAGRAM) for v in _READINGS.values()),
    Number(SHOCK_FACTOR, "Replaces the table's factor.", assumed="", group=_OWN),
    *(
        Number(variable, "From GKN's diagram; replaces our reconstruction.", assumed="", group=_OWN)
        for variable in (formulas.LIFE_FACTOR, *_ANGLE_FACTORS.values())
    ),
)


@calculator(
    "CV joint size and life",
    "The design torque of a fixed and a plunging CV joint, their life, and whether they run too hot.",
    "GKN, joint size",
    fields=_FIELDS,
    results=(*_DESIGN_TORQUES.values(), *_LIVES.values(), TORQUE, SHOCK_FACTOR),
    headline=2,
    sketch="cv-sketch",
    keeps_jobs=True,
)
def cv_life(answer: Answer, **given: Any) -> None:
    angles = {joint: given[v.name] for joint, v in _ANGLES.items() if given[v.name] is not None}
    if not angles:
        raise InputError("fixed_angle", "Give the angle of the fixed joint, the plunging joint or both.")
    speed, wanted = given["speed"], given["life"]
    torque = running_torque(answer, given["power"], given["torque"], speed)
    shock_factor = given["shock_factor"] or _shock_from_table(given["driver"], given["driven"])
    life_factor = given["life_factor"] or answer.step(formulas.life_factor, wanted)
    answer.give(TORQUE, torque)
    answer.give(SHOCK_FACTOR, shock_factor)
    for joint, angle in angles.items():
        kind = JOINT_KINDS[joint]
        angle_factor = given[_ANGLE_FACTORS[joint].name] or _reconstructed_angle_factor(answer, joint, angle)
        factors = angle_factor, life_factor, shock_factor
        design = answer.derive_as(_DESIGN_TORQUES[joint], formulas.cv_design_torque, torque, *factors)
        if reading := given[_READINGS[joint].name] or known_diagram_torque(given["size"] or "", joint, speed):
            answer.derive_as(_LIVES[joint], formulas.cv_life, reading, design, wanted)
        else:
            answer.give(_LIVES[joint], None)
        is_extrapolated = bool(reading and given["life_factor"] is None and design / life_factor > reading)
        answer.check(_life_check(kind, answer[_LIVES[joint].name], wanted, is_extrapolated))
        answer.check(heat_check(f"{kind}: heat", joint, speed, angle))
        answer.check(running_angle_check(f"{kind}: running angle", angle))
    if given["life_factor"] is None:
        answer.note(
            "The life factor is reconstructed from GKN's cube law: our copy lacks its diagram.", "doubt"
        )
    if life_factor < 1:
        answer.note(
            "For so short a life the factor lowers the design torque. The shaft must still carry the real "
            "torque, which has to stay far below its static torque.",
            "warning",
        )


def _life_check(kind: str, life: float | None, wanted: float, is_extrapolated: bool) -> Check:
    check = at_least(f"{kind}: life", life, wanted, LIFE.quantity, "GKN, joint size")
    if life is None:
        return check._replace(remark=_NO_READING)
    return above_the_diagram(check) if is_extrapolated else check


def _shock_from_table(driver: str, driven: str) -> float:
    factor = shock.shock_factor("gkn", driver, driven)
    if factor.value is None:
        field = "driven" if shock.shock_factor("gkn", driver, "fan").value else "driver"
        raise InputError(field, f"{factor.reason} Choose a like machine, or give a factor under “{_OWN}”.")
    return factor.value


def _reconstructed_angle_factor(answer: Answer, joint: str, angle: float) -> float:
    factor = answer.step(formulas.angle_factor, angle)
    answer.relabel(_ANGLE_FACTORS[joint].label)
    answer.note(
        "The angle factor is reconstructed, and confirmed only at 10° and 12°: our copy lacks its diagram.",
        "doubt",
    )
    return factor
