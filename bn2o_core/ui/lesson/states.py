"""Step 3: what abstraction throws away, and what aggregation keeps."""

from functools import lru_cache

import streamlit as st

from bn2o_core.analysis.accuracy import lesson
from bn2o_core.analysis.accuracy.lesson import NETWORK
from bn2o_core.analysis.case.comparison import PAPER_METHODS, approximation, deviation
from bn2o_core.arrays import Bools, Floats
from bn2o_core.display import error_size, percent, plural
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.model.evidence import Evidence
from bn2o_core.ui.components.base import mount
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.lesson.example import ticked_example
from bn2o_core.ui.lesson.messages import StatesScale, StatesStop, StatesView
from bn2o_core.ui.network.graph.pictures import unit_square, wire
from bn2o_core.visit.results.comparison import rule_label
from bn2o_core.visit.results.methods import METHODS

_SIGMA_LEVEL = 0.22


def show() -> None:
    left, right = st.columns([3, 7], gap="medium")
    with left.container(gap="xsmall"):
        st.markdown(
            "A **state** is one combination of diseases: 16 here, and a billion with 30 diseases. "
            "Both approximations work through a few **base states** and spare themselves the "
            "rest, which the paper calls **similar states**. Step 4 says why."
        )
        evidence = ticked_example("states", "fever", "sneezing").evidence
        st.caption(
            "Aggregation merges the similar states into one, σ. The picture shows σ before any "
            "finding is known. Absent findings are handled exactly, by lowering the priors first."
        )
    with right:
        mount("graph_states", states_view(evidence))


@lru_cache(maxsize=3 ** len(NETWORK.findings))
def states_view(evidence: Evidence) -> StatesView:
    """Every stop of both sliders, so that the picture follows a drag."""
    scales: dict[str, list[Rule]] = {
        "d_max": [DMax(most) for most in range(len(NETWORK.diseases) + 1)],
        "λ": [Lambda(value) for value in lesson.thresholds(NETWORK)],
    }
    return StatesView(
        [
            StatesScale(name, [_stop(rule, evidence) for rule in rules])
            for name, rules in scales.items()
        ]
    )


def _stop(rule: Rule, evidence: Evidence) -> StatesStop:
    base, weights = lesson.are_base(NETWORK, rule), lesson.state_posteriors(NETWORK, evidence)
    nodes = [_merging(rule, base, weights), _answers(rule, evidence, weights[~base].sum())]
    return StatesStop(rule_label(rule), nodes)


def _merging(rule: Rule, base: Bools, weights: Floats) -> Node:
    """The states in a list. A similar state's token travels along its line into σ."""
    rows, lines, tokens = [], [], []
    for at, state in enumerate(lesson.list_states(NETWORK).diseases.tolist()):
        look, place = ("base", at) if base[at] else ("similar", int((~base[:at]).sum()))
        cells = (("name", _state_name(state)), ("kind", look), ("chance", percent(weights[at])))
        texts = (tag(f"div.{kind}", text) for kind, text in cells)
        rows.append(tag(f"li.{look}", *texts, style=f"--chance: {weights[at]:.1%}"))
        lines.append(tag(f"path.{look}", d=wire((at + 0.5) / len(base), _SIGMA_LEVEL)))
        dots = (tag("div.dot.on" if present else "div.dot") for present in state)
        cell = f"--place: {place}; --across: {place % 3}; --down: {place // 3}"
        tokens.append(tag(f"div.token.{look}", *dots, style=cell))
    caption = tag(
        "div.caption",
        tag("b", f"{base.sum()} of {len(base)} are base states"),
        tag("div.quiet", "Each state shows its exact posterior."),
    )
    columns = tag("ul", *rows), tag("div.lines", unit_square(*lines)), _sigma(rule, (~base).sum())
    return tag("div", caption, tag("div.board", *columns, *tokens))


def _sigma(rule: Rule, count: int) -> Node:
    merged, letter = lesson.merge(NETWORK, rule), tag("div.letter", "σ")
    if merged is None:
        return tag("div.sigma", tag("div.ring.empty", letter), tag("div.quiet", "Nothing to merge"))
    averages = []
    for title, names, values in (
        ("Each disease in σ (α)", NETWORK.disease_names, merged.alphas),
        ("Each finding in σ", NETWORK.finding_names, merged.chances),
    ):
        averages.append(tag("b", title))
        for name, value in zip(names, values, strict=True):
            averages.append(tag("div.pair", tag("div", name), tag("div", percent(value))))
    size = tag(
        "div.quiet", f"{plural(count, 'state')} in one, with {percent(merged.prior)} of the prior"
    )
    return tag("div.sigma", tag("div.ring", letter), size, tag("div.averages", *averages))


def _answers(rule: Rule, evidence: Evidence, left_out: float) -> Node:
    truth = exact(NETWORK, evidence)
    answers = [approximation(m, fold_absent=True)(NETWORK, evidence, rule) for m in PAPER_METHODS]
    bars = [
        tag("div", tag("b", name), *(_bar(answer, at) for answer in (truth, *answers)))
        for at, name in enumerate(NETWORK.disease_names)
    ]
    dropping, merging = (error_size(deviation(answer, truth).max_abs) for answer in answers)
    verdicts = [
        f" throws the similar states away, and with them {percent(left_out)} of the posterior. "
        f"Largest error:\u00a0{dropping}.",
        " merges them into σ, keeping their prior and averages. It forgets which diseases go "
        f"with which findings. Largest error:\u00a0{merging}.",
    ]
    if not left_out:
        verdicts = [" leaves nothing out here, so it is exact."] * 2
    words = zip(PAPER_METHODS, verdicts, strict=True)
    return tag("div.answers", *bars, *(tag("p", tag("b", METHODS[m].label), v) for m, v in words))


def _bar(answer: Posterior, disease: int) -> Node:
    chance, method = float(answer.probabilities.iloc[disease]), METHODS[answer.method]
    meter = tag(
        "div",
        role="meter",
        aria_label=f"{NETWORK.disease_names[disease]}, {method.label.lower()}",
        aria_valuemin="0",
        aria_valuemax="1",
        aria_valuenow=str(chance),
        aria_valuetext=percent(chance),
        style=f"width: {chance:.1%}; background: {method.colour}",
    )
    return tag(
        "div.answer", tag("div.quiet", method.label), tag("div", meter), tag("b", percent(chance))
    )


def _state_name(state: list[bool]) -> str:
    names = [name for name, on in zip(NETWORK.disease_names, state, strict=True) if on]
    return "All four" if all(state) else " + ".join(names) or "No disease"
