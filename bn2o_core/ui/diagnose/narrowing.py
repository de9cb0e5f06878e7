"""The dialog that narrows a large network to the case on the page."""

import streamlit as st

from bn2o_core.analysis.tuning.narrowing import DISEASES, FINDINGS, narrow
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Case
from bn2o_core.ui.session import current_answers, current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.document import file_address
from bn2o_core.visit.results.view import MAX_NARROWED

_MAX_FINDINGS = 500


@st.dialog("Narrow to the leading diseases")
def show() -> None:
    st.caption(
        "Opens a small network of this patient's most probable diseases and their findings. "
        "λ, the Accuracy page and tuning all work on it. Its probabilities are higher, since it "
        "takes every other disease to be absent."
    )
    with st.form("narrowing", border=False):
        left, right = st.columns(2, wrap=False)
        n_diseases = left.number_input("Diseases to keep", 1, MAX_NARROWED, DISEASES)
        n_findings = right.number_input(
            "Findings to keep",
            0,
            _MAX_FINDINGS,
            FINDINGS,
            help="The ticked findings always stay. The diseases' most telling ones fill up.",
        )
        if st.form_submit_button("Narrow", type="primary", width="stretch"):
            _open_narrowed(n_diseases, n_findings)


def _open_narrowed(n_diseases: int, n_findings: int) -> None:
    visit = current_visit()
    unchanged = visit.case if visit.case and visit.case.evidence == visit.evidence else None
    case = unchanged or Case("The case it was narrowed to", visit.evidence)
    answer = current_answers().reference
    try:
        if isinstance(answer, Bn2oError):
            raise Bn2oError(str(answer))
        small = narrow(
            visit.network, case, n_diseases=n_diseases, n_findings=n_findings, answer=answer
        )
    except Bn2oError as error:
        st.error(markdown_text(str(error)))
        return
    visit.open_network(small, file_address("narrowed.json"), small.cases[0].evidence)
    st.rerun()
