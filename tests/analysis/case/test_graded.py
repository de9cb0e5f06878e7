"""Why, Ask next and Compare on networks with levels and factors, against brute force."""

import math
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from scipy.special import logit
from scipy.stats import entropy

from bn2o_core import Answer, Evidence, Factor, Network, exact
from bn2o_core.analysis.case.advice import ask_next, separating_question
from bn2o_core.analysis.case.card import disease_card
from bn2o_core.analysis.case.causes import finding_causes
from bn2o_core.analysis.case.combinations import likeliest_states
from bn2o_core.analysis.case.effects import finding_effects
from bn2o_core.analysis.case.questions import next_questions
from bn2o_core.analysis.case.shares import finding_shares
from bn2o_core.inference.differential import differential
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, FindingDetails
from tests.graded import EXAMPLE, brute_force, level_chances, random_graded, state_weights

SEEDS = range(6)


def only(evidence, entries):
    return Evidence(
        *([e for e in part if e in entries] for part in (evidence.present, evidence.absent))
    )


def split(network, evidence):
    """The entries about findings, and those about factors."""
    factors = [e for e in evidence.observed if network.subject_of(e) in network.factor_by_id]
    return [e for e in evidence.observed if e not in factors], factors


def joint_with_replies(network, evidence, subject):
    """Every state, and (replies, states): their joint probability with the evidence."""
    if factor := network.factor_by_id.get(subject):
        replies = [(f"{subject}={answer.id}", True) for answer in factor.answers]
        replies, shares = replies or [(subject, True), (subject, False)], factor.shares
    else:
        graded = network.levels.get(subject)
        replies = [(f"{subject}={name}", True) for name in graded.names] if graded else []
        replies = replies or [(subject, True)]
        if subject not in evidence.present:
            replies.append((subject, False))
        shares = [1] * len(replies)
    tables = [state_weights(network, network.marking(evidence, *reply)) for reply in replies]
    return tables[0][0], np.array([share * t[1] for share, t in zip(shares, tables, strict=True)])


def mutual_bits(joint):
    joint = joint / joint.sum()
    return entropy(joint.ravel(), np.outer(joint.sum(axis=1), joint.sum(axis=0)).ravel(), base=2)


def half_known(seed):
    """Some findings are left open, and so are both factors for an even seed."""
    network, evidence = random_graded(seed)
    findings, factors = split(network, evidence)
    return network, only(evidence, findings[:3] + (factors if seed % 2 else []))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_graded_finding_has_one_share_and_the_factors_act_before_any(seed):
    network, evidence = random_graded(seed, n_findings=5)
    findings, factors = split(network, evidence)
    orders, expected = list(permutations(findings)), dict.fromkeys(findings, 0.0)
    known = {}
    for order in orders:
        for n in range(len(order) + 1):
            if (key := frozenset(order[:n])) not in known:
                known[key] = logit(brute_force(network, only(evidence, [*key, *factors]))[0])
        steps = np.diff([known[frozenset(order[:n])] for n in range(len(order) + 1)])
        for finding, step in zip(order, steps, strict=True):
            expected[finding] += step / len(orders)
    found = finding_shares(network, evidence, exact(network, evidence), "d0")
    assert {s.finding: s.log_factor for s in found.shares} == pytest.approx(expected, abs=1e-9)
    assert found.prior == network.priors[0]
    assert found.before == pytest.approx(brute_force(network, only(evidence, factors))[0])
    assert {share.entry for share in found.factors} == set(factors)
    moved = sum(share.log_factor for share in found.factors)
    assert moved == pytest.approx(logit(found.before) - logit(found.prior))

    sampled = finding_shares(network, evidence, exact(network, evidence), "d0", exact_seconds=0)
    assert sampled.orders
    for share in sampled.shares:
        assert abs(share.log_factor - expected[share.finding]) < 0.1 + 4 * share.standard_error


@pytest.mark.parametrize("seed", SEEDS)
def test_in_a_differential_the_factors_and_the_findings_make_up_the_whole_change(seed):
    network, evidence = random_graded(seed)
    network = replace(network, calibration=Calibration(1.1, 0.3, 0.1, absent_weight=0.5))
    answer = differential(network, evidence)
    found = finding_shares(network, evidence, answer, "d0")
    assert found.prior == pytest.approx(differential(network, Evidence()).probabilities["d0"])
    moved = found.log_change + sum(share.log_factor for share in found.factors)
    assert moved == pytest.approx(logit(answer.probabilities["d0"]) - logit(found.prior))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_graded_findings_effect_is_that_of_clearing_it_whole(seed):
    network, evidence = random_graded(seed)
    findings, _ = split(network, evidence)
    effects = finding_effects(network, evidence, "d0").effects
    assert {effect.finding for effect in effects} == set(findings)
    for effect in effects:
        without = brute_force(network, evidence.marking(effect.finding, None))[0]
        change = logit(brute_force(network, evidence)[0]) - logit(without)
        assert effect[2:4] == pytest.approx((change, without), abs=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_likeliest_states_allow_for_levels_and_factors(seed):
    network, evidence = random_graded(seed)
    weights = state_weights(network, evidence)[1]
    found = likeliest_states(network, evidence, exact(network, evidence), count=4)
    expected = np.sort(weights)[::-1][:4] / weights.sum()
    assert [c.probability for c in found.combinations] == pytest.approx(expected)


def test_only_a_disease_that_reaches_a_level_causes_or_explains_it():
    evidence = Evidence(["fever=high", "smoker"])
    causes = finding_causes(EXAMPLE, evidence).explanations
    assert [cause.finding for cause in causes] == ["fever=high"]
    assert list(causes[0].causes) == ["flu"]
    answer = exact(EXAMPLE, evidence)
    assert disease_card(EXAMPLE, evidence, answer, "flu").explained == {"fever=high": 0.6}
    assert disease_card(EXAMPLE, evidence, answer, "copd").unexplained == {"fever=high": 0}


@pytest.mark.parametrize("seed", SEEDS)
def test_a_question_is_worth_the_information_in_all_of_its_replies(seed):
    network, evidence = half_known(seed)
    found = next_questions(network, evidence, exact(network, evidence))
    columns = [network.disease_positions[disease] for disease in found.leaders]
    settled = {network.subject_of(e) for e in evidence.observed if e not in network.levels}
    settled |= set(evidence.absent)
    assert set(found.replies) == {*network.findings, *network.factor_by_id} - settled
    for question in found.questions:
        states, joint = joint_with_replies(network, evidence, question.finding)
        bits = sum(mutual_bits(joint @ np.column_stack([has, ~has])) for has in states.T)
        assert question.bits == pytest.approx(bits, abs=1e-9)
        for reply, weights in zip(found.replies[question.finding], joint, strict=True):
            assert reply.chance == pytest.approx(weights.sum() / joint.sum())
            assert reply.after == pytest.approx((weights @ states / weights.sum())[columns])


@pytest.mark.parametrize("seed", range(2))
def test_sampled_questions_agree_with_exact_ones(seed):
    network, evidence = half_known(seed)
    query = network, evidence, exact(network, evidence)
    bits = {question.finding: question.bits for question in next_questions(*query).questions}
    sampled = next_questions(*query, exact_seconds=0)
    assert sampled.method == "estimate"
    assert {q.finding: q.bits for q in sampled.questions} == pytest.approx(bits, abs=0.03)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_differentials_question_weighs_every_level_and_keeps_its_promise(seed):
    network, evidence = half_known(seed)
    network = replace(network, calibration=Calibration(1, 0, absent_weight=1))
    answer = differential(network, evidence)
    found, alone = ask_next(network, evidence, answer), np.eye(5, dtype=bool)
    for question in found.questions:
        if question.finding in network.findings and question.finding not in evidence.present:
            joint = (
                level_chances(network, question.finding, alone).T * answer.probabilities.to_numpy()
            )
            assert question.bits == pytest.approx(mutual_bits(joint))
        for reply in found.replies[question.finding]:
            then = differential(network, network.marking(evidence, reply.entry, reply.present))
            assert reply.after == pytest.approx(then.probabilities[found.leaders].to_numpy())


@pytest.mark.parametrize("seed", SEEDS)
def test_the_separating_question_may_be_a_level_or_a_factor(seed):
    network, evidence = half_known(seed)
    answer = exact(network, evidence)

    def bits(subject):
        states, joint = joint_with_replies(network, evidence, subject)
        sides = joint @ np.column_stack([states[:, j] & ~states[:, 2 - j] for j in (0, 2)])
        return mutual_bits(sides / sides.sum(axis=0))

    best = max(map(bits, next_questions(network, evidence, answer).replies))
    found = separating_question(network, evidence, answer, "d0", "d2")
    assert math.isclose(bits(found.questions[0].finding), best)


@pytest.mark.parametrize("calibration", [None, Calibration(1, 0)], ids=["exact", "differential"])
def test_no_question_is_asked_that_does_not_apply_to_the_patient(calibration):
    of_women = ("sex=female",)
    network = Network(
        [0.1, 0.1],
        [0.01] * 3,
        [[0.8, 0.8], [0.9, 0], [0.3, 0.1]],
        details=Details({}, {"f1": FindingDetails(requires=of_women)}),
        factors=[
            Factor("sex", answers=(Answer("female"), Answer("male"))),
            Factor("pregnant", {"d0": 9}, requires=of_women),
        ],
        calibration=calibration,
    )

    def asked(sex):
        evidence = Evidence(["f0", f"sex={sex}"])
        return set(ask_next(network, evidence, differential(network, evidence)).replies)

    assert (asked("female"), asked("male")) == ({"f1", "f2", "pregnant"}, {"f2"})
