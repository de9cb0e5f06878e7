"""Step 2: why an absent finding is cheap and a present one is not, and explaining away."""

import streamlit as st

from bn2o_core.analysis.accuracy.lesson import NETWORK, chances_given
from bn2o_core.display import percent, plural
from bn2o_core.inference.exact import exact
from bn2o_core.model.evidence import Evidence
from bn2o_core.ui.lesson.example import ticked_example


def show() -> None:
    left, right = st.columns(2, gap="large")
    with left.container(gap="xsmall"):
        st.markdown(
            "Tick a finding **present** with + or **absent** with −. Each disease shows its exact "
            "probability given those findings: its **posterior**. Click a name to see its links."
        )
        evidence = ticked_example("findings", "sneezing").evidence
    terms = plural(2 ** len(evidence.present), "term")
    with right.container(gap="small"):
        st.subheader("Absent is cheap, present is not")
        st.markdown(
            "An **absent** finding means that *every* cause failed. That is a fact about each "
            "disease by itself: multiply its odds by 1 − link, and the diseases stay independent."
            "\n\nA **present** finding means that *some* cause worked, which ties the diseases "
            "together. Written as 1&nbsp;−&nbsp;P(absent), it turns one cheap term into two, so "
            f"each present finding doubles the work. Yours make **{terms}**; thirty would make a "
            "billion."
        )
        _independence(evidence)
        _explaining_away()


def _independence(evidence: Evidence) -> None:
    beside, without = chances_given(NETWORK, evidence, "cold_a", "allergy")
    verdict = (
        "The two are **independent**. Mark sneezing present to tie them."
        if abs(beside - without) < 1e-12
        else "The two are **tied**. Mark findings only as absent, and the tie goes."
    )
    st.info(
        f"With your findings, Cold A is {percent(beside)} likely if the patient has the allergy, "
        f"and {percent(without)} if not. {verdict}"
    )


def _explaining_away() -> None:
    before, after = (
        percent(exact(NETWORK, Evidence(present)).probabilities["cold_a"])
        for present in (["sneezing"], ["sneezing", "itchy_eyes"])
    )
    st.subheader("Explaining away")
    st.markdown(
        f"Sneezing alone raises Cold A to {before}. Now mark **itchy eyes** present too: Cold A "
        f"falls to {after}, though it has no link to the eyes. They point to the allergy, and the "
        "allergy accounts for the sneezing."
    )
