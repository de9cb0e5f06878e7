"""Scores a network against diagnosed cases: where the truth ranks, and calibration."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.differential import differential as differential_answer
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["TOP_COUNTS", "Evaluation", "Outcome", "evaluate"]

TOP_COUNTS = (1, 3, 10)
# Nearly every disease is unlikely in nearly every case, so the low end is divided more finely.
_BIN_EDGES = np.array([0, 0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 0.9, 1])
_TIE = 1e-9


@dataclass(frozen=True)
class Outcome:
    """How one case fared. Where there was no answer it has only a `problem`."""

    case: Case
    rank: int | None = None
    """Of the best-placed true disease, from 1. Wrong diseases that tie with it go first."""
    probability: float | None = None
    """Of that disease."""
    rival: str | None = None
    """The id of the most probable wrong disease, if the network has one."""
    method: str | None = None
    """Which one answered: `exact`, `estimate` or `differential`."""
    problem: str | None = None


@dataclass(frozen=True, eq=False)
class Evaluation:
    outcomes: tuple[Outcome, ...]
    """One for each diagnosed case, in the order given."""
    undiagnosed: int
    """How many cases were left out because they name no disease."""
    calibration: pd.DataFrame
    """Every pair of an answered case and a disease, binned by probability from `low` to `high`:
    the number of `pairs`, their mean `predicted` probability and the share `observed` true."""
    brier: float | None
    """The squared errors of all diseases' probabilities, summed; the mean over answered cases."""

    def top(self, count: int) -> float:
        """The share of cases with a true disease in the first `count`. No answer is a miss."""
        hits = sum(o.rank is not None and o.rank <= count for o in self.outcomes)
        return hits / len(self.outcomes)

    def answered_by(self, method: str | None) -> int:
        """How many cases a method answered, or with None, how many nothing did."""
        return sum(outcome.method == method for outcome in self.outcomes)

    def misses(self) -> list[Outcome]:
        """The cases whose leading disease is wrong, worst first."""
        missed = (outcome for outcome in self.outcomes if outcome.rank != 1)
        return sorted(missed, key=lambda o: (-(o.rank or np.inf), o.probability or 0))


def evaluate(
    network: Network,
    cases: Iterable[Case],
    *,
    differential: bool = False,
    progress: Progress = no_progress,
) -> Evaluation:
    """Diagnose each case from its findings, and compare with its diagnoses.

    The answers are the network's own posteriors, or else its `differential`. A case that cannot
    be answered is recorded and does not stop the rest. Raises `InvalidEvidence` if no case names
    a disease.
    """
    given = list(cases)
    diagnosed = [case for case in given if case.diagnoses]
    if not diagnosed:
        raise InvalidEvidence(
            "No case has a diagnosis, so there is nothing to check against. "
            "Give each case the ids of its true diseases."
        )
    diagnose = differential_answer if differential else best_answer
    outcomes, squared_errors = [], []
    tallies = np.zeros((3, len(_BIN_EDGES) - 1))
    for number, case in enumerate(diagnosed):
        step = portion(progress, number / len(diagnosed), (number + 1) / len(diagnosed))
        step(0.0)
        try:
            truth = _truth(network, case)
            answer = diagnose(network, case.evidence, progress=step)
        except Bn2oError as error:
            outcomes.append(Outcome(case, problem=str(error)))
            continue
        probabilities = answer.probabilities.to_numpy()
        outcomes.append(_outcome(network, case, probabilities, truth, answer.method))
        squared_errors.append(np.square(probabilities - truth).sum())
        bins = np.digitize(probabilities, _BIN_EDGES[1:-1])
        tallies += [np.bincount(bins, w, tallies.shape[1]) for w in (None, probabilities, truth)]
    brier = float(np.mean(squared_errors)) if squared_errors else None
    return Evaluation(tuple(outcomes), len(given) - len(diagnosed), _calibration(tallies), brier)


def _truth(network: Network, case: Case) -> Floats:
    truth = np.zeros(len(network.diseases))
    truth[[column_of(network, disease) for disease in case.diagnoses]] = 1
    return truth


def _outcome(
    network: Network, case: Case, probabilities: Floats, truth: Floats, method: str
) -> Outcome:
    best = float(probabilities[truth == 1].max())
    wrong = np.where(truth == 1, -1.0, probabilities)
    rank = 1 + int(np.count_nonzero(wrong >= best * (1 - _TIE)))
    rival = None if truth.all() else network.diseases[wrong.argmax()]
    return Outcome(case, rank, best, rival, method)


def _calibration(tallies: Floats) -> pd.DataFrame:
    filled = tallies[0] > 0
    pairs, predicted, observed = tallies[:, filled]
    return pd.DataFrame(
        {
            "low": _BIN_EDGES[:-1][filled],
            "high": _BIN_EDGES[1:][filled],
            "pairs": pairs.astype(int),
            "predicted": predicted / pairs,
            "observed": observed / pairs,
        }
    )
