"""Whether one of a shaft's flanges is the flange wanted."""

from calc.catalog import Part
from calc.core import units
from calc.core.checks import Check, at_most
from calc.methods.verdict import Verdict, sheet
from calc.parts.flanges import flange_name, flanges_of
from calc.selection.demand import Inputs

# Each wish, the column that it is set against, and how far in mm the two may differ.
_WISHES = {
    "flange_diameter": ("flange_diameter", 1.0),
    "spigot_diameter": ("spigot_diameter", 0.1),
    "bolt_hole": ("bolt_hole", 0.5),
    "bolt_count": ("bolt_count", 0.0),
}
FLANGE_FIELDS = ("flange", *_WISHES)
_LENGTHS = ("length", "length_min", "length_max")


def flange_label(flange: Part) -> str:
    """Its name, or else its code, and whether it is an adapter."""
    return (flange_name(flange) or flange.code) + (" (adapter)" if flange.kind == "adapter-flange" else "")


def _wants_flange(inputs: Inputs) -> bool:
    """Whether the reader has said anything about the flange."""
    return any(inputs[name] is not None for name in FLANGE_FIELDS)


def _agreement(flange: Part, inputs: Inputs) -> list[bool | None]:
    """For each wish: whether the flange meets it, or None if its data does not say, or is in doubt."""
    found: list[bool | None] = []
    if wanted := inputs["flange"]:
        standard = flange.text("flange_standard")
        found.append(standard.casefold() == wanted.casefold() if standard else None)
    for name, (column, tolerance) in _WISHES.items():
        if inputs[name] is not None:
            mark = flange.mark(column)
            value = None if mark and mark.status == "doubtful" else flange.number(column)
            found.append(None if value is None else abs(value - inputs[name]) <= tolerance + 1e-9)
    return found


def flanges_to_try(part: Part, inputs: Inputs) -> list[Part]:
    """The flanges that may be the one wanted. With no wish, only a limit on the swing makes them matter."""
    if _wants_flange(inputs):
        return [flange for flange in flanges_of(part) if False not in _agreement(flange, inputs)]
    if inputs["swing_diameter"] is None:
        return []
    return [flange for flange in flanges_of(part) if flange.kind == "flange-yoke"]


def with_flange(part: Part, flange: Part) -> Part:
    """The shaft with a yoke that is longer or shorter than its standard one, and so with other lengths."""
    standard, own = part.number("flange_to_joint"), flange.number("flange_to_joint")
    if flange.kind != "flange-yoke" or standard is None or own is None or own == standard:
        return part
    growth = (own - standard) * (1 if part.flag("centre_bearing") and part.number("joint_count") == 1 else 2)
    lengths = {name: length + growth for name in _LENGTHS if (length := part.number(name))}
    return part._replace(values={**part.values, **lengths, "flange_to_joint": own})


def check_flange(verdict: Verdict) -> None:
    """Add the checks on the flange wanted, and on the chosen flange's own angle limit."""
    part, flange, inputs = verdict.part, verdict.flange, verdict.demand.inputs
    if flange:
        verdict.uses(flange, "flange_diameter", "bolt_circle", "bolt_hole", "spigot_diameter", "angle_max")
    if _wants_flange(inputs):
        verdict.check(_match(part, flange, inputs))
    if flange and flange.kind == "flange-yoke":
        limit = flange.number("angle_max")
        remark = "" if limit else f"Ask {part.maker.name} for the greatest angle with this flange."
        verdict.check(
            at_most("Flange angle", verdict.demand.peak_angle, limit, units.ANGLE, sheet(flange), remark)
        )


def _match(part: Part, flange: Part | None, inputs: Inputs) -> Check:
    maker = part.maker.name
    if flange is None:
        if others := flanges_of(part):
            remark = f"It is listed only with {'; '.join(map(flange_label, others))}."
            return Check("Flange", sheet(others[0]), "fail", remark)
        return Check("Flange", sheet(part), "not-rated", f"No flange is listed for it. Ask {maker} for one.")
    name, rule = flange_label(flange), sheet(flange)
    if None in _agreement(flange, inputs):
        doubt = "a figure that you gave is missing from its data, or in doubt"
        return Check("Flange", rule, "not-rated", f"{name}: {doubt}. Ask {maker} for the drawing.")
    if flange.kind == "adapter-flange":
        remark = f"{name} {flange.code} fits, but takes up length that the data does not state."
        return Check("Flange", rule, "not-rated", f"{remark} Ask {maker} for the shaft's length.")
    if flange.number("joint_bolt_circle"):
        remark = f"{name} is at one end only: the other is a disc joint."
        return Check("Flange", rule, "not-rated", f"{remark} Ask {maker} for an adapter and its length.")
    return Check("Flange", rule, "pass", f"{name}.")
