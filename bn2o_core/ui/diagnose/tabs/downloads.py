"""Takes the patient away: as one HTML page, or alone in a file that the app reads back."""

import re
from collections.abc import Callable, Mapping
from functools import partial

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.writing import fits_phenopacket, patient_json, phenopacket
from bn2o_core.hpo import credit
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Case
from bn2o_core.ui.diagnose.tabs.report import Report, report_page
from bn2o_core.ui.session import current_visit, full_link
from bn2o_core.visit.subject import Subject

_MAX_NAME = 120


def show(subject: Subject, approximations: Mapping[str, Posterior | Bn2oError]) -> None:
    visit, network, evidence = current_visit(), subject.network, subject.evidence
    known = (
        visit.case if visit.case and visit.case.evidence == evidence else Case("Patient", evidence)
    )
    typed = st.text_input(
        "Patient's name in the downloads",
        key=f"case_name:{visit.document.key}:{visit.patient_number}",
        placeholder=known.name,
        max_chars=_MAX_NAME,
        live="200ms",
    )
    case = Case(typed.strip() or known.name, evidence, known.diagnoses)
    stem = re.sub(r"[\W_]+", "-", case.name.lower()).strip("-")[:60] or "patient"
    report = Report(
        subject,
        case.name,
        visit.rule,
        approximations,
        selected=visit.disease,
        link=full_link(),
        edited=network != visit.opened.network,
    )
    st.download_button(
        "Download the report",
        partial(report_page, report),
        f"{stem}-report.html",
        "text/html",
        on_click="ignore",
        type="primary",
    )
    st.caption(
        "One page to keep or print: the findings, the leading diseases, the reasons for them, "
        "and a link back. It needs no connection."
    )

    def offer(label: str, write: Callable[..., bytes], filename: str) -> None:
        content = partial(write, network, case, credit=credit(network))
        st.download_button(label, content, filename, "application/json", on_click="ignore")

    with st.container(horizontal=True, gap="xsmall"):
        offer("Patient as JSON", patient_json, f"{stem}.json")
        if fits_phenopacket(network, case):
            offer("Patient as a phenopacket", phenopacket, f"{stem}.phenopacket.json")
    st.caption("The findings alone, in a file that “Open a file” reads back.")
