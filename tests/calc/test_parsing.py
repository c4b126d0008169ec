"""Values as people type them. Conversions are checked against the units' legal definitions."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc import InputError
from calc.core.limits import Limits
from calc.core.units import ANGLE, LENGTH, MASS, NUMBER, POWER, QUANTITIES, SPEED, TEMPERATURE, TORQUE
from calc.inputs.parsing import parse_tube, parse_value, typed_number


@pytest.mark.parametrize(
    ("text", "quantity", "expected"),
    [
        ("4,5", ANGLE, 4.5),
        ("4.5°", ANGLE, 4.5),
        ("4.5º", ANGLE, 4.5),
        ("4*", ANGLE, 4),
        ("4°30'", ANGLE, 4.5),
        ("-4° 30′ 36″", ANGLE, -4.51),
        ("−3", ANGLE, -3),
        (" + .5 deg ", ANGLE, 0.5),
        ("4.125", ANGLE, 4.125),
        ('9 3/4"', LENGTH, 247.65),
        ("9-3/4 in", LENGTH, 247.65),
        ("9¾″", LENGTH, 247.65),
        ("5' 3 1/2\"", LENGTH, 1612.9),
        ("60in", LENGTH, 1524),
        ("1,5 m", LENGTH, 1500),
        ("1.450 m", LENGTH, 1450),
        ("0,125", LENGTH, 0.125),
        ("1 450", SPEED, 1450),
        ("1\u202f450", SPEED, 1450),
        ("1'450", SPEED, 1450),
        ("1.450,5", SPEED, 1450.5),
        ("1,450.5", SPEED, 1450.5),
        ("1.2e3", SPEED, 1200),
        ("1,2E+03", SPEED, 1200),
        ("1450 U/min", SPEED, 1450),
        ("1450 min-1", SPEED, 1450),
        ("1450 min⁻¹", SPEED, 1450),
        ("1450 1/min", SPEED, 1450),
        ("1450RPM", SPEED, 1450),
        ("1,250,000", NUMBER, 1_250_000),
        ("0,6×10⁵", NUMBER, 60_000),
        ("300 ft-lb", TORQUE, 406.745),
        ("300 lb·ft", TORQUE, 406.745),
        ("2.5 kNm", TORQUE, 2500),
        ("12 kgf m", TORQUE, 117.680),
        ("75 PS", POWER, 55.1624),
        ("75 hp", POWER, 55.9275),
        ("11.5 t", MASS, 11_500),
        ("-40 °F", TEMPERATURE, -40),
    ],
)
def test_reads(text, quantity, expected):
    limits = Limits(-90, 90) if quantity is ANGLE else Limits()
    assert parse_value(text, quantity, limits=limits).value == pytest.approx(expected, rel=5e-6)


@pytest.mark.parametrize("text", ["1,450", "1.450"])
def test_a_lone_separator_is_never_settled_silently(text):
    with pytest.raises(InputError, match=r"could mean 1\.45 or 1450"):
        parse_value(text, LENGTH)
    assert parse_value(text, SPEED) == (1450, True)
    assert parse_value(text, ANGLE, limits=Limits(0, 90)) == (1.45, True)


@pytest.mark.parametrize(
    ("text", "quantity", "cause"),
    [
        ("5 kg", LENGTH, "“kg” is a unit of mass; length takes mm"),
        ("75 kW", TORQUE, "“kW” is a unit of power"),
        ("5 furlong", LENGTH, "“furlong” is not a known unit"),
        ("2 mm", NUMBER, "plain number"),
        ("70x3", LENGTH, "tube size"),
        ("4°75'", ANGLE, "less than 60"),
        ("4 5", ANGLE, "cannot be read"),
        ("1.2.3", LENGTH, "not a number"),
        ("1/0", LENGTH, "not a number"),
        ("nan", LENGTH, "not a number"),
        ("inf", LENGTH, "not a number"),
        ("1e999", LENGTH, "no usable number"),
        ("", LENGTH, "needed"),
        ("9" * 5000, LENGTH, "too long"),
    ],
)
def test_refuses_with_the_cause(text, quantity, cause):
    with pytest.raises(InputError, match=cause):
        parse_value(text, quantity)


def test_a_refusal_names_the_range_in_both_systems():
    with pytest.raises(InputError) as refusal:
        parse_value("2 in", LENGTH, limits=Limits(254, 508, high_open=True))
    cause = refusal.value.cause
    assert (
        cause.replace("\xa0", " ") == "50.8 mm is too small: it must be at least 254 mm and less than 508 mm."
    )
    assert (
        cause.us.replace("\xa0", " ") == "2 in is too small: it must be at least 10 in and less than 20 in."
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [("70x3", (70, 3)), ("Ø 80 × 3,5", (80, 3.5)), ("120X4 mm", (120, 4)), ('3 x 0.125"', (76.2, 3.175))],
)
def test_reads_a_tube(text, expected):
    assert parse_tube(text) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["70", "70x3x2", "70x40", "70x", "70x3 kg"])
def test_refuses_what_is_no_tube(text):
    with pytest.raises(InputError):
        parse_tube(text)


NEAR_VALUES = st.lists(
    st.sampled_from([*"0123456789.,-+−/'\"°*e x×½²", "10^", "in", "mm", "ft", "min", "Nm", "308", "000"]),
    max_size=12,
).map("".join)


@given(NEAR_VALUES | st.text(), st.sampled_from(list(QUANTITIES.values())))
def test_any_text_gives_a_finite_value_or_our_error(text, quantity):
    for read in (lambda: [parse_value(text, quantity).value], lambda: parse_tube(text)):
        try:
            assert all(map(math.isfinite, read()))
        except InputError as error:
            assert error.cause


@given(st.floats(-1e9, 1e9).map(lambda value: round(value, 3)))
def test_numbers_that_we_write_read_back_without_doubt(value):
    assert parse_value(typed_number(value), LENGTH) == (pytest.approx(value), False)
