"""Drawn patients follow the network's own chances, with levels and factors too."""

import hashlib
from dataclasses import replace

import numpy as np
import pytest

from bn2o_core import Answer, Bn2oError, Factor, Network, cpcs_like_network
from bn2o_core.model.details import Details, FindingDetails
from bn2o_core.model.ontology import Ontology
from bn2o_core.simulation import draw_whole_patient, simulate_case
from tests.graded import EXAMPLE, level_chances

OF_WOMEN = ("sex=female",)
CLINIC = Network(
    [0.2, 0.3],
    [0.05, 0.01, 0.01],
    [[0.8, 0.5], [0.4, 0.1], [0.9, 0.5]],
    diseases=["ectopic", "colic"],
    findings=["pain", "pelvic_pain", "bleeding"],
    ontology=Ontology({"pelvic_pain": ["pain"]}),
    details=Details({}, {"bleeding": FindingDetails(requires=OF_WOMEN)}),
    factors=[
        Factor("pregnant", {"ectopic": 9}, {"ectopic": 0}, share=0.2, requires=OF_WOMEN),
        Factor("sex", answers=(Answer("female"), Answer("male"))),
    ],
)


def drawn(network, count, disease=None):
    random = np.random.default_rng(0)
    return [draw_whole_patient(network, random, disease) for _ in range(count)]


def test_a_seed_gives_the_patients_that_it_gave_in_release_1_1():
    network = cpcs_like_network(12, 30, seed=1, density=0.3)
    cases = [simulate_case(network, seed) for seed in range(50)]
    text = repr([(c.evidence.present, c.evidence.absent, c.diagnoses) for c in cases])
    assert hashlib.sha256(text.encode()).hexdigest()[:12] == "da09834d7968"


def test_levels_are_drawn_with_their_noisy_max_chances():
    levels = [patient.levels[1] for patient in drawn(EXAMPLE, 3000, "flu")]
    expected = level_chances(EXAMPLE, "fever", np.array([[True, False]]))[0]
    assert np.bincount(levels) / 3000 == pytest.approx(expected, abs=0.025)


def test_the_drawn_factors_change_how_often_a_disease_is_drawn():
    patients = drawn(EXAMPLE, 3000)
    known = [patient.evidence(EXAMPLE, ["smoker", "age"]) for patient in patients]
    priors = np.array([EXAMPLE.priors_given(evidence)[1] for evidence in known])
    has_copd, at_risk = np.array([patient.state[1] for patient in patients]), priors > 0.2
    assert at_risk.mean() == pytest.approx(0.25, abs=0.03)
    for group in (at_risk, ~at_risk):
        assert has_copd[group].mean() == pytest.approx(priors[group].mean(), abs=0.04)


def test_no_patient_has_what_does_not_apply_or_a_kind_without_its_finding():
    patients = drawn(CLINIC, 500)
    for patient in patients:
        present = patient.evidence(CLINIC, ["sex", "pregnant", *CLINIC.findings]).present
        assert "sex=female" in present or not {"pregnant", "bleeding"} & set(present)
        assert "pregnant" in present or not patient.state[0]
        assert "pain" in present or "pelvic_pain" not in present
    assert any(patient.state[0] for patient in patients)


def test_a_patient_with_a_chosen_disease_has_what_it_needs_and_its_frequencies():
    patients = drawn(CLINIC, 1500, "ectopic")
    assert all(patient.observation(CLINIC, "pregnant").present for patient in patients)
    frequencies = np.mean([patient.levels for patient in patients], axis=0)
    assert frequencies == pytest.approx([0.81, 0.406, 0.901], abs=0.035)


def test_a_disease_that_every_answer_rules_out_is_refused():
    network = replace(CLINIC, factors=[Factor("smoker", {"colic": 0}, {"colic": 0})])
    with pytest.raises(Bn2oError, match="rule out 'colic' for every patient"):
        drawn(network, 1, "colic")


@pytest.mark.parametrize("network", [EXAMPLE, CLINIC], ids=["levels", "hierarchy"])
def test_a_simulated_case_is_valid_evidence_with_its_age_or_sex(network):
    for seed in range(30):
        subjects = {
            seen.subject for seen in network.observations(simulate_case(network, seed).evidence)
        }
        assert subjects & {"age", "sex"}
        network.counted(simulate_case(network, seed).evidence)
