"""Two diseases side by side, with the question that best separates them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from bn2o_core.analysis.case.advice import separating_question
from bn2o_core.analysis.case.card import entry_frequencies, rank_of
from bn2o_core.analysis.case.questions import askable
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.posterior import Differential
from bn2o_core.model.odds import odds_of
from bn2o_core.ui.components.sheet import Node, sheet, tag
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS, ranked_option
from bn2o_core.ui.diagnose.tabs.ask import question_node
from bn2o_core.ui.reasons.card import effect_text
from bn2o_core.ui.reasons.picker import Picker
from bn2o_core.ui.reasons.subject import (
    METHOD_WORDS,
    Words,
    footnote,
    frequency,
    frequency_note,
    problem,
    stated_frequencies,
)
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject

_MAX_ROWS = 100
_UNASKED = 5


@dataclass
class _Chosen:
    """The disease that the visitor chose to compare with, and for which patient."""

    disease: str | None = None
    patient: object = None


def show(subject: Subject) -> None:
    network, visit = subject.network, current_visit()
    first, chosen = subject.or_leader(visit.disease), visit.part(_Chosen)
    patient, second = (visit.patient_number, visit.case), chosen.disease
    if second == first or second not in network.disease_positions or chosen.patient != patient:
        second = subject.rival(first)
    if second is None:
        sheet("compare", [tag("p.note", "There is no second disease to compare with.")], {})
        return

    def choose(other: str) -> None:
        chosen.disease, chosen.patient = other, patient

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
        yield tag("p.note", "Nothing that is left to ask separates the two.")
    else:
        yield tag("p.quiet", "To tell the two apart, find out:")
        yield question_node(subject, found.questions[0], found, moves=2)
    yield _table(subject, pair)
    yield footnote(
        subject,
        f"{METHOD_WORDS[method]}.",
        "Bold marks the disease that a line speaks for: the higher frequency of a present finding, "
        "or the lower of an absent one. The priors count too.",
        frequency_note(subject.network),
    )


def _table(subject: Subject, pair: tuple[str, str]) -> Node:
    network, words = subject.network, Words(subject.network)
    links = np.array([entry_frequencies(network, subject.evidence, disease) for disease in pair])
    shown = np.array(
        [
            entry_frequencies(network, subject.evidence, d, stated_frequencies(network, d))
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

    rows += _background(subject, pair)
    fits = np.where(np.isnan(shown) & (shown[::-1] == 0), 1, shown)
    present, absent = network.locate(subject.evidence)
    unasked = askable(network, subject.evidence, refining=isinstance(subject.answer, Differential))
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
            rows.append(tag("tr", tag("td", words.finding(network.rows.ids[row])), *cells))
    head = tag("tr", tag("td"), *(tag("th", words.disease(d), scope="col") for d in pair))
    return tag("table.pair", tag("thead", head), tag("tbody", *rows), aria_label="The two diseases")


def _background(subject: Subject, pair: tuple[str, str]) -> list[Node]:
    """The observed factors that treat the two differently, with what they do to each one's odds."""
    network, words, rows = subject.network, Words(subject.network), []
    for seen in network.observations(subject.evidence):
        first, second = (odds_of(network, seen).get(disease, 1.0) for disease in pair)
        if first != second:
            cells = [
                tag("td", tag("b" if own > other else "span", _multiplier(own)))
                for own, other in ((first, second), (second, first))
            ]
            rows.append(tag("tr", tag("td", words.factor(seen.entry, seen.present)), *cells))
    heading = tag("tr.heading", tag("th", "Background: effect on odds", colspan="3"))
    return [heading, *rows] if rows else []


def _multiplier(value: float) -> str:
    return effect_text(math.log(value) if value else -math.inf)
