"""Words for the base states at one stop. They do not depend on the patient."""

import math
from functools import lru_cache
from typing import NamedTuple

from bn2o_core.display import large_count, percent, superscript
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import Lambda, Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.network import Network

_NEARLY_ALL = 0.9999


class BaseStates(NamedTuple):
    coverage: str
    visited: str
    """The paper's measure of the work: the share of all states that are base states."""


def base_states(network: Network, rule: Rule) -> BaseStates:
    known = _known(network.fingerprint)
    if rule not in known:
        try:
            known[rule] = _describe(network, rule)
        except Bn2oError:
            known[rule] = BaseStates("The base states are too many to count.", "")
    return known[rule]


@lru_cache(maxsize=32)
def _known(fingerprint: str) -> dict[Rule, BaseStates]:
    """By fingerprint, so that an edited-away network can be freed."""
    return {}


def _describe(network: Network, rule: Rule) -> BaseStates:
    states, total = partition(network, rule), 1 << len(network.diseases)
    if states.saves_nothing:
        reason = "Similar states weigh nothing" if states.is_bound else "No state is similar"
        symbol = "λ" if isinstance(rule, Lambda) else "d_max"
        text = f"{reason}, so {symbol} saves nothing here: the answers are exact."
        return BaseStates(text, "Counts all states")
    count = states.n_base_states
    held = percent(min(1 - states.similar_prior, _NEARLY_ALL) if states.similar_prior else 1)
    text = f"Base states: {large_count(count)} of {large_count(total)}, with {held} of the prior."
    return BaseStates(text, f"Visits {_share(count, total)} states")


def _share(count: int, total: int) -> str:
    if count and count * 10**6 < total:
        return f"1 in 10{superscript(round(math.log10(total) - math.log10(count)))}"
    return f"{percent(min(count / total, _NEARLY_ALL))} of"
