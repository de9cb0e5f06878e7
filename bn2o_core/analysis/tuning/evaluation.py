"""Scores a network against diagnosed cases: where the truth ranks, calibration and the AUC."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.display import percent
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.differential import differential as differential_answer
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["TOP_COUNTS", "Detection", "Evaluation", "Interval", "Outcome", "evaluate"]

TOP_COUNTS = (1, 3, 10)
# Nearly every disease is unlikely in nearly every case, so the low end is divided more finely.
_BIN_EDGES = np.array([0, 0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 0.9, 1])
_TIE = 1e-9
_Z = 1.959964  # For 95%.


class Interval(NamedTuple):
    low: float
    high: float

    def text(self) -> str:
        return f"{math.floor(100 * self.low + _TIE)}% to {math.ceil(100 * self.high - _TIE)}%"


def share_interval(hits: float, count: float) -> Interval:
    """Wilson's, at 95%. It stays wide where the share is 0 or 1."""
    centre = (hits + _Z**2 / 2) / (count + _Z**2)
    half = _Z * math.sqrt(hits * (count - hits) / count + _Z**2 / 4) / (count + _Z**2)
    return Interval(max(0.0, centre - half), min(1.0, centre + half))


@dataclass(frozen=True, eq=False)
class Detection:
    """How well one disease's probability tells the ill from the healthy."""

    probabilities: Floats
    is_ill: Bools
    auc: float
    """The chance that an ill patient is given more than a healthy one. A tie counts half."""
    interval: Interval
    """Of the AUC, at 95%."""

    @classmethod
    def of(
        cls, probabilities: Floats, is_ill: Bools, groups: Ints | None = None
    ) -> "Detection | None":
        """Only patients of one group are compared, since each fold has a network of its own."""
        groups = np.zeros(len(is_ill), dtype=np.int64) if groups is None else groups
        rounded, won, pairs = probabilities.round(12), 0.0, 0
        for group in np.unique(groups):
            ill, well = (np.sort(rounded[(groups == group) & side]) for side in (is_ill, ~is_ill))
            won += (well.searchsorted(ill, "left") + well.searchsorted(ill, "right")).sum() / 2
            pairs += len(ill) * len(well)
        if not pairs:
            return None
        auc = float(won / pairs)
        return cls(
            rounded, is_ill, auc, _auc_interval(auc, int(is_ill.sum()), int((~is_ill).sum()))
        )

    @property
    def accuracy(self) -> float:
        """Of calling those ill who are given more than 50%."""
        return float(np.mean((self.probabilities > 0.5) == self.is_ill))

    @property
    def baseline(self) -> float:
        """The accuracy of calling everyone ill, or everyone healthy, whichever is commoner."""
        return float(max(self.is_ill.mean(), 1 - self.is_ill.mean()))

    def roc(self) -> pd.DataFrame:
        """From each `threshold` up: the shares of the ill `found`, and of the well `alarmed`."""
        thresholds = np.append(np.inf, np.unique(self.probabilities)[::-1])
        found, alarmed = (
            1 - np.sort(self.probabilities[side]).searchsorted(thresholds) / side.sum()
            for side in (self.is_ill, ~self.is_ill)
        )
        return pd.DataFrame({"threshold": thresholds, "found": found, "alarmed": alarmed})

    def auc_text(self) -> str:
        low, high = math.floor(100 * self.interval.low), math.ceil(100 * self.interval.high)
        return f"{self.auc:.2f} (95% interval {low / 100:.2f} to {high / 100:.2f})"

    def sentence(self) -> str:
        return (
            f"The AUC is {self.auc_text()}, where 0.5 is guessing and 1 is perfect. Taking over "
            f"50% to mean ill is right for {percent(self.accuracy)} of the patients, and always "
            f"giving the commoner answer for {percent(self.baseline)}."
        )


def _auc_interval(auc: float, n_ill: int, n_well: int) -> Interval:
    """Every AUC that lies within 1.96 of its own standard errors of the one seen.

    The variance is Hanley and McNeil's, with the mean of the two counts for each.
    """
    values, others = np.linspace(0, 1, 10_001), (n_ill + n_well) / 2 - 1
    spread = 1 + others * ((1 - values) / (2 - values) + values / (1 + values))
    variances = values * (1 - values) * spread / (n_ill * n_well)
    near = np.append(values[(values - auc) ** 2 <= _Z**2 * variances], auc)
    return Interval(float(near.min()), float(near.max()))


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
    best: str | None = None
    """The id of the best-placed true disease."""


@dataclass(frozen=True, eq=False)
class Evaluation:
    outcomes: tuple[Outcome, ...]
    """One for each diagnosed case, in the order given."""
    undiagnosed: int
    """How many cases name no disease, and so have no outcome."""
    calibration: pd.DataFrame
    """Every pair of an answered case and a disease, binned by probability from `low` to `high`:
    the number of `pairs`, their mean `predicted` probability and the share `observed` true."""
    brier: float | None
    """The squared errors of all diseases' probabilities, summed; the mean over answered cases."""
    detection: Detection | None = None
    """For a network of one disease, whose undiagnosed cases count as healthy here and above."""

    def top(self, count: int) -> float:
        """The share of cases with a true disease in the first `count`. No answer is a miss."""
        hits = sum(o.rank is not None and o.rank <= count for o in self.outcomes)
        return hits / len(self.outcomes)

    def interval(self, count: int) -> Interval:
        """Of `top`, at 95%."""
        return share_interval(round(self.top(count) * len(self.outcomes)), len(self.outcomes))

    def baseline(self) -> float:
        """The top-1 share of always naming the disease that is commonest among these cases."""
        counts = Counter(d for outcome in self.outcomes for d in outcome.case.diagnoses)
        return max(counts.values()) / len(self.outcomes)

    def confusion(self) -> Counter[tuple[str, str]]:
        """How many answered cases had each pair of a true disease and a leading one.

        A case with several diagnoses counts under the best-placed.
        """
        return Counter(
            (o.best, o.best if o.rank == 1 else o.rival or o.best) for o in self.outcomes if o.best
        )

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
    differential: bool | None = None,
    progress: Progress = no_progress,
) -> Evaluation:
    """Diagnose each case from its findings, and compare with its diagnoses.

    The answers are the network's own posteriors, or else its `differential`, which is the default
    for a learned network. Unlisted findings are absent if they were when it was learned. A case
    that cannot be answered is recorded and does not stop the rest. Raises `InvalidEvidence` if no
    case names a disease.
    """
    given = list(cases)
    diagnosed = [case for case in given if case.diagnoses]
    if not diagnosed:
        raise InvalidEvidence(
            "No case has a diagnosis, so there is nothing to check against. "
            "Give each case the ids of its true diseases."
        )
    if differential is None:
        differential = any(training.learned for training in network.provenance.trainings)
    diagnose = differential_answer if differential else best_answer
    is_one = len(network.diseases) == 1
    scored = given if is_one else diagnosed
    outcomes, squared_errors, firsts = [], [], []
    tallies = np.zeros((3, len(_BIN_EDGES) - 1))
    for number, case in enumerate(scored):
        step = portion(progress, number / len(scored), (number + 1) / len(scored))
        step(0.0)
        try:
            truth = _truth(network, case)
            answer = diagnose(network, network.completed(case.evidence), progress=step)
        except Bn2oError as error:
            outcomes.append(Outcome(case, problem=str(error)))
            continue
        probabilities = answer.probabilities.to_numpy()
        if case.diagnoses:
            outcomes.append(_outcome(network, case, probabilities, truth, answer.method))
        squared_errors.append(np.square(probabilities - truth).sum())
        tallies += tally(probabilities, truth)
        firsts.append((probabilities[0], truth[0]))
    chances, truths = np.array(firsts).reshape(-1, 2).T
    return Evaluation(
        tuple(outcome for outcome in outcomes if outcome.case.diagnoses),
        len(given) - len(diagnosed),
        calibration_table(tallies),
        float(np.mean(squared_errors)) if squared_errors else None,
        Detection.of(chances, truths == 1) if is_one else None,
    )


def tally(probabilities: Floats, truth: Floats | Bools) -> Floats:
    """For each bin of the calibration: its pairs, their probabilities' sum, and those true."""
    bins, count = np.digitize(probabilities, _BIN_EDGES[1:-1]), len(_BIN_EDGES) - 1
    return np.array(
        [np.bincount(bins, w, count) for w in (None, probabilities, truth)], dtype=float
    )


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
    leader = network.diseases[np.where(truth == 1, probabilities, -1.0).argmax()]
    return Outcome(case, rank, best, rival, method, best=leader)


def calibration_table(tallies: Floats) -> pd.DataFrame:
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
