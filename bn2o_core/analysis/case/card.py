"""How one disease fits a patient: its findings, sorted by what is known of them."""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.advice import disease_links
from bn2o_core.analysis.case.asking.replies import askable
from bn2o_core.analysis.case.bearing import TYPICAL, entry_leaks
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

__all__ = [
    "TYPICAL",
    "Card",
    "Stated",
    "disease_card",
    "disease_frequencies",
    "entry_frequencies",
    "rank_of",
]

Stated = Mapping[str, float | None]
"""A disease's own findings as a source lists them, with None where it gives no frequency.

They stand in for links that are no frequencies, such as the rare-disease network's.
"""


class Card(NamedTuple):
    """Each part maps entries, such as "fever=high", to their frequencies, the strongest first."""

    rank: int
    """Diseases that tie share the better rank."""
    explained: dict[str, float]
    """Present, and stated, or typical, or with a link at least as large as the leak."""
    unexplained: dict[str, float]
    typical_absent: dict[str, float]
    other_absent: dict[str, float]
    unasked: dict[str, float]
    """The typical findings that are unobserved."""


def disease_frequencies(
    network: Network, evidence: Evidence, disease: str, stated: Stated | None = None
) -> Floats:
    """For every finding: its link, or else the stated frequency, which is NaN where unknown.

    An observed finding counts as stated, with no frequency, if a narrower one is; and so does a
    present one if a broader one is.
    """
    if not stated:
        return disease_links(network, disease)
    values = {finding: math.nan if value is None else value for finding, value in stated.items()}
    if ontology := network.ontology:
        evidence, has = network.counted(evidence), {f for f in values if values[f] != 0}
        related = ontology.ancestors(*has).intersection(evidence.observed)
        related.update(f for f in evidence.present if ontology.ancestors(f) & has)
        values = dict.fromkeys(related, math.nan) | values
    frequencies, rows = np.zeros(len(network.findings)), network.finding_positions
    for finding in values.keys() & rows.keys():
        frequencies[rows[finding]] = values[finding]
    return frequencies


def entry_frequencies(
    network: Network, evidence: Evidence, disease: str, stated: Stated | None = None
) -> Floats:
    """`disease_frequencies`, and then its chance of exactly each level: one for each of `rows`."""
    own = disease_frequencies(network, evidence, disease, stated)
    of_levels = [
        chance
        for levels in network.levels.values()
        for chance in levels.links.get(disease, (0.0,) * len(levels.names))
    ]
    return np.append(own, of_levels)


def disease_card(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    stated: Stated | None = None,
) -> Card:
    present, absent = network.locate(evidence)
    links = entry_frequencies(network, evidence, disease)
    frequencies = entry_frequencies(network, evidence, disease, stated)

    def listed(rows: Ints) -> dict[str, float]:
        rows = rows[np.argsort(-links[rows], kind="stable")]
        return {network.rows.ids[row]: float(frequencies[row]) for row in rows}

    least = min(TYPICAL, np.nanmax(frequencies, initial=0) / 4)
    is_typical = (frequencies != 0) & ~(frequencies < least)
    explains = (frequencies != 0) & (is_typical | bool(stated) | (links >= entry_leaks(network)))
    unasked = askable(network, evidence, refining=isinstance(answer, Differential))
    return Card(
        rank_of(answer, disease),
        listed(present[explains[present]]),
        listed(present[~explains[present]]),
        listed(absent[is_typical[absent]]),
        listed(absent[~is_typical[absent]]),
        listed(unasked[is_typical[unasked]]),
    )


def rank_of(answer: Posterior, disease: str) -> int:
    """1 for the leader."""
    own = answer.probabilities[disease]
    return 1 + int((answer.probabilities.to_numpy() > own * (1 + 1e-12)).sum())
