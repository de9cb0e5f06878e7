from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import entropy

from bn2o_core import Evidence, Network, built_in, cpcs_like_network, exact, random_network
from bn2o_core.analysis.case.advice import ask_next, raised_urgent, ruling_out, separating_question
from bn2o_core.analysis.case.asking.replies import open_subjects
from bn2o_core.analysis.case.card import disease_card
from bn2o_core.analysis.case.differential_questions import _unrelated
from bn2o_core.inference.differential import differential
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, FindingDetails
from bn2o_core.model.ontology import Ontology
from tests.analysis.case.teaching import CHEST, TEACHING
from tests.oracles import brute_force, state_weights

QUERY = (TEACHING, CHEST, exact(TEACHING, CHEST))


def order(found):
    return [question.finding for question in found.questions]


def mutual_bits(shares, chances):
    """Between which of some cases holds, and a finding with these chances in them."""
    joint = np.array([shares * chances, shares * (1 - chances)])
    return entropy(joint.ravel(), np.outer(joint.sum(axis=1), shares).ravel(), base=2)


def test_the_questions_keep_to_the_complaint_or_pursue_one_disease():
    assert order(ask_next(*QUERY))[:3] == ["chest_pain", "breathless_lying", "sore_throat"]
    pursued = order(ask_next(*QUERY, pursue="pneumonia"))
    assert pursued[:3] == ["chest_pain", "breathless_lying", "low_oxygen"]


def test_weighing_costs_ranks_by_bits_for_each_unit():
    found = ask_next(*QUERY, pursue="pneumonia", per_cost=True)
    rates = [q.bits / TEACHING.details.of_finding(q.finding).cost for q in found.questions]
    assert rates == sorted(rates, reverse=True)
    assert order(found).index("low_oxygen") > 2


@pytest.mark.parametrize("per_cost", [False, True])
@pytest.mark.parametrize("calibration", [None, Calibration(1, 0)], ids=["exact", "differential"])
def test_a_costly_test_never_comes_before_an_equally_telling_question(per_cost, calibration):
    costs = {"f1": FindingDetails(cost=50), "f2": FindingDetails(cost=2)}
    network = Network([0.1, 0.1], [0.01] * 4, [[0.8, 0.8], *[[0.7, 0.1]] * 3])
    network = replace(network, details=Details({}, costs), calibration=calibration)
    answer = differential(network, Evidence(["f0"]))
    assert order(ask_next(network, Evidence(["f0"]), answer, per_cost=per_cost)) == [
        "f3",
        "f2",
        "f1",
    ]


def test_a_differentials_questions_tell_most_about_the_diagnosis_and_keep_their_promise():
    plain = cpcs_like_network(30, 80, seed=0, density=0.15)
    network = replace(plain, calibration=Calibration(1.2, 0.5, absent_weight=0.3))
    evidence = Evidence(["f0", "f1"], ["f2"])
    answer = differential(network, evidence)
    shares = answer.probabilities.to_numpy()
    chances = (1 - (1 - network.leaks[:, None]) * (1 - network.links.toarray()))[3:]
    bits = sorted((mutual_bits(shares, row) for row in chances), reverse=True)
    found = ask_next(network, evidence, answer)
    assert [q.bits for q in found.questions] == pytest.approx(bits[: len(found.questions)])
    for question in found.questions:
        for present, after in ((True, question.if_present), (False, question.if_absent)):
            then = differential(network, evidence.marking(question.finding, present))
            assert after == pytest.approx(then.probabilities[found.leaders].to_numpy())
    sides = np.array([shares[4], 1 - shares[4]])
    others = np.delete(chances, 4, axis=1) @ np.delete(shares, 4) / sides[1]
    best = max(mutual_bits(sides, pair) for pair in np.column_stack([chances[:, 4], others]))
    assert ask_next(network, evidence, answer, pursue="d4").questions[0].bits == pytest.approx(best)


@pytest.mark.parametrize("seed", range(4))
def test_the_separating_question_is_the_best_by_brute_force(seed):
    network, evidence = (
        random_network(7, 14, seed=seed, density=0.5),
        Evidence(["f0", "f1"], ["f2"]),
    )

    def weights(known):
        states, weights = state_weights(network, known)
        return np.array([weights[states[:, j] & ~states[:, 1 - j]].sum() for j in (0, 1)])

    def bits(finding):
        chances = weights(evidence.marking(finding, True)) / weights(evidence)
        return mutual_bits(np.array([0.5, 0.5]), chances)

    found = separating_question(network, evidence, exact(network, evidence), "d0", "d1")
    assert order(found) == [max(network.findings[3:], key=bits)]


def test_nothing_separates_twins():
    network = Network([0.1, 0.2], [0.1] * 2, [[0.5, 0.5]] * 2)
    assert separating_question(network, Evidence(), exact(network, Evidence()), "d0", "d1") is None


def test_an_urgent_disease_is_pointed_out_far_down_the_list_but_only_once_raised():
    assert disease_card(*QUERY, "embolism").rank > 8
    assert "embolism" in raised_urgent(TEACHING, QUERY[2])
    for evidence in (Evidence(), Evidence(["sore_throat", "tonsil_pus"])):
        assert raised_urgent(TEACHING, exact(TEACHING, evidence)) == []


@pytest.mark.parametrize("disease", ["embolism", "heart_failure", "tuberculosis"])
def test_no_absent_finding_lowers_the_disease_more_than_the_one_that_rules_it_out(disease):
    left = {
        finding: exact(TEACHING, CHEST.marking(finding, False)).probabilities[disease]
        for finding in set(TEACHING.findings) - set(CHEST.observed)
    }
    finding, chance, _ = ruling_out(*QUERY, disease)
    assert (left[finding], chance) == pytest.approx((min(left.values()),) * 2)


def test_the_card_sorts_the_findings_by_what_is_known_of_them():
    links = [[0.8, 0.1], [0.01, 0.9], [0, 0.5], [0.5, 0], [0.05, 0], [0.3, 0], [0.6, 0], [0, 0.4]]
    network, evidence = (
        Network([0.1] * 2, [0.05] * 8, links),
        Evidence(["f0", "f1", "f2"], ["f3", "f4"]),
    )
    card = disease_card(network, evidence, exact(network, evidence), "d0")
    assert card.rank == 1 + np.argmax(brute_force(network, evidence)[0])
    assert [list(part.items()) for part in card[1:]] == [
        [("f0", 0.8)],
        [("f1", 0.01), ("f2", 0)],
        [("f3", 0.5)],
        [("f4", 0.05)],
        [("f6", 0.6), ("f5", 0.3)],
    ]


def test_stated_frequencies_stand_in_for_links_and_reach_related_terms():
    ontology = Ontology({"f1": ["f0"], "f3": ["f2"]})
    network = Network([0.1], [0.01] * 8, [[0.02]] * 8, ontology=ontology)
    stated = {"f1": 0.9, "f2": 0.1, "f4": 0.0, "f5": None, "f6": 0.6, "unknown": 1.0}
    evidence = Evidence(["f0", "f3", "f4"], ["f6", "f7"])
    card = disease_card(network, evidence, exact(network, evidence), "d0", stated)
    assert (list(card.explained), list(card.unasked)) == (["f0", "f3"], ["f5"])
    assert np.isnan([*card.explained.values(), *card.unasked.values()]).all()
    assert card[2:5] == ({"f4": 0}, {"f6": 0.6}, {"f7": 0})


def first_five(*present):
    general, evidence = built_in("general"), Evidence(present)
    answer = differential(general, evidence)
    usual = general.details.of_disease(answer.probabilities.idxmax()).settled_by
    return order(ask_next(general, evidence, answer, per_cost=True))[:5], usual


def test_cheap_questions_do_not_crowd_out_the_test_that_settles_the_leader():
    heart = "age=62", "sex=male", "crushing_chest_pain", "pain_radiating_to_arm", "sweating"
    asked, usual = first_five(*heart)
    assert usual in asked[1:] and len(set(asked)) == 5
    assert usual not in first_five(*heart, usual)[0]


def test_opposites_are_not_both_asked():
    general = built_in("general")
    rows, factors = open_subjects(general, Evidence(["early_pregnancy", "constant"]), refining=True)
    assert "late_pregnancy" not in factors and general.finding_positions["episodic"] not in rows
    assert general.finding_positions["episodic"] in open_subjects(general, Evidence())[0]
    subjects = ["constant", "episodic", "fever"]
    assert [subjects[at] for at in _unrelated(general, subjects)] == ["constant", "fever"]
