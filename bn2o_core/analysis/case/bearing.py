"""Which diseases a patient's findings bear on, and which of those are rivals."""

import numpy as np

from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.differential import Weighing, strongest_links
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.inference.problem import dense_rows
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

__all__ = ["bearing_diseases", "explaining_counts", "rival_of"]

TYPICAL = 0.2
"""A finding is typical with this frequency, or with a quarter of the disease's highest."""
_RAISED = 1.5


def bearing_diseases(network: Network, evidence: Evidence, answer: Posterior) -> list[str]:
    """The diseases that the findings bear on, the likeliest first.

    Such a disease explains a present finding, and either the findings have raised it, or it
    explains at least half as many of them as any disease does. With no present finding, or none
    that a possible disease explains, the list is empty.
    """
    now, was = answer.probabilities.to_numpy(), chances_before(network, evidence, answer)
    counts = np.where(now > 0, explaining_counts(network, evidence), 0)
    is_raised = now * (1 - was) >= _RAISED * was * (1 - now)
    columns = np.flatnonzero((counts > 0) & (is_raised | (2 * counts >= counts.max())))
    return [network.diseases[j] for j in columns[np.argsort(-now[columns], kind="stable")].tolist()]


def chances_before(network: Network, evidence: Evidence, answer: Posterior) -> Floats:
    """What the method of `answer` gives with the patient's factors, but none of their findings."""
    priors = network.priors_given(evidence)
    if not isinstance(answer, Differential):
        return priors
    return Weighing(network, *network.locate(Evidence()), priors).chances()[0, :-1]


def explaining_counts(network: Network, evidence: Evidence) -> Ints:
    """For every disease, how many of the present findings that count it explains."""
    return _explains(network, evidence).sum(axis=0)


def rival_of(network: Network, evidence: Evidence, answer: Posterior, disease: str) -> str | None:
    """A likely disease that explains at least half of the findings that this one does.

    Of those, one that explains them all beats a somewhat likelier one that does not. Failing any,
    it is the likeliest of those that share the most. None if there is no other disease.
    """
    column, now = column_of(network, disease), answer.probabilities.to_numpy()
    if len(now) < 2:
        return None
    explains = _explains(network, evidence)
    own = explains[:, column]
    # A disease that explains nothing is compared with one that explains something.
    shared = explains[own].sum(axis=0) if own.any() else explains.any(axis=0).astype(np.int64)
    shared = np.where(now > 0, shared, -1)
    shared[column] = -2
    enough = min(shared.max(), max(1, (own.sum() + 1) // 2))
    merits = now * np.maximum(shared, 1.0) ** 3
    return network.diseases[int(np.where(shared >= enough, merits, -1).argmax())]


def entry_leaks(network: Network) -> Floats:
    """For each of `Network.rows`: the leak of a finding, or its chance of exactly that level."""
    return np.append(network.leaks, [x for levels in network.levels.values() for x in levels.leak])


def _explains(network: Network, evidence: Evidence) -> Bools:
    """(present findings, diseases): it is typical of the disease, or as frequent as its leak."""
    rows = network.locate(evidence)[0]
    frequencies = dense_rows(network, rows)
    for at in np.flatnonzero(rows >= len(network.findings)):
        finding = network.rows.finding[rows[at]]
        levels = network.levels[network.findings[finding]]
        level = len(levels.names) - 1 - network.rows.n_higher[rows[at]]
        for disease, chances in levels.links.items():
            frequencies[at, network.disease_positions[disease]] = chances[level]
    typical = np.minimum(TYPICAL, strongest_links(network) / 4)
    least = np.minimum(typical, entry_leaks(network)[rows, None])
    return (frequencies > 0) & (frequencies >= least)
