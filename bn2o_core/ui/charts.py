"""One look for every chart."""

from typing import Any

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from bn2o_core.formats.text.safe_csv import csv_bytes
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.results.methods import METHODS

CONTRAST = "#D55E00"
NEUTRAL = "#858E99"


def axis(title: str, standoff: int) -> dict[str, Any]:
    return {"title": {"text": title, "standoff": standoff}, "automargin": True}


def layout(x_title: str, y_title: str, height: int) -> dict[str, Any]:
    """Titled axes, tight margins and a legend on top."""
    return {
        "height": height,
        "margin": {"l": 4, "r": 8, "t": 8, "b": 4},
        "xaxis": axis(x_title, 6),
        "yaxis": axis(y_title, 14),
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"},
        "dragmode": False,  # So that a finger on a chart scrolls the page.
    }


def new_figure(x_title: str, y_title: str, height: int = 320) -> go.Figure:
    return go.Figure(layout=layout(x_title, y_title, height))


def line_spec(method: str, x: object, y: object, **options: object) -> dict[str, object]:
    style = METHODS[method]
    return {
        "type": "scatter",
        "x": x,
        "y": y,
        "name": style.label,
        "mode": "lines+markers",
        "line": {"color": style.colour, "dash": style.dash},
        "marker": {"symbol": style.symbol, "size": 7},
    } | options


def method_line(method: str, x: object, y: object, **options: object) -> go.Scatter:
    return go.Scatter(line_spec(method, x, y)).update(**options)


def show_chart(figure: go.Figure | dict[str, Any], key: str, description: str) -> None:
    """`description` is what a screen reader says."""
    st.plotly_chart(figure, key=key, alt=description, config={"displayModeBar": False})


def download_table(table: pd.DataFrame, filename: str, credit: str = "") -> None:
    """A credit goes in the first row of a last column, as does that the network is flattened."""
    if (flattened := current_visit().network.provenance.flattened) and len(table):
        table = table.assign(caveat=[flattened.caveat, *[""] * (len(table) - 1)])
    if credit and len(table):
        table = table.assign(credit=[credit, *[""] * (len(table) - 1)])
    st.download_button(
        "Download as CSV",
        lambda: csv_bytes(table),
        filename,
        "text/csv",
        key=filename,
        on_click="ignore",
    )
