import numpy as np
import pytest
from hypothesis import assume, given, settings
from scipy.optimize import brentq
from scipy.special import logit

from bn2o_core import Bn2oError, Evidence, Network, TooExpensive, exact, load, random_network
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.analysis.tuning.sensitivity import sensitivity
from bn2o_core.model.ontology import Ontology
from tests import oracles


def every_parameter(network):
    links = zip(*network.links.nonzero(), strict=True)
    return [
        *(Parameter(disease) for disease in network.diseases),
        *(Parameter(finding=finding) for finding in network.findings),
        *(Parameter(network.diseases[j], network.findings[i]) for i, j in links),
    ]


def summed(network, evidence, parameter, value):
    """The first disease's posterior with one number changed, by brute force."""
    posteriors, _ = oracles.brute_force(set_values(network, {parameter: value}), evidence)
    return np.nan if posteriors is None else posteriors[0]


@settings(max_examples=60)
@given(oracles.queries(max_diseases=4, max_findings=4))
def test_every_curve_matches_brute_force_and_unlisted_numbers_do_not_matter(query):
    network, evidence = query
    assume(oracles.brute_force(network, evidence)[1] > 1e-9)
    found = sensitivity(network, evidence, "d0")
    for value in (0.03, 0.8):
        curves = found.posteriors_at(np.full(len(found.values), value))
        listed = dict(zip(found.parameters, curves, strict=True))
        for parameter in every_parameter(network):
            expected = summed(network, evidence, parameter, value)
            assert listed.get(parameter, found.posterior) == pytest.approx(expected, abs=1e-9)


SMALL = random_network(5, 4, seed=3)
SEEN = Evidence(["f0", "f1"], ["f2"])


def test_the_tornado_holds_the_widest_swings_in_order():
    def swing(parameter):
        odds = parameter.value(SMALL) / (1 - parameter.value(SMALL))
        low, high = (summed(SMALL, SEEN, parameter, o / (1 + o)) for o in (odds / 2, odds * 2))
        return abs(high - low), parameter, low, high

    expected = sorted(map(swing, every_parameter(SMALL)), key=lambda row: -row[0])[:8]
    swings = sensitivity(SMALL, SEEN, "d0").tornado(count=8)
    assert [s.parameter for s in swings] == [row[1] for row in expected]
    assert np.allclose([s[-2:] for s in swings], [row[2:] for row in expected], rtol=1e-11, atol=0)


@pytest.mark.parametrize("goal", [0.02, 0.3])
def test_suggestions_are_the_roots_that_a_search_finds_nearest_first(goal):
    roots = {}
    for parameter in every_parameter(SMALL):

        def miss(value, parameter=parameter):
            return summed(SMALL, SEEN, parameter, value) - goal

        if miss(0) * miss(1) < 0:
            roots[parameter] = brentq(miss, 0, 1, xtol=1e-14)
    nearest = sorted(roots, key=lambda p: abs(logit(roots[p]) - logit(p.value(SMALL))))
    found = sensitivity(SMALL, SEEN, "d0").suggestions(goal, count=99)
    assert len(found) > 1
    assert [s.parameter for s in found] == nearest
    assert [s.new_value for s in found] == pytest.approx([roots[p] for p in nearest], rel=1e-9)


def test_an_applied_suggestion_makes_the_disease_thirty_percent():
    network = load("sample_networks/respiratory.json")
    evidence = Evidence(["fever", "cough", "crackles"], ["wheeze"])
    found = sensitivity(network, evidence, "pneumonia").suggestions(0.3)
    assert len(found) == 5
    for parameter, _, value in found:
        answer = exact(set_values(network, {parameter: value}), evidence)
        assert answer.probabilities["pneumonia"] == pytest.approx(0.3, rel=1e-12)


def test_a_disease_ruled_out_by_a_link_of_one_is_brought_back_by_that_link():
    network = Network([0.5], [0.1], [[1.0]])
    found = sensitivity(network, Evidence(absent=["f0"]), "d0")
    assert found.tornado() == []
    assert found.suggestions(0.2) == [(Parameter("d0", "f0"), 1, pytest.approx(0.75))]


def test_the_only_cause_of_a_finding_is_lowered_by_the_leak_and_never_by_impossible_evidence():
    found = sensitivity(Network([0.1], [0], [[0.7]]), Evidence(["f0"]), "d0")
    assert [s.parameter for s in found.suggestions(0.3)] == [Parameter(finding="f0")]


def test_a_finding_that_another_implies_has_no_say():
    network = Network([0.1], [0.1, 0.1], [[0.5], [0.5]], ontology=Ontology({"f1": ["f0"]}))
    found = sensitivity(network, Evidence(["f0", "f1"]), "d0")
    assert {parameter.finding for parameter in found.parameters} == {None, "f1"}


def test_a_bad_goal_and_too_much_work_are_refused():
    with pytest.raises(Bn2oError, match="above 0 and below 1"):
        sensitivity(SMALL, SEEN, "d0").suggestions(30)
    dense = random_network(40, 60, seed=0)
    with pytest.raises(TooExpensive, match="Exact sensitivity with 40 present"):
        sensitivity(dense, Evidence(dense.findings[:40]), "d0")
