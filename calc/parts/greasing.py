"""Which of a maker's greasing intervals and greases hold for a part."""

from calc.catalog import LookupTable, Part, Row
from calc.parts.fits import cross_kits

SERIES_RANGE = ("series_from", "series_to")


def is_greased_for_life(part: Part) -> bool:
    """All of GKN's joints are; any other if its cross kit's note says so. Then no interval holds for them."""
    if part.maker.id == "gkn":
        return True
    kits = [part] if part.kind == "cross-kit" else cross_kits(part)
    return bool(kits) and all((kit.text("note") or "").startswith("Greased for life") for kit in kits)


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
