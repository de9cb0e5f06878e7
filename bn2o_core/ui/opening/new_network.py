"""A new network, from pasted lists of names."""

import re

import streamlit as st

from bn2o_core.analysis.tuning.editing import NEW_PROBABILITY, named_network
from bn2o_core.errors import Bn2oError, InvalidNetwork
from bn2o_core.ui.navigation import go_to
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.document import file_address

MAX_NAMES = 2000
_BULLET = re.compile(r"^\s*([-*•]|\d+[.)])\s+")


def listed_names(text: str) -> list[str]:
    """One a line or a cell. Commas divide only a single line, since names can hold them."""
    names = re.split(r"[\r\n\t]+", text.strip())
    if len(names) == 1:
        names = re.split(";" if ";" in text else ",", text)
    if len(names) > MAX_NAMES:
        raise InvalidNetwork(
            f"A list has {len(names):,} names; the limit is {MAX_NAMES:,}. Open a file instead."
        )
    return [name for line in names if (name := _BULLET.sub("", line).strip())]


def show() -> None:
    with st.form("new_network", border=False):
        name = st.text_input("Name of the network", placeholder="New network", max_chars=120)
        left, right = st.columns(2, gap="small")
        diseases = left.text_area("Diseases", height=150, placeholder="Influenza\nCommon cold")
        findings = right.text_area("Findings", height=150, placeholder="Fever\nCough\nSneezing")
        st.caption(
            "One name a line, or one line with commas. Priors and leaks start at "
            f"{NEW_PROBABILITY:g}, and you draw the links next."
        )
        if not st.form_submit_button("Create", type="primary"):
            return
    try:
        network = named_network(listed_names(diseases), listed_names(findings), name)
    except Bn2oError as error:
        st.error(markdown_text(str(error)))
        return
    current_visit().open_network(network, file_address(f"{network.name}.json"))
    go_to("network")
