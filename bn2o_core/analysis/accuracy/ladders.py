"""The ascending settings that an experiment climbs on a network."""

from bn2o_core.analysis.accuracy.exhaustive_errors import MAX_FINDINGS
from bn2o_core.errors import Bn2oError, TooExpensive
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.model.network import Network

__all__ = ["PAPER_LAMBDAS", "d_max_ladder", "lambda_ladder"]

PAPER_LAMBDAS: list[Rule] = [Lambda(tenths / 10) for tenths in range(2, 7)]
"""Those of Table 1, after a cheap one that gives a first curve promptly."""

_PAPER_D_MAX, _LAST_D_MAX = 8, 12
_MAX_LISTED = 2**19
_NEVER_DRAWN = 1e-15


def d_max_ladder(network: Network) -> list[Rule]:
    """To 8 as in the paper's figures, and on to 12 where states of more diseases still matter."""
    size = len(network.diseases)

    def beyond(d_max: int) -> float:
        return partition(network, DMax(d_max)).similar_prior

    last = min(size, _PAPER_D_MAX if size <= 20 and beyond(_PAPER_D_MAX) < 1e-6 else _LAST_D_MAX)
    if len(network.findings) > MAX_FINDINGS:
        # The patients are then simulated, and higher settings would only show rounding.
        floor = _NEVER_DRAWN * beyond(0)
        last = next((value for value in range(1, last) if beyond(value) < floor), last)
    return [DMax(value) for value in range(last + 1)]


def lambda_ladder(network: Network) -> list[Rule]:
    """The stops of the slider that leave out a tenth of the states or more."""
    rules: list[Rule] = []
    count = 0
    for rule in map(Lambda, lambda_stops(network)[0]):
        try:
            states = partition(network, rule)
        except TooExpensive:
            break
        if states.saves_nothing or 10 * states.n_base_states > 9 << len(network.diseases):
            break
        if states.n_base_states > _MAX_LISTED:
            break
        if states.n_base_states > count:
            rules.append(rule)
            count = states.n_base_states
    if not rules:
        raise Bn2oError(
            "λ saves nothing on this network: some finding is unlikely in nearly every state, so "
            "nearly every state is a base state. Use d_max."
        )
    return rules
