import numpy as np
import pytest
from scipy import sparse, stats

from bn2o_core import (
    Evidence,
    InvalidEvidence,
    InvalidNetwork,
    Network,
    TooExpensive,
    cpcs_like_network,
    exact,
    random_network,
)
from bn2o_core.simulation import draw_patient, simulate_case
from tests.oracles import all_states


def test_dense_and_sparse_links_make_the_same_network():
    links = np.array([[0.5, 0], [0, 0.25]])
    network = Network([0.1, 0.2], [0, 0.1], links)
    assert network == Network([0.1, 0.2], [0, 0.1], sparse.coo_matrix(links))
    assert (network.diseases, network.findings) == (("d0", "d1"), ("f0", "f1"))
    assert isinstance(network.links, sparse.csr_array)


def test_a_network_cannot_be_changed():
    priors = np.array([0.1])
    network = Network(priors, [0.1], [[0.5]])
    priors[0] = 0.9
    assert network.priors[0] == 0.1
    for array in (network.priors, network.leaks, network.links.data):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 0.3
    with pytest.raises(AttributeError):
        network.name = "other"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"priors": [0.1, 1.5]}, "prior of disease 'd1' is 1.5"),
        ({"leaks": [np.nan]}, "leak of finding 'f0' is nan"),
        ({"links": [[0.5, -0.1]]}, "link from 'd1' to 'f0' is -0.1"),
        ({"links": [[0.5], [0.5]]}, "one row a finding"),
        ({"diseases": ["a", "a"]}, "'a' is used 2 times"),
        ({"priors": ["x", "y"]}, "array of numbers"),
    ],
)
def test_an_invalid_network_is_refused_with_the_place(change, message):
    with pytest.raises(InvalidNetwork, match=message):
        Network(**{"priors": [0.1, 0.2], "leaks": [0.1], "links": [[0.5, 0.5]]} | change)


def test_a_finding_cannot_be_both_present_and_absent():
    with pytest.raises(InvalidEvidence, match="both present and absent: 'fever'"):
        Evidence(["fever"], ["fever"])


def test_an_unknown_finding_gets_a_suggestion():
    with pytest.raises(InvalidEvidence, match="Did you mean 'fever'"):
        exact(Network([0.1], [0.1], [[0.5]], findings=["fever"]), Evidence(["fevr"]))


def test_the_seed_alone_decides_a_generated_network():
    assert random_network(5, 6, seed=1) == random_network(5, 6, seed=1)
    assert not np.allclose(random_network(5, 6, seed=1).priors, random_network(5, 6, seed=2).priors)


def test_the_beta_family_has_beta_links_and_priors_in_range():
    network = random_network(60, 60, seed=0, prior_range=(0.2, 0.3))
    assert stats.kstest(network.links.data, stats.beta(2, 4).cdf).pvalue > 0.01
    assert 0.2 <= network.priors.min() < network.priors.max() <= 0.3


def test_a_sparse_cpcs_like_network_has_hubs_and_half_its_links_near_0_or_1():
    links = cpcs_like_network(600, 4000, seed=0, density=1 / 60).links
    assert links.nnz == 40_000
    assert np.mean((links.data < 0.1) | (links.data > 0.9)) == pytest.approx(0.5, abs=0.02)
    assert np.median(np.diff(links.indptr)) < 10 < 150 < np.diff(links.indptr).max()


def test_a_network_past_the_limit_is_not_generated():
    with pytest.raises(TooExpensive, match="Lower the size"):
        random_network(50_000, 50_000, seed=0)


def test_drawn_patients_have_the_frequencies_of_the_network():
    network = random_network(4, 5, seed=0, prior_range=(0.1, 0.5))
    random = np.random.default_rng(0)
    states, findings = zip(*(draw_patient(network, random) for _ in range(3000)), strict=True)
    _, priors, on, _ = all_states(network)
    np.testing.assert_allclose(np.mean(states, axis=0), network.priors, atol=0.03)
    np.testing.assert_allclose(np.mean(findings, axis=0), priors @ on, atol=0.03)


def test_a_simulated_patient_is_ill_in_proportion_to_the_priors_however_small():
    network = Network([1e-9, 3e-9, 0], [0.5], np.ones((1, 3)))
    drawn = [simulate_case(network, seed).diagnoses for seed in range(600)]
    assert set(drawn) == {("d0",), ("d1",)}
    assert drawn.count(("d1",)) / 600 == pytest.approx(0.75, abs=0.05)


def test_a_simulated_case_shows_the_findings_of_its_diseases():
    case = simulate_case(Network([0.3] * 5, [0] * 5, np.eye(5)), seed=4)
    assert case.diagnoses
    assert [f[1:] for f in case.evidence.present] == [d[1:] for d in case.diagnoses]


def test_a_notebook_shows_the_commonest_diseases_with_their_names_as_text():
    names = [f"<i>{j}</i>" for j in range(12)]
    network = Network(np.arange(1, 13) / 100, [0.1], np.full((1, 12), 0.5), disease_names=names)
    shown = network._repr_html_()
    assert "<i>" not in shown
    assert shown.index("&lt;i&gt;11&lt;") < shown.index("&lt;i&gt;2&lt;")
    assert "&lt;i&gt;1&lt;" not in shown
    assert "2 more are not shown." in shown
