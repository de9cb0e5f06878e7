"""The Diagnose page's three columns. The bars go to the browser first, and the extras after."""

from pathlib import Path

import streamlit as st

from bn2o_core.notes.preparing import prepare_in_background
from bn2o_core.ui import practice
from bn2o_core.ui.diagnose import demonstration, findings, results, sweep, tabs
from bn2o_core.ui.priority import in_foreground
from bn2o_core.ui.progress_bar import one_place_for_progress
from bn2o_core.ui.session import current_answers, current_visit
from bn2o_core.ui.workspace import patient_menu

_STYLE = Path(__file__).with_name("style.css").read_text(encoding="utf-8")


def show(tagline: str) -> None:
    st.html(f'<style>{_STYLE}</style><p class="tagline">{tagline}</p>')
    with one_place_for_progress(), st.container(key="diagnose", horizontal=True):
        with in_foreground():
            with st.container(key="left", gap="xsmall"):
                with st.container(horizontal=True, gap="xsmall", wrap=False):
                    patient_menu.show()
                    st.button("Practise", on_click=practice.start)
                findings.show()
            with st.container(key="middle"):
                answers = current_answers()
                filtered = results.show(answers)
        with st.container(key="right", gap="xsmall"):
            explanation = demonstration.show()
            tabs.show(answers, filtered)
        if answers.sweep:
            sweep.finish(answers.sweep)
            demonstration.finish(explanation)
    prepare_in_background(current_visit().network)
