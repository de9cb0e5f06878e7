"""Computes the slider's other stops once the page is drawn, and feeds them to the slider."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from bn2o_core.analysis.case.slider import SliderSweep
from bn2o_core.ui.components.base import mount
from bn2o_core.ui.priority import in_background
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.answers import current_rule
from bn2o_core.visit.results.actions import Requests
from bn2o_core.visit.results.comparison import slider_rules
from bn2o_core.visit.results.messages import Stops

# Each message makes the browser go over the whole page.
_FEED_SECONDS = 0.12


@dataclass
class _Feed:
    news: Callable[[], Stops]
    place: Any
    n_sent: int = 0

    def send(self) -> None:
        if (message := self.news()).stops:
            with self.place:
                mount("stop_stream", message, key=f"stops:{self.n_sent}")
            self.n_sent += 1


def feed_with(news: Callable[[], Stops]) -> None:
    """`news` gives the stops that the browser lacks."""
    st.session_state["feed"] = _Feed(news, st.container(key="feeds"))


def finish(swept: SliderSweep) -> None:
    """Compute and time every stop that is prompt. Any click interrupts this, and loses nothing."""
    visit = current_visit()
    feed: _Feed | None = st.session_state.pop("feed", None)
    if feed is None:
        return
    stops = slider_rules(visit)
    requests = visit.part(Requests)
    wanted, requests.stop = requests.stop, None
    with progress_bar("Computing the slider's other settings", quiet_seconds=2) as progress:
        if wanted and wanted in stops:
            swept.at(wanted, progress)
            feed.send()
        due = time.monotonic() + _FEED_SECONDS
        start = wanted if wanted and wanted in stops else current_rule(visit)
        for _ in in_background(swept.complete(stops, start, progress)):
            progress(len(swept.stops) / len(stops))
            if time.monotonic() > due:
                feed.send()
                due = time.monotonic() + _FEED_SECONDS
    feed.send()
