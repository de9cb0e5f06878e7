"""The middle column: the bars, and the slider that they follow."""

from functools import partial

import streamlit as st

from bn2o_core.ui.components.base import mount, receipts
from bn2o_core.ui.diagnose import narrowing, sweep, tabs
from bn2o_core.ui.preview_route import PreviewAddress
from bn2o_core.ui.priority import in_foreground
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.answers import Answers
from bn2o_core.visit.messages import as_json, read_event
from bn2o_core.visit.results.actions import Requests, apply
from bn2o_core.visit.results.messages import Preview, ResultsEvent
from bn2o_core.visit.results.view import preview, results_of
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Filtered


def show(answers: Answers) -> Filtered | None:
    visit = current_visit()
    view, filtered, news = results_of(visit, visit.evidence, answers)
    if news:
        sweep.feed_with(news)
    if "preview" not in st.session_state:
        st.session_state["preview"] = PreviewAddress(partial(_preview, visit))
    view.preview_address, view.receipts = st.session_state["preview"].path, receipts()
    mount("results", view, ResultsEvent, partial(apply, visit))
    requests = visit.part(Requests)
    if requests.reasons:
        requests.reasons = False
        tabs.open_tab("Why")
    if requests.narrowing:
        requests.narrowing = False
        narrowing.show()
    return filtered


def _preview(visit: Visit, sent: object) -> object:
    with in_foreground():
        asked = read_event(Preview, sent)
        view = asked and preview(visit, asked)
        return view and as_json(view)
