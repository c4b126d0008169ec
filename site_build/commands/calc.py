"""`driveline calc`: any calculator from the shell."""

import json
from pathlib import Path

import click

from calc import InputError, calculator_names, find_calculator
from calc.calculators import open_job
from calc.catalog import use
from calc.core.errors import quoted
from calc.inputs.calculator import Calculator
from calc.inputs.fields import Rows
from calc.inputs.tables.sheet import load_bytes
from site_build.commands._catalog import catalog_option, read_catalog
from site_build.terminal import answer_text, calculator_help

_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls")


@click.command("calc", add_help_option=False)
@click.argument("words", nargs=-1, metavar="[NAME [FIELD=VALUE]...]")
@click.option("--json", "as_json", is_flag=True, help="Print the answer as JSON, unrounded.")
@click.option("--working", is_flag=True, help="Also print the value and source of each step.")
@click.option("--job", metavar="FILE", help="Run a saved job; any FIELD=VALUE overrides its input.")
@catalog_option
@click.option("--help", "-h", "wants_help", is_flag=True, help="Show this, or the fields of NAME.")
@click.pass_context
def command(
    context: click.Context,
    words: tuple[str, ...],
    as_json: bool,
    working: bool,
    job: str | None,
    catalogs: tuple[Path, ...],
    wants_help: bool,
) -> None:
    """Run a calculator; with no NAME, list them.

    A value may carry a unit (length=60in); a bare number is in Nm, rpm, degrees, mm, kg, N, kW or h.
    List items are split by ";". A table is a CSV, TSV or XLSX file (duty=log.csv), or rows split by "|".
    """
    if not words and not job:
        click.echo(context.get_help() if wants_help else _listing(as_json))
        return
    if catalogs:
        context.with_resource(use(read_catalog(catalogs, builtin=True).catalog))
    try:
        calculator, given = _task(list(words), job)
        if wants_help:
            click.echo(calculator_help(calculator))
            return
        answer = calculator.run(given)
    except InputError as error:
        click.echo(str(error), err=True)
        context.exit(2)
    click.echo(
        json.dumps(answer.to_data(), indent=2) if as_json else answer_text(calculator, answer, working)
    )


def _listing(as_json: bool) -> str:
    calculators = [find_calculator(name) for name in calculator_names()]
    if as_json:
        return json.dumps(
            [{"name": c.name, "title": c.title, "summary": c.summary} for c in calculators], indent=2
        )
    width = max(len(calculator.name) for calculator in calculators)
    return "\n".join(f"{c.name:<{width}}  {c.summary}" for c in calculators)


def _task(words: list[str], job_path: str | None) -> tuple[Calculator, dict[str, object]]:
    if job_path is None and words[0].lower().endswith(".json") and "=" not in words[0]:
        job_path = words.pop(0)
    if job_path is None:
        calculator = find_calculator(words[0])
        return calculator, _fields(calculator, words[1:])
    calculator, system, inputs = open_job(job_path, load_bytes(job_path, job_path))
    if words and "=" not in words[0] and find_calculator(words.pop(0)) is not calculator:
        raise InputError("", f"{job_path} is a job for the calculator {calculator.name}.")
    # A bare number on the command line is metric, whatever the job's units are.
    metric = {
        n: calculator.field_named(n).rewrite(text, system, "metric").exact for n, text in inputs.items()
    }
    return calculator, {**(inputs if system == "metric" else metric), **_fields(calculator, words)}


def _fields(calculator: Calculator, words: list[str]) -> dict[str, object]:
    given: dict[str, object] = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals:
            raise InputError(
                "", f'{quoted(word)} is not FIELD=VALUE. Quote a value with spaces: length="60 in".'
            )
        field = calculator.field_named(name.strip().replace("-", "_"))
        if field.name in given:
            raise InputError(field.name, "This field is given twice.")
        is_file = isinstance(field, Rows) and (text.startswith("@") or text.lower().endswith(_TABLE_ENDINGS))
        given[field.name] = Path(text.removeprefix("@")) if is_file else text
    return given
