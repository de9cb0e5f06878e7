"""Finds the constants that make diagnosed patients' true diseases most likely.

The score of a disease is its log prior plus Σ weight · ln(1 + frequency / background + spillover),
as in `differential`. It is maximised by Fisher scoring, on a sample of each patient's rivals.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.hpo.constants import Constants
from bn2o_core.hpo.matrices import Matrix
from bn2o_core.hpo.model import Model
from bn2o_core.inference.differential import Weighing, involvement, siblings
from bn2o_core.model.calibration import LEAST_COUNT, Calibration
from bn2o_core.model.evidence import Case

# Of all patients, as fitted. A fifth of Phenopacket Store's have a disease that the release lacks.
UNLISTED_SHARE = 0.15
# Too few patients settle this by fitting, and a leader that is wrongly certain does most harm.
LEAST_LOOKALIKE = 0.1
# Authors list as excluded what is typical of the true disease, so a fit would reward absent terms.
# These are chosen instead: four absent cardinal signs should cut the odds at least threefold.
ABSENT_TERMS = {"absent_weight": 0.75, "hallmark": 0.9, "long_record": 10}
_RIVALS, _ROUNDS = 200, 2
_STEPS, _SMALL_GAIN, _DAMPING = 20, 0.05, 0.8


def neutral_constants(model: Model) -> Constants:
    """Where a fit starts, and what it leans to where the patients say nothing."""
    return Constants(
        lenders={name: 0.1 for name in model.lenders if name != "own"},
        routes={name: 0.1 for name in model.routes if name != "same"},
        crowding=0.5,
        background=0.1,
        rarity=1.0,
        wording=0.5,
        renown=dict.fromkeys(model.renown, 0.0),
        calibration=Calibration(1.0, 0.5, spillover=0.1, **ABSENT_TERMS),
    )


def fit_constants(model: Model, cases: Sequence[Case]) -> Constants:
    """From neutral values. Each round draws the rivals again, by the last one's constants."""
    constants = neutral_constants(model)
    for _ in range(_ROUNDS):
        constants = Patients(model, cases, constants).fit()
    return constants


class Patients:
    """Cases in current ids, laid out for fitting. One without a listed diagnosis is unlisted.

    Rivals are drawn by their chances under `guess`, and stand in for those that were not drawn.
    """

    def __init__(self, model: Model, cases: Sequence[Case], guess: Constants) -> None:
        self.model, self.guess = model, guess
        rows = {term: row for row, term in enumerate(model.terms.names)}
        network = model.network(guess)
        group_of, involved = involvement(network)
        generator = np.random.default_rng(0)
        present, rivals, stands_for, n_true, spilt = [], [], [], [], []
        alike: list[tuple[int, float]] = []  # For each term: those in its system, and its siblings.
        for case in cases:
            located, none = network.locate(case.evidence)[0], np.zeros(0, np.int64)
            present.append([rows[network.findings[row]] for row in located])
            groups = [network.groups[row] for row in located]
            related = siblings(network, located).sum(axis=1)
            alike += zip(map(groups.count, groups), related, strict=True)
            truth = [
                j for d in case.diagnoses if (j := network.disease_positions.get(d)) is not None
            ]
            chances = Weighing(network, located, none).chances()[0, :-1]
            columns, multiples = _draw_rivals(chances, truth, generator)
            rivals.append(columns)
            spilt.append(involved[group_of[located]].toarray()[:, columns])
            stands_for.append(multiples)
            n_true.append(len(truth))
        self.rivals, self.log_stands_for = np.array(rivals), np.log(stands_for)
        self.is_true = np.arange(self.rivals.shape[1]) < np.array(n_true)[:, None]
        self.listed = self.is_true.any(axis=1)
        # A disease's m patients are alike, so together they count as √m.
        sizes = Counter(case.diagnoses for case in cases)
        self.weights = np.array([sizes[case.diagnoses] for case in cases]) ** -0.5

        # From here on, an observation is one present term of one patient.
        counts = np.array([len(terms) for terms in present], dtype=np.int64)
        self.starts, self.rows = np.cumsum([0, *counts]), np.concatenate(present).astype(np.int64)
        lengths = np.maximum(counts, LEAST_COUNT).repeat(counts)
        self.repetition = np.array([np.ones(len(alike)), -np.log(lengths), *-np.log(alike).T])
        self.columns = self.rivals.repeat(counts, axis=0)
        self.parts, self.involvement = self._parts(), np.vstack(spilt).astype(np.float32)
        self.parts *= model.denied[self.rows[:, None], self.columns].toarray() == 0
        self.is_own = model.own[self.rows[:, None], self.columns].toarray() > 0

    def fit(self, used: Bools | None = None) -> Constants:
        """To all the patients, or to some."""
        weights = self.weights if used is None else self.weights * used
        neutral, point = _vector(neutral_constants(self.model)), _vector(self.guess)
        for _ in range(_STEPS):
            scores, slopes = self.scores(_constants(point, self.guess))
            gradient, information = self._derivatives(scores, slopes, weights * self.listed)
            # A standard normal prior around the neutral values.
            gradient -= point - neutral
            step = np.linalg.solve(information + np.eye(len(point)), gradient)
            point = point + step * min(_DAMPING, 1 / np.abs(step).max())
            if gradient @ step < _SMALL_GAIN:
                break
        return self._with_unlisted(_constants(point, self.guess), weights)

    def scores(self, constants: Constants) -> tuple[Floats, Floats]:
        """(patients, rivals), and their slopes by each entry of `_vector`, in a first axis."""
        model = self.model
        lenders = np.array([*constants.lenders.values(), 1], np.float32)
        routes = np.array([*constants.routes.values(), 1], np.float32)
        by_lender = np.einsum("r,lrok->lok", routes, self.parts)
        by_route = np.einsum("l,lrok->rok", lenders, self.parts[:, :-1])
        scale = (model.sizes**-constants.crowding).astype(np.float32)[self.columns]
        frequencies = scale * np.einsum("l,lok->ok", lenders, by_lender)
        backgrounds = model.backgrounds(constants)[self.rows, None].astype(np.float32)
        scale *= (frequencies > model.least[self.rows, None]) | self.is_own
        linked = frequencies * (scale > 0) / backgrounds
        spilt = constants.calibration.spillover * self.involvement
        ratios = 1 + linked + spilt
        gains, explained = np.log(ratios), linked / ratios
        scale /= ratios * backgrounds

        weights = self._term_weights(constants.calibration)
        total = self._totals(weights)
        wording = np.log(model.written_share / model.implied_share)[self.rows]
        signs = [model.renown[sign][self.rivals] for sign in constants.renown]
        slopes = [
            *(
                w * (total @ (scale * part))
                for w, part in zip(lenders[:-1], by_lender, strict=False)
            ),
            *(w * (total @ (scale * part)) for w, part in zip(routes, by_route, strict=False)),
            -(total @ explained) * np.log(model.sizes)[self.rivals],
            -(total @ explained),
            -(self._totals(weights * np.log(model.implied_share)[self.rows]) @ explained),
            -(self._totals(weights * wording) @ explained),
            *signs,
            total @ (spilt / ratios),
            *(self._totals(weights * factor) @ gains for factor in self.repetition),
        ]
        return total @ gains + model.log_priors(constants)[self.rivals], np.array(slopes)

    def _parts(self) -> NDArray[np.float32]:
        """(lenders, routes, observations, rivals): what each adds to a frequency at weight 1."""
        lenders = [self.model.lenders[name] for name in (*self.guess.lenders, "own")]
        routes = [self.model.routes[name] for name in (*self.guess.routes, "same")]
        terms, places = np.unique(self.rows, return_inverse=True)
        parts = np.empty((len(lenders), len(routes), *self.columns.shape), np.float32)
        cells = self.columns * len(terms) + places[:, None]
        for route, (step, annotated) in enumerate(routes):
            reached = Matrix((step[terms] @ annotated).T).toarray()
            for lender, kin in enumerate(lenders):
                parts[lender, route] = (kin @ reached).take(cells)
        return parts

    def _term_weights(self, calibration: Calibration) -> Floats:
        return np.exp(_repetition(calibration) @ self.repetition)

    def _totals(self, weights: Floats) -> Matrix:
        """(patients, observations): it sums each patient's observations, so weighted."""
        return Matrix((weights.astype(np.float32), np.arange(len(weights)), self.starts))

    def _derivatives(
        self, scores: Floats, slopes: Floats, weights: Floats
    ) -> tuple[Floats, Floats]:
        """The gradient of the weighted log likelihood, and the Fisher information."""
        chances = special.softmax(scores + self.log_stands_for, axis=1)
        if_true = special.softmax(np.where(self.is_true, scores, -1e9), axis=1)
        slopes = slopes - np.einsum("cpk,pk->cp", slopes, chances)[..., None]
        gradient = np.einsum("cpk,pk->c", slopes, if_true * weights[:, None])
        spread = (slopes * np.sqrt(chances * weights[:, None])).reshape(len(slopes), -1)
        return gradient, spread @ spread.T

    def _with_unlisted(self, constants: Constants, weights: Floats) -> Constants:
        """The two constants that best tell unlisted patients from the rest."""
        scores = self.scores(constants)[0]
        leading = np.exp(scores.max(axis=1) - special.logsumexp(scores + self.log_stands_for, 1))
        groups = ((self.listed, 1 - UNLISTED_SHARE), (~self.listed, UNLISTED_SHARE))
        weights = np.sum(
            [share * weights * group / (weights @ group or 1) for group, share in groups], axis=0
        )

        def calibration(point: Floats) -> Calibration:
            return replace(constants.calibration, unlisted=point[0], lookalike=point[1])

        def loss(point: Floats) -> float:
            unlisted = calibration(point).unlisted_share(leading)
            return -weights @ np.log(np.where(self.listed, 1 - unlisted, unlisted))

        found = optimize.minimize(loss, (0.1, 0.2), bounds=[(0, 0.9), (LEAST_LOOKALIKE, 0.9)])
        return replace(constants, calibration=calibration(found.x))


def _draw_rivals(
    chances: Floats, truth: list[int], generator: np.random.Generator
) -> tuple[Ints, Floats]:
    """Priority sampling: columns, the true ones first, and how many diseases each stands for."""
    sizes = chances**0.85 + 1e-300
    priorities = sizes / generator.random(len(sizes))
    sizes[truth] = priorities[truth] = np.inf
    order = np.argsort(-priorities)
    cut = priorities[order[_RIVALS]] if len(order) > _RIVALS else 0
    return order[:_RIVALS], np.maximum(1, cut / sizes[order[:_RIVALS]])


def _repetition(calibration: Calibration) -> Floats:
    powers = (calibration.decay, calibration.overlap, calibration.sibling_overlap)
    return np.array([np.log(calibration.weight), *powers])


def _vector(constants: Constants) -> Floats:
    """What must stay positive is fitted by its logarithm."""
    return np.array(
        [
            *np.log([*constants.lenders.values(), *constants.routes.values()]),
            *(
                constants.crowding,
                np.log(constants.background),
                constants.rarity,
                constants.wording,
            ),
            *constants.renown.values(),
            np.log(constants.calibration.spillover),
            *_repetition(constants.calibration),
        ]
    )


def _constants(vector: Floats, like: Constants) -> Constants:
    take = iter(vector.tolist()).__next__
    return Constants(
        lenders={name: float(np.exp(take())) for name in like.lenders},
        routes={name: float(np.exp(take())) for name in like.routes},
        crowding=take(),
        background=float(np.exp(take())),
        rarity=take(),
        wording=take(),
        renown={sign: take() for sign in like.renown},
        calibration=replace(
            like.calibration,
            spillover=np.exp(take()),
            weight=np.exp(take()),
            decay=np.clip(take(), 0, 1),
            overlap=np.clip(take(), 0, 1),
            sibling_overlap=np.clip(take(), 0, 1),
        ),
    )
