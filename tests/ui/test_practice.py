import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import exact
from bn2o_core.analysis.case.practice import hidden_patient
from bn2o_core.display import percent
from tests.analysis.case.teaching import TEACHING
from tests.ui.sheets import Sheets


def practising(seed):
    import streamlit as st

    from bn2o_core.ui import practice
    from bn2o_core.ui.session import current_visit

    if "work" not in st.session_state:
        st.session_state["work"], current_visit().practice = current_visit(), seed
    if current_visit().practice is not None:
        practice.show()


@pytest.fixture
def opened(monkeypatch):
    return lambda seed: Sheets(
        AppTest.from_function(practising, args=(seed,), default_timeout=120), monkeypatch
    ).run()


def test_before_the_commitment_two_diseases_with_one_complaint_give_the_same_page(opened):
    patients = {seed: hidden_patient(TEACHING, seed) for seed in range(700_000, 700_040)}
    coughs = {p.disease: seed for seed, p in patients.items() if p.complaint == "cough"}
    first, second = (
        str(opened(seed).click("practice", "Asthma").nodes).replace(str(seed), "")
        for seed in list(coughs.values())[:2]
    )
    assert first == second


def test_the_debrief_has_the_truth_and_the_posterior_and_the_own_patient_survives(opened):
    sheets, patient = opened(5), hidden_patient(TEACHING, 5)
    visit = sheets.app.session_state["work"]
    own = visit.evidence
    assert "The patient has" not in sheets.send("practice", "commit", "").text("practice")
    asked = [finding for finding in TEACHING.findings if finding != patient.complaint][:2]
    for finding in (*asked, asked[0], "no such finding"):
        sheets.send("practice", "ask:choose", finding)
    sheets.click("practice", "Acid reflux").click("practice", "Commit to Acid reflux")
    text = sheets.text("practice")
    assert f"has {TEACHING.disease_names[TEACHING.disease_positions[patient.disease]]}." in text
    assert "after 2 questions, at a cost of 2" in text
    for done in range(3):
        after = exact(TEACHING, patient.evidence(asked[:done]))
        assert percent(after.probabilities[patient.disease]) in text
    sheets.click("practice", "Stop practising")
    assert (visit.practice, visit.evidence) == (None, own)
    assert own.observed
