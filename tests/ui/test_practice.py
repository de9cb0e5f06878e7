from urllib.parse import parse_qs, urlsplit

import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core.analysis.case.practice import hidden_patient
from bn2o_core.analysis.case.practising.call import SETUP, Call
from bn2o_core.analysis.case.practising.encounter import encounter_for
from bn2o_core.display import percent
from tests.analysis.case.teaching import TEACHING
from tests.ui.sheets import Sheets, descendants


def practising(code):
    import streamlit as st

    from bn2o_core.ui import practice
    from bn2o_core.ui.session import current_visit

    if "started" not in st.session_state:
        st.session_state["started"], current_visit().practice = True, code
    if current_visit().practice is not None:
        practice.show()


@pytest.fixture
def opened(monkeypatch):
    return lambda code: Sheets(
        AppTest.from_function(practising, args=(code,), default_timeout=120), monkeypatch
    ).run()


def name_of(disease):
    return TEACHING.disease_names[TEACHING.disease_positions[disease]]


def committed(sheets, *diseases):
    for disease in diseases:
        sheets.send("practice", "diagnose:choose", disease)
    return sheets.click("practice", "Commit, 70% sure").text("practice")


def test_before_the_commitment_two_diseases_with_one_complaint_give_the_same_page(opened):
    calls = [Call(seed, complaint="cough") for seed in range(700_000, 700_020)]
    by_disease = {encounter_for(TEACHING, call).disease: call for call in calls}
    first, second = (
        str(opened(call.code).click("practice", "Asthma").nodes)
        .replace(str(call.seed), "")
        .replace(encounter_for(TEACHING, call).sentence, "")
        for call in list(by_disease.values())[:2]
    )
    assert first == second


def test_right_wrong_and_a_second_choice_look_different(opened):
    call = Call(5)
    truth = encounter_for(TEACHING, call).disease
    other = next(disease for disease in TEACHING.diseases if disease != truth)
    for named, kind in (([truth], "right"), ([other], "wrong"), ([other, truth], "near")):
        text = committed(sheets := opened(call.code), *named)
        classes = [node.attributes.get("class") for node in descendants(sheets.nodes["practice"])]
        assert f"verdict {kind}" in classes
        assert f"The patient has {name_of(truth)}." in text
        assert "The decisive question that you did not ask" in text
        assert "sound choice" not in text
        assert "Model-written" in text


def test_the_debrief_names_a_usual_finding_that_the_patient_lacked(opened):
    fever = TEACHING.links.toarray()[TEACHING.finding_positions["fever"]]
    for has_fever in (False, True):
        call, patient = next(
            (call, patient)
            for call in map(Call, range(500))
            if fever[TEACHING.disease_positions[(patient := encounter_for(TEACHING, call)).disease]]
            > 0.7
            and patient.answer("fever").present == has_fever
        )
        sheets = opened(call.code).send("practice", "ask:choose", "fever")
        assert ("lacked it: Fever (" in committed(sheets, patient.disease)) != has_fever


def test_the_debrief_follows_each_answer_and_the_own_patient_survives(opened):
    call = Call(5, complaint="cough")
    sheets, patient = opened(call.code), encounter_for(TEACHING, call)
    visit = sheets.app.session_state["visit"]
    own = visit.evidence
    assert "The patient has" not in sheets.send("practice", "commit", "70").text("practice")
    for finding in ("fever", "fever", "cough", "no such finding"):
        sheets.send("practice", "ask:choose", finding)
    sheets.send("practice", "ask:enter", "any crackles?")
    text = committed(sheets, "reflux")
    assert "after 2 questions, at a cost of 4" in text
    for asked in ([], ["fever"], ["fever", "crackles"]):
        belief = patient.belief(patient.known(patient.questions(asked)))
        assert percent(belief[TEACHING.disease_positions[patient.disease]]) in text
    record = sheets.send("practice", "setup", "").text("practice")
    assert "Cost for each patient4" in record
    sheets.click("practice", "Stop practising")
    assert (visit.practice, visit.evidence) == (None, own)
    assert own.observed


def test_a_link_of_release_1_1_plays_its_patient(opened):
    patient, sheets = hidden_patient(TEACHING, 5), opened(5)
    assert TEACHING.name_of(patient.complaint) in sheets.text("practice")
    for finding in ("cough", "fever"):
        sheets.send("practice", "ask:choose", finding)
    assert "CoughYes" in sheets.text("practice") and "FeverNo" in sheets.text("practice")
    text = committed(sheets, patient.disease)
    assert "Right. The patient has" in text and "approximate" in text


def test_the_link_for_a_class_starts_a_set_with_this_patient(opened):
    sheets = opened(SETUP).click("practice", "Hard").click("practice", "Any patient")
    call = Call.read(sheets.app.session_state["visit"].practice)
    nodes = descendants(sheets.send("practice", "set_size", "10").nodes["practice"])
    (link,) = [node.attributes["value"] for node in nodes if "readonly" in node.attributes]
    assert call.difficulty == "hard"
    assert parse_qs(urlsplit(link).query)["practise"] == [call._replace(set_size=10).code]


def test_a_link_to_a_specialty_that_the_network_lacks_says_so(opened):
    assert "no specialty 'Cardiology'" in opened(Call(1, specialty="Cardiology").code).text(
        "practice"
    )
