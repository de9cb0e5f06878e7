"""The differential, against its formula worked one number at a time in high precision."""

import itertools
from dataclasses import replace

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import (
    Differential,
    Evidence,
    ImpossibleEvidence,
    InvalidNetwork,
    Network,
    differential,
    exact,
)
from bn2o_core.inference.differential import Weighing
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, FindingDetails
from bn2o_core.model.ontology import Ontology
from tests.oracles import state_weights

CALIBRATION = Calibration(1.3, 0.4, 0.2, 0.12, 0.3, 0.25, 0.4, 0.9, 0.6, 4)
PARENTS = [["p"], ["p", "q"], [], ["q"], ["r"], ["p"]]
shares = st.floats(0, 0.9)
calibrations = st.builds(Calibration, st.floats(0, 3), *[shares] * 8, st.integers(0, 6), shares)


def drawn(seed=0, calibration=CALIBRATION):
    random = np.random.default_rng(seed)
    links = random.random((6, 4)) * (random.random((6, 4)) < 0.7)
    priors, leaks = random.uniform(0.001, 0.3, 4), 10 ** random.uniform(-6, -1, 6)
    network = Network(priors, leaks, links, groups="aaabbc", calibration=calibration)
    return replace(network, ontology=Ontology(dict(zip(network.findings, PARENTS, strict=True))))


def evidence_of(network, signs):
    pairs = list(zip(network.findings, signs, strict=True))
    return Evidence([f for f, s in pairs if s > 0], [f for f, s in pairs if s < 0])


def lent(links, finding, disease):
    """The other diseases' mean link, weighted by the squared cosine of their profiles."""
    profiles = (links * -np.log(links.mean(axis=1, keepdims=True).clip(1e-12))).T
    units = [profile / (np.linalg.norm(profile) or 1) for profile in profiles]
    likeness = [(units[disease] @ unit) ** 2 * (j != disease) for j, unit in enumerate(units)]
    return links[finding] @ likeness / (sum(likeness) or 1)


def by_the_manual(network, signs):
    """Each disease's chance, and last the unlisted one's."""
    c, links, mpf = network.calibration, network.links.toarray(), mpmath.mpf
    present = [i for i, sign in enumerate(signs) if sign > 0]
    weights = [mpf(prior) for prior in network.priors]
    losses = [mpf(0)] * len(weights)
    for i, sign in enumerate(signs):
        leak = mpf(network.leaks[i])
        alike = sum(network.groups[k] == network.groups[i] for k in present)
        sums = links[[group == network.groups[i] for group in network.groups]].sum(axis=0)
        for j, link in enumerate(links[i]):
            with_it = 1 - (1 - leak) * (1 - mpf(link))
            if sign > 0:
                with_it = 1 - (1 - with_it) * (1 - c.borrowing * lent(links, i, j))
                power = c.weight / max(len(present), 4) ** c.decay / alike**c.overlap
                related = sum(k == i or bool({*PARENTS[k]} & {*PARENTS[i]}) for k in present)
                power /= related**c.sibling_overlap
                weights[j] *= (with_it / leak + c.spillover * sums[j] / (sums.mean() or 1)) ** power
            elif sign < 0:
                share = mpf(link) / (links[:, j].max() or 1)
                frequency = c.hallmark * share**2 if c.hallmark else mpf(link)
                losses[j] -= mpmath.log(1 - frequency)
    short = min(1, c.long_record / max(np.count_nonzero(signs), 1)) if c.long_record else 1
    for j, loss in enumerate(losses):
        weights[j] *= mpmath.exp(-c.absent_weight * short**2 * loss)
    kept = (1 - c.lookalike) * (1 - c.unlisted * (1 - max(weights) / sum(weights)) ** 2)
    listed = [kept * weight / sum(weights) for weight in weights]
    return np.array([*listed, 1 - sum(listed)], dtype=float)


@given(st.integers(0, 99), calibrations, st.lists(st.integers(-1, 1), min_size=6, max_size=6))
def test_every_chance_follows_the_documented_formula(seed, calibration, signs):
    network = drawn(seed, calibration)
    answer = differential(network, evidence_of(network, signs))
    with mpmath.workdps(40):
        expected = by_the_manual(network, signs)
    assert isinstance(answer, Differential)
    assert answer.probabilities.to_numpy() == pytest.approx(expected[:-1], rel=1e-9, abs=0)
    assert answer.unlisted == pytest.approx(expected[-1], abs=1e-12)


def test_a_test_result_is_never_borrowed():
    network = drawn(calibration=Calibration(1, 0))
    details = Details({}, {network.findings[0]: FindingDetails(found_by="test")})
    lending = replace(network, details=details, calibration=Calibration(1, 0, borrowing=0.8))
    for finding, is_same in zip(network.findings, (True, False), strict=False):
        before, after = (differential(n, Evidence([finding])) for n in (network, lending))
        assert before.probabilities.equals(after.probabilities) == is_same


def test_undiscounted_it_is_the_posterior_given_exactly_one_disease():
    network = drawn(calibration=Calibration(1, 0, absent_weight=1))
    evidence = evidence_of(network, [1, -1, 0, 1, -1, 1])
    # The chance of a state with one disease is in proportion to that disease's odds.
    as_odds = replace(network, priors=network.priors / (1 + network.priors))
    states, joint = state_weights(as_odds, evidence)
    weights = (joint * (states.sum(axis=1) == 1)) @ states
    answer = differential(network, evidence)
    assert answer.probabilities.to_numpy() == pytest.approx(weights / weights.sum(), rel=1e-9)


def test_each_subset_of_the_findings_is_weighed_as_if_it_were_the_case():
    network, signs = drawn(), np.array([1, 1, 1, 1, -1, -1])
    kept = np.array(list(itertools.product([False, True], repeat=6)))
    expected = np.array([by_the_manual(network, signs * line) for line in kept])
    weighing = Weighing(network, *network.locate(evidence_of(network, signs)))
    assert weighing.chances(kept) == pytest.approx(expected, rel=1e-9)
    log_odds = np.log(expected[:, 2] / (1 - expected[:, 2]))
    assert weighing.log_odds(2, kept) == pytest.approx(log_odds, rel=1e-9)


def test_in_a_short_record_an_absent_finding_that_no_disease_causes_weakens_no_other():
    links = np.vstack([drawn().links.toarray(), np.zeros(4)])
    calibration = replace(CALIBRATION, long_record=7)
    network = Network(drawn().priors, np.full(7, 0.01), links, calibration=calibration)
    few, more = (evidence_of(network, [1, -1, -1, -1, -1, -1, last]) for last in (0, -1))
    assert differential(network, more).probabilities.equals(
        differential(network, few).probabilities
    )


def test_constants_that_release_1_1_lacked_are_written_only_where_set():
    assert repr(Calibration(1, 0.5)) == (
        "Calibration(weight=1.0, decay=0.5, unlisted=0.0, lookalike=0.0, absent_weight=0.0, "
        "overlap=0.0, spillover=0.0)"
    )
    assert Calibration(**CALIBRATION.as_record()) == CALIBRATION
    assert drawn() != drawn(calibration=replace(CALIBRATION, hallmark=0.8))


def test_without_a_calibration_it_is_the_exact_answer():
    network = drawn(calibration=None)
    evidence = evidence_of(network, [1, -1, 0, 1, 0, 0])
    answer = differential(network, evidence)
    assert answer.method == "exact"
    assert answer.probabilities.equals(exact(network, evidence).probabilities)


def test_leaks_of_0_and_links_of_1_still_give_chances():
    network = Network([0.1, 0, 0.2], np.zeros(300), np.ones((300, 3)) * [1, 1, 0])
    network = replace(network, calibration=Calibration(100, 0, absent_weight=1, lookalike=0.1))
    answer = differential(network, Evidence(network.findings[:200], network.findings[200:]))
    assert answer.probabilities.tolist() == pytest.approx([0.9, 0, 0])


def test_every_prior_at_0_is_refused():
    with pytest.raises(ImpossibleEvidence, match="Every prior is 0"):
        differential(replace(drawn(), priors=np.zeros(4)), Evidence())


@pytest.mark.parametrize("field", ["weight", "decay", "unlisted", "overlap", "spillover"])
@pytest.mark.parametrize("value", [-0.1, 101, float("nan"), "1", True, None])
def test_a_bad_constant_is_refused_by_name(field, value):
    with pytest.raises(InvalidNetwork, match=f"'{field}' is .*from 0 to"):
        replace(CALIBRATION, **{field: value})
