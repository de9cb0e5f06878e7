"""The visitor's network on the graph."""

import streamlit as st

from bn2o_core.ui.network.graph import view
from bn2o_core.ui.network.graph.state import GraphState
from bn2o_core.ui.session import current_visit


def graph_state() -> GraphState:
    """It outlives a change of tab or page, but not of network."""
    opened = current_visit().opened.network
    if "graph_state" not in st.session_state or st.session_state["graph_state"].opened != opened:
        st.session_state["graph_state"] = GraphState(opened)
    return st.session_state["graph_state"]


def show() -> None:
    state, visit = graph_state(), current_visit()
    state.arrange(visit, visit.disease)
    view.show(state, visit, "edit", "graph")
