"""Step 1: the network, and noisy-OR."""

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.display import percent
from bn2o_core.model.network import Network
from bn2o_core.simulation import finding_chances
from bn2o_core.ui.charts import NEUTRAL, new_figure, show_chart
from bn2o_core.ui.lesson.example import tuned_example
from bn2o_core.visit.results.methods import METHODS


def show() -> None:
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        st.markdown(
            "Diseases strike independently, each with its **prior**. A **link** is the chance "
            "that a disease causes a finding. The **leak** is the chance that something outside "
            "the network does. Click any of them to change it."
        )
        example = tuned_example("model", Parameter(finding="cough"), Parameter("flu", "cough"))
    with right.container(gap="xsmall"):
        st.subheader("Will this patient cough?")
        st.markdown(
            "Each present disease tries to cause the finding, and so does the leak. The finding "
            "stays absent only if **every try fails**, so the chances of failing multiply. This "
            "is called **noisy-OR**."
        )
        _try_it(example.network)


def _try_it(network: Network) -> None:
    cough, names = network.finding_positions["cough"], network.disease_names
    present = st.pills("The patient has", names, selection_mode="multi", default=names[:2])
    causes = {"Leak alone": network.leaks[cough]}
    causes |= {f"and {n}": network.links[cough, names.index(n)] for n in names if n in present}
    chances = list(causes.values())
    patient = Network(np.ones(len(chances)), [0], [chances])
    # The causes join one at a time, the leak first.
    running = [finding_chances(patient, row)[0] for row in np.tri(len(chances), dtype=bool)]
    failures = " × ".join(f"(1 − {chance:g})" for chance in chances)
    st.markdown(f"P(cough) = 1 − {failures} = **{percent(running[-1])}**")
    show_chart(_bars(list(causes), running), "noisy_or", "The chance of a cough, cause by cause")


def _bars(steps: list[str], chances: list[float]) -> go.Figure:
    figure = new_figure("Chance of a cough", "Causes so far", 90 + 40 * len(steps))
    figure.add_bar(
        x=chances,
        y=steps,
        orientation="h",
        marker_color=[*[NEUTRAL] * (len(steps) - 1), METHODS["exact"].colour],
        text=[f"<b>{percent(chance)}</b>" for chance in chances],
        textposition="outside",
        cliponaxis=False,
        hoverinfo="skip",
    )
    figure.update_xaxes(tickformat=".0%", range=[0, 1])
    figure.update_yaxes(type="category", autorange="reversed")
    return figure.update_layout(margin_r=50, showlegend=False, bargap=0.3)
