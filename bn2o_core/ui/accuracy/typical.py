"""Refined aggregation beside the paper's two methods, on simulated patients."""

from collections.abc import Iterator

import pandas as pd
import streamlit as st

from bn2o_core.analysis.accuracy.typical_errors import MAX_ABSENT, growing_typical_errors
from bn2o_core.display import plural
from bn2o_core.hpo import credit
from bn2o_core.progress import Progress
from bn2o_core.ui.accuracy import figures, sweeps
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import download_table, method_line, new_figure, show_chart
from bn2o_core.visit.results.methods import METHODS

_CHARTS = {"median_abs": "Median", "max_abs": "Worst"}
_MAX_SETTINGS = 7


def show(lab: Lab) -> None:
    network = lab.network
    st.markdown(
        ":violet-badge[Beyond the paper] Refined aggregation keeps the same base states. It takes "
        "the absent findings into account exactly, and merges the other states into many groups "
        "in place of one, split by the diseases that matter most to the patient."
    )
    symbol = st.segmented_control(
        "Base states by", ["d_max", "λ"], default="d_max", required=True, key="typical_rule"
    )

    def steps(progress: Progress) -> Iterator[pd.DataFrame]:
        rules = sweeps.LADDERS[symbol](network)[:_MAX_SETTINGS]
        return growing_typical_errors(network, rules, progress)

    table, is_all = lab.result(("typical", symbol), steps)
    if table is None:
        return
    by_count = symbol == "d_max"
    x_title = figures.D_MAX_TITLE if by_count else "Likelihood threshold (λ)"
    for column, (field, word) in zip(st.columns(2, gap="medium"), _CHARTS.items(), strict=True):
        figure = new_figure(x_title, f"{word} absolute error", 340)
        for method, points in table.groupby("method"):
            errors = points[field].clip(lower=figures.ROUNDING)
            figure.add_trace(
                method_line(method, [f"{value:g}" for value in points.value], errors.tolist())
            )
        # Wide and hollow, so that it shows where aggregation's curve lies on top of it.
        figure.update_traces(
            marker={"symbol": "square-open", "size": 12},
            selector={"name": METHODS["abstraction"].label},
        )
        figures.log_scale(figure, [*table.median_abs, *table.max_abs])
        figure.update_xaxes(type="category")
        with column:
            st.subheader(f"{word} patient")
            show_chart(figure, field, f"Each method's {word.lower()} error at each setting")
    st.caption(
        f"Sampled: {plural(table.patients.iloc[0], 'simulated patient')}, each with up to "
        f"{MAX_ABSENT} absent findings as well as present ones. A patient's error is the largest "
        "over all diseases, against exact. Errors under 1e-12 are drawn at 1e-12, and settings "
        "that are too expensive are left out."
    )
    if is_all:
        download_table(table, "typical_errors.csv", credit(lab.network))
