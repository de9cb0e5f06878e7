"""How much a question tells, and the order in which questions come."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.special import entr, rel_entr

from bn2o_core.analysis.case.asking.replies import Questionnaire
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log
from bn2o_core.model.network import Network

_TIE = 1e-9


def ranking(network: Network, rows: Ints, bits: Floats, per_cost: bool) -> Ints:
    """Positions in `rows`, the best first. Of two that tell the same, the cheaper comes first."""
    return by_worth(network, [network.findings[row] for row in rows.tolist()], bits, per_cost)


def by_worth(network: Network, subjects: Sequence[str], bits: Floats, per_cost: bool) -> Ints:
    """As `ranking`, for the ids of findings and factors."""
    stated = {f: about.cost for f, about in network.details.findings.items() if about.cost}
    costs = np.ones(len(subjects))
    if stated:
        cheapest = min(stated.values())
        stated |= dict.fromkeys(network.factor_by_id, cheapest)
        # What has no cost still takes a moment.
        costs = np.array([stated.get(subject, cheapest / 10) for subject in subjects])
    order = np.argsort(-log(bits) + (log(costs) if per_cost else 0), kind="stable")
    if per_cost or not len(subjects):
        return order
    ties = np.cumsum(-np.diff(bits[order], prepend=bits[order[0]]) > _TIE * bits[order])
    return order[np.lexsort((costs[order], ties))]


def best_of_rows(network: Network, scores: Floats) -> Floats:
    """For each finding, the highest score among its own row and its levels' rows."""
    best = scores[: len(network.findings)].copy()
    np.maximum.at(best, network.rows.finding[len(best) :], scores[len(best) :])
    return best


def doubt(probabilities: Floats) -> Floats:
    """The entropy of a yes or no, in bits."""
    clipped = np.clip(probabilities, 0, 1)
    return (entr(clipped) + entr(1 - clipped)) / math.log(2)


def information(chance: Floats, if_yes: Floats, if_no: Floats) -> Floats:
    """The mutual information of two events, from one's chance and the other's given either case."""
    overall = doubt(chance * if_yes + (1 - chance) * if_no)
    return np.maximum(overall - chance * doubt(if_yes) - (1 - chance) * doubt(if_no), 0)


def mutual_bits(asked: Questionnaire, joint: Floats) -> Floats:
    """What each question tells of which case holds. `joint` is (replies, cases), unscaled."""
    joint = joint / np.maximum(asked.totals(joint.sum(axis=1)), 1e-300)[asked.owners, None]
    apart = joint.sum(axis=1, keepdims=True) * asked.totals(joint)[asked.owners]
    nats = asked.totals(rel_entr(joint, np.maximum(apart, 1e-300)).sum(axis=1))
    return np.maximum(nats, 0) / math.log(2)
