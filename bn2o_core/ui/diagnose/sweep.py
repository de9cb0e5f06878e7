"""Computes the slider's other stops once the page is drawn, and feeds them to the slider."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import streamlit as st

from bn2o_core.analysis.case.comparison import APPROXIMATIONS, PAPER_METHODS
from bn2o_core.analysis.case.slider import SliderSweep, Timed
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.model.evidence import Evidence
from bn2o_core.ui.components.base import mount
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.turns import in_background
from bn2o_core.ui.work import remembered
from bn2o_core.ui.workspace.visit import Visit, visit

_MAX_D_MAX = 20
# Each message makes the browser go over the whole page.
_FEED_SECONDS = 0.12


@dataclass
class _Feed:
    news: Callable[[], Mapping[str, Any]]
    place: Any
    n_sent: int = 0

    def send(self) -> None:
        if (message := self.news())["stops"]:
            with self.place:
                mount("feed", message, key=f"feed:{self.n_sent}")
            self.n_sent += 1


def current_rule(work: Visit) -> Rule:
    """Past the number of diseases, every d_max means the same."""
    if work.uses_lambda:
        return work.rule
    return DMax(min(work.d_max.value, len(work.network.diseases)))


def rules(work: Visit) -> list[Rule]:
    """The slider's stops. A link's setting is one of them, whatever it is."""
    now = current_rule(work)
    if isinstance(now, Lambda):
        return [Lambda(value) for value in sorted({*lambda_stops(work.network)[0], now.value})]
    last = min(len(work.network.diseases), _MAX_D_MAX)
    return [DMax(value) for value in sorted({*range(last + 1), now.value})]


def begin(work: Visit, evidence: Evidence, reference: Posterior) -> SliderSweep:
    query = (work.network, evidence)
    methods = tuple(APPROXIMATIONS) if work.shows_refined else PAPER_METHODS
    again = partial(exact, *query) if reference.method == "exact" else None
    return SliderSweep(*query, methods, Timed(reference, again, [reference.seconds]))


def current(reference: Posterior) -> SliderSweep:
    """This visitor's sweep of the patient, as far as it has come."""
    work = visit()
    key = (work.network, work.evidence, work.shows_refined, work.uses_lambda, reference.method)
    swept = remembered("Sweep", key, lambda _: begin(work, work.evidence, reference))
    assert isinstance(swept, SliderSweep)
    return swept


def want(rule: Rule) -> None:
    """The hand rests on this stop, so it comes first."""
    st.session_state["wanted_stop"] = rule


def feed_with(news: Callable[[], Mapping[str, Any]]) -> None:
    """`news` gives the stops that the browser lacks."""
    st.session_state["feed"] = _Feed(news, st.container(key="feeds"))


def finish(reference: Posterior) -> SliderSweep:
    """Compute and time every stop that is prompt. Any click interrupts this, and loses nothing."""
    work, swept = visit(), current(reference)
    feed: _Feed | None = st.session_state.pop("feed", None)
    if feed is None:
        return swept
    stops = rules(work)
    wanted = st.session_state.pop("wanted_stop", None)
    with progress_bar("Computing the slider's other settings", quiet_seconds=2) as progress:
        if wanted in stops:
            swept.at(wanted, progress)
            feed.send()
        due = time.monotonic() + _FEED_SECONDS
        start = wanted if wanted in stops else current_rule(work)
        for _ in in_background(swept.complete(stops, start, progress)):
            progress(len(swept.stops) / len(stops))
            if time.monotonic() > due:
                feed.send()
                due = time.monotonic() + _FEED_SECONDS
    feed.send()
    return swept
