"""How long work reports its progress, and is cancelled."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Receives the share of the work done, from 0 to 1. It cancels the work by raising."""


def no_progress(done: float) -> None:
    """Ignore a progress report."""


def portion(progress: Progress, start: float, stop: float) -> Progress:
    """The progress of a step that fills `start` to `stop` of the whole."""
    if progress is no_progress:
        return progress
    return lambda done: progress(start + done * (stop - start))
