"""Which double joint does a steered axle need?"""

from calc.calculators._vehicle_fields import FRICTION_RANGE
from calc.catalog import Part, current
from calc.core import units
from calc.core.answer import Answer
from calc.core.checks import Check, at_most
from calc.core.variable import Variable
from calc.core.variables import ANGLE
from calc.core.visuals import Table
from calc.formulas import double_joint_torque as sizing
from calc.formulas import vehicle
from calc.formulas.torque import FUNCTION_TORQUE
from calc.inputs.calculator import calculator
from calc.inputs.fields import Choice, Number

_ELBE = {"method": ("elbe",)}
_LOSSES = "Efficiencies"
_SMALLEST = Variable("joint", "Smallest double joint")
_COLUMNS = (
    Variable("part", "Double joint"),
    FUNCTION_TORQUE,
    Variable("torque_check", "Torque"),
    Variable("angle_max", "Greatest angle", quantity=units.ANGLE),
    Variable("angle_check", "Angle"),
)


@calculator(
    "Double joint: sizing torque",
    "The torque that sizes the double joint of a steered axle, and the smallest joint that carries it.",
    "Klein 10, Elbe 7.3 and 7.5",
    fields=(
        Number(vehicle.ENGINE_TORQUE, "With a converter, the torque that leaves it.", example="700"),
        Number(vehicle.FIRST_GEAR, "The gearbox's largest ratio.", example="6.7"),
        Number(vehicle.TRANSFER_LOW, "1 if there is no low range.", example="1.6", default="1"),
        Number(vehicle.FRONT_SHARE, "100 if the transfer box can be locked.", example="33"),
        Number(sizing.DIFFERENTIAL_RATIO, "Ahead of the double joint.", example="2"),
        Number(sizing.HUB_RATIO, "Between the joint and the wheel; 1 if none.", example="3.2", default="1"),
        Number(vehicle.AXLE_MASS.within(vehicle.AXLE_MASS_LIMITS), "On the steered axle.", example="5000"),
        Number(vehicle.TYRE_RADIUS, "Elbe takes the static radius instead.", example="500"),
        Number(vehicle.TYRE_FRICTION, "Klein gives 0.6 to 1.", valid=FRICTION_RANGE, example="0.8"),
        Number(
            sizing.JOINT_SHARE,
            "100 follows Klein's equations. An open differential with no lock or brake control gives 50.",
            default="100",
        ),
        Choice(
            "method", "Maker", "Whose joints to check.", {"klein": "Klein", "elbe": "Elbe"}, default="klein"
        ),
        Number(
            ANGLE,
            "The whole bend at full lock.",
            example="40",
            assumed="none, so the angle is not checked",
            when={"method": ("klein",)},
        ),
        Number(sizing.RATED_TORQUE, "From Elbe's data sheet, which our copy lacks.", assumed="", when=_ELBE),
        Number(sizing.REDUCTION, "Off Elbe's diagram, which our copy lacks.", assumed="", when=_ELBE),
        Number(vehicle.GEARBOX_EFFICIENCY, "In first gear.", default="1", group=_LOSSES),
        Number(vehicle.TRANSFER_EFFICIENCY, "In low range.", default="1", group=_LOSSES),
        Number(sizing.DIFFERENTIAL_EFFICIENCY, "Of its bevel gears.", default="1", group=_LOSSES),
        Number(sizing.HUB_EFFICIENCY, "1 if there is no hub gear.", default="1", group=_LOSSES),
    ),
    results=(sizing.SIZING_TORQUE, _SMALLEST, sizing.REDUCED_TORQUE, sizing.ENGINE_SIDE, sizing.WHEEL_SIDE),
    headline=2,
    sketch="steered-axle",
)
def double_joint_torque(
    answer: Answer,
    axle_load: float,
    tyre_radius: float,
    tyre_friction: float,
    hub_ratio: float,
    hub_efficiency: float,
    joint_share: float,
    method: str,
    angle: float | None,
    rated_torque: float | None,
    reduction: float | None,
    **drive: float,
) -> None:
    from_engine = answer.derive(sizing.engine_side, **drive)
    weight = answer.step(vehicle.axle_force, axle_load)
    from_tyres = answer.derive(
        sizing.wheel_side, weight, tyre_radius, tyre_friction, hub_ratio, hub_efficiency
    )
    torque = answer.derive(sizing.sizing_torque, from_engine, from_tyres, joint_share)
    if method == "klein":
        _choose_by_klein(answer, torque, angle)
    else:
        _check_by_elbe(answer, torque, rated_torque, reduction)
    if joint_share < 100:
        answer.note("A differential lock or a braked wheel puts more than half on one joint.", "warning")
    answer.note("If steered axles do most of the driving, have the maker check the joint's life as well.")


def _check_by_elbe(answer: Answer, torque: float, rated: float | None, reduction: float | None) -> None:
    if rated is None or reduction is None:
        answer.give(sizing.REDUCED_TORQUE, None)
        # No reduction can save a joint that is overloaded when straight.
        limit = rated if rated is not None and torque > rated else None
        remark = "Give Elbe's rated torque and the reduction for your angle. Our copy has neither."
    else:
        limit, remark = answer.derive(sizing.reduced_torque, rated, reduction), ""
    answer.check(at_most("Torque", torque, limit, units.TORQUE, "Elbe 7.3 and 7.5", remark))


def _checks(part: Part, torque: float, angle: float | None) -> list[Check]:
    remark = "Klein names a nominal torque. Its data sheet gives only the capacity M_FG, so that is used."
    checks = [at_most("Torque", torque, part.number("function_torque"), units.TORQUE, "Klein 10", remark)]
    if angle is not None:
        rule = part.maker.cite(part.source)
        checks.append(at_most("Angle", angle, part.number("angle_max"), units.ANGLE, rule))
    return checks


def _choose_by_klein(answer: Answer, torque: float, angle: float | None) -> None:
    capacities = {
        part: capacity
        for part in current().parts
        if part.kind == "double-joint" and part.maker.method == "klein"
        if (capacity := part.number("function_torque"))
    }
    if not capacities:
        answer.give(_SMALLEST, None)
        answer.check(Check("Torque", "Klein 10", "not-rated", "The catalogue has no rated double joint."))
        return
    verdicts = {part: _checks(part, torque, angle) for part in sorted(capacities, key=capacities.__getitem__)}
    passing = [part for part, checks in verdicts.items() if all(c.status == "pass" for c in checks)]
    shown = passing[0] if passing else list(verdicts)[-1]
    answer.give(_SMALLEST, shown.name if passing else "none listed")
    if not passing:
        answer.note(f"No listed joint passes. The checks are those of the largest, {shown.name}.", "warning")
    answer.note(
        "The torque check has no margin and holds for straight running. A steered joint carries less, and "
        "Klein does not say how much: ask Klein if full torque can meet full lock.",
        "warning",
    )
    for check in verdicts[shown]:
        answer.check(check)
    answer.uses(shown, "function_torque", "angle_max")
    rows = [
        (part.name, capacities[part], checks[0], part.number("angle_max"), checks[1] if checks[1:] else None)
        for part, checks in verdicts.items()
    ]
    answer.show(Table("Each size", _COLUMNS, rows))
