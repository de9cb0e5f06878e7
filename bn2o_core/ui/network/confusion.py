"""The confusion table: what each true disease was taken for."""

from collections import Counter

import pandas as pd
import streamlit as st

from bn2o_core.analysis.tuning.evaluation import Detection, Evaluation
from bn2o_core.model.network import Network
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.labels import labelled

_MOST_DISEASES = 7
_MOST_NAMED_COLUMNS = 3


def show_confusion(network: Network, result: Evaluation) -> None:
    if result.detection:
        st.markdown("**Confusion**: the truth, against the answer if over 50% means ill")
        st.table(_two_by_two(result.detection))
    elif len(network.diseases) > 1 and (counts := result.confusion()):
        st.markdown("**Confusion**: each true disease, against the one that came first")
        st.table(_by_disease(network, counts))


def _two_by_two(found: Detection) -> pd.DataFrame:
    called = found.probabilities > 0.5
    sides = {"Ill": found.is_ill, "Healthy": ~found.is_ill}
    rows = {
        name: [f"{(side & c).sum():,}" for c in (called, ~called)] for name, side in sides.items()
    }
    return pd.DataFrame.from_dict(rows, "index", columns=["Called ill", "Called healthy"])


def _by_disease(network: Network, counts: Counter[tuple[str, str]]) -> pd.DataFrame:
    """The commonest true diseases have a line each, and the others share one."""
    totals: Counter[str] = Counter()
    for (truth, leader), count in counts.items():
        totals.update({truth: count})
        totals.setdefault(leader, 0)
    shown = [disease for disease, _ in totals.most_common(_MOST_DISEASES)]
    places = {disease: at for at, disease in enumerate(shown)}
    size = min(len(totals), _MOST_DISEASES + 1)
    table = [[0] * size for _ in range(size)]
    for (truth, leader), count in counts.items():
        table[places.get(truth, -1)][places.get(leader, -1)] += count
    labels = labelled(network, "disease")
    names = [markdown_text(labels[disease][:40]) for disease in shown]
    rows = [f"({at}) {name}" for at, name in enumerate(names, 1)]
    columns = rows if size <= _MOST_NAMED_COLUMNS else [f"({at + 1})" for at in range(len(shown))]
    others = ["Others"] if size > len(shown) else []
    cells = [
        [
            f"**{count:,}**" if row == column < len(shown) else f"{count or '·'}"
            for column, count in enumerate(line)
        ]
        for row, line in enumerate(table)
    ]
    return pd.DataFrame(cells, index=rows + others, columns=columns + others)
