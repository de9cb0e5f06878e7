"""The question or test that would settle whether the patient has a disease."""

from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.advice import disease_links, weigh
from bn2o_core.analysis.case.asking.replies import Reply, open_subjects
from bn2o_core.analysis.case.asking.worth import by_worth
from bn2o_core.arrays import Ints
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = ["Settling", "is_confirmed", "settling_question"]

_CANDIDATES = 6
# A reply is decisive if it brings the disease beyond a probability, and moves its odds this far.
_CONFIRMING = ((0.9, 4.0), (0.5, 10.0))
_EXCLUDING = ((0.1, 10.0),)
# A differential weighs an absent finding lightly, so there even a sensitive test moves it less.
_EXCLUDING_IN_DIFFERENTIAL = (*_EXCLUDING, (0.02, 4.0))


class Settling(NamedTuple):
    finding: str
    before: float
    if_present: float
    """The disease's probability after the reply that speaks most for it."""
    if_absent: float
    entry: str
    """That reply: the finding, with a level if it has any."""
    is_usual: bool
    """The network names this finding as the one that settles the diagnosis."""
    method: str

    @property
    def confirms(self) -> bool:
        """Its presence would bring the disease to 90% by four times its odds, or to 50% by ten."""
        after, before = self.if_present, self.before
        return before < 0.9 and any(
            after >= least and after * (1 - before) >= gain * before * (1 - after)
            for least, gain in _CONFIRMING
        )

    @property
    def excludes(self) -> bool:
        """Its absence would leave at most 10% and a tenth of the odds.

        In a differential, 2% and a quarter of the odds are enough.
        """
        after, before = self.if_absent, self.before
        limits = _EXCLUDING_IN_DIFFERENTIAL if self.method == "differential" else _EXCLUDING
        return after < before and any(
            after <= most and before * (1 - after) >= loss * after * (1 - before)
            for most, loss in limits
        )

    @property
    def settles(self) -> bool:
        """Either reply would be decisive."""
        return self.confirms and self.excludes


def settling_question(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    *,
    progress: Progress = no_progress,
) -> Settling | None:
    """The open finding that comes nearest to settling the disease; see whether it `settles`.

    It is the usual test, if that is still open. Otherwise it is the cheapest that is decisive
    either way, or else one that is decisive one way. None means that nothing left to ask is,
    or that the usual test is positive already.
    """
    usual = network.details.of_disease(disease).settled_by
    if is_confirmed(network, evidence, disease):
        return None
    rows, _ = open_subjects(network, evidence, refining=isinstance(answer, Differential))
    rows = rows[~np.isin(rows, network.locate(evidence)[0])]
    among = [network.findings[row] for row in _candidates(network, answer, disease, rows, usual)]
    if not among:
        return None
    found = weigh(network, evidence, answer, [disease], among, progress)
    options = []
    for question in found.questions:
        *present, absent = found.replies[question.finding]
        possible = [reply for reply in present if reply.after is not None]
        if possible and absent.after is not None:
            best = max(possible, key=_probability)
            numbers = float(found.before[0]), _probability(best), _probability(absent)
            options.append(
                Settling(
                    question.finding, *numbers, best.entry, question.finding == usual, found.method
                )
            )

    def merit(option: Settling) -> tuple[bool, bool, float, bool]:
        cost = network.details.of_finding(option.finding).cost or 0
        return option.is_usual, option.settles, -cost if option.settles else 0, option.excludes

    # They stand in the order of what they tell, and `max` keeps the first of equals.
    useful = [
        o
        for o in options
        if o.confirms or o.excludes or (o.is_usual and o.if_present > o.if_absent)
    ]
    return max(useful, key=merit, default=None)


def is_confirmed(network: Network, evidence: Evidence, disease: str) -> bool:
    """Whether the finding that the network names as settling the disease is present."""
    usual = network.details.of_disease(disease).settled_by
    present = {seen.subject for seen in network.observations(evidence) if seen.present}
    return usual in present or bool(
        network.ontology and usual in network.ontology.ancestors(*present)
    )


def _probability(reply: Reply) -> float:
    assert reply.after is not None
    return float(reply.after[0])


def _candidates(network: Network, answer: Posterior, disease: str, rows: Ints, usual: str) -> Ints:
    """The usual test, and the findings whose two replies would set the odds furthest apart."""
    links, column = disease_links(network, disease), network.disease_positions[disease]
    rows = rows[links[rows] > 0]
    others = answer.probabilities.to_numpy().copy()
    if isinstance(answer, Differential):
        others /= max(1 - others[column], 1e-12)
    others[column] = 0
    without = np.clip(network.leaks[rows] + network.links[rows] @ others, 1e-9, 1 - 1e-9)
    with_it = np.minimum(links[rows] + network.leaks[rows] * (1 - links[rows]), 1 - 1e-9)
    if not isinstance(answer, Differential):  # There the rivals can be present too.
        with_it = np.minimum(links[rows] + without * (1 - links[rows]), 1 - 1e-9)
    rise, fall = np.log(with_it / without), np.log((1 - without) / (1 - with_it))
    subjects = [network.findings[row] for row in rows.tolist()]
    best = by_worth(network, subjects, np.maximum(rise, 0) * np.maximum(fall, 0), False)
    return np.union1d(
        rows[best[:_CANDIDATES]], rows[rows == network.finding_positions.get(usual, -1)]
    )
