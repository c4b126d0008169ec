"""What the checkout offers. Each function maps subjects to the things that they have, and keeps no result."""

import json
import re
from collections import defaultdict
from contextlib import nullcontext
from html.parser import HTMLParser

import click
from calc.fields import Choice, Rows
from calc.job import Job, write_job
from click.testing import CliRunner

from calc import InputError, calculator_names, find_calculator
from calc.browser import handle
from calc.catalog import builtin_folders, load, use
from site_build.cli import main

REQUIRED = "required"

# The size or part that is chosen may change, and so may the checks in which a second piece differs.
_CHOSEN = re.compile(r"\b([Ss]ize|Series|Joint) \d[^:]*:")
_SECOND_PIECE = re.compile(r".*(?=, second piece$)")
# Their keys are data: the fields that a cure or a fix changes, or the columns with a source of their own.
_FREE_KEYS = ("inputs", "sources")
_NOT_ADDRESSES = re.compile(r"assets/|search/|\.|.*\.js$")


def driveline(*arguments):
    """What a command prints. It must succeed."""
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, f"driveline {' '.join(map(str, arguments))}: {result.output}"
    return result.stdout


def commands():
    found, top = {}, click.Context(main, **main.context_settings)
    below = {f"driveline {name}": main.get_command(top, name) for name in main.list_commands(top)}
    for title, command in {"driveline": main, **below}.items():
        found[title], position = set(), 0
        for parameter in command.get_params(click.Context(command, top)):
            if isinstance(parameter, click.Argument):
                position += 1
                names, takes_value = [f"argument {position}"], True
            else:
                names, takes_value = parameter.opts + parameter.secondary_opts, not parameter.is_flag
            traits = {
                "takes a value" if takes_value else "takes no value": True,
                "repeats": parameter.multiple or parameter.nargs == -1,
                REQUIRED: parameter.required,
            }
            for name in names:
                found[title].add(name)
                found[f"{title} {name}"] = {trait for trait, holds in traits.items() if holds}
    return found


def calculators():
    found = {}
    for name in calculator_names():
        calculator = find_calculator(name)
        found[name] = {"saved jobs"} if calculator.keeps_jobs else set()
        for result in calculator.results:
            found[f"{name} result {result.name}"] = {f"unit {result.quantity.unit or 'none'}"}
        for field in calculator.fields:
            traits = found[f"{name} field {field.name}"] = _traits(field.variable, field.required)
            kinds = [base.__name__ for base in type(field).__mro__]
            traits |= {f"kind {kind}" for kind in kinds[: kinds.index("Field")] if not kind.startswith("_")}
            if isinstance(field, Choice):
                traits |= {f"option {key}" for key in field.among}
                if field.default:  # Links, jobs and kept inputs leave this option out.
                    traits.add(f"default {field.default}")
            for position, column in enumerate(field.columns if isinstance(field, Rows) else (), 1):
                own = _traits(column.variable, not column.optional) | {f"position {position}"}
                found[f"{name} field {field.name} column {column.variable.name}"] = own
    return found


def _traits(variable, is_required):
    metric, us = (variable.quantity.shown_unit(system).name or "none" for system in ("metric", "us"))
    unit = f"unit {variable.quantity.unit or 'none'}"
    return {unit, *([f"typed in {metric} or {us}"] * (metric != "none")), *([REQUIRED] * is_required)}


def add_keys(found, path, data):
    """Note the keys of each object in `data` under its path."""
    if isinstance(data, list | tuple):
        for item in data:
            add_keys(found, f"{path}[]", item)
    elif isinstance(data, dict):
        found[path].update(data)
        for key, value in data.items():
            if key not in _FREE_KEYS:
                add_keys(found, f"{path}.{key}", value)


def _check_names(data):
    if isinstance(data, dict):
        for check in data.get("checks", ()):
            yield _SECOND_PIECE.sub("…", _CHOSEN.sub(r"\1 …:", check["name"]), count=1)
        data = list(data.values())
    for item in data if isinstance(data, list | tuple) else ():
        yield from _check_names(item)


def answers(release, cases):
    """Each calculator's keys, checks and tables' columns over all its cases, and the cases it refuses."""
    found, refused = defaultdict(set), []
    extended = load([*builtin_folders(), *sorted(release.glob("catalogues/*/"))])
    for case in cases:
        name = case["calculator"]
        try:
            with use(extended) if case.get("own_catalogues") else nullcontext():
                data = find_calculator(name).run(case["inputs"]).to_data()
        except InputError as error:
            refused.append(f"{name} refuses {case['inputs']}: {error}")
            continue
        add_keys(found, f"{name} to_data()", data)
        found[f"{name} checks"].update(_check_names(data))
        found[f"{name} table columns"].update(c["name"] for t in data["tables"] for c in t["columns"])
    return {subject: things for subject, things in found.items() if things}, refused


def json_outputs():
    """The keys of all JSON but that of `to_data()`."""
    found = defaultdict(set)
    duty = {"rating": "2260", "duty": "60;1000;1450;7|40;1800;900;7"}
    for words in (
        ["calc"],
        ["calc", "duty-cycle", *map("=".join, duty.items())],
        ["parts"],
        ["parts", "052490"],
    ):
        add_keys(
            found, " ".join(["driveline", *words[:2], "--json "]), json.loads(driveline(*words, "--json"))
        )
    add_keys(found, "write_job()", json.loads(write_job(Job(find_calculator("duty-cycle"), "metric", duty))))
    request = {"calculator": "duty-cycle", "units": "metric", "inputs": duty, "root": "", "opened": []}
    request |= {"target": "us", "document": "Report", "field": "duty", "name": "", "text": "100;900;1450;7"}
    for action in ("calculate", "answer", "convert", "import-rows", "save-job", "document"):
        found[f"handle({action})"].update(json.loads(handle(json.dumps({**request, "action": action}))))
    return found


def addresses(site):
    """The pages and downloads in each folder."""
    found = defaultdict(set)
    for path in site.rglob("*"):
        if path.is_file() and not _NOT_ADDRESSES.match(address := path.relative_to(site).as_posix()):
            folder, _, name = f"/{address}".rpartition("/")
            found[f"{folder}/"].add(name)
    return found


def forms(site):
    """The controls and attributes of each calculator in each page, and of the finder."""
    found = defaultdict(set)
    for path in site.rglob("*.html"):
        text = path.read_text("utf-8")
        if "data-calculator=" in text or "data-finder=" in text:
            _Forms(found, path.relative_to(site).as_posix()).feed(text)
    return found


class _Forms(HTMLParser):
    def __init__(self, found, page):
        super().__init__()
        self.found, self.page = found, page
        self.subject = self.tag = self.control = None
        self.depth = 0

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        if "data-calculator" in attributes or "data-finder" in attributes:
            name = attributes.get("data-calculator")
            self.subject = f"{self.page} " + (f"[data-calculator={name}]" if name else "finder")
            self.tag, self.depth = tag, 0
        if not self.subject:
            return
        self.depth += tag == self.tag
        things = self.found[self.subject]
        things.update({"data-state", "data-result", "data-value"} & attributes.keys())
        if tag in ("input", "select", "textarea") and "name" in attributes:
            self.control = f"[name={attributes['name']}]"
            things.add(self.control)
        if tag == "option" and self.subject.endswith("finder") and attributes.get("value"):
            self.found[f"{self.subject} {self.control}"].add(attributes["value"])

    def handle_endtag(self, tag):
        self.depth -= tag == self.tag
        if not self.depth:
            self.subject = self.tag = None
