import itertools
import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import assume, given, settings
from scipy.special import logit

from bn2o_core import Evidence, Network, TooExpensive, exact, random_network
from bn2o_core.analysis.case.shares import favoured_rival, finding_shares
from bn2o_core.inference.differential import differential
from bn2o_core.model.calibration import Calibration
from tests.analysis.case.teaching import CHEST, TEACHING
from tests.oracles import queries, state_weights

DENSE = random_network(10, 12, seed=1, density=0.6, prior_range=(0.02, 0.2))
CASE = Evidence(["f0", "f1", "f2", "f3", "f4"], ["f5", "f6"])
CALIBRATED = replace(DENSE, calibration=Calibration(1.2, 0.5, 0.1, 0.4, 0.3))


def factors(network, evidence, disease, method=exact, **options):
    found = finding_shares(network, evidence, method(network, evidence), disease, **options)
    return found, {share.finding: share.log_factor for share in found.shares}


def by_trying_every_order(evidence, log_odds):
    @cache
    def after(ticked):
        return log_odds(Evidence(ticked & {*evidence.present}, ticked & {*evidence.absent}))

    effects = {finding: [] for finding in evidence.observed}
    for order in itertools.permutations(evidence.observed):
        for at, finding in enumerate(order):
            was, now = after(frozenset(order[:at])), after(frozenset(order[: at + 1]))
            effects[finding].append(0 if math.isinf(was) else now - was)
    return {finding: np.mean(values) for finding, values in effects.items()}


@settings(max_examples=50)
@given(queries(max_diseases=5, max_findings=5))
def test_a_share_is_the_mean_effect_over_every_order_by_brute_force(query):
    network, evidence = query
    assume(state_weights(network, evidence)[1].sum() > 0)

    def log_odds(known):
        states, weights = state_weights(network, known)
        with np.errstate(divide="ignore"):
            return np.log(weights[states[:, 0]].sum()) - np.log(weights[~states[:, 0]].sum())

    expected = by_trying_every_order(evidence, log_odds)
    assert factors(network, evidence, "d0")[1] == pytest.approx(expected, abs=1e-9)
    sampled = factors(network, evidence, "d0", exact_seconds=0)[1] if len(expected) == 2 else {}
    assert not np.isnan(list(sampled.values())).any()


def test_every_sign_of_pneumonia_speaks_for_it():
    found, ours = factors(TEACHING, CHEST, "pneumonia")
    assert list(ours) == ["crackles", "fever", "sputum", "breathless", "cough", "wheeze"]
    expected = [11.4642, 3.2673, 2.2967, 1.5569, 1.2409, 1.0800]
    assert np.exp(list(ours.values())) == pytest.approx(expected, abs=5e-5)
    assert math.exp(found.log_change) == pytest.approx(179.497, abs=5e-4)


def test_shares_keep_their_digits_where_the_evidence_underflows():
    network = Network([0.1, 0.1], [1e-80] * 6, [[0.5, 0]] * 6)
    ours = factors(network, Evidence(network.findings), "d0")[1]
    assert list(ours.values()) == pytest.approx([math.log(0.5e80)] * 6, rel=1e-12)


@pytest.mark.parametrize("absent_weight", [0, 0.3])
def test_shares_of_a_differential_are_its_mean_effects_over_every_order(absent_weight):
    network = replace(DENSE, calibration=Calibration(1.2, 0.5, 0.1, 0.4, absent_weight))
    evidence = Evidence(["f0", "f1", "f2"], ["f5", "f6"])
    expected = by_trying_every_order(
        evidence, lambda known: logit(differential(network, known).probabilities["d1"])
    )
    assert factors(network, evidence, "d1", differential)[1] == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("network", [DENSE, CALIBRATED], ids=["posterior", "differential"])
def test_sampled_shares_are_near_the_true_ones_and_still_make_the_whole_change(network):
    whole, truth = factors(network, CASE, "d0", differential)
    found, _ = factors(network, CASE, "d0", differential, exact_seconds=0)
    assert (whole.orders, found.orders > 0) == (None, True)
    for share in found.shares:
        assert abs(share.log_factor - truth[share.finding]) <= 4 * share.standard_error < 0.2
    change = logit(differential(network, CASE).probabilities["d0"]) - logit(found.before)
    assert (whole.log_change, found.log_change) == pytest.approx((change, change), abs=1e-9)


def test_the_rival_is_named_only_where_a_finding_that_the_disease_can_cause_counts_against_it():
    def rival(disease):
        query = (TEACHING, CHEST, exact(TEACHING, CHEST), disease)
        return favoured_rival(*query, finding_shares(*query))

    assert rival("covid") == ("sputum", "pneumonia")
    assert rival("pneumonia") is None


def test_too_many_findings_are_refused_at_once():
    network = Network([0.1], [0.1] * 1001, [[0.001]] * 1001)
    with pytest.raises(TooExpensive, match="1,001 findings"):
        factors(network, Evidence(absent=network.findings), "d0")
