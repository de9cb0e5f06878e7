"""Each method's measured time as more findings are present, and Quickscore's error."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from bn2o_core.analysis.case.comparison import APPROXIMATIONS, PAPER_METHODS
from bn2o_core.arrays import Floats
from bn2o_core.errors import ImpossibleEvidence, TooExpensive
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.exact import exact
from bn2o_core.inference.problem import fold
from bn2o_core.inference.quickscore import quickscore, quickscore_cost
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.inference.sums.tree import chunk_length, states_up_to
from bn2o_core.inference.sums.tree_sum import enumeration_cost, run_enumeration
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion
from bn2o_core.simulation import finding_chances, simulate_case

__all__ = [
    "BASELINES",
    "MAX_PRESENT",
    "POINT_SECONDS",
    "QUICKSCORE_RARER",
    "RARER",
    "REPEATS",
    "Method",
    "growing_case",
    "growing_times",
    "quickscore_when_rarer",
    "time_methods",
]

BASELINES = ("enumeration", "quickscore")
QUICKSCORE_RARER = "quickscore_rarer"
MAX_PRESENT = 30
RARER = 100
POINT_SECONDS = 0.3
REPEATS = 5
_REPEAT_SECONDS = 0.04

Method = Callable[[Network, Evidence, Progress], Floats]


def growing_case(network: Network) -> list[str]:
    """Findings to turn on one by one: a simulated patient's, then those likeliest to follow."""
    case = simulate_case(network, 0, max_present=MAX_PRESENT, max_absent=0)
    chances = finding_chances(network, np.isin(network.diseases, case.diagnoses))
    possible = finding_chances(network, network.priors > 0) > 0
    likeliest = [network.findings[i] for i in np.argsort(-chances, kind="stable") if possible[i]]
    # A factor adds no work, so it must not count as a present finding.
    own = [e for e in case.evidence.present if network.subject_of(e) not in network.factor_by_id]
    candidates = Evidence([*own, *likeliest[: 10 * MAX_PRESENT]])
    counted = set(network.counted(candidates).present)
    return [finding for finding in candidates.present if finding in counted][:MAX_PRESENT]


def time_methods(
    network: Network,
    rule: Rule,
    methods: Sequence[str] = (*BASELINES, *PAPER_METHODS),
    progress: Progress = no_progress,
) -> pd.DataFrame:
    """Columns `positives`, `method`, `seconds` and `max_abs`, the error against exact.

    A method stops where it is predicted to pass `POINT_SECONDS`. The error is missing where
    exact has stopped, and is capped at 1, which also stands for a result that is no number.
    """
    return deque(growing_times(network, rule, methods, progress), 1)[0]


def quickscore_when_rarer(network: Network, progress: Progress = no_progress) -> pd.DataFrame:
    """As `time_methods`, for the same findings with every prior and leak `RARER` times lower."""
    table = time_methods(network, DMax(0), [QUICKSCORE_RARER], progress)
    return table[table.method == QUICKSCORE_RARER]


def growing_times(
    network: Network, rule: Rule, methods: Sequence[str], progress: Progress
) -> Iterator[pd.DataFrame]:
    """The table of `time_methods` so far, after each number of present findings."""
    known: dict[str, Method] = {"enumeration": _enumerate, "quickscore": _quickscore}
    known |= {name: partial(_approximate, name, rule) for name in APPROXIMATIONS}
    known[QUICKSCORE_RARER] = _quickscore
    running: dict[str, Method] = {"exact": _exact} | {name: known[name] for name in methods}
    rarer = network
    if QUICKSCORE_RARER in methods:
        rarer = replace(network, priors=network.priors / RARER, leaks=network.leaks / RARER)
    findings = growing_case(network)
    rows: list[tuple[int, str, float, float | None]] = []
    for count in range(1, len(findings) + 1):
        evidence, truth = Evidence(findings[:count]), None
        share = (count - 1) / len(findings)
        report = portion(progress, share, share)
        for name, method in list(running.items()):
            report(0)
            asked = rarer if name == QUICKSCORE_RARER else network
            try:
                answer, seconds = _fastest(partial(method, asked, evidence, report))
                truth = answer if name == "exact" else truth
                expected = truth if asked is network else _exact(asked, evidence, report)
            except ImpossibleEvidence:
                continue
            except TooExpensive:
                del running[name]
                continue
            error = None if expected is None else float(np.fmin(np.abs(answer - expected), 1).max())
            rows.append((count, name, seconds, error))
        yield _table(rows)
    if not findings:
        yield _table(rows)


def _table(rows: list[tuple[int, str, float, float | None]]) -> pd.DataFrame:
    columns = ["positives", "method", "seconds", "max_abs"]
    return pd.DataFrame(rows, columns=columns).astype({"max_abs": float})


def _fastest(work: Callable[[], Floats]) -> tuple[Floats, float]:
    times: list[float] = []
    while len(times) < REPEATS and sum(times) < _REPEAT_SECONDS:
        started = work_clock()
        answer = work()
        times.append(work_clock() - started)
    return answer, min(times)


def _exact(network: Network, evidence: Evidence, progress: Progress) -> Floats:
    answer = exact(network, evidence, max_seconds=POINT_SECONDS, progress=progress)
    return answer.probabilities.to_numpy()


def _approximate(
    name: str, rule: Rule, network: Network, evidence: Evidence, progress: Progress
) -> Floats:
    method = APPROXIMATIONS[name]
    answer = method(network, evidence, rule, max_seconds=POINT_SECONDS, progress=progress)
    return answer.probabilities.to_numpy()


def _enumerate(network: Network, evidence: Evidence, progress: Progress) -> Floats:
    problem, size = fold(network, evidence)[0], len(network.diseases)
    enumeration_cost(problem, 1 << size).require(POINT_SECONDS, "Full enumeration", "")
    tree = states_up_to(size, size, chunk_length(problem.n_findings))
    sums = run_enumeration(problem, tree, (1 << size) - 1, None, progress)
    with np.errstate(invalid="ignore"):  # The plain baseline can underflow.
        return sums.probabilities


def _quickscore(network: Network, evidence: Evidence, progress: Progress) -> Floats:
    problem = fold(network, evidence)[0]
    quickscore_cost(problem).require(POINT_SECONDS, "Quickscore", "")
    return quickscore(problem, progress)
