"""A query as arrays: the present findings, with the absent ones folded into the priors."""

import math
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import add, log
from bn2o_core.inference.compiled import kernel
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.levels import Rows
from bn2o_core.model.network import Network


class Sums(NamedTuple):
    """Logarithms of the weight of a set of states: in all, and with each disease present."""

    total: float
    by_disease: Floats

    @property
    def probabilities(self) -> Floats:
        return np.exp(self.by_disease - self.total)


class Problem(NamedTuple):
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

    def reordered(self, order: Ints) -> "Problem":
        """With its diseases in this order."""
        diseases = np.argsort(order)[self.link_disease]
        links = np.argsort(diseases, kind="stable")
        entries = diseases[links], self.link_finding[links], self.link_value[links]
        return Problem(self.log_absent[order], self.log_present[order], self.leaks, *entries)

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


class Query(NamedTuple):
    """The problem that some evidence poses, and what it was made from."""

    problem: Problem
    log_folded: float
    """ln P(the absent rows)."""
    priors: Floats
    """With the factors applied, but before any finding."""
    present: Ints
    absent: Ints
    higher: Ints
    """The rows that are absent because a lower level was observed."""


_NO_ROWS = np.zeros(0, dtype=np.int64)
_RowArrays = tuple[Floats, Ints, NDArray[np.int32], Floats]
_row_arrays: WeakKeyDictionary[Rows, _RowArrays] = WeakKeyDictionary()


def pose(network: Network, evidence: Evidence) -> Query:
    """Evidence of probability zero is refused here."""
    present, absent = network.locate(evidence)
    higher = network.rows.higher(present) if network.levels else _NO_ROWS
    silent = np.append(absent, higher) if len(higher) else absent
    priors = network.priors_given(evidence)
    problem, log_folded = fold_rows(network, priors, present, silent)
    if log_folded == -math.inf:
        raise ImpossibleEvidence(_describe_certain(network, silent))
    if 0 in problem.leaks.tolist():
        causes = np.bincount(problem.link_finding, minlength=len(present))
        if (uncaused := (problem.leaks == 0) & (causes == 0)).any():
            raise ImpossibleEvidence(_describe_uncaused(network, present[uncaused], silent))
    return Query(problem, log_folded, priors, present, absent, higher)


def fold(network: Network, evidence: Evidence) -> tuple[Problem, float]:
    """The problem that the evidence poses, and ln P(its absent findings)."""
    return pose(network, evidence)[:2]


def fold_rows(
    network: Network, priors: Floats, kept: Ints, absent: Ints = _NO_ROWS
) -> tuple[Problem, float]:
    """The problem whose findings are the `kept` rows, and ln P(the `absent` rows).

    An absent finding multiplies each disease's weight by 1 − link, so the diseases stay
    independent (the paper's equation 3).
    """
    rows = network.rows
    if (arrays := _row_arrays.get(rows)) is None:
        # SciPy's indices come in two widths, and each would be compiled for.
        links = rows.links
        indices = links.indptr.astype(np.int64), links.indices.astype(np.int32)
        arrays = _row_arrays[rows] = (rows.leaks, *indices, links.data)
    log_absent, log_present = np.empty(len(priors)), np.zeros(len(priors))
    log_folded, diseases, findings, values = _fold(
        priors, *arrays, kept, absent, log_absent, log_present
    )
    problem = Problem(log_absent, log_present, rows.leaks[kept], diseases, findings, values)
    return problem, log_folded


@kernel
def _fold(
    priors: Floats,
    leaks: Floats,
    starts: Ints,
    columns: NDArray[np.int32],
    links: Floats,
    kept: Ints,
    absent: Ints,
    log_absent: Floats,
    log_present: Floats,  # Starts at 0, and first gathers ln P(the disease causes no absent row).
) -> tuple[float, Ints, Ints, Floats]:
    log_folded = 0.0
    for row in absent:
        log_folded += math.log1p(-leaks[row])
        for entry in range(starts[row], starts[row + 1]):
            log_present[columns[entry]] += math.log1p(-links[entry])
    places = np.empty(len(priors), np.int64)
    for j in range(len(priors)):
        log_silent, log_norm, places[j] = log_present[j], 0.0, 0
        off, on = math.log1p(-priors[j]), math.log(priors[j]) + log_silent
        if log_silent < 0:
            # log1p keeps the digits of a normaliser near 1, and the sum those of a small one.
            lost = -priors[j] * math.expm1(log_silent)
            log_norm = math.log1p(-lost) if lost < 0.5 else add(off, on, True)
        log_folded += log_norm
        log_absent[j], log_present[j] = off - log_norm, on - log_norm

    # A counting sort by disease, which leaves out the diseases that are ruled out.
    for row in kept:
        for entry in range(starts[row], starts[row + 1]):
            places[columns[entry]] += log_present[columns[entry]] > -math.inf
    count = 0
    for j in range(len(priors)):
        places[j], count = count, count + places[j]
    diseases, findings = np.empty(count, np.int64), np.empty(count, np.int64)
    values = np.empty(count, np.float64)
    for i in range(len(kept)):
        for entry in range(starts[kept[i]], starts[kept[i] + 1]):
            j = columns[entry]
            if log_present[j] > -math.inf:
                diseases[places[j]], findings[places[j]], values[places[j]] = j, i, links[entry]
                places[j] += 1
    return log_folded, diseases, findings, values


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
