"""Cross-validation: every patient is diagnosed by a network that was learned without them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import expit, log_softmax, softmax

from bn2o_core.analysis.tuning import fitting
from bn2o_core.analysis.tuning.evaluation import (
    Detection,
    Interval,
    calibration_table,
    share_interval,
    tally,
)
from bn2o_core.analysis.tuning.teaching import Patients, Syllabus, Taught
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.model.evidence import Case
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["HeldOut", "Validation"]

FOLDS = 5
# The first of equals wins, so the findings keep their whole weight unless that does worse.
_WEIGHTS = np.linspace(1, 0.1, 19).round(2)
_CELLS_AT_ONCE = 2**21
_CELLS_FOR_WEIGHT = 2**18
_TIE = 1e-9


class HeldOut(NamedTuple):
    """The score of networks that were learned without the patients whom they diagnosed."""

    patients: int
    diagnosed: int
    """The shares are of these. Diseases are ranked as if a patient had just one."""
    top_1: float
    top_3: float
    baseline: float
    """The top-1 share of always naming the commonest disease."""
    log_likelihood: float
    """Mean ln P(diagnoses, observed findings), leaving factors aside."""
    log_likelihood_unlinked: float
    """The same for a network without links."""


@dataclass(frozen=True, eq=False)
class Validation:
    held_out: HeldOut
    folds: int
    interval: Interval
    """Of `held_out.top_1`, at 95%."""
    twins: int
    """How many held-out patients had the very same record as one of the others."""
    top_1_without_twins: float | None
    weight: float | None
    """The findings' weight in the differential that suits the held-out patients best."""
    confidence: float | None
    """The mean probability that the differential gave its leading disease."""
    calibration: pd.DataFrame | None
    """As `Evaluation.calibration`. None unless there is a differential, or only one disease."""
    detection: Detection | None
    """Where there is only one disease."""


class _Fold(NamedTuple):
    is_held: Bools
    taught: Taught
    tested: Patients

    def parts(self, cells: int) -> Iterator[tuple[Ints, Patients]]:
        """The held-out patients and their positions, in parts that fit into memory."""
        places = np.flatnonzero(self.is_held)
        numbers = np.arange(len(places)) % (1 + len(places) * len(self.taught.rows.priors) // cells)
        for number in np.unique(numbers):
            yield places[numbers == number], self.tested.of(numbers == number)


def folds_of(patients: Patients, seed: int) -> Ints:
    """Each patient's fold. The patients with the same diagnoses are dealt out in turn."""
    kinds = fitting.kinds_of(patients.records.states)
    order = np.lexsort((np.random.default_rng(seed).random(len(kinds)), kinds))
    return np.argsort(order) % FOLDS


def twins_of(cases: list[Case]) -> Ints:
    """A number for each patient, from 0. It is the same for equal evidence and diagnoses."""
    numbers: dict[object, int] = {}
    keys = (
        (sorted(case.evidence.present), sorted(case.evidence.absent), sorted(case.diagnoses))
        for case in cases
    )
    return np.array([numbers.setdefault(tuple(map(tuple, key)), len(numbers)) for key in keys])


def cross_validate(
    syllabus: Syllabus,
    patients: Patients,
    twins: Ints,
    exclusive: bool,
    seed: int,
    progress: Progress,
) -> Validation | None:
    """`exclusive` says that a patient has one disease. None where the patients are too few."""
    if len(patients.answers) < FOLDS:
        return None
    numbers, folds, likelihoods = folds_of(patients, seed), [], np.zeros(2)
    for number in range(FOLDS):
        is_held, step = numbers == number, portion(progress, number / FOLDS, (number + 1) / FOLDS)
        others = patients.of(~is_held)
        fold = _Fold(is_held, syllabus.teach(others, step), patients.of(is_held))
        both = fold.taught, syllabus.teach(others, no_progress, links=False)
        likelihoods += [fitting.log_likelihoods(t.rows, fold.tested.records).sum() for t in both]
        folds.append(fold)
    weights: list[float | None] = [None] * (FOLDS + 1)
    if exclusive:
        # A fold is scored with the weight that suits the other folds; the last suits them all.
        losses = np.array([_losses(fold) for fold in folds])
        weights = [*map(_best_weight, [*(losses.sum(axis=0) - losses), losses.sum(axis=0)])]
    results = _Results(patients, twins)
    for fold, weight in zip(folds, weights[:-1], strict=True):
        results.add(fold, weight)
    return results.validation(numbers, likelihoods / len(numbers), weights[-1])


def _losses(fold: _Fold) -> Floats:
    """For each weight, −ln of the chance that the differential gave the true diseases."""
    _, sample = next(fold.parts(_CELLS_FOR_WEIGHT))
    priors, gains = fold.taught.scores(sample, 0), fold.taught.gains(sample)
    truth = sample.ill.nonzero()
    return np.array([-log_softmax(priors + w * gains, axis=1)[truth].sum() for w in _WEIGHTS])


def _best_weight(losses: Floats) -> float:
    return float(_WEIGHTS[np.argmax(losses <= losses.min() + _TIE)])


class _Results:
    def __init__(self, patients: Patients, twins: Ints) -> None:
        count = len(patients.answers)
        self._patients = patients
        self._ranks, self._leading = np.zeros(count), np.zeros(count)
        self._has_twin = np.zeros(count, dtype=bool)
        self._twins = twins
        self._tallies: list[Floats] = []

    def add(self, fold: _Fold, weight: float | None) -> None:
        twins = self._twins
        self._has_twin[fold.is_held] = np.isin(twins[fold.is_held], twins[~fold.is_held])
        for places, part in fold.parts(_CELLS_AT_ONCE):
            scores, truth = fold.taught.scores(part, weight), part.ill.toarray() > 0
            best = np.where(truth, scores, -np.inf).max(axis=1, keepdims=True)
            # A wrong disease that ties with the true one goes first.
            self._ranks[places] = 1 + ((scores >= best - _TIE) & ~truth).sum(axis=1)
            if weight is not None or scores.shape[1] == 1:
                chances = expit(scores) if weight is None else softmax(scores, axis=1)
                self._leading[places] = chances.max(axis=1)
                self._tallies.append(tally(chances.ravel(), truth.ravel()))

    def validation(self, folds: Ints, likelihoods: Floats, weight: float | None) -> Validation:
        ill = self._patients.ill
        is_diagnosed = np.diff(ill.indptr) > 0
        ranks, lone = self._ranks[is_diagnosed], self._ranks[is_diagnosed & ~self._has_twin]
        held_out = HeldOut(
            len(folds),
            len(ranks),
            float(np.mean(ranks <= 1)),
            float(np.mean(ranks <= 3)),
            float(ill.sum(axis=0).max() / len(ranks)),
            *likelihoods.tolist(),
        )
        is_one = ill.shape[1] == 1
        return Validation(
            held_out,
            FOLDS,
            share_interval(int(np.sum(ranks <= 1)), len(ranks)),
            int(self._has_twin.sum()),
            float(np.mean(lone <= 1)) if len(lone) and not is_one else None,
            weight,
            None if weight is None else float(self._leading[is_diagnosed].mean()),
            calibration_table(sum(self._tallies[1:], self._tallies[0])) if self._tallies else None,
            Detection.of(self._leading, is_diagnosed, folds) if is_one else None,
        )
