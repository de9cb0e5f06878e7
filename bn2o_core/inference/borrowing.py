"""What a disease borrows from the diseases that are most like it.

A written profile is never complete. If a disease's look-alikes cause a symptom that its own list
lacks, it may well cause it too, so the symptom should not count against it in full.
"""

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats
from bn2o_core.caching import kept_with_argument
from bn2o_core.model.network import Network

LENDERS = 20
# Likeness is worked out for this many diseases at a time, to bound the memory.
_BLOCK = 512


def borrowed(network: Network, links: Floats) -> Floats:
    """(findings, diseases): for each disease, the mean of its lenders' links."""
    return (_lenders(network) @ links.T).T


@kept_with_argument
def _lenders(network: Network) -> sparse.csr_array:
    """(diseases, lenders): the squared cosines of the most alike profiles, summing to 1 a row."""
    # A finding that few diseases cause says more about likeness.
    rarity = -np.log(np.clip(network.links.mean(axis=1), 1e-12, 1))
    profiles = sparse.csr_array(network.links.T * rarity)
    lengths = np.sqrt((profiles * profiles).sum(axis=1))
    profiles = sparse.csr_array(profiles * (1 / np.maximum(lengths, 1e-150))[:, None])
    count, blocks = min(LENDERS, len(lengths)), []
    for start in range(0, len(lengths), _BLOCK):
        likeness = (profiles[start : start + _BLOCK] @ profiles.T).toarray() ** 2
        np.fill_diagonal(likeness[:, start:], 0)
        likeness[likeness < np.partition(likeness, -count)[:, [-count]]] = 0
        likeness /= np.maximum(likeness.sum(axis=1, keepdims=True), 1e-300)
        blocks.append(sparse.csr_array(likeness))
    return sparse.csr_array(sparse.vstack(blocks))
