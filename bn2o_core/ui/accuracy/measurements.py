"""The paper's experiments on any network: the measurements, with no verdict."""

from collections.abc import Sequence
from typing import Any

import pandas as pd
import streamlit as st

from bn2o_core.analysis.accuracy.worst_case import Sweep
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import ROUNDING, error_size, large_count, plural
from bn2o_core.hpo import credit
from bn2o_core.ui.accuracy import figures, sweeps
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import download_table, show_chart
from bn2o_core.ui.navigation import go_to
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.results.methods import METHODS

D_MAX_TITLES = ("Abstraction", "Aggregation", "Relative errors")
_BASE_STATES = {
    "d_max": "A base state has at most d_max diseases.",
    "lambda": "A base state leaves some finding less likely than λ.",
}


def show_worst(lab: Lab) -> None:
    """The paper's search, on the visitor's network."""
    usual = "λ" if current_visit().settings.uses_lambda else "d_max"
    ladder = st.segmented_control(
        "Base states by", list(sweeps.LADDERS), default=usual, required=True, key="worst_rule"
    )
    sweep = sweeps.measure(lab, ladder)[0]
    if sweep and ladder == "d_max":
        d_max_figures(sweep, D_MAX_TITLES)
        settings(lab, sweep, "d_max")
    elif sweep:
        st.markdown(sweeps.describe(sweep))
        _curves(sweep, "lambda", st.columns(2, gap="medium"), D_MAX_TITLES)
        settings(lab, sweep, "lambda")


def show_links(lab: Lab) -> None:
    network = lab.network
    show_chart(figures.link_histogram(network), "links", "A histogram of the links")
    unlinked = len(network.diseases) * len(network.findings) - network.links.nnz
    left_out = f" Pairs of a disease and a finding with no link ({unlinked:,}) are left out."
    st.caption(f"{plural(network.links.nnz, 'link')}, rounded to 0.05.{left_out * bool(unlinked)}")


def d_max_figures(sweep: Sweep, titles: Sequence[str]) -> None:
    st.markdown(sweeps.describe(sweep))
    *pair, third = st.columns(3)
    _curves(sweep, "d_max", pair, titles)
    with third:
        st.subheader(titles[2])
        show_chart(figures.relative_errors(sweep), "relative", "Relative errors against d_max")


def _curves(sweep: Sweep, kind: str, columns: Sequence[Any], titles: Sequence[str]) -> None:
    for column, method, title in zip(columns, PAPER_METHODS, titles, strict=False):
        with column:
            st.subheader(title)
            description = f"The worst error of {method} against the number of present findings"
            show_chart(figures.error_curves(sweep, method), f"{method}_{kind}", description)
    floored = any(miss.positives and miss.max_abs < ROUNDING for miss in sweep.misses)
    st.caption(
        f"Each curve is one setting. {_BASE_STATES[kind]} Abstraction drops the other states, and "
        "aggregation merges them into one, σ. Their charts have the same scale."
        + " Errors under 1e-12 are drawn at 1e-12."
        * floored
    )


def settings(lab: Lab, sweep: Sweep, kind: str, set_up: str | None = None) -> None:
    """Each setting's worst errors, and the way to the query behind one. `set_up` names a
    built-in network that is shown in place of the visitor's."""
    if lab.is_running:
        return  # A table is slow to draw, and the curves already show its numbers.
    st.subheader("Worst absolute error at each setting")
    rows = [
        (
            str(rule),
            large_count(coverage.n_base_states),
            *(markdown_text(error_size(sweep.worst(rule, m).max_abs)) for m in PAPER_METHODS),
        )
        for rule, coverage in sweep.coverage.items()
    ]
    titles = ["Setting", "Base states", *(METHODS[method].label for method in PAPER_METHODS)]
    left, right = st.columns(2, gap="medium")
    left.table(pd.DataFrame(rows, columns=titles), border="horizontal", hide_index=True)
    if not lab.is_complete:
        return
    with right:
        rules = list(sweep.coverage)
        label = "See the worst query on the Diagnose page, at"
        rule = st.selectbox(label, rules, min(3, len(rules) - 1), str, key=f"worst_{kind}")
        with st.container(horizontal=True):
            chosen = [m for m in PAPER_METHODS if st.button(f"Open {m}'s worst query")]
        if set_up:
            st.caption("This opens the paper's set-up. Your network keeps its edits and patient.")
        table = sweep.table().assign(sampled=sweep.sampled)
        download_table(table, f"worst_errors_{kind}.csv", credit(lab.network))
    if chosen:
        visit = current_visit()
        if set_up:
            _open_set_up(lab, set_up)
        visit.adopt(sweep.worst(rule, chosen[0]).query)
        visit.rule, visit.settings.shows_differential = rule, False
        go_to("diagnose")


def _open_set_up(lab: Lab, name: str) -> None:
    visit = current_visit()
    visit.open_network(lab.network, {"network": name})
    if visit.network != lab.network:
        visit.notices.append(
            "You have edited this network, so its errors differ from those of the paper's set-up."
        )
