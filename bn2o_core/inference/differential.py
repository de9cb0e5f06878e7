"""Each disease's chance of being the diagnosis, given that the patient has exactly one.

Chances here have a column for each disease, and a last one for a disease that the network lacks.
"""

from collections import defaultdict

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.caching import kept_with_argument
from bn2o_core.errors import ImpossibleEvidence, InvalidNetwork
from bn2o_core.inference.arithmetic import log
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.posterior import Differential, Posterior, by_disease
from bn2o_core.inference.problem import dense_rows, link_entries
from bn2o_core.model.calibration import LEAST_COUNT
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

# An edit can set a leak to 0 or a link to 1. No single finding is then taken as proof.
_LEAST_CHANCE = 1e-12
_LENDERS = 20
# Likeness is worked out for this many diseases at a time, to bound the memory.
_BLOCK = 512


def differential(
    network: Network, evidence: Evidence, *, progress: Progress = no_progress
) -> Posterior:
    """The answer to show a clinician.

    Where the network has a calibration, it is a `Differential`: each disease's chance of being
    the diagnosis. What these leave of 1 is the chance of a disease that the network lacks, and
    `log_evidence` is 0, since the method gives the evidence no probability. On any other network
    it is the exact answer, or else the estimate.
    """
    if network.calibration is None:
        return best_answer(network, evidence, progress=progress)
    started = work_clock()
    chances = by_disease(network, Weighing.of(network, evidence).chances()[0, :-1])
    return Differential(chances, 0.0, "differential", work_clock() - started)


def finding_chances(network: Network, rows: Ints) -> Floats:
    """(rows, diseases + 1): the chance of each finding in a patient with that disease alone."""
    links = as_frequencies(network, dense_rows(network, rows))
    links = np.column_stack([links, links.mean(axis=1)])
    return links + network.rows.leaks[rows, None] * (1 - links)


@kept_with_argument
def involvement(network: Network) -> tuple[Ints, sparse.csr_array]:
    """Each finding's group, and (groups, diseases): the sums of links, over their mean in a row."""
    groups = np.unique(np.array(network.groups, dtype=object), return_inverse=True)[1]
    members = sparse.csr_array(
        (np.ones(len(groups)), (groups, np.arange(len(groups)))),
        (groups.max(initial=0) + 1, len(groups)),
    )
    sums = sparse.csr_array(members @ network.links)
    sums.data /= np.repeat(np.maximum(sums.mean(axis=1), 1e-300), np.diff(sums.indptr))
    return groups, sums


@kept_with_argument
def strongest_links(network: Network) -> Floats:
    """For each disease."""
    strongest = np.zeros(len(network.diseases))
    np.maximum.at(strongest, network.links.indices, network.links.data)
    return strongest


@kept_with_argument
def _lenders(network: Network) -> sparse.csr_array:
    """(diseases, lenders): the squared cosines of the most alike profiles, summing to 1 a row."""
    # A finding that few diseases cause says more about likeness.
    rarity = -np.log(np.clip(network.links.mean(axis=1), 1e-12, 1))
    profiles = sparse.csr_array(network.links.T * rarity)
    lengths = np.sqrt((profiles * profiles).sum(axis=1))
    profiles = sparse.csr_array(profiles * (1 / np.maximum(lengths, 1e-150))[:, None])
    count, blocks = min(_LENDERS, len(lengths)), []
    for start in range(0, len(lengths), _BLOCK):
        likeness = (profiles[start : start + _BLOCK] @ profiles.T).toarray() ** 2
        np.fill_diagonal(likeness[:, start:], 0)
        likeness[likeness < np.partition(likeness, -count)[:, [-count]]] = 0
        likeness /= np.maximum(likeness.sum(axis=1, keepdims=True), 1e-300)
        blocks.append(sparse.csr_array(likeness))
    return sparse.csr_array(sparse.vstack(blocks))


def as_frequencies(network: Network, links: Floats, diseases: Ints | slice = slice(None)) -> Floats:
    """How often a disease shows a finding that is looked for. `diseases` goes with the last axis.

    That is the link itself, unless the calibration has a `hallmark`. Then it falls with the square
    of the link's share of the disease's strongest, since weak links are mostly borrowed ones.
    """
    if not network.calibration or not network.calibration.hallmark:
        return links
    strongest = np.maximum(strongest_links(network)[diseases], 1e-300)
    return network.calibration.hallmark * (links / strongest) ** 2


def siblings(network: Network, rows: Ints) -> Floats:
    """(rows, rows): 1 where two findings share a parent, and on the diagonal."""
    parents, kinds = network.ontology.parents if network.ontology else {}, defaultdict(list)
    for place, row in enumerate(network.rows.finding[rows]):
        for parent in parents.get(network.findings[row], ()):
            kinds[parent].append(place)
    related = np.eye(len(rows))
    for places in kinds.values():
        related[np.ix_(places, places)] = 1
    return related


class Weighing:
    """The differential for any subsets of some findings, on a network with a calibration.

    `present` and `absent` are rows, as `Network.locate` gives them. `kept` has a line for each
    subset and a column for each finding, the present ones first. Without it, all are kept.
    """

    def __init__(
        self, network: Network, present: Ints, absent: Ints, priors: Floats | None = None
    ) -> None:
        if network.calibration is None:
            raise InvalidNetwork("The network has no calibration, so it has no differential.")
        self._calibration = network.calibration
        priors = network.priors if priors is None else priors
        if not priors.any():
            raise ImpossibleEvidence(
                "Every prior is 0, or ruled out by a factor, so no disease can be the diagnosis. "
                "Raise one."
            )
        self._log_priors = log(priors)
        group_of, involved = involvement(network)
        distinct, groups = np.unique(group_of[network.rows.finding[present]], return_inverse=True)
        self._same_group = (groups[:, None] == groups).astype(np.float64)
        self._siblings = siblings(network, present) if self._calibration.sibling_overlap else None
        places, diseases, links = link_entries(network, present)
        leaks = np.maximum(network.rows.leaks[present], _LEAST_CHANCE)
        spilt = self._calibration.spillover * involved[distinct].toarray()
        # ln(the chance of the observation with the disease / without any).
        self._gains = np.log1p(spilt)[groups]
        excess = links * (1 / leaks - 1)[places] + spilt[groups[places], diseases]
        self._gains[places, diseases] = np.log1p(excess)
        if self._calibration.borrowing:
            self._borrow(network, present, spilt[groups])
        # Exactly this level also means none of the higher ones.
        for place in np.flatnonzero(network.rows.n_higher[present]):
            higher = dense_rows(network, network.rows.higher(present[place : place + 1]))
            self._gains[place] += np.log(np.maximum(1 - higher, _LEAST_CHANCE)).sum(axis=0)
        places, diseases, links = link_entries(network, absent)
        missing = np.maximum(1 - as_frequencies(network, links, diseases), _LEAST_CHANCE)
        self._losses = np.zeros((len(absent), len(self._log_priors)))
        self._losses[places, diseases] = -np.log(missing)

    @classmethod
    def of(cls, network: Network, evidence: Evidence) -> "Weighing":
        return cls(network, *network.locate(evidence), network.priors_given(evidence))

    def chances(self, kept: Bools | None = None) -> Floats:
        """(subsets, diseases + 1). Each line sums to 1."""
        weights = self._scores(kept)
        weights -= weights.max(axis=1, keepdims=True)
        leading = 1 / np.exp(weights, out=weights).sum(axis=1, keepdims=True)
        unlisted = self._calibration.unlisted_share(leading)
        weights *= leading * (1 - unlisted)
        return np.hstack([weights, unlisted])

    def log_odds(self, column: int, kept: Bools | None = None) -> Floats:
        """(subsets,): of one listed disease against all the rest, and infinite only by a prior."""
        scores = self._scores(kept)
        own = scores[:, column].copy()
        scores[:, column] = -np.inf
        rival = scores.max(axis=1)
        top = np.nan_to_num(rival, neginf=0)
        scores -= top[:, None]
        rest = top + log(np.exp(scores, out=scores).sum(axis=1))
        leading = np.exp(np.maximum(own, rival) - np.logaddexp(own, rest))
        unlisted = self._calibration.unlisted_share(leading)
        return own + np.log1p(-unlisted) - np.logaddexp(rest, own + log(unlisted))

    def _borrow(self, network: Network, present: Ints, spilt: Floats) -> None:
        """Lets symptoms and signs, but not tests, speak for look-alike diseases too.

        A written profile is never complete. If a disease's look-alikes cause a symptom that its
        own list lacks, it may well cause it too.
        """
        findings = [network.findings[row] for row in network.rows.finding[present]]
        loose = np.flatnonzero([network.details.of_finding(f).found_by != "test" for f in findings])
        links = dense_rows(network, present[loose])
        links += (1 - links) * self._calibration.borrowing * (_lenders(network) @ links.T).T
        leaks = np.maximum(network.rows.leaks[present[loose], None], _LEAST_CHANCE)
        self._gains[loose] = np.log1p(links * (1 / leaks - 1) + spilt[loose])

    def _scores(self, kept: Bools | None) -> Floats:
        """The logarithms of the listed diseases' chances, less a constant for each line."""
        calibration, n_present = self._calibration, len(self._same_group)
        n_findings = n_present + len(self._losses)
        weights = np.ones((1, n_findings)) if kept is None else kept.astype(np.float64)
        present, absent = weights[:, :n_present], weights[:, n_present:]
        count = np.maximum(present.sum(axis=1, keepdims=True), LEAST_COUNT)
        alike = np.maximum(present @ self._same_group, 1)
        absent_weight = self._absent_weight(weights.sum(axis=1, keepdims=True))
        if self._siblings is not None:
            present *= np.maximum(present @ self._siblings, 1) ** -calibration.sibling_overlap
        present *= calibration.weight * count**-calibration.decay * alike**-calibration.overlap
        scores = _product(present, self._gains)
        if calibration.absent_weight and absent.any():
            scores -= _product(absent * absent_weight, self._losses)
        scores += self._log_priors
        return scores

    def _absent_weight(self, n_findings: Floats) -> Floats | float:
        weight, long = self._calibration.absent_weight, self._calibration.long_record
        return weight * (long / np.maximum(n_findings, long)) ** 2 if long else weight


def _product(weights: Floats, table: Floats) -> Floats:
    """Many subsets avoid BLAS: on a busy machine, its threads mostly wait for each other."""
    return (weights if len(weights) == 1 else sparse.csr_array(weights)) @ table
