"""What the visitor is told of their workspace: what is kept, export, and forgetting."""

from functools import partial

import streamlit as st

from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.archive import FILENAME, export_archive, import_archive
from bn2o_core.visit.storage.sync import StorageSync

_KEPT = """\
**Kept in this browser, on this computer:** your networks and edits, your saved patients, each
network's current findings, a note that you have not yet accepted, the patients that you tune on,
and your practice record. They are not encrypted: anyone who uses this browser can open them.

**The server** holds them in memory until shortly after this tab closes, and writes nothing about
you to disk.

**The page's address** names the network and the ticked findings, so those also stay in the
browser's history. It never holds a patient's name or a note.
"""
_MAX_UNREAD = 10


def show_trouble(sync: StorageSync) -> None:
    st.error(f"{markdown_text(sync.trouble())} Download it before you leave this tab.")


def show_export(sync: StorageSync, label: str) -> None:
    st.download_button(
        label,
        partial(export_archive, sync.visit),
        FILENAME,
        "application/json",
        type="primary",
        on_click="ignore",
    )


def show(sync: StorageSync) -> None:
    visit = sync.visit
    documents = visit.documents.values()
    about, actions = st.columns(2, gap="large")
    about.markdown(_KEPT)
    with actions:
        if sync.trouble():
            show_trouble(sync)
        counts = {
            "network": sum(document.is_own for document in documents),
            "edited built-in network": sum(
                bool(f.state.changes) and not f.is_own for f in documents
            ),
            "saved patient": sum(len(document.state.patients) for document in documents),
            "practice round": sum(len(document.rounds) for document in documents),
        }
        held = ", ".join(plural(count, what) for what, count in counts.items() if count)
        st.markdown(f"**Yours:** {held or 'no network or saved patient yet'}.")
        with st.container(horizontal=True, gap="xsmall"):
            show_export(sync, "Export the workspace")
            _offer_forgetting(sync)
        if file := st.file_uploader("Import a workspace. It replaces nothing of yours.", "json"):
            take_archive(visit, file.getvalue())
        _show_unread(sync)


def take_archive(visit: Visit, data: bytes) -> bool:
    """Whether it was imported."""
    try:
        import_archive(visit, data)
    except Bn2oError as error:
        st.error(markdown_text(str(error)))
        return False
    return True


def _offer_forgetting(sync: StorageSync) -> None:
    """A popover stays open through a rerun, such as one that another tab causes."""
    with st.popover("Forget everything"):
        st.warning(
            "This deletes your networks, edits, patients and practice record from this browser, "
            "in every tab, and cannot be undone. On a shared computer, clear the browser's "
            "history too."
        )
        st.button("Yes, forget it all", type="primary", on_click=sync.forget)


def _show_unread(sync: StorageSync) -> None:
    unread = sync.visit.unread
    if unread:
        lines = [f"- {markdown_text(f'{key[:60]}: {e.reason}')}" for key, e in unread.items()]
        heading = "These stored entries cannot be read. They are kept, and an export holds them."
        st.warning("\n".join([heading, *lines[:_MAX_UNREAD]]))
        st.button("Delete the unreadable entries", on_click=unread.clear)
