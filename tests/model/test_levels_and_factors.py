"""Levels and factors give the answers of their definitions, and faults in them are named."""

import json
from dataclasses import replace

import numpy as np
import pytest

from bn2o_core import (
    Answer,
    Case,
    Details,
    DMax,
    Evidence,
    Factor,
    FindingDetails,
    ImpossibleEvidence,
    InvalidEvidence,
    InvalidNetwork,
    Levels,
    Measure,
    Network,
    Provenance,
    abstraction,
    differential,
    exact,
    load,
    save,
)
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.ontology import Ontology
from tests.graded import EXAMPLE, EXAMPLE_FILE, brute_force, random_graded, state_weights


@pytest.mark.parametrize(
    ("present", "absent", "expected"),
    [
        (["fever"], [], [0.79478173, 0.08726278]),
        (["fever=mild"], [], [0.57423783, 0.13041371]),
        (["fever=high"], [], [0.98523138, 0.05]),
        (["fever", "High fever"], [], [0.98523138, 0.05]),
        (["cough", "smoker", "age=63"], ["fever"], [0.02630685, 0.84769594]),
        (
            ["cough", "Smoker=yes", "age=older", "Age = 63", "fever=none"],
            [],
            [0.02630685, 0.84769594],
        ),
        (["fever=mild", "cough", "age=25"], ["smoker"], [0.94373366, 0.00357593]),
    ],
)
def test_the_example_has_its_reference_answers(present, absent, expected):
    found = exact(EXAMPLE, Evidence(present, absent)).probabilities
    assert found.tolist() == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("seed", range(40))
def test_exact_and_abstraction_match_brute_force(seed):
    network, evidence = random_graded(seed)
    for answer in (exact(network, evidence), exact(*network.reduced(evidence))):
        assert np.allclose(answer.probabilities, brute_force(network, evidence), 1e-11, 0)
        assert answer.log_evidence == pytest.approx(
            np.log(state_weights(network, evidence)[1].sum())
        )
    found = abstraction(network, evidence, DMax(2)).probabilities
    assert np.allclose(found, brute_force(network, evidence, 2), 1e-11, 0)


@pytest.mark.parametrize("seed", range(10))
def test_an_untempered_differential_is_the_posterior_over_single_diseases(seed):
    network, evidence = random_graded(seed)
    states, weights = state_weights(network, evidence)
    alone = states.sum(axis=1) == 1
    expected = weights[alone] @ states[alone] * (1 - network.priors_given(evidence))
    calibrated = replace(network, calibration=Calibration(1, 0, absent_weight=1))
    assert np.allclose(differential(calibrated, evidence).probabilities, expected / expected.sum())


@pytest.mark.parametrize(
    ("present", "absent", "message"),
    [
        (["fever=mild", "fever=high"], [], "both 'mild' and 'high'"),
        (["age=30", "age=31"], [], "both '30' and '31'"),
        (["age=young", "age=63"], [], "both 'young' and '63'"),
        (["fever=high"], ["fever"], "both present and absent"),
        ([], ["fever=high"], "only a whole finding can be absent"),
        (["fever=hot"], [], "no level 'hot'.*'mild', 'high'"),
        (["cough=bad"], [], "only present or absent"),
        (["age"], [], "needs an answer"),
        (["age=-3"], [], "no answer '-3'"),
        (["age=nan"], [], "no answer 'nan'"),
    ],
)
def test_contradictions_and_unknown_values_are_named(present, absent, message):
    with pytest.raises(InvalidEvidence, match=message):
        exact(EXAMPLE, Evidence(present, absent))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[0.3, 0.6]", "[0.5, 0.6]", "'fever'.*'flu' sum to 1.1"),
        ("[0.3, 0.6]", "[0.3]", "'fever'.*needs 2 numbers"),
        ("[0.3, 0.6]", "0.3", "'fever'.*list"),
        ('{"copd": 4}', '{"copd": -4}', "'smoker'.*'copd' is -4"),
        ('{"copd": 4}', '{"copd": 1e999}', "'smoker'.*'copd' is inf"),
        ('{"copd": 4}', '{"COPD": 4}', "'smoker' has odds for 'COPD'"),
        ('"id": "smoker"', '"id": "cough"', "'cough' is used 2 times"),
        ('"id": "older",', '"id": "older", "below": 30,', "'age'.*must rise"),
        ('"mild", "high"', json.dumps([*"abcdefghijklmnopqrstu"])[1:-1], "from 2 to 20 levels"),
    ],
)
def test_a_faulty_file_is_refused_with_the_place(old, new, message, tmp_path):
    (tmp_path / "bad.json").write_text(EXAMPLE_FILE.read_text().replace(old, new))
    with pytest.raises(InvalidNetwork, match=message):
        load(tmp_path / "bad.json")


def test_odds_of_zero_rule_a_disease_out():
    sexes = (Answer("female"), Answer("male", {"d0": 0}))
    network = Network([0.5, 0.1], [0.1], [[0.9, 0.2]], factors=[Factor("sex", answers=sexes)])
    assert exact(network, Evidence(["f0", "sex=male"])).probabilities["d0"] == 0
    with pytest.raises(ImpossibleEvidence, match="rules out 'd0', whose prior is 1"):
        exact(replace(network, priors=[1, 0.1]), Evidence(["sex=male"]))


def test_a_cause_may_be_certain_to_give_some_level():
    levels = {"f0": Levels(("a", "b", "c"), (0, 0, 0), {"d0": (0.1, 0.2, 0.7), "d1": (0, 0, 1)})}
    network = Network([0.2, 0.3], [0], [[1, 1]], levels=levels)
    assert exact(network, Evidence(["f0=a"])).probabilities.tolist() == [1, 0]


def test_editing_a_link_scales_its_levels():
    edited = replace(EXAMPLE, links=[[0.5, 0.8], [0.45, 0]])
    assert edited.levels["fever"].links == {"flu": pytest.approx((0.15, 0.3))}


def test_marking_replaces_another_level_or_answer():
    evidence = Evidence(["fever=mild", "age=30"])
    assert EXAMPLE.marking(evidence, "age=31", True) == Evidence(["fever=mild", "age=31"])
    assert EXAMPLE.marking(evidence, "fever=mild", False) == Evidence(["age=30"], ["fever"])
    assert EXAMPLE.marking(evidence, "fever", None) == Evidence(["age=30"])


def test_a_question_applies_unless_a_factor_rules_it_out():
    details = Details(findings={"cough": FindingDetails(requires=("age=older",))})
    network = replace(EXAMPLE, details=details)
    asked = [network.applies("cough", Evidence(known)) for known in ([], ["age=63"], ["age=9"])]
    assert asked == [True, True, False]


def test_a_file_keeps_levels_factors_and_the_hierarchy(tmp_path):
    measure = Measure(("temp",), "°C", (38, 39))
    network = replace(
        EXAMPLE,
        cases=[Case("Ada", Evidence(["fever=high", "age=34"], ["smoker"]))],
        details=Details(findings={"fever": FindingDetails(measures=(measure,))}),
        ontology=Ontology({"cough": ("fever",)}),
        scope="Adults.",
        provenance=Provenance(model_written=True),
    )
    for kept in (network, random_graded(3)[0]):
        save(kept, tmp_path / "kept.json")
        assert load(tmp_path / "kept.json") == kept
    assert [measure.level(value) for value in (37.9, 38, 39.4)] == [0, 1, 2]
