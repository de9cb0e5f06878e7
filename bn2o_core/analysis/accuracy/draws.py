"""The paper's Table 1 on many draws of a CPCS network, since single draws differ a hundredfold."""

from collections.abc import Iterator, Sequence
from numbers import Integral
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.analysis.accuracy.claims import ERROR_MARGIN, TABLE_1, Claim, Row
from bn2o_core.analysis.accuracy.exhaustive_errors import search_in_steps
from bn2o_core.errors import Bn2oError
from bn2o_core.generators import cpcs_network
from bn2o_core.inference.rules import Lambda, Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.inference.states.stops import lambda_keeping
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["HEADLINE", "N_DRAWS", "Draw", "draw", "growing_draws", "headline_claim", "spread"]

N_DRAWS = 20
HEADLINE = TABLE_1[Lambda(0.4)]
"""The row behind "5% error from 10% of the states"."""
_SIZE = 18
_TOLERANCE = 1e-7  # Of a probability. It saves about two thirds of the time.


class Draw(NamedTuple):
    """Aggregation's worst errors on one network, over every set of present findings."""

    seed: int
    rows: dict[Rule, Row]
    """At each λ of Table 1."""
    headline: Row
    """At the λ that keeps the same share of the states as `HEADLINE`."""


def draw(
    seed: int, *, prior_scale: float = 1.0, size: int = _SIZE, progress: Progress = no_progress
) -> Draw:
    """For `cpcs_network` with `size` diseases and as many findings."""
    if not isinstance(size, Integral) or not 1 <= size <= _SIZE:
        raise Bn2oError(f"The size is {size!r}; give a whole number from 1 to {_SIZE}.")
    network = cpcs_network(size, size, seed=seed, prior_scale=prior_scale)
    matching = Lambda(lambda_keeping(network, HEADLINE.share))
    partitions = {rule: partition(network, rule) for rule in (*TABLE_1, matching)}
    rows = {}
    for misses in search_in_steps(network, [*partitions.values()], progress, tolerance=_TOLERANCE):
        errors = [(miss.max_abs, miss.max_rel) for miss in misses if miss.method == "aggregation"]
        rule = misses[0].rule
        rows[rule] = Row(partitions[rule].n_base_states / 2**size, *np.max(errors, axis=0).tolist())
    return Draw(seed, {rule: rows[rule] for rule in TABLE_1}, rows[matching])


def growing_draws(
    count: int = N_DRAWS, *, prior_scale: float = 1.0, progress: Progress = no_progress
) -> Iterator[list[Draw]]:
    """The draws so far, with the seeds 0, 1, 2 and so on. None is left out."""
    draws: list[Draw] = []
    for seed in range(count):
        step = portion(progress, seed / count, (seed + 1) / count)
        draws = [*draws, draw(seed, prior_scale=prior_scale, progress=step)]
        yield draws


def spread(draws: Sequence[Draw]) -> pd.DataFrame:
    """A row for each `lambda` and `figure` of Table 1: `share`, `max_abs` or `max_rel`.

    Beside the `paper`'s figure stand the draws' `least`, `lower_quartile`, `median`,
    `upper_quartile` and `most`.
    """
    rows = [
        (rule.value, figure, paper[at], *np.percentile(ours, [0, 25, 50, 75, 100]))
        for rule, paper in TABLE_1.items()
        for at, figure in enumerate(Row._fields)
        if (ours := [found.rows[rule][at] for found in draws])
    ]
    columns = ["least", "lower_quartile", "median", "upper_quartile", "most"]
    return pd.DataFrame(rows, columns=["lambda", "figure", "paper", *columns])


def headline_claim(draws: Sequence[Draw]) -> Claim:
    """The paper's headline, judged on the median draw with the margin of its other figures."""
    limit = ERROR_MARGIN * HEADLINE.max_rel
    statement = (
        "About 10% of the states give a worst relative error of about 5% "
        f"(with {HEADLINE.share:.1%} of the states, our median error is at most {limit:.1%}, which "
        f"is twice the paper's {HEADLINE.max_rel:.1%})"
    )
    if not draws:
        return Claim(statement, "No draw yet", None)
    errors = np.array([found.headline.max_rel for found in draws])
    median = float(np.median(errors))
    measured = (
        f"Median {median:,.1%}, from {errors.min():,.1%} to {errors.max():,.1%}; "
        f"{(errors <= HEADLINE.max_rel).sum()} of {len(errors)} draws are as good as the paper's"
    )
    return Claim(statement, measured, median <= limit)
