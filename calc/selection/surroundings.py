"""Swing diameter, slope and temperature: checked only where the reader gives them."""

from calc.core import units
from calc.core.checks import Check, at_least, at_most
from calc.core.units import TEMPERATURE
from calc.methods.verdict import (
    Verdict,
    ask_for,
    at_best_unrated,
    at_worst_unrated,
    doubt_margin,
    listed,
    rule_of_method,
    sheet,
    unless_in_doubt,
)

_INSIDE_THE_SWING = ("joint_diameter", "flange_diameter", "tube_diameter", "bar_diameter")


def check_surroundings(verdict: Verdict) -> None:
    """Add the checks that the shaft's surroundings call for."""
    inputs = verdict.demand.inputs
    if inputs["swing_diameter"] is not None:
        verdict.check(_swing(verdict, inputs["swing_diameter"]))
    if inputs["slope"]:
        _check_slope(verdict, inputs["slope"])
    check_temperatures(verdict)


def check_temperatures(verdict: Verdict) -> None:
    """Add a check for each ambient temperature that is given."""
    inputs = verdict.demand.inputs
    limit, rule, remark = _stated(verdict, "temperature_min")
    cold, warm = inputs["temperature_min"], inputs["temperature_max"]
    if cold is None and warm is not None and limit is not None and warm < limit:
        cold = warm  # The lowest temperature can be no higher.
    if cold is not None:
        verdict.check(at_least("Lowest temperature", cold, limit, TEMPERATURE, rule, remark))
    if warm is not None:
        verdict.check(_heat(verdict, "Highest temperature", "temperature_max"))
    if inputs["temperature_peak"] is not None:
        verdict.check(_heat(verdict, "Peak temperature", "temperature_peak"))


def _swing(verdict: Verdict, room: float) -> Check:
    """A flange may be wider than the joint sweeps."""
    part, swing = verdict.part, listed(verdict, "swing_diameter")
    flange = verdict.flange.number("flange_diameter") if verdict.flange else None
    widest = max(filter(None, (swing, flange, *map(part.number, _INSIDE_THE_SWING))), default=None)
    remark = "The flange is wider than the joint." if flange and flange > (swing or flange) else ""
    check = at_most("Swing diameter", widest, room, units.LENGTH, sheet(part), remark)
    if swing and widest and (margin := doubt_margin(part, "swing_diameter")):
        at_worst = at_most(check.name, max(widest, swing + margin), room, units.LENGTH, check.rule, remark)
        return unless_in_doubt(check, at_worst, part)
    return check if swing else at_best_unrated(check, ask_for(part, "the swing diameter", swing))


def _check_slope(verdict: Verdict, slope: float) -> None:
    part = verdict.part
    limit, rule = rule_of_method(part.maker, "plunging_slope_max")
    joints = part.text("joints")
    if part.kind != "cv-shaft" or joints == "fixed":
        return
    if joints == "fixed-plunging":
        if limit and slope > limit:
            verdict.note("At this slope, put the fixed joint at the lower end.")
        return
    remark = ask_for(part, "the greatest slope", limit) or "A steeper shaft needs a fixed joint."
    check = at_most("Slope", slope, limit, units.ANGLE, rule, remark)
    verdict.check(check if joints else at_worst_unrated(check, remark))


def _stated(verdict: Verdict, name: str) -> tuple[float | None, str, str]:
    """The maker's own limit, its rule, and the remark if there is none. A method lends no temperatures."""
    maker = verdict.part.maker
    if limit := maker.limits.get(name):
        return limit.value, maker.cite(limit.source), ""
    return None, maker.name, ask_for(verdict.part, "the permitted temperatures", None)


def _heat(verdict: Verdict, title: str, name: str) -> Check:
    maker, ambient = verdict.part.maker, verdict.demand.inputs[name]
    limit, rule, remark = _stated(verdict, name)
    if limit is None and f"joint_{name}" in maker.limits:
        limit, rule, _ = _stated(verdict, f"joint_{name}")
        remark = f"{maker.name} limits the joint's own temperature, which lies above the ambient. Measure it."
        return at_best_unrated(at_most(title, ambient, limit, TEMPERATURE, rule), remark)
    if limit is None and "temperature_max" in maker.limits:
        limit, rule, _ = _stated(verdict, "temperature_max")
        return at_worst_unrated(at_most(title, ambient, limit, TEMPERATURE, rule), remark)
    return at_most(title, ambient, limit, TEMPERATURE, rule, remark)
