"""The paper's experiment: the worst errors over every set of present findings."""

import itertools
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import LOG_TRUSTED, log, log_complement
from bn2o_core.inference.budget import Cost
from bn2o_core.inference.compiled import kernel
from bn2o_core.inference.problem import pose
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.partition import Partition
from bn2o_core.inference.sums.all_queries import (
    add_states,
    base_states,
    listed_states_cost,
    subset_products,
    tables_by_count,
    tables_by_count_cost,
)
from bn2o_core.inference.sums.tree import chunk_length, states_up_to
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, portion

__all__ = ["MAX_FINDINGS", "Miss", "can_search", "search", "search_in_steps"]

MAX_FINDINGS = 20
_MAX_GRADED_WORK = 400_000  # Queries times rules times diseases.
_FEW_STATES = 200
_SMALL_TABLES = 2**23


class Miss(NamedTuple):
    """A method's largest errors over some queries, and the query with the absolute one."""

    rule: Rule
    method: str
    positives: int
    max_abs: float
    max_rel: float
    query: Evidence


def can_search(network: Network, partitions: Sequence[Partition], max_seconds: float) -> bool:
    """Whether every query fits the limits, and plain float64 can hold their probabilities."""
    if len(network.findings) > MAX_FINDINGS or any(s.is_bound for s in partitions):
        return False
    if network.levels or network.factors:
        return False  # The tables hold only findings that are present or unobserved.
    if len(network.counted(Evidence(network.findings)).present) < len(network.findings):
        return False  # The tables would count a finding beside a narrower one that implies it.
    counted, listed = _by_kind(partitions)
    table_bytes, costs = 8 * 2.0 ** len(network.findings), []
    if counted:
        cost = tables_by_count_cost(network, _rows(counted))
        costs.append(Cost(cost.seconds, cost.bytes + table_bytes * (2 * len(counted) + 3)))
    if listed:
        exact = tables_by_count_cost(network, 1)
        cost = listed_states_cost(network, _most_listed(listed))
        held = table_bytes * (len(network.diseases) + 2)
        costs.append(Cost(exact.seconds + cost.seconds, exact.bytes + cost.bytes + held))
    total = Cost(sum(c.seconds for c in costs), max((c.bytes for c in costs), default=0))
    return total.fits(max_seconds) and _log_least_weight(network) > LOG_TRUSTED


def graded_queries(network: Network, n_rules: int) -> list[Evidence] | None:
    """Every possible query with levels and factors, or None if they are too many to ask in turn."""
    if not (network.levels or network.factors) or network.ontology:
        return None
    choices = []
    for finding in network.findings:
        levels = network.levels[finding].names if finding in network.levels else ()
        choices.append([Evidence(finding), *(Evidence(f"{finding}={name}") for name in levels)])
    for factor in network.factors:
        answers = [Evidence(f"{factor.id}={answer.id}") for answer in factor.answers]
        choices.append(answers or [Evidence(factor.id), Evidence(absent=factor.id)])
    count = math.prod(1 + len(some) for some in choices)
    if count * n_rules * max(len(network.diseases), 20) > _MAX_GRADED_WORK:
        return None
    queries = []
    for chosen in itertools.product(*([Evidence(), *some] for some in choices)):
        query = Evidence(
            [entry for part in chosen for entry in part.present],
            [entry for part in chosen for entry in part.absent],
        )
        with suppress(ImpossibleEvidence):
            pose(network, query)
            queries.append(query)
    return queries


def search(network: Network, partitions: Sequence[Partition], progress: Progress) -> list[Miss]:
    """For abstraction and aggregation, and each number of present findings that is possible."""
    return [miss for misses in search_in_steps(network, partitions, progress) for miss in misses]


def search_in_steps(
    network: Network, partitions: Sequence[Partition], progress: Progress, *, tolerance: float = 0
) -> Iterator[list[Miss]]:
    """As `search`, a rule at a time, or several where they share all their work.

    To save time, each λ may skip base states that together are at most `tolerance` of any
    disease's weight in any query.
    """
    counted, listed = _by_kind(partitions)
    # The tables for d_max are ready only all at once, so a list of the first few comes before.
    small = len(network.diseases) << len(network.findings) <= _SMALL_TABLES
    few = [states for states in counted if small and states.n_base_states <= _FEW_STATES]
    counted = counted[len(few) :]
    steps = np.cumsum([0, len(few) / 2, len(counted), len(listed)])
    first, second, third = (
        portion(progress, *steps[k : k + 2] / (steps[-1] or 1)) for k in range(3)
    )
    if few:
        yield from _search_listed(network, few, first)
    if counted:
        yield _search_counted(network, counted, second)
    if listed:
        yield from _search_listed(network, listed, third, tolerance)


def _by_kind(partitions: Sequence[Partition]) -> tuple[list[Partition], list[Partition]]:
    ascending = sorted(partitions, key=lambda states: states.rule.value)
    return (
        [states for states in ascending if isinstance(states.rule, DMax)],
        [states for states in ascending if isinstance(states.rule, Lambda)],
    )


def _most_listed(listed: list[Partition]) -> int:
    return max((states.n_base_states for states in listed if not states.saves_nothing), default=0)


def _base_states(states: Partition) -> Bools:
    n_diseases = len(states.network.diseases)
    if isinstance(states.rule, Lambda):
        return base_states(states.tree, n_diseases)
    if states.rule.value == 0:
        return np.zeros((1, n_diseases), dtype=bool)
    tree = states_up_to(n_diseases, states.rule.value, chunk_length(0))
    return base_states(list(tree), n_diseases)


def _rows(counted: list[Partition]) -> int:
    """One for each count that some rule keeps while dropping others, and one for the rest."""
    n_diseases = len(counted[0].network.diseases)
    return 2 + max((int(s.rule.value) for s in counted if s.rule.value < n_diseases), default=-1)


def _log_least_weight(network: Network) -> float:
    """A floor for the weight of the simplest explanation of any possible query."""
    causes = network.links.toarray() * network.priors
    rarest = np.where(causes > 0, causes, 1).min(axis=1)
    healthy = log_complement(network.priors[network.priors < 1]).sum()
    return float(log(np.where(network.leaks > 0, network.leaks, rarest)).sum() + healthy)


def _search_counted(network: Network, counted: list[Partition], progress: Progress) -> list[Miss]:
    tallies = []
    for disease, table in tables_by_count(network, _rows(counted), progress):
        for count in range(1, len(table)):
            table[count] += table[count - 1]
        kept = [table[min(int(states.rule.value), len(table) - 1)] for states in counted]
        if disease is None:
            exact = table[-1].copy()
            tallies = [_Tally(s, base.copy(), exact) for s, base in zip(counted, kept, strict=True)]
        else:
            for tally, base in zip(tallies, kept, strict=True):
                tally.compare(disease, base, table[-1])
    return [miss for tally in tallies for miss in tally.misses()]


def _search_listed(
    network: Network, listed: list[Partition], progress: Progress, tolerance: float = 0
) -> Iterator[list[Miss]]:
    n_diseases = len(network.diseases)
    exact, base = np.zeros((2, n_diseases + 1, 1 << len(network.findings)))
    for disease, table in tables_by_count(network, 1, portion(progress, 0, 0.05)):
        exact[-1 if disease is None else disease] = table[0]
    before, total = np.zeros(0, dtype=f"V{n_diseases}"), max(_most_listed(listed), 1)
    progress = portion(progress, 0.05, 1)
    for partition in listed:
        if partition.saves_nothing:
            base = exact
        else:
            # A higher setting keeps every state of a lower one, so only the new states are added.
            states = _base_states(partition)
            keys = states.view(before.dtype).ravel()
            step = portion(progress, len(before) / total, len(keys) / total)
            new = states[~np.isin(keys, before, assume_unique=True)]
            if tolerance:
                new = _weighty(network, new, exact[:, -1], tolerance)
            add_states(network, new, base, step)
            before = keys
        tally = _Tally(partition, base[-1], exact[-1])
        for disease in range(n_diseases):
            tally.compare(disease, base[disease], exact[disease])
        yield tally.misses()
    progress(1)


def _weighty(network: Network, states: Bools, least: Floats, tolerance: float) -> Bools:
    """Without the lightest. A state never weighs more than its prior.

    `least` is each disease's weight and then the total, with every finding present.
    """
    priors = np.where(states, network.priors, 1 - network.priors).prod(axis=1)
    against = np.where(states, least[:-1], least[-1]).min(axis=1)
    shares = np.divide(priors, against, out=np.full(len(states), np.inf), where=against > 0)
    order = np.argsort(shares)
    return states[np.sort(order[np.cumsum(shares[order]) > tolerance])]


class _Tally:
    """The worst errors so far at one rule, by method and number of present findings."""

    def __init__(self, states: Partition, base_total: Floats, exact_total: Floats) -> None:
        self.states, n_findings = states, len(states.network.findings)
        similar = states.similar_state(np.arange(n_findings))
        scale = similar.prior if similar.prior > -np.inf else 0.0
        self.alphas = np.exp(similar.by_disease - scale)
        weights = np.exp(similar.prior) * subset_products(np.exp(similar.on - scale))
        self.totals = base_total, weights, exact_total
        self.sizes = np.bitwise_count(np.arange(len(weights))).astype(np.uint8)
        self.max_abs, self.max_rel = (
            np.full((2, n_findings + 1), -1.0),
            np.zeros((2, n_findings + 1)),
        )
        self.queries = np.zeros((2, n_findings + 1), dtype=np.int64)

    def compare(self, disease: int, base: Floats, exact: Floats) -> None:
        worst = self.max_abs, self.max_rel, self.queries
        _compare(base, self.alphas[disease], exact, *self.totals, self.sizes, *worst)

    def misses(self) -> list[Miss]:
        findings = self.states.network.findings
        return [
            Miss(
                self.states.rule,
                method,
                int(size),
                float(self.max_abs[m, size]),
                float(self.max_rel[m, size]),
                Evidence(f for i, f in enumerate(findings) if self.queries[m, size] >> i & 1),
            )
            for m, method in enumerate(("abstraction", "aggregation"))
            for size in np.flatnonzero(self.max_abs[m] >= 0)
        ]


@kernel
def _compare(
    base: Floats,
    alpha: float,
    exact: Floats,
    base_total: Floats,
    similar_total: Floats,
    exact_total: Floats,
    sizes: np.ndarray,
    max_abs: Floats,
    max_rel: Floats,
    queries: Ints,
) -> None:
    for query in range(len(exact)):
        if exact_total[query] == 0:
            continue
        truth, size = exact[query] / exact_total[query], sizes[query]
        for method in range(2):
            similar = method * similar_total[query]
            total = base_total[query] + similar
            error = abs((base[query] + alpha * similar) / total - truth) if total > 0 else truth
            if error > max_abs[method, size]:
                max_abs[method, size], queries[method, size] = error, query
            if error > max_rel[method, size] * truth and truth > 1e-300:
                max_rel[method, size] = error / truth
