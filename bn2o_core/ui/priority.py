"""Puts every visitor's bars before anyone's extra work: Python runs one thread at a time."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

# A long query runs in a kernel, beside which there is room.
_MAX_WAIT_SECONDS = 0.02

_changed = threading.Condition()
_urgent: set[int] = set()


@contextmanager
def in_foreground() -> Iterator[None]:
    with _changed:
        _urgent.add(threading.get_ident())
    try:
        yield
    finally:
        with _changed:
            _urgent.discard(threading.get_ident())
            _changed.notify_all()


def in_background(steps: Iterator[None]) -> Iterator[None]:
    """The same steps, each after a turn for the foreground."""
    for step in steps:
        yield step
        with _changed:
            _changed.wait_for(lambda: not _urgent, _MAX_WAIT_SECONDS)
