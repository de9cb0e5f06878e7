"""What the finding box offers while a person types."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import built_in, read_note
from bn2o_core.naming.search import (
    search_findings,
    suggest_diseases,
    suggest_entries,
    suggest_findings,
)
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.preparing import prepare_in_background
from tests.naming.networks import named


@pytest.mark.parametrize(
    ("query", "name", "is_guess", "synonym"),
    [
        ("seiz", "Seizure", False, ""),
        ("stature short", "Short stature", False, ""),
        ("café au lait", "Cafe-au-lait spot", False, ""),
        ("spider fing", "Arachnodactyly", False, "Spider fingers"),
        ("epilepsy", "Seizure", False, "Epilepsy"),
        ("0001166", "Arachnodactyly", False, ""),
        ("siezure", "Seizure", True, ""),
        ("hypertelorsim", "Hypertelorism", True, ""),
    ],
)
def test_the_meant_finding_comes_first(hpo, query, name, is_guess, synonym):
    best = suggest_findings(hpo, query)[0]
    assert (hpo.finding_names[best.row], best.is_guess, best.synonym) == (name, is_guess, synonym)


@pytest.mark.parametrize("query", ["marfan", "marfans syndrome", "154700"])
def test_diseases_are_searched_too(hpo, query):
    assert hpo.diseases[suggest_diseases(hpo, query)[0].row] == "OMIM:154700"


def test_the_start_of_a_name_beats_the_start_of_a_word_and_then_its_middle():
    assert search_findings(named("Tears", "Large ear", "Rash", "Earache"), "ear") == [3, 1, 0]


def test_either_spelling_finds_the_other():
    network = named("Oedema", "Anemia")
    assert [search_findings(network, query) for query in ("edem", "anaemia")] == [[0], [1]]


def test_a_blank_query_lists_all_and_nonsense_none(clinic):
    assert search_findings(clinic, " ") == list(range(len(clinic.findings)))
    assert search_findings(clinic, "xyzzy") == []


@given(st.text("cough fevr-:_1(é\n", max_size=12) | st.text(), st.integers(1, 5))
def test_a_limit_only_cuts_the_list_short(clinic, query, limit):
    rows = search_findings(clinic, query)
    assert len(set(rows)) == len(rows)
    assert [found.row for found in suggest_findings(clinic, query, limit)] == rows[:limit]


def test_a_large_network_is_indexed_once_in_the_background(clinic, monkeypatch):
    network = named("Fever", *(f"Sign {number}" for number in range(1000)))
    prepare_in_background(network).join()
    monkeypatch.delattr(NoteIndex, "__init__")
    assert read_note(network, "fever")[0].finding == "f0"
    assert prepare_in_background(network) is None
    assert prepare_in_background(clinic) is None


@pytest.mark.parametrize(
    ("query", "entry"),
    [
        ("high fever", "fever=high"),
        ("smok", "smoker"),
        ("female", "sex=female"),
        ("age 34", "age=34"),
        ("SOB", "shortness_of_breath"),
        ("rlq pain", "right_lower_quadrant_pain"),
    ],
)
def test_entries_are_findings_levels_and_factors(query, entry):
    assert suggest_entries(built_in("general"), query)[0].entry == entry


def test_an_abbreviation_finds_each_of_its_meanings(hpo):
    names = [hpo.finding_names[found.row] for found in suggest_findings(hpo, "ASD", 4)]
    assert {"Atrial septal defect", "Autistic behavior"} <= set(names)
    assert hpo.finding_names[suggest_findings(hpo, "PS")[0].row] == "Pulmonic stenosis"
