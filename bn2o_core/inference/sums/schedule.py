"""Turns an order of findings into the recursion's steps, and so into a cost."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem
from bn2o_core.inference.sums.adjacency import MAX_AXES, Adjacency, degree, filled, open_for

OPEN, STREAM, CLOSE = range(3)

Records = NDArray[Any]
_STEP = np.dtype(
    [
        ("kind", np.int64),  # It opens an axis, streams a disease through, or closes an axis.
        ("vertex", np.int64),
        ("axis", np.int64),  # The one that opens or closes.
        ("width", np.int64),  # The number of axes before the step.
        ("first_link", np.int64),  # Its links run from here to the next step's first.
        ("start", np.int64),  # Of the table before the step, on the tape.
        ("elapsed", np.float64),  # The predicted seconds of the steps before it.
    ],
    align=True,
)
_LINK = np.dtype([("axis", np.int64), ("value", np.float64)], align=True)

_SECONDS_PER_ENTRY = 0.25e-9
# Tables too large for the processor's cache take about twice as long an entry.
_CACHED_ENTRIES = 2**17
_SECONDS_PER_STEP = 1e-7
_UNCHECKPOINTED_ENTRIES = 2**19


class Schedule(NamedTuple):
    steps: Records
    """One more than there are, which describes the last table."""
    links: Records
    rows: int
    """The length of the count axis; 1 where diseases are not counted."""
    counting: bool
    checkpoints: list[int]
    """The tables kept for the backward pass. Those between them are computed again."""
    tape_length: int
    largest_table: int
    cost: Cost


def build_schedule(
    problem: Problem, links: Adjacency, held: Bools, order: Ints, d_max: int | None
) -> Schedule | None:
    """None where the table would need too many axes. `held` goes by vertex."""
    rows, counting = 1 if d_max is None else d_max + 1, d_max is not None
    steps = np.empty(2 * len(held) + 1, _STEP)
    applied = np.empty(len(problem.link_value), _LINK)
    count, widest, length, seconds = _lay_out(
        *links, problem.link_value, held, order, rows, counting, steps, applied
    )
    if widest > MAX_AXES:
        return None
    steps, checkpoints, largest = steps[: count + 1], [0, count], rows << widest
    if length >= _UNCHECKPOINTED_ENTRIES:
        checkpoints, length = _share_tape(steps, rows)
    cost = Cost(seconds, 8 * (length + 3 * largest))
    return Schedule(steps, applied, rows, counting, checkpoints, int(length), largest, cost)


def _share_tape(steps: Records, rows: int) -> tuple[list[int], float]:
    """Keep only some tables, and let those between them share a stretch of the tape."""
    sizes = rows * np.exp2(steps["width"])
    ends = np.cumsum(sizes)
    spacing = max(_UNCHECKPOINTED_ENTRIES, math.sqrt(ends[-1] * sizes.max() / 2))
    is_kept = np.diff(ends // spacing, prepend=-1) > 0
    is_kept[-1] = True
    kept, between = np.flatnonzero(is_kept), np.where(is_kept, 0, sizes)
    before = np.cumsum(between) - between
    starts = sizes[kept].sum() + before - before[kept][np.cumsum(is_kept) - 1]
    starts[kept] = np.cumsum(sizes[kept]) - sizes[kept]
    steps["start"] = np.minimum(starts, 2.0**62)
    return kept.tolist(), float((starts + sizes).max())


@kernel
def _lay_out(
    starts: Ints,
    neighbours: Ints,
    entries: Ints,
    values: Floats,
    held: Bools,
    order: Ints,
    rows: int,
    counting: bool,
    steps: Records,
    applied: Records,
) -> tuple[int, int, float, float]:
    """Fills the steps and links. Gives their count, the most axes, the tape and the seconds."""
    links, events = Adjacency(starts, neighbours, entries), filled(2 * len(held), 0)
    n_events = _list_events(links, held, order, events)
    if n_events < 0:
        return 0, MAX_AXES + 1, 0.0, 0.0
    first, following = _place_diseases(links, held, len(order), counting, events, n_events)
    stack, axes = filled(len(held), 0), filled(len(held), 0)
    count = width = n_applied = 0
    for gap in range(n_events + 1):
        vertex = first[gap]
        while True:  # The diseases that stream in this gap, and then the event that ends it.
            step = steps[count]
            step.kind, step.axis, step.width, step.first_link = STREAM, 0, width, n_applied
            if vertex < 0 and gap == n_events:
                break
            count, step.vertex = count + 1, vertex
            if vertex < 0:
                width = _turn(links, held, events[gap], stack, axes, width, step)
            # A streamed disease applies its own links; a held disease's act as a finding closes.
            if step.kind == STREAM or (step.kind == CLOSE and not held[step.vertex]):
                for place in range(starts[step.vertex], starts[step.vertex + 1]):
                    if step.kind == STREAM or held[neighbours[place]]:
                        link, n_applied = applied[n_applied], n_applied + 1
                        link.axis, link.value = axes[neighbours[place]], values[entries[place]]
            if vertex < 0:
                break
            vertex = following[vertex]
    return _price(steps, count, rows)


@helper
def _list_events(links: Adjacency, held: Bools, order: Ints, events: Ints) -> int:
    """Each vertex v as it opens, and as ~v when it closes. Gives their count, or −1 if too wide."""
    seen, n_closed = filled(len(held), 0), filled(len(held), 0)
    count = width = 0
    for finding in order:
        before, count = count, open_for(links, held, finding, seen, events, count)
        width += count - before
        if width > MAX_AXES:
            return -1
        # Busy vertices open first, so that their diseases can pass while the table is small.
        for at in range(before + 1, count):
            vertex = events[at]
            while at > before and _rank(links, held, events[at - 1]) < _rank(links, held, vertex):
                events[at], at = events[at - 1], at - 1
            events[at] = vertex
        events[count], count, width = ~finding, count + 1, width - 1
        for place in range(links.starts[finding], links.starts[finding + 1]):
            disease = links.neighbours[place]
            n_closed[disease] += 1
            if held[disease] and n_closed[disease] == degree(links, disease):
                events[count], count, width = ~disease, count + 1, width - 1
    return count


@helper
def _rank(links: Adjacency, held: Bools, vertex: int) -> int:
    return 0 if held[vertex] else degree(links, vertex)


@helper
def _place_diseases(
    links: Adjacency, held: Bools, n_findings: int, counting: bool, events: Ints, n_events: int
) -> tuple[Ints, Ints]:
    """A streamed disease passes in the narrowest gap in which all its findings are open.

    Gap g lies just before event g. This gives each gap's first disease and each disease's next.
    """
    opens, closes, widths = filled(len(held), 0), filled(len(held), 0), filled(n_events + 1, 0)
    for at in range(n_events):
        if events[at] >= 0:
            opens[events[at]], widths[at + 1] = at, widths[at] + 1
        else:
            closes[~events[at]], widths[at + 1] = at, widths[at] - 1
    first, following = filled(n_events + 1, -1), filled(len(held), -1)
    for disease in range(len(held) - 1, n_findings - 1, -1):
        if held[disease] or not (counting or degree(links, disease)):
            continue
        earliest, latest = 0, n_events if degree(links, disease) else 0
        for place in range(links.starts[disease], links.starts[disease + 1]):
            finding = links.neighbours[place]
            earliest, latest = max(earliest, opens[finding] + 1), min(latest, closes[finding])
        best = earliest
        for gap in range(earliest + 1, latest + 1):
            if widths[gap] < widths[best]:
                best = gap
        following[disease], first[best] = first[best], disease
    return first, following


@helper
def _turn(
    links: Adjacency, held: Bools, event: int, stack: Ints, axes: Ints, width: int, step: Any
) -> int:
    """Open or close an axis, record that in the step, and give the new width."""
    if event < 0:
        step.kind, step.vertex, step.axis = CLOSE, ~event, axes[~event]
        for axis in range(step.axis, width - 1):
            stack[axis], axes[stack[axis + 1]] = stack[axis + 1], axis
        return width - 1
    # Busy vertices get the high axes, whose long strides vectorise.
    axis = width
    while axis > 0 and _rank(links, held, stack[axis - 1]) >= _rank(links, held, event):
        stack[axis], axes[stack[axis - 1]], axis = stack[axis - 1], axis, axis - 1
    stack[axis], axes[event] = event, axis
    step.kind, step.vertex, step.axis = OPEN, event, axis
    return width + 1


@helper
def _price(steps: Records, count: int, rows: int) -> tuple[int, int, float, float]:
    """Also puts the tables one after another on the tape."""
    widest, length, seconds = 0, 0.0, 0.0
    for t in range(count + 1):
        step = steps[t]
        size, widest = float(rows) * (1 << step.width), max(widest, step.width)
        step.start, step.elapsed, length = int(min(length, 2.0**62)), seconds, length + size
        if t < count:
            n_links = steps[t + 1].first_link - step.first_link
            passes = 6 + 2 * n_links if step.kind == STREAM else 10
            entries = size + max(size - _CACHED_ENTRIES, 0.0)
            seconds += _SECONDS_PER_STEP + _SECONDS_PER_ENTRY * passes * entries
    return count, widest, length, seconds
