"""What diseases and findings are called on the page."""

import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from bn2o_core.caching import kept_with_argument
from bn2o_core.model.network import Network

# An id that means something outside the network, such as HP:0001166 or OMIM:154700.
_PUBLIC_ID = re.compile(r"[A-Z]+:\d+")


@lru_cache(maxsize=16)
def _labels(names: tuple[str, ...], ids: tuple[str, ...]) -> tuple[str, ...]:
    named = _named(names, ids)
    return tuple(f"{name} ({public_id})" if public_id else name for name, public_id in named)


def disease_labels(network: Network) -> list[str]:
    """Names, with the id where it is a public one or two names are alike. Not yet escaped."""
    return list(_labels(network.disease_names, network.diseases))


def finding_labels(network: Network) -> list[str]:
    """Names, with the id where it is a public one or two names are alike. Not yet escaped."""
    return list(_labels(network.finding_names, network.findings))


class Named(NamedTuple):
    name: str
    """With the id, where two names are alike."""
    public_id: str
    """Such as HP:0001166, unless the name has it already."""


def _named(names: tuple[str, ...], ids: tuple[str, ...]) -> tuple[Named, ...]:
    counts = Counter(names)
    return tuple(
        Named(f"{name} ({i})", "")
        if counts[name] > 1
        else Named(name, i if i != name and _PUBLIC_ID.fullmatch(i) else "")
        for name, i in zip(names, ids, strict=True)
    )


# By network: hashing the names themselves would take a millisecond for every row.
@kept_with_argument
def disease_names(network: Network) -> tuple[Named, ...]:
    return _named(network.disease_names, network.diseases)


@kept_with_argument
def finding_names(network: Network) -> tuple[Named, ...]:
    return _named(network.finding_names, network.findings)


def labelled(network: Network, kind: str) -> dict[str, str]:
    """The labels of each "disease" or each "finding", by id. Not yet escaped."""
    if kind == "disease":
        return dict(zip(network.diseases, disease_labels(network), strict=True))
    return dict(zip(network.findings, finding_labels(network), strict=True))
