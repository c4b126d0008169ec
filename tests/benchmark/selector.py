"""Python's time for one keystroke in the selector, over that of another checkout.

    git worktree add ../released 26038a9
    python -m tests.benchmark.selector ../released

The two take turns, keystroke by keystroke, so that a changing load falls on both.
"""

import json
import statistics
import subprocess
import sys
from pathlib import Path

import click
import psutil

from calc import find_calculator
from tests.benchmark.figures import Figure, table

KEYSTROKES = 60
_WORKER = """
import sys, time
from calc.browser import handle
for request in sys.stdin:
    start = time.process_time()
    assert '"html"' in handle(request)
    print(time.process_time() - start, flush=True)
"""


def duties():
    """Each duty's title, its inputs, and the field that is typed in."""
    select = find_calculator("select")
    example, presets = select.example, select.presets
    return [
        ("The example", example, "torque"),
        ("The example, typing its length", example, "length"),
        ("With a piston pump", {**example, "driven": "piston-pump"}, "torque"),
        ("Test rig", presets["Test rig"], "torque"),
        ("Two pieces", {**example, "centre_bearing": "yes", "length": "3000", "flange": "din"}, "torque"),
        ("Truck", presets["Truck"], "engine_torque"),
        ("Nothing fits: too long", {**example, "speed": "3000", "length": "3200"}, "torque"),
        ("Nothing fits: too heavy", {**example, "torque": "16000", "speed": "300"}, "torque"),
        ("Nothing fits: far too heavy", {**example, "torque": "20000"}, "torque"),
    ]


def seconds(worker, inputs):
    request = {"action": "answer", "calculator": "select", "inputs": inputs, "units": "metric"}
    print(json.dumps({**request, "root": "", "opened": []}), file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


def started(checkout):
    pipe = subprocess.PIPE
    worker = psutil.Popen([sys.executable, "-c", _WORKER], cwd=checkout, stdin=pipe, stdout=pipe, text=True)
    if hasattr(worker, "cpu_affinity"):  # A shared host's cores differ in speed.
        worker.cpu_affinity(worker.cpu_affinity()[:1])
    return worker


@click.command()
@click.argument("other", type=click.Path(exists=True, file_okay=False))
def main(other):
    """Compare this checkout's selector with that in the folder OTHER."""
    figures = []
    with started(Path(__file__).parents[2]) as ours, started(other) as theirs:
        for title, inputs, field in duties():
            typed = [{**inputs, field: str(int(inputs[field]) + step)} for step in range(KEYSTROKES)]
            ratio = statistics.median(seconds(ours, texts) / seconds(theirs, texts) for texts in typed)
            figures.append(Figure(title, ratio, "", 1))
    click.echo(table({"Ratio": figures}))


if __name__ == "__main__":
    main()
