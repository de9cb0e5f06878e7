"""The most probable states: whole sets of diseases, with every other disease absent.

A state's weight is ∏_{j ∈ state} odds_j ∏_present P(f | state). A walk through neighbouring
states finds good ones fast. Branch and bound then proves that none is missing, or is cut short.
"""

import heapq
import math
from dataclasses import dataclass
from numbers import Integral
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats, Ints
from bn2o_core.display import ROUNDING
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.problem import Problem, fold
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "MAX_COUNT",
    "SEARCH_SECONDS",
    "Combination",
    "Combinations",
    "State",
    "is_base_state",
    "likeliest_states",
    "similar_share",
]

MAX_COUNT = 100
SEARCH_SECONDS = 1.0
_WALK_DISEASES = 1000
_TIE = 1e-10
# Stands in for a leak of 0, so that gains stay finite. A state that needs it is never listed.
_NO_LEAK = 1e-300
_BLENDS = np.array([1, 0.85, 0.7, 0.55, 0.4, 0.25])[:, None]

State = frozenset[int]


class Combination(NamedTuple):
    diseases: tuple[str, ...]
    """The likeliest disease first."""
    probability: float


@dataclass(frozen=True)
class Combinations:
    combinations: list[Combination]
    """The most probable first."""
    complete: bool
    """No state left out is more probable than one listed. False if the search was cut short."""
    method: str
    """The reference's. With "estimate", ratios between states are exact but their scale is not."""


def likeliest_states(
    network: Network,
    evidence: Evidence,
    reference: Posterior,
    *,
    count: int = 10,
    seconds: float = SEARCH_SECONDS,
    progress: Progress = no_progress,
) -> Combinations:
    """The `count` most probable states. `reference` is the exact or estimated posterior."""
    if not isinstance(count, Integral) or not 0 < count <= MAX_COUNT:
        raise Bn2oError(f"count is {count!r}; give a whole number from 1 to {MAX_COUNT}.")
    problem, log_folded = fold(network, evidence)
    Cost(0, 32.0 * problem.n_diseases * problem.n_findings).require(
        MAX_SECONDS, "The search for combinations", "Mark fewer findings present."
    )
    marginals = reference.probabilities.to_numpy()
    search = _Search(problem, count, seconds, progress)
    log_total = reference.log_evidence - log_folded - search.log_scale
    free = search.free[np.argsort(-marginals[search.free], kind="stable")]
    search.walk(free[:_WALK_DISEASES], frozenset(free[marginals[free] > 0.5].tolist()))
    if reference.method == "exact":
        # A state is no likelier than any one of its diseases.
        least = math.exp(min(search.threshold - log_total, 0))
        free = free[marginals[free] > least * (1 - _TIE)]
    complete = search.prove(free)

    found = sorted(search.best, key=lambda entry: (-entry[0], entry[1]))
    if reference.method != "exact":  # An estimated total can fall short of what is known.
        log_total = max(log_total, np.logaddexp.reduce([weight for weight, _ in found]))
    combinations = []
    for weight, state in found:
        members = sorted([*state, *search.certain], key=lambda j: (-marginals[j], j))
        ids = tuple(network.diseases[j] for j in members)
        combinations.append(Combination(ids, math.exp(min(weight - log_total, 0))))
    return Combinations(combinations, complete, reference.method)


def is_base_state(network: Network, rule: Rule, diseases: tuple[str, ...]) -> bool:
    if isinstance(rule, DMax):
        return len(diseases) <= rule.value
    columns = sorted(network.disease_positions[disease] for disease in diseases)
    chances = _caused(network.leaks, network.links[:, columns].toarray().T)
    return bool((chances < rule.value).any())


def similar_share(abstracted: Posterior, reference: Posterior) -> float:
    """The posterior of all the similar states: what abstraction misses of P(evidence)."""
    share = -math.expm1(min(abstracted.log_evidence - reference.log_evidence, 0))
    return share if share > ROUNDING else 0.0


def _caused(chances: Floats, links: Floats) -> Floats:
    """The findings' chances after each row of links has acted, rounded as the engine rounds."""
    for row in links:
        chances = row + (1 - row) * chances
    return chances


class _Search:
    """Keeps the best states so far. Its budget counts operations, so every machine agrees."""

    def __init__(self, problem: Problem, count: int, seconds: float, progress: Progress) -> None:
        self.count, self.seconds, self.progress, self.spent = count, seconds, progress, 0.0
        self.links = problem.dense_links()
        self.log_odds = problem.log_present - problem.log_absent
        self.free = np.flatnonzero(np.isfinite(self.log_odds))
        self.certain = np.flatnonzero(self.log_odds == np.inf).tolist()
        self.leaks = np.maximum(_caused(problem.leaks, self.links[self.certain]), _NO_LEAK)
        self.log_scale = float(problem.log_absent[problem.log_absent > -np.inf].sum())
        self.best: list[tuple[float, tuple[int, ...]]] = []  # A heap, with the worst on top.
        self.seen: set[State] = set()

    @property
    def threshold(self) -> float:
        """The log weight that a state must pass to enter the list."""
        return self.best[0][0] + _TIE if len(self.best) == self.count else -math.inf

    def walk(self, diseases: Ints, start: State) -> None:
        """From the best state not yet left, try dropping, adding and swapping one disease."""
        queue: list[tuple[float, tuple[int, ...]]] = [(-math.inf, ()), (-math.inf, tuple(start))]
        grown: set[State] = set()
        idle = 0
        while queue and idle < 3 * self.count and (self.spent < self.seconds / 2 or not grown):
            state, before = frozenset(heapq.heappop(queue)[1]), self.threshold
            for core in [state, *(state - {j} for j in state)]:
                if core in grown or (grown and self.spent > self.seconds):
                    continue
                grown.add(core)
                weight, chances = self._visit(core)
                heapq.heappush(queue, (-weight, tuple(core)))
                others = diseases[~np.isin(diseases, list(core))]
                gains = self._gains(chances, others) + self.log_odds[others]
                for at in np.argsort(-gains, kind="stable")[: self.count]:
                    larger = core | {int(others[at])}
                    heapq.heappush(queue, (-weight - gains[at], tuple(larger)))
                    if weight + gains[at] > self.threshold and larger not in self.seen:
                        self._visit(larger)
            idle = idle + 1 if self.threshold == before else 0

    def prove(self, diseases: Ints) -> bool:
        """Visit every state of these diseases that could enter the list; False if cut short.

        ln P(findings | state) has diminishing returns, so new diseases raise it by at most the
        sum of their single gains. Nor can it pass 0. Any blend of the two bounds is a bound.
        """
        stack: list[tuple[float, State, Ints]] = [(math.inf, frozenset(), diseases)]
        while stack:
            bound, state, later = stack.pop()
            if bound <= self.threshold:
                continue
            if self.spent > self.seconds:
                return False
            weight, chances = self._visit(state)
            gains = self._gains(chances, later)
            order = np.argsort(-gains - self.log_odds[later], kind="stable")
            later = later[order]
            terms = _BLENDS * gains[order] + self.log_odds[later]
            helpful = np.maximum(terms, 0)
            following = np.cumsum(helpful[:, ::-1], axis=1)[:, ::-1] - helpful
            room = -np.log(chances).sum()
            bounds = weight + ((1 - _BLENDS) * room + terms + following).min(axis=0)
            for at in np.flatnonzero(bounds > self.threshold)[::-1].tolist():
                stack.append((bounds[at], state | {int(later[at])}, later[at + 1 :]))
                self.spent += 1e-6 + 3e-8 * len(state)
        return True

    def _visit(self, state: State) -> tuple[float, Floats]:
        """Enter the state if it is good enough. Returns its log weight and findings' chances."""
        members = sorted(state)
        chances = _caused(self.leaks, self.links[members])
        weight = float(self.log_odds[members].sum() + np.log(chances).sum())
        self.spent += 2e-5 + len(members) * (3e-6 + 5e-9 * len(chances))
        if weight > self.threshold and state not in self.seen and (chances > _NO_LEAK).all():
            self.seen.add(state)
            heapq.heappush(self.best, (weight, tuple(members)))
            if len(self.best) > self.count:
                heapq.heappop(self.best)
        return weight, chances

    def _gains(self, chances: Floats, diseases: Ints) -> Floats:
        """How far each disease alone would raise ln P(findings | state)."""
        self.spent += 5e-5 + len(diseases) * (1.5e-7 + 5e-9 * len(chances))
        self.progress(min(self.spent / max(self.seconds, 1e-9), 1))
        return np.log1p(self.links[diseases] * (1 / chances - 1)).sum(axis=1)
