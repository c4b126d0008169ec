"""Figures in running text, such as `{{ 1500 mm }}` and `{{ joint.speed_max }}`."""

import re
import shlex

from calc import find_calculator
from calc.catalog import current
from calc.core.answer import Result
from calc.core.units import QUANTITIES
from calc.inputs.calculator import Calculator
from calc.inputs.fields import Number
from calc.inputs.parsing import parse_value
from calc.render.answer import result_text
from calc.render.html import Html, markup
from site_build.errors import BuildError

_AMOUNT = re.compile(r"([-−+]?[\d.]+) *(\D.*)")
_LIMIT = re.compile(r"([a-z][\w-]*)/(\w+)")


def calculator_and_inputs(arguments: str) -> tuple[Calculator, dict[str, str]]:
    """Read `NAME field=value …`: the calculator, and its example with those fields changed."""
    try:
        name, *words = shlex.split(arguments)
        changes = dict(word.split("=", 1) for word in words)
    except ValueError:
        raise BuildError(
            'Write a calculator\'s name and then any field=value or field="some value".'
        ) from None
    calculator = find_calculator(name)
    return calculator, {**calculator.example, **changes}


def inline_value(text: str) -> Html:
    """A quantity, a maker's limit or a calculator's result or input, in both unit systems."""
    if match := _AMOUNT.fullmatch(text):
        shown = _amount(*match.groups())
    elif match := _LIMIT.fullmatch(text):
        shown = _limit(*match.groups())
    else:
        shown = _result(text)
    return Html(markup(shown).replace('class="us"', 'class="us" data-search-exclude'))


def _amount(number: str, unit: str) -> str:
    quantities = [quantity for quantity in QUANTITIES.values() if quantity.find_unit(unit)]
    if not quantities:
        raise BuildError(f"“{unit}” is not a known unit.")
    # Grams stay grams: prefer the quantity whose own unit this is.
    quantity = next((q for q in quantities if q.find_unit(unit) is q.units[0]), quantities[0])
    digits = max(len(number.replace(".", "").strip("-−+0")), 3)
    return quantity.show(parse_value(f"{number} {unit}", quantity, decimal=".").value, digits)


def _limit(maker_id: str, name: str) -> str:
    maker = current().makers.get(maker_id)
    if maker is None or name not in maker.limits:
        raise BuildError(f"No maker “{maker_id}” states a limit “{name}”.")
    limit = maker.limits[name]
    return limit.column.show(limit.value)


def _result(text: str) -> str:
    reference, _, changes = text.partition(" ")
    name, _, result = reference.partition(".")
    calculator, inputs = calculator_and_inputs(f"{name} {changes}")
    answer = calculator.run(inputs)
    given = {
        field.name: Result(field.variable, answer.inputs[field.name])
        for field in calculator.fields
        if isinstance(field, Number) and answer.inputs[field.name] is not None
    }
    results = given | answer.results
    if result not in results:
        raise BuildError(f"{name} gives no result “{result}”. It gives: {', '.join(results)}.")
    return result_text(results[result]) or ""
