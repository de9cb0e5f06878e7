"""Gathers what the original says of each finding given the diseases, and has it fitted."""

from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.flattening.clique_tree import CliqueTree
from bn2o_core.flattening.drawing import Draws, having
from bn2o_core.flattening.fitting import (
    Groups,
    best_order,
    fit_exclusive,
    fit_finding,
    nearest_first,
    thinned,
)
from bn2o_core.flattening.roles import Plan, Role
from bn2o_core.formats.bayes_nets.polarity import sign_of
from bn2o_core.progress import Progress, portion

# Numbers that the clique tree may multiply, so that the chances are exact instead of drawn.
_EXACT_WORK = 1.5e8
_MOST_INDIRECT_CAUSES = 40
_GROUPS_FOR_ORDER, _GROUPS_FOR_FIT = 1_000, 8_000
# A weaker link from a disease that is no parent is left out, unless the leak is as small.
_WEAKEST_LINK = 0.002
_WEAKEST_DRAWN_LINK = 0.02


class FittedFinding(NamedTuple):
    order: list[int]
    """The node's states, rising from the normal one."""
    causes: Ints
    """Positions among the plan's diseases."""
    chances: Floats
    """(the leak and then each cause, levels): that it alone gives exactly that level."""


def fit_findings(
    plan: Plan, draws: Draws, tree: CliqueTree | None, rng: np.random.Generator, progress: Progress
) -> dict[int, FittedFinding]:
    fitter, fitted = _Fitter(plan, draws, rng), {}
    if tree:
        fitter.sharpen(tree, portion(progress, 0, 0.3))
    findings = plan.nodes(Role.FINDING)
    for done, node in enumerate(findings):
        progress(0.3 + 0.7 * done / len(findings))
        fitted[node] = fitter.fit(node)
    return fitted


class _Fitter:
    def __init__(self, plan: Plan, draws: Draws, rng: np.random.Generator) -> None:
        self._plan, self._original, self._rng = plan, plan.original, rng
        self._states = draws.states
        self._nodes = np.array([disease.node for disease in plan.diseases])
        self._has = having(plan.diseases, draws.states)
        self._weights = _balanced(self._has, draws.weights)
        self._keys = rng.integers(2**62, size=len(self._nodes))
        self._exact: dict[int, Floats] = {}

    def sharpen(self, tree: CliqueTree, progress: Progress) -> None:
        """Replace the draws by one patient for each set of diseases, if that is affordable."""
        nodes = self._plan.nodes(Role.DISEASE)
        keys = np.zeros(self._states.shape[1], dtype=np.int64)
        for node in nodes:
            keys += self._rng.integers(2**62) * self._states[node].astype(np.int64)
        possible = np.flatnonzero(self._weights)
        _, first, group = np.unique(keys[possible], return_index=True, return_inverse=True)
        if len(first) * tree.cost > _EXACT_WORK and not self._plan.is_exclusive:
            return
        evidence = self._original.unknown(len(first))
        evidence[nodes] = self._states[nodes][:, possible[first]]
        self._exact = tree.posteriors(evidence, self._plan.nodes(Role.FINDING), progress)
        self._has = self._has[:, possible[first]]
        self._weights = np.bincount(group, self._weights[possible]).astype(np.float64)

    def fit(self, node: int) -> FittedFinding:
        masses, normal = self._chances(node) * self._weights, self._plan.normal[node]
        if self._plan.is_exclusive:
            return self._fit_exclusive(masses, normal, self._original.related(node))
        causes = self._candidates(node, masses)
        groups = self._grouped(causes, masses)
        few = thinned(groups, _GROUPS_FOR_ORDER, self._rng)
        signs = list(map(sign_of, self._original.nodes[node].states))
        order = best_order(few, normal, node in self._plan.settled, signs)
        chances = fit_finding(thinned(groups, _GROUPS_FOR_FIT, self._rng), order).chances
        kept = self._notable(node, causes, chances)
        if not kept.all():
            groups = self._grouped(causes[kept], masses)
            chances = fit_finding(thinned(groups, _GROUPS_FOR_FIT, self._rng), order).chances
        return FittedFinding(order, causes[kept], chances)

    def _fit_exclusive(self, masses: Floats, normal: int, related: Bools) -> FittedFinding:
        overall = masses.sum(axis=1, keepdims=True)
        # A disease that cannot occur gets the overall chances.
        sums = masses @ self._has.T + 1e-200 * overall
        if not related[self._nodes[0]]:
            sums = np.repeat(overall, len(self._nodes), axis=1)
        fit = fit_exclusive(sums / sums.sum(axis=0), nearest_first(normal, len(masses)))
        causes = np.flatnonzero(fit.chances[1:].sum(axis=1) > 1e-12)
        return FittedFinding(fit.order, causes, fit.chances[[0, *(causes + 1)]])

    def _chances(self, node: int) -> Floats:
        """(its states, patients). Chances given its parents are steadier than drawn states."""
        if self._exact:
            return self._exact[node]
        if self._original.above[self._nodes, node].any():  # Then the diseases tell more than those.
            states = np.arange(self._original.sizes[node])[:, None]
            return (self._states[node] == states).astype(np.float64)
        return self._original.chances(node, self._states)

    def _candidates(self, node: int, masses: Floats) -> Ints:
        """Its parents among the diseases, and those others that move it most."""
        parents = self._original.parents[node]
        is_parent = np.isin(self._nodes, parents)
        if set(parents) <= set(self._nodes) and not self._original.above[self._nodes, node].any():
            return np.flatnonzero(is_parent)
        others = np.flatnonzero(self._original.related(node)[self._nodes] & ~is_parent)
        if len(others) > _MOST_INDIRECT_CAUSES:
            sums = np.array([masses[:, self._has[other]].sum(axis=1) for other in others])
            given = sums / np.maximum(sums.sum(axis=1, keepdims=True), 1e-300)
            shifts = np.abs(given - masses.sum(axis=1)).sum(axis=1)
            others = others[np.argsort(-shifts, kind="stable")[:_MOST_INDIRECT_CAUSES]]
        return np.sort(np.append(others, np.flatnonzero(is_parent)))

    def _grouped(self, causes: Ints, masses: Floats) -> Groups:
        """A sum of random numbers tells sets of diseases apart faster than sorting the sets."""
        keys = np.zeros(masses.shape[1], dtype=np.int64)
        for cause in causes:
            keys += self._keys[cause] * self._has[cause]
        _, first, group = np.unique(keys, return_index=True, return_inverse=True)
        sums = np.array([np.bincount(group, mass) for mass in masses], dtype=np.float64)
        return Groups(self._has[causes][:, first].T.astype(np.float64), sums)

    def _notable(self, node: int, causes: Ints, chances: Floats) -> Bools:
        leak, links = chances[0].sum(), chances[1:].sum(axis=1)
        is_sure = self._original.above[node, self._nodes[causes]] | bool(self._exact)
        weakest = np.where(is_sure, min(_WEAKEST_LINK, leak / 10), _WEAKEST_DRAWN_LINK)
        weakest[np.isin(self._nodes[causes], self._original.parents[node])] = 0
        return links > np.maximum(weakest, 1e-7)


def _balanced(has: Bools, weights: Floats) -> Floats:
    """Half the weight stays as it is, and half goes to each disease's patients in equal parts.

    Only the diseases decide the change, so a finding's chances given the diseases stay the same.
    """
    boost = np.ones(len(weights))
    for patients in has:
        if (prior := weights[patients].sum()) > 0:
            boost[patients] += 1 / (len(has) * prior)
    return weights * boost / (weights @ boost)
