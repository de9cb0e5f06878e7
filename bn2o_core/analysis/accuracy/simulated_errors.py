"""The approximations' errors on seeded simulated patients."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.accuracy.exhaustive_errors import Miss
from bn2o_core.analysis.case.comparison import approximation, largest_errors
from bn2o_core.errors import ImpossibleEvidence, TooExpensive
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import Partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion
from bn2o_core.simulation import simulate_case

__all__ = ["MAX_PATIENTS", "MAX_PRESENT", "Trial", "draw_queries", "growing_trials", "try_queries"]

MAX_PRESENT = 12
MAX_PATIENTS = 120
_MIN_PATIENTS = 12
_SAMPLE_SECONDS = 4.0
_REFERENCE_SECONDS = 0.25
_QUERY_SECONDS = 3.0


class Trial(NamedTuple):
    misses: list[Miss]
    """One for each patient, rule and method."""
    refusals: dict[Rule, str]
    """The rules that were too expensive for some patient. They have no misses."""


def draw_queries(
    network: Network,
    partitions: Sequence[Partition],
    *,
    seed: int = 0,
    max_absent: int = 0,
    progress: Progress = no_progress,
) -> list[Evidence]:
    """Patients with a prompt exact answer, as many as a few seconds of predicted work allow.

    Every other patient keeps fewer findings, so that the small numbers are covered too.
    """
    return [query for query, _ in _draw(network, partitions, seed, max_absent, progress)]


def _draw(
    network: Network,
    partitions: Sequence[Partition],
    seed: int,
    max_absent: int,
    progress: Progress,
) -> Iterator[tuple[Evidence, float]]:
    """Each patient, with the share of the work that is done after them."""
    listed = sum(states.n_listed for states in partitions)
    counted = sum(
        1 if states.saves_nothing else states.rule.value + 1
        for states in partitions
        if not states.n_listed
    )
    seconds, drawn, share = 0.0, 0, 0.0
    for number in range(MAX_PATIENTS):
        progress(share)
        most = MAX_PRESENT - (number // 2 % MAX_PRESENT) * (number % 2)
        case = simulate_case(
            network, seed * MAX_PATIENTS + number, max_present=most, max_absent=max_absent
        )
        cost = exact_cost(network, case.evidence)
        if cost.fits(_REFERENCE_SECONDS):
            drawn += 1
            seconds += (cost.seconds + 1e-7 * len(network.diseases)) * (1 + 2 * counted)
            seconds += 3e-3 * len(partitions) + listed * (1e-8 + 1e-9 * len(case.evidence.observed))
            spent = min(seconds / _SAMPLE_SECONDS, drawn / _MIN_PATIENTS)
            share = min(1.0, max(spent, (number + 1) / MAX_PATIENTS))
            yield network.counted(case.evidence), share
            if share == 1:
                break
    if not drawn:
        raise TooExpensive(
            "No simulated patient of this network has a prompt exact answer to measure errors "
            "against. Use a smaller or sparser network."
        )


def growing_trials(
    network: Network,
    partitions: Sequence[Partition],
    methods: Sequence[str],
    *,
    seed: int = 0,
    max_absent: int = 0,
    fold_absent: bool = False,
    progress: Progress = no_progress,
) -> Iterator[tuple[Trial, int]]:
    """The trial so far and its number of patients, after each of `draw_queries`' patients."""
    trial, before = Trial([], {}), 0.0
    patients = _draw(network, partitions, seed, max_absent, progress)
    for count, (query, share) in enumerate(patients, 1):
        rules = [states.rule for states in partitions if states.rule not in trial.refusals]
        report = portion(progress, before, before)
        new = try_queries(network, [query], rules, methods, report, fold_absent=fold_absent)
        kept = trial.misses
        if new.refusals:
            kept = [miss for miss in kept if miss.rule not in new.refusals]
        trial, before = Trial(kept + new.misses, trial.refusals | new.refusals), share
        yield trial, count
        if len(trial.refusals) == len(partitions):
            break


def try_queries(
    network: Network,
    queries: Sequence[Evidence],
    rules: Sequence[Rule],
    methods: Sequence[str],
    progress: Progress = no_progress,
    *,
    fold_absent: bool = False,
) -> Trial:
    """A method that no base state lets answer counts as giving every disease 0."""
    misses: list[Miss] = []
    refusals: dict[Rule, str] = {}
    for done, evidence in enumerate(queries):
        report = portion(progress, done / len(queries), done / len(queries))
        truth = exact(network, evidence, progress=report).probabilities.to_numpy()
        n_present = len(network.locate(evidence)[0])
        for rule, method in ((r, m) for r in rules for m in methods if r not in refusals):
            report(0)
            try:
                answer = approximation(method, fold_absent=fold_absent)(
                    network, evidence, rule, max_seconds=_QUERY_SECONDS, progress=report
                ).probabilities.to_numpy()
            except ImpossibleEvidence:
                answer = np.zeros(len(truth))
            except TooExpensive as error:
                refusals[rule] = str(error)
                continue
            errors = largest_errors(answer, truth)
            misses.append(Miss(rule, method, n_present, *errors, evidence))
    return Trial([miss for miss in misses if miss.rule not in refusals], refusals)
