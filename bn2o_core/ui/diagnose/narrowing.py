"""The dialog that narrows a large network to the case on the page."""

import streamlit as st

from bn2o_core.analysis.tuning.narrowing import DISEASES, FINDINGS, narrow
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.ui.diagnose.answers import compute
from bn2o_core.ui.text import markdown_text
from bn2o_core.ui.workspace.visit import Visit, file_address, visit

_MAX_DISEASES = 20
_MAX_FINDINGS = 500


def caution(network: Network) -> list[str]:
    """Its description tells a narrowed network, so a saved copy is told too."""
    if "The others are taken to be absent" not in network.description[:200]:
        return []
    return [
        "Narrowed: every other disease is taken to be absent, so these can look far more certain "
        "than they are. They are not chances of being the diagnosis."
    ]


def is_offered(work: Visit) -> bool:
    return len(work.network.diseases) > _MAX_DISEASES and bool(work.evidence.observed)


@st.dialog("Narrow to the leading diseases")
def show() -> None:
    st.caption(
        "Opens a small network of this patient's most probable diseases and their findings. "
        "λ, the Accuracy page and tuning all work on it. Its probabilities are higher, since it "
        "takes every other disease to be absent."
    )
    with st.form("narrowing", border=False):
        left, right = st.columns(2, wrap=False)
        n_diseases = left.number_input("Diseases to keep", 1, _MAX_DISEASES, DISEASES)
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
    work = visit()
    unchanged = work.case if work.case and work.case.evidence == work.evidence else None
    case = unchanged or Case("The case it was narrowed to", work.evidence)
    answer = compute().reference
    try:
        if isinstance(answer, Bn2oError):
            raise Bn2oError(str(answer))
        small = narrow(
            work.network, case, n_diseases=n_diseases, n_findings=n_findings, answer=answer
        )
    except Bn2oError as error:
        st.error(markdown_text(str(error)))
        return
    work.open_network(small, file_address("narrowed.json"), small.cases[0].evidence)
    st.rerun()
