"""Which greasing intervals hold for a part."""

from calc.catalog import current
from calc.methods import is_greased_for_life
from calc.parts.greasing import greases_for, intervals_for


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


def test_gkns_paste_is_only_for_shafts_with_a_slip():
    # GKN, maintenance: the joints are lubricated for life, and slip units take Optimol Paste MP3.
    table = current().table("gkn/greases")
    plunging, sliding = (current().part(f"gkn/06-{type_}-15-00") for type_ in ("108", "116"))
    assert is_greased_for_life(plunging) and is_greased_for_life(sliding)
    assert greases_for(plunging, table) == []
    assert [row.text("grease") for row in greases_for(sliding, table)] == ["Optimol Paste MP3"]
