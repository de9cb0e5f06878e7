"""The order in which a picture of a network lists its diseases and its findings."""

import numpy as np

from bn2o_core.analysis.tuning.editing import column_of, row_of
from bn2o_core.arrays import Floats
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

__all__ = ["diseases_around", "findings_around", "untangled_diseases"]

_UNLINKED_PRESENT = 6
# With this share of the pairs linked, every order is as tangled as the network's own.
_DENSE = 0.6


def untangled_diseases(network: Network) -> list[str]:
    """Each level with the middle of its strong links, so that fewer cross. Unlinked ones last."""
    if network.links.nnz > _DENSE * len(network.diseases) * len(network.findings):
        return list(network.diseases)
    pulls = network.links.power(3).T
    totals = pulls.sum(axis=1)
    middles = np.full(len(totals), np.inf)
    np.divide(pulls @ np.arange(len(network.findings)), totals, out=middles, where=totals > 0)
    return _descending(network.diseases, -middles)


def findings_around(network: Network, evidence: Evidence, disease: str) -> list[str]:
    """Its ticked findings, a few present ones that it leaves unexplained, then by link.

    A term that mostly repeats a narrower one's link, as an ontology's root does, comes last.
    """
    scores = network.links[:, [column_of(network, disease)]].toarray()[:, 0]
    positions = network.rows.positions
    # Not `locate`, which refuses contradictory ticks: the picture is where they get cleared.
    present, absent = (
        network.rows.finding[[positions[entry] for entry in marked if entry in positions]]
        for marked in (evidence.present, evidence.absent)
    )
    ticked, unexplained = np.append(present, absent), present[scores[present] == 0]
    if network.ontology is not None:
        linked = {network.findings[row]: scores[row] for row in np.flatnonzero(scores)}
        for term, link in linked.items():
            if any(linked.get(child, 0) >= link / 2 for child in network.ontology.children(term)):
                scores[row_of(network, term)] *= 1e-100
    scores[ticked] += np.where(scores[ticked] > 0, 2, 1e-300)
    scores[unexplained[:_UNLINKED_PRESENT]] = 1.5
    return _descending(network.findings, scores)


def diseases_around(network: Network, chances: Floats, finding: str | None = None) -> list[str]:
    """The finding's causes, the likeliest to bring it about first, then the others by chance."""
    if finding is None:
        return _descending(network.diseases, chances)
    links = network.links[[row_of(network, finding)]].toarray()[0]
    return _descending(network.diseases, np.where(links > 0, links * chances, chances - 2))


def _descending(ids: tuple[str, ...], scores: Floats) -> list[str]:
    return [ids[at] for at in np.argsort(-scores, kind="stable").tolist()]
