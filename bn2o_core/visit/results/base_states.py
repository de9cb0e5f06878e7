"""What one stop of the slider saves: the share of the states, and the share of the time."""

import math
from functools import lru_cache

from bn2o_core.analysis.accuracy.state_by_state import Trade
from bn2o_core.display import duration, large_count, percent, superscript
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import Rule, symbol_of
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.network import Network
from bn2o_core.visit.results.messages import Figure, Saving

_NEARLY_ALL = 0.9999
_STATES, _TIME = "of the states", "of the time"
TIMING = Saving(Figure("…", _TIME), "Timing the states one by one", None)


def state_saving(network: Network, rule: Rule) -> Saving:
    """It does not depend on the patient."""
    known = _known(network.fingerprint)
    if rule not in known:
        try:
            known[rule] = _describe(network, rule)
        except Bn2oError:
            known[rule] = Saving(Figure("?", _STATES), "Too many base states to count", None)
    return known[rule]


def time_saving(trade: Trade | None) -> Saving:
    """The paper's measure: adding up the base states one by one, against adding up them all."""
    if trade and not trade.n_base_states:
        return Saving(Figure("0%", _TIME), "There is no base state to add up", 0)
    if not trade or trade.seconds is None:
        return Saving(Figure("", "Not timed state by state"), "There are too many states", None)
    if trade.all_seconds is None or trade.time_share is None:
        figure = Figure(duration(trade.seconds), "state by state")
        return Saving(figure, "All the states are too many to time", None)
    share = trade.time_share
    return Saving(
        Figure(percent(share) if share < 0.1 else f"{share:.0%}", _TIME),
        f"{duration(trade.seconds)}, against {duration(trade.all_seconds)} to add up every state",
        min(share, 1),
    )


@lru_cache(maxsize=32)
def _known(fingerprint: str) -> dict[Rule, Saving]:
    """By fingerprint, so that an edited-away network can be freed."""
    return {}


def _describe(network: Network, rule: Rule) -> Saving:
    states, total = partition(network, rule), 1 << len(network.diseases)
    if states.saves_nothing:
        share = "≈ 100%" if states.is_bound else "100%"
        return Saving(Figure(share, _STATES), f"{symbol_of(rule)} saves nothing here", 1)
    count = states.n_base_states
    detail = f"{large_count(count)} of {large_count(total)} disease combinations"
    return Saving(Figure(_share(count, total), _STATES), detail, count / total)


def _share(count: int, total: int) -> str:
    if count and count * 10**6 < total:
        return f"1 in 10{superscript(round(math.log10(total) - math.log10(count)))}"
    return percent(min(count / total, _NEARLY_ALL))
