"""What an answer would do to a differential, in which the patient has exactly one disease."""

from collections.abc import Iterable, Sequence

import numpy as np
from scipy import sparse

from bn2o_core.analysis.case.asking.one_disease import relatives, reply_weights
from bn2o_core.analysis.case.asking.replies import Questionnaire, Reply, open_subjects
from bn2o_core.analysis.case.asking.tree import tree_of
from bn2o_core.analysis.case.asking.worth import best_of_rows, by_worth, doubt, mutual_bits, ranking
from bn2o_core.analysis.case.questions import Question, Questions
from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.differential import as_frequencies, differential
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

__all__ = ["differential_questions"]

_SCREENED = 300
_WEIGHED = 24
_KEPT = 8
_NO_ROWS = np.zeros(0, dtype=np.int64)


def differential_questions(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    about: Sequence[str],
    *,
    pursue: bool = False,
    among: Iterable[str] | None = None,
    per_cost: bool = False,
) -> Questions:
    """The few questions that tell most about the diagnosis, with what they do to those in `about`.

    With `pursue`, only whether the first of those is the diagnosis matters.
    """
    rows, factors = open_subjects(network, evidence, among, refining=True)
    n_askable, now = len(rows) + len(factors), answer.probabilities.to_numpy()
    leaders = np.array([network.disease_positions[disease] for disease in about], dtype=np.int64)
    if not n_askable:
        return Questions([], 0, list(about), now[leaders], answer.method, 0.0)
    pursued, evidence = int(leaders[0]) if pursue else None, network.identified(evidence)
    if len(rows) > _WEIGHED:
        rough = best_of_rows(network, _rough_bits(network, now, pursued))[rows]
        # The rough score does not know what is present already, so it misjudges their relatives.
        is_related = np.isin(rows, relatives(network, evidence))
        others = ranking(network, rows[~is_related], rough[~is_related], per_cost)[:_WEIGHED]
        rows = np.append(rows[~is_related][others], rows[is_related])
    if len(factors) > _WEIGHED:
        factors = _best_factors(network, evidence, factors, now, pursued)

    asked = Questionnaire(network, evidence, rows, factors)
    joint = reply_weights(asked, evidence) * np.append(now, max(0.0, 1 - now.sum()))
    bits = mutual_bits(asked, joint if pursued is None else _one_against_rest(joint, pursued))
    chances = asked.normalised(joint.sum(axis=1))
    best = by_worth(network, asked.subjects, bits, per_cost)
    if among is None:
        best = best[_unrelated(network, [asked.subjects[at] for at in best])]
    questions, replies = [], {}
    for at in best[:_KEPT]:
        subject, span = asked.subjects[at], asked.span(at)
        replies[subject] = [
            reply._replace(chance=chance, after=_after(network, evidence, reply, leaders))
            for reply, chance in zip(asked.replies[span], chances[span].tolist(), strict=True)
        ]
        first, last = replies[subject][0], replies[subject][-1]
        if_present = first.after if first.entry == subject else None
        if subject in network.levels:
            if_present = _after(network, evidence, Reply(subject, True, "present"), leaders)
        chance = min(1.0, sum(reply.chance for reply in replies[subject] if reply.present))
        if_absent = None if last.present else last.after
        questions.append(Question(subject, float(bits[at]), chance, if_present, if_absent))
    return Questions(questions, n_askable, list(about), now[leaders], answer.method, 0.0, replies)


def _one_against_rest(joint: Floats, column: int) -> Floats:
    return np.column_stack([joint[:, column], np.delete(joint, column, axis=1).sum(axis=1)])


def _best_factors(
    network: Network, evidence: Evidence, factors: list[str], now: Floats, pursued: int | None
) -> list[str]:
    """As if only the likeliest diseases were possible."""
    top = np.argsort(-now, kind="stable")[: _SCREENED // 3]
    if pursued is not None:
        top = np.append(pursued, top[top != pursued])
    asked = Questionnaire(network, evidence, _NO_ROWS, factors)
    joint = reply_weights(asked, evidence, top) * now[top]
    bits = mutual_bits(asked, joint if pursued is None else _one_against_rest(joint, 0))
    return [factors[at] for at in np.argsort(-bits, kind="stable")[:_WEIGHED]]


def _unrelated(network: Network, subjects: list[str]) -> list[int]:
    """Their places, less any that is broader or narrower than an earlier one, or its opposite."""
    if not (ontology := network.ontology):
        return list(range(len(subjects)))
    kept: dict[str, int] = {}
    for at, term in enumerate(subjects):
        if kept.keys() & set(tree_of(network).among(term).members):
            continue
        if term not in ontology.ancestors(*kept) and not ontology.ancestors(term) & kept.keys():
            kept[term] = at
        if len(kept) == _KEPT:
            break
    return list(kept.values())


def _bits_about_one(overall: Floats, with_it: Floats, share: float) -> Floats:
    without = (overall - share * with_it) / max(1 - share, 1e-300)
    return np.maximum(doubt(overall) - share * doubt(with_it) - (1 - share) * doubt(without), 0)


def _frequencies(network: Network, links: sparse.csr_array, columns: Ints) -> sparse.csr_array:
    values = as_frequencies(network, links.data, columns[links.indices])
    return sparse.csr_array((values, links.indices, links.indptr), links.shape)


def _rough_bits(network: Network, now: Floats, pursued: int | None) -> Floats:
    """For every row, as if only the likeliest diseases were possible."""
    leaks, all_links = network.rows.leaks, network.rows.links
    if pursued is not None:
        all_links = _frequencies(network, all_links, np.arange(len(now)))
        caused = all_links @ np.column_stack([now, np.arange(len(now)) == pursued])
        overall, with_it = leaks + (1 - leaks) * caused.T
        return _bits_about_one(overall, with_it, now[pursued])
    top = np.argsort(-now, kind="stable")[:_SCREENED]
    links = _frequencies(network, all_links[:, top], top)
    shares = now[top] / max(now[top].sum(), 1e-300)
    overall = leaks + (1 - leaks) * (links @ shares)
    counts = np.diff(links.indptr)
    own_leaks, leak_doubts = np.repeat(leaks, counts), doubt(leaks)
    links.data = doubt(own_leaks + (1 - own_leaks) * links.data) - np.repeat(leak_doubts, counts)
    return np.maximum(doubt(overall) - leak_doubts - links @ shares, 0)


def _after(network: Network, evidence: Evidence, reply: Reply, leaders: Ints) -> Floats | None:
    try:
        answer = differential(network, network.marking(evidence, reply.entry, reply.present))
    except ImpossibleEvidence:
        return None
    return answer.probabilities.to_numpy()[leaders]
