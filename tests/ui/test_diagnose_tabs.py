from functools import partial

import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import Evidence, Network, cpcs_like_network, estimate, exact, load, random_network
from bn2o_core.display import percent
from bn2o_core.inference.differential import differential
from bn2o_core.ui.diagnose.tabs import ask, combinations, why
from tests.analysis.case.teaching import CHEST, TEACHING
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
        current_visit().settings.shows_differential = True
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
    ],
    ids=["one disease", "no findings", "certain priors", "decisive findings", "awkward names"],
)
def test_every_view_has_something_to_say_about_an_odd_network(opened, query):
    sheets = opened(*query)
    for key in VIEWS:
        assert view(sheets, key)
        assert not any(bad in str(sheets.nodes) for bad in ("nan%", "inf%", "×nan", "÷nan"))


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
    assert "Exact. " in view(sheets, "ask")


def test_pruning_and_a_search_cut_short_are_said(opened, monkeypatch):
    hurried = partial(combinations.likeliest_states, seconds=0)
    monkeypatch.setattr(combinations, "likeliest_states", hurried)
    sheets = opened(cpcs_like_network(20, 150, seed=0, density=0.2), CASE)
    assert "Pruned: a rough score chose 100 of the 147" in view(sheets, "ask")
    assert "cut short" in view(sheets, "combinations")


def test_a_disease_is_looked_up_by_a_synonym_and_its_card_names_the_rival(opened):
    sheets = opened(TEACHING, CHEST)
    assert "multiply its odds by 179" in view(sheets, "why")
    now = exact(TEACHING, CHEST).probabilities
    rank = 1 + sum(now > now["covid"])
    assert f"COVID-19rank {rank} " in sheets.send("why", "look_up:type", "coronav").text("why")
    text = sheets.send("why", "look_up:enter", "coronav").text("why")
    assert f"rank {rank} of 16" in text
    assert "It can cause Coloured sputum, but that counts against it" in text
    assert "because it favours Pneumonia" in text
    sheets.click("why", "Tick Fatigue as absent")
    assert sheets.app.session_state["work"].evidence == CHEST.marking("fatigue", False)


def test_dont_miss_keeps_its_promise(opened):
    sheets = opened(TEACHING, CHEST).run()
    sheets.send("dont_miss", "select", "embolism")
    left = exact(TEACHING, CHEST.marking("chest_pain", False)).probabilities["embolism"]
    assert f"is absent, Pulmonary embolism falls to {percent(left)}" in sheets.text("dont_miss")
    sheets.click("dont_miss", "Mark Chest pain on breathing in as absent")
    assert f"Pulmonary embolism {percent(left)}" in sheets.text("dont_miss")


def test_the_views_speak_of_the_differential_where_it_is_shown(opened, tiny):
    evidence = Evidence(tiny.ontology.narrowest(tiny.findings)[:1])
    leading = percent(differential(tiny, evidence).probabilities.max())
    sheets = opened(tiny, evidence, differential)
    for key in ("why", "compare", "ask"):
        text = view(sheets, key)
        assert "From the differential" in text
        assert leading in text
