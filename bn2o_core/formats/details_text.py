"""A disease's or finding's details as text, for the cells and properties of other formats."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import fields
from typing import Any

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.text.cells import mark, number
from bn2o_core.model.checks import as_record
from bn2o_core.model.details import DiseaseDetails, FindingDetails

_ITEM = re.compile(r"(?:[^;\\]|\\.?)+", re.S)
_UNSAFE = re.compile(r"[;\\]|^\s")
_ESCAPED = re.compile(r"\\([;\\\s])")


def join_list(items: Iterable[str]) -> str:
    """With semicolons. A backslash guards one that belongs to an item."""
    return "; ".join(_UNSAFE.sub(r"\\\g<0>", item) for item in items)


def split_list(text: str) -> list[str]:
    items = (_ESCAPED.sub(r"\1", item.lstrip()) for item in _ITEM.findall(text))
    return [item for item in items if item]


def detail_texts(details: DiseaseDetails | FindingDetails | None) -> dict[str, str]:
    """The fields that are not at their default."""
    return {key: _text(value) for key, value in stated(details).items()}


def stated(details: DiseaseDetails | FindingDetails | None) -> dict[str, object]:
    """The fields that are not at their default. A cost of 0 is one."""
    return {} if details is None else as_record(details)


def parse_details(kind: type[Any], texts: Mapping[str, str]) -> Any:
    """The details of that kind among the texts, or None if there is none."""
    values = parse_values(kind, texts)
    return kind(**values) if values else None


def parse_values(kind: type[Any], texts: Mapping[str, str]) -> dict[str, Any]:
    """Each field of that kind that the texts give, in the field's own type."""
    return {
        f.name: _value(f.name, f.default, texts[f.name]) for f in fields(kind) if texts.get(f.name)
    }


def _text(value: object) -> str:
    if isinstance(value, list):
        return (
            join_list(value) if isinstance(value[0], str) else json.dumps(value, ensure_ascii=False)
        )
    return "yes" if value is True else str(value)


def _value(key: str, default: object, text: str) -> object:
    if isinstance(default, str):
        return text
    if key == "measures":
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InvalidNetwork(f"Its 'measures' are {text[:40]!r}; write them as JSON.") from None
    if isinstance(default, tuple):
        return split_list(text)
    is_flag = isinstance(default, bool)
    value = mark(text) if is_flag else number(text)
    if value is ... or (value is None and mark(text) is ...):
        wanted = "yes or no" if is_flag else "a number"
        raise InvalidNetwork(f"Its {key!r} is {text[:40]!r}; it must be {wanted}.")
    return bool(value) if is_flag else value
