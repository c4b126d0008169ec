"""Which greasing intervals hold for a part."""

from calc.catalog import current
from calc.parts.greasing import intervals_for, is_greased_for_life


def test_only_the_sizes_that_klein_names_are_greased_for_life():
    # Klein, group 103: size 200 and all of type 071.
    ids = ("klein/052-200", "klein/071-023", "klein/052-195", "kempf/060")
    assert [is_greased_for_life(current().part(id_)) for id_ in ids] == [True, True, False, False]


def test_a_row_for_a_range_of_series_holds_only_within_it():
    table = current().table("kempf/lubrication")
    small, large = (
        {row.key for row in intervals_for(current().part(f"kempf/{s}"), table)} for s in ("060", "135")
    )
    assert small - large and large - small
