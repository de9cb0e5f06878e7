"""What must be said wherever a network's numbers are shown."""

from dataclasses import replace

from bn2o_core.catalog import BUILT_INS
from bn2o_core.display import plural
from bn2o_core.model.network import Network
from bn2o_core.model.provenance import Provenance

# Releases 1.0 and 1.1 wrote these facts only as words. Their files, and the generators' networks,
# must keep their fingerprints, so they cannot be given the fields.
_RELEASED_WORDS = {
    "model_written": "model-written",
    "random": "with no medical meaning.",
    "narrowed": "The others are taken to be absent",
}


def provenance_of(network: Network) -> Provenance:
    text = f"{network.description[:900]} {network.source[:900]}"
    stated = [fact for fact, words in _RELEASED_WORDS.items() if words in text]
    return replace(network.provenance, **dict.fromkeys(stated, True))  # type: ignore[arg-type]


def caveats(network: Network) -> list[str]:
    return provenance_of(network).caveats()


def scope_of(network: Network, origin: str = "") -> str:
    """Which patients it is for. `origin` is the name of the built-in network that it came from."""
    if stated := network.scope or (origin in BUILT_INS and BUILT_INS[origin].scope):
        return stated
    if provenance_of(network).random:
        return "For trying out the methods, not for patients."
    return (
        "This network does not say which patients it is for. It knows only its own "
        f"{plural(len(network.diseases), 'disease')}."
    )
