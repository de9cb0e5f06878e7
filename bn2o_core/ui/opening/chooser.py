"""The dialog of networks: choosing, opening a file, generating, and the workspace."""

from collections.abc import Callable
from functools import partial

import streamlit as st
from starlette.formparsers import MultiPartParser

from bn2o_core.catalog import BUILT_INS
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.text.limits import MAX_BYTES
from bn2o_core.generators import MAX_NODES
from bn2o_core.ui.opening import new_network, upload
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.tabs import show_tabs
from bn2o_core.ui.text import markdown_about, markdown_text
from bn2o_core.ui.workspace import panel
from bn2o_core.ui.workspace.folder import Folder
from bn2o_core.ui.workspace.recipes import FAMILIES, Recipe, read_recipe
from bn2o_core.ui.workspace.rows import Actions, show_choice, show_row
from bn2o_core.ui.workspace.tab import this_tab
from bn2o_core.ui.workspace.visit import Visit, visit

_CHOSEN, _DELETING = "network_to_open", "network_to_delete"
# Or Streamlit's server would pass every upload over 1 MiB through a temporary file.
MultiPartParser.spool_max_size = MAX_BYTES + 2**20


def show() -> None:
    work = visit()
    if work.choosing:
        dialog = st.dialog(
            "Networks", width="large", on_dismiss=lambda: setattr(work, "choosing", False)
        )
        dialog(_contents)(work, _outline(work))


def _outline(work: Visit) -> list[object]:
    folders = [(folder.title, folder.state) for folder in work.folders.values()]
    return [work.choosing, work.folder, len(work.unread), *folders]


def _contents(work: Visit, before: list[object]) -> None:
    tabs: dict[str, Callable[[], None]] = {
        "Open": _opening,
        "Generate": _generator,
        "New network": new_network.show,
    }
    tabs["Workspace"] = partial(panel.show, this_tab().keeper)
    show_tabs(tabs, f"network_tab:{work.folder.key}")
    # A dialog reruns by itself, and the page around it must follow.
    if _outline(work) != before:
        st.rerun()


def _opening() -> None:
    work = visit()
    _open_chosen(work)
    if upload.show():
        return
    built_in, own, about = st.columns([3, 4, 4], gap="medium")
    with built_in, st.container(gap="xsmall"):
        st.markdown("**Built in**")
        for folder in work.folders.values():
            in_use = folder is work.folder or folder.state.changes
            if not folder.is_own and (BUILT_INS[folder.key].offered or in_use):
                title = folder.title + " · edited" * bool(folder.state.changes)
                show_choice(title, folder.key, folder is work.folder, partial(_choose, folder))
    with own, st.container(gap="xsmall"):
        st.markdown("**Yours**")
        folders = [folder for folder in work.folders.values() if folder.is_own]
        for folder in folders:
            _own(work, folder)
        if not folders:
            st.caption("Networks that you open, generate, narrow or build are kept here.")
    with about, st.container(gap="xsmall"):
        _about(work)


def _choose(folder: Folder) -> None:
    st.session_state[_CHOSEN] = folder.key


def _duplicate(folder: Folder) -> None:
    visit().duplicate(folder)


def _open_chosen(work: Visit) -> None:
    with progress_bar("Opening the network") as progress:
        if folder := work.folders.get(st.session_state.get(_CHOSEN, "")):
            try:
                work.notices.clear()
                work.switch(folder, progress)
            except Bn2oError as error:
                st.error(markdown_text(f"{folder.title} cannot be opened, and is kept. {error}"))
        st.session_state[_CHOSEN] = ""
    if not work.choosing:
        st.rerun()


def _own(work: Visit, folder: Folder) -> None:
    def ask(key: str) -> None:
        st.session_state[_DELETING] = key

    def delete() -> None:
        ask("")
        work.delete(folder)

    if st.session_state.get(_DELETING) != folder.key:
        actions = Actions(
            open=partial(_choose, folder),
            rename=folder.rename,
            duplicate=partial(_duplicate, folder),
            delete=partial(ask, folder.key),
        )
        show_row(folder.title, folder.key, folder is work.folder, actions)
        return
    with st.container(border=True, gap="xsmall"):
        st.markdown(f"Delete **{markdown_text(folder.title)}** and its patients for good?")
        with st.container(horizontal=True, gap="xsmall"):
            st.button("Delete", type="primary", on_click=delete)
            st.button("Keep it", on_click=ask, args=("",))


def _about(work: Visit) -> None:
    folder, network = work.folder, work.network
    st.markdown(f"**Open now: {markdown_text(folder.title)}**")
    edited = " **Edited by you.**" * bool(folder.state.changes)
    st.caption("\n\n".join([f"{network.describe_size()}.{edited}", *markdown_about(network)]))
    with st.container(horizontal=True, gap="xsmall"):
        if not folder.is_own:
            st.button("Copy to yours", on_click=_duplicate, args=(folder,))
        if folder.state.changes:
            st.button(
                "Reset",
                help="Drops your edits. Undo brings them back.",
                on_click=work.edit,
                args=(folder.original, "Reset the network"),
            )


def _generator() -> None:
    address = visit().opened.address
    start = read_recipe(address) if address["network"] == "generated" else Recipe()
    with st.form("generator", border=False):
        family = st.selectbox(
            "Family", FAMILIES, list(FAMILIES).index(start.family), lambda key: FAMILIES[key][0]
        )
        left, right = st.columns(2, wrap=False)
        recipe = Recipe(
            family=family,
            diseases=left.number_input("Diseases", 1, MAX_NODES, start.diseases),
            findings=right.number_input("Findings", 1, MAX_NODES, start.findings),
            prior_low=left.number_input("Priors from", 0.0, 1.0, start.prior_low, format="%g"),
            prior_high=right.number_input("Priors to", 0.0, 1.0, start.prior_high, format="%g"),
            density=left.number_input(
                "Density",
                0.0,
                1.0,
                start.density,
                format="%g",
                help="The share of disease and finding pairs that are linked.",
            ),
            seed=right.number_input("Seed", 0, value=min(start.seed, 2**53 - 1)),
        )
        if st.form_submit_button("Generate", type="primary"):
            try:
                with progress_bar("Generating the network") as progress:
                    visit().open_network(recipe.build(progress), recipe.address)
            except Bn2oError as error:
                st.error(markdown_text(str(error)))
