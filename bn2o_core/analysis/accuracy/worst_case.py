"""The approximations' worst errors: over every query where that is possible, else over a sample."""

from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import pandas as pd

from bn2o_core.analysis.accuracy.exhaustive_errors import (
    Miss,
    can_search,
    graded_queries,
    search_in_steps,
)
from bn2o_core.analysis.accuracy.simulated_errors import growing_trials, try_queries
from bn2o_core.analysis.case.comparison import PAPER_METHODS, Coverage
from bn2o_core.errors import TooExpensive
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.estimate import check_seed
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import Partition, partition
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = ["Sweep", "affordable", "growing_sweeps", "sweep_rules", "worst_case"]


@dataclass(frozen=True)
class Sweep:
    """The worst errors of abstraction and aggregation at several rules."""

    misses: list[Miss]
    """One for each rule, method and number of present findings."""
    coverage: dict[Rule, Coverage]
    """For each rule that was measured, in the order asked for."""
    refusals: dict[Rule, str]
    """Why each of the others was not."""
    n_states: int
    n_queries: int
    sampled: bool
    """The queries are simulated patients, so the true worst errors can be larger."""

    def curve(self, rule: Rule, method: str) -> list[Miss]:
        return [miss for miss in self.misses if (miss.rule, miss.method) == (rule, method)]

    def worst(self, rule: Rule, method: str) -> Miss:
        """Over every number of present findings."""
        return _worst_of(self.curve(rule, method))

    def share(self, rule: Rule) -> float:
        """The share of all states that are base states."""
        return self.coverage[rule].n_base_states / self.n_states

    def cheapest(self, method: str, tolerance: float) -> Rule | None:
        """The rule with the fewest base states whose absolute error stays within the tolerance."""
        enough = [rule for rule in self.coverage if self.worst(rule, method).max_abs <= tolerance]
        return min(enough, key=lambda rule: self.coverage[rule].n_base_states, default=None)

    def table(self) -> pd.DataFrame:
        rows = [(str(m.rule), m.method, m.positives, m.max_abs, m.max_rel) for m in self.misses]
        table = pd.DataFrame(rows, columns=["rule", "method", "positives", "max_abs", "max_rel"])
        table.attrs.update(sampled=self.sampled, queries=self.n_queries)
        return table


def worst_case(
    network: Network, rules: Iterable[Rule], *, seed: int = 0, progress: Progress = no_progress
) -> pd.DataFrame:
    """The largest errors of abstraction and aggregation, over all diseases and many queries.

    There is a row for each `rule` (as text), `method` and number of present findings
    (`positives`), with `max_abs` and `max_rel`. Up to about 20 findings, the queries are every
    set of present findings. Otherwise they are simulated patients drawn with `seed`, and the
    table's `attrs["sampled"]` is true. `attrs["queries"]` is their number. Levels and
    factors multiply the queries, so only a small network that has them is searched in full.
    """
    if not isinstance(rules, Iterable):
        rules = [rules]
    check_seed(seed)
    partitions = [partition(network, rule, progress) for rule in rules]
    found = deque(_measure(network, partitions, {}, seed, progress), 1)[0]
    if found.refusals:
        raise TooExpensive(next(iter(found.refusals.values())))
    return found.table()


def sweep_rules(network: Network, rules: Iterable[Rule], progress: Progress = no_progress) -> Sweep:
    """As `worst_case`, but a rule that is too expensive does not stop the others."""
    return deque(growing_sweeps(network, rules, progress), 1)[0]


def growing_sweeps(network: Network, rules: Iterable[Rule], progress: Progress) -> Iterator[Sweep]:
    """The sweep so far, as it gains rules or, if it is sampled, patients."""
    return _measure(network, *affordable(network, rules, progress), 0, progress)


def affordable(
    network: Network, rules: Iterable[Rule], progress: Progress = no_progress
) -> tuple[list[Partition], dict[Rule, str]]:
    """The partitions of ascending rules of one kind, up to the first that is refused."""
    partitions: list[Partition] = []
    rules = list(rules)
    for rule in rules:
        progress(0)
        try:
            states = partition(network, rule, progress)
        except TooExpensive as error:
            return partitions, dict.fromkeys(rules[len(partitions) :], str(error))
        partitions.append(states)
    return partitions, {}


def _measure(
    network: Network,
    partitions: list[Partition],
    refusals: dict[Rule, str],
    seed: int,
    progress: Progress,
) -> Iterator[Sweep]:
    partitions = list({states.rule: states for states in partitions}.values())
    places = {states.rule: place for place, states in enumerate(partitions)}
    covered = {s.rule: Coverage(s.n_base_states, s.similar_prior) for s in partitions}
    worst: dict[tuple[int, str, int], Miss] = {}

    def so_far(new: list[Miss], refused: dict[Rule, str], n_queries: int, sampled: bool) -> Sweep:
        for miss in new:
            key = (places[miss.rule], miss.method, miss.positives)
            worst[key] = _worst_of([worst.get(key, miss), miss])
        misses = [worst[key] for key in sorted(worst) if worst[key].rule not in refused]
        coverage = {miss.rule: covered[miss.rule] for miss in misses}
        return Sweep(misses, coverage, refused, 1 << len(network.diseases), n_queries, sampled)

    if not partitions:
        yield so_far([], refusals, 0, sampled=False)
    elif can_search(network, partitions, MAX_SECONDS):
        for misses in search_in_steps(network, partitions, progress):
            yield so_far(misses, refusals, 1 << len(network.findings), sampled=False)
    elif queries := graded_queries(network, len(partitions)):
        trial = try_queries(network, queries, list(places), PAPER_METHODS, progress)
        yield so_far(trial.misses, trial.refusals | refusals, len(queries), sampled=False)
    else:
        trials = growing_trials(network, partitions, PAPER_METHODS, seed=seed, progress=progress)
        for trial, count in trials:
            latest = trial.misses[-len(partitions) * len(PAPER_METHODS) :]
            yield so_far(latest, trial.refusals | refusals, count, sampled=True)


def _worst_of(misses: list[Miss]) -> Miss:
    worst = max(misses, key=lambda miss: miss.max_abs)
    return worst._replace(max_rel=max(miss.max_rel for miss in misses))
