"""Which finding or factor to ask about next.

A question's worth is its mutual information with each disease of interest, weighted and added up:
the bits of doubt about them that its answer is expected to remove. Every level of a graded
finding, and every answer of a factor, is a reply of its own.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from bn2o_core.analysis.case.asking.inquiry import Inquiry, Question, independent_chances
from bn2o_core.analysis.case.asking.replies import Questionnaire, Reply, askable, open_subjects
from bn2o_core.analysis.case.asking.worth import by_worth, doubt, information, ranking
from bn2o_core.analysis.case.posterior_draws import draw_states
from bn2o_core.analysis.exact_variations import EXACT_SECONDS, seconds_per_run
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = [
    "LEADERS",
    "MAX_CANDIDATES",
    "Question",
    "Questions",
    "Reply",
    "askable",
    "doubt",
    "independent_chances",
    "information",
    "next_questions",
    "ranking",
]

LEADERS = 10
MAX_CANDIDATES = 100
_MIN_CANDIDATES = 12


@dataclass(frozen=True)
class Questions:
    questions: list[Question]
    """The best first. Fewer than `n_askable` if a rough score pruned the rest."""
    n_askable: int
    leaders: list[str]
    before: Floats
    """Each leading disease's probability now."""
    method: str
    """"exact" or "estimate"."""
    exact_seconds: float
    """What the exact answer for the shortest list of candidates is predicted to take."""
    replies: Mapping[str, list[Reply]] = field(default_factory=dict)
    """Every reply to each question, by the id of its finding or factor."""


def next_questions(
    network: Network,
    evidence: Evidence,
    reference: Posterior,
    *,
    exact_seconds: float = EXACT_SECONDS,
    max_candidates: int = MAX_CANDIDATES,
    about: Mapping[str, float] | None = None,
    among: Iterable[str] | None = None,
    per_cost: bool = False,
    progress: Progress = no_progress,
) -> Questions:
    """Rank the open findings and factors. `reference` is this case's exact or estimated posterior.

    Exact if the reference is and `exact_seconds` is predicted to be enough; otherwise sampled.
    `about` weights the diseases of interest, the foremost first; by default the ten likeliest count
    alike. `among` limits the questions, and `per_cost` ranks by bits for each unit of cost.
    """
    now = reference.probabilities.to_numpy()
    leaders = np.argsort(-now, kind="stable")[:LEADERS]
    if about is not None:
        leaders = np.array([column_of(network, disease) for disease in about], dtype=np.int64)
    weights = np.ones(len(leaders)) if about is None else np.array(list(about.values()))
    rows, factors = open_subjects(network, evidence, among)
    inquiry = Inquiry(network, network.counted(evidence), reference, leaders, weights, per_cost)
    n_askable, n_foremost = len(rows) + len(factors), min(len(leaders), LEADERS)
    per_run = seconds_per_run(network, evidence) if reference.method == "exact" else math.inf
    per_run *= _runs_per_question(network, rows, factors)
    seconds = per_run * min(n_askable, n_foremost + _MIN_CANDIDATES) if n_askable else 0.0
    ids, before = [network.diseases[j] for j in leaders], now[leaders]
    if not n_askable:
        return Questions([], 0, ids, before, reference.method, seconds)
    if math.isfinite(seconds) and seconds <= exact_seconds:
        affordable = round(min(exact_seconds / per_run, n_askable + n_foremost))
        if n_askable > min(affordable, max_candidates):
            screening = portion(progress, 0, 0.3)
            given = np.array([inquiry.given(column, screening) for column in leaders[:LEADERS]])
            count = min(max(affordable - n_foremost, _MIN_CANDIDATES), max_candidates)
            rows, factors = inquiry.shortlist(rows, factors, given, count, screening)
        asked = Questionnaire(network, inquiry.evidence, rows, factors)
        method, weighed = "exact", inquiry.exactly(asked, portion(progress, 0.3, 1))
    else:
        states = draw_states(network, inquiry.evidence, portion(progress, 0, 0.9))
        has = states[:, leaders].toarray()
        if n_askable > max_candidates:
            # One made-up draw keeps a disease that was never drawn from dividing by 0.
            given = (((states.T @ has).T + now) / (has.sum(axis=0)[:, None] + 1))[:LEADERS]
            screening = portion(progress, 0.9, 1)
            rows, factors = inquiry.shortlist(rows, factors, given, max_candidates, screening)
        asked = Questionnaire(network, inquiry.evidence, rows, factors)
        method, weighed, before = "estimate", inquiry.sampled(asked, states, has), has.mean(axis=0)
    bits = np.array([question.bits for question, _ in weighed])
    questions = [weighed[at].question for at in by_worth(network, asked.subjects, bits, per_cost)]
    replies = {question.finding: replies for question, replies in weighed}
    return Questions(questions, n_askable, ids, before, method, seconds, replies)


def _runs_per_question(network: Network, rows: Ints, factors: list[str]) -> float:
    """A yes/no finding takes one exact run, and any other question one for each reply."""
    graded = [f for f in network.levels if network.finding_positions[f] in rows]
    extra = sum(len(network.levels[finding].names) for finding in graded)
    extra += sum(len(network.factor_by_id[factor].shares) - 1 for factor in factors)
    return 1 + extra / max(len(rows) + len(factors), 1)
