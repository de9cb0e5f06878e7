"""From an acceptable error to the cheapest setting that meets it."""

import streamlit as st

from bn2o_core.analysis.accuracy.worst_case import Sweep
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import error_size, large_count, plural
from bn2o_core.inference.rules import Rule
from bn2o_core.ui.accuracy import sweeps
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.results.methods import METHODS

_TOLERANCES = (
    sweeps.LEAST_TOLERANCE,
    0.0002,
    0.0005,
    0.001,
    0.002,
    0.005,
    0.01,
    0.02,
    0.05,
    0.1,
    0.2,
)


def show(lab: Lab) -> None:
    left, right = st.columns([3, 1], gap="medium")
    with left:
        tolerance = st.select_slider(
            "Largest acceptable error in a disease's probability",
            _TOLERANCES,
            0.01,
            lambda value: f"{value:g}",
            key="tolerance",
            help="An absolute error: at 0.01, a true 40% may be given as 39% to 41%.",
            persist_state="session",
        )
    with right:
        method = st.segmented_control(
            "With",
            PAPER_METHODS,
            default="aggregation",
            required=True,
            format_func=lambda method: METHODS[method].label,
            key="tolerance_method",
            persist_state="session",
        )
    counts = {}
    for column, symbol in zip(st.columns(2), ("d_max", "λ"), strict=True):
        with column, st.container(border=True):
            st.subheader(f"Cheapest {symbol}")
            if found := _climb(lab, symbol, method, tolerance):
                sweep, rule = found
                _offer(sweep, rule, method)
                counts[rule] = sweep.coverage[rule].n_base_states
    if len(counts) > 1 and len(set(counts.values())) > 1:
        st.markdown(f"**{min(counts, key=counts.__getitem__)}** needs fewer base states.")
    st.caption(
        "Cheapest means fewest base states, among the settings of the two tabs of errors. The "
        "queries hold present findings only. See Time too: exact inference may be just as fast."
    )


def _climb(lab: Lab, ladder: str, method: str, tolerance: float) -> tuple[Sweep, Rule] | None:
    """Dearer settings are awaited only if the cheaper ones are not enough."""

    def is_settled(sweep: Sweep) -> bool:
        return not sweep.sampled and sweep.cheapest(method, tolerance) is not None

    sweep, is_all = sweeps.measure(lab, ladder, is_settled)
    if not sweep:
        return None
    rule = sweep.cheapest(method, tolerance)
    if rule and is_all:
        return sweep, rule
    if rule:
        st.markdown(
            f"So far {rule} is enough, over {plural(sweep.n_queries, 'simulated patient')}."
        )
        return None
    last = sweep.worst(list(sweep.coverage)[-1], method)
    still = markdown_text(f"At {last.rule}, the worst error is still {error_size(last.max_abs)}.")
    if is_all:
        still = (
            f"No setting tried is enough. {still} Accept a larger error, or use exact inference."
        )
    st.markdown(still)
    return None


def _offer(sweep: Sweep, rule: Rule, method: str) -> None:
    visit = current_visit()
    st.markdown(
        f"**{rule}** has a worst error of **{error_size(sweep.worst(rule, method).max_abs)}** with "
        f"{method}. Base states: {large_count(sweep.coverage[rule].n_base_states)} of "
        f"{large_count(sweep.n_states)}."
    )
    st.caption(sweeps.describe(sweep))
    in_use = visit.rule == rule
    st.button(
        f"✓ The Diagnose page uses {rule}" if in_use else f"Use {rule}",
        f"use_{type(rule).__name__}",
        type="primary",
        disabled=in_use,
        on_click=setattr,
        args=(visit, "rule", rule),
    )
