"""Seeded inputs for any calculator, made from its declaration alone."""

import random

from calc.inputs.fields import Choice, Choices, Flag, Number, NumberList, Rows
from calc.inputs.parsing import typed_number


def starting_points(calculator):
    """The example and every preset."""
    return [calculator.example, *map(dict, calculator.presets.values())]


def sample_inputs(calculator, seed):
    """Texts near one of the starting points, with other options. A few may be refused as impossible."""
    rng = random.Random(f"{calculator.name}/{seed}")
    inputs = dict(rng.choice(starting_points(calculator)))
    for field in calculator.fields:
        if (text := _varied(field, inputs.get(field.name) or field.default, rng)) is not None:
            inputs[field.name] = text
    return inputs


def _varied(field, text, rng):
    if isinstance(field, Flag):
        return rng.choice([None, None, "yes", "no"])
    if isinstance(field, Choice):
        keys = list(field.among)
        count = rng.randint(1, len(keys)) if isinstance(field, Choices) else 1
        return ";".join(rng.sample(keys, count)) if rng.random() < 0.3 else None
    if not text:
        return None
    value = field.read(text, "metric").value
    if isinstance(field, Number):
        return _near(value, field.variable, rng)
    if isinstance(field, NumberList):
        return ";".join(_near(item, field.variable, rng) for item in value)
    if isinstance(field, Rows):
        return "\n".join(
            ";".join(
                _near(value[v.name][row], v, rng) if v.name in value else "" for v, _, _ in field.columns
            )
            for row in range(value.count)
        )
    return None


def _near(value, variable, rng):
    # Shares must keep their sum, and a plain whole number may be a count.
    is_fixed = variable.quantity.unit == "%" or (
        not variable.quantity.unit and value == int(value) and value > 4
    )
    scaled = value if is_fixed else value * rng.uniform(0.7, 1.4)
    return typed_number(scaled if variable.limits.admits(scaled) else value)
