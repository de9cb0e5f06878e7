"""The open questions that would tell most, each with a button for every answer."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from bn2o_core.analysis.case.advice import NO_BITS, ask_next, complaint_weights
from bn2o_core.analysis.case.questions import Question, Questions, Reply
from bn2o_core.analysis.exact_variations import EXACT_SECONDS
from bn2o_core.arrays import Floats
from bn2o_core.display import error_size
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.posterior import Differential
from bn2o_core.model.network import Network
from bn2o_core.ui.components.sheet import Node, button, sheet, tag
from bn2o_core.ui.diagnose.effort import allowance, offer_exact
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS
from bn2o_core.ui.reasons.subject import (
    METHOD_WORDS,
    Words,
    answer_word,
    footnote,
    ignored_absences,
    problem,
)
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject, chance

_SHOWN = 5
_MOST_WITH_OUTCOMES = 5


@dataclass
class _Choices:
    pursues: bool = False
    weighs_costs: bool | None = None
    """None until the visitor chooses."""


def show(subject: Subject) -> None:
    choices, disease = current_visit().part(_Choices), subject.or_leader(current_visit().disease)
    details = subject.network.details.findings.values()
    has_costs, pursue = any(about.cost for about in details), disease if choices.pursues else None
    per_cost = has_costs and bool(choices.weighs_costs)
    if choices.weighs_costs is None:  # Otherwise the first question would often be a scan.
        per_cost = has_costs and any(about.found_by == "test" for about in details)
    seconds = allowance("questions", EXACT_SECONDS)
    found = remembered(
        "Weighing the questions",
        (*subject.key, pursue, per_cost, seconds),
        lambda p: ask_next(
            *subject.query, pursue=pursue, per_cost=per_cost, exact_seconds=seconds, progress=p
        ),
    )

    def switch(action: str, value: str, label: str, pressed: bool) -> Node:
        return button("", action, value, label, aria_pressed=str(pressed).lower())

    words = Words(subject.network)
    controls = tag(
        "div.chips",
        switch("pursue", "", "Narrow the list", not pursue),
        switch("pursue", disease, f"Pursue {words.disease(disease)}", bool(pursue)),
        switch("costs", "" if per_cost else "on", "Weigh costs", per_cost) if has_costs else None,
    )
    body = (
        [problem(found)]
        if isinstance(found, Bn2oError)
        else _questions(subject, found, pursue, per_cost)
    )
    sheet("ask", [controls, *body], {**ACTIONS, "pursue": _pursue, "costs": _weigh_costs})
    if not isinstance(found, Bn2oError) and found.method == "estimate":
        offer_exact("questions", found.exact_seconds)


def _weigh_costs(value: str) -> None:
    current_visit().part(_Choices).weighs_costs = bool(value)


def _pursue(disease: str) -> None:
    current_visit().part(_Choices).pursues = bool(disease)
    if disease:  # It stays the one pursued when an answer puts another first.
        current_visit().disease = disease


def _questions(
    subject: Subject, found: Questions, pursue: str | None, per_cost: bool
) -> Iterator[Node]:
    if not found.n_askable:
        yield tag("p.note", "There is nothing left to ask.")
        return
    words = Words(subject.network)
    useful = [question for question in found.questions if question.bits > NO_BITS][:_SHOWN]
    topic = "the diseases that the findings have raised"
    if pursue or isinstance(subject.answer, Differential):
        topic = words.disease(pursue) if pursue else "the diagnosis"
    elif not len(subject.network.locate(subject.evidence)[0]):
        topic = "the likeliest diseases"
    if not useful:
        hedge = ", as far as sampling can see" if found.method == "estimate" else ""
        yield tag("p.note", f"No question that was weighed tells anything about {topic}{hedge}.")
    weights = None
    if not pursue and not isinstance(subject.answer, Differential):
        by_disease = complaint_weights(subject.network, subject.answer, subject.evidence)
        weights = np.array([*by_disease.values()])
    for question in useful:
        yield question_node(subject, question, found, weights)
    pruning = ""
    if len(found.questions) < found.n_askable:
        pruning = (
            f"A rough score shortens the list of {found.n_askable:,} open questions first, so a "
            "better one can be missed."
        )
    yield footnote(
        subject,
        f"{METHOD_WORDS[found.method]}.",
        f"The questions are ranked by how much doubt their answer is expected to remove about "
        f"{topic}{', for each unit of cost' if per_cost else ''}. Each answer shows the disease "
        f"that it would move most. Click an answer to record it.{ignored_absences(subject)}",
        "The usual tests for the foremost diseases are listed whatever they cost."
        if per_cost and isinstance(subject.answer, Differential)
        else "",
        pruning,
    )


def question_node(
    subject: Subject,
    question: Question,
    found: Questions,
    weights: Floats | None = None,
    moves: int = 1,
) -> Node:
    """With a button for every answer, which shows the largest of the weighted moves."""
    words, asked = Words(subject.network), question.finding
    name, replies = words.finding(asked), found.replies[asked]

    def answer(reply: Reply, *children: Node | str) -> Node:
        action, label = "present" if reply.present else "absent", f"Answer {name} as {reply.label}"
        return button("", action, reply.entry, *children, aria_label=label)

    def outcome(after: Floats) -> Node:
        if np.allclose(after, found.before, rtol=1e-9, atol=0):
            return tag("span.quiet", "No change")
        sizes = np.abs(after - found.before) * (1 if weights is None else weights)
        lines = [
            tag(
                "span.line",
                tag("span", words.disease(found.leaders[at])),
                tag(
                    "span",
                    f"{chance(found.before[at], found.method)} → ",
                    tag("b", chance(after[at], found.method)),
                ),
            )
            for at in np.sort(np.argsort(-sizes, kind="stable")[:moves])
        ]
        return tag("span", *lines)

    if len(replies) > _MOST_WITH_OUTCOMES:
        answers = [tag("div.chips", *(answer(r, r.label) for r in replies if r.after is not None))]
    else:
        answers = [
            answer(r, _reply_word(r), outcome(r.after)) for r in replies if r.after is not None
        ]
    return tag("section.question", _heading(subject, question, found), *answers)


def _reply_word(reply: Reply) -> Node:
    if reply.label in ("present", "absent"):
        return answer_word(reply.present)
    word = reply.label[:1].upper() + reply.label[1:]
    return tag("span.present", f"✓ {word}") if reply.present else tag("span.absent", f"✗ {word}")


def _cost_words(network: Network, cost: float) -> str:
    """Costs have no unit, so they are told against the cheapest."""
    if not cost:
        return "no cost"
    least = min(about.cost for about in network.details.findings.values() if about.cost)
    return "lowest cost" if cost == least else f"{round(cost / least, 1):,g}× the lowest cost"


def _heading(subject: Subject, question: Question, found: Questions) -> Node:
    asked = question.finding
    name, details = Words(subject.network).finding(asked), subject.network.details.of_finding(asked)
    if asked in subject.evidence.present:
        name += ": which level?"
    facts = [details.found_by] if details.found_by else []
    # A differential's links may be chances of being written down, not of a yes.
    if not isinstance(subject.answer, Differential) and not found.replies[asked][-1].present:
        facts.append(f"{chance(question.chance, found.method)} likely")
    if details.cost is not None:
        facts.append(_cost_words(subject.network, details.cost))
    noise = f" ± {error_size(2 * question.standard_error)}" if found.method == "estimate" else ""
    bits = f"{question.bits:.2g}{noise} bits; one bit settles one even bet"
    return tag(
        "div.line",
        tag("h4", name, title=details.description or details.test_name),
        tag("span.quiet", " · ".join(facts), title=bits),
    )
