"""The settings of a generated network, as the form and a link hold them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from bn2o_core.errors import InvalidNetwork
from bn2o_core.generators import cpcs_like_network, cpcs_network, random_network
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.simulation import simulate_case


class Family(NamedTuple):
    title: str
    settings: tuple[str, ...]
    """The fields of `Recipe` that it takes, beside the size, the density and the seed."""
    offered: bool = True
    """One that another has replaced still opens from a link or a workspace."""


_PRIORS = ("prior_low", "prior_high")
FAMILIES = {
    "cpcs": Family("CPCS", ("prior_scale", "leak_scale")),
    "beta": Family("Beta", (*_PRIORS, "leak_low", "leak_high", "shape_a", "shape_b")),
    "cpcs_like": Family("CPCS-like", _PRIORS, offered=False),
}
_IN_EVERY_ADDRESS = {"family", "diseases", "findings", "density", "seed"}


class Recipe(NamedTuple):
    """The defaults are what an address means by leaving a field out, so they must never change."""

    family: str = "cpcs_like"
    diseases: int = 18
    findings: int = 18
    density: float = 1.0
    prior_low: float = 0.0
    prior_high: float = 0.1
    seed: int = 1
    leak_low: float = 0.0
    leak_high: float = 0.1
    shape_a: float = 2.0
    shape_b: float = 4.0
    prior_scale: float = 1.0
    leak_scale: float = 1.0

    @property
    def address(self) -> dict[str, str]:
        """A workspace finds a network by this, so release 1.1's addresses gain no field."""
        family = FAMILIES.get(self.family)
        chosen = {
            key
            for key in (family.settings if family else ())
            if key in _PRIORS or getattr(self, key) != self._field_defaults[key]
        }
        kept = _IN_EVERY_ADDRESS | chosen
        return {"network": "generated"} | {
            key: str(value) for key, value in self._asdict().items() if key in kept
        }

    def build(self, progress: Progress) -> Network:
        network = self._generator()(
            self.diseases, self.findings, seed=self.seed, density=self.density, progress=progress
        )
        return replace(network, cases=(simulate_case(network, self.seed, max_present=8),))

    def _generator(self) -> Callable[..., Network]:
        priors, leaks = (self.prior_low, self.prior_high), (self.leak_low, self.leak_high)
        if self.family == "cpcs":
            return partial(cpcs_network, prior_scale=self.prior_scale, leak_scale=self.leak_scale)
        if self.family == "beta":
            shape = (self.shape_a, self.shape_b)
            return partial(random_network, prior_range=priors, leak_range=leaks, link_shape=shape)
        if self.family == "cpcs_like":
            return partial(cpcs_like_network, prior_range=priors)
        raise InvalidNetwork(f"The family is {self.family!r:.40}; use {' or '.join(FAMILIES)}.")


def read_recipe(address: Mapping[str, str]) -> Recipe:
    values = {}
    for key, default in Recipe()._asdict().items():
        try:
            values[key] = type(default)(address.get(key, default))
        except ValueError:
            kind = "a whole number" if isinstance(default, int) else "a number"
            raise InvalidNetwork(f"'{key}' is {address[key]!r:.40}; it must be {kind}.") from None
    return Recipe(**values)
