"""Describes the public interface. `python -m tests.interface` records it as it is now.

Each name has a list of its parameters, or None if it is not called. A `*` marks a parameter that
is keyword-only, and an `=` one that has a default. A command has a list of its flags.
"""

import dataclasses
import inspect
import json
import re
from importlib import import_module
from pathlib import Path

import typer

import bn2o_core
from bn2o_core.commands.parser import app

RECORD = Path(__file__).parent / "data" / "interface.json"
PACKAGE = Path(bn2o_core.__file__).parent


def parameters(value):
    if not callable(value):
        return None
    try:
        found = inspect.signature(value).parameters.values()
    except (TypeError, ValueError):
        return None
    return [
        f"{'*' if p.kind is p.KEYWORD_ONLY else ''}{p.name}{'' if p.default is p.empty else '='}"
        for p in found
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def members(kind):
    """A class's own public methods, properties and fields."""
    names = {name for name in vars(kind) if not name.startswith("_")}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind) if field.name[0] != "_"}
    for name in sorted(names):
        value = getattr(kind, name, None)
        yield name, parameters(value) if inspect.isroutine(value) else None


def describe(public):
    """`public` gives the public names of each module."""
    described = {}
    for module, names in public.items():
        for name in names:
            value = getattr(import_module(module), name)
            ours = getattr(value, "__module__", "").startswith("bn2o_core")
            described[f"{module}:{name}"] = parameters(value) if ours else None
            if ours and inspect.isclass(value):
                described |= {f"{module}:{name}.{member}": own for member, own in members(value)}
    return described


def commands():
    return {
        f"bn2o {name}": sorted(
            flag for option in command.params for flag in option.opts + option.secondary_opts
        )
        for name, command in typer.main.get_command(app).commands.items()
    }


def public_modules():
    yield "bn2o_core"
    for path in sorted(PACKAGE.rglob("*.py")):
        if re.search(r"^__all__ = ", path.read_text(encoding="utf-8"), re.M):
            module = ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
            yield module.removesuffix(".__init__")


def current():
    return describe({name: import_module(name).__all__ for name in public_modules()}) | commands()


def write(interface, path):
    lines = [f" {json.dumps(name)}: {json.dumps(value)}" for name, value in interface.items()]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    write(current(), RECORD)
