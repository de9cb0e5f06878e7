"""Every approximation's error on a typical patient, who has absent findings too."""

from collections import deque
from collections.abc import Iterator, Sequence

import pandas as pd

from bn2o_core.analysis.accuracy.simulated_errors import growing_trials
from bn2o_core.analysis.accuracy.worst_case import affordable
from bn2o_core.analysis.case.comparison import APPROXIMATIONS
from bn2o_core.errors import TooExpensive
from bn2o_core.inference.rules import Rule
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = ["MAX_ABSENT", "growing_typical_errors", "typical_errors"]

MAX_ABSENT = 6


def typical_errors(
    network: Network,
    rules: Sequence[Rule],
    progress: Progress = no_progress,
    *,
    fold_absent: bool = False,
) -> pd.DataFrame:
    """Columns `value`, `method`, `median_abs`, `max_abs` and `patients`, for ascending rules."""
    return deque(growing_typical_errors(network, rules, progress, fold_absent=fold_absent), 1)[0]


def growing_typical_errors(
    network: Network, rules: Sequence[Rule], progress: Progress, *, fold_absent: bool = False
) -> Iterator[pd.DataFrame]:
    """The table so far, after each patient."""
    partitions, refusals = affordable(network, rules, progress)
    if not partitions:
        raise TooExpensive(next(iter(refusals.values())))
    for trial, _ in growing_trials(
        network,
        partitions,
        list(APPROXIMATIONS),
        max_absent=MAX_ABSENT,
        fold_absent=fold_absent,
        progress=progress,
    ):
        if not trial.misses:
            raise TooExpensive(next(iter(trial.refusals.values())))
        rows = [(miss.rule.value, miss.method, miss.max_abs) for miss in trial.misses]
        table = pd.DataFrame(rows, columns=["value", "method", "error"])
        errors = table.groupby(["value", "method"]).error
        yield errors.agg(median_abs="median", max_abs="max", patients="size").reset_index()
