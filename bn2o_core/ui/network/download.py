"""Downloads the network: as JSON in one click, or in any other format."""

import re

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.formats import WRITABLE, losses, write_network
from bn2o_core.model.network import Network
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text


def show() -> None:
    network = current_visit().network
    stem = re.sub(r"\W+", "_", network.name.lower()).strip("_")[:60] or "network"
    with st.container(key="download", horizontal=True, gap="xsmall", width="content"):
        filename = f"{stem}.json"
        st.download_button(
            "Download", lambda: write_network(network, filename), filename, on_click="ignore"
        )
        popover = st.popover("Other formats", key="download_network", on_change="rerun")
        if popover.open:
            with popover:
                _other_format(network, stem)


def _other_format(network: Network, stem: str) -> None:
    others = [suffix for suffix in WRITABLE if suffix != ".json"]
    filename = stem + st.radio("Format", others, horizontal=True, key="download_format")
    with st.spinner("Writing the file"):
        try:
            lost, content = losses(network, filename), _content(network, filename)
        except Bn2oError as error:
            st.error(markdown_text(str(error)))
            return
    if lost:
        st.warning(
            "\n".join(["This format cannot keep:", *(f"- {markdown_text(x)}" for x in lost)])
        )
    else:
        st.caption("This format keeps everything.")
    label = markdown_text(f"Save {filename}")
    st.download_button(label, content, filename, type="primary", on_click="ignore")


def _content(network: Network, filename: str) -> bytes:
    """Only the latest file is kept, since a large network's takes tens of megabytes."""
    wanted = (network.fingerprint, filename)
    if st.session_state.get("written_file", (None,))[0] != wanted:
        st.session_state["written_file"] = (wanted, write_network(network, filename))
    return st.session_state["written_file"][1]
