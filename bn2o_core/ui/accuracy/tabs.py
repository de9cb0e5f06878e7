"""The page: the visitor's network in tabs, or one of the paper's set-ups beside it."""

from contextlib import ExitStack

import streamlit as st

from bn2o_core.catalog import BUILT_INS
from bn2o_core.progress import no_progress
from bn2o_core.ui.accuracy import choose, measurements, paper, speed, table_1, trade
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.tabs import show_tabs

_OWN = "Your network"
_SET_UPS = {
    "Paper's Figures 1 to 3": (paper.BETA, paper.show_figures),
    "Paper's Table 1": (paper.CPCS, table_1.show),
}
_TABS = {
    "Error": trade.show,
    "Choose a setting": choose.show,
    "Time": speed.show,
    "Links": measurements.show_links,
}


def show() -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        st.header("How wrong can it be?", width="content")
        subject = st.segmented_control(
            "Measure on",
            [_OWN, *_SET_UPS],
            default=_OWN,
            required=True,
            key="accuracy_subject",
            label_visibility="collapsed",
        )
        status = st.container(
            horizontal=True, horizontal_alignment="right", vertical_alignment="center"
        )
    # Each subject has its own slot. The others' are emptied at once, so that nothing stale stays
    # on the page while this one is measured.
    slots = {name: st.empty() for name in (_OWN, *_SET_UPS)}
    with slots[subject or _OWN].container(), ExitStack() as watching:
        if subject in _SET_UPS:
            name, draw = _SET_UPS[subject]
            lab = Lab(BUILT_INS[name].build(no_progress), True, watching)
            with st.container(key=name):
                draw(lab)
        else:
            visit = current_visit()
            is_built_in = visit.opened.address["network"] in BUILT_INS
            lab = Lab(
                visit.network, is_built_in and visit.network == visit.opened.network, watching
            )
            show_tabs(_TABS, "accuracy_tab", lab)
        lab.follow(status)
