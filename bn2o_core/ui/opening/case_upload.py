"""Uploaded patients: they join the open network if they fit it, or else teach a new one."""

import re
from functools import partial
from typing import Literal

import streamlit as st

from bn2o_core.catalog import BUILT_INS
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.cases import CaseBatch, read_case_files
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.opening import learn_offer
from bn2o_core.ui.opening.offer import Upload, button_row, clear_box, show_problems
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.ui.text import markdown_text

_CHOICE = "upload_choice"
_WITH_HPO = f"Read with {BUILT_INS['hpo'].title}"
_HPO_TERM = re.compile(rb"HPO?[:_]\d{7}")


def read(upload: Upload, network: Network | None = None) -> CaseBatch:
    """Against the open network, unless another is given."""
    network = network or current_visit().network

    def compute(progress: Progress) -> CaseBatch:
        batch = read_case_files(upload.files, network, progress)
        batch.complete(network)
        batch.leave_out_blanks()
        return batch

    batch = remembered("Reading the patients", (upload.key, network), compute)
    return CaseBatch([], [str(batch)], 1) if isinstance(batch, Bn2oError) else batch


def show(upload: Upload) -> bool:
    """Whether it awaits the visitor's answer."""
    batch, choice = read(upload), st.session_state.get(_CHOICE)
    if choice == (upload.key, "hpo"):
        return _offer_with_hpo(upload)
    if len(batch.cases) == 1 and not batch.problems:
        _add(batch)
    n_known = sum(bool(case.diagnoses) for case in batch.cases)
    fits = len(batch.cases) >= batch.left_out and 2 * n_known >= learn_offer.count_diagnosed(upload)
    if learn_offer.is_possible(upload) and (not fits or choice == (upload.key, "learn")):
        learn_offer.show(upload, partial(_other_uses, upload, batch))
    elif batch.cases:
        _offer(upload, batch, current_visit().document.title)
    elif _suits_hpo(upload):
        st.info("This file has HPO terms, and the open network can use none of its patients.")
        st.caption(markdown_text(batch.reason[:300]))
        with button_row():
            _choose(_WITH_HPO, upload, "hpo", "primary")
    else:
        show_problems(batch.problems, is_fatal=True)
        return False
    return True


def _choose(
    label: str, upload: Upload, choice: str, look: Literal["primary", "secondary"] = "secondary"
) -> None:
    chosen = {_CHOICE: (upload.key, choice)}
    st.button(label, type=look, on_click=st.session_state.update, args=(chosen,))


def _suits_hpo(upload: Upload) -> bool:
    has_terms = any(_HPO_TERM.search(content, 0, 100_000) for _, content in upload.files[:20])
    return has_terms and current_visit().opened.address["network"] != "hpo"


def _other_uses(upload: Upload, batch: CaseBatch) -> None:
    if _suits_hpo(upload):
        _choose(_WITH_HPO, upload, "hpo")
    if batch.cases and st.button(f"Add {plural(len(batch.cases), 'patient')} to the open network"):
        _add(batch)
    elif not batch.cases:  # A misspelt finding may be all that keeps them from it.
        with st.popover("Why can't they join the open network?"):
            st.markdown(markdown_text(batch.reason[:600] or "It knows none of their findings."))


def _offer(upload: Upload, batch: CaseBatch, title: str, network: Network | None = None) -> bool:
    patients = plural(len(batch.cases), "patient")
    diagnosed = sum(bool(case.diagnoses) for case in batch.cases)
    st.markdown(
        f"{markdown_text(upload.title)}: **{patients}** for {markdown_text(title)}, "
        f"{diagnosed:,} with a diagnosis.{f' {batch.left_out:,} left out.' * bool(batch.left_out)}"
    )
    show_problems(batch.problems, is_fatal=not batch.cases)
    with button_row():
        if len(batch.cases) > 1 and learn_offer.is_possible(upload):
            _choose("Learn a network from them", upload, "learn")
        if batch.cases and st.button(f"Add {patients}", type="primary"):
            if network:
                current_visit().open_network(network, {"network": "hpo"})
            _add(batch)
    return True


def _offer_with_hpo(upload: Upload) -> bool:
    built_in = BUILT_INS["hpo"]
    try:
        with progress_bar("Opening the network") as progress:
            network = built_in.build(progress)
    except Bn2oError as error:
        st.error(markdown_text(str(error)))
        return False
    return _offer(upload, read(upload, network), built_in.title, network)


def _add(batch: CaseBatch) -> None:
    visit = current_visit()
    clear_box()
    try:
        visit.add_patients(batch.cases)
    except Bn2oError as error:
        visit.notices.append(str(error))
    visit.choosing = False
    st.rerun()
