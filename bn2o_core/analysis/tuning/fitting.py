"""Fits priors, leaks and links to diagnosed cases by penalised maximum likelihood.

A case's diagnoses are taken as its whole state, and its unobserved findings are left out. The
penalty gives each number `trust` imagined cases that agree with its current value. Priors then
have a closed form. Leaks and links have one optimum, since the objective is concave in
−ln(1 − value), and expectation maximisation climbs to it.

Levels are fitted after the links, and factors together with the priors, in the two modules beside.
"""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.analysis.tuning.editing import overwrite
from bn2o_core.analysis.tuning.fitting_factors import (
    answers_in,
    log_state_chances,
    outcomes_of,
    with_fitted_odds,
)
from bn2o_core.analysis.tuning.fitting_levels import log_level_chances, with_fitted_levels
from bn2o_core.analysis.tuning.inspection import parameter_matrix
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.collector import collector_paused
from bn2o_core.errors import Bn2oError, InvalidEvidence, TooExpensive
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = [
    "DEFAULT_TRUST",
    "MAX_PAIRS",
    "MIN_CASES",
    "Fit",
    "Records",
    "Score",
    "fit",
    "fitted",
    "kinds_of",
    "log_likelihoods",
    "records_of",
]

DEFAULT_TRUST = 10.0
MIN_CASES = 5
MAX_PAIRS = 15_000_000
_MAX_STEPS = 3000
_MAX_ROUNDS = 20
_TOLERANCE = 1e-9
_ROUGH = 1e-4
_CASES_AT_ONCE = 2000


class Score(NamedTuple):
    """Of the held-out cases."""

    log_likelihood: float | None
    """Mean ln P(diagnoses, observed findings), over the cases that both networks allow."""
    impossible: int


@dataclass(frozen=True)
class Fit:
    network: Network
    """Fitted to all the cases."""
    trial: Network
    """Fitted without the held-out cases."""
    held_out: list[Case]
    before: Score
    after: Score
    """Of `trial`."""
    converged: bool
    compared: int = 0
    """How many held-out cases both networks allow, and so how many the log-likelihoods are of."""

    @property
    def improved(self) -> bool:
        """Fewer held-out cases are impossible, or as many and the others are likelier."""
        before, after = ((-s.impossible, s.log_likelihood or 0) for s in (self.before, self.after))
        return after > before


class Records(NamedTuple):
    """Cases as sparse rows of ones."""

    states: sparse.csr_array  # (cases, diseases + 1): the last cause, the leak, is always there.
    present: sparse.csr_array  # (cases, findings)
    absent: sparse.csr_array | None  # None stands for all the findings that are not present.
    levels: sparse.csr_array | None = None  # (cases, `Network.rows`): the recorded levels, if any.
    factors: sparse.csr_array | None = None  # (cases, every answer of every factor), likewise.

    def of(self, chosen: Bools) -> "Records":
        optional = (None if part is None else part[chosen] for part in self[2:])
        return Records(self.states[chosen], self.present[chosen], *optional)


def fit(
    network: Network,
    cases: Iterable[Case],
    *,
    trust: float = DEFAULT_TRUST,
    priors: bool = True,
    new_links: bool = True,
    seed: int = 0,
    progress: Progress = no_progress,
) -> Fit:
    """Fit to a random four fifths of the cases, score on the rest, then fit to them all.

    A case with no diagnoses counts as healthy. `priors=False` keeps the priors and the factors'
    multipliers, for cases that are no fair sample.
    `new_links=False` keeps every link of 0 at 0.
    """
    cases = [replace(case, evidence=network.completed(case.evidence)) for case in cases]
    if len(cases) < MIN_CASES:
        raise InvalidEvidence(
            f"Fitting needs at least {MIN_CASES} cases, so that some can be held out; "
            f"there are {len(cases)}. Add more cases."
        )
    if not 0 < trust < math.inf:
        raise Bn2oError(f"The trust is {trust}; it must be a number of cases above 0.")
    records = records_of(network, cases, portion(progress, 0, 0.2))
    held = np.random.default_rng(seed).permutation(len(cases)) < len(cases) // 5
    options = (trust, priors, new_links)
    trial, tried = fitted(network, records.of(~held), *options, portion(progress, 0.2, 0.6))
    final, converged = fitted(network, records, *options, portion(progress, 0.6, 1))
    scores = np.array([log_likelihoods(n, records.of(held)) for n in (network, trial)])
    allowed = np.isfinite(scores).all(axis=0)
    before, after = (
        Score(float(row[allowed].mean()) if allowed.any() else None, int(np.isinf(row).sum()))
        for row in scores
    )
    held_out = [cases[at] for at in np.flatnonzero(held)]
    return Fit(final, trial, held_out, before, after, tried and converged, int(allowed.sum()))


@collector_paused()
def records_of(network: Network, cases: list[Case], progress: Progress) -> Records:
    leak, positions = len(network.diseases), network.finding_positions
    causes: list[Collection[int]] = []
    present: list[Collection[int]] = []
    absent: list[Collection[int]] = []
    levels: list[Collection[int]] = [()] * len(cases)
    factors: list[Collection[int]] = [()] * len(cases)
    outcomes = {key: at for at, key in enumerate(outcomes_of(network))}
    for number, case in enumerate(cases):
        progress(number / len(cases))
        ids = case.evidence.present, case.evidence.absent
        found: Any = [list(map(positions.get, part)) for part in ids]
        try:
            if network.ontology or None in found[0] or None in found[1]:
                rows, absent_rows = network.locate(case.evidence)
                found = network.rows.finding[rows], absent_rows
                levels[number] = rows[rows >= len(positions)]
                factors[number] = [outcomes[key] for key in answers_in(network, case.evidence)]
            causes.append([*(network.disease_positions[d] for d in case.diagnoses), leak])
        except InvalidEvidence as error:
            raise InvalidEvidence(f"Case {case.name!r}: {error}") from None
        except KeyError as error:
            raise InvalidEvidence(
                f"Case {case.name!r}: the network has no disease {error}. Check its id."
            ) from None
        present.append(found[0])
        absent.append(found[1])
    width = len(network.findings)
    return Records(
        _ones(causes, leak + 1),
        _ones(present, width),
        _ones(absent, width),
        _ones(levels, len(network.rows.ids)) if any(map(len, levels)) else None,
        _ones(factors, len(outcomes)) if any(factors) else None,
    )


def _ones(rows: list[Collection[int]], width: int) -> sparse.csr_array:
    starts = np.cumsum([0, *map(len, rows)])
    columns = np.fromiter(chain.from_iterable(rows), np.int32, starts[-1])
    matrix = sparse.csr_array((np.ones(len(columns)), columns, starts), shape=(len(rows), width))
    matrix.sort_indices()
    return matrix


def kinds_of(*matrices: sparse.csr_array) -> Ints:
    """A number for each row, from 0, which is the same where rows are equal in every matrix."""
    rows = (np.split(matrix.indices, matrix.indptr[1:-1]) for matrix in matrices)
    keys = zip(*([row.tobytes() for row in part] for part in rows), strict=True)
    kinds: dict[tuple[bytes, ...], int] = {}
    return np.array([kinds.setdefault(key, len(kinds)) for key in keys], dtype=np.int64)


def _lookup(network: Network, rows: Ints, columns: Ints) -> Floats:
    return parameter_matrix(network)[rows, columns] if len(rows) else np.zeros(0)


def log_likelihoods(network: Network, records: Records) -> Floats:
    """ln P(diagnoses, observed findings | observed factors) of each case."""
    fails = parameter_matrix(network)[:-1]
    fails.data = log_complement(fails.data)
    parts = np.arange(records.states.shape[0]) // _CASES_AT_ONCE
    findings = [_log_findings(fails, records.of(parts == part)) for part in np.unique(parts)]
    ill, certain = records.states[:, :-1], network.priors == 1
    log_well = np.where(certain, 0, log_complement(network.priors))
    states = log_well.sum() + ill @ (log(network.priors) - log_well)
    states[ill @ certain < certain.sum()] = -np.inf
    if records.factors is not None:
        states = log_state_chances(network, ill, records.factors)
    if records.levels is not None:
        states += log_level_chances(network, records.states, records.levels)
    return states + np.concatenate(findings)


def _log_findings(fails: sparse.csr_array, records: Records) -> Floats:
    """`fails` is ln(1 − value), by finding and cause."""
    log_off, count = records.states @ fails.T, records.states.shape[0]

    def at(marks: sparse.csr_array) -> tuple[Ints, Floats]:
        cases, findings = marks.nonzero()
        return cases, log_off[cases, findings] if len(cases) else np.zeros(0)

    cases, terms = at(records.present)
    total = np.bincount(cases, log(-np.expm1(terms)), count).astype(float)
    if records.absent is None:
        return total + log_off.sum(axis=1) - np.bincount(cases, terms, count)
    return total + np.bincount(*at(records.absent), minlength=count)


def fitted(
    network: Network,
    records: Records,
    trust: float,
    priors: bool,
    new_links: bool,
    progress: Progress,
) -> tuple[Network, bool]:
    """Fitted to all the records; and whether the steps settled."""
    n_cases, ill = records.states.shape[0], records.states[:, :-1]
    if priors and records.factors is not None:
        network = with_fitted_odds(network, ill, records.factors, trust, portion(progress, 0, 0))
    elif priors:
        n_ill = ill.sum(axis=0)
        network = replace(network, priors=(n_ill + trust * network.priors) / (n_cases + trust))
    network, converged = _with_fitted_links(network, records, trust, new_links, progress)
    if records.levels is not None:
        network = with_fitted_levels(network, records.states, records.levels, trust)
    return network, converged


def _with_fitted_links(
    network: Network, records: Records, trust: float, new_links: bool, progress: Progress
) -> tuple[Network, bool]:
    n_cases = records.states.shape[0]
    counts = _Counts(network, records, trust)
    if not len(counts.rows):
        return network, True
    new = (counts.current == 0) & (counts.columns < len(network.diseases))
    values = counts.start() * (~new | new_links)
    # Chance alone suggests many small links, so a new one has to pay the BIC's price. Those that
    # go raise the leak, against which others then fail: most of all where nobody is healthy.
    for done in range(_MAX_ROUNDS if values[new].any() else 0):
        step = portion(progress, 0.9 - 0.9 * 0.6**done, 0.9 - 0.9 * 0.6 ** (done + 1))
        values, _ = counts.climb(values, _ROUGH, step)
        unearned = new & (values > 0) & (counts.worth(values) <= 0.5 * math.log(n_cases))
        values[unearned] = 0
        if not unearned.any():
            break
    values, converged = counts.climb(values, _TOLERANCE, portion(progress, 0.9, 1))
    matrix = overwrite(parameter_matrix(network), counts.rows, counts.columns, values)[:-1]
    return replace(network, leaks=matrix[:, [-1]].toarray()[:, 0], links=matrix[:, :-1]), converged


class _Counts:
    """All that the likelihood of the leaks and links needs to know about the cases.

    An absent finding counts against each cause by itself. Only a present one needs its causes
    together, and cases with the same diseases share them.
    """

    def __init__(self, network: Network, records: Records, trust: float) -> None:
        states, width = records.states, records.states.shape[1]
        present = (records.present.T @ states).tocsr()
        if records.absent is None:
            _require_pairs(present.shape[0] * width, "a finding and a disease")
            recorded = sparse.csr_array(np.tile(states.sum(axis=0), (present.shape[0], 1)))
        else:
            recorded = present + (records.absent.T @ states).tocsr()
        recorded.sort_indices()
        present.sort_indices()
        self.rows, self.columns = (part.astype(np.int64) for part in recorded.nonzero())
        self.n_present = present[self.rows, self.columns] if recorded.nnz else np.zeros(0)
        self.n_absent = recorded.data - self.n_present
        self.current, self.trust = _lookup(network, self.rows, self.columns), trust

        kinds = kinds_of(states)
        members = sparse.csr_array((np.ones(len(kinds)), (kinds, np.arange(len(kinds)))))
        seen, firsts = (members @ records.present).tocoo(), np.unique(kinds, return_index=True)[1]
        sizes = np.diff(states.indptr)[firsts[seen.row]]
        _require_pairs(int(sizes.sum()), "a present finding and a possible cause")
        causes = states[firsts[seen.row]]
        keys = np.repeat(seen.col.astype(np.int64), sizes) * width + causes.indices
        places = np.searchsorted(self.rows * width + self.columns, keys).astype(
            causes.indices.dtype
        )
        self.weights = seen.data
        self.causes = sparse.csr_array(
            (causes.data, places, causes.indptr), shape=(seen.nnz, len(self.rows))
        )

    def start(self) -> Floats:
        """A step cannot leave 0 or 1, so a value starts inside if a case speaks against it."""
        return np.clip(self.current, 0.01 * (self.n_present > 0), 1 - 0.01 * (self.n_absent > 0))

    def climb(self, values: Floats, tolerance: float, progress: Progress) -> tuple[Floats, bool]:
        """The best values, with each 0 kept; and whether the steps settled."""
        trials = self.n_present + self.n_absent + self.trust
        for step in range(_MAX_STEPS):
            progress(math.sqrt(step / _MAX_STEPS))
            chances = -np.expm1(self.causes @ log_complement(values))
            acted = values * (self.causes.T @ (self.weights / chances))
            values, previous = np.minimum((acted + self.trust * self.current) / trials, 1), values
            if np.abs(values - previous).max() < tolerance:
                return values, True
        return values, False

    def worth(self, values: Floats) -> Floats:
        """What the objective would lose if one new link alone went back to 0."""
        log_fails = log_complement(np.minimum(values, 1 - 1e-15))
        entries = self.causes.tocoo()
        log_off = (self.causes @ log_fails)[entries.row]
        without = -np.expm1(np.minimum(log_off - log_fails[entries.col], 0))
        lost = self.weights[entries.row] * (log(-np.expm1(log_off)) - log(without))
        return (
            np.bincount(entries.col, lost, len(values)) + (self.n_absent + self.trust) * log_fails
        )


def _require_pairs(pairs: int, what: str) -> None:
    if pairs > MAX_PAIRS:
        raise TooExpensive(
            f"These cases hold {pairs:,} pairs of {what}, counting cases with the same diagnoses "
            f"once; the limit for fitting is {MAX_PAIRS:,}. Use fewer cases."
        )
