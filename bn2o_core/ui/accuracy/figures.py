"""The paper's four figures, for any network."""

import math
from collections.abc import Iterable
from itertools import cycle

import numpy as np
import plotly.graph_objects as go

from bn2o_core.analysis.accuracy.worst_case import Sweep
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import ROUNDING
from bn2o_core.model.network import Network
from bn2o_core.ui.charts import NEUTRAL, method_line, new_figure

D_MAX_TITLE = "Most diseases at once (d_max)"
PRESENT_TITLE = "Number of present findings"

# One ramp, of middle lightness so that it reads on either theme.
_COLOURS = [
    "#D9892B",
    "#D96C48",
    "#CF5470",
    "#B2509B",
    "#8C5CC0",
    "#646FD4",
    "#3F85CF",
    "#2398B8",
    "#1FA596",
    "#3BA872",
    "#64A84F",
    "#8CA336",
    "#AE9A28",
]
_SYMBOLS = [
    "circle",
    "square",
    "diamond",
    "triangle-up",
    "x",
    "star",
    "triangle-down",
    "cross",
    "pentagon",
]


def log_scale(figure: go.Figure, values: Iterable[float] = ()) -> go.Figure:
    """Whole powers of ten up the side, spanning the figure's curves and any further values."""
    spanned = [max(value, ROUNDING) for value in values] + [y for t in figure.data for y in t.y]
    low, high = math.log10(min(spanned, default=1)), math.log10(max(spanned, default=1))
    return figure.update_yaxes(
        type="log",
        exponentformat="power",
        range=[math.floor(low) - 0.2, math.ceil(high) + 0.2],
        dtick=1 + (high - low) // 8,
    )


def whole_steps(figure: go.Figure, last: float) -> go.Figure:
    return figure.update_xaxes(tick0=0, dtick=max(1, math.ceil(last / 10)))


def error_curves(sweep: Sweep, method: str) -> go.Figure:
    """Figure 1 or 2. Both have the same scale."""
    figure = new_figure(PRESENT_TITLE, "Worst absolute error", 350)
    for rule, colour, symbol in zip(sweep.coverage, cycle(_COLOURS), cycle(_SYMBOLS)):
        misses = [miss for miss in sweep.curve(rule, method) if miss.positives]
        figure.add_scatter(
            x=[miss.positives for miss in misses],
            y=[max(miss.max_abs, ROUNDING) for miss in misses],
            name=f"{rule.value:g}",
            mode="lines+markers",
            line={"color": colour, "width": 1.5},
            marker={"symbol": symbol, "size": 6},
            hovertemplate=f"{rule}<br>%{{x}} present: %{{y:.3g}}<extra></extra>",
        )
    title = str(next(iter(sweep.coverage))).split()[0]
    legend = {"orientation": "v", "x": 1.01, "y": 1, "yanchor": "top", "title_text": title}
    figure.update_layout(legend=legend, showlegend=True)
    whole_steps(figure, max(miss.positives for miss in sweep.misses))
    return log_scale(figure, [miss.max_abs for miss in sweep.misses if miss.positives])


def relative_errors(sweep: Sweep) -> go.Figure:
    """Figure 3."""
    figure = new_figure(D_MAX_TITLE, "Worst relative error, and P(σ)", 350)
    values = [rule.value for rule in sweep.coverage]
    for method in PAPER_METHODS:
        errors = [max(sweep.worst(rule, method).max_rel, ROUNDING) for rule in sweep.coverage]
        figure.add_trace(method_line(method, values, errors))
    figure.add_scatter(
        x=values,
        y=[max(coverage.similar_prior, ROUNDING) for coverage in sweep.coverage.values()],
        name="P(σ), the similar states' prior",
        mode="lines+markers",
        line={"color": NEUTRAL, "dash": "dot"},
    )
    return log_scale(whole_steps(figure, values[-1]))


def link_histogram(network: Network) -> go.Figure:
    """Figure 4, with bins centred on the round numbers."""
    centres = np.arange(21) / 20
    counts = np.bincount(np.rint(20 * network.links.data).astype(int), minlength=21)
    figure = new_figure(
        "Link: the chance that the disease causes the finding", "Number of links", 350
    )
    figure.add_bar(
        x=centres.tolist(),
        y=counts.tolist(),
        marker_color=NEUTRAL,
        hovertemplate="%{y:,} links near %{x}<extra></extra>",
    )
    if counts.max() < 10:  # Plotly would mark fractions of a link.
        figure.update_yaxes(dtick=1)
    return figure.update_layout(bargap=0.08, xaxis_dtick=0.1)
