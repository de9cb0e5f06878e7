"""What passes between Python and a component: a view goes down, and events come up.

Each component's own views and events are in the `messages.py` of its folder. The JavaScript's
types are written from all of them by `python -m tests.jsdoc`.
"""

from typing import Any

import msgspec
import numpy as np


class View(msgspec.Struct):
    """What a component draws, or a part of that."""


class Event(msgspec.Struct, tag_field="type"):
    """Something that the visitor did. Its tag is the `type` that the browser sends."""


def read_event(events: Any, sent: object) -> Any:
    """The event as one of the union `events`, or None if it is none of them."""
    try:
        return msgspec.convert(sent, events)
    except msgspec.ValidationError:
        return None


def as_json(view: View) -> Any:
    """In JSON's types."""
    return msgspec.to_builtins(view, str_keys=True, enc_hook=_python_number)


def _python_number(value: object) -> object:
    if isinstance(value, np.generic):
        return value.item()
    raise TypeError(f"A view cannot hold a {type(value).__name__}.")
