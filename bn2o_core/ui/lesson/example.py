"""A step's own copy of the lesson's network, on the same graph as the Network page's."""

from dataclasses import dataclass

import streamlit as st

from bn2o_core.analysis.accuracy.lesson import NETWORK
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.ui.network.graph import view
from bn2o_core.ui.network.graph.state import NOTHING, GraphState


@dataclass
class Example:
    state: GraphState
    evidence: Evidence
    network: Network = NETWORK

    def edit(self, network: Network, description: str) -> None:
        self.network = network

    def mark(self, finding: str, present: bool | None) -> None:
        self.evidence = self.evidence.marking(finding, present)


def ticked_example(step: str, *present: str) -> Example:
    """Draw a graph whose findings can be ticked."""
    example = _example(step, Evidence(present), NOTHING, NOTHING)
    view.show(example.state, example, "tick", f"lesson_graph_{step}")
    return example


def tuned_example(step: str, anchor: Parameter, selected: Parameter) -> Example:
    """Draw a graph whose numbers can be changed."""
    example = _example(step, Evidence(), anchor, selected)
    view.show(example.state, example, "tune", f"lesson_graph_{step}")
    if example.network != NETWORK:
        st.button("Put the numbers back", on_click=example.edit, args=(NETWORK, ""))
    return example


def _example(step: str, evidence: Evidence, anchor: Parameter, selected: Parameter) -> Example:
    key = f"example_{step}"
    if key not in st.session_state:
        st.session_state[key] = Example(GraphState(NETWORK, selected, anchor), evidence)
    return st.session_state[key]
