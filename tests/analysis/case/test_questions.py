import numpy as np
import pytest
from hypothesis import assume, given, settings

from benchmarks.reasoning import RULES, effort_needed
from bn2o_core import Evidence, Network, cpcs_like_network, estimate, exact, random_network
from bn2o_core.analysis.case.questions import next_questions
from bn2o_core.model.ontology import Ontology
from tests.oracles import queries, state_weights


def brute_force_question(network, evidence, finding, leaders):
    """The bits, and the table P(answer, leader present or not)."""
    tables = []
    for present in (True, False):
        states, weights = state_weights(network, evidence.marking(finding, present))
        has = states[:, [network.diseases.index(d) for d in leaders]]
        tables.append([weights @ has, weights @ ~has])
    joint = np.array(tables) / state_weights(network, evidence)[1].sum()
    apart = joint.sum(axis=0, keepdims=True) * joint.sum(axis=1, keepdims=True)
    return (joint[joint > 0] * np.log2(joint[joint > 0] / apart[joint > 0])).sum(), joint


@settings(max_examples=80)
@given(queries(max_diseases=5, max_findings=6))
def test_every_question_matches_brute_force(query):
    network, evidence = query
    assume(state_weights(network, evidence)[1].sum() > 0)
    found = next_questions(network, evidence, exact(network, evidence))
    assert found.method == "exact"
    assert {q.finding for q in found.questions} == set(network.findings) - set(evidence.observed)
    assert all(np.diff([q.bits for q in found.questions]) <= 0)
    for question in found.questions:
        bits, joint = brute_force_question(network, evidence, question.finding, found.leaders)
        assert question.bits == pytest.approx(bits, abs=1e-9)
        assert question.chance == pytest.approx(joint[0, :, 0].sum(), rel=1e-9)
        for after, table in zip((question.if_present, question.if_absent), joint, strict=True):
            if table.sum() == 0:
                assert after is None
            else:
                assert after == pytest.approx(table[0] / table.sum(axis=0), abs=1e-9)


def test_a_very_rare_answer_keeps_its_digits():
    network = Network([1e-13], [1e-13], [[0.5]])
    (question,) = next_questions(network, Evidence(), exact(network, Evidence())).questions
    assert question.chance == pytest.approx(1.5e-13, rel=1e-9, abs=0)
    assert question.if_present == pytest.approx([1 / 3], rel=1e-9)


def test_with_an_estimated_reference_the_questions_are_sampled_and_near_brute_force():
    network = random_network(12, 14, seed=2, density=0.3, prior_range=(0.02, 0.2))
    evidence = Evidence(["f0", "f1", "f2"], ["f3"])
    found = next_questions(network, evidence, estimate(network, evidence, seconds=0.1))
    assert (found.method, len(found.questions)) == ("estimate", 10)
    for question in found.questions:
        bits, joint = brute_force_question(network, evidence, question.finding, found.leaders)
        assert question.bits == pytest.approx(bits, abs=5 * question.standard_error + 1e-3)
        assert question.chance == pytest.approx(joint[0, :, 0].sum(), abs=0.02)


@pytest.mark.parametrize("seconds", [60, 0], ids=["exact", "sampled"])
def test_pruning_shows_in_the_counts_and_keeps_the_best_question(seconds):
    network = cpcs_like_network(40, 150, seed=0, density=0.06)
    evidence = Evidence(["f0", "f1", "f2"])
    query = (network, evidence, exact(network, evidence))
    whole = next_questions(*query, exact_seconds=60, max_candidates=1000)
    pruned = next_questions(*query, exact_seconds=seconds, max_candidates=12)
    assert (len(whole.questions), len(pruned.questions), pruned.n_askable) == (147, 12, 147)
    assert whole.questions[0].finding in [question.finding for question in pruned.questions]


def test_a_finding_that_every_rival_causes_is_pruned_before_one_that_separates_them():
    links = [[0.9, 0.9]] + [[0.9, 0.9]] * 20 + [[0.3, 0]]
    network = Network([1e-3, 1e-3], [1e-9] + [0.01] * 21, links)
    evidence = Evidence(["f0"])
    found = next_questions(network, evidence, exact(network, evidence), max_candidates=1)
    assert [question.finding for question in found.questions] == ["f21"]


def test_findings_broader_or_narrower_than_an_observed_one_are_not_offered():
    ontology = Ontology({"f1": ["f0"], "f2": ["f1"], "f3": ["f0"]})
    network = Network([0.1], [0.1] * 4, [[0.5]] * 4, ontology=ontology)
    evidence = Evidence(["f1"])
    found = next_questions(network, evidence, exact(network, evidence))
    assert [question.finding for question in found.questions] == ["f3"]


def test_every_ranking_reaches_80_percent_in_fewer_questions_than_asking_at_random():
    network = cpcs_like_network(6, 14, seed=0, density=0.35)
    efforts = effort_needed(network, patients=12, most=8)
    *ranked, at_random = (efforts[rule].questions[-1].mean() for rule in RULES)
    assert max(ranked) < at_random


def test_an_estimated_reference_is_sampled_however_much_time_is_allowed():
    network, evidence = random_network(6, 8, seed=0), Evidence(["f0"])
    reference = estimate(network, evidence, seconds=0.05)
    assert next_questions(network, evidence, reference, exact_seconds=np.inf).method == "estimate"
