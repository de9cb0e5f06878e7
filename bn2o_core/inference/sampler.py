"""An estimate by Gibbs sampling, for evidence that is past exact inference.

Several chains start from different explanations. Their spread gives the standard errors and
shows when they have not mixed. The number of moves follows from the problem's size, not from
a clock, so a seed gives the same answer however busy the machine is.
"""

import math
from dataclasses import replace
from numbers import Integral, Real
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.errors import Bn2oError
from bn2o_core.evidence import Evidence
from bn2o_core.inference.arithmetic import encode, encode_logs, log
from bn2o_core.inference.budget import (
    CHUNK_SECONDS,
    MAX_SECONDS,
    Cost,
    Progress,
    no_progress,
    portion,
)
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.gibbs import Model, advance
from bn2o_core.inference.posterior import Posterior, by_disease, finish
from bn2o_core.inference.problem import Problem, fold
from bn2o_core.inference.rivals import find_swaps, pack
from bn2o_core.network import Network

CHAINS = 16
MAX_SAMPLING_SECONDS = 3600
# A spread measured on 16 chains is itself uncertain; this is its upper 95% limit.
_SPREAD_MARGIN = 1.44
_MAX_CHAIN_RANGE = 0.2
_WARM_UP_ROUNDS = 4
_MIN_MOVES = 40
_SEARCH_SHARE = 0.08
# Stands in for a leak of 0 in logarithms: any explanation outweighs it.
_LOG_NO_LEAK = -1e6
_LOG_CERTAIN_ODDS = 50.0


class _Tally(NamedTuple):
    by_disease: Floats  # (chains, diseases)
    by_count: Floats  # (chains, number of present diseases)
    visits: Floats  # (states, tag or log weight or count)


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

    `warning` is set when the chains disagree. `log_evidence` is rough, and too low where the
    posterior is so diffuse that no state is visited twice.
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
    moves = max(_MIN_MOVES, int((0.5 * seconds - overhead) / per_move)) if parts else 0

    probabilities = np.exp(problem.log_present)
    errors, ranges = np.zeros((2, len(probabilities)))
    for done, (diseases, chains) in enumerate(parts):
        step = portion(progress, done / len(parts), (done + 1) / len(parts))
        means, errors[diseases], ranges[diseases], log_part = chains.sample(moves, step)
        probabilities[diseases] = means
        log_evidence += log_part
    warning = None
    if ranges.max() > _MAX_CHAIN_RANGE:
        warning = (
            f"The sampler's chains disagree by {ranges.max():.2f} on "
            f"{network.disease_names[ranges.argmax()]!r}, so neither this estimate nor its "
            "standard errors can be trusted. Sample for longer, or mark fewer findings present."
        )
    posterior = finish(network, "estimate", started, probabilities, log_evidence)
    return replace(posterior, standard_errors=by_disease(network, errors), warning=warning)


class Chains:
    """The chains of one component."""

    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self.problem, self.random = problem, random
        self.log_odds = np.minimum(problem.log_present - problem.log_absent, _LOG_CERTAIN_ODDS)
        log_leaks = np.maximum(log(problem.leaks), _LOG_NO_LEAK)
        self.logs = logs = True if np.abs(self.log_odds).max() - log_leaks.sum() > 600 else None
        values, order = problem.link_value, np.argsort(problem.link_finding, kind="stable")
        self.model = Model(
            encode_logs(self.log_odds, logs),
            encode_logs(log_leaks, logs),
            np.searchsorted(problem.link_disease, np.arange(problem.n_diseases + 1)),
            problem.link_finding,
            encode(values, logs),
            encode(1 - values, logs),
            np.searchsorted(problem.link_finding[order], np.arange(problem.n_findings + 1)),
            problem.link_disease[order],
            encode(values[order], logs),
            encode(1 - values[order], logs),
            random.integers(2**44, size=problem.n_diseases).astype(np.float64),
        )
        size = len(values) + 2 * problem.n_diseases + 4 * problem.n_findings
        self.seconds_per_move = 1e-7 + size * (1.2e-8 if logs else 8e-10)
        self.swaps = pack([])
        self.boosts = np.ones(problem.n_diseases + 2)
        self.members = np.zeros((CHAINS, problem.n_diseases), dtype=np.int64)
        self.counts = [0] * CHAINS

    def sample(self, moves: int, progress: Progress) -> tuple[Floats, Floats, Floats, float]:
        """Posteriors, their standard errors, their range over the chains, and ln P(findings)."""
        for chain in range(CHAINS):
            self._start(chain)
        early = []
        for done in range(_WARM_UP_ROUNDS):
            tally = self.run(moves // 20, portion(progress, done / 20, (done + 1) / 20))
            self._boost_larger_states(tally.by_count)
            if done == 0:
                states = [row[:count] for row, count in zip(self.members, self.counts, strict=True)]
                seconds = _SEARCH_SHARE * CHAINS * moves * self.seconds_per_move
                self.swaps = find_swaps(
                    self.model,
                    self.logs,
                    states,
                    seconds,
                    self.seconds_per_move,
                    portion(progress, 1 / 20, 1 / 20),
                )
            early.append(tally.visits)
        kept = moves - _WARM_UP_ROUNDS * (moves // 20)
        tally = self.run(kept, portion(progress, _WARM_UP_ROUNDS / 20, 1))

        weights = tally.by_count.sum(axis=1, keepdims=True)
        means = tally.by_disease.sum(axis=0) / weights.sum()
        spread = ((tally.by_disease - weights * means) / weights.mean()).std(axis=0, ddof=1)
        # Chains that all missed a rare state agree, yet are wrong by about this much.
        unseen = 3 / (CHAINS * kept)
        errors = np.hypot(_SPREAD_MARGIN * spread / math.sqrt(CHAINS), unseen * means)
        ranges = np.ptp(tally.by_disease / np.maximum(weights, 1e-300), axis=0)
        return means, errors, ranges, self._log_evidence(np.concatenate(early), tally.visits)

    def _start(self, chain: int) -> None:
        """Explain the findings, in random order, each by a random one of its causes."""
        model = self.model
        explained = np.zeros(self.problem.n_findings, dtype=bool)
        state = set(np.flatnonzero(self.log_odds == _LOG_CERTAIN_ODDS).tolist())
        for finding in self.random.permutation(len(explained)):
            if not explained[finding]:
                link = self.random.integers(*model.finding_start[finding : finding + 2])
                cause = int(model.finding_disease[link])
                state.add(cause)
                explained[model.disease_finding[slice(*model.disease_start[cause:][:2])]] = True
        self.members[chain, : len(state)] = sorted(state)
        self.counts[chain] = len(state)

    def run(self, moves: int, progress: Progress) -> _Tally:
        """Advance every chain. Its state is then the first `counts` of its `members`."""
        n_diseases = self.problem.n_diseases
        by_disease, by_count = np.zeros((CHAINS, n_diseases)), np.zeros((CHAINS, n_diseases + 2))
        scratch = (
            np.empty(self.problem.n_findings),
            np.empty(n_diseases),
            np.empty(n_diseases, np.int64),
        )
        length = max(1, int(CHUNK_SECONDS / self.seconds_per_move))
        visits = []
        for chain in range(CHAINS):
            for first in range(0, moves, length):
                randoms = self.random.random((min(length, moves - first), 3))
                noted = min(len(randoms), math.ceil(2000 * len(randoms) / moves))
                visits.append(np.empty((noted, 3)))
                state = (self.members[chain], self.counts[chain], self.boosts)
                sums = (by_disease[chain], by_count[chain], visits[-1])
                self.counts[chain] = advance(
                    self.model, self.swaps, *state, randoms, *sums, *scratch, self.logs
                )
                progress((chain + first / moves) / CHAINS)
        return _Tally(by_disease, by_count, np.concatenate(visits))

    def _boost_larger_states(self, by_count: Floats) -> None:
        """Make states with one or two spare diseases common: they bridge rival explanations."""
        shares = (by_count / np.maximum(by_count.sum(axis=1, keepdims=True), 1e-300)).mean(axis=0)
        usual = int(shares.argmax())
        bridges = slice(usual + 1, usual + 3)
        self.boosts[:] = 1
        seen = np.where(shares[bridges] > 1e-100, shares[bridges], np.inf)
        self.boosts[bridges] = np.maximum(1, 0.4 * shares[usual] / seen)

    def _log_evidence(self, early: Floats, late: Floats) -> float:
        """The known weight of the states seen early, over their share of the later visits."""
        tags, first = np.unique(early[:, 0], return_index=True)
        weights = 1 / self.boosts[late[:, 2].astype(np.int64)]
        share = max(weights[np.isin(late[:, 0], tags)].sum() / weights.sum(), 1 / len(late))
        log_known = np.logaddexp.reduce(early[first, 1])
        return float(log_known - np.logaddexp(0, self.log_odds).sum() - math.log(share))
