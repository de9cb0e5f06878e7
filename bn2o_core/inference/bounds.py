"""Intervals that provably hold the exact posteriors.

Let B be the weight of the base states and B_j the part of it with disease j. If the similar states
weigh at most U_j with that disease and at most V_j without it, then

    B_j / (B + V_j)  ≤  P(d_j | evidence)  ≤  (B_j + U_j) / (B + U_j)
"""

import math

import numpy as np
import pandas as pd

from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.problem import pose
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.ceiling import LOG_UNDERFLOW, rounding, similar_ceiling
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion


def bounds(
    network: Network,
    evidence: Evidence,
    rule: Rule,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> pd.DataFrame:
    """Columns `low` and `high` by disease id. The exact posterior is proved to lie between them.

    So does abstraction's answer. `max_seconds` limits the sum over the base states, and the proof
    can take as long again. `attrs["seconds"]` is the processor time of both.
    """
    started = work_clock()
    query = pose(network, evidence)
    problem, states = query.problem, partition(network, rule, progress)
    base, cost = states.sum_with_cost(query, max_seconds, portion(progress, 0, 0.5))
    low, high = np.zeros(problem.n_diseases), np.ones(problem.n_diseases)
    if base.total > -np.inf:
        most = similar_ceiling(states, problem, base, cost, portion(progress, 0.5, 1))
        low = np.exp(base.by_disease - np.logaddexp(base.total, most.absent))
        with_all = np.logaddexp(base.by_disease, most.present)
        high = np.exp(with_all - np.logaddexp(base.total, most.present))
        margin, least = rounding(base.total), math.exp(LOG_UNDERFLOW)
        low = np.maximum(low * (1 - margin) - least, 0)
        high = np.minimum(high * (1 + margin) + least, 1)
    high[problem.log_present == -np.inf] = 0
    low[problem.log_absent == -np.inf] = 1
    table = pd.DataFrame({"low": low, "high": high}, index=network.disease_index, copy=False)
    table.attrs["seconds"] = work_clock() - started
    return table
