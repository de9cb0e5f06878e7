"""Ties a visit to Streamlit's session."""

from collections.abc import Callable, Hashable
from urllib.parse import urlencode, urlsplit

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.navigation import TITLES
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.visit import answers
from bn2o_core.visit.frame.tab import Tab
from bn2o_core.visit.links import query_of
from bn2o_core.visit.result_cache import Result
from bn2o_core.visit.state import Visit

# It says only that something is stored, so a first visit need not wait to be told.
_COOKIE = "bn2o_has_workspace"


def current_visit() -> Visit:
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit()
    return st.session_state["visit"]


def current_tab() -> Tab:
    visit = current_visit()
    if "tab" not in st.session_state or st.session_state["tab"].visit is not visit:
        query = {key: st.query_params.get_all(key) for key in st.query_params}
        has_browser = st.context.url is not None
        has_work = has_browser and _COOKIE in st.context.cookies
        st.session_state["tab"] = Tab(visit, query, has_browser=has_browser, has_work=has_work)
    return st.session_state["tab"]


def remembered(
    label: str, key: tuple[Hashable, ...], compute: Callable[[Progress], Result]
) -> Result | Bn2oError:
    """This visitor's result, or the refusal that it met. Slow work shows a bar with the label."""
    return current_visit().results.get(label, key, compute, progress_bar)


def current_answers() -> answers.Answers:
    visit = current_visit()
    return answers.answers_for(visit, visit.evidence, progress_bar)


def reference_answer(network: Network, evidence: Evidence) -> Posterior | Bn2oError:
    return answers.reference_answer(current_visit(), network, evidence, progress_bar)


def full_link(**changed: str) -> str:
    """The Diagnose page as it stands, for a report or a class. It holds no name and no note."""
    url = urlsplit(st.context.url or "")
    root = url.path.rstrip("/")
    if root.rpartition("/")[2] in TITLES:
        root = root.rpartition("/")[0]
    query = query_of(current_visit()) | {key: [value] for key, value in changed.items()}
    return url._replace(path=f"{root}/", query=urlencode(query, True)).geturl()


def showing(key: str, value: object) -> str:
    """Make the widget with this key show the value, and return the key.

    An unchanged value is not set again: that could undo a click still on its way.
    """
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return key
