"""The "Patient" menu: examples, the visitor's saved patients, and a simulated one."""

import math
import secrets
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import streamlit as st

from bn2o_core.model.evidence import Case
from bn2o_core.simulation import simulate_case
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.ui.workspace.rows import MAX_NAME, Actions, show_choice, show_row
from bn2o_core.visit.document import free_name
from bn2o_core.visit.labels import labelled
from bn2o_core.visit.state import Visit

_MENU = "patient_menu"
_PER_PAGE = 8


def show() -> None:
    menu = st.popover("Patient", key=_MENU, on_change="rerun")
    if not menu.open:
        return
    visit = current_visit()
    with menu, st.container(key="patient_list", gap="xsmall", width=380):
        _saving(visit)
        _truth(visit)
        st.button(
            "Simulate a patient",
            icon=":material/casino:",
            on_click=lambda: _open(visit, simulate_case(visit.network, secrets.randbits(32))),
            width="stretch",
        )
        for number, case in _listed("Your patients", visit.patients):
            show_row(case.name, f"patient_{number}", case == visit.case, _actions(visit, case))
        for number, case in _listed("Example patients", visit.network.cases):
            show_choice(
                case.name, f"case_{number}", case == visit.case, partial(_open, visit, case)
            )


def _open(visit: Visit, case: Case) -> None:
    st.session_state[_MENU] = False
    visit.open_case(case)


def _listed(title: str, cases: Sequence[Case]) -> list[tuple[int, Case]]:
    """Draws the heading and, for a long list, a search and its pages."""
    shown = list(enumerate(cases))
    if shown:
        st.caption(title)
    if len(shown) <= _PER_PAGE + 4:
        return shown
    label = f"Search {title.lower()}"
    typed = st.text_input(
        label, type="search", live="200ms", placeholder=label, label_visibility="collapsed"
    )
    shown = [(number, case) for number, case in shown if typed.casefold() in case.name.casefold()]
    pages = math.ceil(len(shown) / _PER_PAGE)
    page = st.pagination(pages, key=f"{title}:{pages}", max_visible_pages=5) if pages > 1 else 1
    return shown[(page - 1) * _PER_PAGE : page * _PER_PAGE]


def _free(visit: Visit, name: str) -> str:
    return free_name(name, {case.name for case in visit.patients})


def _actions(visit: Visit, case: Case) -> Actions:
    return Actions(
        open=partial(_open, visit, case),
        rename=lambda name: visit.replace_patient(
            case, replace(case, name=_free(visit, name)), f"Renamed {case.name}"
        ),
        duplicate=lambda: visit.copy_patient(
            replace(case, name=_free(visit, f"{case.name} (copy)"))
        ),
        delete=lambda: visit.replace_patient(case, None, f"Deleted {case.name}"),
    )


def _saving(visit: Visit) -> None:
    """Saving under the open patient's name updates that patient."""
    saved = visit.case if visit.case in visit.patients else None
    key = f"patient_name:{hash(saved)}"

    def save() -> None:
        typed = st.session_state[key].strip()
        old = saved if saved and saved.name[:MAX_NAME] == typed else None
        name = old.name if old else _free(visit, typed or "Patient")
        case = Case(name, visit.evidence, visit.case.diagnoses if visit.case else ())
        visit.replace_patient(old, case, f"Saved {name}")

    with st.form("save_patient", border=False), st.container(horizontal=True, gap="xsmall"):
        st.text_input(
            "Patient's name",
            saved.name[:MAX_NAME] if saved else "",
            MAX_NAME,
            key,
            placeholder="Name these findings",
            label_visibility="collapsed",
        )
        st.form_submit_button("Save patient", on_click=save, disabled=not visit.evidence.observed)


def _truth(visit: Visit) -> None:
    case = visit.case
    if case is None or (not case.diagnoses and case in (*visit.network.cases, *visit.patients)):
        return
    if st.toggle("Reveal the true diseases", key=f"truth:{hash(case)}"):
        labels = labelled(visit.network, "disease")
        names = ", ".join(labels[d] for d in case.diagnoses if d in labels)
        st.info(markdown_text(f"{case.name}: {names or 'no disease recorded'}."))
