"""Which unobserved finding to ask about next.

A finding's worth is its mutual information with each disease of interest, weighted and added up:
the bits of doubt about them that its answer is expected to remove.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import entr

from bn2o_core.analysis.case.posterior_draws import by_chain, draw_states, log_silence, with_errors
from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.analysis.exact_variations import EXACT_SECONDS, pinned, seconds_per_run
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = [
    "LEADERS",
    "MAX_CANDIDATES",
    "Question",
    "Questions",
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
# Below this chance, "present" is not found by subtracting "absent": too many digits would cancel.
_RARE = 1e-3
_TIE = 1e-9


class Question(NamedTuple):
    finding: str
    bits: float
    chance: float
    """That the finding is present."""
    if_present: Floats | None
    """Each leading disease's probability after that answer; None if it cannot be given."""
    if_absent: Floats | None
    standard_error: float = 0.0
    """Of `bits`; 0 where it is exact."""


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
    """Rank the unobserved findings. `reference` is this case's exact or estimated posterior.

    Exact if the reference is and `exact_seconds` is predicted to be enough; otherwise sampled.
    `about` weights the diseases of interest, the foremost first; by default the ten likeliest count
    alike. `among` limits the findings, and `per_cost` ranks by bits for each unit of cost.
    """
    now = reference.probabilities.to_numpy()
    leaders = np.argsort(-now, kind="stable")[:LEADERS]
    if about is not None:
        leaders = np.array([column_of(network, disease) for disease in about], dtype=np.int64)
    weights = np.ones(len(leaders)) if about is None else np.array(list(about.values()))
    rows, evidence = askable(network, evidence, among), network.counted(evidence)
    foremost = leaders[:LEADERS]

    def shortlist(given: Floats, count: int, step: Progress) -> Ints:
        scores = weights[:LEADERS] @ _rough_bits(network, rows, now, foremost, given, step)
        return rows[ranking(network, rows, scores, per_cost)[:count]]

    n_askable, before = len(rows), now[leaders]
    per_run = seconds_per_run(network, evidence) if reference.method == "exact" else math.inf
    seconds = per_run * min(n_askable, len(foremost) + _MIN_CANDIDATES) if len(rows) else 0.0
    screening, weighing = portion(progress, 0, 0.3), portion(progress, 0.3, 1)
    questions: list[Question] = []
    if not len(rows):
        method = reference.method
    elif math.isfinite(seconds) and seconds <= exact_seconds:
        affordable = round(min(exact_seconds / per_run, len(rows) + len(foremost)))
        if len(rows) > min(affordable, max_candidates):
            given = [_given(network, evidence, j, now, screening) for j in foremost]
            count = min(max(affordable - len(foremost), _MIN_CANDIDATES), max_candidates)
            rows = shortlist(np.array(given), count, screening)
        method = "exact"
        for done, row in enumerate(rows):
            step = portion(weighing, done / len(rows), (done + 1) / len(rows))
            finding = network.findings[row]
            questions.append(
                _exact_question(network, evidence, reference, leaders, weights, finding, step)
            )
    else:
        states = draw_states(network, evidence, portion(progress, 0, 0.9))
        has = states[:, leaders].toarray()
        if len(rows) > max_candidates:
            # One made-up draw keeps a disease that was never drawn from dividing by 0.
            together = ((states.T @ has).T + now) / (has.sum(axis=0)[:, None] + 1)
            rows = shortlist(together[:LEADERS], max_candidates, portion(progress, 0.9, 1))
        method, questions = "estimate", _sampled_questions(network, states, has, weights, rows)
        before = has.mean(axis=0)
    bits = np.array([question.bits for question in questions])
    questions = [questions[at] for at in ranking(network, rows, bits, per_cost)]
    ids = [network.diseases[j] for j in leaders]
    return Questions(questions, n_askable, ids, before, method, seconds)


def ranking(network: Network, rows: Ints, bits: Floats, per_cost: bool) -> Ints:
    """Positions in `rows`, the best first. Of two that tell the same, the cheaper comes first."""
    stated = {f: about.cost for f, about in network.details.findings.items() if about.cost}
    costs = np.ones(len(rows))
    if stated:
        free = min(stated.values()) / 10  # What has no cost still takes a moment.
        costs = np.array([stated.get(network.findings[row], free) for row in rows])
    order = np.argsort(-log(bits) + (log(costs) if per_cost else 0), kind="stable")
    if per_cost or not len(rows):
        return order
    ties = np.cumsum(-np.diff(bits[order], prepend=bits[order[0]]) > _TIE * bits[order])
    return order[np.lexsort((costs[order], ties))]


def askable(network: Network, evidence: Evidence, among: Iterable[str] | None = None) -> Ints:
    """The unobserved signs, less those that are broader or narrower than an observed finding.

    Such an answer would be implied already, or would replace the observed one, not add to it.
    """
    observed = set(network.identified(evidence).observed)
    if ontology := network.ontology:
        observed |= ontology.ancestors(*observed) | ontology.descendants(*observed)
    positions = network.finding_positions
    open_rows = are_signs(network) if among is None else np.zeros(len(positions), dtype=bool)
    open_rows[[positions[finding] for finding in among or ()]] = True
    open_rows[[positions[finding] for finding in observed if finding in positions]] = False
    return np.flatnonzero(open_rows)


def doubt(probabilities: Floats) -> Floats:
    """The entropy of a yes or no, in bits."""
    clipped = np.clip(probabilities, 0, 1)
    return (entr(clipped) + entr(1 - clipped)) / math.log(2)


def information(chance: Floats, if_yes: Floats, if_no: Floats) -> Floats:
    """The mutual information of two events, from one's chance and the other's given either case."""
    overall = doubt(chance * if_yes + (1 - chance) * if_no)
    return np.maximum(overall - chance * doubt(if_yes) - (1 - chance) * doubt(if_no), 0)


def _conditional(joint: Floats, condition: Floats) -> Floats:
    return np.clip(joint / np.maximum(condition, 1e-300), 0, 1)


def _exact_question(
    network: Network,
    evidence: Evidence,
    reference: Posterior,
    leaders: Ints,
    weights: Floats,
    finding: str,
    progress: Progress,
) -> Question:
    def answered(present: bool) -> tuple[float, Floats | None]:
        try:
            after = exact(network, evidence.marking(finding, present), progress=progress)
        except ImpossibleEvidence:
            return 0.0, None
        share = min(math.exp(after.log_evidence - reference.log_evidence), 1)
        return share, after.probabilities.to_numpy()[leaders]

    progress(0)
    before = reference.probabilities.to_numpy()[leaders]
    rest, if_absent = answered(False)
    if if_absent is None:
        return Question(finding, 0.0, 1.0, before, None)
    if 1 - rest < _RARE:
        chance, if_present = answered(True)
    else:
        chance, if_present = 1 - rest, np.clip((before - rest * if_absent) / (1 - rest), 0, 1)
    if if_present is None:
        return Question(finding, 0.0, 0.0, None, before)
    bits = information(np.array(chance), if_present, if_absent) @ weights
    return Question(finding, float(bits), chance, if_present, if_absent)


def _sampled_questions(
    network: Network, states: sparse.csr_array, has: Floats, weights: Floats, rows: Ints
) -> list[Question]:
    """`has` is (draws, leaders). Each draw counts with its chance of each answer."""
    log_absent = log_silence(network, states, rows) + log_complement(network.leaks[rows])
    on, sick = by_chain(-np.expm1(log_absent)), by_chain(has)
    means = (
        on.mean(axis=1)[:, :, None],
        on.transpose(0, 2, 1) @ sick / on.shape[1],
        sick.mean(axis=1),
    )

    def outcomes(chance: Floats, joint: Floats, before: Floats) -> tuple[Floats, Floats, Floats]:
        return chance, _conditional(joint, chance), _conditional(before - joint, 1 - chance)

    bits, errors = with_errors(lambda *pooled: information(*outcomes(*pooled)) @ weights, *means)
    chances, if_present, if_absent = outcomes(*(mean.mean(axis=0) for mean in means))
    return [
        Question(
            network.findings[row],
            float(bits[at]),
            float(chance),
            if_present[at] if chance > 0 else None,
            if_absent[at] if chance < 1 else None,
            float(errors[at]),
        )
        for at, (row, chance) in enumerate(zip(rows, chances[:, 0], strict=True))
    ]


def _given(
    network: Network, evidence: Evidence, column: int, now: Floats, progress: Progress
) -> Floats:
    """Every disease's probability if one of them is known to be present."""
    progress(0)
    if now[column] == 0:
        return now
    world = pinned(network, evidence, column, True)
    return exact(world, evidence, progress=portion(progress, 0, 0)).probabilities.to_numpy()


def _rough_bits(
    network: Network, rows: Ints, now: Floats, leaders: Ints, given: Floats, progress: Progress
) -> Floats:
    """(leaders, rows), taking the other diseases as independent once a leader is known.

    `given` is (leaders, diseases). It carries the rivalry: a finding that every rival causes
    scores low.
    """
    chances, scores = independent_chances(network, rows), np.zeros((len(leaders), len(rows)))
    for done, (j, with_it) in enumerate(zip(leaders, given, strict=True)):
        progress(done / len(leaders))
        without = _conditional(now - now[j] * with_it, 1 - now[j])
        is_it = np.arange(len(now)) == j
        scores[done] = information(
            now[j], chances(np.where(is_it, 1, with_it)), chances(np.where(is_it, 0, without))
        )
    return scores


def independent_chances(network: Network, rows: Ints) -> Callable[[Floats], Floats]:
    """From the diseases' probabilities, taken as independent, to each finding's chance."""
    links = network.links[rows]
    log_failures, log_no_leak = links.copy(), log_complement(network.leaks[rows])

    def chances(probabilities: Floats) -> Floats:
        log_failures.data = log_complement(links.data * probabilities[links.indices])
        return -np.expm1(log_no_leak + log_failures.sum(axis=1))

    return chances
