"""How a round went. Being right and having reasoned well are told apart."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import logit

from bn2o_core.analysis.case.advice import disease_links
from bn2o_core.analysis.case.practising.chances import Known
from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.hints import likeliest, questions_about, typical_subjects
from bn2o_core.analysis.case.practising.menu import TEST, Question, menu_of
from bn2o_core.arrays import Floats

SETTLED = 0.95
STILL_OPEN = 0.02
_STILL_OPEN_OUTSIDE = 0.05
_DECISIVE_RISE = 0.15
# A question on a rarer finding would have helped only by luck.
_OFTEN = 0.45
_LIKELY, _CLUE_ODDS = 0.4, 4.0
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
    """The specialty or shortlist ruled it out. Its probability is for a clinic without them."""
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
    clue: Question | None
    """The student's own question that raised the true disease's odds most, if it did so much."""
    incidental: list[str]
    """The findings that were found present, and that the true disease does not cause."""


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
        _clue(encounter, steps),
        _incidental(encounter, known),
    )


def _clue(encounter: Encounter, steps: list[Step]) -> Question | None:
    truth = encounter.network.disease_positions[encounter.disease]
    chances = np.array([encounter.at_opening[truth], *(step.belief[truth] for step in steps)])
    gains = np.diff(logit(chances.clip(1e-12, 1 - 1e-12)))
    if steps and chances[-1] >= _LIKELY and gains.max() >= np.log(_CLUE_ODDS):
        return steps[gains.argmax()].question
    return None


def _incidental(encounter: Encounter, known: Known) -> list[str]:
    network = encounter.network
    links, rows = disease_links(network, encounter.disease), network.finding_positions
    present = [subject for subject, seen in known.items() if seen.present and subject in rows]
    if network.ontology:
        present = network.ontology.narrowest(present)
    return [
        finding
        for finding in present
        if links[rows[finding]] == 0 and not encounter.chances.tree.among(finding).quantity
    ]


def _step(encounter: Encounter, question: Question, known: Known) -> Step:
    reply = encounter.reply(question, known)
    return Step(question, reply, encounter.belief({**known, **reply}))


def _decisive(encounter: Encounter, known: Known, belief: Floats, choice: str) -> Step | None:
    """The unasked question whose answer would have raised the true disease most, for its cost."""
    truth = encounter.network.disease_positions[encounter.disease]
    before = belief[truth]
    rivals = [encounter.disease, choice, *likeliest(encounter, belief, 3)]
    unasked = [
        q for q in questions_about(encounter, rivals, _OFTEN) if encounter.unsettled(q, known)
    ]
    steps = [_step(encounter, question, known) for question in unasked]
    best = max((step.belief[truth] for step in steps), default=0.0)
    least = before + max(_DECISIVE_RISE, _NEARLY * (best - before))
    good = [step for step in steps if step.belief[truth] >= least]

    usual, menu = _usual_test(encounter, known, encounter.disease), menu_of(encounter.network)

    def merit(step: Step) -> tuple[bool, float, float]:
        """The usual test leads unless it is dear. Asking and examining count as equally cheap."""
        cost = step.question.cost if step.question.kind == TEST else 0.0
        return usual in step.reply and cost <= menu.modest_cost, -cost, step.belief[truth]

    return max(good, key=merit, default=None)


def _left_open(encounter: Encounter, known: Known, belief: Floats, choice: str) -> list[Urgent]:
    network, is_outside = encounter.network, encounter.at_opening == 0
    chances = np.where(is_outside, encounter.belief(known, encounter.open_weights), belief)
    found = []
    for column in np.argsort(-chances, kind="stable")[: int(2 / STILL_OPEN)].tolist():
        disease = network.diseases[column]
        is_urgent = network.details.of_disease(disease).urgent
        least = _STILL_OPEN_OUTSIDE if is_outside[column] else STILL_OPEN
        if is_urgent and least <= chances[column] < SETTLED and disease != choice:
            check = _usual_test(encounter, known, disease) or _hallmark(encounter, known, disease)
            found.append(Urgent(disease, float(chances[column]), bool(is_outside[column]), check))
    return found[:_MOST_URGENT]


def _usual_test(encounter: Encounter, known: Known, disease: str) -> str | None:
    finding = encounter.network.details.of_disease(disease).settled_by
    question = menu_of(encounter.network).by_subject.get(finding)
    return finding if question and finding in encounter.unsettled(question, known) else None


def _hallmark(encounter: Encounter, known: Known, disease: str) -> str | None:
    """The open finding that is frequent in it, and rare in its rivals and in diseases at large."""
    network, by_subject = encounter.network, menu_of(encounter.network).by_subject
    others = encounter.belief(known, encounter.open_weights)
    others[network.disease_positions[disease]] = 0
    others = others / max(others.sum(), 1e-300) + 1 / len(others)
    elsewhere = np.maximum(network.links @ (others / 2) + network.leaks, 1e-6)
    leads = {
        finding: frequency * np.log(frequency / elsewhere[network.finding_positions[finding]])
        for finding, frequency in typical_subjects(encounter, disease).items()
        if finding in by_subject and finding in encounter.unsettled(by_subject[finding], known)
    }
    best = max(leads, key=leads.__getitem__, default=None)
    return best if best and leads[best] > 0 else None
