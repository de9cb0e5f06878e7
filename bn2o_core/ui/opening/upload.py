"""The one box for networks and patients. Until the visitor agrees, their work stays as it is."""

from functools import partial
from typing import NamedTuple

import streamlit as st
from streamlit.typing import UploadedFile

from bn2o_core.display import some
from bn2o_core.errors import Bn2oError
from bn2o_core.formats import FORMATS, HoldsPatients, examine, write_network
from bn2o_core.formats.bayes_nets.nodes import NeedsFlattening
from bn2o_core.formats.patients.cases import CASE_SUFFIXES
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.text.code_pages import CODE_PAGES
from bn2o_core.formats.text.source import Source
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.opening import case_upload, flatten_offer, preview
from bn2o_core.ui.opening.offer import Upload, box_key, button_row, clear_box, open_file
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.ui.text import markdown_text
from bn2o_core.ui.workspace.panel import take_archive
from bn2o_core.visit.storage.archive import is_archive

_TEMPLATE = Network(
    [0.1, 0.2],
    [0.01, 0.05, 0.02],
    [[0.9, 0.2], [0.5, 0.8], [0, 0.7]],
    diseases=["Flu", "Cold"],
    findings=["Fever", "Cough", "Sneezing"],
)
_AS_PATIENTS = "upload_as_patients"


class _Examined(NamedTuple):
    reading: Reading
    guesses: list[str]
    guessed_encoding: str | None


def show() -> bool:
    """Whether it is showing a file that awaits the visitor's answer."""
    files = st.file_uploader(
        "Open a file: a network, patients to diagnose, or patients to learn a network from",
        accept_multiple_files=True,
        key=box_key(),
        help=f"Tables, Bayesian networks of any shape, lists of findings, phenopackets and more: "
        f"{', '.join(dict.fromkeys([*FORMATS, *CASE_SUFFIXES]))}. You see what was understood "
        "before it opens.",
    )
    if files and _take(files):
        return True
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        st.caption("A network's table to fill in:", width="content")
        for label, filename in (("Excel", "template.xlsx"), ("CSV", "template.csv")):
            content = partial(write_network, _TEMPLATE, filename)
            st.download_button(label, content, filename, on_click="ignore")
    return False


def _examine(file: UploadedFile, encoding: str | None = None) -> _Examined | Bn2oError:
    def read(progress: Progress) -> _Examined:
        source = Source(file.getvalue(), encoding, progress)
        return _Examined(examine(source, file.name), source.guesses, source.guessed_encoding)

    return remembered("Reading the file", (file.file_id, encoding), read)


def _take(files: list[UploadedFile]) -> bool:
    """The box keeps earlier files. A network stands alone, so the latest file decides."""
    file = files[-1]
    if is_archive(file.getvalue()):
        if take_archive(current_visit(), file.getvalue()):
            clear_box()
        return False
    found = _examine(file)
    is_network = isinstance(found, _Examined | NeedsFlattening)
    is_network = is_network and st.session_state.get(_AS_PATIENTS) != file.file_id
    if is_network and (others := [other.name for other in files[:-1]]):
        st.caption(markdown_text(f"One network opens at a time. Not read: {some(others)}."))
    if isinstance(found, NeedsFlattening):
        return flatten_offer.show(file, found.reason)
    if is_network and isinstance(found, _Examined):
        return _take_network(file, found)
    is_unclear = isinstance(found, Bn2oError) and not isinstance(found, HoldsPatients)
    if is_unclear and not any(case_upload.read(Upload.of(part)).cases for part in ([file], files)):
        st.error(markdown_text(str(found)))
        return False
    return case_upload.show(Upload.of(files))


def _take_network(file: UploadedFile, first: _Examined) -> bool:
    reading = first.reading
    if file.name.lower().endswith(".json") and not (first.guesses or reading.gaps or reading.notes):
        open_file(reading.draft, file.name)
        return False
    found: _Examined | Bn2oError = first
    if guessed := first.guessed_encoding:
        titles = {guessed: guessed} | {key: f"{name} ({key})" for key, name in CODE_PAGES.items()}
        label = "The file does not say how its letters are encoded. If names look wrong, try:"
        encoding = st.selectbox(label, titles, format_func=titles.__getitem__)
        found = _examine(file, encoding)
    network = None
    if isinstance(found, Bn2oError):
        st.error(markdown_text(str(found)))
    else:
        network = preview.show(file.name, found.reading, found.guesses, file.file_id)
    with button_row():
        if reading.may_be_patients:
            choice = {_AS_PATIENTS: file.file_id}
            st.button("Each row is a patient", on_click=st.session_state.update, args=(choice,))
        if st.button("Open this network", type="primary", disabled=not network) and network:
            open_file(network, file.name)
    return True
