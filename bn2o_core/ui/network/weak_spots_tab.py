"""What looks wrong with the links."""

import pandas as pd
import streamlit as st

from bn2o_core.analysis.tuning.inspection import (
    LOOK_ALIKE_GAP,
    look_alikes,
    silent_diseases,
    uncaused_findings,
)
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.labels import labelled

_PROMPT_DISEASES = 2000


def show() -> None:
    network = current_visit().network
    _unlinked(
        "finding", uncaused_findings(network), "that nothing causes", "Every finding has a cause."
    )
    _unlinked(
        "disease", silent_diseases(network), "with no findings", "Every disease has a finding."
    )
    _look_alikes()


def _unlinked(kind: str, ids: list[str], fault: str, otherwise: str) -> None:
    if not ids:
        st.markdown(f"✓ {otherwise}")
        return
    labels = labelled(current_visit().network, kind)
    with st.expander(f"⚠ {plural(len(ids), kind)} {fault}", expanded=len(ids) <= 5):
        st.dataframe(pd.DataFrame({kind.title(): [labels[item] for item in ids]}), hide_index=True)


def _look_alikes() -> None:
    network = current_visit().network
    size = len(network.diseases)
    if size > _PROMPT_DISEASES and not st.toggle(
        f"Look for look-alikes among all {size:,} diseases, which can take a while"
    ):
        return
    found = remembered(
        "Comparing the diseases", (network,), lambda p: look_alikes(network, progress=p)
    )
    if isinstance(found, Bn2oError):
        return
    if not found.total:
        st.markdown("✓ For every pair of linked diseases, some finding tells them apart.")
        return
    labels = labelled(network, "disease")
    title = f"⚠ {plural(found.total, 'pair')} of diseases that no finding tells apart, or barely"
    with st.expander(title, expanded=found.total <= 5):
        cut = (
            f" The closest {len(found.pairs)} are shown." if found.total > len(found.pairs) else ""
        )
        st.caption(
            "The gap is the most that any finding's chance differs between the two; pairs up to "
            f"{LOOK_ALIKE_GAP} are listed. At 0, having only one or only the other are similar "
            f"states, in the paper's words: no evidence changes their ratio. Where links are "
            f"weak, a small gap can still be telling: 0.04 is 40 times 0.001.{cut}"
        )
        table = pd.DataFrame(
            [(labels[first], labels[second], gap) for first, second, gap in found.pairs],
            columns=["Disease", "Looks like", "Gap"],
        )
        gap = st.column_config.NumberColumn(format="%.3g")
        st.dataframe(table, hide_index=True, column_config={"Gap": gap})
