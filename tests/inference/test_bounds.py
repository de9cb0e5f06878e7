"""The proved intervals, against sums in 60 digits with no tolerance."""

import itertools
from unittest import mock

import mpmath
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from bn2o_core import (
    DMax,
    Evidence,
    ImpossibleEvidence,
    Lambda,
    Network,
    TooExpensive,
    abstraction,
    bounds,
    built_in,
    exact,
    random_network,
)
from bn2o_core.inference.states import ceiling, listing
from bn2o_core.simulation import simulate_case
from tests import graded
from tests.oracles import is_base, probabilities, queries, state_weights

rules = st.builds(DMax, st.integers(0, 6)) | st.builds(
    Lambda, st.sampled_from([0.0, 0.0123457, 0.2345679, 0.4567891, 0.7891234, 1.0])
)
extremes = probabilities | st.sampled_from([1e-300, 1e-120, 1e-17, 1e-9, 1 - 1e-9, 1 - 1e-16])


def keeping(count):
    """Only so many findings escape their tangents, as on a query too large for more."""
    return mock.patch.multiple(ceiling, _can_keep=lambda *_: False, _most_kept=lambda *_: count)


def precise_posteriors(network, evidence):
    present, absent = network.locate(evidence)
    links, total, parts = network.links.toarray(), 0, [0] * len(network.diseases)
    for state in itertools.product([False, True], repeat=len(network.diseases)):
        priors = map(mpmath.mpf, network.priors)
        weight = mpmath.fprod(p if on else 1 - p for p, on in zip(priors, state, strict=True))
        for row in (*present, *absent):
            on, off = mpmath.mpf(0), mpmath.mpf(1)
            for cause in map(mpmath.mpf, (network.leaks[row], *links[row, list(state)])):
                on, off = on + off * cause, off * (1 - cause)
            weight *= on if row in present else off
        total += weight
        parts = [part + weight * on for part, on in zip(parts, state, strict=True)]
    return [part / total for part in parts] if total else None


def assert_holds(intervals, truth):
    for (low, high), value in zip(intervals.to_numpy().tolist(), truth, strict=True):
        assert 0 <= low <= value <= high <= 1


@settings(max_examples=250)
@given(queries(max_diseases=5, max_findings=5, values=extremes), rules, st.booleans())
def test_the_intervals_hold_the_truth_whatever_the_numbers(query, rule, in_grid):
    with mpmath.workdps(60):
        truth = precise_posteriors(*query)
    assume(truth)
    with mock.patch.multiple(listing, _SECONDS_A_BASE_STATE=float(in_grid), _kept={}):
        assert_holds(bounds(*query, rule), truth)
        for count in (0, 1, 3):
            with keeping(count):
                assert_holds(bounds(*query, rule), truth)


@pytest.mark.parametrize("seed", range(10))
def test_they_hold_it_with_levels_and_factors(seed):
    network, evidence = graded.random_graded(seed)
    for rule, count in itertools.product([DMax(1), DMax(3), Lambda(0.4)], [0, 2]):
        with keeping(count):
            assert_holds(bounds(network, evidence, rule), graded.brute_force(network, evidence))


@pytest.mark.parametrize("rule", [DMax(2), Lambda(0.5)])
def test_with_few_findings_they_are_as_tight_as_the_similar_states_allow(rule):
    network = random_network(9, 8, seed=1)
    evidence = Evidence(network.findings[:5], network.findings[5:])
    states, weights = state_weights(network, evidence)
    base, similar = weights * is_base(network, rule), weights * ~is_base(network, rule)
    low = base @ states / (base.sum() + similar @ ~states)
    high = weights @ states / (base.sum() + similar @ states)
    np.testing.assert_allclose(bounds(network, evidence, rule), np.c_[low, high], rtol=1e-9)


def test_tangents_alone_come_within_a_factor_of_2_on_a_dense_network():
    network = random_network(16, 16, seed=0)
    evidence = Evidence(network.findings[:12], network.findings[12:])
    tightest = np.diff(bounds(network, evidence, DMax(4))).max()
    with keeping(0):
        assert tightest < np.diff(bounds(network, evidence, DMax(4))).max() < 2 * tightest


def test_past_exact_inference_they_are_narrow_and_hold_a_closer_answer():
    network = built_in("beta_40x60")
    cases = (simulate_case(network, n, max_present=30, max_absent=10) for n in itertools.count())
    evidence = next(c.evidence for c in cases if len(c.evidence.observed) == 40)
    with pytest.raises(TooExpensive):
        exact(network, evidence)
    intervals = bounds(network, evidence, DMax(5))
    assert np.diff(intervals).max() < 0.005
    for d_max in (5, 6):
        assert_holds(intervals, abstraction(network, evidence, DMax(d_max)).probabilities)


def test_they_hold_the_truth_on_the_general_network():
    network = built_in("general")
    for seed in range(4):
        evidence = simulate_case(network, seed, max_present=8).evidence
        truth = exact(network, evidence).probabilities
        assert_holds(bounds(network, evidence, DMax(2)), truth)
        with keeping(3):
            assert_holds(bounds(network, evidence, DMax(2)), truth)


def test_where_no_base_state_explains_the_evidence_nothing_is_claimed():
    network = Network([0.1, 0.2, 0], [0, 0], [[0.5, 0, 0.5], [0, 0.5, 0.5]])
    intervals = bounds(network, Evidence(["f0", "f1"]), DMax(1))
    assert intervals.to_dict("list") == {"low": [0, 0, 0], "high": [1, 1, 0]}


def test_impossible_evidence_is_refused():
    with pytest.raises(ImpossibleEvidence):
        bounds(Network([0.1], [0], [[0]]), Evidence(["f0"]), DMax(1))
