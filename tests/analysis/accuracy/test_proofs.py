from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import Bn2oError, DMax, Evidence, Lambda, aggregation, bounds, random_network
from bn2o_core.analysis.accuracy.proofs import (
    cheapest_proof,
    interval_text,
    is_useless,
    proved_error,
    proved_leader,
)
from bn2o_core.analysis.accuracy.state_by_state import StateByState
from tests.oracles import brute_force, is_base

NETWORK = random_network(10, 10, seed=2)
EVIDENCE = Evidence(NETWORK.findings[:6], NETWORK.findings[6:])
RULES = [DMax(value) for value in range(11)]


def intervals(**ends):
    return pd.DataFrame(ends.values(), list(ends), ["low", "high"])


def test_a_leader_is_proved_only_when_its_interval_touches_no_other():
    assert proved_leader(intervals(a=(0.1, 0.3), b=(0.31, 0.99))) == "b"
    assert proved_leader(intervals(a=(0.1, 0.3), b=(0.3, 0.4))) is None
    assert not is_useless(intervals(a=(0.1, 0.3), b=(0.31, 0.99)))
    assert is_useless(intervals(a=(0.1, 0.4), b=(0.31, 0.99)))


@given(st.floats(0, 1))
def test_an_interval_is_rounded_outwards(chance):
    low, high = (Decimal(end[:-1]) for end in interval_text(chance, chance).split(" to "))
    assert low <= 100 * Decimal(chance) <= high <= low + Decimal("0.1")


def test_an_interval_reads_plainly():
    assert interval_text(0.41256, 0.41411) == "41.2% to 41.5%"
    assert interval_text(1e-30, 0.000123) == "0% to 0.013%"


def test_the_cheapest_proof_is_the_first_that_is_enough_and_it_is_true():
    proof = cheapest_proof(NETWORK, EVIDENCE, RULES, 0.001)
    below = DMax(proof.rule.value - 1)
    before = proved_error(bounds(NETWORK, EVIDENCE, below), aggregation(NETWORK, EVIDENCE, below))
    answer = aggregation(NETWORK, EVIDENCE, proof.rule).probabilities
    assert proof.is_enough
    assert abs(answer - brute_force(NETWORK, EVIDENCE)[0]).max() <= proof.error <= 0.001 < before


def test_where_no_setting_is_enough_the_closest_is_given():
    proof = cheapest_proof(NETWORK, EVIDENCE, RULES[:3], 1e-6)
    assert (proof.rule, proof.is_enough) == (DMax(2), False)
    with pytest.raises(Bn2oError, match="wanted error"):
        cheapest_proof(NETWORK, EVIDENCE, RULES, 0)


@pytest.mark.parametrize("rule", [DMax(0), DMax(2), DMax(10), Lambda(0.45)])
def test_the_timed_sum_goes_through_just_the_base_states(rule):
    timing = StateByState(NETWORK, EVIDENCE)
    expected = brute_force(NETWORK, EVIDENCE, "abstraction", rule)[0]
    np.testing.assert_allclose(timing.probabilities(rule), expected, rtol=1e-9)
    trade = timing.at(rule)
    assert trade.state_share == is_base(NETWORK, rule).mean()
    assert trade.time_share == trade.seconds / trade.all_seconds
    assert timing.at(rule) == trade


def test_too_many_states_get_no_time():
    trade = StateByState(random_network(2000, 5, seed=0), Evidence(["f0"])).at(DMax(1))
    assert trade.n_base_states == 2001 and trade.seconds
    assert trade.all_seconds is None and trade.time_share is None
