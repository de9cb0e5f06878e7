"""Searching, pasting and ticking, without a browser."""

import pytest

from bn2o_core import Evidence
from bn2o_core.naming.search import EntrySuggestion
from bn2o_core.notes.preview import NotePreview
from bn2o_core.ui.components.base import _Inbox
from bn2o_core.visit.finding_box.typed import PastedList, understand
from tests.analysis.case.teaching import TEACHING
from tests.ui.app import send, start, view


def entering(app, *events):
    send(app, "finding_box", *events)
    return app.session_state["visit"].evidence, view(app, "finding_box")


@pytest.mark.parametrize("text", ["fev", "sore throat", "chest pain", "dyspnoea", "fevr"])
def test_a_few_words_are_searched_for(text):
    matches = understand(TEACHING, text)
    assert isinstance(matches, list)
    assert isinstance(matches[0], EntrySuggestion)


@pytest.mark.parametrize("separator", [", ", ";", "\n", " | "])
def test_names_with_separators_are_a_list(separator):
    pasted = understand(TEACHING, separator.join(["Fever", "cough", "xyzzy"]))
    assert pasted == PastedList(["fever", "cough"], ["xyzzy"])


@pytest.mark.parametrize(
    "text", ["no fever", "denies cough", "fever, no cough", "no fever, cough or wheeze"]
)
def test_a_negation_is_never_ticked_as_present(text):
    note = understand(TEACHING, text)
    assert isinstance(note, NotePreview)
    assert not note.spans[-1].present


def test_enter_ticks_the_best_match_and_says_when_it_guessed():
    evidence, box = entering(
        start(present="wheeze"),
        {"type": "enter", "text": "cough", "present": False},
        {"type": "enter", "text": "hedache", "present": True},
    )
    assert evidence == Evidence(["wheeze", "headache"], ["cough"])
    assert "Headache: a guess" in box["message"]
    assert box["query"] == ""


def test_a_pasted_list_is_ticked_and_the_rest_is_reported():
    evidence, box = entering(
        start(present="wheeze"), {"type": "paste", "text": "fever\nCough\nxyzzy"}
    )
    assert set(evidence.present) == {"wheeze", "fever", "cough"}
    assert "xyzzy" in box["message"]


def test_a_note_changes_nothing_until_it_is_accepted_and_stays_out_of_the_address():
    app, text = start(present="headache"), "Three days of fever. No cough or wheeze."
    evidence, box = entering(app, {"type": "paste", "text": text})
    assert evidence == Evidence(["headache"])
    assert "".join(piece["text"] for piece in box["note"]["pieces"]) == text
    evidence, box = entering(app, {"type": "accept", "marks": box["note"]["marks"]})
    assert evidence == Evidence(["headache", "fever"], ["cough", "wheeze"])
    assert "days" not in str(app.query_params)


def test_a_paste_replaces_an_untouched_example_and_a_single_finding_joins_it():
    app = start()
    example = app.session_state["visit"].evidence
    evidence, box = entering(app, {"type": "paste", "text": "fever, heartburn"})
    assert evidence == Evidence(["fever", "heartburn"])
    assert "in place of the example" in box["message"]
    app.session_state["visit"].undo()
    _, box = entering(app, {"type": "paste", "text": "Has a fever but no heartburn."})
    assert "replace the example" in box["message"]
    evidence, _ = entering(app, {"type": "accept", "marks": box["note"]["marks"]})
    assert evidence == Evidence(["fever"], ["heartburn"])
    app.session_state["visit"].undo()
    evidence, _ = entering(app, {"type": "pick", "marks": [["heartburn", True]]})
    assert evidence == example.marking("heartburn", True)


def test_a_note_says_what_it_does_to_an_earlier_patient_and_can_start_a_new_one():
    app = start(present=["headache", "cough"])
    _, box = entering(app, {"type": "paste", "text": "Has a fever but no cough."})
    assert "adds to the 2 already ticked, and changes 'Cough'" in box["message"]
    assert box["afresh"]
    evidence, _ = entering(app, {"type": "afresh", "marks": box["note"]["marks"]})
    assert evidence == Evidence(["fever"], ["cough"])


def test_a_note_with_another_age_or_sex_is_taken_for_a_new_patient():
    app = start(network="general", present=["age=62", "sex=male", "cough"])
    for who, is_new in (("24-year-old man", True), ("woman", True), ("62-year-old man", False)):
        _, box = entering(app, {"type": "paste", "text": f"A {who} has a fever but no rash."})
        assert box["note"]["is_of_another"] == is_new
        assert ("a new patient" in box["message"]) == is_new


def test_search_finds_one_of_four_thousand_findings():
    _, box = entering(start(network="qmr_size"), {"type": "search", "text": "f3999"})
    assert box["rows"][0]["id"] == "f3999"


def test_malformed_events_change_nothing():
    evidence, _ = entering(
        start(present="fever"),
        {"type": "mark", "marks": [["nothing", True], [1, 2, 3], None]},
        {"type": "enter", "text": 5},
        {"type": "around", "finding": "nothing"},
    )
    assert evidence == Evidence(["fever"])


def test_events_that_the_browser_repeats_are_delivered_once_and_in_order():
    inbox, seen = _Inbox(), []
    events = [{"n": n} for n in range(5)]
    for first, end in [(0, 1), (0, 3), (0, 2), (1, 3), (3, 5)]:
        inbox.deliver({"sender": "a", "first": first, "events": events[first:end]}, seen.append)
    assert seen == events
