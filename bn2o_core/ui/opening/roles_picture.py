"""The original network, with each node drawn by its role."""

from collections import Counter
from collections.abc import Mapping

import plotly.graph_objects as go

from bn2o_core.flattening import Role
from bn2o_core.flattening.original import Original
from bn2o_core.flattening.placing import place
from bn2o_core.ui.charts import CONTRAST, NEUTRAL
from bn2o_core.ui.text import plotly_text

_MARKERS = {
    Role.FACTOR: ("diamond", "#009E73"),
    Role.DISEASE: ("square", CONTRAST),
    Role.HIDDEN: ("circle-open", NEUTRAL),
    Role.FINDING: ("circle", "#3B8FD0"),
}
_ROW_HEIGHT = 15
_MOST_NAMED_ROWS, _MOST_NAMED_COLUMNS = 30, 14
# With so few, a name fits above its node, clear of the links.
_MOST_ROOMY_ROWS = 8
# That fit across the picture.
_LETTERS = 130


def roles_figure(
    original: Original, roles: Mapping[str, Role], labels: Mapping[str, str], chosen: str
) -> go.Figure:
    """Each point carries its node's identifier. `labels` are shown on hovering."""
    places = place(original)
    sizes = Counter(column for column, _ in places.values())
    tallest = max(sizes.values())
    is_named = tallest <= _MOST_NAMED_ROWS and len(sizes) <= _MOST_NAMED_COLUMNS
    is_roomy = tallest <= _MOST_ROOMY_ROWS
    links = [(parent, node.identifier) for node in original.nodes for parent in node.parents]
    figure = go.Figure(_lines(links, places, "rgba(133, 142, 153, 0.4)", 1))
    figure.add_trace(_lines([link for link in links if chosen in link], places, NEUTRAL, 2))
    for role, (symbol, colour) in _MARKERS.items():
        names = [name for name, its in roles.items() if its is role]
        size = 11 if is_named else 6
        figure.add_scatter(
            x=[places[name][0] for name in names],
            y=[places[name][1] for name in names],
            name=f"{role.capitalize()} nodes: {len(names):,}",
            mode="markers+text" if is_named else "markers",
            marker={
                "symbol": symbol,
                "color": colour,
                "opacity": 1,
                "size": [size + 7 if name == chosen else size for name in names],
            },
            unselected={"marker": {"opacity": 1}},
            text=[plotly_text(_shortened(name, _LETTERS // len(sizes) - 2)) for name in names],
            textposition="top center" if is_roomy else "middle right",
            textfont={"size": 11},
            customdata=names,
            hovertext=[plotly_text(labels[name][:120]) for name in names],
            hoverinfo="text",
        )
    margin = 0.55 if is_roomy else 0.12
    return figure.update_layout(
        height=min(max(50 + _ROW_HEIGHT * tallest, 270), 400 if is_named else 320),
        margin={"l": 0, "r": 0, "t": 0, "b": 0},
        xaxis={"visible": False, "fixedrange": True, "range": [-margin, len(sizes) - margin]},
        yaxis={"visible": False, "fixedrange": True, "range": [1.01, -0.05 if is_roomy else -0.01]},
        legend={"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom"}
        | {"itemclick": False, "itemdoubleclick": False},
        dragmode=False,
    )


def _lines(
    links: list[tuple[str, str]], places: Mapping[str, tuple[int, float]], colour: str, width: int
) -> go.Scatter:
    x: list[float | None] = []
    y: list[float | None] = []
    for start, end in links:
        (left, top), (right, bottom) = places[start], places[end]
        # A straight link past a column could seem to run through one of its nodes.
        sag = 0.07 if right - left > 1 else 0
        x += [left, (left + right) / 2, right, None]
        y += [top, min((top + bottom) / 2 + sag, 1), bottom, None]
    line = {"color": colour, "width": width, "shape": "spline", "smoothing": 1.3}
    return go.Scatter(x=x, y=y, mode="lines", line=line, hoverinfo="skip", showlegend=False)


def _shortened(name: str, most: int) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"
