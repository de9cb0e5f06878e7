"""A query as arrays: the present findings, with the absent ones folded into the priors."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network


class Sums(NamedTuple):
    """Logarithms of the weight of a set of states: in all, and with each disease present."""

    total: float
    by_disease: Floats

    @property
    def probabilities(self) -> Floats:
        return np.exp(self.by_disease - self.total)


@dataclass(frozen=True)
class Problem:
    """Independent diseases, and findings that are all present."""

    log_absent: Floats  # (diseases,)
    log_present: Floats  # (diseases,)
    leaks: Floats  # (findings,)
    # One entry a link, sorted by disease.
    link_disease: Ints
    link_finding: Ints
    link_value: Floats

    @property
    def n_diseases(self) -> int:
        return len(self.log_present)

    @property
    def n_findings(self) -> int:
        return len(self.leaks)

    def dense_links(self) -> Floats:
        """(diseases, findings). Only for a caller that has counted the memory."""
        links = np.zeros((self.n_diseases, self.n_findings))
        links[self.link_disease, self.link_finding] = self.link_value
        return links

    def components(self) -> list[tuple[Ints, "Problem"]]:
        """The independent parts that hold a link, each with the positions of its diseases."""
        if not len(self.link_value):
            return []
        small = self.n_findings < 63 and len(self.link_value) < 2000
        labels = self._label_few() if small else self._label_many()
        if not labels.any():
            return [self._part(np.arange(len(labels)))]
        order = np.argsort(labels, kind="stable")
        parts = np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)
        return [self._part(links) for links in parts]

    def _label_many(self) -> Ints:
        """Each link's component."""
        size = self.n_diseases + self.n_findings
        starts = np.searchsorted(self.link_disease, np.arange(size + 1))
        graph = sparse.csr_array(
            (self.link_value, self.n_diseases + self.link_finding, starts), shape=(size, size)
        )
        return connected_components(graph, directed=False)[1][self.link_disease]

    def _label_few(self) -> Ints:
        """The same by bit masks of findings, since SciPy's set-up would outlast a small query."""
        masks = np.zeros(self.n_diseases, dtype=np.int64)
        np.add.at(masks, self.link_disease, 1 << self.link_finding)
        parts: list[int] = []
        for mask in dict.fromkeys(masks[masks > 0].tolist()):
            touched = sum(part for part in parts if part & mask)
            parts = [*(part for part in parts if not part & mask), mask | touched]
        in_part = np.array(parts) >> np.arange(self.n_findings)[:, None] & 1
        return in_part.argmax(axis=1)[self.link_finding]

    def _part(self, links: Ints) -> tuple[Ints, "Problem"]:
        diseases, link_disease = _renumber(self.link_disease[links])
        findings, link_finding = _renumber(self.link_finding[links])
        return diseases, Problem(
            self.log_absent[diseases],
            self.log_present[diseases],
            self.leaks[findings],
            link_disease,
            link_finding,
            self.link_value[links],
        )

    def log_unlinked(self) -> float:
        """ln P(the findings that only their leak can cause)."""
        linked = np.bincount(self.link_finding, minlength=self.n_findings) > 0
        return float(log(self.leaks[~linked]).sum())


def _renumber(positions: Ints) -> tuple[Ints, Ints]:
    """`np.unique` with its inverse, without the set-up that a small query would notice."""
    ordered = np.sort(positions)
    distinct = ordered[np.concatenate([[True], ordered[1:] != ordered[:-1]])]
    return distinct, np.searchsorted(distinct, positions)


class SimilarState(NamedTuple):
    """Logarithms of joint probabilities with σ."""

    prior: float  # P(σ)
    by_disease: Floats  # P(σ, d_j)
    on: Floats  # P(σ, f_i present), for the findings asked about
    off: Floats  # P(σ, f_i absent)


def fold(network: Network, evidence: Evidence) -> tuple[Problem, float]:
    """The problem that the evidence poses, and ln P(its absent findings).

    An absent finding multiplies each disease's weight by 1 − link, so the diseases stay
    independent (the paper's equation 3). Evidence of probability zero is refused here.
    """
    present, absent = network.locate(evidence)
    absent = np.append(absent, network.rows.higher(present)) if network.levels else absent
    priors = network.priors_given(evidence)
    _, diseases, values = link_entries(network, absent)
    log_silent = np.bincount(diseases, log_complement(values), minlength=len(priors))
    log_absent, log_present = log_complement(priors), log(priors) + log_silent
    # log1p keeps the digits of a normaliser near 1, and logaddexp those of a small one.
    lost = -priors * np.expm1(log_silent)
    log_norm = np.where(lost < 0.5, log_complement(lost), np.logaddexp(log_absent, log_present))
    log_folded = float(log_norm.sum() + log_complement(network.rows.leaks[absent]).sum())
    if log_folded == -np.inf:
        raise ImpossibleEvidence(_describe_certain(network, absent))

    findings, diseases, values = link_entries(network, present)
    possible = np.flatnonzero(log_present[diseases] > -np.inf)
    links = possible[np.argsort(diseases[possible], kind="stable")]
    leaks = network.rows.leaks[present]
    uncaused = (leaks == 0) & (np.bincount(findings[links], minlength=len(present)) == 0)
    if uncaused.any():
        raise ImpossibleEvidence(_describe_uncaused(network, present[uncaused], absent))
    problem = Problem(
        log_absent - log_norm,
        log_present - log_norm,
        leaks,
        diseases[links],
        findings[links],
        values[links],
    )
    return problem, log_folded


def link_entries(network: Network, rows: Ints) -> tuple[Ints, Ints, Floats]:
    """Each link of some findings: its place in `rows`, its disease and its value."""
    links = network.rows.links
    counts = links.indptr[rows + 1] - links.indptr[rows]
    places = np.repeat(np.arange(len(rows)), counts)
    entries = np.arange(len(places)) + (links.indptr[rows] - np.cumsum(counts) + counts)[places]
    return places, links.indices[entries].astype(np.int64), links.data[entries]


def dense_rows(network: Network, rows: Ints) -> Floats:
    """The links of some findings, as (findings, diseases)."""
    places, diseases, values = link_entries(network, rows)
    links = np.zeros((len(rows), len(network.diseases)))
    links[places, diseases] = values
    return links


def _describe_certain(network: Network, absent: Ints) -> str:
    places, diseases, values = link_entries(network, absent)
    forced = absent[places[(values == 1) & (network.priors[diseases] == 1)]]
    certain = np.union1d(forced, absent[network.rows.leaks[absent] == 1])
    return (
        f"{_names(network, certain)} cannot be absent in this network: a leak of 1, or a link "
        "of 1 from a disease whose prior is 1, makes a finding certain. Clear it, or lower that "
        "number."
    )


def _describe_uncaused(network: Network, uncaused: Ints, absent: Ints) -> str:
    causes = link_entries(network, uncaused)[1]
    places, diseases, values = link_entries(network, absent)
    excluding = absent[
        places[(values == 1) & np.isin(diseases, causes[network.priors[causes] > 0])]
    ]
    start = f"{_names(network, uncaused)} cannot be present"
    if len(excluding):
        return (
            f"{start} with {_names(network, np.unique(excluding))} absent: the leak is 0, and "
            "every disease that could be the cause is ruled out. Clear one of these findings."
        )
    return (
        f"{start} in this network: the leak is 0, and no possible disease is a cause. "
        "Clear the finding, or give it a leak."
    )


def _names(network: Network, rows: Ints) -> str:
    shown = ", ".join(repr(network.rows.names[row]) for row in rows[:8])
    return shown if len(rows) <= 8 else f"{shown} and {len(rows) - 8} more"
