"""Families, merged entries and other names."""

import pickle
from dataclasses import replace

import pytest

from bn2o_core import Case, Evidence, differential, load, save
from bn2o_core.analysis.tuning.editing import add_finding
from bn2o_core.naming.names import Names
from bn2o_core.visit.changes import apply_changes, changes_between
from tests.hpo import tiny as t

KEPT, MERGED = "OMIM:700000", "OMIM:700001"


def with_diseases(release, *names):
    """Each has a feature of its own, and their ids run from `KEPT`."""
    features = (t.FINGERS, t.ABSENCE, t.CORD)
    with (release / "phenotype.hpoa").open("a") as file:
        for number, (name, term) in enumerate(zip(names, features, strict=False)):
            file.write(f"OMIM:70000{number}\t{name}\t\t{term}\tA\t\tP\n")
    return t.as_a_new_process()


@pytest.mark.parametrize(
    ("first", "second", "family"),
    [
        ("Kite syndrome 1", "Kite syndrome 12", "Kite syndrome"),
        ("Kite syndrome", "Kite syndrome, vascular type", "Kite syndrome"),
        ("Storage disease, type IIIA", "Storage disease 2B with rickets", "Storage disease"),
        ("Myopathy, distal, 1", "Distal myopathy type 2", "Distal myopathy"),
        ("Bent bones", "Bent bones", "Bent bones"),
        ("Trisomy 13", "Trisomy 18", ""),
        ("Factor V deficiency", "Factor X deficiency", ""),
        ("Myopathy, distal, 1", "Myopathy, proximal, 1", ""),
    ],
)
def test_subtypes_share_a_family_and_others_do_not(release, first, second, family):
    network = with_diseases(release, first, second)
    assert {network.details.of_disease(d).family for d in (KEPT, MERGED)} == {family}


@pytest.fixture
def merged(release):
    return with_diseases(release, "Acro-renal syndrome", "Acrorenal syndrome")


def test_respelt_entries_become_one_disease_with_the_features_of_both(merged):
    assert KEPT in merged.diseases and MERGED not in merged.diseases
    rows = [merged.finding_positions[term] for term in (t.FINGERS, t.ABSENCE)]
    assert merged.links[rows][:, [merged.disease_positions[KEPT]]].toarray().min() > 0.02


def test_the_former_id_and_name_still_work_even_in_a_saved_copy(merged, release):
    save(merged, release / "copy.json")
    copy = load(release / "copy.json")
    for text in (MERGED, "Acrorenal syndrome"):
        assert Names.of_diseases(copy).find(text) == KEPT
    with_case = replace(copy, cases=[Case("A", Evidence([t.FINGERS]), (MERGED,))])
    assert with_case.cases[0].diagnoses == (KEPT,)


def test_an_answer_is_found_under_the_former_id_and_lists_only_the_successor(merged):
    chances = differential(merged, Evidence([t.FINGERS])).probabilities
    for found in (chances, pickle.loads(pickle.dumps(chances))):
        assert found[MERGED] == found.loc[MERGED] == found.get(MERGED) == chances[KEPT] > 0
        assert tuple(found.index) == merged.diseases
    with pytest.raises(KeyError):
        chances["OMIM:0"]


def test_edits_made_before_the_merge_and_the_factors_still_apply(merged):
    ids = [MERGED if disease == KEPT else disease for disease in merged.diseases]
    before = replace(merged, diseases=ids, factors=())
    edited = add_finding(replace(before, priors=[0.25] * len(ids), links=before.links * 2), "age")
    network, lost = apply_changes(merged, changes_between(before, edited))
    assert not lost
    assert network.priors[network.disease_positions[KEPT]] == 0.25
    assert (network.links != edited.links).nnz == 0
    assert "age" in network.findings and list(network.factor_by_id) == ["sex"]


def test_a_disease_is_found_by_the_name_on_its_older_annotations(release):
    with (release / "phenotype.hpoa").open("a") as file:
        file.write(f"{t.SWAY}\tWobbling sickness\t\t{t.CURVE}\tA\t\tP\n")
    assert Names.of_diseases(t.as_a_new_process()).find("wobbling sickness") == t.SWAY
