from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from bn2o_core import InvalidNetwork, cpcs_like_network, load, random_network
from bn2o_core.generators import CPCS_LINKS, cpcs_network
from bn2o_core.paths import APP_FOLDER


def test_a_cpcs_network_draws_on_the_scales_of_cpcs():
    network = cpcs_network(5000, 5000, seed=0, density=1e-3)
    for values, counts in ((network.priors, (24, 29, 10, 8)), (network.leaks, (27, 73, 108, 49))):
        found = Counter(values.tolist())
        shares = [found[value] / 5000 for value in (1e-5, 1e-4, 1e-3, 1e-2)]
        np.testing.assert_allclose(shares, np.divide(counts, sum(counts)), atol=0.02)
    assert set(network.links.data) == set(CPCS_LINKS)


def test_raising_the_priors_leaves_the_rest_of_the_draw():
    usual, raised = cpcs_network(9, 9, seed=4), cpcs_network(9, 9, seed=4, prior_scale=100)
    np.testing.assert_array_equal(raised.priors, 100 * usual.priors)
    assert replace(raised, priors=usual.priors, source=usual.source) == usual
    assert "priors times 100" in raised.source


def test_the_sample_is_the_draw_with_seed_0():
    sample = load(APP_FOLDER / "sample_networks" / "cpcs_18x18.json")
    assert replace(sample, cases=()) == cpcs_network(18, 18, seed=0)


def test_leaks_and_the_beta_shape_can_be_set():
    network = random_network(80, 80, seed=0, leak_range=(0.2, 0.3), link_shape=(9, 1))
    assert network.links.data.mean() == pytest.approx(0.9, abs=0.01)
    assert network.name.startswith("Beta(9,1)")
    for leaks in (network.leaks, cpcs_like_network(3, 80, seed=0, leak_range=(0.2, 0.3)).leaks):
        assert 0.2 <= leaks.min() < leaks.max() <= 0.3


@pytest.mark.parametrize(
    ("generator", "setting", "message"),
    [
        (random_network, {"leak_range": (0.5, 0.1)}, "leak range"),
        (random_network, {"prior_range": ("a", "b")}, "prior range"),
        (random_network, {"link_shape": (0, 1)}, "Beta shape"),
        (random_network, {"link_shape": 3}, "Beta shape"),
        (cpcs_network, {"prior_scale": 101}, "prior scale"),
        (cpcs_network, {"leak_scale": np.nan}, "leak scale"),
    ],
)
def test_a_setting_out_of_range_is_named(generator, setting, message):
    with pytest.raises(InvalidNetwork, match=message):
        generator(3, 3, seed=0, **setting)
