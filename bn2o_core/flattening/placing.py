"""Where each node of the original goes in a picture: causes on the left, effects on the right."""

from statistics import fmean

from bn2o_core.flattening.original import Original

_SWEEPS = 4


def place(original: Original) -> dict[str, tuple[int, float]]:
    """Each node's column, and its height from 0 to 1. Linked nodes are drawn towards each other."""
    depths = [0] * len(original.nodes)
    for node, parents in enumerate(original.parents):
        depths[node] = max((depths[parent] + 1 for parent in parents), default=0)
    for node, children in reversed(list(enumerate(original.children))):
        depths[node] = min((depths[child] - 1 for child in children), default=depths[node])
    columns: list[list[int]] = [[] for _ in range(max(depths) + 1)]
    for node in original.listed:
        columns[depths[node]].append(node)
    heights = [0.5] * len(depths)

    def pull(node: int) -> float:
        linked = original.parents[node] + original.children[node]
        return fmean([heights[other] for other in linked or [node]])

    for sweep in range(_SWEEPS + 1):
        for column in columns:
            if sweep:
                column.sort(key=pull)
            for rank, node in enumerate(column):
                heights[node] = (rank + 0.5) / len(column)
    return {node.identifier: (depths[at], heights[at]) for at, node in enumerate(original.nodes)}
