"""The charts of the Network page."""

import textwrap
from collections.abc import Mapping, Sequence

import pandas as pd
import plotly.graph_objects as go

from bn2o_core.analysis.tuning.sensitivity import Swing
from bn2o_core.display import percent
from bn2o_core.model.network import Network
from bn2o_core.ui.charts import CONTRAST, NEUTRAL, new_figure
from bn2o_core.ui.text import plotly_text
from bn2o_core.visit.results.methods import METHODS

_BLUE = METHODS["exact"].colour


def _short(label: str, length: int = 28) -> str:
    """Long names often differ only at the end, so the cut is in the middle. An id goes first."""
    if len(label) > length and label.endswith(")"):
        label = label.rsplit(" (", 1)[0]
    return plotly_text(label if len(label) <= length else f"{label[: length - 9]}…{label[-8:]}")


def _swing_label(network: Network, swing: Swing) -> str:
    """The number's name and values stay beside the axis, which is for probabilities alone."""
    lines = textwrap.wrap(swing.parameter.describe(network), 44, max_lines=2, placeholder="…")
    tried = f"now <b>{swing.value:.3g}</b> (▼ {swing.low:.3g}, ▲ {swing.high:.3g})"
    return "<br>".join([*map(plotly_text, lines), tried])


def _ticks(labels: Sequence[str]) -> dict[str, object]:
    """Positions stand in for names, so that no name is read as a number or merged with another."""
    return {
        "tickvals": list(range(len(labels))),
        "ticktext": list(labels),
        "showgrid": False,
        "zeroline": False,
    }


def tornado(network: Network, swings: Sequence[Swing], posterior: float, name: str) -> go.Figure:
    """A bar on each side of today's posterior, labelled with the posterior that it reaches."""
    title = f"Exact probability of {_short(name, 36)}"
    figure = new_figure(title, "Number changed", 100 + 46 * len(swings))
    descriptions = [swing.parameter.describe(network) for swing in swings]
    sides = (
        ("Lowered", CONTRAST, "▼", [(swing.low, swing.at_low) for swing in swings]),
        ("Raised", _BLUE, "▲", [(swing.high, swing.at_high) for swing in swings]),
    )
    for side, colour, arrow, ends in sides:
        figure.add_bar(
            base=posterior,
            x=[reached - posterior for _, reached in ends],
            y=list(range(len(swings))),
            name=f"{arrow} {side}",
            orientation="h",
            marker_color=colour,
            text=[f"{arrow} {percent(reached)}" for _, reached in ends],
            textposition="outside",
            textfont_size=11,
            cliponaxis=False,
            hovertext=[
                f"{plotly_text(text)}<br>{swing.value:.4g} → {value:.4g} gives {percent(reached)}"
                for text, swing, (value, reached) in zip(descriptions, swings, ends, strict=True)
            ],
            hoverinfo="text",
        )
    reach = [end for swing in swings for end in (swing.at_low, swing.at_high)]
    room = 0.3 * (max(reach) - min(reach))
    figure.update_xaxes(
        range=[min(reach) - room, max(reach) + room], tickformat=".4~p", tickangle=0
    )
    figure.update_yaxes(_ticks([_swing_label(network, s) for s in swings]), autorange="reversed")
    figure.update_yaxes(ticklabelstandoff=14)
    figure.add_vline(posterior, line={"color": NEUTRAL, "width": 1.5})
    figure.update_layout(barmode="overlay", bargap=0.45, legend={"x": 1, "xanchor": "right"})
    return figure.update_layout(margin_r=24)


def _against_diagonal(x_title: str, y_title: str, diagonal: str) -> go.Figure:
    """Shares on both axes."""
    figure = new_figure(x_title, y_title, 300)
    line = {"color": NEUTRAL, "dash": "dot", "width": 1}
    figure.add_scatter(x=[0, 1], y=[0, 1], mode="lines", line=line, name=diagonal)
    figure.update_xaxes(range=[-0.02, 1.02], tickformat=".0%")
    return figure.update_yaxes(range=[-0.03, 1.03], tickformat=".0%")


def _line(version: str) -> dict[str, str]:
    return {"color": NEUTRAL, "dash": "dash"} if version == "Before" else {"color": _BLUE}


def calibration(tables: Mapping[str, pd.DataFrame]) -> go.Figure:
    """On the diagonal, a disease given 30% is there 30% of the time."""
    figure = _against_diagonal("Probability given", "Share that had the disease", "Perfect")
    for name, table in tables.items():
        figure.add_scatter(
            x=table.predicted.tolist(),
            y=table.observed.tolist(),
            name=name,
            mode="lines+markers",
            line=_line(name),
            marker={"symbol": "square-open" if name == "Before" else "circle", "size": 8},
            customdata=table.pairs.tolist(),
            hovertemplate="Given %{x:.1%}, true %{y:.1%}<br>%{customdata:,} pairs<extra></extra>",
        )
    return figure


def roc(curves: Mapping[str, pd.DataFrame]) -> go.Figure:
    """Each point calls ill those at or above one probability."""
    figure = _against_diagonal("Healthy patients called ill", "Ill patients found", "Guessing")
    for name, curve in curves.items():
        figure.add_scatter(
            x=curve.alarmed.tolist(),
            y=curve.found.tolist(),
            name=name,
            mode="lines",
            line=_line(name),
            customdata=curve.threshold.clip(upper=1).tolist(),
            hovertemplate="From %{customdata:.1%} up: finds %{y:.0%} of the ill,<br>and calls "
            "%{x:.0%} of the healthy ill<extra></extra>",
        )
    return figure
