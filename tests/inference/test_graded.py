"""Levels and factors in every method, against the definition of noisy-MAX."""

from itertools import product

import numpy as np
import pytest

from bn2o_core import (
    DMax,
    Evidence,
    Lambda,
    abstraction,
    aggregation,
    estimate,
    exact,
    refined_aggregation,
    worst_case,
)
from tests.graded import EXAMPLE, brute_force, level_chances, random_graded, state_weights
from tests.oracles import is_base

RULES = [DMax(0), DMax(2), Lambda(0.2345679), Lambda(0.6789012)]


def aggregated(network, evidence, rule, fold_absent):
    """σ's priors hold the factors, and that no finding is above its observed level."""
    states, weights = state_weights(network, evidence)
    of_factors = [e for e in evidence.observed if e.partition("=")[0] in network.factor_by_id]
    factors = Evidence({*evidence.present} & {*of_factors}, {*evidence.absent} & {*of_factors})
    base = is_base(network, rule)
    similar, chances = state_weights(network, factors)[1] * ~base, []
    for entry in {*evidence.observed} - {*of_factors}:
        finding, _, level = entry.partition("=")
        by_level = level_chances(network, finding, states)
        if level:
            at = 1 + network.levels[finding].names.index(level)
            at_most = by_level[:, : at + 1].sum(axis=1)
            similar = similar * at_most
            chances.append(by_level[:, at] / at_most)
        elif entry in evidence.present:
            chances.append(1 - by_level[:, 0])
        elif fold_absent:
            similar = similar * by_level[:, 0]
        else:
            chances.append(by_level[:, 0])
    if similar.sum():
        similar = similar * np.prod([similar @ chance / similar.sum() for chance in chances])
    weights = np.where(base, weights, similar)
    return weights @ states / weights.sum()


@pytest.mark.parametrize("seed", range(15))
def test_the_approximations_follow_their_definitions_under_both_rules(seed):
    network, evidence = random_graded(seed)
    states, weights = state_weights(network, evidence)
    for rule in RULES:
        if (kept := weights * is_base(network, rule)).any():
            answer = abstraction(network, evidence, rule).probabilities
            np.testing.assert_allclose(answer, kept @ states / kept.sum(), rtol=1e-9)
        for fold_absent in (False, True):
            answer = aggregation(network, evidence, rule, fold_absent=fold_absent).probabilities
            expected = aggregated(network, evidence, rule, fold_absent)
            np.testing.assert_allclose(answer, expected, rtol=1e-9)


@pytest.mark.parametrize("seed", range(8))
def test_the_refined_method_is_exact_where_its_groups_are_single_states(seed):
    network, evidence = random_graded(seed)
    answer = refined_aggregation(network, evidence, DMax(1)).probabilities
    np.testing.assert_allclose(answer, brute_force(network, evidence), rtol=1e-9)


@pytest.mark.parametrize("seed", range(8))
def test_the_refined_method_is_exact_for_one_level_in_its_chance_of_the_evidence(seed):
    network, _ = random_graded(seed)
    finding = next(iter(network.levels))
    evidence = Evidence([f"{finding}=low", "age=20"], ["smoker"])
    answer = refined_aggregation(network, evidence, Lambda(0.3))
    assert np.exp(answer.log_evidence) == pytest.approx(state_weights(network, evidence)[1].sum())


def test_the_estimate_reads_levels_and_factors():
    network, evidence = random_graded(3)
    answer = estimate(network, evidence, seconds=0.2).probabilities
    np.testing.assert_allclose(answer, brute_force(network, evidence), atol=0.01)


def test_the_worst_case_tries_every_level_and_answer_of_a_small_network():
    errors = []
    fevers = ([], ["fever"], ["fever=mild"], ["fever=high"])
    ages = ([], ["age=young"], ["age=older"])
    for cough, fever, age, smoker in product(([], ["cough"]), fevers, ages, (None, True, False)):
        evidence = Evidence(cough + fever + age).marking("smoker", smoker)
        truth = exact(EXAMPLE, evidence).probabilities
        errors.append(abs(brute_force(EXAMPLE, evidence, d_max=1) - truth).max())
    table = worst_case(EXAMPLE, [DMax(1)])
    assert table.attrs == {"sampled": False, "queries": 72}
    assert table[table.method == "abstraction"].max_abs.max() == pytest.approx(max(errors))
    assert set(table.positives) == {0, 1, 2}
