"""The Diagnose page's three columns. The bars go to the browser first, and the extras after."""

import html
from pathlib import Path

import streamlit as st

from bn2o_core.notes.preparing import prepare_in_background
from bn2o_core.ui import practice
from bn2o_core.ui.diagnose import demonstration, findings, results, sweep, tabs
from bn2o_core.ui.priority import in_foreground
from bn2o_core.ui.progress_bar import one_place_for_progress, progress_bar
from bn2o_core.ui.session import current_answers, current_visit
from bn2o_core.ui.workspace import patient_menu
from bn2o_core.visit.caveats import caveats, scope_of
from bn2o_core.visit.finding_box.misfit import LastNote, carry_note
from bn2o_core.visit.state import Visit

_STYLE = Path(__file__).with_name("style.css").read_text(encoding="utf-8")

# What a laptop's screen holds. Past it, the tagline gives way to what is said of the network.
_TOP_LINE_LETTERS = 210


def show(tagline: str) -> None:
    """The tagline is shown only while the methods are compared."""
    visit = current_visit()
    if visit.part(LastNote).wanted:
        carry_note(visit, progress_bar)
        st.rerun()  # The header and the address must follow.
    st.html(f"<style>{_STYLE}</style>{_top_line(visit, tagline)}")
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
    prepare_in_background(visit.network)


def _top_line(visit: Visit, tagline: str) -> str:
    scope = html.escape(scope_of(visit.network, visit.document.origin["network"])[:1000])
    warnings = html.escape(" ".join(caveats(visit.network)))
    has_room = len(tagline + scope + warnings) <= _TOP_LINE_LETTERS
    shows_tagline = has_room and not visit.settings.shows_differential
    purpose = f'<span class="tagline">{tagline}</span>' if shows_tagline else ""
    return (
        f'<p class="top-line">{purpose}<span class="scope" title="{scope}">{scope}</span> '
        f'<span class="caveats" title="{warnings}">{warnings}</span></p>'
    )
