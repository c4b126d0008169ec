"""Every released import path, name and signature still works."""

from importlib import import_module

import pytest

from tests.release import RELEASES, each, label, read, require_none
from tests.release.python_api import INSTANCES, break_between, describe, reach


def test_a_release_is_recorded():
    assert RELEASES


@pytest.mark.parametrize("record", each("python.json"), ids=label)
def test_names_and_signatures(record):
    faults = []
    for name, things in read(record).items():
        try:
            module = import_module(name)
        except ImportError as error:
            faults.append(f"{name} cannot be imported: {error}")
            continue
        for path, released in things.items():
            try:
                now = describe(reach(module, path))
            except AttributeError:
                faults.append(f"{name}.{path} is gone")
            else:
                if cause := break_between(released, now):
                    faults.append(f"{name}.{path} was {released} and is {now}: {cause}")
    require_none(faults)


@pytest.mark.parametrize("record", each("attributes.json"), ids=label)
def test_attributes_of_instances(record):
    faults = []
    for title, names in read(record).items():
        instance = INSTANCES[title](import_module("calc"))
        faults += [f"{title} lost .{name}" for name in names if not hasattr(instance, name)]
    require_none(faults)


@pytest.mark.parametrize(
    ("released", "now", "is_break"),
    [
        ("(a, b=)", "(a, b=, c=, *, d=, **more)", False),
        ("(a, *, b=, c=)", "(a=, *, c=, b=)", False),
        ("(a, b)", "(a)", True),
        ("(a, b)", "(b, a)", True),
        ("(a, b=)", "(a, b)", True),
        ("(a, b=)", "(a, *, b=)", True),
        ("(a)", "(a, /)", True),
        ("(a)", "(a, *, b)", True),
        ("(a, *rest)", "(a, b=, *rest)", True),
        ("(a, **more)", "(a)", True),
        ("value", "(self)", True),
    ],
)
def test_what_counts_as_a_break(released, now, is_break):
    assert bool(break_between(released, now)) is is_break
