from functools import partial

import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import (
    Evidence,
    Network,
    built_in,
    cpcs_like_network,
    estimate,
    exact,
    load,
    random_network,
)
from bn2o_core.display import percent
from bn2o_core.inference.differential import differential
from bn2o_core.ui.diagnose.tabs import ask, combinations, why
from tests.analysis.case.teaching import CHEST, TEACHING
from tests.graded import EXAMPLE
from tests.oracles import DATA
from tests.ui.sheets import Sheets

# Each view: its tab, its choice under More, and the key of its sheet.
VIEWS = {
    "why": ("Why", "Report"),
    "ask": ("Ask next", "Report"),
    "compare": ("Compare", "Report"),
    "combinations": ("More", "Combinations"),
    "causes": ("More", "Causes"),
}
SMALL = random_network(6, 8, seed=0)
CASE = Evidence(["f0", "f1"], ["f2"])


def column(network, evidence, method):
    import streamlit as st

    from bn2o_core.ui.diagnose import tabs
    from bn2o_core.ui.session import current_visit
    from bn2o_core.visit.answers import Answers
    from bn2o_core.visit.document import file_address

    if "work" not in st.session_state:
        current_visit().open_network(network, file_address("test.json"), evidence)
        # Before the first finding, only the comparison of methods has all the tabs.
        subjects = set(map(network.subject_of, evidence.present))
        current_visit().settings.shows_differential = not subjects.isdisjoint(network.findings)
    visit = st.session_state["work"] = current_visit()
    tabs.show(Answers(method(visit.network, visit.evidence), {}))


@pytest.fixture
def opened(monkeypatch):
    def open_column(network, evidence, method=exact):
        app = AppTest.from_function(column, args=(network, evidence, method), default_timeout=120)
        return Sheets(app, monkeypatch)

    return open_column


def view(sheets, key):
    state = sheets.app.session_state
    state["diagnose_tab"], state["more_view"] = VIEWS[key]
    return sheets.run().text(key)


def awkward():
    network = load(DATA / "inputs" / "awkward_names.json")
    return network, Evidence(network.findings[:2], network.findings[2:3])


@pytest.mark.parametrize(
    "query",
    [
        (Network([0.2], [0.1], [[0.9]]), Evidence(["f0"])),
        (Network([0.2, 0.1], [], []), Evidence()),
        (Network([1, 0, 0.5], [0, 1, 0, 0], [[1, 1, 0], [0] * 3, [0, 0, 1], [0] * 3]), CASE),
        (Network([0.5, 0.5], [0, 0.1, 0, 0], [[0.5, 0], [0.5, 0.5], [0, 1], [0.1, 0.9]]), CASE),
        awkward(),
        (EXAMPLE, Evidence(["fever=high", "age=20"], ["smoker"])),
        (EXAMPLE, Evidence(["smoker"])),
    ],
    ids=[
        "one disease",
        "no findings",
        "certain priors",
        "decisive findings",
        "awkward names",
        "a level",
        "only a factor",
    ],
)
def test_every_view_has_something_to_say_about_an_odd_network(opened, query):
    sheets = opened(*query)
    for key in VIEWS:
        assert view(sheets, key)
        assert not any(bad in str(sheets.nodes) for bad in ("nan%", "inf%", "nan×"))


def test_with_an_estimate_no_view_claims_to_be_exact(opened, monkeypatch):
    monkeypatch.setattr(why, "SHARES_SECONDS", 0)
    sheets = opened(SMALL, CASE, partial(estimate, seconds=0.02))
    for key in ("why", "ask", "compare", "combinations"):
        text = view(sheets, key)
        assert "sampl" in text
        assert "≈" in text
        assert "Exact" not in text


def test_a_sampled_tab_offers_the_exact_answer(opened, monkeypatch):
    monkeypatch.setattr(ask, "EXACT_SECONDS", 0)
    sheets = opened(SMALL, CASE)
    assert "Estimated by sampling" in view(sheets, "ask")
    sheets.app.button(key="exactly:questions").click()
    assert "Exact.How to read this" in view(sheets, "ask")


def test_pruning_and_a_search_cut_short_are_said(opened, monkeypatch):
    hurried = partial(combinations.likeliest_states, seconds=0)
    monkeypatch.setattr(combinations, "likeliest_states", hurried)
    sheets = opened(cpcs_like_network(20, 150, seed=0, density=0.2), CASE)
    assert "A rough score shortens the list of 147" in view(sheets, "ask")
    assert "cut short" in view(sheets, "combinations")


def test_a_disease_is_looked_up_by_a_synonym_and_its_card_names_the_rival(opened):
    sheets = opened(TEACHING, CHEST)
    assert "multiply its odds by 179" in view(sheets, "why")
    now = exact(TEACHING, CHEST).probabilities
    rank = 1 + sum(now > now["covid"])
    assert f"COVID-19rank {rank} " in sheets.send("why", "look_up:type", "coronav").text("why")
    text = sheets.send("why", "look_up:enter", "coronav").text("why")
    assert f"rank {rank} of 16" in text
    assert "Coloured sputum counts against it, because that fits Pneumonia better" in text
    sheets.click("why", "Tick Fatigue as absent")
    assert sheets.app.session_state["work"].evidence == CHEST.marking("fatigue", False)


def test_dont_miss_leads_with_the_likeliest_and_keeps_its_promise(opened):
    evidence = Evidence(["breathless", "chest_pain", "blood", "low_oxygen", "leg_swelling"])
    sheets = opened(TEACHING, evidence).run()
    assert sheets.text("dont_miss").startswith("Don't miss: Pulmonary embolism 79.1%No question")
    sheets.send("dont_miss", "select", "heart_failure")
    then = exact(TEACHING, evidence.marking("breathless_lying", True)).probabilities
    assert f"would raise it to {percent(then['heart_failure'])}" in sheets.text("dont_miss")
    sheets.click("dont_miss", f"Mark {TEACHING.name_of('breathless_lying')} as present")
    assert f"Heart failure {percent(then['heart_failure'])}" in sheets.text("dont_miss")


def test_the_rival_explains_the_same_findings(opened):
    sheets = opened(TEACHING, Evidence(["breathless", "breathless_lying", "leg_swelling"]))
    text = view(sheets, "compare")
    assert "COPD" in text and "Common cold" not in text


def test_why_and_compare_show_the_background_and_one_line_for_a_level(opened):
    sheets = opened(EXAMPLE, Evidence(["cough", "smoker", "age=63", "fever=mild"]))
    why = view(sheets, "why")
    assert "It began at 5.0%, and this patient's background takes it to 29.6%." in why
    assert why.count("fever: mild") == 1
    assert "Backgroundsmoker: yes4.0×\u00a0higherage: 632.0×\u00a0higher" in why
    assert "smoker: yes4.0×\u00a0higherno change" in view(sheets, "compare")


def test_a_level_or_a_factors_answer_is_recorded_with_one_click(opened):
    sheets = opened(EXAMPLE, Evidence(["cough"]))
    view(sheets, "ask")
    for answer in ("fever as high", "age as older", "smoker as no"):
        sheets.click("ask", f"Answer {answer}")
    recorded = sheets.app.session_state["work"].evidence
    assert recorded == Evidence(["cough", "fever=high", "age=older"], ["smoker"])


def test_on_the_general_network_every_tab_gives_the_caveat_and_the_usual_test_is_offered(opened):
    general = built_in("general")
    patient = ["excessive_thirst", "polyuria", "vomiting", "tachypnoea", "age=15", "sex=female"]
    sheets = opened(general, Evidence(patient), differential)
    for key in ("why", "ask", "compare"):
        assert view(sheets, key).count("not validated for care") == 1
    usual = general.name_of(general.details.of_disease("diabetic_ketoacidosis").settled_by)
    sheets.send("dont_miss", "select", "diabetic_ketoacidosis")
    sheets.click("dont_miss", f"Mark {usual} as present")
    assert f"positive already: {usual}" in sheets.text("dont_miss")


def test_the_views_speak_of_the_differential_where_it_is_shown(opened, tiny):
    evidence = Evidence(tiny.ontology.narrowest(tiny.findings)[:1])
    leading = percent(differential(tiny, evidence).probabilities.max())
    sheets = opened(tiny, evidence, differential)
    for key in ("why", "compare", "ask"):
        text = view(sheets, key)
        assert "From the differential" in text
        assert leading in text
