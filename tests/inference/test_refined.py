import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import (
    DMax,
    Evidence,
    ImpossibleEvidence,
    Lambda,
    Network,
    TooExpensive,
    aggregation,
    cpcs_like_network,
    exact,
    load,
    random_network,
    refined_aggregation,
)
from bn2o_core.inference import refined
from bn2o_core.inference.problem import pose
from bn2o_core.inference.states.partition import partition
from bn2o_core.progress import no_progress
from bn2o_core.simulation import simulate_case
from tests.oracles import DATA, all_states, brute_force, is_base, queries

rules = st.builds(DMax, st.integers(0, 7)) | st.builds(
    Lambda, st.sampled_from([0, 0.137, 0.41, 0.73, 0.961])
)


def grouped_by_brute_force(network, evidence, rule):
    """Only the order of the diseases, which is a free choice, comes from the engine."""
    query = pose(network, evidence)
    base_sums = partition(network, rule).sum_base_states(query, 30, no_progress)
    order = refined.rank_diseases(query.problem, base_sums)
    states, priors, on, off = all_states(network)
    present, absent = network.locate(evidence)
    priors, on, base = priors * off[:, absent].prod(axis=1), on[:, present], is_base(network, rule)
    place = 1 << np.arange(len(order))[::-1]
    if isinstance(rule, DMax):
        labels = (states * place)[:, order[: refined.N_LEADING]].sum(axis=1)
    else:  # The shortest start of a state, in that order, that is no longer a base state.
        labels = np.zeros(len(states), int)
        for j in order:
            labels += base[labels] * states[:, j] * place[j]
    weights = priors * on.prod(axis=1) * base
    for label in np.unique(labels[~base]):
        group = priors * (~base & (labels == label))
        if group.sum():
            weights += group * (group @ on / group.sum()).prod()
    return weights @ states / weights.sum(), weights.sum()


def assert_matches_brute_force(network, evidence, rule):
    expected, total = grouped_by_brute_force(network, evidence, rule)
    answer = refined_aggregation(network, evidence, rule)
    assert answer.method == "refined_aggregation"
    np.testing.assert_allclose(answer.probabilities, expected, rtol=1e-9, atol=1e-15)
    assert answer.log_evidence == pytest.approx(np.log(total), abs=1e-9)


@settings(max_examples=150)
@given(queries(), rules, st.integers(0, 4))
def test_it_matches_brute_force_with_any_number_of_leading_diseases(query, rule, n_leading):
    if brute_force(*query)[0] is None:
        with pytest.raises(ImpossibleEvidence):
            refined_aggregation(*query, rule)
        return
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(refined, "N_LEADING", n_leading)
        assert_matches_brute_force(*query, rule)


@pytest.mark.parametrize("rule", [DMax(0), DMax(2), DMax(11), Lambda(0.3)], ids=str)
def test_it_matches_brute_force_with_more_diseases_than_lead(rule):
    network = random_network(12, 8, seed=3, prior_range=(0.05, 0.4))
    assert_matches_brute_force(network, Evidence(network.findings[:5], network.findings[5:7]), rule)


@pytest.mark.parametrize("rule", [DMax(1), Lambda(0.2)], ids=str)
def test_absent_findings_alone_are_answered_exactly(rule):
    network = random_network(14, 9, seed=1)
    evidence = Evidence(absent=network.findings[:6])
    answer, truth = refined_aggregation(network, evidence, rule), exact(network, evidence)
    np.testing.assert_allclose(answer.probabilities, truth.probabilities, rtol=1e-10)


@pytest.mark.parametrize("rule", [DMax(1), Lambda(0)], ids=str)
def test_evidence_far_below_the_smallest_float_is_answered(rule):
    network = Network([1e-150] * 3, [0] * 3, np.eye(3) / 2)
    answer = refined_aggregation(network, Evidence(network.findings), rule)
    assert answer.log_evidence == pytest.approx(3 * np.log(0.5e-150))


@pytest.mark.parametrize(("family", "gain"), [(random_network, 5), (cpcs_like_network, 10)])
@pytest.mark.parametrize("rule", [DMax(2), Lambda(0.4)], ids=str)
def test_its_median_error_is_many_times_lower_than_aggregations(family, gain, rule):
    network, errors = family(15, 18, seed=0), []
    for seed in range(30):
        evidence = simulate_case(network, seed).evidence
        truth = exact(network, evidence).probabilities
        answers = (method(network, evidence, rule) for method in (aggregation, refined_aggregation))
        errors.append([(answer.probabilities - truth).abs().max() for answer in answers])
    plain, better = np.median(errors, axis=0)
    assert plain > gain * better


def test_a_large_sparse_network_is_answered_under_d_max():
    network = load(DATA / "reference" / "sparse_600x4000.json")
    evidence = simulate_case(network, 0, max_present=1).evidence
    answer = refined_aggregation(network, evidence, DMax(2))
    # With one present finding, no grouping can get its probability wrong.
    assert answer.log_evidence == pytest.approx(exact(network, evidence).log_evidence)
    with pytest.raises(TooExpensive, match="limit"):
        refined_aggregation(network, evidence, DMax(2), max_seconds=1e-9)
