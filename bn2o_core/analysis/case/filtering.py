"""Keeps the diseases with a mode of inheritance, or with one of some genes."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools
from bn2o_core.model.details import Details
from bn2o_core.model.network import Network

__all__ = ["Filtered", "filter_diseases", "has_genetics", "inheritance_modes"]


class Filtered(NamedTuple):
    kept: Bools
    unknown_genes: list[str]
    """As they were typed. No disease of the network has them."""


class _Index(NamedTuple):
    by_gene: dict[str, list[str]]
    by_mode: dict[str, list[str]]


@lru_cache(maxsize=4)
def _index(details: Details) -> _Index:
    index = _Index({}, {})
    for disease, known in details.diseases.items():
        for gene in known.genes:
            index.by_gene.setdefault(gene.casefold(), []).append(disease)
        for mode in known.inheritance:
            index.by_mode.setdefault(mode, []).append(disease)
    return index


def has_genetics(network: Network) -> bool:
    return any(_index(network.details))


def inheritance_modes(network: Network) -> list[str]:
    """The commonest first."""
    by_mode = _index(network.details).by_mode
    return sorted(by_mode, key=lambda mode: (-len(by_mode[mode]), mode))


def filter_diseases(network: Network, mode: str = "", genes: str = "") -> Filtered:
    """`genes` is a typed or pasted list. An empty criterion keeps every disease.

    A mode includes its kinds: "X-linked" keeps "X-linked recessive".
    """
    index = _index(network.details)

    def among(groups: list[list[str]]) -> Bools:
        kept = np.zeros(len(network.diseases), dtype=bool)
        kept[[network.disease_positions[d] for group in groups for d in group]] = True
        return kept

    kept = np.ones(len(network.diseases), dtype=bool)
    if mode:
        stem = mode.removesuffix(" inheritance")
        kept &= among([group for name, group in index.by_mode.items() if name.startswith(stem)])
    symbols = list(dict.fromkeys(re.findall(r"[^\s,;|\"']+", genes)))
    if symbols:
        kept &= among([index.by_gene.get(symbol.casefold(), []) for symbol in symbols])
    return Filtered(kept, [symbol for symbol in symbols if symbol.casefold() not in index.by_gene])
