"""How the network differs from the one that was opened."""

import html
import math

import streamlit as st

from bn2o_core.analysis.tuning.inspection import changes
from bn2o_core.errors import Bn2oError
from bn2o_core.model.network import Network
from bn2o_core.ui.session import current_visit, remembered


def show() -> None:
    if not show_changes("Changes", current_visit().opened.network, current_visit().network):
        st.info("The diseases, findings and numbers are as they were opened.")


def show_changes(title: str, before: Network, after: Network) -> bool:
    """Whether there were any."""
    found = remembered("Listing the changes", (before, after), lambda _: changes(before, after))
    if isinstance(found, Bn2oError) or not found.total:
        return False
    cut = f", the largest {len(found.table)} shown" if found.total > len(found.table) else ""

    def number(value: float) -> str:
        return "<td></td>" if math.isnan(value) else f"<td>{value:.3g}</td>"

    # Not a data frame, which would cut long names off.
    rows = "".join(
        f"<tr><td>{html.escape(change)}</td>{number(old)}{number(new)}</tr>"
        for change, old, new in found.table.itertuples(index=False)
    )
    header = f"<tr><th>{title} ({found.total:,}{cut})</th><th>Before</th><th>After</th></tr>"
    st.html(f'<div class="changes" tabindex="0"><table>{header}{rows}</table></div>')
    return True
