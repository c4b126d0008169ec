"""When is a shaft due for grease?"""

from calc.catalog import LookupTable, Row, current
from calc.core import units
from calc.core.answer import Answer
from calc.core.text import format_number, joined, phrase
from calc.core.variable import Variable
from calc.inputs.calculator import calculator
from calc.inputs.fields import Choice

JOINTS = Variable("joints", "Grease the joints")
SLIP = Variable("slip", "Grease the slip")
GREASE = Variable("grease", "Grease")
DISTANCE = Variable("distance", "Greatest distance", quantity=units.DISTANCE)
HOURS = Variable("hours", "Greatest running time", quantity=units.TIME)
MONTHS = Variable("months", "Greatest time in months")

_GKN = "gkn/any"
_ADVICE = {
    "klein": (
        "Grease again after every wash with a pressure or steam jet, and sooner after wading.",
        "These intervals are for European conditions or the like. Harsher ones may need shorter intervals.",
    ),
    "kempf": ("A shaft that is greased for life cannot be greased again.",),
    "elbe": (
        "Never wash the shaft with a pressure or steam jet.",
        "Grease sooner under heavy load, changing temperatures, dirt or water.",
    ),
}


def _listed() -> dict[str, tuple[LookupTable, Row]]:
    tables = (table for key, table in current().tables.items() if key.endswith("/lubrication"))
    return {f"{table.maker.id}/{row.key}": (table, row) for table in tables for row in table.rows}


def _duties() -> dict[str, str]:
    labels = {}
    for key, (table, row) in _listed().items():
        first, last = row.text("series_from"), row.text("series_to")
        series = f", series {first} to {last}" if first and last else ""
        labels[key] = f"{table.maker.name}: {row.text('use') or row.key}{series}"
    return {**labels, _GKN: "GKN: CV shafts, any duty"}


def _interval(distance: float | None, hours: float | None, months: float | None) -> str:
    """The limits in words; empty if there is none."""
    limits = [
        units.DISTANCE.show(distance) if distance else "",
        units.TIME.show(hours, units.AS_PRINTED) if hours else "",
        f"{format_number(months)}\u00a0month{'' if months == 1 else 's'}" if months else "",
    ]
    return phrase("every {}", joined(" or ", stated)) if (stated := list(filter(None, limits))) else ""


def _greases(maker: str) -> str | None:
    table = current().tables.get(f"{maker}/greases")
    rows = (table.where(id="standard") or table.rows) if table else ()
    names = [
        " ".join(filter(None, (row.text("supplier"), row.text("grease"))))
        + (f"; NLGI class {consistency}" if (consistency := row.text("consistency")) else "")
        for row in rows
    ]
    return " or ".join(names) or None


@calculator(
    "Greasing interval",
    "How often a maker has its joints and slips greased in a duty, and with what.",
    "Klein 2.1; Kempf, table 3; Elbe 10.2; GKN, maintenance",
    fields=(
        Choice(
            "duty",
            "Maker and duty",
            "The machine's own manual comes first.",
            _duties,
            example="klein/long-haul",
        ),
    ),
    results=(JOINTS, SLIP, GREASE, DISTANCE, HOURS, MONTHS),
)
def lubrication_interval(answer: Answer, duty: str) -> None:
    maker = duty.partition("/")[0]
    answer.give(GREASE, _greases(maker))
    if duty == _GKN:
        answer.give(JOINTS, "never: greased for life")
        answer.give(SLIP, "as the duty needs; GKN states no interval")
        answer.note("The grease named is for the slip spline, not for the joints.")
        answer.note("Check the boots and the screws regularly. If a boot leaks, stop the drive.", "warning")
        return

    table, row = _listed()[duty]
    limits = {variable: row.number(variable.name) for variable in (DISTANCE, HOURS, MONTHS)}
    for variable, limit in limits.items():
        if limit:
            answer.give(variable, limit)
    joints = _interval(*limits.values())
    answer.give(JOINTS, joints or None)
    slip = _interval(None, row.number("slip_hours"), row.number("slip_months"))
    if maker == "klein":
        slip = "with the joints"
    if slip:
        answer.give(SLIP, phrase("{}, if it has a nipple", slip))
    else:
        answer.give(SLIP, "not needed" if maker in _ADVICE else None)
    answer.note(f"Whichever limit comes first counts. From {table.maker.cite(table.source)}.")
    for advice in _ADVICE.get(maker, ()):
        answer.note(advice)
