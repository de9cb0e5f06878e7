"""From an acceptable error to the cheapest setting that meets it."""

import streamlit as st

from bn2o_core.analysis.accuracy.ladders import lambda_ladder
from bn2o_core.analysis.accuracy.proofs import Proof, cheapest_proof
from bn2o_core.analysis.accuracy.worst_case import Sweep
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import error_size, plural
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.accuracy import sweeps
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.results.base_states import state_saving
from bn2o_core.visit.results.comparison import d_max_stops
from bn2o_core.visit.results.methods import METHODS
from bn2o_core.visit.results.readouts import proved_text

_TOLERANCES = (
    sweeps.LEAST_TOLERANCE,
    0.0002,
    0.0005,
    0.001,
    0.002,
    0.005,
    0.01,
    0.02,
    0.05,
    0.1,
    0.2,
)
_THIS_PATIENT = "This patient"
_MEASURED = "These errors are measured, not proved."


def show(lab: Lab) -> None:
    left, middle, right = st.columns([4, 3, 3], gap="medium")
    with left:
        tolerance = st.select_slider(
            "Largest acceptable error in a disease's probability",
            _TOLERANCES,
            0.01,
            lambda value: f"{value:g}",
            key="tolerance",
            help="An absolute error: at 0.01, a true 40% may be given as 39% to 41%.",
            persist_state="session",
        )
    with right:
        whom = st.segmented_control(
            "For",
            [_THIS_PATIENT, "Any present findings"],
            default=_THIS_PATIENT,
            required=True,
            key="tolerance_for",
            persist_state="session",
        )
    with middle:
        method = st.segmented_control(
            "With",
            PAPER_METHODS,
            default="aggregation",
            required=True,
            format_func=lambda method: METHODS[method].label,
            key="tolerance_method",
            persist_state="session",
        )
    is_proved = whom == _THIS_PATIENT
    counts = {}
    for column, symbol in zip(st.columns(2), ("d_max", "λ"), strict=True):
        with column, st.container(border=True):
            st.subheader(f"Cheapest {symbol}")
            search = _for_this_patient if is_proved else _for_every_patient
            if rule := search(lab, symbol, method, tolerance):
                _offer(rule)
                counts[rule] = partition(lab.network, rule).n_base_states
    if len(counts) > 1 and len(set(counts.values())) > 1:
        st.markdown(f"**{min(counts, key=counts.__getitem__)}** needs fewer base states.")
    st.caption(
        f"Cheapest means fewest base states. {_patient() if is_proved else _MEASURED} "
        "The Time tab shows where exact inference is just as fast."
    )


def _patient() -> str:
    count = plural(len(current_visit().evidence.observed), "observation")
    return f"The patient is the one on the Diagnose page, with {count}."


def _for_this_patient(lab: Lab, symbol: str, method: str, tolerance: float) -> Rule | None:
    visit = current_visit()
    network, evidence, folds = visit.network, visit.evidence, not visit.settings.unfolded

    def search(progress: Progress) -> Proof | None:
        rules = d_max_stops(network) if symbol == "d_max" else lambda_ladder(network)
        return cheapest_proof(
            network, evidence, rules, tolerance, method=method, fold_absent=folds, progress=progress
        )

    key = (network, evidence, method, tolerance, folds)
    proof = remembered(f"Proving each {symbol}", key, search)
    if isinstance(proof, Bn2oError):
        st.info(markdown_text(str(proof)))
    elif proof is None:
        st.markdown("No setting answers quickly enough for this patient.")
    elif not proof.is_enough:
        st.markdown(
            f"No setting tried proves that. The best is {proved_text(proof.error)}, at "
            f"{proof.rule}."
        )
    else:
        st.markdown(
            f"At **{proof.rule}**, {method} is proved to be within **{proved_text(proof.error)}** "
            f"of exact for every disease. {_base_states(network, proof.rule)}"
        )
        return proof.rule
    return None


def _for_every_patient(lab: Lab, symbol: str, method: str, tolerance: float) -> Rule | None:
    if not (found := _climb(lab, symbol, method, tolerance)):
        return None
    sweep, rule = found
    st.markdown(
        f"**{rule}** has a worst error of **{error_size(sweep.worst(rule, method).max_abs)}** with "
        f"{method}. {_base_states(lab.network, rule)}"
    )
    st.caption(sweeps.describe(sweep))
    return rule


def _base_states(network: Network, rule: Rule) -> str:
    saving = state_saving(network, rule)
    return f"It keeps {saving.figure.value} of the states: {saving.detail}."


def _climb(lab: Lab, ladder: str, method: str, tolerance: float) -> tuple[Sweep, Rule] | None:
    """Dearer settings are awaited only if the cheaper ones are not enough."""

    def is_settled(sweep: Sweep) -> bool:
        return not sweep.sampled and sweep.cheapest(method, tolerance) is not None

    sweep, is_all = sweeps.measure(lab, ladder, is_settled)
    if not sweep:
        return None
    rule = sweep.cheapest(method, tolerance)
    if rule and is_all:
        return sweep, rule
    if rule:
        st.markdown(
            f"So far {rule} is enough, over {plural(sweep.n_queries, 'simulated patient')}."
        )
        return None
    last = sweep.worst(list(sweep.coverage)[-1], method)
    still = markdown_text(f"At {last.rule}, the worst error is still {error_size(last.max_abs)}.")
    if is_all:
        still = (
            f"No setting tried is enough. {still} Accept a larger error, or use exact inference."
        )
    st.markdown(still)
    return None


def _offer(rule: Rule) -> None:
    visit = current_visit()
    in_use = visit.rule == rule
    st.button(
        f"✓ The Diagnose page uses {rule}" if in_use else f"Use {rule}",
        f"use_{type(rule).__name__}",
        type="primary",
        disabled=in_use,
        on_click=setattr,
        args=(visit, "rule", rule),
    )
