"""Released commands, fields, results, keys, checks and addresses are all still there."""

import pytest

from calc import find_calculator
from tests.release import each, label, lost, offers, read, require_none
from tests.release.offers import REQUIRED


def lost_but_for_demands(released, now):
    return lost({subject: [t for t in things if t != REQUIRED] for subject, things in released.items()}, now)


def newly_required(released, now):
    return [s for s, things in now.items() if REQUIRED in things and REQUIRED not in released.get(s, ())]


@pytest.mark.parametrize("record", each("commands.json"), ids=label)
def test_commands(record):
    released, now = read(record), offers.commands()
    demands = [s for s in newly_required(released, now) if " ".join(s.split()[:2]) in released]
    require_none(lost_but_for_demands(released, now) + [f"{s} is newly required" for s in demands])


@pytest.mark.parametrize("record", each("calculators.json"), ids=label)
def test_fields_and_results(record):
    released, now = read(record), offers.calculators()

    def concerns_released_inputs(subject):
        """Not so in a new calculator or table, or for a field that counts only with a new option."""
        name, _, field, *column = subject.split()
        if column:
            return f"{name} field {field}" in released
        calculator = find_calculator(name)
        return name in released and all(
            calculator.field_named(other).default in keys
            or any(f"option {key}" in released.get(f"{name} field {other}", ()) for key in keys)
            for other, keys in calculator.field_named(field).when.items()
        )

    demands = filter(concerns_released_inputs, newly_required(released, now))
    require_none(lost_but_for_demands(released, now) + [f"{s} is newly required" for s in demands])


@pytest.mark.parametrize("record", each("answers.json"), ids=label)
def test_keys_and_checks_of_answers(record):
    now, refused = offers.answers(record.parent, read(record.with_name("cases.json")))
    require_none(refused + lost(read(record), now))


@pytest.mark.parametrize("record", each("json-outputs.json"), ids=label)
def test_keys_of_other_json(record):
    require_none(lost(read(record), offers.json_outputs()))


@pytest.mark.parametrize("record", each("addresses.json"), ids=label)
def test_site_addresses(record, site):
    require_none(lost(read(record), offers.addresses(site)))


@pytest.mark.parametrize("record", each("forms.json"), ids=label)
def test_site_forms(record, site):
    require_none(lost(read(record), offers.forms(site)))
