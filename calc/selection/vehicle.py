"""The demand on each shaft of a vehicle, and on the double joint of its steered axle."""

from calc.catalog import Part, current
from calc.core import units
from calc.core.answer import Working
from calc.core.checks import at_most
from calc.core.errors import InputError
from calc.core.variables import SPEED_LIMITS
from calc.formulas import double_joint_torque as steered
from calc.formulas import vehicle as formulas
from calc.formulas.geared_speed import geared_speed
from calc.methods.vehicle import ALL_WHEEL, SHAFTS, Vehicle, shaft_torque, shafts_of
from calc.methods.verdict import Verdict, ask_for, at_best_unrated, listed, sheet
from calc.selection.demand import Demand, Inputs, Room, Running, peak, room
from calc.selection.shocks import read_shocks
from calc.selection.surroundings import check_temperatures

MAIN_SHAFT = "b"
STEERING = "steering"
PLACES = {**{key: f"Shaft {letter}" for key, letter in SHAFTS.items()}, STEERING: "Double joint"}


def places_of(layout: str) -> dict[str, str]:
    """The key and route of everything that is chosen for a layout."""
    return shafts_of(layout) | ({STEERING: "in the steered axle"} if layout in ALL_WHEEL else {})


def fields_of(key: str) -> dict[str, str]:
    """The inputs that hold a shaft's length, angle and so on. The main shaft has the plain names."""
    own = {name: f"{name}_{key}" for name in ("length", "angle", "travel") if key != MAIN_SHAFT}
    return {**own, "speed": "engine_speed", "torque": "engine_torque"}


def with_fallbacks(inputs: Inputs, key: str) -> Inputs:
    """The inputs with the main shaft's angle and travel wherever this shaft has none of its own."""
    fields = fields_of(key)
    lacking = (name for name in ("angle", "travel") if name in fields and inputs[fields[name]] is None)
    return {**inputs, **{fields[name]: inputs[name] for name in lacking}}


def shaft_demand(working: Working, inputs: Inputs, key: str) -> Demand:
    """The demand on one propeller shaft, by Klein 8.3. `inputs` comes from `with_fallbacks`."""
    vehicle, shocks, fields = Vehicle.from_inputs(inputs), read_shocks(inputs), fields_of(key)
    if shocks.klein.value is None:
        raise InputError("shock_factor", f"{shocks.klein.reason} Type a shock factor in.")
    torques = shaft_torque(working, vehicle, key, shocks.klein.value)
    speed = inputs["engine_speed"]
    if key != "a":
        transfer = vehicle.transfer_high if vehicle.drive_layout in ALL_WHEEL and key != "a2" else 1.0
        speed = working.step(geared_speed, speed, vehicle.top_gear, transfer)
        working.relabel(f"{PLACES[key]}: highest speed")
        if not SPEED_LIMITS.admits(speed):
            raise InputError("engine_speed", "With these gear ratios a shaft would turn impossibly fast.")
    length, angle, travel = (inputs[fields.get(name, name)] for name in ("length", "angle", "travel"))
    # No shaft carries more than the engine gives or the tyres hold.
    most = min(torques.drive_torque, torques.grip_torque or torques.drive_torque)
    return Demand(
        Running(most, speed, angle),
        most,
        speed,
        peak(working, "angle", inputs["peak_angle"], angle),
        room(length, travel, inputs["assembly_travel"]),
        shocks,
        inputs,
        torques,
    )


def steering_demand(working: Working, inputs: Inputs) -> Demand:
    """The demand on the steered axle's double joint, by Klein 10."""
    vehicle, hub_ratio = Vehicle.from_inputs(inputs), inputs["hub_ratio"]
    differential = vehicle.axle_ratio / hub_ratio
    if not steered.DIFFERENTIAL_RATIO.limits.admits(differential):
        raise InputError("hub_ratio", "The axle ratio includes the hub gears, and this one does not fit it.")
    engine = vehicle.engine_torque
    if vehicle.converter != "none" and vehicle.stall_ratio >= formulas.LEAST_COUNTED_STALL_RATIO:
        engine *= formulas.converter_ratio(vehicle.stall_ratio)
    from_engine = working.step(
        steered.engine_side,
        engine,
        vehicle.first_gear,
        vehicle.transfer_low,
        100.0 if inputs["transfer_lock"] == "yes" else vehicle.front_share,
        differential,
        vehicle.gearbox_efficiency,
        vehicle.transfer_efficiency,
        vehicle.axle_efficiency,
    )
    weight = formulas.axle_force(vehicle.front_axle_load)
    from_tyres = working.step(
        steered.wheel_side, weight, vehicle.tyre_radius, vehicle.tyre_friction, hub_ratio
    )
    torque = working.step(steered.sizing_torque, from_engine, from_tyres, inputs["joint_share"])
    angle = inputs["steering_angle"] or 0.0
    return Demand(Running(torque, 0, angle), torque, 0, angle, Room(None, 0, 0), read_shocks(inputs), inputs)


def double_joints(inputs: Inputs) -> list[Part]:
    """The double joints of the makers wanted."""
    makers = inputs["makers"] or current().makers
    return [part for part in current().parts if part.kind == "double-joint" and part.maker.id in makers]


def judge_double_joint(part: Part, demand: Demand, kind: type[Verdict] = Verdict) -> Verdict:
    """Torque, steering angle and temperature. Only Klein rates the torque by the data sheet alone."""
    verdict = kind(part, demand)
    capacity = listed(verdict, "function_torque")
    if part.maker.method == "klein" and capacity:
        remark = "Klein names a nominal torque. Its data sheet gives only the capacity M_FG, so that is used."
        verdict.check(at_most("Torque", demand.peak_torque, capacity, units.TORQUE, "Klein 10", remark))
    else:
        check = at_most("Torque", demand.peak_torque, capacity, units.TORQUE, sheet(part))
        verdict.check(at_best_unrated(check, ask_for(part, "the torque that it carries when steered", None)))
    if demand.peak_angle:
        limit = listed(verdict, "angle_max")
        remark = ask_for(part, "the greatest angle", limit)
        verdict.check(at_most("Angle", demand.peak_angle, limit, units.ANGLE, sheet(part), remark))
    check_temperatures(verdict)
    return verdict
