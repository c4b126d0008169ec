"""Strength and life, by the method that the part's maker declares."""

from collections.abc import Callable

from calc.core import units
from calc.core.checks import Check, at_least, at_most
from calc.core.text import phrase
from calc.core.units import TIME
from calc.formulas import life as life_formulas
from calc.formulas import torque as formulas
from calc.formulas.vehicle import vehicle_function_torque
from calc.methods.machines import Shock
from calc.methods.verdict import Verdict, ask_for, at_best_unrated, listed, sheet
from calc.selection.cv_life import check_cv_joints
from calc.selection.demand import heaviest_and_wearing

# The ratings that no torque may exceed, however briefly.
PEAK_RATINGS = ("function_torque", "static_torque", "torque_max")
_PEAKS = ("peak_torque", "peak_speed", "peak_angle")
_FATIGUE_RATINGS = {"pulsating": "pulsating_torque", "reversing": "alternating_torque"}


def check_strength(verdict: Verdict) -> None:
    """Add the checks on torque, life and fatigue."""
    if verdict.demand.in_vehicle:
        _in_vehicle(verdict)
        return
    _METHODS[verdict.part.maker.method](verdict)
    if rating := _FATIGUE_RATINGS.get(verdict.demand.inputs["load"]):
        part, limit = verdict.part, listed(verdict, rating)
        remark = ask_for(part, f"the fatigue torque under a {verdict.demand.inputs['load']} load", limit)
        verdict.check(
            at_most("Fatigue", verdict.demand.running.torque, limit, units.TORQUE, sheet(part), remark)
        )


def _klein(verdict: Verdict) -> None:
    part, demand, shock = verdict.part, verdict.demand, verdict.demand.shocks.klein
    factor, rating = _factor(verdict, shock), listed(verdict, "joint_rating")
    heaviest, wearing = heaviest_and_wearing(demand.running)
    unknown = ask_for(part, "the joint load rating T", rating)

    load = verdict.step(life_formulas.joint_load, heaviest.torque, heaviest.angle, factor)
    checks = [at_most("Load on the joint", load, rating, units.TORQUE, "Klein 8.1", unknown)]
    life = verdict.step(life_formulas.bearing_life, rating, *wearing, factor) if rating else None
    verdict.life = life if shock.value else None
    if wanted := demand.inputs["life"]:
        checks.append(at_least("Life", life, wanted, TIME, "Klein 8.1", unknown))
    if demand.running.cycle:
        template = "The life is that of a steady duty which does the cycle's damage: {} at {} and {}."
        verdict.note(
            phrase(
                template,
                units.TORQUE.show(wearing[0]),
                units.SPEED.show(wearing[1]),
                units.ANGLE.show(wearing[2]),
            )
        )

    capacity = listed(verdict, "function_torque")
    bent = verdict.step(formulas.peak_capacity, capacity, demand.peak_angle) if capacity else None
    limit = min(filter(None, (bent, listed(verdict, "torque_max"))), default=None)
    remark = ask_for(part, "the function torque M_FG", limit)
    checks.append(
        at_most("Peak torque", _peak_with_shocks(verdict, factor), limit, units.TORQUE, "Klein 8.2", remark)
    )
    _add(verdict, checks, shock)


def _gkn(verdict: Verdict) -> None:
    shock = verdict.demand.shocks.gkn
    factor = _factor(verdict, shock)
    checks = [*check_cv_joints(verdict, factor), _plain_peak(verdict, _peak_with_shocks(verdict, factor))]
    if shock.value is None:
        verdict.life = None
    if verdict.is_recorded and sum(verdict.demand.inputs[name] is not None for name in _PEAKS) > 1:
        verdict.note("GKN permits the peaks of torque, speed and angle only one at a time.", "warning")
    _add(verdict, checks, shock)


def _kempf(verdict: Verdict) -> None:
    part, demand = verdict.part, verdict.demand
    shocks = demand.shocks.kempf_driver, demand.shocks.kempf_driven
    if cycle := demand.running.cycle:
        selection = cycle.mean_torque
        verdict.note("Kempf's selection torque is the cycle's mean torque over time.")
    else:
        selection = verdict.step(formulas.selection_torque, demand.running.torque)
    factors = [_factor(verdict, shock) for shock in shocks]
    catalogue = verdict.step(formulas.catalogue_torque_required, selection, factors[0], factors[1])
    function = verdict.step(formulas.function_torque_required, catalogue)
    rated, most = listed(verdict, "catalogue_torque"), listed(verdict, "function_torque")
    unknown = (
        ask_for(part, "the catalogue torque M_K", rated),
        ask_for(part, "the function torque M_FG", most),
    )
    checks = [
        at_most("Catalogue torque", catalogue, rated, units.TORQUE, "Kempf 13", unknown[0], strict=True),
        at_most("Function torque", function, most, units.TORQUE, "Kempf 14", unknown[1], strict=True),
    ]
    _add(verdict, checks, shocks[0] if shocks[0].value is None else shocks[1])
    if cycle:
        remark = unknown[0] or "The cycle's greatest torque against M_K, which covers recurring peaks."
        verdict.check(at_most("Running torque", cycle.peak_torque, rated, units.TORQUE, sheet(part), remark))
    verdict.check(_plain_peak(verdict, demand.peak_torque))
    _life_unrated(verdict, "Kempf's method has no life equation.")


def _elbe(verdict: Verdict) -> None:
    shock = verdict.demand.shocks.elbe
    _add(verdict, [_plain_peak(verdict, _peak_with_shocks(verdict, _factor(verdict, shock)))], shock)
    _running_unrated(verdict, "Elbe sizes by life diagrams, which our copy lacks.")


def _no_method(verdict: Verdict) -> None:
    verdict.check(_plain_peak(verdict, verdict.demand.peak_torque))
    _running_unrated(verdict, "This catalogue names no sizing method.")


_METHODS: dict[str, Callable[[Verdict], None]] = {
    "klein": _klein,
    "gkn": _gkn,
    "kempf": _kempf,
    "elbe": _elbe,
    "none": _no_method,
}


def _in_vehicle(verdict: Verdict) -> None:
    part, demand = verdict.part, verdict.demand
    assert demand.in_vehicle
    if part.maker.method != "klein":
        verdict.check(_plain_peak(verdict, demand.peak_torque))
        _running_unrated(verdict, "Only Klein publishes a method for vehicles.")
        return
    needed = verdict.step(vehicle_function_torque, demand.in_vehicle.design_torque, demand.peak_angle)
    capacity = listed(verdict, "function_torque")
    remark = ask_for(part, "the function torque M_FG", capacity)
    verdict.check(at_most("Function torque", needed, capacity, units.TORQUE, "Klein 8.2", remark))
    if part.number("torque_max"):
        verdict.check(_plain_peak(verdict, demand.peak_torque))


def _factor(verdict: Verdict, shock: Shock) -> float:
    """The shock factor; where the maker's table has none, the least there is, so that a fail is certain."""
    verdict.note(f"Shock factor ({shock.source}). {shock.reason}")
    return shock.value or 1.0


def _add(verdict: Verdict, checks: list[Check], shock: Shock) -> None:
    if shock.value is None:
        remark = f"{shock.reason} Ask {verdict.part.maker.name} for the shock factor, and type it in."
        checks = [at_best_unrated(check, remark) for check in checks]
    verdict.checks += checks


def _peak_with_shocks(verdict: Verdict, factor: float) -> float:
    shocked = verdict.step(formulas.shock_torque, verdict.demand.running.torque, factor)
    return max(shocked, verdict.demand.peak_torque)


def _plain_peak(verdict: Verdict, torque: float) -> Check:
    part = verdict.part
    verdict.uses(part, *PEAK_RATINGS)
    limit = min(filter(None, map(part.number, PEAK_RATINGS)), default=None)
    limit = limit or listed(verdict, "catalogue_torque")
    return at_most(
        "Peak torque", torque, limit, units.TORQUE, sheet(part), ask_for(part, "the greatest torque", limit)
    )


def _running_unrated(verdict: Verdict, reason: str) -> None:
    maker = verdict.part.maker.name
    verdict.check(Check("Running torque", maker, "not-rated", f"{reason} Ask {maker} to confirm the size."))
    _life_unrated(verdict, reason)


def _life_unrated(verdict: Verdict, reason: str) -> None:
    if wanted := verdict.demand.inputs["life"]:
        maker = verdict.part.maker.name
        verdict.check(at_least("Life", None, wanted, TIME, maker, f"{reason} Ask {maker} for the life."))
