"""The mechanism behind every calculator, tried on one made for the purpose."""

import numpy as np
import pytest

from calc import InputError, calculate
from calc.browser import rewritten
from calc.core.checks import at_least, at_most
from calc.core.limits import Limits
from calc.core.variables import ANGLE, LENGTH, MASS, SHOCK_FACTOR, SPEED, TORQUE
from calc.formulas.life import bearing_life
from calc.inputs.calculator import calculator
from calc.inputs.fields import Choice, Choices, Flag, Number, NumberList, Rows, Tube, Validity
from calc.inputs.tables.columns import NumberColumn
from calc.render.findings import comparison, utilisation
from calc.render.report import report_html
from calc.render.view import View


@calculator(
    "Trial",
    "Every kind of field.",
    "none",
    fields=(
        Number(LENGTH, "Hint.", valid=Validity(Limits(high=2000), "the method ends there.")),
        Number(SHOCK_FACTOR, "Hint.", default="1"),
        Choice("mode", "Mode", "Hint.", {"plain": "Plain", "4x2": "Truck 4×2"}, default="plain"),
        Number(MASS, "Hint.", when={"mode": ["4x2"]}),
        Choices("makers", "Makers", "Hint.", {"a": "A", "b": "B"}, assumed="all"),
        Flag("reversing", "Reversing", "Hint."),
        NumberList(ANGLE.called("angles"), "Hint.", (1, 3), assumed=""),
        Tube("tube", "Tube", "Hint.", assumed=""),
        Rows("duty", "Duty", "Hint.", (NumberColumn(TORQUE), NumberColumn(SPEED)), assumed=""),
    ),
    results=(LENGTH,),
    keeps_jobs=True,
)
def trial(answer, length, **_):
    answer.give(LENGTH, length)


def test_omitted_fields_take_their_default_and_are_listed():
    answer = trial(length="60in")
    assert answer["length"] == 1524
    assert answer.assumptions == {"shock_factor": "1", "mode": "Plain", "makers": "all", "reversing": "no"}


def test_every_field_at_fault_is_named_at_once():
    with pytest.raises(InputError) as refusal:
        trial(
            shock_factor=0.5,
            mode="4×2",
            makers="c",
            reversing="perhaps",
            angles="1;2;3;4",
            tube=70,
            duty=[[1]],
        )
    fields = [fault.field for fault in refusal.value.faults]
    assert fields == ["length", "shock_factor", "mass", "makers", "reversing", "angles", "tube", "duty"]
    assert isinstance(refusal.value, ValueError)


@pytest.mark.parametrize("value", [float("nan"), float("inf"), -1, True, [1], 10**400, object()])
def test_a_python_value_that_is_no_length_is_refused(value):
    with pytest.raises(InputError, match=r"^length: "):
        trial(length=value)


def test_unknown_names_are_refused_with_the_known_ones():
    with pytest.raises(InputError, match=r"lenght: .*Its fields are: length, "):
        trial(lenght=1)
    with pytest.raises(InputError, match=r"no calculator “\.\./x”\. There are: .*joint-size"):
        calculate("../x")


def test_a_field_that_does_not_count_is_reported():
    assert trial(length=500, mass=3).unused == ["mass"]


def test_outside_the_range_of_validity_is_answered_with_a_note():
    assert not trial(length=2000).notes
    assert "the method ends there" in trial(length=2001).notes[0].text


def test_a_guessed_reading_is_shown():
    assert trial(length=500, angles="1,450").notes[0].text == "Joint angle was read as 1.45°."


@pytest.mark.parametrize(
    "duty",
    [
        "100;1450|200;900",
        [(100, 1450), ("0.2 kNm", 900)],
        [{"speed": 1450, "torque": 100}, {"torque": 200, "speed": 900}],
        {"torque": np.array([100, 200]), "speed": [1450, 900]},
        np.array([[100, 1450], [200, 900]]),
    ],
)
def test_a_table_from_python(duty):
    assert trial(length=500, duty=duty).inputs["duty"] == {"torque": [100, 200], "speed": [1450, 900]}


@pytest.mark.parametrize("rows", [2, 80])
def test_the_unit_switch_rounds_what_is_shown_but_not_what_counts(rows):
    inputs = {"length": "300", "tube": "70x3", "duty": "\n".join(["1000;1450"] * rows)}
    texts = rewritten(trial, inputs, "metric", "us")
    assert (texts["length"].shown, texts["tube"].shown) == ("11.81", "2.7559x0.1181")
    exact = {name: text.exact for name, text in texts.items()}
    assert trial.run(exact, "us").inputs == trial.run(inputs).inputs


def test_text_that_cannot_be_read_keeps_its_unit_through_the_switch():
    texts = rewritten(trial, {"length": "1,450", "duty": "5;"}, "metric", "us")
    assert texts["length"].shown == "1,450 mm"
    assert texts["duty"].exact == "5 Nm;"


def test_the_readers_text_stays_text_in_a_report():
    html = report_html(trial, trial(length=500, project="<b>R&D", notes="<script>x"), View(for_print=True))
    assert "&lt;b&gt;R&amp;D" in html and "&lt;script&gt;x" in html
    assert "<script" not in html


def test_a_formula_refuses_an_impossible_element_of_an_array():
    with pytest.raises(InputError, match=r"^torque: −5.Nm is too small"):
        bearing_life(1460, np.array([1000.0, -5.0]), 1450, 7)


def test_verdicts_at_the_limit():
    unit = TORQUE.quantity
    assert at_most("", 0.1 + 0.2, 0.3, unit, "").status == "pass"
    assert at_most("", 5, 5, unit, "", strict=True).status == "fail"
    assert at_most("", 5, None, unit, "").status == "not-rated"
    assert at_least("", 4, 5, unit, "").utilisation == 1.25
    narrow_failure = at_most("", 1460.02, 1460, unit, "")
    assert comparison(narrow_failure).startswith("1460.02")
    assert "101" in utilisation(narrow_failure)
