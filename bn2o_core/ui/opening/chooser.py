"""The dialog of networks: choosing, opening a file, generating, and the workspace."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from starlette.formparsers import MultiPartParser

from bn2o_core.catalog import BUILT_INS
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.text.limits import MAX_BYTES
from bn2o_core.ui.opening import generator, new_network, upload
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_tab, current_visit
from bn2o_core.ui.tabs import show_tabs
from bn2o_core.ui.text import markdown_about, markdown_text
from bn2o_core.ui.workspace import panel
from bn2o_core.ui.workspace.rows import Actions, show_choice, show_row
from bn2o_core.visit.document import NetworkDocument
from bn2o_core.visit.state import Visit

_CHOSEN, _DELETING = "network_to_open", "network_to_delete"
# Or Streamlit's server would pass every upload over 1 MiB through a temporary file.
MultiPartParser.spool_max_size = MAX_BYTES + 2**20


def show() -> None:
    visit = current_visit()
    if visit.choosing:
        dialog = st.dialog(
            "Networks", width="large", on_dismiss=lambda: setattr(visit, "choosing", False)
        )
        dialog(_contents)(visit, _outline(visit))


def _outline(visit: Visit) -> list[object]:
    documents = [(document.title, document.state) for document in visit.documents.values()]
    return [visit.choosing, visit.document, len(visit.unread), *documents]


def _contents(visit: Visit, before: list[object]) -> None:
    tabs: dict[str, Callable[[], None]] = {
        "Open": _opening,
        "Generate": generator.show,
        "New network": new_network.show,
    }
    tabs["Workspace"] = partial(panel.show, current_tab().sync)
    show_tabs(tabs, f"network_tab:{visit.document.key}")
    # A dialog reruns by itself, and the page around it must follow.
    if _outline(visit) != before:
        st.rerun()


def _opening() -> None:
    visit = current_visit()
    _open_chosen(visit)
    if upload.show():
        return
    built_in, own, about = st.columns([3, 4, 4], gap="medium")
    with built_in, st.container(gap="xsmall"):
        st.markdown("**Built in**")
        for document in visit.documents.values():
            is_open, is_edited = document is visit.document, document.state.changes
            if not document.is_own and (BUILT_INS[document.key].offered or is_open or is_edited):
                title = f"{document.title} · edited" if is_edited else document.title
                show_choice(title, document.key, is_open, partial(_choose, document))
    with own, st.container(gap="xsmall"):
        st.markdown("**Yours**")
        documents = [document for document in visit.documents.values() if document.is_own]
        for document in documents:
            _own(visit, document)
        if not documents:
            st.caption("Networks that you open, generate, narrow or build are kept here.")
    with about, st.container(gap="xsmall"):
        _about(visit)


def _choose(document: NetworkDocument) -> None:
    st.session_state[_CHOSEN] = document.key


def _duplicate(document: NetworkDocument) -> None:
    current_visit().duplicate(document)


def _open_chosen(visit: Visit) -> None:
    with progress_bar("Opening the network") as progress:
        if document := visit.documents.get(st.session_state.get(_CHOSEN, "")):
            try:
                visit.notices.clear()
                visit.switch(document, progress)
            except Bn2oError as error:
                st.error(markdown_text(f"{document.title} cannot be opened, and is kept. {error}"))
        st.session_state[_CHOSEN] = ""
    if not visit.choosing:
        st.rerun()


def _own(visit: Visit, document: NetworkDocument) -> None:
    def ask(key: str) -> None:
        st.session_state[_DELETING] = key

    def delete() -> None:
        ask("")
        visit.delete(document)

    if st.session_state.get(_DELETING) != document.key:
        actions = Actions(
            open=partial(_choose, document),
            rename=document.rename,
            duplicate=partial(_duplicate, document),
            delete=partial(ask, document.key),
        )
        show_row(document.title, document.key, document is visit.document, actions)
        return
    with st.container(border=True, gap="xsmall"):
        st.markdown(f"Delete **{markdown_text(document.title)}** and its patients for good?")
        with st.container(horizontal=True, gap="xsmall"):
            st.button("Delete", type="primary", on_click=delete)
            st.button("Keep it", on_click=ask, args=("",))


def _about(visit: Visit) -> None:
    document, network = visit.document, visit.network
    st.markdown(f"**Open now: {markdown_text(document.title)}**")
    edited = " **Edited by you.**" * bool(document.state.changes)
    st.caption("\n\n".join([f"{network.describe_size()}.{edited}", *markdown_about(network)]))
    with st.container(horizontal=True, gap="xsmall"):
        if not document.is_own:
            st.button("Copy to yours", on_click=_duplicate, args=(document,))
        if document.state.changes:
            st.button(
                "Reset",
                help="Drops your edits. Undo brings them back.",
                on_click=visit.edit,
                args=(document.original, "Reset the network"),
            )
