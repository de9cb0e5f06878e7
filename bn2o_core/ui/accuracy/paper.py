"""The paper's first set-up: its figures, and a verdict on each of its claims."""

import re
from collections.abc import Sequence

import pandas as pd
import streamlit as st

from bn2o_core.analysis.accuracy import claims
from bn2o_core.ui.accuracy import measurements, sweeps
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import download_table
from bn2o_core.ui.text import markdown_text

BETA, CPCS = "beta_18x18", "cpcs_18x18"
_FIGURES = ("Figure 1: abstraction", "Figure 2: aggregation", "Figure 3: relative errors")
_WIDE_CELLS = "<style>.st-key-claims td * { max-width: none !important; }</style>"


def show_figures(lab: Lab) -> None:
    st.markdown(
        "**Kozlov and Singh (1996), section 5.2**, on our own draw of its network: 18 diseases and "
        "18 findings, with links from Beta(2,4)."
    )
    sweep, is_all = sweeps.measure(lab, "d_max")
    if sweep:
        measurements.d_max_figures(sweep, _FIGURES)
    if sweep and is_all:
        st.subheader("The paper's claims, on our network")
        show_claims(found := claims.d_max_claims(sweep))
        download_table(pd.DataFrame(found), "claims.csv")
        measurements.settings(lab, sweep, "d_max", BETA)


def show_claims(found: Sequence[claims.Claim], so_far: bool = False) -> None:
    rows = [
        (_verdict(claim, so_far), _with_test(claim.statement), markdown_text(claim.measured))
        for claim in found
        if so_far or claim.holds is not None
    ]
    table = pd.DataFrame(rows, columns=["Verdict", "The paper's claim", "Measured"])
    st.html(_WIDE_CELLS)
    st.container(key="claims").table(table, border="horizontal", hide_index=True)


def _verdict(claim: claims.Claim, so_far: bool) -> str:
    if claim.holds is None:
        return ":gray-badge[Too few draws]"
    badge = ":green-badge[✓ Holds" if claim.holds else ":red-badge[✗ Fails"
    return f"{badge} so far]" if so_far else f"{badge}]"


def _with_test(statement: str) -> str:
    """The brackets hold our reading, which must not pass for the paper's words."""
    unbroken = re.sub(" ([>=]) ", "\u00a0\\1\u00a0", statement).removesuffix(")")
    words, _, test = map(markdown_text, unbroken.partition(" ("))
    return f"{words}  \n:gray[Our test: {test}]" if test else words
