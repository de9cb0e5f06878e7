import itertools
import math

import numpy as np
import pytest
from hypothesis import assume, given, settings

from bn2o_core import Bn2oError, Evidence, ImpossibleEvidence, Network, random_network
from bn2o_core.analysis.case.causes import finding_causes
from bn2o_core.analysis.case.effects import finding_effects
from bn2o_core.model.ontology import Ontology
from tests.oracles import queries, state_weights

DENSE = random_network(10, 12, seed=1, density=0.6, prior_range=(0.02, 0.2))
CASE = Evidence(["f0", "f1", "f2", "f3", "f4"], ["f5", "f6"])


def weights_with_and_without(network, evidence):
    states, weights = state_weights(network, evidence)
    return weights[states[:, 0]].sum(), weights[~states[:, 0]].sum()


@settings(max_examples=60)
@given(queries(max_diseases=5, max_findings=5))
def test_effects_are_the_ratios_of_brute_force_odds(query):
    network, evidence = query
    sick, well = weights_with_and_without(network, evidence)
    assume(sick + well > 0)
    found = finding_effects(network, evidence, "d0")
    assert found.method == "exact"
    assert sorted(e.finding for e in found.effects) == sorted(evidence.observed)
    for effect in found.effects:
        was_sick, was_well = weights_with_and_without(
            network, evidence.marking(effect.finding, None)
        )
        assert effect.without == pytest.approx(was_sick / (was_sick + was_well), rel=1e-9)
        if was_sick == 0 or was_well == 0:
            assert effect.log_ratio == 0
        elif sick == 0 or well == 0:
            assert effect.log_ratio == (math.inf if sick else -math.inf)
        else:
            expected = math.log(sick / well * was_well / was_sick)
            assert effect.log_ratio == pytest.approx(expected, abs=1e-9)


def test_effects_keep_their_digits_when_the_posterior_rounds_to_one():
    network = Network([0.1], [1e-6] * 6, [[0.5]] * 6)
    for effect in finding_effects(network, Evidence(network.findings), "d0").effects:
        assert math.exp(effect.log_ratio) == pytest.approx((1 - 0.5 * (1 - 1e-6)) / 1e-6, rel=1e-9)


def test_sampled_effects_are_labelled_and_near_the_exact_ones():
    truth = {e.finding: e.log_ratio for e in finding_effects(DENSE, CASE, "d0").effects}
    found = finding_effects(DENSE, CASE, "d0", exact_seconds=0)
    assert found.method == "estimate"
    for effect in found.effects:
        assert effect.without is None
        assert abs(effect.log_ratio - truth[effect.finding]) <= 5 * effect.standard_error < 0.5


def test_sampling_still_sees_that_a_finding_rules_a_disease_out():
    network = Network([0.1, 0.1], [0.1, 0.1], [[1, 0], [0.5, 0.5]])
    found = finding_effects(network, Evidence(["f1"], ["f0"]), "d0", exact_seconds=0)
    assert {e.finding: e.log_ratio for e in found.effects} == {"f1": 0, "f0": -math.inf}


def test_an_unknown_disease_and_impossible_evidence_are_refused():
    with pytest.raises(Bn2oError, match="no disease 'x'"):
        finding_effects(DENSE, CASE, "x")
    with pytest.raises(ImpossibleEvidence):
        finding_causes(Network([0.1], [0], [[0]]), Evidence(["f0"]))


def test_a_finding_that_another_implies_is_not_weighed():
    network = Network([0.1], [0.2, 0.1], [[0.9], [0.5]], ontology=Ontology({"f1": ["f0"]}))
    evidence = Evidence(["f0", "f1"])
    (effect,) = finding_effects(network, evidence, "d0").effects
    assert (effect.finding, math.exp(effect.log_ratio)) == ("f1", pytest.approx(0.55 / 0.1))
    assert [e.finding for e in finding_causes(network, evidence).explanations] == ["f1"]


def causes_by_listing_every_switch(network, evidence, finding):
    """Lists which links of the finding act, in every state. The last entry is the leak alone."""
    row = network.findings.index(finding)
    links, leak = network.links.toarray()[row], network.leaks[row]
    totals, everything = np.zeros(len(links) + 1), 0.0
    for state, weight in zip(*state_weights(network, evidence.marking(finding, None)), strict=True):
        chances = np.append(links * state, leak)
        acting = np.array(list(itertools.product([False, True], repeat=len(chances))))[1:]
        weights = weight * np.where(acting, chances, 1 - chances).prod(axis=1)
        acting[:, -1] = ~acting[:, :-1].any(axis=1)
        totals += weights @ acting
        everything += weights.sum()
    return totals / everything


@settings(max_examples=60)
@given(queries(max_diseases=4, max_findings=4))
def test_causes_match_a_listing_of_every_link_that_acts(query):
    network, evidence = query
    assume(evidence.present and state_weights(network, evidence)[1].sum() > 0)
    for explanation in finding_causes(network, evidence).explanations:
        ours = [explanation.causes.get(d, 0) for d in network.diseases] + [explanation.leak_alone]
        expected = causes_by_listing_every_switch(network, evidence, explanation.finding)
        assert ours == pytest.approx(expected, rel=1e-9, abs=1e-14)


def test_sampled_causes_are_labelled_and_near_the_exact_ones():
    found = finding_causes(DENSE, CASE, exact_seconds=0)
    assert found.method == "estimate"
    truths = finding_causes(DENSE, CASE).explanations
    for ours, truth in zip(found.explanations, truths, strict=True):
        assert 0 < ours.standard_error < 0.03
        assert ours.causes == pytest.approx(truth.causes, abs=4 * ours.standard_error)
        assert ours.leak_alone == pytest.approx(truth.leak_alone, abs=4 * ours.standard_error)


def test_a_finding_is_poorly_explained_when_the_leak_beats_every_disease():
    network = Network([0.01], [0.001, 0.2, 0.2], [[0.9], [0.01], [0]])
    found = finding_causes(network, Evidence(network.findings))
    assert [e.is_poor for e in found.explanations] == [False, True, True]
