"""How a round went. Being right and having reasoned well are told apart."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.practising.chances import Known
from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.hints import likeliest, questions_about, typical_subjects
from bn2o_core.analysis.case.practising.menu import TEST, Question, menu_of
from bn2o_core.arrays import Floats

SETTLED = 0.9
STILL_OPEN = 0.02
_DECISIVE_ODDS, _DECISIVE_RISE = 2.0, 0.05
# A cheaper question is named if it brings this share of the best one's rise.
_NEARLY = 0.8
_MOST_URGENT = 3


class Step(NamedTuple):
    question: Question
    reply: Known
    belief: Floats
    """After the reply."""


class Urgent(NamedTuple):
    disease: str
    probability: float
    is_outside: bool
    """The specialty or shortlist ruled it out. Its probability is for a real clinic."""
    check: str | None
    """The finding to look for."""


class Verdict(NamedTuple):
    steps: list[Step]
    known: Known
    belief: Floats
    decisive: Step | None
    urgent: list[Urgent]
    usual_test: str | None
    """The finding that confirms the true disease, if it was not looked for."""


def verdict_on(encounter: Encounter, asked: Sequence[Question], first_choice: str) -> Verdict:
    known, steps = encounter.known(), []
    for question in asked:
        steps.append(_step(encounter, question, known))
        known = {**known, **steps[-1].reply}
    belief = encounter.belief(known)
    return Verdict(
        steps,
        known,
        belief,
        _decisive(encounter, known, belief, first_choice),
        _left_open(encounter, known, belief, first_choice),
        _usual_test(encounter, known, encounter.disease),
    )


def _step(encounter: Encounter, question: Question, known: Known) -> Step:
    reply = encounter.reply(question, known)
    return Step(question, reply, encounter.belief({**known, **reply}))


def _decisive(encounter: Encounter, known: Known, belief: Floats, choice: str) -> Step | None:
    """The unasked question whose answer would have raised the true disease most, for its cost."""
    truth = encounter.network.disease_positions[encounter.disease]
    before = belief[truth]
    if before >= SETTLED:
        return None
    rivals = [encounter.disease, choice, *likeliest(encounter, belief, 3)]
    unasked = [q for q in questions_about(encounter, rivals) if encounter.unsettled(q, known)]
    steps = [_step(encounter, question, known) for question in unasked]
    least = before * _DECISIVE_ODDS / (1 - before + before * _DECISIVE_ODDS)
    least = max(least, before + _DECISIVE_RISE)
    best = max((step.belief[truth] for step in steps), default=0.0)
    least = max(least, before + _NEARLY * (best - before))
    good = [step for step in steps if step.belief[truth] >= least]

    def merit(step: Step) -> tuple[float, float]:
        """Asking and examining come before any test, and count as equally cheap."""
        return -step.question.cost if step.question.kind == TEST else 0.0, step.belief[truth]

    return max(good, key=merit, default=None)


def _left_open(encounter: Encounter, known: Known, belief: Floats, choice: str) -> list[Urgent]:
    network, is_outside = encounter.network, encounter.at_opening == 0
    chances = np.where(is_outside, encounter.belief(known, encounter.open_weights), belief)
    found = []
    for column in np.argsort(-chances, kind="stable")[: int(2 / STILL_OPEN)].tolist():
        disease = network.diseases[column]
        is_urgent = network.details.of_disease(disease).urgent
        if is_urgent and chances[column] >= STILL_OPEN and disease != choice:
            check = _usual_test(encounter, known, disease) or _hallmark(encounter, known, disease)
            found.append(Urgent(disease, float(chances[column]), bool(is_outside[column]), check))
    return found[:_MOST_URGENT]


def _usual_test(encounter: Encounter, known: Known, disease: str) -> str | None:
    finding = encounter.network.details.of_disease(disease).settled_by
    question = menu_of(encounter.network).by_subject.get(finding)
    return finding if question and finding in encounter.unsettled(question, known) else None


def _hallmark(encounter: Encounter, known: Known, disease: str) -> str | None:
    """The open finding that is most frequent in it, and least in the others."""
    network, by_subject = encounter.network, menu_of(encounter.network).by_subject
    others = encounter.belief(known, encounter.open_weights)
    others[network.disease_positions[disease]] = 0
    elsewhere = network.links @ (others / max(others.sum(), 1e-300))
    leads = {
        finding: frequency - elsewhere[network.finding_positions[finding]]
        for finding, frequency in typical_subjects(encounter, disease).items()
        if finding in by_subject and finding in encounter.unsettled(by_subject[finding], known)
    }
    best = max(leads, key=leads.__getitem__, default=None)
    return best if best and leads[best] > 0 else None
