import json

import numpy as np
import pytest

from bn2o_core.analysis.case.practising.call import Call
from bn2o_core.analysis.case.practising.record import Guess, Round
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.practice import actions
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.archive import export_archive, import_archive
from bn2o_core.visit.storage.sync import Found
from tests.visit.tabs import Tab


def play(visit, seed):
    visit.practice = Call(seed).code
    actions.ask(visit, "low_oxygen")
    actions.toggle_diagnosis(visit, "asthma")
    actions.commit(visit, 70)


def test_the_record_and_a_half_played_round_are_there_the_next_day():
    tab = Tab({})
    play(tab.visit, 1)
    actions.next_patient(tab.visit)
    actions.ask(tab.visit, "wheeze")
    visit = tab.reloaded().visit
    (done,) = visit.document.rounds
    assert (done.guesses, done.cost) == ((Guess("asthma", 70),), 5)
    assert (visit.practice, actions.current_sitting(visit).asked) == (
        tab.visit.practice,
        ("wheeze",),
    )


def test_the_record_is_exported_merged_on_import_and_forgotten():
    first, second = Visit(), Tab({})
    play(first, 1)
    play(second.visit, 2)
    for _ in range(2):
        import_archive(second.visit, export_archive(first))
    assert len(second.save().visit.document.rounds) == 2
    second.sync.forget()
    assert not second.visit.values()


def test_two_tabs_keep_both_rounds_and_each_its_own_patient():
    one = Tab({})
    other = Tab(one.storage)
    play(one.visit, 1)
    play(other.visit, 2)
    for tab in (one, other, one):
        tab.save()
    assert len(one.visit.document.rounds) == len(Tab(one.storage).visit.document.rounds) == 2
    assert all(actions.current_sitting(tab.visit).committed for tab in (one, other))


@pytest.mark.parametrize("change", [{"guesses": []}, {"cost": "x"}, {"guesses": [["a", 101]]}])
def test_a_damaged_record_is_reported_and_kept(change):
    tab = Tab({})
    play(tab.visit, 1)
    record = json.loads(tab.save().storage["record/respiratory"].text)
    record["rounds"][0] |= change
    tab.storage["record/respiratory"] = Found("r", json.dumps(record))
    visit = Tab(tab.storage).visit
    assert "record/respiratory" in visit.unread
    assert "cannot be read" in visit.notices[0]


def test_a_patient_played_again_counts_once_and_a_commitment_is_final():
    visit = Visit()
    for seed in (1, 2, 1):
        play(visit, seed)
    before = actions.current_sitting(visit)
    actions.ask(visit, "wheeze")
    actions.toggle_diagnosis(visit, "cold")
    assert (len(visit.document.rounds), actions.current_sitting(visit)) == (2, before)


def test_three_diagnoses_at_most_and_their_confidence_stays_within_100():
    visit = Visit()
    visit.practice = Call(1).code
    for disease in ("cold", "no such", "asthma", "copd", "reflux"):
        actions.toggle_diagnosis(visit, disease)
    actions.set_confidence(visit, 1, 30)
    actions.commit(visit, 70)
    assert not visit.document.rounds
    actions.commit(visit, 60)
    assert visit.document.rounds[0].guesses == (
        Guess("cold", 60),
        Guess("asthma", 30),
        Guess("copd", 10),
    )


def test_ten_rounds_of_the_teaching_network_have_ten_diseases():
    visit, random = Visit(), np.random.default_rng(0)
    for _ in range(10):
        actions.next_patient(visit, random)
        actions.toggle_diagnosis(visit, actions.current_encounter(visit).disease)
        actions.commit(visit, 90)
    assert len({one.disease for one in visit.document.rounds}) == 10


def test_confused_diseases_come_back_more_often():
    def count(first_guess):
        visit, random, found = Visit(), np.random.default_rng(0), 0
        truths = ["pertussis", "cold", "asthma", "copd", "reflux"]
        visit.document.rounds = tuple(
            Round(truth, at, truth, (Guess(truth if at else first_guess, 70),), 0, 0)
            for at, truth in enumerate(truths)
        )
        for _ in range(60):
            actions.next_patient(visit, random)
            found += actions.current_encounter(visit).disease in ("pertussis", "tuberculosis")
        return found

    assert count("tuberculosis") >= count("pertussis") + 8


def test_a_link_gives_students_with_different_records_the_same_set():
    def diseases(visit):
        links.follow(visit, {"practise": [Call(9, set_size=4).code]}, no_progress)
        for _ in range(4):
            yield actions.current_encounter(visit).disease
            actions.next_patient(visit)

    play(seasoned := Visit(), 9)
    assert list(diseases(Visit())) == list(diseases(seasoned))
