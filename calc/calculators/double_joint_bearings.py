"""What does a steered double joint do to its shaft and that shaft's bearings?"""

from calc.calculators._motion import ANGLE_RANGE
from calc.core.answer import Answer
from calc.core.limits import Limits
from calc.core.text import phrase
from calc.core.variables import ANGLE, OUTER_DIAMETER, TORQUE
from calc.formulas import bearing_forces as forces
from calc.formulas import double_joint as double
from calc.formulas.critical_speed import MODULUS
from calc.inputs.calculator import calculator
from calc.inputs.fields import Number


@calculator(
    "Double joint: bearings and shaft",
    "The loads on the bearings next to a steered double joint, and how far its shaft bends.",
    "Klein 10.1, Elbe 7.4",
    fields=(
        Number(TORQUE, "The torque through the joint at this lock.", example="4000"),
        Number(ANGLE, "The whole bend of the double joint.", valid=ANGLE_RANGE, example="30"),
        Number(double.JOINT_SPACING, "Klein's l_1, or twice Elbe's a.", example="76"),
        Number(forces.OVERHANG, "From the centre of this shaft's own cross.", example="80"),
        Number(forces.BEARING_SPACING, "To the far bearing, usually in the differential.", example="600"),
        Number(
            OUTER_DIAMETER.called("diameter", "Shaft diameter"),
            "Of the solid shaft between the bearings.",
            example="45",
            assumed="none, so the bending is not worked out",
        ),
        Number(MODULUS.within(Limits(1000, 1e6)), "Steel, unless you give another.", default="210000"),
    ),
    results=(forces.NEAR_LOAD, forces.FAR_LOAD, forces.SIDE_FORCE, double.DEFLECTION, double.BEARING_SLOPE),
    headline=2,
    sketch="double-joint-shaft",
)
def double_joint_bearings(
    answer: Answer,
    torque: float,
    angle: float,
    joint_spacing: float,
    overhang: float,
    bearing_spacing: float,
    diameter: float | None,
    modulus: float,
) -> None:
    force = answer.derive(double.side_force, torque, angle, joint_spacing)
    answer.derive(forces.near_load, force, overhang, bearing_spacing)
    far = answer.derive(forces.far_load, force, overhang, bearing_spacing)
    if diameter is not None:
        area_moment = answer.step(double.area_moment, diameter)
        deflection = answer.derive(double.deflection, force, overhang, bearing_spacing, modulus, area_moment)
        answer.derive(double.bearing_slope, deflection, bearing_spacing)
        answer.note("Klein sets no limit. Compare the slope with what the near bearing's maker allows.")

    from_couple = forces.couple_load(forces.outer_couple(torque, angle / 2), bearing_spacing)
    if from_couple > far:
        answer.note(
            phrase(
                "With so short an overhang the couple a quarter turn on counts for more than Klein's "
                "equations show: it puts {} on each bearing, and bends the shaft further.",
                forces.FAR_LOAD.quantity.show(from_couple),
            ),
            "warning",
        )
