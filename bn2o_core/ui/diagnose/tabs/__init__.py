"""The Diagnose page's right column: Don't miss, and the tabs. Only the open tab does any work."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import streamlit as st

from bn2o_core.inference.posterior import Posterior
from bn2o_core.ui.diagnose import sweep_tab
from bn2o_core.ui.diagnose.tabs import ask, compare, dont_miss, more, why
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.tabs import show_tabs
from bn2o_core.visit.answers import Answers
from bn2o_core.visit.subject import Filtered, Subject

_KEY = "diagnose_tab"
_STYLE = f"<style>{Path(__file__).with_name('style.css').read_text(encoding='utf-8')}</style>"


def show(answers: Answers, filtered: Filtered | None = None) -> None:
    visit, shown = current_visit(), answers.reference
    if not isinstance(shown, Posterior):
        return
    subject = Subject(visit.network, visit.evidence, shown, filtered)
    tabs: dict[str, Callable[[], None]] = {
        "Error": partial(sweep_tab.show, answers),
        "Why": partial(why.show, subject),
        "Ask next": partial(ask.show, subject),
        "Compare": partial(compare.show, subject),
        "More": partial(more.show, subject, answers),
    }
    if visit.settings.shows_differential:
        del tabs["Error"]
        if not subject.has_present_finding:  # There is no leader to give reasons for.
            tabs = {"Why": partial(why.show, subject, has_leader=False), "More": tabs["More"]}
    st.html(_STYLE)
    with st.container(key="reasons", gap="xxsmall"):
        show_tabs(tabs, _KEY, compact=True)
        dont_miss.show(subject)  # Last, so that its coming and going does not rebuild the tabs.


def open_tab(name: str) -> None:
    """For a callback: such as "Ask next" or "Why"."""
    st.session_state[_KEY] = name
