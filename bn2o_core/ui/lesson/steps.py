"""The lesson's title, its source, and the way through its steps."""

from pathlib import Path

import streamlit as st

from bn2o_core.ui.lesson import degrees, findings, model, similarity, states
from bn2o_core.ui.tabs import show_tabs

STEPS = {
    "1 · Noisy-OR": model.show,
    "2 · Findings": findings.show,
    "3 · Base states": states.show,
    "4 · Similar states": similarity.show,
    "5 · Levels and factors": degrees.show,
}
_KEY = "lesson_step"
_SOURCE = (
    "A lesson on Alexander V. Kozlov and Jaswinder Pal Singh, *Computational complexity reduction "
    "for BN2O networks using similarity of states* (1996). It has small networks of its own, "
    "with model-written numbers."
)


def show() -> None:
    st.html(Path(__file__).with_name("style.css"))
    titles = list(STEPS)
    at = titles.index(st.session_state.get(_KEY, titles[0]))
    with st.container(key="lesson", gap=None):
        st.caption(_SOURCE)
        with st.container(key="lesson_buttons", horizontal=True, gap="xsmall", width="content"):
            for label, step in (("Back", at - 1), ("Next", at + 1)):
                st.button(
                    label,
                    type="primary" if step > at else "secondary",
                    disabled=step not in range(len(titles)),
                    on_click=st.session_state.update,
                    args=({_KEY: titles[step % len(titles)]},),
                )
        show_tabs(STEPS, _KEY, compact=True)
