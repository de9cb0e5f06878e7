"""After the commitment: the truth, the course of the questions, and the reasons."""

from collections.abc import Iterator
from functools import partial

from bn2o_core.analysis.case.advice import disease_links
from bn2o_core.analysis.case.practice import Step, review
from bn2o_core.analysis.case.shares import SHARES_SECONDS
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Actions, Node, button, tag
from bn2o_core.ui.practice.sitting import Sitting
from bn2o_core.ui.reasons.card import card_nodes, reasons_for
from bn2o_core.ui.reasons.subject import METHOD_WORDS, Words, answer_word, problem
from bn2o_core.ui.session import remembered
from bn2o_core.visit.subject import Subject, chance

_MISSED = 10


def debrief(sitting: Sitting) -> tuple[Node, Actions]:
    network, patient, words = sitting.network, sitting.patient, Words(sitting.network)
    steps = remembered(
        "Going over your questions",
        (network, sitting.seed, tuple(sitting.asked)),
        lambda p: review(network, patient, sitting.asked, progress=p),
    )
    truth = "The patient has ", tag("b", words.disease(patient.disease)), ". "
    if isinstance(steps, Bn2oError):
        return tag("section", tag("p.note", *truth), problem(steps)), {}
    subject = Subject(network, patient.evidence(sitting.asked), steps[-1].answer)
    verdict = tag(
        "p.note", *truth, _verdict(sitting, subject, words), role="status", data_reveal=""
    )
    stage = tag(
        "div.stage.review",
        tag("section", verdict, *_course(sitting, steps, words)),
        tag("section", *_reasons(sitting, subject, words)),
    )
    return stage, {"explain": sitting.explain}


def _verdict(sitting: Sitting, subject: Subject, words: Words) -> str:
    """Being right and having reasoned well are told apart."""
    truth, chosen, leader = sitting.patient.disease, sitting.chosen, subject.leader
    assert chosen is not None
    costs = [subject.network.details.of_finding(finding).cost or 0 for finding in sitting.asked]
    spent = plural(len(costs), "question") + f", at a cost of {sum(costs):g}" * any(costs)
    outcome = "You were right" if chosen == truth else f"You chose {words.disease(chosen)}"
    now = subject.answer.probabilities
    if now[chosen] < now[leader] * (1 - 1e-9):
        return (
            f"{outcome} after {spent}. On what you knew, your choice had "
            f"{subject.chance_of(chosen)}, and {words.disease(leader)} led with "
            f"{subject.chance_of(leader)}."
        )
    luck = "" if chosen == truth else ": a sound choice, but the answers pointed the wrong way"
    return (
        f"{outcome} after {spent}. On what you knew, your choice led with "
        f"{subject.chance_of(chosen)}{luck}."
    )


def _course(sitting: Sitting, steps: list[Step], words: Words) -> Iterator[Node]:
    truth = sitting.patient.disease

    def row(step: Step) -> Node:
        now, method = step.answer.probabilities, step.answer.method
        leader, suggested = now.idxmax(), "Nothing"
        if step is steps[0]:
            suggested = "(the complaint)"
        elif step.suggested:
            suggested = (
                "The same" if step.suggested == step.finding else words.finding(step.suggested)
            )
        return tag(
            "tr",
            tag("td", words.finding(step.finding)),
            tag("td.number", answer_word(step.present)),
            tag("td.track.wide", tag("div", style=f"width:{now[truth]:.1%}")),
            tag("td.number", chance(now[truth], method)),
            tag("td.wide", f"{words.disease(leader)} {chance(now[leader], method)}"),
            tag("td", suggested),
        )

    head = tag(
        "tr",
        tag("th", "Finding", colspan="2"),
        tag("th.wide", "Probability of the true disease"),
        tag("th", tag("span.narrow", "True disease")),
        tag("th.wide", "Leading"),
        tag("th", "Ask next would have asked"),
    )
    yield tag("table.course", tag("thead", head), tag("tbody", *map(row, steps)))
    yield from _missed(sitting, words)
    methods = dict.fromkeys(METHOD_WORDS[step.answer.method] for step in steps)
    yield tag(
        "p.quiet",
        f"{'; then '.join(methods)}, after each answer. These probabilities allow several diseases "
        "at once, and follow the priors. A practice patient has just one, and a rare one more "
        "often, so a close second can be the better answer.",
    )


def _missed(sitting: Sitting, words: Words) -> Iterator[Node]:
    """The findings that the patient has and that nobody asked about, the most typical first."""
    network, patient = sitting.network, sitting.patient
    links, rows = disease_links(network, patient.disease), network.finding_positions
    has = network.ontology.narrowest(patient.present) if network.ontology else patient.present
    missed = sorted(
        (set(has) & rows.keys()) - {patient.complaint, *sitting.asked},
        key=lambda finding: (-links[rows[finding]], finding),
    )
    if missed:
        names = "; ".join(map(words.finding, missed[:_MISSED])) + "; …" * (len(missed) > _MISSED)
        yield tag("p", tag("b", "Present, but not asked about: "), names)


def _reasons(sitting: Sitting, subject: Subject, words: Words) -> Iterator[Node]:
    disease = sitting.explained or sitting.patient.disease
    offered = dict.fromkeys(filter(None, [sitting.patient.disease, sitting.chosen, subject.leader]))
    if len(offered) > 1:
        choices = [
            button(
                "", "explain", d, f"Why {words.disease(d)}", aria_pressed=str(d == disease).lower()
            )
            for d in offered
        ]
        yield tag("div.chips", *choices)
    reasons = remembered(
        "Weighing each finding",
        (*subject.key, disease, SHARES_SECONDS),
        partial(reasons_for, subject, disease, SHARES_SECONDS),
    )
    yield from (
        [problem(reasons)] if isinstance(reasons, Bn2oError) else card_nodes(subject, reasons)
    )
