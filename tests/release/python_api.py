"""A release's Python names. Only recording reads the source, so modules are free to move afterwards."""

import ast
import inspect
from importlib import import_module

from tests.release import HERE

ROOT = HERE.parent.parent
PACKAGES = ("calc", "site_build")
_OPERATORS = ("__call__", "__getitem__", "__iter__", "__len__")

# Attributes that a constructor sets show only on an instance.
INSTANCES = {
    "an answer": lambda calc: calc.calculate("joint", angle=5, speed=100),
    "an input error": lambda calc: calc.InputError("angle", "Too great."),
    "a calculator": lambda calc: calc.find_calculator("joint"),
    "a field": lambda calc: calc.find_calculator("joint").field_named("angle"),
    "a formula": lambda _: import_module("calc.formulas.life").bearing_life,
    "a catalogue": lambda _: import_module("calc.catalog").current(),
}


def attributes():
    calc = import_module("calc")
    return {name: list(filter(_is_public, dir(make(calc)))) for name, make in INSTANCES.items()}


def record():
    """For each module, each name and its description."""
    modules = {}
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        if "._" in name or name.startswith("site_build.runtime.guest"):
            continue
        module = import_module(name)
        own = [n for n in _defined(ast.parse(path.read_bytes())) if _is_public(n) and hasattr(module, n)]
        paths = [p for n in {*own, *getattr(module, "__all__", ())} for p in _with_members(module, n)]
        modules[name] = {p: describe(reach(module, p)) for p in sorted(paths)}
    return modules


def _is_public(name):
    return not name.startswith("_")


def _defined(node):
    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
        yield node.name
    elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
        yield node.id
    else:
        for child in ast.iter_child_nodes(node):
            yield from _defined(child)


def _with_members(module, name):
    yield name
    if inspect.isclass(thing := getattr(module, name)):
        own = [base for base in thing.__mro__ if base.__module__.partition(".")[0] in PACKAGES]
        members = {member for base in own for member in vars(base)}
        yield from (f"{name}.{member}" for member in members if _is_public(member) or member in _OPERATORS)


def reach(module, path):
    for name in path.split("."):
        module = getattr(module, name)
    return module


def describe(thing):
    """`value`, or a signature such as `(a, b=, *, c=)`, where `=` stands for a default."""
    if inspect.isclass(thing) and issubclass(thing, dict) and hasattr(thing, "__optional_keys__"):
        keys = [*sorted(thing.__required_keys__), *(f"{key}=" for key in sorted(thing.__optional_keys__))]
        return f"({', '.join(['*', *keys])})"
    is_code = inspect.isclass(thing) or inspect.isroutine(thing) or hasattr(thing, "__wrapped__")
    if not (is_code and callable(thing)):
        return "value"
    try:
        parameters = inspect.signature(thing).parameters.values()
    except ValueError:  # The constructor is that of a built-in class.
        return "(*args)"
    bare = [
        p.replace(annotation=p.empty, default=p.empty if p.default is p.empty else ...) for p in parameters
    ]
    return str(inspect.Signature(bare)).replace("=Ellipsis", "=")


def _parameters(signature):
    """For each name: its kind, its position where that counts, and whether it may be left out."""
    words = [word for word in signature[1:-1].split(", ") if word]
    kind, found = "positional" if "/" in words else "either", {}
    for word in words:
        if word == "/":
            kind = "either"
        elif word.startswith("**"):
            found["**"] = ("rest", None, True)
        elif word.startswith("*"):
            kind = "keyword"
            if word != "*":
                found["*"] = ("rest", len(found), True)
        else:
            found[word.rstrip("=")] = (kind, None if kind == "keyword" else len(found), word.endswith("="))
    return found


def break_between(released, now):
    """Why a program written for one description fails with the other, if it does."""
    if "value" in (released, now):
        return None if released == now else "it is another kind of thing"
    old, new = _parameters(released), _parameters(now)
    for name, (kind, position, is_optional) in old.items():
        if name not in new:
            return f"{name} is gone"
        if new[name][:2] != (kind, position):
            return f"{name} has another position or kind"
        if is_optional and not new[name][2]:
            return f"{name} lost its default"
    return next(
        (f"the new {name} has no default" for name in new if name not in old and not new[name][2]), None
    )
