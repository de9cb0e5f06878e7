"""Runs the core for a page: with progress, open to cancelling, and only once."""

import time
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.budget import Progress
from bn2o_core.inference.compiled import while_compiling
from bn2o_core.network import Network
from bn2o_core.ui.state import visit

Result = TypeVar("Result")

MAX_RESULTS = 64
_QUIET_SECONDS = 0.35
# Each update makes the browser go over the whole page.
_REPORT_SECONDS = 0.5
_CHECK_SECONDS = 0.02


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """A bar that appears only for slow work. Each report lets a new click cancel the work."""
    place = st.empty()
    due, checked, share = time.monotonic() + _QUIET_SECONDS, 0.0, 0.0

    def show(text: str) -> None:
        nonlocal due, checked
        now = time.monotonic()
        if now >= due:
            place.progress(min(max(share, 0.0), 1.0), text)
            due = now + _REPORT_SECONDS
        elif now >= checked + _CHECK_SECONDS:
            st.session_state.get("visit")  # Reading the state stops an outdated run.
            checked = now

    def report(done: float) -> None:
        nonlocal share
        share = done
        show(label)

    try:
        with while_compiling(lambda: show(f"{label}. The first time takes longer.")):
            yield report
    except Bn2oError:
        place.empty()
        raise
    place.empty()


def remembered(
    label: str, key: tuple[Hashable, ...], compute: Callable[[Progress], Result]
) -> Result | Bn2oError:
    """This visitor's result for the label and key, or the refusal that computing it met."""
    results = visit().results
    # A fingerprint in place of a network lets an edited-away network be freed.
    entry = (label, *(part.fingerprint if isinstance(part, Network) else part for part in key))
    with progress_bar(label) as progress:
        if entry not in results:
            try:
                results[entry] = compute(progress)
            except Bn2oError as error:
                results[entry] = type(error)(str(error))  # A traceback would keep arrays alive.
    results.move_to_end(entry)
    while len(results) > MAX_RESULTS:
        results.popitem(last=False)
    return results[entry]
