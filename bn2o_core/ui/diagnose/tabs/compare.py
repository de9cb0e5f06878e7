"""Two diseases side by side, with the question that best separates them."""

from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np
import streamlit as st

from bn2o_core.analysis.case.advice import disease_links, separating_question
from bn2o_core.analysis.case.card import disease_frequencies, rank_of
from bn2o_core.analysis.case.questions import askable
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Node, sheet, tag
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS, ranked_option
from bn2o_core.ui.diagnose.tabs.ask import question_node
from bn2o_core.ui.reasons.picker import Picker
from bn2o_core.ui.reasons.subject import (
    METHOD_WORDS,
    Words,
    frequency,
    frequency_note,
    problem,
    stated_frequencies,
)
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject

_MAX_ROWS = 100
_UNASKED = 5


def show(subject: Subject) -> None:
    network = subject.network
    if len(network.diseases) < 2:
        sheet("compare", [tag("p.note", "There is no second disease to compare with.")], {})
        return
    first = subject.or_leader(current_visit().disease)
    case, second = st.session_state.get("compared", (None, None))
    if second == first or second not in network.disease_positions or case != current_visit().case:
        second = next(d for d in subject.top_two if d != first)

    def choose(other: str) -> None:
        st.session_state["compared"] = (current_visit().case, other)

    label = f"Compare {Words(network).disease(first)} with another disease"
    picker = Picker("other", label, network, "disease", choose)
    nodes = [picker.node(partial(ranked_option, subject)), *_comparison(subject, (first, second))]
    sheet("compare", nodes, {**ACTIONS, **picker.actions})


def _comparison(subject: Subject, pair: tuple[str, str]) -> Iterator[Node]:
    found = remembered(
        "Separating the two",
        (*subject.key, pair),
        lambda p: separating_question(*subject.query, *pair, progress=p),
    )
    method = subject.answer.method
    if isinstance(found, Bn2oError):
        yield problem(found)
    elif found is None:
        yield tag("p.note", "No finding that is left to ask separates the two.")
    else:
        yield tag("p.quiet", "The question that best separates the two:")
        yield question_node(subject, found.questions[0], found, moves=2)
    yield _table(subject, pair)
    yield tag(
        "p.quiet",
        f"{METHOD_WORDS[method]}. Bold marks the higher frequency of a present finding, and the "
        f"lower of an absent one. The priors count too. {frequency_note(subject.network)}",
    )


def _table(subject: Subject, pair: tuple[str, str]) -> Node:
    network, words = subject.network, Words(subject.network)
    links = np.array([disease_links(network, disease) for disease in pair])
    shown = np.array(
        [
            disease_frequencies(network, subject.evidence, d, stated_frequencies(network, d))
            for d in pair
        ]
    )
    gaps = np.abs(links[0] - links[1])

    def line(title: str, cells: Iterable[str]) -> Node:
        return tag("tr", tag("td", title), *(tag("td", cell) for cell in cells))

    details = [network.details.of_disease(disease) for disease in pair]
    rows = [
        line("Probability", map(subject.chance_of, pair)),
        line("Rank", (f"{rank_of(subject.answer, disease):,}" for disease in pair)),
    ]
    for title, lists in (
        ("Genes", [about.genes[:6] + ("…",) * (len(about.genes) > 6) for about in details]),
        ("Inheritance", [about.inheritance for about in details]),
    ):
        if any(lists):
            rows.append(line(title, (", ".join(texts) or "not known" for texts in lists)))

    fits = np.where(np.isnan(shown) & (shown[::-1] == 0), 1, shown)
    present, absent = network.locate(subject.evidence)
    unasked = askable(network, subject.evidence)
    for title, findings, most, sign in (
        ("✓ Present", present, _MAX_ROWS, 1),
        ("✗ Absent", absent, _MAX_ROWS, -1),
        ("Not yet asked", unasked[((gaps > 0) & shown.any(axis=0))[unasked]], _UNASKED, 0),
    ):
        if len(findings):
            rows.append(tag("tr.heading", tag("th", title, colspan="3")))
        for row in findings[np.argsort(-gaps[findings], kind="stable")[:most]]:
            cells = [
                tag("td", tag("b" if sign * (own - other) > 0 else "span", frequency(value)))
                for value, own, other in zip(
                    shown[:, row], fits[:, row], fits[::-1, row], strict=True
                )
            ]
            rows.append(tag("tr", tag("td", words.finding(network.findings[row])), *cells))
    head = tag("tr", tag("td"), *(tag("th", words.disease(d), scope="col") for d in pair))
    return tag("table.pair", tag("thead", head), tag("tbody", *rows), aria_label="The two diseases")
