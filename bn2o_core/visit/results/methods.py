"""One name and colour for each method."""

from typing import NamedTuple


class MethodStyle(NamedTuple):
    label: str
    colour: str
    symbol: str
    dash: str


# Okabe and Ito's colours; the symbols and dashes tell the methods apart without them.
METHODS = {
    "exact": MethodStyle("Exact", "#0B84C9", "circle", "solid"),
    "estimate": MethodStyle("Estimate", "#56B4E9", "circle-open", "longdash"),
    "differential": MethodStyle("Differential", "#7B68C8", "circle", "solid"),
    "abstraction": MethodStyle("Abstraction", "#E69F00", "square", "dash"),
    "aggregation": MethodStyle("Aggregation", "#009E73", "diamond", "solid"),
    "refined_aggregation": MethodStyle("Refined", "#CC79A7", "triangle-up", "dot"),
}
