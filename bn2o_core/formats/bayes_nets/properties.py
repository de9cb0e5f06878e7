"""What XDSL and BIF have no place for travels in properties that begin with `bn2o_`."""

import json
import re
import unicodedata
from collections.abc import Sequence
from urllib.parse import quote, unquote

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import plural, some
from bn2o_core.formats.details_text import detail_texts
from bn2o_core.model.checks import as_record
from bn2o_core.model.network import Network

_PREFIX = "bn2o_"
# BIF's keywords cannot name a node.
_RESERVED = re.compile("network|variable|probability|property|type|discrete|default|table", re.I)


def stored_properties(pairs: Sequence[tuple[str, str]]) -> dict[str, str]:
    """Those of a file's properties that `properties_to_store` made."""
    return {k.removeprefix(_PREFIX): unquote(v) for k, v in pairs if k.startswith(_PREFIX)}


def properties_to_store(**properties: str) -> dict[str, str]:
    """Percent-encoded, which passes through any format and any program unharmed."""
    return {_PREFIX + k: quote(v, safe=" :(),'") for k, v in properties.items() if v}


def plain_identifier(text: str) -> str:
    """A letter, then letters, digits and underscores: what other programs accept."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    plain = re.sub(r"\W+", "_", letters).strip("_")[:60]
    is_valid = plain[:1].isalpha() and not _RESERVED.fullmatch(plain)
    return plain if is_valid else f"n_{plain}"


def plain_identifiers(texts: Sequence[str]) -> list[str]:
    """Distinct even without regard to case."""
    identifiers, taken = [], set()
    for position, text in enumerate(texts):
        identifier = plain_identifier(text)
        while identifier.lower() in taken:
            identifier += f"_{position}"
        taken.add(identifier.lower())
        identifiers.append(identifier)
    return identifiers


def level_states(network: Network, finding: str) -> list[str]:
    """The states of a finding with levels, rising from absent."""
    return plain_identifiers(["absent", *network.levels[finding].names])


def level_chances(network: Network, finding: str) -> Floats:
    """(the leak and then each link, levels)."""
    levels = network.levels[finding]
    return np.array([levels.leak, *levels.links.values()])


def network_properties(network: Network) -> dict[str, str]:
    provenance = as_record(network.provenance)
    return {"scope": network.scope, "provenance": json.dumps(provenance) if provenance else ""}


def factor_losses(network: Network) -> list[str]:
    if not network.factors:
        return []
    names = some([factor.label for factor in network.factors])
    return [f"the {plural(len(network.factors), 'factor')} ({names})"]


def node_properties(network: Network, identifiers: list[str]) -> list[dict[str, str]]:
    """For each node, what its identifier and parents do not tell."""
    none = [""] * len(network.diseases)
    details = [detail_texts(network.details.diseases.get(d)) for d in network.diseases]
    details += [detail_texts(network.details.findings.get(f)) for f in network.findings]
    for finding, levels in network.levels.items():
        record = {"names": levels.names, "synonyms": dict(levels.synonyms)}
        at = len(network.diseases) + network.finding_positions[finding]
        details[at]["levels"] = json.dumps(record)
    kinds = ["" if count else "finding" for count in np.diff(network.links.indptr)]
    labels = zip(
        identifiers,
        network.diseases + network.findings,
        network.disease_names + network.finding_names,
        [*none, *network.groups],
        none + kinds,
        details,
        strict=True,
    )
    return [
        {"id": text * (text != plain), "name": name * (name != text), "group": group, "kind": kind}
        | more
        for plain, text, name, group, kind, more in labels
    ]
