import pytest

from site_build.errors import BuildError
from site_build.maths import typeset, without_formulas


def test_a_formula_has_html_to_see_and_mathml_to_hear():
    html = typeset(r"\frac{1}{\cos β}")
    assert 'class="katex-html"' in html
    assert "<mfrac>" in html
    assert "<mi>β</mi>" in html


def test_only_a_display_formula_stands_on_its_own_line():
    assert "katex-display" in typeset("a\n+ b", display=True)
    assert "katex-display" not in typeset("a\n+ b")


@pytest.mark.parametrize("tex", [r"\frac{1", r"\nonsense", "x^"])
def test_a_bad_formula_is_named_and_does_not_stop_the_next(tex):
    with pytest.raises(BuildError) as error:
        typeset(tex)
    assert tex in str(error.value)
    assert "<mn>17</mn>" in typeset(f"17 + {len(tex)}")


def test_search_gets_symbols_as_text_and_no_long_formula():
    html = f"<p>At {typeset('β < 3')}:</p>{typeset('n_2 = n_1 / cos(β) + 100', display=True)}<p>End</p>"
    assert without_formulas(html) == "<p>At β&lt;3:</p>…<p>End</p>"
