"""Step 4: Definition 4.1 and Theorem 4.2."""

import numpy as np
import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from bn2o_core.analysis.accuracy.lesson import NETWORK, state_ratios
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.display import percent
from bn2o_core.model.evidence import Evidence
from bn2o_core.simulation import finding_chances
from bn2o_core.ui.charts import NEUTRAL, new_figure, show_chart
from bn2o_core.ui.lesson.example import tuned_example
from bn2o_core.visit.results.methods import METHODS

_NAMES = dict(zip(NETWORK.findings, NETWORK.finding_names, strict=True))
_COLD_A, _COLD_B = (NETWORK.disease_positions[cold] for cold in ("cold_a", "cold_b"))


def show() -> None:
    pair = np.eye(len(NETWORK.diseases), dtype=bool)[[_COLD_B, _COLD_A]]
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        st.markdown(
            "Two states are **similar** if no evidence can change the ratio of their "
            "probabilities (Definition 4.1). Then one number tracks both, and merging them loses "
            "nothing.\n\nA state's **column** is each finding's chance in that state. Two states "
            "are similar exactly when their columns are the same (Theorem 4.2): evidence "
            "multiplies each state by numbers from its column, and equal factors cancel."
        )
        network = tuned_example(
            "similarity", Parameter("cold_b"), Parameter("cold_b", "fever")
        ).network
    with right.container(gap="xsmall"):
        if not 0 < network.priors.min() <= network.priors.max() < 1:
            st.info("Keep every prior between 0 and 1, so that the states can all occur.")
            return
        ours, theirs = (finding_chances(network, state) for state in pair)
        columns = {
            "Only Cold A": list(map(percent, theirs)),
            "Only Cold B": list(map(percent, ours)),
            "Same?": np.where(ours == theirs, "Yes", "**No**"),
        }
        st.table(pd.DataFrame(columns, NETWORK.finding_names), border="horizontal")
        ratios = state_ratios(network, *pair)
        low, high = min(ratios.values()), max(ratios.values())
        if (ours == theirs).all():
            st.success(
                f"**Similar.** The ratio is {low:.3g} under all {len(ratios)} sets of evidence. "
                "Move one of Cold B's links to break this."
            )
        else:
            st.warning(f"**Not similar.** The ratio drifts from {low:.3g} to {high:.3g}.")
        show_chart(_ratio_dots(ratios), "ratios", "The two states' ratio under all evidence")
        st.markdown(
            "Aggregation *pretends* that all the states outside the base are similar, by giving "
            "them one column. In a dense network that is nearly true, since many diseases at once "
            "make every finding almost certain. In a sparse network it is not."
        )


def _ratio_dots(ratios: dict[Evidence, float]) -> go.Figure:
    figure = new_figure("Each possible set of evidence", "Only Cold B / only Cold A", 230)
    figure.add_scatter(
        x=[1, len(ratios)],
        y=[ratios[Evidence()]] * 2,
        name="Before any finding",
        mode="lines",
        line={"color": NEUTRAL, "dash": "dash"},
    )
    figure.add_scatter(
        x=list(range(1, len(ratios) + 1)),
        y=list(ratios.values()),
        name="Exact, given the evidence",
        mode="markers",
        marker={"color": METHODS["exact"].colour, "size": 5},
        text=[_in_words(evidence) for evidence in ratios],
        hovertemplate="%{text}<br>Ratio: %{y:.4g}<extra></extra>",
    )
    return figure.update_yaxes(range=[0, max(1, 1.1 * max(ratios.values()))])


def _in_words(evidence: Evidence) -> str:
    words = [_NAMES[f].lower() for f in evidence.present]
    return ", ".join(words + [f"no {_NAMES[f].lower()}" for f in evidence.absent]) or "No finding"
