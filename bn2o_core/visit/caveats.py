"""What must be said wherever a network's numbers are shown."""

from dataclasses import replace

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
