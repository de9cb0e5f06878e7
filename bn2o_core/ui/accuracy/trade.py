"""The page's first chart: error against the share of the states, on simulated patients."""

import math
from typing import Any

import pandas as pd
import streamlit as st

from bn2o_core.analysis.accuracy.tradeoff import growing_tradeoff
from bn2o_core.analysis.accuracy.typical_errors import MAX_ABSENT
from bn2o_core.analysis.case.comparison import APPROXIMATIONS, PAPER_METHODS
from bn2o_core.display import plural, superscript
from bn2o_core.hpo import credit
from bn2o_core.ui.accuracy import measurements
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import axis, download_table, layout, show_chart
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.results.methods import METHODS

_PATIENTS = {"max": "Worst patient", "median": "Median patient"}
_ERRORS = {"abs": "Absolute error", "rel": "Relative error"}
_PANELS = {False: "No absent findings", True: "With absent findings"}
_RULES = {"d_max": ("solid", "circle"), "λ": ("dot", "diamond-open")}
# Smaller errors run off the chart, so that the curves can be told apart.
_DECADES = 4


def show(lab: Lab) -> None:
    network, settings = lab.network, current_visit().settings
    with st.container(horizontal=True, gap="medium"):
        patient, error = _choice("Patient", _PATIENTS), _choice("Error", _ERRORS)
    methods = tuple(APPROXIMATIONS) if settings.shows_refined else PAPER_METHODS
    folds = not settings.unfolded
    table, is_all = lab.result(
        ("tradeoff", methods, folds),
        lambda progress: growing_tradeoff(
            network, fold_absent=folds, methods=methods, progress=progress
        ),
    )
    if table is not None:
        figure = _figure(table, f"{patient}_{error}", _ERRORS[error])
        show_chart(figure, "tradeoff", "Each method's error against the share of base states")
        st.caption(_caption(table, folds))
    with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
        searches = st.toggle("Search for the worst set of present findings", key="searches_worst")
        if table is not None and is_all:
            download_table(table, "error_and_states.csv", credit(network))
    if searches:
        measurements.show_worst(lab)


def _choice(label: str, options: dict[str, str]) -> str:
    return st.segmented_control(
        label,
        list(options),
        default=next(iter(options)),
        required=True,
        format_func=options.__getitem__,
        key=f"trade_{label.lower()}",
        label_visibility="collapsed",
        persist_state="session",
    )


def _caption(table: pd.DataFrame, folds: bool) -> str:
    sentences = [
        "Each point is one setting of the slider. Lower and further left is better.",
        f"The errors are against exact, over {plural(table.patients.max(), 'simulated patient')}, "
        f"each tried with up to {MAX_ABSENT} absent findings and with none.",
        "Another patient can be worse.",
    ]
    if not folds:
        sentences.append("Absent findings are not folded, as you chose on the Diagnose page.")
    if "λ" not in set(table.rule):
        sentences.append("λ saves nothing on this network, so it has no curve.")
    return " ".join(sentences)


def _figure(table: pd.DataFrame, field: str, title: str) -> dict[str, Any]:
    top = math.log10(max(table[field].max(), 1e-9))
    # One huge relative error must not push the useful settings off the chart.
    bottom = min(top, 0) - _DECADES
    visible = table[table[field] >= 10**bottom]
    first = table.log10_share.min()
    last = (visible if len(visible) else table).log10_share.max()
    spec = layout("", title, 410)
    spec["yaxis"] |= {"type": "log", "range": [bottom, top + 0.2], "dtick": 1}
    spec["yaxis"]["tickformat"] = ",.4~%" if field.endswith("rel") else "~g"
    spec["legend"] |= {"y": 1.07}
    spec["annotations"] = []
    for at, name in enumerate(_PANELS.values()):
        place = {"domain": [0.52 * at, 0.52 * at + 0.46], "anchor": "y", "showgrid": True}
        spec[f"xaxis{at + 1 if at else ''}"] = _share_axis(first, last) | place
        heading = {"text": f"<b>{name}</b>", "x": 0.52 * at + 0.23, "y": 1, "showarrow": False}
        anchors = {"xref": "paper", "yref": "paper", "xanchor": "center", "yanchor": "bottom"}
        spec["annotations"].append(heading | anchors)
    curves = table.groupby(["absent", "rule", "method"], sort=False)
    return {"data": [_curve(points, field) for _, points in curves], "layout": spec}


def _curve(points: pd.DataFrame, field: str) -> dict[str, Any]:
    absent, rule, method = points.iloc[0][["absent", "rule", "method"]]
    (dash, symbol), style = _RULES[rule], METHODS[method]
    return {
        "type": "scatter",
        "x": points.log10_share.tolist(),
        "y": points[field].clip(lower=1e-16).tolist(),
        "text": [f"{rule} = {value:g}" for value in points.value],
        "xaxis": "x2" if absent else "x",
        "name": f"{style.label}, {rule}",
        "legendgroup": f"{method} {rule}",
        "showlegend": not absent,
        "mode": "lines+markers",
        "line": {"color": style.colour, "dash": dash, "width": 2.5},
        # Abstraction's are wider, so that they show where aggregation's lie on top.
        "marker": {"symbol": symbol, "size": 11 if method == "abstraction" else 7},
        "hovertemplate": "%{text}: %{y:.3g}",
    }


def _share_axis(first: float, last: float) -> dict[str, Any]:
    """Its values are powers of ten, since a large network's shares are too small for a float."""
    low, high = math.floor(first), min(math.ceil(last), 0)
    powers = range(high, low - 1, -max(1, math.ceil((high - low) / 3)))
    texts = [f"{10.0 ** (n + 2):g}%" if low >= -6 else f"1 in 10{superscript(-n)}" for n in powers]
    margin = 0.03 * (high - first) + 0.05
    ticks = {"tickvals": list(powers), "ticktext": texts, "range": [first - margin, high + margin]}
    return axis("Share of the states", 6) | ticks | {"zeroline": False}
