"""The figures that flattening reports, against pyAgrum's answers for the original."""

import numpy as np
import pyagrum
import pytest

from bn2o_core import Evidence, exact, flatten
from bn2o_core.flattening import clique_tree, fidelity
from bn2o_core.flattening.drawing import Disease, draw
from bn2o_core.flattening.original import Original
from bn2o_core.formats import read_bayes_net
from bn2o_core.formats.text.source import Source
from tests.flattening.originals import (
    WRITERS,
    Variable,
    in_pyagrum,
    layered_original,
    original_posteriors,
    random_original,
    saved,
)

LIVER = "THepatitis ChHepatitis PBC fibrosis Steatosis Cirrhosis Hyperbilirubinemia RHepatitis"
FAULTS = "HYPOVOLEMIA LVFAILURE ANAPHYLAXIS INSUFFANESTH PULMEMBOLUS INTUBATION KINKEDTUBE"


def original_of(text, suffix=".bif"):
    return Original(read_bayes_net(Source(text.encode()), f"made{suffix}"))


def compared(result, model, evidences):
    """For each patient: whether the leaders agree, and the largest difference."""
    engine = pyagrum.LazyPropagation(model)
    theirs = np.array([original_posteriors(engine, result, e) for e in evidences])
    ours = np.array([exact(result.network, e).probabilities for e in evidences])
    agrees = theirs[np.arange(len(ours)), ours.argmax(axis=1)] >= theirs.max(axis=1) * (1 - 1e-6)
    return agrees, np.abs(ours - theirs).max(axis=1)


def assert_figures_hold(result, model, tolerance):
    agrees, errors = compared(result, model, [case.evidence for case in result.fidelity.patients])
    assert result.fidelity.same_leader == pytest.approx(agrees.mean(), abs=2 * tolerance)
    assert result.fidelity.median_error == pytest.approx(np.median(errors), abs=tolerance)


@pytest.mark.parametrize("seed", range(8))
def test_the_clique_tree_gives_pyagrums_posteriors(seed):
    variables = random_original(seed, 16)
    original, random = original_of(WRITERS[".bif"](variables)), np.random.default_rng(seed)
    nodes = list(range(len(variables)))
    states = draw(original, [], 5, random).states
    evidence = np.where(random.random(states.shape) < 0.3, states, -1)
    found = clique_tree.CliqueTree.of(original, nodes).posteriors(evidence, nodes)
    engine = pyagrum.LazyPropagation(in_pyagrum(variables))
    names = [node.identifier for node in original.nodes]
    for patient, seen in enumerate(evidence.T.tolist()):
        engine.setEvidence({names[n]: state for n, state in enumerate(seen) if state >= 0})
        for node in nodes:
            expected = engine.posterior(names[node]).toarray()
            np.testing.assert_allclose(found[node][:, patient], expected, atol=1e-12)


def test_a_noisy_max_node_acts_as_its_full_table():
    random = np.random.default_rng(0)
    roots = [Variable(n, ["a", "b", "c"], [], random.dirichlet([1] * 3)) for n in "PQ"]
    columns = random.dirichlet([1] * 3, 7)  # Highest level first; P's three, Q's three, the leak.
    gate = '<noisymax id="G"><state id="hi"/><state id="lo"/><state id="no"/><parents>P Q</parents>'
    gate += "<strengths>2 0 1 0 1 2</strengths>"
    gate += f"<parameters>{' '.join(map(str, columns.ravel().tolist()))}</parameters></noisymax>"
    original = original_of(WRITERS[".xdsl"](roots).replace("</nodes>", f"{gate}</nodes>"), ".xdsl")
    table = np.zeros((3, 3, 3))
    for p, q, by_p, by_q, by_leak in np.ndindex(3, 3, 3, 3, 3):
        chance = columns[[2, 0, 1].index(p), by_p] * columns[3 + q, by_q] * columns[6, by_leak]
        table[p, q, min(by_p, by_q, by_leak)] += chance
    evidence = original.unknown(9)
    evidence[[original.positions["P"], original.positions["Q"]]] = np.indices((3, 3)).reshape(2, -1)
    by_tree = clique_tree.CliqueTree.of(original, [2]).posteriors(evidence, [2])[2]
    np.testing.assert_allclose(by_tree.T, table.reshape(9, 3), atol=1e-12)
    np.testing.assert_allclose(original.chances(2, evidence).T, table.reshape(9, 3), atol=1e-12)


def test_forced_diseases_leave_the_draws_fair():
    variables = random_original(3)
    original = original_of(WRITERS[".bif"](variables))
    forced = [Disease(node, 0) for node in (0, 4, 7)]
    states, weights = draw(original, forced, 100_000, np.random.default_rng(0))
    engine = pyagrum.LazyPropagation(in_pyagrum(variables))
    for node, drawn in zip(original.nodes, states, strict=True):
        expected = engine.posterior(node.identifier).toarray()
        np.testing.assert_allclose(np.bincount(drawn, weights, len(expected)), expected, atol=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_the_reported_figures_are_pyagrums(seed, tmp_path):
    variables = random_original(seed)
    result = flatten(saved(variables, tmp_path), diseases=["n1", "n2", "n3"], seed=seed)
    model = in_pyagrum(variables)
    assert_figures_hold(result, model, 1e-9)
    entries, errors = zip(*result.fidelity.worst_findings, strict=True)
    assert errors == pytest.approx(compared(result, model, [Evidence([e]) for e in entries])[1])
    assert all(case.diagnoses for case in result.fidelity.patients)


def test_a_tangled_original_gives_close_figures_that_are_called_estimates(tmp_path, monkeypatch):
    monkeypatch.setattr(clique_tree, "MAX_COST", 0)
    monkeypatch.setattr(fidelity, "PATIENTS", 60)
    variables = layered_original(0, [6, 8, 20])
    result = flatten(saved(variables, tmp_path))
    assert result.fidelity.estimated and "estimates" in str(result.fidelity)
    assert 0.3 < result.fidelity.observed < 1
    assert_figures_hold(result, in_pyagrum(variables), 0.02)


@pytest.mark.parametrize(
    ("name", "diseases", "least"),
    [
        ("asia", None, 0.98),
        ("alarm", [*FAULTS.split(), "DISCONNECT"], 0.86),
        ("hepar2", [*LIVER.split(), "carcinoma"], 0.8),
        ("win95pts", None, 0.95),
    ],
)
def test_the_teaching_networks_mostly_keep_their_leaders(public_data, name, diseases, least):
    path = public_data / "networks" / f"{name}.bif"
    result = flatten(path, diseases=diseases)
    assert result.fidelity.same_leader >= least
    assert_figures_hold(result, pyagrum.loadBN(str(path)), 2e-3)  # It parses in single precision.
