"""An estimate by Gibbs sampling, for evidence that is past exact inference.

Several chains start from different explanations. Their spread gives the standard errors and
shows when they have not mixed. The number of moves follows from the problem's size, not from
a clock, so a seed gives the same answer however busy the machine is.
"""

import math
from dataclasses import replace
from numbers import Integral, Real

import numpy as np

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Posterior, by_disease, finish
from bn2o_core.inference.problem import fold
from bn2o_core.inference.sampling.chains import CHAINS, Chains
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

MAX_SAMPLING_SECONDS = 3600
_MAX_CHAIN_RANGE = 0.2
# 0.05 is two and a half of these standard errors.
_MAX_LOG_ERROR = 0.02
_MIN_MOVES = 40


def check_seed(seed: int) -> None:
    if not isinstance(seed, Integral) or seed < 0:
        raise Bn2oError(f"seed is {seed!r}; it must be a whole number, 0 or more.")


def estimate(
    network: Network,
    evidence: Evidence,
    *,
    seconds: float = 2.0,
    seed: int = 0,
    progress: Progress = no_progress,
) -> Posterior:
    """Sampled posteriors with standard errors, in about `seconds` or less.

    `warning` is set when the chains disagree, or when `log_evidence` may be off by over 0.05.
    """
    if not isinstance(seconds, Real) or not 0 < seconds <= MAX_SAMPLING_SECONDS:
        raise Bn2oError(f"seconds is {seconds!r}; give more than 0, up to {MAX_SAMPLING_SECONDS}.")
    check_seed(seed)
    started = work_clock()
    problem, log_evidence = fold(network, evidence)
    log_evidence += problem.log_unlinked()
    random = np.random.default_rng(seed)
    parts = [(diseases, Chains(part, random)) for diseases, part in problem.components()]
    per_move = CHAINS * sum(chains.seconds_per_move for _, chains in parts)
    overhead = 2e-3 * len(parts)
    Cost(overhead + _MIN_MOVES * per_move).require(
        max(seconds, MAX_SECONDS), "Even the shortest sampling", "Mark fewer findings present."
    )
    moves = max(_MIN_MOVES, int((0.42 * seconds - overhead) / per_move)) if parts else 0

    probabilities = np.exp(problem.log_present)
    errors, ranges = np.zeros((2, len(probabilities)))
    log_error = 0.0
    for done, (diseases, chains) in enumerate(parts):
        step = portion(progress, done / len(parts), (done + 1) / len(parts))
        means, errors[diseases], ranges[diseases], log_part = chains.sample(moves, step)
        probabilities[diseases] = means
        log_evidence += log_part.value
        log_error = math.hypot(log_error, log_part.error)
    warning = None
    if ranges.max() > _MAX_CHAIN_RANGE:
        warning = (
            f"The sampler's chains disagree by {ranges.max():.2f} on "
            f"{network.disease_names[ranges.argmax()]!r}, so neither this estimate nor its "
            "standard errors can be trusted. Sample for longer, or mark fewer findings present."
        )
    elif log_error > _MAX_LOG_ERROR:
        warning = (
            "The chains agree on each disease, but the probability of the findings as a whole "
            "may be off by more than 5%, and so may whatever is scaled by it. Sample for longer."
        )
    posterior = finish(network, "estimate", started, probabilities, log_evidence)
    return replace(posterior, standard_errors=by_disease(network, errors), warning=warning)
