"""Lays a graph out. The browser draws these elements, and computes none of their numbers."""

from functools import partial

from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.display import plural
from bn2o_core.ui.components.base import mount
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.network.graph import pictures
from bn2o_core.ui.network.graph.events import handle, matches
from bn2o_core.ui.network.graph.fields import name_of
from bn2o_core.ui.network.graph.messages import GraphEvent, GraphView
from bn2o_core.ui.network.graph.panel import panel
from bn2o_core.ui.network.graph.scene import Mode, Scene, event, flag
from bn2o_core.ui.network.graph.state import NOTHING, GraphState, Subject

_FIND = "Find a disease or finding"
_SHORT_NAME = 24


def show(state: GraphState, subject: Subject, mode: Mode, key: str) -> None:
    mount(
        "graph",
        graph_view(state, subject, mode),
        GraphEvent,
        partial(handle, state, subject),
        key=key,
    )


def graph_view(state: GraphState, subject: Subject, mode: Mode) -> GraphView:
    state.arrange(subject)
    scene = Scene(state, subject, mode)
    tools = tag("div.tools", _heading(scene, "disease"), _switch(scene), _heading(scene, "finding"))
    picture = (pictures.heat_map if state.shows_map else pictures.graph)(scene)
    longest = max(len(name_of(scene.network, Parameter(disease))) for disease in scene.diseases)
    looks = {"open": scene.stops, "lags": scene.chances.lags, "wordy": longest > _SHORT_NAME}
    whole = tag(
        ".".join(["div.graph", *(look for look, holds in looks.items() if holds)]),
        tag("div.stage", _finder(scene), tools, picture),
        panel(scene),
        data_mode=mode,
    )
    return GraphView([whole], scene.moves)


def _heading(scene: Scene, kind: str) -> Node:
    """A column's title, its pages, and the box that adds to it."""
    column = scene.state.columns[kind]
    total, stop = len(column.order), column.start + len(column.shown)
    part = f" {column.start + 1:,}–{stop:,} of {total:,}" if column.is_paged else ""
    ways = (("Previous", "‹", -1, column.start == 0), ("Next", "›", 1, stop == total))
    turners = [
        tag(
            "button",
            sign,
            aria_label=f"{word} {kind}s",
            aria_disabled=flag(at_end),
            data_event=event("turn", kind=kind, pages=pages),
        )
        for word, sign, pages, at_end in ways
        if column.is_paged
    ]
    box = tag("input", placeholder=f"+ Add a {kind}", aria_label=f"Add a {kind}")
    adder = tag("form", box, data_event=event("add", kind=kind)) if scene.mode == "edit" else None
    return tag(f"div.heading.{kind}s", tag("b", f"{kind.title()}s{part}"), *turners, adder)


def _switch(scene: Scene) -> Node:
    buttons = (
        tag(
            "button",
            name,
            aria_pressed=flag(scene.state.shows_map == is_map),
            data_event=event("switch", map=is_map),
        )
        for name, is_map in (("Graph", False), ("Heat map", True))
        if scene.mode == "edit"
    )
    return tag("div.switch", *buttons)


def _finder(scene: Scene) -> Node:
    """Brings any node of a large network into view."""
    if not scene.state.is_paged:
        return tag("div", hidden="")
    query = scene.state.query
    found = [
        tag(
            "button",
            f"{scene.label(node)} ",
            tag("span.quiet", "disease" if node.disease else "finding"),
            data_event=event("select", node),
        )
        for node in matches(scene.network, query)
    ]
    nothing = tag("p.quiet", "Nothing matches.") if query and not found else None
    box = tag(
        "input",
        type="search",
        value=query,
        placeholder=_FIND,
        aria_label=_FIND,
        data_event=event("find"),
    )
    return tag(
        "div.finder",
        tag("form", box, data_event=event("go")),
        tag("div.matches", *found, nothing),
        tag("span.quiet", _around(scene), role="status"),
    )


def _around(scene: Scene) -> str:
    anchor, network = scene.state.anchor, scene.network
    if anchor == NOTHING:
        return "Select a node to see the network around it."
    if anchor.disease is None:
        count = network.links[[network.finding_positions[anchor.finding or ""]]].nnz
    else:
        count = int((network.links.indices == network.disease_positions[anchor.disease]).sum())
    return f"Around {name_of(network, anchor)}, which has {plural(count, 'link')}"
