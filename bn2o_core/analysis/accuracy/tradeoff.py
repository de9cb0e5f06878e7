"""Error against the share of the states, for both rules, with and without absent findings."""

import math
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
import pandas as pd

from bn2o_core.analysis.accuracy.ladders import d_max_ladder, lambda_ladder
from bn2o_core.analysis.accuracy.simulated_errors import draw_queries, try_queries
from bn2o_core.analysis.accuracy.typical_errors import MAX_ABSENT
from bn2o_core.analysis.accuracy.worst_case import affordable
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.errors import Bn2oError, TooExpensive
from bn2o_core.inference.rules import Rule, symbol_of
from bn2o_core.inference.states.partition import Partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["growing_tradeoff", "tradeoff"]

_Errors = dict[tuple[Rule, str, bool], list[tuple[float, float]]]
_COLUMNS = ["rule", "value", "base_states", "share", "log10_share", "method", "absent", "patients"]
_ERROR_COLUMNS = ["median_abs", "median_rel", "max_abs", "max_rel"]


def tradeoff(
    network: Network, *, fold_absent: bool = False, progress: Progress = no_progress
) -> pd.DataFrame:
    """The errors on simulated patients, each tried with their absent findings and without them.

    There is a row for each `rule` ("d_max" or "λ") and its `value`, `method`, and `absent` (true
    or false). It has the `base_states` and their `share`, which is 0 on a very large network and so
    comes as `log10_share` too. Then come the `patients`, and the median and the largest of their
    errors: `median_abs`, `median_rel`, `max_abs` and `max_rel`. Another patient can be worse.
    """
    return deque(growing_tradeoff(network, fold_absent=fold_absent, progress=progress), 1)[0]


def growing_tradeoff(
    network: Network,
    *,
    fold_absent: bool = False,
    methods: Sequence[str] = PAPER_METHODS,
    progress: Progress = no_progress,
) -> Iterator[pd.DataFrame]:
    """The table so far, each time that the patients have doubled, and at the end."""
    idle = portion(progress, 0, 0)
    partitions = affordable(network, d_max_ladder(network), idle)[0]
    with suppress(Bn2oError):  # Where λ saves nothing, it has no curve.
        partitions += affordable(network, lambda_ladder(network), idle)[0]
    running = {states.rule: states for states in partitions}
    queries = draw_queries(network, partitions, max_absent=MAX_ABSENT, progress=idle)
    errors: _Errors = defaultdict(list)
    for done, evidence in enumerate(queries, 1):
        step = portion(progress, (done - 1) / len(queries), (done - 1) / len(queries))
        for absent, query in ((False, _without_absent(network, evidence)), (True, evidence)):
            rules = list(running)
            trial = try_queries(network, [query], rules, methods, step, fold_absent=fold_absent)
            for miss in trial.misses:
                errors[miss.rule, miss.method, absent].append((miss.max_abs, miss.max_rel))
            running = {rule: running[rule] for rule in rules if rule not in trial.refusals}
            if not running:
                raise TooExpensive(next(iter(trial.refusals.values())))
        if done.bit_count() == 1 or done == len(queries):
            yield _table(list(running.values()), methods, errors)


def _without_absent(network: Network, evidence: Evidence) -> Evidence:
    """A factor that is answered with no is not an absent finding, so it stays."""
    return Evidence(evidence.present, [e for e in evidence.absent if e in network.factor_by_id])


def _table(partitions: list[Partition], methods: Sequence[str], errors: _Errors) -> pd.DataFrame:
    rows = []
    for states in partitions:
        rule, count, size = states.rule, states.n_base_states, len(states.network.diseases)
        log_share = math.log10(count) - size * math.log10(2)
        setting = (symbol_of(rule), rule.value, float(count), count / (1 << size), log_share)
        for method in methods:
            for absent in (False, True):
                found = errors[rule, method, absent]
                sizes = (*np.median(found, axis=0), *np.max(found, axis=0))
                rows.append((*setting, method, absent, len(found), *sizes))
    return pd.DataFrame(rows, columns=_COLUMNS + _ERROR_COLUMNS)
