"""The unobserved findings that would tell most, each with a button for either answer."""

from collections.abc import Iterator

import numpy as np
import streamlit as st

from bn2o_core.analysis.case.advice import NO_BITS, ask_next, complaint_weights
from bn2o_core.analysis.case.questions import Question, Questions
from bn2o_core.analysis.exact_variations import EXACT_SECONDS
from bn2o_core.arrays import Floats
from bn2o_core.display import error_size, plural
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.posterior import Differential
from bn2o_core.ui.components.sheet import Node, button, sheet, tag
from bn2o_core.ui.diagnose.effort import allowance, offer_exact
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS
from bn2o_core.ui.reasons.subject import METHOD_WORDS, Words, answer_word, ignored_absences, problem
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject, chance

_SHOWN = 5


def show(subject: Subject) -> None:
    state, disease = st.session_state, subject.or_leader(current_visit().disease)
    has_costs = any(about.cost for about in subject.network.details.findings.values())
    pursue = disease if state.get("pursues") else None
    per_cost = has_costs and bool(state.get("weighs_costs"))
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
        switch("pursue", "", "The complaint", not pursue),
        switch("pursue", disease, f"Pursue {words.disease(disease)}", bool(pursue)),
        switch("costs", "" if per_cost else "on", "Weigh costs", per_cost) if has_costs else None,
    )
    body = (
        [problem(found)]
        if isinstance(found, Bn2oError)
        else _questions(subject, found, pursue, per_cost)
    )
    actions = {"pursue": _pursue, "costs": lambda value: state.update(weighs_costs=bool(value))}
    sheet("ask", [controls, *body], {**ACTIONS, **actions})
    if not isinstance(found, Bn2oError) and found.method == "estimate":
        offer_exact("questions", found.exact_seconds)


def _pursue(disease: str) -> None:
    st.session_state["pursues"] = bool(disease)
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
    elif not subject.evidence.present:
        topic = "the likeliest diseases"
    if not useful:
        hedge = ", as far as sampling can see" * (found.method == "estimate")
        yield tag("p.note", f"No finding that was weighed tells anything about {topic}{hedge}.")
    weights = None
    if not pursue and not isinstance(subject.answer, Differential):
        weights = np.array([*complaint_weights(subject.network, subject.answer).values()])
    for question in useful:
        yield question_node(subject, question, found, weights)
    weighed = f"All {plural(found.n_askable, 'unobserved finding')} weighed."
    if len(found.questions) < found.n_askable:
        weighed = (
            f"Pruned: a rough score chose {len(found.questions)} of the {found.n_askable:,} "
            "unobserved findings, so a better question could be among the rest."
        )
    weighed += ignored_absences(subject)
    related = " Findings broader or narrower than a ticked one are not offered."
    yield tag(
        "p.quiet",
        f"{METHOD_WORDS[found.method]}. Ranked by the doubt that the answer is expected to remove "
        f"about {topic}{', for each unit of cost' * per_cost}. Each answer shows a disease "
        f"that it would move. {weighed}{related * bool(subject.network.ontology)}",
    )


def question_node(
    subject: Subject,
    question: Question,
    found: Questions,
    weights: Floats | None = None,
    moves: int = 1,
) -> Node:
    """With a button for either answer, which shows the largest of the weighted moves."""
    words, finding = Words(subject.network), question.finding
    name, details = words.finding(finding), subject.network.details.of_finding(finding)

    def outcome(present: bool, after: Floats | None) -> Node | None:
        if after is None:
            return None
        sizes = np.abs(after - found.before) * (1 if weights is None else weights)
        shown = np.sort(np.argsort(-sizes, kind="stable")[:moves])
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
            for at in shown
        ]
        if np.allclose(after, found.before, rtol=1e-9, atol=0):
            lines = [tag("span.quiet", "No change")]
        action = "present" if present else "absent"
        label = f"Answer {name} as {action}"
        return button(
            "", action, finding, answer_word(present), tag("span", *lines), aria_label=label
        )

    facts = []
    # A differential's links are chances of being written down, not of a yes.
    if not isinstance(subject.answer, Differential):
        facts.append(f"{chance(question.chance, found.method)} likely")
    if details.cost is not None:
        facts.append(f"cost {details.cost:g}")
    noise = f" ± {error_size(2 * question.standard_error)}" * (found.method == "estimate")
    bits = f"{question.bits:.2g}{noise} bits; one bit settles one even bet"
    heading = tag(
        "div.line",
        tag("h4", name, title=details.description),
        tag("span.quiet", " · ".join(facts), title=bits),
    )
    answers = outcome(True, question.if_present), outcome(False, question.if_absent)
    return tag("section.question", heading, *answers)
