"""The question that a clinician wants next: for the complaint, for one disease, or between two.

`answer` is the case's exact or estimated posterior, or its differential.
"""

from collections.abc import Mapping
from functools import partial

import numpy as np

from bn2o_core.analysis.case.differential_questions import differential_questions
from bn2o_core.analysis.case.questions import (
    LEADERS,
    Questions,
    askable,
    doubt,
    independent_chances,
    information,
    next_questions,
    ranking,
)
from bn2o_core.analysis.exact_variations import (
    EXACT_SECONDS,
    log_chance,
    observed_part,
    seconds_per_run,
)
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import Bn2oError, ImpossibleEvidence
from bn2o_core.inference.differential import Weighing
from bn2o_core.inference.estimate import estimate
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "LEAST_WARNED",
    "NO_BITS",
    "RAISED",
    "ask_next",
    "complaint_weights",
    "disease_links",
    "raised_urgent",
    "ruling_out",
    "separating_question",
]

NO_BITS = 1e-12
RAISED = 2
"""An urgent disease is pointed out once the findings have multiplied its odds by this."""
LEAST_WARNED = 1e-3
_MAX_WEIGHTED = 50
_CANDIDATES = 5
_WORLD_SECONDS = 0.25


def complaint_weights(network: Network, answer: Posterior) -> dict[str, float]:
    """1 − prior / posterior for each disease that the findings have raised, the foremost first.

    Where they have raised none, the ten likeliest count alike.
    """
    now = answer.probabilities.to_numpy()
    raised = np.flatnonzero(now > network.priors * (1 + 1e-9))
    if not len(raised):
        return dict.fromkeys(answer.probabilities.nlargest(LEADERS).index, 1.0)
    weights = 1 - network.priors[raised] / now[raised]
    foremost = np.argsort(-weights * doubt(now[raised]), kind="stable")[:_MAX_WEIGHTED]
    return {network.diseases[raised[at]]: float(weights[at]) for at in foremost}


def ask_next(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    *,
    pursue: str | None = None,
    per_cost: bool = False,
    exact_seconds: float = EXACT_SECONDS,
    progress: Progress = no_progress,
) -> Questions:
    """Questions that keep to the complaint, or that pursue one disease."""
    if pursue is not None:
        column_of(network, pursue)
    if isinstance(answer, Differential):
        about = [pursue] if pursue else answer.probabilities.nlargest(_MAX_WEIGHTED).index.tolist()
        return differential_questions(
            network, evidence, answer, about, pursue=bool(pursue), per_cost=per_cost
        )
    return next_questions(
        network,
        evidence,
        answer,
        about={pursue: 1.0} if pursue else complaint_weights(network, answer),
        per_cost=per_cost,
        exact_seconds=exact_seconds,
        progress=progress,
    )


def raised_urgent(network: Network, answer: Posterior) -> list[str]:
    """The urgent diseases that the findings have raised, the likeliest first."""
    urgent = [disease for disease, about in network.details.diseases.items() if about.urgent]
    if not urgent:
        return []
    columns, before = [network.disease_positions[disease] for disease in urgent], network.priors
    if isinstance(answer, Differential):
        before = Weighing(network, *network.locate(Evidence())).chances()[0]
    was, now = before[columns], answer.probabilities.to_numpy()[columns]
    raised = (now * (1 - was) >= RAISED * was * (1 - now)) & (now >= LEAST_WARNED) & (was < 1)
    return [urgent[at] for at in np.argsort(-now, kind="stable") if raised[at]]


def ruling_out(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    *,
    progress: Progress = no_progress,
) -> tuple[str, float, str] | None:
    """Of the disease's most frequent findings, the one whose absence would lower it most.

    With it come the probability that would be left, and the method. None if nothing lowers it.
    """
    rows = askable(network, evidence)
    links = disease_links(network, disease)[rows]
    best = [at for at in ranking(network, rows, links, False)[:_CANDIDATES] if links[at] > 0]
    if not best:
        return None
    found = _weighed(network, evidence, answer, {disease: 1.0}, rows[best], progress)
    left = {q.finding: float(q.if_absent[0]) for q in found.questions if q.if_absent is not None}
    finding = min(left, key=left.__getitem__, default=None)
    if finding is None or left[finding] >= found.before[0] * (1 - 1e-9):
        return None
    return finding, left[finding], found.method


def separating_question(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    first: str,
    second: str,
    *,
    progress: Progress = no_progress,
) -> Questions | None:
    """The one question that tells most about which it is, given just one of them, at even odds."""
    if first == second:
        raise Bn2oError("A disease cannot be compared with itself. Choose another.")
    rows, pair = askable(network, evidence), (first, second)
    links = np.array([disease_links(network, disease)[rows] for disease in pair])
    differs = links[0] != links[1]
    rows, links = rows[differs], links[:, differs]
    if not len(rows):
        return None
    chances = links + network.leaks[rows] * (1 - links)
    if not isinstance(answer, Differential):
        rows, chances = _beside_others(network, evidence, pair, rows, chances, progress)
    bits = information(np.array(0.5), *chances)
    best = ranking(network, rows, bits, False)[:1]
    if bits[best[0]] <= NO_BITS:
        return None
    return _weighed(network, evidence, answer, dict.fromkeys(pair, 1.0), rows[best], progress)


def disease_links(network: Network, disease: str) -> Floats:
    """Its link to every finding."""
    return network.links @ (np.arange(len(network.diseases)) == column_of(network, disease))


def _beside_others(
    network: Network,
    evidence: Evidence,
    pair: tuple[str, str],
    rows: Ints,
    alone: Floats,
    progress: Progress,
) -> tuple[Ints, Floats]:
    """The findings' chances with just one of the pair, and whatever other diseases are likely.

    Where exact inference is prompt, the best few are kept and their chances made exact.
    """
    evidence, worlds = network.counted(evidence), np.tile(network.priors, (2, 1))
    worlds[:, [column_of(network, disease) for disease in pair]] = np.eye(2)
    per_run = seconds_per_run(network, evidence)
    infer = exact if per_run <= _WORLD_SECONDS else partial(estimate, seconds=_WORLD_SECONDS)
    try:
        answers = [
            infer(observed_part(network, evidence, priors=p), evidence, progress=progress)
            for p in worlds
        ]
    except ImpossibleEvidence:  # One of the two is ruled out already.
        return rows, alone
    from_diseases = independent_chances(network, rows)
    chances = np.array([from_diseases(answer.probabilities.to_numpy()) for answer in answers])
    if 4 * _CANDIDATES * per_run > EXACT_SECONDS:
        return rows, chances
    rows = rows[ranking(network, rows, information(np.array(0.5), *chances), False)[:_CANDIDATES]]
    chances = np.empty((2, len(rows)))
    for at, row in enumerate(rows):
        denied = evidence.marking(network.findings[row], False)
        for side, (priors, answer) in enumerate(zip(worlds, answers, strict=True)):
            world = observed_part(network, denied, priors=priors)
            chances[side, at] = -np.expm1(log_chance(world, denied, progress) - answer.log_evidence)
    return rows, chances


def _weighed(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    about: Mapping[str, float],
    rows: Ints,
    progress: Progress,
) -> Questions:
    among = [network.findings[row] for row in rows]
    if isinstance(answer, Differential):
        return differential_questions(network, evidence, answer, list(about), among=among)
    return next_questions(network, evidence, answer, about=about, among=among, progress=progress)
