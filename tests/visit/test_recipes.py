import numpy as np
import pytest

from bn2o_core import InvalidNetwork, cpcs_network, random_network
from bn2o_core.progress import no_progress
from bn2o_core.visit.recipes import Recipe, read_recipe


def numbers(network):
    return np.concatenate([network.priors, network.leaks, network.links.data]).tolist()


@pytest.mark.parametrize(
    ("recipe", "expected"),
    [
        (
            Recipe("beta", 4, 5, leak_low=0.2, leak_high=0.3, shape_a=5, shape_b=1),
            random_network(4, 5, seed=1, leak_range=(0.2, 0.3), link_shape=(5, 1)),
        ),
        (
            Recipe("cpcs", 4, 5, prior_scale=10, leak_scale=2),
            cpcs_network(4, 5, seed=1, prior_scale=10, leak_scale=2),
        ),
    ],
)
def test_an_address_rebuilds_the_leaks_the_shape_and_the_scales(recipe, expected):
    assert numbers(read_recipe(recipe.address).build(no_progress)) == numbers(expected)


@pytest.mark.parametrize("family", ["beta", "cpcs_like"])
def test_an_address_of_release_1_1_gains_no_field(family):
    old = {"network": "generated", "family": family, "diseases": "4", "findings": "5"}
    old |= {"density": "1.0", "prior_low": "0.0", "prior_high": "0.1", "seed": "3"}
    assert read_recipe(old).address == old


@pytest.mark.parametrize(
    ("address", "message"),
    [
        ({"family": "beta", "shape_a": "0"}, "Beta shape"),
        ({"family": "beta", "leak_low": "0.5"}, "leak range"),
        ({"family": "cpcs", "prior_scale": "nan"}, "prior scale"),
        ({"family": "qmr"}, "family is 'qmr'"),
    ],
)
def test_a_bad_setting_is_named(address, message):
    with pytest.raises(InvalidNetwork, match=message):
        read_recipe(address).build(no_progress)
