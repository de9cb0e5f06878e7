"""Which numbers move a posterior most, and the smallest change that takes it to a goal."""

import streamlit as st

from bn2o_core.analysis.tuning.editing import Parameter, described_change
from bn2o_core.analysis.tuning.sensitivity import Sensitivity, sensitivity
from bn2o_core.display import percent, plural
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.charts import show_chart
from bn2o_core.ui.network import figures
from bn2o_core.ui.network.graph_tab import graph_state
from bn2o_core.ui.session import current_visit, reference_answer, remembered, showing
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.labels import labelled


def show() -> None:
    visit = current_visit()
    left, right = st.columns([2, 3], gap="large")
    with left.container(gap="xsmall"):
        chooser, box = st.columns([3, 2], gap="xsmall")
        with chooser:
            disease = _choose_disease()
        goal = box.number_input(
            "Make it (%)", value=30.0, step=5.0, format="%g", key="goal", persist_state="session"
        )
        query = (visit.network, visit.evidence, disease)
        found = remembered("Trying every number", query, lambda p: sensitivity(*query, progress=p))
        if isinstance(found, Bn2oError):
            st.error(markdown_text(str(found)))
            return
        name = labelled(visit.network, "disease")[disease]
        _suggestions(found, name, goal)
        if visit.network.calibration:
            st.caption("These chances are not calibrated, so the Differential view shows others.")
        if not visit.evidence.observed:
            st.caption("Nothing is ticked, so only its prior matters. Tick findings on the graph.")
    with right.container(gap="xsmall"):
        _tornado(found, name)


def _choose_disease() -> str:
    """The one that is selected on the graph, or else on the Diagnose page, or else the leader."""
    visit, state = current_visit(), graph_state()
    labels = labelled(visit.network, "disease")
    disease = next((d for d in (state.anchor.disease, visit.disease) if d and d in labels), None)
    if disease is None:
        answer = reference_answer(visit.network, visit.evidence)
        chances = visit.network.priors if isinstance(answer, Bn2oError) else answer.probabilities
        disease = visit.network.diseases[int(chances.argmax())]
    # A select box remembers its label, so a change of labels has to make a new one.
    key = showing(f"sensitive_disease:{hash(tuple(labels.items()))}", disease)
    st.selectbox(
        "Disease",
        labels,
        format_func=labels.__getitem__,
        key=key,
        on_change=lambda: state.select(Parameter(st.session_state[key])),
    )
    return disease


def _tornado(found: Sensitivity, name: str) -> None:
    swings = found.tornado()
    if not swings:
        st.info(f"No small change to one number moves {markdown_text(name)}.")
        return
    figure = figures.tornado(current_visit().network, swings, found.posterior, name)
    show_chart(figure, "tornado", "The posterior when each number is lowered and raised")
    st.caption(
        "The numbers that move it most when their odds are halved (▼) and doubled (▲), one at a "
        f"time. The upright line is its probability now, {markdown_text(percent(found.posterior))}."
    )


def _apply(disease: str, parameter: Parameter, value: float) -> None:
    """The disease is selected, since it may no longer lead afterwards."""
    state = graph_state()
    state.select(Parameter(disease))
    state.attempt(
        current_visit(), lambda network: described_change(network, parameter, value), parameter
    )


def _suggestions(found: Sensitivity, name: str, goal: float) -> None:
    visit = current_visit()
    now = f"**{markdown_text(name)}** is at {percent(found.posterior)} (exact)"
    if not 0 < goal < 100:
        st.error(f"The goal is {goal:g}%; it must be above 0 and below 100.")
        return
    if abs(found.posterior - goal / 100) <= 1e-9 * goal / 100:
        st.success(f"{now}, which is the goal.")
        return
    suggestions = remembered(
        "Checking each change",
        (visit.network, visit.evidence, found.disease, goal),
        lambda p: found.suggestions(goal / 100, 4, progress=p),
    )
    if isinstance(suggestions, Bn2oError):
        st.error(markdown_text(str(suggestions)))
    elif not suggestions:
        st.info(f"{now}. No change to one prior, leak or existing link makes it {goal:g}%.")
    else:
        which = "One change" if len(suggestions) == 1 else "Any one of these, smallest first,"
        st.markdown(f"{now}. {which} makes it **{goal:g}%**:")
        for number, (parameter, value, new_value) in enumerate(suggestions):
            with st.container(horizontal=True, vertical_alignment="center", wrap=False):
                st.button(
                    f"Apply change {number + 1}",
                    key=f"apply_{number}",
                    on_click=_apply,
                    args=(found.disease, parameter, new_value),
                )
                description = markdown_text(parameter.describe(visit.network))
                st.markdown(
                    f"{description}: {value:.4g}\u00a0→\u00a0**{new_value:.4g}**", width="stretch"
                )
    if found.unexamined:
        st.caption(f"{plural(found.unexamined, 'number')} of exactly 0 or 1 went untried.")
