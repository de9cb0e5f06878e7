"""Checks of the texts and numbers that a network is given, and its parts as plain records."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import MISSING, Field, fields, is_dataclass
from numbers import Real
from typing import Any, TypeVar

from bn2o_core.errors import InvalidNetwork

Part = TypeVar("Part")


def checked_text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise InvalidNetwork(f"The {what} must be text, not {value!r}.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InvalidNetwork(f"The {what} must be valid Unicode, not {value!r}.") from None
    return str(value)


def checked_list(values: object, what: str, of: str) -> list[Any]:
    if isinstance(values, str | Mapping) or not isinstance(values, Iterable):
        raise InvalidNetwork(f"The {what} are {values!r:.40}; give a list of {of}.")
    return list(values)


def checked_texts(values: object, what: str) -> tuple[str, ...]:
    return tuple(checked_text(value, what) for value in checked_list(values, what, "texts"))


def checked_flag(value: object, what: str) -> bool:
    if not isinstance(value, bool):
        raise InvalidNetwork(f"{what!r} is {value!r:.40}; it must be true or false.")
    return value


def checked_number(
    value: object, what: str, low: float = -math.inf, high: float = math.inf
) -> float:
    """A finite number from `low` to `high`."""
    if isinstance(value, Real) and not isinstance(value, bool):
        number = float(value) + 0.0 if abs(value) < 1e300 else math.nan  # type: ignore[operator]
        if low <= number <= high:
            return number
    if high < math.inf:
        wanted = f"a number from {low:g} to {high:g}"
    else:
        wanted = "a finite number" if low == -math.inf else f"a finite number, {low:g} or more"
    raise InvalidNetwork(f"The {what} is {value!r:.40}; it must be {wanted}.")


def from_record(kind: type[Part], record: object, what: str) -> Part:
    """A part from its record, or the part itself."""
    if isinstance(record, kind):
        return record
    keys = {field.name: field for field in fields(kind)}  # type: ignore[arg-type]
    if not isinstance(record, Mapping):
        raise InvalidNetwork(f"The {what} is {record!r:.40}; it must give {', '.join(keys)}.")
    if unknown := [key for key in record if key not in keys]:
        raise InvalidNetwork(f"The {what} has {unknown[0]!r:.40}; its keys are {', '.join(keys)}.")
    given = {key: value for key, value in record.items() if value is not None}
    for key, field in keys.items():
        if key not in given and _default(field) is MISSING:
            raise InvalidNetwork(f"The {what} has no {key!r}; add it.")
    return kind(**given)


def as_record(part: Any) -> Any:
    """A part in JSON's types, without the fields that are at their default."""
    if is_dataclass(part):
        values = ((field, getattr(part, field.name)) for field in fields(part))
        return {field.name: as_record(value) for field, value in values if value != _default(field)}
    if isinstance(part, Mapping):
        return {key: as_record(value) for key, value in part.items()}
    return [as_record(item) for item in part] if isinstance(part, tuple | list) else part


def _default(field: Field[Any]) -> object:
    return field.default if field.default_factory is MISSING else field.default_factory()
