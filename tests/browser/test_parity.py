"""Every declared calculator gives the same answers in the shipped Pyodide bundle as in this Python."""

import json

import pytest

from calc.browser import handle
from calc.calculators import calculator_names, find_calculator
from tests.sampling import sample_inputs, starting_points

SEEDS = range(20)


@pytest.fixture(scope="module", params=["online", "offline"])
def call_pyodide(request, chromium):
    """The online site starts from compiled modules, and the offline copy from a snapshot."""
    page = chromium.new_page()
    page.goto(request.getfixturevalue(f"{request.param}_url") + "manual/offline.html")
    # As text, so that neither side's numbers pass through the driver's own encoding.
    yield lambda message: json.loads(
        page.evaluate(
            "async (text) => JSON.stringify(await driveline.callPython(JSON.parse(text)))",
            json.dumps(message),
        )
    )
    page.close()


def within_tolerance(data):
    """The same data, equal to any whose numbers agree to 1e-9 and whose texts are the same."""
    if isinstance(data, dict):
        return {key: within_tolerance(item) for key, item in data.items()}
    if isinstance(data, list):
        return [within_tolerance(item) for item in data]
    # The absolute term is for results that are zero but for rounding, as in a layout that cancels.
    return pytest.approx(data, rel=1e-9, abs=1e-9) if isinstance(data, float) else data


@pytest.mark.parametrize("name", calculator_names())
def test_pyodide_agrees_with_cpython(call_pyodide, name):
    calculator = find_calculator(name)
    cases = [*starting_points(calculator), *(sample_inputs(calculator, seed) for seed in SEEDS)]
    answered = 0
    for inputs in cases:
        message = {"action": "calculate", "calculator": name, "inputs": inputs}
        expected = json.loads(handle(json.dumps(message)))
        assert call_pyodide(message) == within_tolerance(expected), inputs
        answered += "results" in expected
    assert answered > len(cases) / 3, "Most samples were refused, so they show little."
