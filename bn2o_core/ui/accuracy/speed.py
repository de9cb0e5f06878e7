"""Where each method wins on time, and where Quickscore stops being right."""

from functools import partial

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from bn2o_core.analysis.accuracy.ladders import d_max_ladder
from bn2o_core.analysis.accuracy.timing import (
    BASELINES,
    POINT_SECONDS,
    QUICKSCORE_RARER,
    RARER,
    REPEATS,
    growing_times,
)
from bn2o_core.analysis.case.comparison import APPROXIMATIONS, PAPER_METHODS
from bn2o_core.hpo import credit
from bn2o_core.inference.rules import Lambda
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.ui.accuracy import figures
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import (
    CONTRAST,
    NEUTRAL,
    download_table,
    new_figure,
    show_chart,
)
from bn2o_core.ui.session import current_visit, showing
from bn2o_core.visit.results.methods import METHODS, MethodStyle

_STYLES = {
    "enumeration": MethodStyle("Full enumeration", NEUTRAL, "cross", "dashdot"),
    "quickscore": MethodStyle("Quickscore", CONTRAST, "x", "longdash"),
    QUICKSCORE_RARER: MethodStyle("Quickscore, on rarer diseases", CONTRAST, "star", "solid"),
    **METHODS,
}
_LAST_DIGIT = 1e-16


def show(lab: Lab) -> None:
    network, visit = lab.network, current_visit()
    rules = {*d_max_ladder(network), *map(Lambda, lambda_stops(network)[0]), visit.rule}
    with st.container(horizontal=True, vertical_alignment="bottom", gap="medium"):
        st.selectbox(
            "The approximations' setting",
            sorted(rules, key=lambda rule: (isinstance(rule, Lambda), rule.value)),
            format_func=str,
            key=showing("time_rule", visit.rule),
            on_change=lambda: setattr(visit, "rule", st.session_state["time_rule"]),
            width=220,
        )
        st.toggle(
            "Add refined aggregation, which goes beyond the paper",
            key=showing("time_refined", visit.settings.shows_refined),
            on_change=lambda: setattr(
                visit.settings, "shows_refined", st.session_state["time_refined"]
            ),
        )
    rule = visit.rule
    methods = (*BASELINES, *(APPROXIMATIONS if visit.settings.shows_refined else PAPER_METHODS))
    steps = partial(growing_times, network, rule, (*methods, QUICKSCORE_RARER))
    table, is_all = lab.result(("times", rule, methods), steps)
    if table is None:
        return
    if table.empty:
        st.info("There is nothing to time: no finding of this network can be present.")
        return
    left, right = st.columns(2, gap="medium")
    with left:
        st.subheader("Processor time on this machine")
        timed = table[table.method != QUICKSCORE_RARER]
        times = _curves(timed.assign(y=1000 * timed.seconds), "Time (ms)")
        show_chart(times, "times", "Each method's time against the number of present findings")
        tried = ["exact", *methods]
        missing = ", ".join(_STYLES[m].label for m in tried if m not in set(table.method))
        st.caption(
            "One simulated patient gains a finding at a time, and each point is the fastest of up "
            f"to {REPEATS} runs. A curve ends where its method would take over {POINT_SECONDS} s. "
            "Full enumeration, the paper's baseline, adds up every state."
            + (f" Too slow to draw here: {missing}." if missing else "")
        )
    with right:
        st.subheader("Quickscore loses its digits")
        sums = table[table.method.isin([*BASELINES, QUICKSCORE_RARER])].dropna()
        errors = _curves(sums.assign(y=sums.max_abs.clip(lower=_LAST_DIGIT)), "Error against exact")
        show_chart(errors, "digits", "Quickscore's error against the number of present findings")
        st.caption(
            "Quickscore is the classic exact method. It adds and subtracts terms near 1 to reach a "
            "tiny sum, so rounding spoils it, most of all when the findings are unlikely. For the "
            f"stars, every prior and leak is {RARER} times lower."
        )
    if is_all:
        download_table(table, "times.csv", credit(lab.network))


def _curves(table: pd.DataFrame, y_title: str) -> go.Figure:
    figure = new_figure(figures.PRESENT_TITLE, y_title, 340)
    for method, style in _STYLES.items():
        if len(points := table[table.method == method]):
            figure.add_scatter(
                x=points.positives.tolist(),
                y=points.y.tolist(),
                name=style.label,
                mode="lines+markers",
                line={"color": style.colour, "dash": style.dash},
                marker={"symbol": style.symbol, "size": 6},
                showlegend=True,
            )
    return figures.log_scale(figures.whole_steps(figure, max(table.positives, default=1)))
