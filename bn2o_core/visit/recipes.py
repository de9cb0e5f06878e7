"""The settings of a generated network, as the sidebar and a link hold them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from bn2o_core.errors import InvalidNetwork
from bn2o_core.generators import cpcs_like_network, random_network
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.simulation import simulate_case

FAMILIES: dict[str, tuple[str, Callable[..., Network]]] = {
    "beta": ("Beta(2,4)", random_network),
    "cpcs_like": ("CPCS-like", cpcs_like_network),
}


class Recipe(NamedTuple):
    family: str = "cpcs_like"
    diseases: int = 18
    findings: int = 18
    density: float = 1.0
    prior_low: float = 0.0
    prior_high: float = 0.1
    seed: int = 1

    @property
    def address(self) -> dict[str, str]:
        return {"network": "generated"} | {key: str(value) for key, value in self._asdict().items()}

    def build(self, progress: Progress) -> Network:
        if self.family not in FAMILIES:
            raise InvalidNetwork(f"The family is {self.family!r:.40}; use {' or '.join(FAMILIES)}.")
        network = FAMILIES[self.family][1](
            self.diseases,
            self.findings,
            seed=self.seed,
            density=self.density,
            prior_range=(self.prior_low, self.prior_high),
            progress=progress,
        )
        return replace(network, cases=(simulate_case(network, self.seed, max_present=8),))


def read_recipe(address: Mapping[str, str]) -> Recipe:
    values = {}
    for key, default in Recipe()._asdict().items():
        try:
            values[key] = type(default)(address.get(key, default))
        except ValueError:
            kind = "a whole number" if isinstance(default, int) else "a number"
            raise InvalidNetwork(f"'{key}' is {address[key]!r:.40}; it must be {kind}.") from None
    return Recipe(**values)
