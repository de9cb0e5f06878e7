import json
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import DMax, Evidence, InvalidEvidence, abstraction, aggregation, exact
from bn2o_core.catalog import BUILT_INS
from bn2o_core.formats.patients.cases import load_cases
from bn2o_core.formats.patients.phenopackets import is_phenopacket, read_phenopacket
from bn2o_core.model.ontology import Ontology
from bn2o_core.naming.search import search_findings
from bn2o_core.progress import no_progress
from bn2o_core.visit.labels import disease_labels, finding_labels
from tests.hpo import tiny as t
from tests.oracles import brute_force


def packet(present=(), absent=(), **more):
    features = [{"type": {"id": term}} for term in present]
    features += [{"type": {"id": term}, "excluded": True} for term in absent]
    version = {"phenopacketSchemaVersion": "2.0"}
    return {"id": "patient 1", "phenotypicFeatures": features, "metaData": version} | more


@pytest.mark.parametrize("method", [exact, abstraction, aggregation])
def test_a_term_with_its_ancestor_counts_once(tiny, method):
    given = Evidence([t.NERVOUS, t.FOCAL, t.OBSOLETE], [t.MERGED, t.SKELETAL])
    rule = [] if method is exact else [DMax(1)]
    expected, _ = brute_force(tiny, Evidence([t.FOCAL], [t.SKELETAL]), method.__name__, *rule)
    assert method(tiny, given, *rule).probabilities.to_numpy() == pytest.approx(expected, rel=1e-9)


def test_a_present_term_may_have_an_absent_kind(tiny):
    evidence = Evidence([t.SEIZURE], [t.FOCAL])
    assert tiny.counted(evidence) == evidence


@pytest.mark.parametrize(
    ("present", "absent", "message"),
    [
        (t.FOCAL, t.NERVOUS, "'Focal seizure'.* is present.*'Nervous system'.* is absent"),
        (t.CORD, t.SKELETAL, "'Cord compression'.*'Skeleton'"),
        (t.MERGED, t.FINGERS, "'Arachnodactyly'.* both present and absent"),
    ],
)
def test_a_contradiction_is_reported_by_name(tiny, present, absent, message):
    with pytest.raises(InvalidEvidence, match=message):
        exact(tiny, Evidence([present], [absent]))


def test_retired_ids_map_to_their_replacements(tiny):
    assert tiny.counted(Evidence([t.TWICE_OBSOLETE, t.MERGED])) == Evidence([t.SEIZURE, t.FINGERS])
    with pytest.raises(InvalidEvidence, match=t.DROPPED):
        tiny.locate(Evidence([t.DROPPED]))


def test_ancestry_survives_replacing_a_term_between_two_others(tiny):
    changed = replace(tiny, findings=["own" if f == t.SEIZURE else f for f in tiny.findings])
    assert changed.counted(Evidence([t.FOCAL, t.NERVOUS, "own"])) == Evidence([t.FOCAL, "own"])
    with pytest.raises(InvalidEvidence, match=t.OBSOLETE):
        changed.locate(Evidence([t.OBSOLETE]))


def test_the_ontology_is_part_of_a_network_s_identity(tiny):
    assert replace(tiny) == tiny
    assert replace(tiny, ontology=None) != tiny
    assert replace(tiny, ontology=Ontology(tiny.ontology.parents)) != tiny


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("seizure", t.SEIZURE),
        ("seizure focal", t.FOCAL),
        ("convulsion", t.SEIZURE),
        ("SPIDER", t.FINGERS),
        ("deviation", t.CURVE),
        (t.ATAXIA.lower(), t.ATAXIA),
        (t.MERGED, t.FINGERS),
        ("aracnodactily", t.FINGERS),
        ("spidre fingers", t.FINGERS),
        ("siezure", t.SEIZURE),
        ("skeleton", t.SKELETAL),
    ],
)
def test_search_finds_a_term_by_name_synonym_id_or_typo(tiny, query, first):
    assert tiny.findings[search_findings(tiny, query)[0]] == first


def test_search_lists_everything_for_nothing_and_guesses_no_id(tiny):
    assert search_findings(tiny, " ") == list(range(len(tiny.findings)))
    assert search_findings(tiny, "HP:0000015") == search_findings(tiny, "(*") == []


def test_labels_show_public_ids_only(tiny):
    assert f"Ataxia ({t.ATAXIA})" in finding_labels(tiny)
    assert f"Long limbs ({t.LIMBS})" in disease_labels(tiny)
    clinic = BUILT_INS["respiratory"].build(no_progress)
    assert finding_labels(clinic) == list(clinic.finding_names)


def test_a_phenopacket_gives_its_id_terms_and_diagnoses(tiny):
    document = packet(
        [t.FOCAL, t.MERGED],
        [t.CURVE],
        diseases=[{"term": {"id": t.FITS}}, {"term": {"id": t.SWAY}, "excluded": True}],
        interpretations=[{"diagnosis": {"disease": {"id": t.LIMBS}}}, {"id": "unsolved"}],
    )
    case, problems = read_phenopacket(document, tiny)
    assert (case.name, case.diagnoses, problems) == ("patient 1", (t.FITS, t.LIMBS), [])
    assert case.evidence == Evidence([t.FOCAL, t.FINGERS], [t.CURVE])


def test_what_is_unknown_is_reported_and_the_rest_used(tiny):
    document = packet(["HP:7", t.FOCAL], diseases=[{"term": {"id": "MONDO:1"}}])
    document["phenotypicFeatures"] += [{}, {"type": {"id": t.CURVE}, "excluded": "false"}]
    case, problems = read_phenopacket(document, tiny)
    assert (case.evidence, case.diagnoses) == (Evidence([t.FOCAL]), ())
    for problem, named in zip(problems, ["HP:7", "Feature 3", "Feature 4", "MONDO:1"], strict=True):
        assert named in problem


def test_in_a_phenopacket_an_observation_outranks_an_exclusion(tiny):
    document = packet([t.FOCAL, t.FINGERS], [t.SEIZURE, t.MERGED, t.ATAXIA])
    case, problems = read_phenopacket(document, tiny)
    assert case.evidence == Evidence([t.FOCAL, t.FINGERS], [t.ATAXIA])
    assert ["contradiction" in problem for problem in problems] == [True, True]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"id": 7}, 'no "id"'),
        ({"metaData": {"phenopacketSchemaVersion": "3.0"}}, "version 3.0"),
        ({"phenotypicFeatures": "seizure"}, "list of objects"),
        ({"members": []}, "cohort"),
    ],
)
def test_a_packet_that_would_be_misread_is_refused(tiny, change, message):
    with pytest.raises(InvalidEvidence, match=message):
        read_phenopacket(packet() | change, tiny)


def test_our_own_files_are_not_phenopackets():
    assert is_phenopacket(packet())
    assert not any(map(is_phenopacket, [[], None, {"present": []}, {"format": "bn2o"}]))


def test_a_folder_of_phenopackets_is_read_past_a_bad_one(tiny, tmp_path):
    for name in ("a", None, "c"):
        (tmp_path / f"{name}.json").write_text(json.dumps(packet([t.FOCAL], id=name)))
    batch = load_cases(tmp_path, tiny)
    assert [case.name for case in batch.cases] == ["a", "c"]
    assert len(batch.problems) == 1


@given(st.lists(st.sampled_from(list(t.TERMS))), st.lists(st.sampled_from(list(t.TERMS))))
def test_any_phenopacket_gets_an_answer(tiny, present, absent):
    case, _ = read_phenopacket(packet(present, absent), tiny)
    counted = tiny.counted(case.evidence)
    assert tiny.counted(counted) == counted
    assert exact(tiny, case.evidence).probabilities.between(0, 1).all()
