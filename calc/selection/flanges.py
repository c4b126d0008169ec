"""The flanges that a shaft can have, and whether one of them is the flange wanted."""

from weakref import WeakKeyDictionary

from calc.catalog import Catalog, Part, current
from calc.checks import Check, at_most
from calc.parts.fits import adapter_flanges, flange_yokes
from calc.selection.demand import Inputs
from calc.selection.verdict import Verdict, sheet
from calc.text import joined, phrase
from calc.units import ANGLE, LENGTH

# Each wish, the column that it is set against, and how far in mm the two may differ.
_WISHES = {
    "flange_diameter": ("flange_diameter", 1.0),
    "spigot_diameter": ("spigot_diameter", 0.1),
    "bolt_hole": ("bolt_hole", 0.5),
    "bolt_count": ("bolt_count", 0.0),
}
FLANGE_FIELDS = ("flange", *_WISHES)
_LENGTHS = ("length", "length_min", "length_max")

_known: WeakKeyDictionary[Catalog, dict[str, list[Part]]] = WeakKeyDictionary()


def flanges_of(part: Part) -> list[Part]:
    """The shaft itself if its flange is built in, else its flange yokes or adapters; the smallest first."""
    known = _known.setdefault(current(), {})
    if part.id not in known:
        is_built_in = "flange_diameter" in part.values or "flange_standard" in part.values
        flanges = [part] if is_built_in else [*flange_yokes(part), *adapter_flanges(part)]
        known[part.id] = sorted(flanges, key=lambda flange: flange.number("flange_diameter") or 0)
    return known[part.id]


def flange_name(flange: Part) -> str:
    """Standard and diameter, such as "DIN 120 mm"."""
    diameter, series = flange.number("flange_diameter"), flange.text("sae_series")
    words = [
        flange.text("flange_standard"),
        series and f"{series},",
        diameter and LENGTH.show(diameter),
        "(adapter)" if flange.kind == "adapter-flange" else None,
    ]
    return joined(" ", [word for word in words if isinstance(word, str) and word]) or flange.code


def wants_flange(inputs: Inputs) -> bool:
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
    if wants_flange(inputs):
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
    if wants_flange(inputs):
        verdict.check(_match(part, flange, inputs))
    if flange and flange.kind == "flange-yoke":
        limit = flange.number("angle_max")
        remark = "" if limit else f"Ask {part.maker.name} for the greatest angle with this flange."
        verdict.check(at_most("Flange angle", verdict.demand.peak_angle, limit, ANGLE, sheet(flange), remark))


def _match(part: Part, flange: Part | None, inputs: Inputs) -> Check:
    maker = part.maker.name
    if flange is None:
        if others := flanges_of(part):
            remark = phrase("It is listed only with {}.", joined("; ", list(map(flange_name, others))))
            return Check("Flange", sheet(others[0]), "fail", remark)
        return Check("Flange", sheet(part), "not-rated", f"No flange is listed for it. Ask {maker} for one.")
    name = flange_name(flange)
    if None in _agreement(flange, inputs):
        remark = phrase(
            "{}: a figure that you gave is missing from its data, or in doubt. Ask {} for the drawing.",
            name,
            maker,
        )
        return Check("Flange", sheet(flange), "not-rated", remark)
    if flange.kind == "adapter-flange":
        template = (
            "{} {} fits, but takes up length that the data does not state. Ask {} for the shaft's length."
        )
        return Check("Flange", sheet(flange), "not-rated", phrase(template, name, flange.code, maker))
    return Check("Flange", sheet(flange), "pass", phrase("{}.", name))
