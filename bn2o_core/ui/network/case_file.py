"""The diagnosed cases that checking and fitting share. They are stored with the network."""

from collections.abc import Hashable
from functools import partial
from typing import NamedTuple

import streamlit as st

from bn2o_core.analysis.tuning.provenance import learned_from
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.cases import CASE_SUFFIXES, read_case_files
from bn2o_core.model.evidence import Case
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.ui.text import markdown_text

_MAX_PROBLEMS = 200


class Cases(NamedTuple):
    cases: list[Case]
    key: Hashable
    """Equal for equal cases, and cheap to compare."""
    uploaded: bool
    had_problems: bool = False
    taught_it: bool = False
    """The network was learned from these very cases."""


def _take() -> None:
    files = st.session_state["case_uploads"]
    current_visit().document.case_files = tuple((file.name, file.getvalue()) for file in files)


def _drop() -> None:
    current_visit().document.case_files = ()


def choose_cases() -> Cases:
    """The uploaded cases, or else the network's own examples."""
    network, files = current_visit().network, current_visit().document.case_files
    if not files:
        st.file_uploader(
            "Diagnosed patients, in a table or as JSON",
            CASE_SUFFIXES,
            accept_multiple_files=True,
            key="case_uploads",
            on_change=_take,
            help="A table with one row a patient, one column a finding (yes, no or empty) and a "
            "column headed “diagnosis”. JSON and phenopackets work too.",
        )
        return Cases(list(network.cases), network.cases, False)

    # Reading matches ids and names, so a change of numbers does not call for it again.
    labels = (network.diseases, network.disease_names, network.findings, network.finding_names)
    graded = tuple((finding, levels.names) for finding, levels in network.levels.items())
    key = (hash(files), hash((labels, graded, tuple(network.factor_by_id))))
    batch = remembered("Reading the patients", key, partial(read_case_files, files, network))
    cases, problems = (
        ([], [str(batch)]) if isinstance(batch, Bn2oError) else (batch.cases, batch.problems)
    )
    with st.container(horizontal=True, vertical_alignment="center"):
        source = files[0][0] if len(files) == 1 else plural(len(files), "file")
        st.markdown(f"**{plural(len(cases), 'patient')}** from {markdown_text(source)}")
        st.button("Use other patients", on_click=_drop)
    known = (key, network.provenance)
    taught_it = remembered(
        "Recognising the patients", known, lambda _: learned_from(network, cases)
    )
    if problems and taught_it is not True:
        with st.expander(f"⚠ {plural(len(problems), 'problem')} in reading", expanded=not cases):
            st.text("\n".join(problems[:_MAX_PROBLEMS]))
    return Cases(cases, key, True, bool(problems) and taught_it is not True, taught_it is True)
