"""Each finding's Shapley share of the change in one disease's odds.

A share is the finding's mean effect on the log odds over every order of ticking. So it does not
depend on the order, and the shares multiply to the whole change. A graded finding is one finding.
The patient's factors act first, on the prior.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.special import binom, logit

from bn2o_core.analysis.subsets import Observations, table_seconds
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.errors import TooExpensive
from bn2o_core.inference.arithmetic import log
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.differential import Weighing, differential
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from
from bn2o_core.model.odds import odds_of
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "MAX_FINDINGS",
    "NEGLIGIBLE",
    "SHARES_SECONDS",
    "FactorShare",
    "Share",
    "Shares",
    "favoured_rival",
    "finding_shares",
]

SHARES_SECONDS = 0.4
MAX_FINDINGS = 1000
NEGLIGIBLE = math.log(1.005)
_PAIRS = (4, 64)
_SUBSETS_AT_ONCE = 128
_MAX_TABLED = 22


class Share(NamedTuple):
    finding: str
    """As the evidence has it, so with its level if one was observed."""
    present: bool
    log_factor: float
    """ln of its factor on the odds: infinite if, in some order, it settles the matter."""
    standard_error: float
    """Of `log_factor`; 0 where every order was counted."""


class FactorShare(NamedTuple):
    entry: str
    """Such as "smoker" or "age=63"."""
    present: bool
    multiplier: float
    """What the network multiplies this disease's prior odds by."""
    log_factor: float
    """ln of its effect on the odds. In a differential, what it does to the rivals counts too."""


@dataclass(frozen=True)
class Shares:
    shares: list[Share]
    """The findings that count, from the strongest for the disease to the strongest against."""
    before: float
    """The disease's probability before any finding, but given the patient's factors."""
    orders: int | None
    """How many orders were sampled; None where every order was counted."""
    exact_seconds: float
    """What counting every order is predicted to take."""
    factors: list[FactorShare] = field(default_factory=list)
    """The observed factors. Together they take the disease from `prior` to `before`."""
    prior: float = math.nan
    """The disease's probability before any factor."""

    @property
    def log_change(self) -> float:
        """ln of the findings' whole effect on the odds."""
        return sum(share.log_factor for share in self.shares)


def finding_shares(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    *,
    exact_seconds: float = SHARES_SECONDS,
    progress: Progress = no_progress,
) -> Shares:
    """Share out the change from the prior to `answer`: exact, the estimate or the differential.

    Every order counts if that is predicted to take at most `exact_seconds`; else some are sampled.
    """
    column, (present, absent) = column_of(network, disease), network.locate(evidence)
    calibration = network.calibration if isinstance(answer, Differential) else None
    idle = absent[:0]
    if calibration and not calibration.absent_weight:
        absent, idle = idle, absent  # They have no share, and would only multiply the orders.
    rows = np.concatenate([present, absent])
    if len(rows) > MAX_FINDINGS:
        raise TooExpensive(
            f"{len(rows):,} findings are too many to share out; the limit is {MAX_FINDINGS:,}."
        )
    way = _of_differential if calibration else _of_posterior
    game = way(network, present, absent, column, network.priors_given(evidence), progress)
    n_places = len(rows) + np.count_nonzero(network.rows.n_higher[present])
    seconds = game.table_seconds if n_places <= _MAX_TABLED else math.inf
    orders, errors = None, np.zeros(len(rows))
    if game.before in (0, 1) or not len(rows):
        factors = np.zeros(len(rows))
    elif seconds <= exact_seconds:
        factors = _over_every_order(game.table())
    else:
        steps = _sampled_steps(game, len(rows), progress)
        factors, errors = _pooled(steps, game.before, float(answer.probabilities.iloc[column]))
        orders = 2 * len(steps)
    shares = [
        Share(network.rows.ids[row], at < len(present), float(factors[at]), float(errors[at]))
        for at, row in enumerate(rows)
    ]
    shares += [Share(network.rows.ids[row], False, 0.0, 0.0) for row in idle]
    shares.sort(key=lambda share: -share.log_factor)
    of_factors, prior = _factor_shares(network, evidence, disease, bool(calibration))
    return Shares(shares, game.before, orders, seconds, of_factors, prior)


def _factor_shares(
    network: Network, evidence: Evidence, disease: str, is_differential: bool
) -> tuple[list[FactorShare], float]:
    """What each factor did, and the probability before any of them."""
    column, no_rows = network.disease_positions[disease], np.zeros(0, dtype=np.int64)
    observed = sorted(
        o for o in network.observations(evidence) if o.subject in network.factor_by_id
    )
    multipliers = np.array([odds_of(network, seen).get(disease, 1.0) for seen in observed])
    logs, prior = log(multipliers), float(network.priors[column])

    def steps(order: list[Observation]) -> Floats:
        priors = [network.priors_given(evidence_from(order[:n])) for n in range(len(order) + 1)]
        return np.diff([Weighing(network, no_rows, no_rows, p).log_odds(column)[0] for p in priors])

    if is_differential:
        prior = float(Weighing(network, no_rows, no_rows).chances()[0, column])
        # Factors overlap only through the rivals, so one order and its reverse are fair to each.
        if observed and multipliers.all() and 0 < prior < 1:
            with np.errstate(invalid="ignore"):
                both = steps(observed) + steps(observed[::-1])[::-1]
            logs = np.where(np.isnan(both), logs, both / 2)
    shares = [
        FactorShare(seen.entry, seen.present, float(multiplier), float(effect))
        for seen, multiplier, effect in zip(observed, multipliers, logs, strict=True)
    ]
    return sorted(shares, key=lambda share: -share.log_factor), prior


def favoured_rival(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    shares: Shares,
    *,
    progress: Progress = no_progress,
) -> tuple[str, str] | None:
    """A present finding that the disease can cause but that counts against it, and the rival.

    The finding is the strongest of its kind, and the rival is the cause that gains most by it.
    """
    column = column_of(network, disease)
    for share in reversed(shares.shares):
        if not share.present or share.log_factor >= -max(NEGLIGIBLE, 2 * share.standard_error):
            continue
        links = network.rows.links[[network.rows.positions[share.finding]]]
        rivals = links.indices[links.indices != column]
        if column in links.indices and len(rivals):
            method = differential if isinstance(answer, Differential) else best_answer
            others = network.counted(evidence).marking(share.finding, None)
            gains = answer.probabilities - method(network, others, progress=progress).probabilities
            if gains.iloc[rivals].max() > 0:
                return share.finding, str(gains.iloc[rivals].idxmax())
            break
    return None


class _Game(NamedTuple):
    """The log odds after some of the findings, up to a constant."""

    before: float
    table: Callable[[], Floats]
    """For every subset, at the index whose bit i says whether finding i is in it."""
    table_seconds: float
    along: Callable[[Ints, np.random.Generator], Floats]
    """For no finding, and then after each step of an order."""
    order_seconds: float


def _of_posterior(
    network: Network, present: Ints, absent: Ints, column: int, priors: Floats, progress: Progress
) -> _Game:
    seen = Observations(network, present, absent, column, priors)
    return _Game(
        float(priors[column]),
        lambda: seen.every_subset(progress),
        table_seconds(seen.n_links, seen.n_places),
        seen.along,
        seen.order_seconds,
    )


def _of_differential(
    network: Network, present: Ints, absent: Ints, column: int, priors: Floats, progress: Progress
) -> _Game:
    weighing, count = Weighing(network, present, absent, priors), len(present) + len(absent)
    per_subset = len(network.diseases) * (1.2e-8 + 1e-10 * count)

    def log_odds(kept: Bools) -> Floats:
        parts = []
        for start in range(0, len(kept), _SUBSETS_AT_ONCE):
            if len(kept) > count + 1:
                progress(start / len(kept))
            parts.append(weighing.log_odds(column, kept[start : start + _SUBSETS_AT_ONCE]))
        return np.concatenate(parts)

    return _Game(
        float(weighing.chances(np.zeros((1, count), dtype=bool))[0, column]),
        lambda: log_odds(np.arange(2**count)[:, None] >> np.arange(count) & 1 == 1),
        (per_subset + 2e-8 * count) * 2.0**count,
        lambda order, _: log_odds(np.argsort(order) < np.arange(count + 1)[:, None]),
        1e-4 + per_subset * (count + 1),
    )


def _effects(after: Floats, before: Floats) -> Floats:
    """Once the matter is settled, a further finding does nothing."""
    return np.subtract(after, before, out=np.zeros(after.shape), where=np.isfinite(before))


def _over_every_order(table: Floats) -> Floats:
    count = len(table).bit_length() - 1
    sizes = np.zeros(1, dtype=np.int64)
    for _ in range(count - 1):
        sizes = np.concatenate([sizes, sizes + 1])
    # The share of orders in which just this subset of the other findings comes first.
    weights = (1 / (count * binom(count - 1, np.arange(count))))[sizes]
    halves = (table.reshape(-1, 2, 2**axis) for axis in range(count))
    return np.array([_effects(half[:, 1], half[:, 0]).ravel() @ weights for half in halves])


def _sampled_steps(game: _Game, count: int, progress: Progress) -> Floats:
    """(pairs, findings): the mean effect in an order and in its reverse, whose errors oppose."""
    pairs = int(np.clip(SHARES_SECONDS / (2 * game.order_seconds), *_PAIRS))
    Cost(2 * pairs * game.order_seconds).require(
        MAX_SECONDS, "Sharing out the findings", "Tick fewer findings."
    )
    random, steps = np.random.default_rng(0), np.zeros((pairs, count))
    for pair in range(pairs):
        progress(pair / pairs)
        forward = random.permutation(count)
        for order in (forward, forward[::-1]):
            path = game.along(order, random)
            steps[pair, order] += _effects(path[1:], path[:-1]) / 2
    return steps


def _pooled(steps: Floats, before: float, after: float) -> tuple[Floats, Floats]:
    """The means, made to add up to the known change, and their standard errors."""
    survived = np.isfinite(steps).all(axis=1)
    if survived.sum() > 1:  # Nothing settles the matter, so the other filters only died out.
        steps = steps[survived]
    finite = np.isfinite(steps).all(axis=0)
    factors = np.nan_to_num(steps.mean(axis=0), nan=0, posinf=np.inf, neginf=-np.inf)
    variances = np.where(finite, steps, 0).var(axis=0, ddof=1) / len(steps)
    # Nearer to 1, a probability no longer has the digits to give its odds.
    if finite.all() and 0 < after < 1 - 1e-9 and variances.any():
        gap = logit(after) - logit(before) - factors.sum()
        corrections = gap * variances / variances.sum()
        factors, variances = factors + corrections, variances + corrections**2
    return factors, np.sqrt(variances)
