"""A shaft's span, critical speed and permitted speed, by its own maker's rule."""

from typing import NamedTuple

from calc.catalog import METHODS, Maker, Part, current
from calc.core import units
from calc.core.answer import Working
from calc.core.checks import Check, at_most
from calc.core.variables import SPAN
from calc.formulas import critical_speed as whirl

_NO_TUBE = "It has no tube or bar of a stated size, so the maker's equation does not apply."
_TWO_SPANS = (
    "Each of its sections has a span of its own, which the data does not fix. Check each span with the "
    "critical-speed calculator."
)
_TOO_SHORT = "This length leaves no span between its joints."
_NO_MARGIN = "The maker states no margin below the critical speed. Ask for the permitted speed."


class SpeedRule(NamedTuple):
    """A maker's share of the critical speed. `source` names the maker and the place."""

    maker: Maker
    margin: float
    source: str

    @property
    def steel_constant(self) -> float:
        """The factor in this maker's equation for a steel tube, in rpm·mm."""
        return whirl.ELBE_CONSTANT if self.maker.method == "elbe" else whirl.STEEL_CONSTANT


class Speeds(NamedTuple):
    """A span in mm and speeds in rpm; `remark` says why one is None."""

    span: float | None
    critical: float | None
    permitted: float | None
    rule: str
    remark: str = ""

    def check(self, speed: float | None) -> Check:
        """The highest running speed against the permitted speed; not rated without both."""
        return at_most("Critical speed", speed, self.permitted, units.SPEED, self.rule, self.remark)


def speed_rule(maker: Maker) -> SpeedRule | None:
    """The maker's own margin, or else that of the maker whose method it follows."""
    for owner in (maker, current().makers.get(maker.method)):
        if owner and (limit := owner.limits.get("speed_margin")):
            return SpeedRule(owner, limit.value, owner.cite(limit.source))
    return None


def speed_rules() -> list[SpeedRule]:
    """The rules of the makers whose methods the handbook describes."""
    makers = current().makers
    return [rule for key in METHODS if key in makers and (rule := speed_rule(makers[key]))]


def shaft_speeds(working: Working, part: Part, length: float) -> Speeds:
    """The speeds of a shaft at its longest working length between the flanges, with any slip drawn out.

    They concern whirling alone: the joints' own `speed_max` may be lower.
    """
    rule = speed_rule(part.maker)
    source = rule.source if rule else part.maker.name
    if (part.number("joint_count") or 2) > 2:
        return Speeds(None, None, None, source, _TWO_SPANS)
    if (body := part.body) is None:
        return Speeds(None, None, None, source, _NO_TUBE)
    if (span := _span(working, part, length)) is None:
        return Speeds(None, None, None, source, _TOO_SHORT)

    working.uses(part, "tube_diameter", "tube_wall", "bar_diameter")
    bore = working.step(whirl.inner_diameter, body.diameter, body.wall)
    equation = whirl.elbe_critical_speed if part.maker.method == "elbe" else whirl.steel_critical_speed
    critical = working.step(equation, body.diameter, bore, span)
    if part.maker.method == "gkn":
        working.note(
            "GKN gives the critical speed as a diagram, which our copy lacks. The equation for a steel tube "
            "is used: it meets GKN's worked example within 1 %."
        )
    elif part.maker.method == "none":
        working.note("The critical speed is that of a plain steel tube or bar.")
    if rule is None:
        return Speeds(span, critical, None, source, _NO_MARGIN)
    permitted = working.step(whirl.permitted_speed, critical, rule.margin)
    working.steps[-1] = working.steps[-1]._replace(source=source)
    return Speeds(span, critical, permitted, source)


def _span(working: Working, part: Part, length: float) -> float | None:
    to_joint = part.number("flange_to_joint")
    if to_joint is None:
        working.note(
            "The data does not place the joint centres, so the whole length counts as the span. "
            "The true critical speed is higher."
        )
        return length
    has_one_joint = part.number("joint_count") == 1
    to_far_support = (part.number("flange_to_bearing") or 0.0) if has_one_joint else to_joint
    if not SPAN.limits.admits(length - to_joint - to_far_support):
        return None
    working.uses(part, "flange_to_joint", "flange_to_bearing")
    if has_one_joint:
        return working.step(whirl.span_to_bearing, length, to_joint, to_far_support)
    return working.step(whirl.span_between_joints, length, to_joint)
