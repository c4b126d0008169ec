"""Angle, speed, their product, and whirling."""

import functools

from calc.catalog import Catalog, Part, current
from calc.core import units
from calc.core.answer import Note
from calc.core.checks import at_most
from calc.core.text import phrase
from calc.formulas.speed_angle import speed_angle
from calc.methods.verdict import (
    Unrecorded,
    Verdict,
    ask_for,
    at_best_unrated,
    at_worst_unrated,
    listed,
    rule_of_method,
    sheet,
)
from calc.methods.whirling import Speeds, shaft_speeds
from calc.selection.cv_life import joint_angles

_SPEEDS_KEPT = 1024


def check_motion(verdict: Verdict) -> None:
    """Add the checks on angle, speed, and speed × angle."""
    part, demand = verdict.part, verdict.demand
    angles = joint_angles(verdict) if part.kind == "cv-shaft" or part.maker.method == "gkn" else {}
    _check_angle(verdict, angles)
    fastest = listed(verdict, "speed_max")
    remark = ask_for(part, "the greatest speed", fastest)
    verdict.check(
        at_most("Speed", demand.peak_speed, fastest, units.SPEED, _rule(verdict, "speed_max"), remark)
    )

    if part.maker.method == "gkn":
        for joint, angle in angles.items():
            limit, rule = rule_of_method(part.maker, f"speed_angle_max_{joint}")
            product = _speed_angle(verdict, angle)
            verdict.check(at_most(f"Speed × angle, {joint} joint", product, limit, units.SPEED_ANGLE, rule))
    limit = listed(verdict, "speed_angle_max")
    if limit or part.maker.method != "gkn":
        product, rule = _speed_angle(verdict, demand.running.angle), _rule(verdict, "speed_angle_max")
        remark = ask_for(part, "the angle that is permitted at this speed", limit)
        verdict.check(at_most("Speed × angle", product, limit, units.SPEED_ANGLE, rule, remark))


def _rule(verdict: Verdict, field: str) -> str:
    return verdict.part.maker.cite(verdict.part.source_of(field))


def _check_angle(verdict: Verdict, angles: dict[str, float]) -> None:
    part, demand = verdict.part, verdict.demand
    greatest = listed(verdict, "angle_max")
    remark = ask_for(part, "the greatest angle", greatest)
    if angles.get("plunging", demand.running.angle) < demand.running.angle:
        # A peak that is given holds for both joints.
        plunging = max(angles["plunging"], demand.inputs["peak_angle"] or 0)
        fixed = listed(verdict, "angle_max_fixed") or greatest
        verdict.check(
            at_most("Angle, fixed joint", demand.peak_angle, fixed, units.ANGLE, sheet(part), remark)
        )
        verdict.check(at_most("Angle, plunging joint", plunging, greatest, units.ANGLE, sheet(part), remark))
    else:
        verdict.check(at_most("Angle", demand.peak_angle, greatest, units.ANGLE, sheet(part), remark))
    limit, rule = rule_of_method(part.maker, "continuous_angle_max")
    if limit:
        check = at_most("Running angle", demand.running.angle, limit, units.ANGLE, rule)
        verdict.check(at_worst_unrated(check, f"Ask {part.maker.name} whether it may run at this angle."))


def _speed_angle(verdict: Verdict, angle: float) -> float:
    running = verdict.demand.running
    if running.cycle:
        return min(running.cycle.speed_angle, running.speed * angle)
    return verdict.step(speed_angle, running.speed, angle)


def check_whirling(verdict: Verdict) -> None:
    """Add the check on the critical speed at the longest working length, for a shaft that has a span."""
    part, (length, travel, _) = verdict.part, verdict.demand.room
    if part.text("body") == "none":
        verdict.note("It has no tube that could whirl, so only the speed limit of its joints holds.")
        return
    if length is None:
        return
    if (part.number("joint_count") or 2) > 2:
        verdict.note("The middle joint is taken to lie halfway, with all the travel in one span.")
        length = length / 2 + (part.number("flange_to_joint") or 0)
        part = part._replace(values={**part.values, "joint_count": 2.0})
    if verdict.is_recorded:
        speeds = shaft_speeds(verdict, part, length + travel)
        _warn_of_long_span(verdict, speeds.span or 0)
    else:
        speeds, doubts = _kept_speeds(current(), part, length + travel)
        for doubt in doubts:
            verdict.note(*doubt)
    check = speeds.check(verdict.demand.peak_speed)
    if speeds.critical and speeds.permitted is None:
        check = at_best_unrated(speeds._replace(permitted=speeds.critical).check(check.demand), check.remark)
    verdict.check(check)


@functools.lru_cache(_SPEEDS_KEPT)
def _kept_speeds(_margins_from: Catalog, part: Part, length: float) -> tuple[Speeds, list[Note]]:
    """Kept, because most keystrokes and most cures change no length."""
    working = Unrecorded()
    return shaft_speeds(working, part, length), working.notes


def _warn_of_long_span(verdict: Verdict, span: float) -> None:
    """The acceleration moment goes with (n·β)² and the inertia, which grows at most as the span does."""
    listed_span, rule = rule_of_method(verdict.part.maker, "speed_angle_span")
    for check in verdict.checks:
        is_passed_product = check.name == "Speed × angle" and check.status == "pass"
        if listed_span and is_passed_product and (check.utilisation or 0) ** 2 * span > listed_span:
            template = (
                "The limit on speed × angle is a guide value for {} between the joints ({}). This shaft is "
                "longer and near that value, so it may run roughly: have it confirmed."
            )
            verdict.note(phrase(template, units.LENGTH.show(listed_span), rule), "warning")
