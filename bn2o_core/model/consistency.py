"""Checks that a new network's parts agree with each other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from bn2o_core.errors import InvalidEvidence, InvalidNetwork
from bn2o_core.model.arguments import check_range
from bn2o_core.model.checks import checked_text
from bn2o_core.model.evidence import Case
from bn2o_core.model.levels import Levels

if TYPE_CHECKING:
    from bn2o_core.model.network import Network


def matching_levels(network: Network, levels: Mapping[str, Levels]) -> dict[str, Levels]:
    """The levels of the network's findings, in their order, and scaled to its numbers."""
    if not isinstance(levels, Mapping) or not all(type(v) is Levels for v in levels.values()):
        raise InvalidNetwork("'levels' must map the ids of findings to Levels.")
    matching, links = {}, network.links
    for row in sorted(
        network.finding_positions[f] for f in levels if f in network.finding_positions
    ):
        finding, entries = network.findings[row], slice(*links.indptr[row : row + 2])
        for entry in (f"{finding}={level}" for level in levels[finding].names):
            if entry in network.finding_positions or entry in network.factor_by_id:
                raise InvalidNetwork(f"{entry!r} is both an id and a level; rename one.")
        causes = [network.diseases[column] for column in links.indices[entries]]
        by_disease = dict(zip(causes, links.data[entries].tolist(), strict=True))
        matching[finding] = levels[finding].matching(float(network.leaks[row]), by_disease)
    return matching


def check_probabilities(network: Network) -> None:
    def link(entry: int) -> str:
        finding = network.findings[np.searchsorted(network.links.indptr, entry, side="right") - 1]
        return f"link from {network.diseases[network.links.indices[entry]]!r} to {finding!r}"

    check_range(network.priors, lambda j: f"prior of disease {network.diseases[j]!r}")
    check_range(network.leaks, lambda i: f"leak of finding {network.findings[i]!r}")
    check_range(network.links.data, link)


def checked_case(network: Network, case: Case) -> Case:
    """With ids in place of the names of findings, so that it outlasts a renaming."""
    if not isinstance(case, Case):
        raise InvalidNetwork(f"'cases' holds {case!r}; give Case objects.")
    checked_text(case.name, "name of a case")
    try:
        network.counted(case.evidence)
    except InvalidEvidence as error:
        raise InvalidNetwork(f"Case {case.name!r}: {error}") from None
    for disease in case.diagnoses:
        if disease not in network.disease_positions:
            raise InvalidNetwork(
                f"Case {case.name!r}: the diagnosis {disease!r} is not a disease's id."
            )
    evidence = network.identified(case.evidence)
    diagnoses = tuple(map(network.current_disease, case.diagnoses))
    if evidence is case.evidence and diagnoses == case.diagnoses:
        return case
    return replace(case, evidence=evidence, diagnoses=diagnoses)
