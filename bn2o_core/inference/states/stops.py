"""The values of λ worth offering on a network: round ones at which its base states differ."""

import math

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.caching import kept_with_argument
from bn2o_core.inference.arithmetic import log_failure
from bn2o_core.inference.problem import dense_rows
from bn2o_core.inference.states.weightless import bound_similar_states, keeps_every_state
from bn2o_core.inference.sums.tree import count_below, unlikely_above, unlikely_findings
from bn2o_core.model.network import Network

MAX_STOPS = 16
_ROUND_VALUES = (
    *(float(f"{digit}e{power}") for power in range(-6, -1) for digit in (1, 2, 3, 5, 7)),
    *(twentieths / 20 for twentieths in range(2, 20)),
    *(0.97, 0.98, 0.99, 0.995, 0.999, 1.0),
)
PAPER_VALUES = (0.3, 0.4, 0.5, 0.6)
"""Those of the paper's Table 1."""
_LANDMARKS = (0.001, 0.01, 0.1, *PAPER_VALUES, 0.9, 1.0)
# In states times findings: to look at every state, and for the searches that stand in for that.
_MAX_ENTRIES = 2**23
_MAX_SEARCH_ENTRIES = 2**25
# Far enough below rounding for any evidence that a person would enter.
_LOG_WEIGHTLESS = math.log(1e-150)


@kept_with_argument
def lambda_stops(network: Network) -> tuple[tuple[float, ...], float]:
    """Ascending values at which the approximations answer promptly, and the one to start at.

    The start is the lowest stop at which each disease alone is a base state, so that abstraction
    can find any of them; or the highest that keeps at most half the states, if that is lower.
    The paper's values are always among them, even where they are slow or change nothing.
    Where λ can save nothing, the stops are landmarks that show as much.
    """
    n_diseases = len(network.diseases)
    small = n_diseases < 20 and (len(network.findings) + 8) << n_diseases <= _MAX_ENTRIES
    counts = _count_all(network) if small else _count_by_search(network)
    by_count: dict[int, float] = {}
    for value in sorted(counts, key=_roundness):
        if 0 < counts[value] < 1 << n_diseases:
            by_count.setdefault(counts[value], value)
    if not by_count:
        stops = [value for value in _LANDMARKS if _saves_nothing(network, value)] or [*_LANDMARKS]
        start = min(stops, key=lambda value: abs(value - 0.5))
        return tuple(sorted({*stops, *PAPER_VALUES})), start
    fixed = {counts[value]: value for value in PAPER_VALUES[::-1] if counts.get(value) in by_count}
    by_count |= fixed
    chosen = _spread(sorted(by_count), MAX_STOPS - 1 - len(PAPER_VALUES) + len(fixed), set(fixed))
    stops = [by_count[count] for count in chosen]
    if keeps_every_state(network, 1.0):
        stops.append(next(v for v in _ROUND_VALUES if keeps_every_state(network, v)))
    saving = [by_count[count] for count in chosen if 2 * count <= 1 << n_diseases] or stops[:1]
    start = next((v for v in saving if _keeps_each_disease(network, v)), saving[-1])
    return tuple(sorted({*stops, *PAPER_VALUES})), start


def _keeps_each_disease(network: Network, value: float) -> bool:
    rows = unlikely_findings(network, value)
    log_off = log_failure(dense_rows(network, rows)) + log_failure(network.leaks[rows])[:, None]
    return bool((log_off > unlikely_above(value)).any(axis=0).all())


def _roundness(value: float) -> tuple[int, float]:
    return len(np.format_float_positional(value)), value


def lambda_keeping(network: Network, share: float) -> float:
    """The λ that keeps about this share of the states. It looks at all, so they must be few."""
    return float(-np.expm1(np.quantile(_log_most_absent(network), 1 - share)))


def _log_most_absent(network: Network) -> Floats:
    """Each state's largest ln P(finding absent), which settles from what λ on it is kept."""
    links, middle = log_failure(network.links.toarray()), len(network.diseases) // 2
    rows = log_failure(network.leaks)[:, None] + _subset_sums(links[:, :middle])
    columns = _subset_sums(links[:, middle:])
    log_off = np.full((rows.shape[1], columns.shape[1]), -np.inf)
    for row, column in zip(rows, columns, strict=True):
        np.maximum(log_off, row[:, None] + column, out=log_off)
    return log_off


def _count_all(network: Network) -> dict[float, int]:
    log_off = _log_most_absent(network)
    floors = [unlikely_above(value) for value in _ROUND_VALUES]
    return {
        v: int(np.count_nonzero(log_off > f)) for v, f in zip(_ROUND_VALUES, floors, strict=True)
    }


def _subset_sums(terms: Floats) -> Floats:
    size = terms.shape[1]
    return terms @ (np.arange(1 << size) >> np.arange(size)[:, None] & 1)


def _count_by_search(network: Network) -> dict[float, int]:
    """As far up as the base states are few enough to follow a slider."""
    counts, left = {}, 2 * _MAX_SEARCH_ENTRIES
    for value in _ROUND_VALUES:
        found = count_below(network, value, min(left, _MAX_SEARCH_ENTRIES))
        if found is None:
            break
        counts[value], entries = found
        left -= entries
    return counts


def _saves_nothing(network: Network, value: float) -> bool:
    return (
        keeps_every_state(network, value)
        or bound_similar_states(network, value).log_prior < _LOG_WEIGHTLESS
    )


def _spread(counts: list[int], room: int, fixed: set[int]) -> list[int]:
    """Drop the most crowded, on a scale that shows both the first few states and the last half."""

    def place(count: int) -> float:
        return math.log(count / counts[0]) / math.log(counts[-1] / counts[0]) + count / counts[-1]

    kept = list(counts)
    while len(kept) > room:
        inner = [k for k in range(1, len(kept) - 1) if kept[k] not in fixed]
        del kept[min(inner, key=lambda k: place(kept[k + 1]) - place(kept[k - 1]))]
    return kept
