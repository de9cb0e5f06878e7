import math
from unittest import mock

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
    abstraction,
    aggregation,
    exact,
)
from bn2o_core.inference.problem import fold
from bn2o_core.inference.states import listing
from bn2o_core.inference.states.partition import partition
from bn2o_core.inference.sums import schedule
from bn2o_core.inference.sums.adjacency import adjacency_of
from bn2o_core.inference.sums.grid import at_most, run_grid
from bn2o_core.inference.sums.ordering import beam_order, build_graph, depth_first_order
from bn2o_core.inference.sums.recursion import run_recursion
from bn2o_core.inference.sums.tree import count_states, states_up_to
from bn2o_core.inference.sums.tree_sum import run_enumeration
from bn2o_core.progress import no_progress
from tests.oracles import all_states, brute_force, is_base, networks, queries

# Thresholds that no chance equals by accident, where rounding would decide the side.
rules = st.builds(DMax, st.integers(0, 9)) | st.builds(
    Lambda, st.sampled_from([0.0, 0.0123457, 0.2345679, 0.4567891, 0.7891234, 0.9876543])
)
tapes = st.sampled_from([1, 2**19])


def folded(network, evidence, rule):
    return aggregation(network, evidence, rule, fold_absent=True)


def check(method, network, evidence, *rule):
    expected, total = brute_force(network, evidence, method.__name__, *rule)
    if expected is None or brute_force(network, evidence)[0] is None:
        with pytest.raises(ImpossibleEvidence):
            method(network, evidence, *rule)
        return
    answer = method(network, evidence, *rule)
    np.testing.assert_allclose(answer.probabilities, expected, rtol=1e-9)
    assert answer.log_evidence == pytest.approx(math.log(total), rel=1e-9, abs=1e-12)


@settings(max_examples=200)
@given(queries())
def test_exact_is_the_sum_over_all_states(query):
    check(exact, *query)


@settings(max_examples=300)
@given(queries(), rules)
def test_both_approximations_follow_their_definitions(query, rule):
    check(abstraction, *query, rule)
    check(aggregation, *query, rule)
    check(folded, *query, rule)


@settings(max_examples=150)
@given(queries(), rules)
def test_the_grid_that_holds_many_base_states_follows_the_definitions_too(query, rule):
    with mock.patch.multiple(listing, _SECONDS_A_BASE_STATE=1, _kept={}):
        check(abstraction, *query, rule)
        check(aggregation, *query, rule)
        check(folded, *query, rule)


@pytest.mark.parametrize("links", [[0.2, 0.5], [0.5, 0.2]])
def test_a_probability_equal_to_lambda_is_not_below_it_however_it_rounds(links):
    states = partition(Network([0.1, 0.1], [0], [links]), Lambda(0.6))
    assert states.n_base_states == 3 == 1 + sum(nodes.is_base.sum() for nodes in states.tree)


@given(networks(), rules)
def test_aggregation_without_evidence_gives_the_priors(network, rule):
    answer = aggregation(network, Evidence(), rule)
    np.testing.assert_allclose(answer.probabilities, network.priors, rtol=1e-12)


@given(networks(), rules)
def test_only_absent_findings_are_handled(network, rule):
    evidence = Evidence(absent=network.findings)
    check(exact, network, evidence)
    check(aggregation, network, evidence, rule)


@given(networks(), rules)
def test_the_base_states_and_the_similar_prior_are_counted(network, rule):
    base, states = is_base(network, rule), partition(network, rule)
    assert states.n_base_states == base.sum()
    assert states.similar_prior == pytest.approx(all_states(network)[1][~base].sum(), rel=1e-9)


@given(queries(), rules, st.randoms(use_true_random=False))
def test_the_order_of_diseases_and_findings_does_not_matter(query, rule, random):
    network, evidence = query
    assume(brute_force(network, evidence)[0] is not None)
    columns, rows = (random.sample(range(n), n) for n in network.links.shape[::-1])
    shuffled = Network(
        network.priors[columns],
        network.leaks[rows],
        network.links[rows][:, columns],
        diseases=[network.diseases[j] for j in columns],
        findings=[network.findings[i] for i in rows],
    )
    for ask in (lambda n: exact(n, evidence), lambda n: aggregation(n, evidence, rule)):
        reordered = ask(shuffled).probabilities[list(network.diseases)]
        np.testing.assert_allclose(reordered, ask(network).probabilities, rtol=1e-10)


@settings(max_examples=150)
@given(queries(), st.none() | st.integers(0, 4), st.sampled_from([None, True]), st.data())
def test_every_solver_gives_the_same_sums_whichever_is_chosen(query, d_max, logs, data):
    network, evidence = query
    assume(brute_force(network, evidence)[0] is not None)
    problem, log_folded = fold(network, evidence)
    deepest = problem.n_diseases if d_max is None else d_max
    expected, total = brute_force(network, evidence, "abstraction", DMax(deepest))
    held = np.array([data.draw(st.booleans()) for _ in network.diseases])
    held &= np.bincount(problem.link_disease, minlength=problem.n_diseases) > 0
    graph = build_graph(problem, held)
    tree = states_up_to(problem.n_diseases, deepest, 16)
    n_states = count_states(problem.n_diseases, deepest)
    results = [run_enumeration(problem, tree, n_states, logs, no_progress)]
    results.append(run_grid(problem, at_most(problem.n_diseases, deepest), logs, no_progress))
    links, held = adjacency_of(problem), np.append(np.zeros(problem.n_findings, bool), held)
    shuffled = np.array(data.draw(st.permutations(range(problem.n_findings))), dtype=np.int64)
    for order in (beam_order(graph, 2), depth_first_order(links, held, len(shuffled)), shuffled):
        # A short tape is shared among the tables, as a long one is in earnest.
        with mock.patch.object(schedule, "_UNCHECKPOINTED_ENTRIES", data.draw(tapes)):
            steps = schedule.build_schedule(problem, links, held, order, d_max)
        results.append(run_recursion(problem, steps, logs, no_progress))
    for sums in results:
        assert math.exp(sums.total + log_folded) == pytest.approx(total, rel=1e-9, abs=0)
        if total:
            np.testing.assert_allclose(sums.probabilities, expected, rtol=1e-9)


@settings(max_examples=50)
@given(st.integers(0, 10**6), st.integers(1, 62), st.floats(0.01, 0.1))
def test_bit_masks_find_the_components_that_scipy_finds(seed, n_findings, density):
    links = np.random.default_rng(seed).random((n_findings, 30)) < density
    assume(links.any())
    network = Network([0.1] * 30, [0.1] * n_findings, links)
    problem = fold(network, Evidence(network.findings))[0]
    ours, scipys = problem._label_few(), problem._label_many()
    assert np.array_equal(ours[:, None] == ours, scipys[:, None] == scipys)
