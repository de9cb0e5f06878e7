"""Levels, factors and notes in the finding box, and a note that the network is not meant for."""

from dataclasses import replace

import pytest

from bn2o_core import Answer, Evidence, Factor, built_in
from bn2o_core.visit.answers import answers_for
from bn2o_core.visit.finding_box.actions import apply
from bn2o_core.visit.finding_box.listing import box_view
from bn2o_core.visit.finding_box.messages import (
    Accept,
    Browse,
    Correct,
    Enter,
    ListMore,
    LookUp,
    Paste,
    ReadWith,
    Search,
    SetAge,
    Tick,
)
from bn2o_core.visit.finding_box.misfit import carry_note
from bn2o_core.visit.results import actions as results
from bn2o_core.visit.results.view import results_of
from bn2o_core.visit.state import Opened, Visit
from tests.graded import EXAMPLE

ABDOMEN = "19F with right lower quadrant pain, nausea and vomiting. Rebound tenderness. Febrile."


def after(visit, *events):
    for event in events:
        apply(visit, event)
    carry_note(visit)
    return box_view(visit)


def bars_of(visit):
    return results_of(visit, visit.evidence, answers_for(visit, visit.evidence)).view


@pytest.fixture
def general():
    visit = Visit()
    visit.switch(visit.documents["general"])
    visit.open_case(None)
    return visit


@pytest.fixture
def graded():
    return Visit(Opened(EXAMPLE, {}))


def test_a_graded_finding_offers_its_levels_and_a_factor_is_a_row_like_any_other(graded):
    rows = {row.id: row for row in box_view(graded).rows}
    assert list(rows) == ["cough", "fever", "smoker"]
    assert [choice.entry for choice in rows["fever"].choices] == ["fever=mild", "fever=high"]
    view = after(graded, Tick([("fever", True), ("smoker", False)]), Tick([("fever=high", True)]))
    assert graded.evidence == Evidence(["fever=high"], ["smoker"])
    assert view.subjects["fever=high"] == "fever"


def test_the_line_for_age_and_sex_stands_only_where_the_network_uses_them(graded, general):
    assert box_view(Visit()).person is None
    assert (box_view(graded).person.age, box_view(graded).person.sexes) == ("", [])
    assert [sex.label for sex in box_view(general).person.sexes] == ["Female", "Male"]


def test_an_age_that_is_no_number_is_an_ordinary_factor():
    age = Factor("age", answers=(Answer("young"), Answer("old")))
    view = box_view(Visit(Opened(replace(EXAMPLE, factors=(age,)), {})))
    assert view.person is None
    assert (view.rows[-1].marks, view.rows[-1].choices[1].entry) == ([], "age=old")


@pytest.mark.parametrize(
    ("text", "age"), [("34", "34"), (" 2,5 ", "2.5"), ("6 months", "0.5"), ("0", "0"), ("", "")]
)
def test_an_age_is_typed_in_years_or_with_its_unit(general, text, age):
    view = after(general, SetAge("50"), SetAge(text))
    assert (view.person.age, view.ticked, view.message) == (age, [], "")


@pytest.mark.parametrize("text", ["-1", "nan", "inf", "340", "6m", "old", "<b>"])
def test_a_wrong_age_is_refused_and_the_earlier_one_stays(general, text):
    view = after(general, SetAge("50"), SetAge(text))
    assert general.evidence == Evidence(["age=50"])
    assert "the age is unchanged" in view.message


def test_enter_ticks_a_level_or_a_factor_but_never_a_denial_as_present(general):
    view = after(general, Enter("smoker", False), Enter("high fever", True))
    assert general.evidence == Evidence(["fever=high"], ["smoker"])
    assert view.rows[0].id == "fever"
    assert "Nothing was ticked" in after(general, Enter("mild fever", False)).message
    assert after(general, Enter("no fever", True)).note.marks == [("fever", False)]
    assert general.evidence == Evidence(["fever=high"], ["smoker"])


def test_a_search_lists_a_graded_finding_once(general):
    found = [row.id for row in after(general, Search("fever")).rows]
    assert [entry for entry in found if entry.partition("=")[0] == "fever"] == ["fever"]


def test_every_finding_and_factor_of_a_large_network_is_in_one_folder(general):
    network, listed = general.network, []
    assert len(box_view(general).rows) <= 20
    for section in box_view(general).folders:
        for group in after(general, Browse(section.path)).folders:
            view = after(general, Browse(group.path))
            while view.more:
                view = after(general, ListMore())
            listed += [row.id for row in view.rows]
    assert sorted(listed) == sorted({*network.findings, *network.factor_by_id} - {"age", "sex"})
    assert after(general, Browse(["No such", "folder"])).folders


def test_a_note_tells_apart_what_became_of_its_words(general):
    text = "34F, smoker. Temp 39.4. Her son has a cough. Xanthosis noted. Known CP."
    view = after(general, Paste(text))
    kinds = {piece.text: piece.kind for piece in view.note.pieces}
    assert "".join(piece.text for piece in view.note.pieces) == text
    assert [kinds[words] for words in ("Temp 39.4", "cough", "Xanthosis", "CP")] == [
        "read",
        "left_out",
        "not_understood",
        "ambiguous",
    ]
    rows = {row.id: row for row in view.rows}
    assert rows["cough"].hint
    assert {"chest_pain", "cleft_palate"} <= rows.keys() - dict(view.note.marks).keys()
    assert (view.person.age, general.evidence) == ("34", Evidence())


def test_corrections_outlast_a_search_and_are_accepted_with_the_note(general):
    view = after(general, Paste("34F, smoker. Temp 39.4. Xanthosis noted."), LookUp("Xanthosis"))
    assert view.rows[0].id == "xanthomas"
    view = after(general, Correct([("xanthomas", True), ("smoker", None)]), LookUp("qqqq"))
    assert "xanthomas" in [row.id for row in view.rows]
    after(general, SetAge("43"), Accept(view.note.marks))
    assert set(general.evidence.observed) == {"age=43", "sex=female", "fever=high", "xanthomas"}


def test_a_note_that_fits_gets_no_offer_and_builds_no_other_network(monkeypatch):
    monkeypatch.setattr("bn2o_core.visit.finding_box.misfit.built_in", None)
    assert after(Visit(), Paste("Three days of fever and cough. No wheeze.")).misfit is None


def test_one_click_carries_a_note_to_the_network_that_reads_it():
    visit = Visit()
    example, misfit = visit.evidence, after(visit, Paste(ABDOMEN)).misfit
    assert misfit.label == "Use General medicine"
    assert visit.documents["hpo"].built is None
    view = after(visit, misfit.event)
    assert visit.network == built_in("general")
    assert {"age=19", "sex=female", "nausea"} <= set(visit.evidence.present)
    assert "ppendicitis" in bars_of(visit).chart.rows[0].name
    assert (view.note, bars_of(visit).misfit) == (None, None)
    left = visit.documents["respiratory"]
    assert (left.note, left.patient.evidence) == ("", example)


def test_no_leader_is_called_proved_beside_the_warning():
    visit = Visit()
    after(visit, Accept(after(visit, Paste(ABDOMEN)).note.marks))
    view = bars_of(visit)
    assert view.misfit and {stop.verdicts[1] for stop in view.stops.stops.values()} == {""}


def test_the_offer_stays_above_the_bars_while_that_patient_does():
    visit = Visit()
    after(visit, Accept(after(visit, Paste(ABDOMEN)).note.marks))
    offer = bars_of(visit).misfit.event
    apply(visit, Search("cou"))
    results.apply(visit, offer)
    after(visit)
    assert "nausea" in visit.evidence.present
    visit.switch(visit.documents["respiratory"])
    visit.undo()
    assert bars_of(visit).misfit is None


def test_only_a_medical_built_in_network_takes_a_note():
    visit = Visit()
    after(visit, Paste(ABDOMEN), ReadWith("nothing"), ReadWith("qmr_size"))
    assert visit.document.key == "respiratory"
