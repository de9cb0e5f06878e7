"""Fits the network to diagnosed cases, and shows the held-out score before it is accepted."""

import streamlit as st

from bn2o_core.analysis.tuning.fitting import DEFAULT_TRUST, fit
from bn2o_core.analysis.tuning.provenance import fit_note, recorded
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.network.case_file import Cases, choose_cases
from bn2o_core.ui.network.changes_tab import show_changes
from bn2o_core.ui.network.scores import Trial, checksum_of, show_held_out
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.ui.text import markdown_text


def show() -> None:
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        trial = _fit(choose_cases())
    if trial:
        with right.container(gap="xsmall"):
            show_held_out(trial)
            st.caption("What you accept is fitted again, to all the patients.")
            if not trial.fitted.converged:
                st.caption("Some numbers were still moving slightly at the fit's last step.")
        with left:
            show_changes("Proposed changes", trial.start, trial.fitted.network)


def _fit(chosen: Cases) -> Trial | None:
    network, cases = current_visit().network, chosen.cases
    if not chosen.uploaded:
        st.info(
            "Upload diagnosed patients to learn the priors, leaks and links from them, starting "
            "from the current values. Levels and factors count. Unrecorded findings are left out."
        )
        return None
    trust = st.select_slider(
        "Trust the current numbers as much as this many patients",
        (1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0),
        DEFAULT_TRUST,
        format_func="{:,.0f}".format,
        key="fit_trust",
        persist_state="session",
    )
    with st.container(horizontal=True, gap="small"):
        priors = st.checkbox(
            "Fit the priors",
            True,
            help="Turn this off unless these are a fair sample of your patients.",
        )
        new_links = st.checkbox("Allow new links", True)
        undiagnosed = sum(not case.diagnoses for case in cases)
        healthy = bool(undiagnosed) and st.checkbox(
            f"Count {plural(undiagnosed, 'undiagnosed patient')} as healthy",
            not chosen.had_problems,
            help="Otherwise they are left out. A patient whose diagnosis could not be read is one.",
        )
    cases = [case for case in cases if case.diagnoses or healthy]
    surplus = sum(len(case.evidence.present) - len(case.evidence.absent) for case in cases)
    if network.provenance.unlisted_absent:
        st.caption("A finding that a patient does not list counts as absent, as in the learning.")
    elif surplus > 0 and not chosen.taught_it:
        st.warning(
            "These patients have more present findings than absent ones. If absent findings went "
            "unrecorded, the fit will set links and leaks too high: judge it by the ranks."
        )
    digest = checksum_of(chosen.cases, chosen.key)
    is_fair = _tell_whether_seen(chosen, bool(fit_note(network, digest)))
    key = (network.fingerprint, chosen.key, trust, priors, new_links, healthy)
    if st.session_state.get("fit_wanted") != key:
        wanted = {"fit_wanted": key}
        st.button("Fit", type="primary", on_click=st.session_state.update, args=(wanted,))
        return None
    fitted = remembered(
        "Fitting",
        key,
        lambda p: fit(network, cases, trust=trust, priors=priors, new_links=new_links, progress=p),
    )
    if isinstance(fitted, Bn2oError):
        st.error(markdown_text(str(fitted)))
        return None
    trial = Trial(network, fitted, key, is_fair)

    def accept() -> None:
        noted = recorded(fitted, len(cases), digest)
        if not fit_note(network, digest):
            st.session_state["accepted_fits"] = {fit_note(noted, digest): trial}
        current_visit().edit(noted, f"Fitted to {plural(len(cases), 'patient')}")

    with st.container(horizontal=True, gap="xsmall"):
        st.button("Accept the fitted numbers", type="primary", on_click=accept)
        st.button("Discard", on_click=st.session_state.pop, args=("fit_wanted", None))
    return trial


def _tell_whether_seen(chosen: Cases, was_fitted: bool) -> bool:
    """Whether these patients can still test a fit fairly."""
    if chosen.taught_it:
        st.info(
            "The network was learned from these patients. A fit to them brings edited numbers back "
            "to the data, but only other patients can test it fairly."
        )
    elif was_fitted:
        st.info(
            "The network has been fitted to these patients; **Undo** takes that back. It has seen "
            "them all, so another fit would have none to be tested on fairly."
        )
    return not (chosen.taught_it or was_fitted)
