import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import Case, DMax, Evidence
from bn2o_core.analysis.tuning.editing import add_finding
from bn2o_core.visit.document import file_address
from bn2o_core.visit.storage import sync
from bn2o_core.visit.storage.sync import Found
from tests.visit.tabs import WINTER, Tab, networks, set_prior

ANN, BOB = Case("Ann", Evidence(["Fever"])), Case("Bob", Evidence(["Cough"]), ("Cold",))


@pytest.fixture
def tab():
    tab = Tab({})
    tab.visit.open_network(WINTER, file_address("winter.csv"))
    return tab.save()


def test_a_visitor_who_changes_nothing_stores_nothing():
    assert Tab({}).save().storage == {}


def test_a_fresh_visit_resumes_with_the_rule_the_patients_and_undo(tab):
    tab.visit.add_patients([ANN, BOB])
    set_prior(tab.visit, "Flu", 0.3)
    tab.visit.mark("Cough", False)
    tab.visit.rule = DMax(1)
    visit = tab.reloaded().visit
    assert (visit.network, visit.patients, visit.rule) == (tab.visit.network, (ANN, BOB), DMax(1))
    assert (visit.evidence, visit.case) == (Evidence(["Fever"], ["Cough"]), ANN)
    visit.undo()
    visit.undo()
    assert (visit.network, visit.evidence) == (WINTER, ANN.evidence)


def test_a_tick_rewrites_only_the_findings(tab):
    before = dict(tab.storage)
    tab.visit.mark("Cough", True)
    changed = {key for key, found in tab.save().storage.items() if before.get(key) != found}
    assert changed == {f"findings/{tab.visit.document.key}", "undo"}


def test_a_deleted_patient_or_network_leaves_no_trace(tab):
    tab.visit.add_patients([ANN])
    tab.visit.mark("Cough", True)
    tab.visit.replace_patient(ANN, None, "Deleted Ann")
    assert "Ann" not in repr(tab.save().storage)
    tab.visit.delete(tab.visit.document)
    assert tab.save().storage == {}


def test_the_same_file_opens_as_it_is_beside_its_edited_self(tab):
    set_prior(tab.visit, "Flu", 0.3)
    tab.visit.open_network(WINTER, file_address("winter.csv"))
    priors = {name: network.priors[0] for name, network in networks(tab.reloaded().visit).items()}
    assert priors == {"Winter": 0.3, "Winter (2)": 0.1}


def test_two_tabs_keep_both_patients_and_both_sets_of_findings(tab):
    other = tab.reloaded()
    tab.visit.add_patients([ANN])
    tab.visit.mark("Sneezing", True)
    other.visit.add_patients([BOB])
    tab.save()
    visit = other.reloaded().visit
    assert visit.evidence == BOB.evidence
    assert {*visit.patients} == {ANN, BOB, Case("From another tab", tab.visit.evidence)}
    assert "has other findings in another tab" in other.visit.notices[0]


def test_a_network_that_one_tab_deletes_and_another_edits_is_kept(tab):
    other = tab.reloaded()
    tab.visit.delete(tab.visit.document)
    tab.save()
    set_prior(other.visit, "Flu", 0.3)
    assert other.reloaded().visit.network.priors[0] == 0.3
    assert "was deleted in another tab" in other.visit.notices[0]


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 2), st.sampled_from("aes")), max_size=12))
def test_no_order_of_three_tabs_loses_a_patient_or_an_edit(moves):
    first = Tab({})
    first.visit.open_network(WINTER, file_address("winter.csv"))
    tabs, names, edited = [first.reloaded() for _ in range(3)], set(), set()
    for number, (which, move) in enumerate(moves):
        visit = tabs[which].visit
        if move == "a":
            names.add(name := f"Patient {number}")
            visit.add_patients([Case(name, ANN.evidence)])
        elif move == "e":
            edited.add(leak := (number + 1) / 64)
            visit.edit(add_finding(visit.network, f"Finding {number}", leak), "Edit")
        else:
            tabs[which].save()
    visit = [tab.reloaded() for tab in tabs][-1].visit
    assert names <= {case.name for f in visit.documents.values() for case in f.state.patients}
    assert edited <= {leak for network in networks(visit).values() for leak in network.leaks}
    assert not visit.unread


def test_a_network_that_is_too_large_is_named_and_the_rest_is_stored(monkeypatch):
    monkeypatch.setattr(sync, "MAX_NETWORK", 400)
    tab = Tab({})
    tab.visit.open_case(None)
    tab.visit.open_network(WINTER, file_address("winter.csv"))
    assert set(tab.save().storage) == {"findings/respiratory", "view", "undo"}
    assert "Too large for this browser's storage, and not saved: “Winter”" in tab.sync.trouble()
    assert tab.sync.view().too_large


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ('{"version":2,"cases":[]}', "A newer version"),
        ('{"version":1,"cases":[{"na', "not whole JSON"),
        ('{"version":1,"cases":[{"present":[1]}]}', "give each id as text"),
        ("[" * 5000, "not whole JSON"),
    ],
    ids=["newer", "cut short", "wrong kind", "nested"],
)
def test_an_unreadable_entry_is_reported_and_outlasts_new_work_in_its_place(tab, text, reason):
    tab.storage[f"patients/{tab.visit.document.key}"] = Found("elsewhere", text)
    tab = Tab(tab.storage)
    assert tab.visit.network == WINTER
    assert reason in tab.visit.notices[0]
    tab.visit.add_patients([ANN])
    visit = tab.reloaded().visit
    assert visit.patients == (ANN,)
    assert [entry.text for entry in visit.unread.values()] == [text]


@pytest.mark.parametrize("prior", [7, -1, "0.5", None, float("nan")])
def test_a_stored_number_is_checked_like_an_uploaded_one(tab, prior):
    key = f"network/{tab.visit.document.key}"
    record = json.loads(tab.storage[key].text)
    record["content"]["priors"]["Flu"] = prior
    damaged = tab.storage[key] = Found("elsewhere", json.dumps(record))
    tab = Tab(tab.storage)
    assert tab.visit.document.key == "respiratory"
    assert "cannot be" in tab.visit.notices[0]
    assert tab.save().storage[key] == damaged


def test_a_table_that_is_too_large_does_not_cost_the_network_its_place(monkeypatch):
    monkeypatch.setattr("bn2o_core.visit.storage.sync.MAX_NETWORK", 2000)
    tab = Tab({})
    tab.visit.open_network(WINTER, file_address("winter.json"))
    tab.visit.document.case_files = (("ward.csv", b"x" * 2000),)
    assert networks(tab.reloaded().visit) == {"Winter": WINTER}
    assert "the patients uploaded for “Winter”" in tab.sync.trouble()


def test_each_tab_keeps_the_note_in_its_own_box():
    first, second = Tab(storage := {}), Tab(storage)
    first.visit.document.note = "Has a fever."
    second.visit.document.note = "Has a cough."
    for tab in (first, second, first, second):
        tab.save()
    assert [tab.visit.document.note for tab in (first, second)] == ["Has a fever.", "Has a cough."]
