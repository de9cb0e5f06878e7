"""Accuracy, calibration and the worst misses on diagnosed cases, before and after the edits."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd
import streamlit as st

from bn2o_core.analysis.tuning.evaluation import Evaluation, Outcome
from bn2o_core.analysis.tuning.learning import DESCRIPTION_START
from bn2o_core.analysis.tuning.provenance import fit_note, saw_cases
from bn2o_core.display import percent, plural
from bn2o_core.hpo import credit
from bn2o_core.model.network import Network
from bn2o_core.ui.charts import download_table, show_chart
from bn2o_core.ui.navigation import go_to
from bn2o_core.ui.network import figures
from bn2o_core.ui.network.case_file import choose_cases
from bn2o_core.ui.network.confusion import show_confusion
from bn2o_core.ui.network.scores import (
    accuracy_rows,
    checksum_of,
    evaluations,
    scorable,
    show_held_out,
)
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.labels import labelled

_PROMPT_CASES = 500
_MISSES = 5


def _versions() -> dict[str, Network]:
    """The network as opened and as edited, or the one network where there are no edits."""
    before, after = current_visit().opened.network, current_visit().network
    return {"Now": after} if before == after else {"Before": before, "After": after}


def show() -> None:
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        results = _scores()
    if not results:
        return
    network, current = current_visit().network, list(results.values())[-1]
    with left.container(gap="xsmall"):
        show_confusion(network, current)
    with right.container(gap="xsmall"):
        if len(network.diseases) > 1:
            _misses(results)
        elif current.detection:
            st.markdown("**ROC curve**: how many of the ill are found, for how many false alarms?")
            curves = {name: e.detection.roc() for name, e in results.items() if e.detection}
            show_chart(figures.roc(curves), "roc", "The ill found against the healthy called ill")
        else:
            st.info("The one disease always ranks first. Add healthy patients to test it.")
        st.markdown("**Calibration**: of the diseases given some probability, how many were there?")
        figure = figures.calibration({name: found.calibration for name, found in results.items()})
        show_chart(figure, "calibration", "The share of true diseases against their probability")


def _scores() -> dict[str, Evaluation]:
    chosen, network = choose_cases(), current_visit().network
    diagnosed = scorable(network, chosen.cases)
    if not diagnosed:
        st.info(
            "To check the network, upload patients with their true diseases: one row a patient, "
            "one column a finding (yes, no or empty), and a column headed “diagnosis”."
        )
        return {}
    if chosen.taught_it:
        _admit_learning(network)
    elif chosen.uploaded:
        _admit_fit(checksum_of(chosen.cases, chosen.key))
    else:
        st.caption(
            "Until you upload some, these are the network's own examples, which are no fair test."
        )
    if left_out := len(chosen.cases) - len(diagnosed):
        st.caption(f"Left out for lack of a diagnosis: {plural(left_out, 'patient')}.")
    if len(diagnosed) > _PROMPT_CASES and not st.toggle(
        f"Check all {len(diagnosed):,}, not a random {_PROMPT_CASES}"
    ):
        drawn = np.random.default_rng(0).choice(len(diagnosed), _PROMPT_CASES, replace=False)
        diagnosed = [diagnosed[at] for at in np.sort(drawn)]
    if results := evaluations(_versions(), diagnosed, chosen.key):
        rows = accuracy_rows(results, len(network.diseases))
        st.table(pd.DataFrame.from_dict(rows, "index", columns=list(results)))
    if results and len(network.diseases) > 1:
        ranks = {f"rank_{v.lower()}": [o.rank for o in e.outcomes] for v, e in results.items()}
        table = pd.DataFrame(ranks, dtype="Int64")
        table.insert(0, "case", [case.name for case in diagnosed])
        download_table(table, "ranks.csv", credit(network))
    return results


def _admit_learning(network: Network) -> None:
    if network.description.startswith(DESCRIPTION_START):
        st.markdown(f"**The held-out score.** {markdown_text(network.description[:600])}")
    st.warning("The network was learned from these very patients, so the scores below flatter it.")


def _admit_fit(digest: str) -> None:
    """A score on the patients that a network was fitted to is no test, so the fair one leads."""
    network = current_visit().network
    note = fit_note(network, digest)
    if note is None:
        if saw_cases(network):
            st.caption(
                "This network took its numbers from patients. If any of these were among them, "
                "the scores flatter it."
            )
        return
    trial = st.session_state.get("accepted_fits", {}).get(note)
    if trial:
        show_held_out(trial)
    else:
        st.markdown(f"**The held-out score.** {markdown_text(note)}")
    st.warning(
        "The network was fitted to these very patients, so the scores below flatter it, and can "
        "rise while the held-out score falls. Judge it by the score above, or by other patients."
    )


def _misses(results: Mapping[str, Evaluation]) -> None:
    current = list(results.values())[-1]
    misses = current.misses()
    if not misses:
        st.success("No misses: a true disease comes first for every patient.")
        return
    st.markdown(f"**The worst misses**, of {len(misses):,}")
    labels = labelled(current_visit().network, "disease")
    places = {id(outcome): at for at, outcome in enumerate(current.outcomes)}
    box, page = st.container(gap="xsmall"), 1
    if len(misses) > _MISSES:
        pages = math.ceil(len(misses) / _MISSES)
        page = st.pagination(pages, key=f"miss_page:{pages}", max_visible_pages=5)
    first = (page - 1) * _MISSES + 1
    for number, miss in enumerate(misses[(page - 1) * _MISSES : page * _MISSES]):
        text = _describe(miss, labels)
        if "Before" in results:
            rank = results["Before"].outcomes[places[id(miss)]].rank
            text += f" Before the edits: {f'rank {rank:,}' if rank else 'no answer'}."
        with box.container(horizontal=True, vertical_alignment="center", wrap=False):
            opened = st.button(f"Open miss {first + number}", key=f"miss_{number}")
            name = markdown_text(miss.case.name[:80]) or "Unnamed"
            st.markdown(f"**{name}**: {markdown_text(text)}", width="stretch")
        if opened:
            whole = (
                current_visit().network.completed(miss.case.evidence)
                if miss.rank
                else miss.case.evidence
            )
            current_visit().open_case(replace(miss.case, evidence=whole))
            go_to("diagnose")


def _describe(miss: Outcome, labels: Mapping[str, str]) -> str:
    if miss.probability is None or miss.rival is None:
        return f"no answer. {miss.problem}"
    truth = " or ".join(labels[disease] for disease in miss.case.diagnoses[:4])
    about = "≈ " if miss.method == "estimate" else ""
    return (
        f"{truth} has rank {miss.rank:,} at {about}{percent(miss.probability)}, "
        f"behind {labels[miss.rival]}."
    )
