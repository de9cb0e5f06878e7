"""Writes the JavaScript's types from the views and events. Run `python -m tests.jsdoc`."""

import json
from importlib import import_module
from pathlib import Path
from types import UnionType

from msgspec import inspect

ROOT = Path(__file__).parents[1]
FILE = ROOT / "bn2o_core/ui/components/messages.js"
_HEAD = "// `python -m tests.jsdoc` writes this from each messages.py, which explains the fields.\n"
_PLAIN = {
    inspect.BoolType: "boolean",
    inspect.FloatType: "number",
    inspect.IntType: "number",
    inspect.NoneType: "null",
    inspect.StrType: "string",
}


def messages():
    """Each view, event and union of events that a messages.py defines, with its name."""
    for path in sorted((ROOT / "bn2o_core").rglob("messages.py")):
        module = import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
        for name, value in vars(module).items():
            if isinstance(value, UnionType):
                if any(member.__module__ == module.__name__ for member in value.__args__):
                    yield name, value
            elif _is_sent(value) and value.__module__ == module.__name__:
                yield name, value


def _is_sent(value):
    """A base class is never sent."""
    return isinstance(value, type) and not value.__subclasses__()


def _type(info):
    match info:
        case inspect.StructType() | inspect.NamedTupleType():
            return info.cls.__name__
        case inspect.UnionType():
            return " | ".join(dict.fromkeys(map(_type, info.types)))
        case inspect.ListType() | inspect.VarTupleType():
            return f"Array<{_type(info.item_type)}>"
        case inspect.TupleType():
            return f"[{', '.join(map(_type, info.item_types))}]"
        case inspect.DictType():
            return f"Record<string, {_type(info.value_type)}>"
        case inspect.LiteralType():
            return " | ".join(map(json.dumps, info.values))
    return _PLAIN[type(info)]


def _definition(name, value):
    info = inspect.type_info(value)
    if isinstance(info, inspect.UnionType):
        return f"/** @typedef {{{_type(info)}}} {name} */\n"
    lines = [f"@typedef {{object}} {name}"]
    if isinstance(info, inspect.NamedTupleType):
        parts = ", ".join(f"{at}: {_type(field.type)}" for at, field in enumerate(info.fields))
        return f"/** @typedef {{{{{parts}}}}} {name} */\n"
    if info.tag:
        lines.append(f'@property {{"{info.tag}"}} type')
    for field in info.fields:
        # Python sends every field of a view, but the browser may leave out an event's default.
        label = f"[{field.name}]" if info.tag and not field.required else field.name
        lines.append(f"@property {{{_type(field.type)}}} {label}")
    return "/**\n" + "".join(f" * {line}\n" for line in lines) + " */\n"


def current():
    return "\n".join([_HEAD, *(_definition(*found) for found in messages()), "export {};\n"])


if __name__ == "__main__":
    FILE.write_text(current(), encoding="utf-8")
