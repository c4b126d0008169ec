"""Which of a maker's greasing intervals and greases hold for a part."""

from calc.catalog import LookupTable, Part, Row
from calc.core import units
from calc.core.text import format_number, joined, phrase
from calc.parts.fits import cross_kits

SERIES_RANGE = ("series_from", "series_to")
INTERVAL_COLUMNS = ("distance", "hours", "months")


def has_sealed_crosses(part: Part) -> bool:
    """Whether the notes on its cross kits all begin with "Greased for life"."""
    kits = [part] if part.kind == "cross-kit" else cross_kits(part)
    return bool(kits) and all((kit.text("note") or "").startswith("Greased for life") for kit in kits)


def interval_in_words(distance: float | None, hours: float | None, months: float | None) -> str:
    """Such as "every 500 h or 1 month"; empty if there is no limit."""
    limits = [
        units.DISTANCE.show(distance) if distance else "",
        units.TIME.show(hours, units.AS_PRINTED) if hours else "",
        f"{format_number(months)}\u00a0month{'' if months == 1 else 's'}" if months else "",
    ]
    return phrase("every {}", joined(" or ", stated)) if (stated := list(filter(None, limits))) else ""


def intervals_for(part: Part, table: LookupTable) -> list[Row]:
    """The rows for every series, and those whose range holds the part's. Series are of one width."""
    size = part.text("size") or ""

    def covers(row: Row) -> bool:
        first, last = map(row.text, SERIES_RANGE)
        return not size or (first or size) <= size <= (last or size)

    return list(filter(covers, table.rows))


def greases_for(part: Part, table: LookupTable) -> list[Row]:
    """The maker's greases. The one with the id `slip` is only for parts that have a slip."""
    return [row for row in table.rows if row.key != "slip" or part.flag("telescopic")]
