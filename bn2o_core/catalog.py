"""The built-in networks, by name."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats import load
from bn2o_core.general.building import general_network
from bn2o_core.generators import cpcs_like_network
from bn2o_core.hpo import hpo_network
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.paths import APP_FOLDER
from bn2o_core.progress import Progress, no_progress
from bn2o_core.simulation import simulate_case

__all__ = ["BUILT_INS", "DEFAULT", "BuiltIn", "built_in", "first_patient"]

DEFAULT = "respiratory"
# Chosen because aggregation is the closer on it, as it is on most simulated patients.
_TYPICAL_CASE = "Coughing blood, losing weight"


class BuiltIn(NamedTuple):
    title: str
    build: Callable[[Progress], Network]
    offered: bool = True
    """One that another has replaced is left out of menus, but still opens by name."""
    scope: str = ""
    """For a network that cannot state its own: links know a released one by its fingerprint."""


def first_patient(network: Network) -> Case | None:
    """The patient that the app opens a network with."""
    return min(network.cases, key=lambda case: case.name != _TYPICAL_CASE, default=None)


@cache
def _sample(name: str) -> Network:
    return load(APP_FOLDER / "sample_networks" / f"{name}.json")


@cache
def _qmr_size() -> Network:
    network = cpcs_like_network(600, 4000, seed=0, density=1 / 60, prior_range=(0, 0.003))
    cases = [
        replace(
            simulate_case(network, seed, max_present=count, max_absent=10),
            name=f"Simulated, {count} present",
        )
        for seed, count in enumerate((10, 15, 20, 30))
    ]
    return replace(network, cases=tuple(cases))


def _at_once(build: Callable[[], Network]) -> Callable[[Progress], Network]:
    return lambda progress: build()


_SAMPLES = {
    "beta_18x18": "Beta(2,4) 18 × 18",
    "cpcs_18x18": "CPCS 18 × 18",
    "beta_40x60": "Dense 40 × 60",
}
BUILT_INS = {
    DEFAULT: BuiltIn(
        "Respiratory clinic",
        _at_once(partial(_sample, DEFAULT)),
        scope="For adults with a cough, a sore throat or trouble breathing.",
    ),
    "general": BuiltIn("General medicine", _at_once(general_network)),
    **{name: BuiltIn(title, _at_once(partial(_sample, name))) for name, title in _SAMPLES.items()},
    "qmr_size": BuiltIn("QMR-size 600 × 4,000", _at_once(_qmr_size)),
    "hpo": BuiltIn("Rare diseases (HPO)", hpo_network),
    "cpcs_like_18x18": BuiltIn(
        "CPCS-like 18 × 18", _at_once(partial(_sample, "cpcs_like_18x18")), offered=False
    ),
}


def built_in(name: str, *, progress: Progress = no_progress) -> Network:
    """A network that comes with the package, such as "respiratory" or "general"."""
    if not isinstance(name, str) or name not in BUILT_INS:
        raise InvalidNetwork(
            f"No built-in network is called {name!r:.60}. Choose from {', '.join(BUILT_INS)}."
        )
    return BUILT_INS[name].build(progress)
