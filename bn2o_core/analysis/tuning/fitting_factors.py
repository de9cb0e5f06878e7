"""Fits priors and the factors' multipliers together: one logistic regression for each disease.

`factors` is (cases, outcomes), with a 1 for each recorded answer. Its columns are `outcomes_of`.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.special import expit, log_expit, logit

from bn2o_core.arrays import Floats
from bn2o_core.inference.arithmetic import log
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import Answer, Factor
from bn2o_core.model.network import Network
from bn2o_core.model.odds import log_multipliers
from bn2o_core.progress import Progress

_MAX_STEPS = 100
_TOLERANCE = 1e-9
_CASES_AT_ONCE = 500


def outcomes_of(network: Network) -> dict[tuple[str, str], Answer]:
    """Every answer of every factor, by their two ids."""
    return {(f.id, answer.id): answer for f in network.factors for answer in f.outcomes}


def answers_in(network: Network, evidence: Evidence) -> Iterator[tuple[str, str]]:
    """The ids of each observed factor and of its answer."""
    for seen in network.observations(evidence) if network.factors else ():
        if factor := network.factor_by_id.get(seen.subject):
            answer = factor.answer_for(seen.value or "")
            yield factor.id, answer.id if answer else "yes" if seen.present else "no"


def log_state_chances(network: Network, ill: sparse.csr_array, factors: sparse.csr_array) -> Floats:
    """For each case, ln P(exactly its diseases | its factors)."""
    table = [log_multipliers(network, answer.odds) for answer in outcomes_of(network).values()]
    logs, totals = sparse.csr_array(np.array(table)), []
    for start in range(0, ill.shape[0], _CASES_AT_ONCE):
        part = slice(start, start + _CASES_AT_ONCE)
        with np.errstate(invalid="ignore"):  # A factor may rule out a certain disease.
            log_odds = logit(network.priors) + (factors[part] @ logs).toarray()
            totals.append(log_expit(np.where(ill[part].toarray(), log_odds, -log_odds)).sum(axis=1))
    return np.nan_to_num(np.concatenate(totals), nan=-np.inf, neginf=-np.inf)


def with_fitted_odds(
    network: Network,
    ill: sparse.csr_array,
    factors: sparse.csr_array,
    trust: float,
    progress: Progress,
) -> Network:
    """Only the multipliers that the network lists are fitted, and one of 0 stays 0."""
    outcomes, by_outcome, by_disease = outcomes_of(network), factors.tocsc(), ill.tocsc()
    odds = [dict(answer.odds) for answer in outcomes.values()]
    listed = defaultdict(list)
    for outcome in np.unique(factors.indices).tolist():
        for disease in odds[outcome]:
            listed[disease].append(outcome)
    priors, random = network.priors.copy(), np.random.default_rng(0)
    for column, disease in enumerate(network.diseases):
        progress(column / len(priors))
        own, has = listed[disease], by_disease[:, [column]].toarray()[:, 0]
        answers, logs = by_outcome[:, own], log(np.array([odds[at][disease] for at in own]))
        # Patients with the same answers are counted together. Random weights tell them apart.
        _, firsts, kinds = np.unique(answers @ random.random(len(own)), True, True)
        patterns, is_free = answers[firsts].toarray(), np.isfinite(logs)
        n_ill, n_all = np.bincount(kinds, has), np.bincount(kinds).astype(np.float64)
        is_possible = ~patterns[:, ~is_free].any(axis=1)
        priors[column], fitted = _regression(
            patterns[is_possible][:, is_free],
            n_ill[is_possible],
            n_all[is_possible],
            priors[column],
            logs[is_free],
            trust,
        )
        for at, value in zip(
            np.array(own, dtype=int)[is_free], np.exp(fitted).tolist(), strict=True
        ):
            odds[at][disease] = value
    tables = dict(zip(outcomes, odds, strict=True))
    return replace(
        network, priors=priors, factors=tuple(_with_odds(f, tables) for f in network.factors)
    )


def _regression(
    patterns: Floats, n_ill: Floats, n_all: Floats, prior: float, logs: Floats, trust: float
) -> tuple[float, Floats]:
    """The prior and the log multipliers, by Newton's method.

    The prior counts as `trust` patients with no factor recorded. A multiplier is held to its
    present value as firmly as `trust` patients at even odds would hold it.
    """
    n_ill, n_all = np.append(n_ill, trust * prior), np.append(n_all, trust)
    share = n_ill.sum() / n_all.sum()
    if share in (0, 1) or not len(logs):
        return share, logs
    design = np.column_stack([np.ones(len(n_all)), np.vstack([patterns, np.zeros(len(logs))])])
    start, firmness = np.append(logit(share), logs), np.append(0, np.full(len(logs), trust / 4))

    def loss(values: Floats) -> float:
        log_odds = design @ values
        likelihood = n_ill @ log_expit(log_odds) + (n_all - n_ill) @ log_expit(-log_odds)
        return float(firmness @ (values - start) ** 2 / 2 - likelihood)

    values = start
    for _ in range(_MAX_STEPS):
        chances = expit(design @ values)
        slope = design.T @ (n_ill - n_all * chances) - firmness * (values - start)
        bend = (design.T * (n_all * chances * (1 - chances))) @ design + np.diag(firmness + 1e-12)
        step = np.linalg.solve(bend, slope)
        while np.abs(step).max() > _TOLERANCE and loss(values + step) > loss(values):
            step /= 2
        values = values + step
        if np.abs(step).max() <= _TOLERANCE:
            break
    return float(expit(values[0])), values[1:]


def _with_odds(factor: Factor, tables: dict[tuple[str, str], dict[str, float]]) -> Factor:
    if not factor.answers:
        return replace(
            factor, odds=tables[factor.id, "yes"], odds_if_absent=tables[factor.id, "no"]
        )
    return replace(
        factor, answers=tuple(replace(a, odds=tables[factor.id, a.id]) for a in factor.answers)
    )
