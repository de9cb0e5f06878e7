"""What an answer would do to a differential, in which the patient has exactly one disease."""

from collections.abc import Iterable, Sequence

import numpy as np

from bn2o_core.analysis.case.questions import Question, Questions, askable, doubt, ranking
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.differential import Weighing, finding_chances
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

__all__ = ["differential_questions"]

_SCREENED = 300
_WEIGHED = 24
_KEPT = 8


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
    """The few findings that tell most about the diagnosis, with what they do to those in `about`.

    With `pursue`, only whether the first of those is the diagnosis matters.
    """
    rows, now = askable(network, evidence, among), answer.probabilities.to_numpy()
    n_askable = len(rows)
    leaders = np.array([network.disease_positions[disease] for disease in about], dtype=np.int64)
    pursued = int(leaders[0]) if pursue else None
    if len(rows) > _WEIGHED:
        rough = _rough_bits(network, now, pursued)[rows]
        rows = rows[ranking(network, rows, rough, per_cost)[:_WEIGHED]]

    shares = np.append(now, max(0.0, 1 - now.sum()))
    given = finding_chances(network, rows)
    chances = given @ shares
    if pursued is None:
        bits = np.maximum(doubt(chances) - doubt(given) @ shares, 0)
    else:
        bits = _bits_about_one(chances, given[:, pursued], now[pursued])
    best = ranking(network, rows, bits, per_cost)
    best = best[_unrelated(network, rows[best])][:_KEPT]
    yes, no = _after_each_answer(network, evidence, rows[best])
    questions = [
        Question(network.findings[rows[at]], float(bits[at]), float(chances[at]), a, b)
        for at, a, b in zip(best, yes[:, leaders], no[:, leaders], strict=True)
    ]
    return Questions(questions, n_askable, list(about), now[leaders], "differential", 0.0)


def _unrelated(network: Network, rows: Ints) -> list[int]:
    """Their places, less any that is broader or narrower than an earlier one."""
    if not (ontology := network.ontology):
        return list(range(len(rows)))
    kept: dict[str, int] = {}
    for at, term in enumerate(network.findings[row] for row in rows):
        if term not in ontology.ancestors(*kept) and not ontology.ancestors(term) & kept.keys():
            kept[term] = at
    return list(kept.values())


def _bits_about_one(overall: Floats, with_it: Floats, share: float) -> Floats:
    without = (overall - share * with_it) / max(1 - share, 1e-300)
    return np.maximum(doubt(overall) - share * doubt(with_it) - (1 - share) * doubt(without), 0)


def _rough_bits(network: Network, now: Floats, pursued: int | None) -> Floats:
    """For every finding, as if only the likeliest diseases were possible."""
    leaks = network.leaks
    if pursued is not None:
        caused = network.links @ np.column_stack([now, np.arange(len(now)) == pursued])
        overall, with_it = leaks + (1 - leaks) * caused.T
        return _bits_about_one(overall, with_it, now[pursued])
    top = np.argsort(-now, kind="stable")[:_SCREENED]
    links, shares = network.links[:, top], now[top] / max(now[top].sum(), 1e-300)
    overall = leaks + (1 - leaks) * (links @ shares)
    counts = np.diff(links.indptr)
    own_leaks, leak_doubts = np.repeat(leaks, counts), doubt(leaks)
    links.data = doubt(own_leaks + (1 - own_leaks) * links.data) - np.repeat(leak_doubts, counts)
    return np.maximum(doubt(overall) - leak_doubts - links @ shares, 0)


def _after_each_answer(network: Network, evidence: Evidence, rows: Ints) -> tuple[Floats, Floats]:
    """(rows, diseases + 1) twice: the differential with each finding present, and absent."""
    present, absent = network.locate(evidence)
    weighing = Weighing(network, np.concatenate([present, rows]), np.concatenate([rows, absent]))
    lines = 2 * len(rows)
    kept = [np.ones((lines, len(present))), np.eye(lines), np.ones((lines, len(absent)))]
    after = weighing.chances(np.hstack(kept) == 1)
    return after[: len(rows)], after[len(rows) :]
