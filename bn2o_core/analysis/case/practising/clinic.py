"""Draws who comes in: a disease, then an age, a sex and a complaint that suit it.

An opening is the age, sex and complaint. One that gives the answer away is drawn again. That test
reads only the opening, so it leaves the probabilities given an opening as they were.
"""

from collections.abc import Collection, Iterator
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.analysis.case.practising.call import DIFFICULTIES, SEEDS, Call
from bn2o_core.analysis.case.practising.chances import Chances, outcome_chances
from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.caching import kept_with_argument
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.differential import as_frequencies
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation
from bn2o_core.simulation import observed_outcome

MOST_FOR_THE_LEADER = 0.6
_TRIES = 60
# People come in with what is typical of their disease, far sooner than with its oddities.
_COMPLAINT_POWER = 3
# A disease whose complaints weigh less than this together seldom brings anyone in.
_FULL_WEIGHT = 0.1
_GOLDEN = (5**0.5 - 1) / 2
_SEEDS_SEARCHED = 200_000


class Opening(NamedTuple):
    basics: tuple[Observation, ...]
    """Age and sex, where the network has them."""
    complaint: str


class Arrival(NamedTuple):
    disease: int
    opening: Opening
    seed: int
    """Of the patient's answers."""


@kept_with_argument
def complaint_chances(network: Network) -> sparse.csr_array:
    """(findings, diseases): that a patient with the disease comes in with this finding.

    Where the network names no complaints, any of its cheapest findings can be one.
    """
    details = [network.details.of_finding(finding) for finding in network.findings]
    can_be = np.array([bool(about.complaint) for about in details], dtype=bool)
    if not can_be.any():
        costs = np.array([about.cost or 0.0 for about in details])
        can_be = (costs == costs.min(initial=np.inf)) & are_signs(network)
    weights = sparse.csr_array(sparse.diags_array(can_be.astype(np.float64)) @ network.links)
    weights.data = as_frequencies(network, weights.data, weights.indices) ** _COMPLAINT_POWER
    weights.data /= np.maximum(weights.sum(axis=0), _FULL_WEIGHT)[weights.indices]
    weights.eliminate_zeros()
    return weights


def specialties(network: Network) -> list[str]:
    return sorted({about.specialty for about in network.details.diseases.values()} - {""})


@kept_with_argument
def common_complaints(network: Network) -> list[str]:
    """Those that enough diseases share to practise on, the most frequent first."""
    if not network.links.nnz:
        return []
    weights = sparse.csr_array(complaint_chances(network) * np.sqrt(network.priors))
    totals, leading = weights.sum(axis=1), weights.max(axis=1).toarray().ravel()
    rows = np.argsort(-totals, kind="stable")
    return [network.findings[row] for row in rows if 0 < leading[row] < 0.45 * totals[row]]


@kept_with_argument
def _basic_tables(network: Network) -> dict[str, Floats]:
    factors = (network.factor_by_id.get(subject) for subject in (AGE, SEX))
    return {f.id: outcome_chances(network, f) for f in factors if f and f.answers}


@kept_with_argument
def _needs(network: Network) -> dict[str, list[int]]:
    """For a factor such as pregnancy, the diseases that cannot occur without it."""
    needing = {
        factor.id: [network.disease_positions[d] for d, x in factor.odds_if_absent.items() if not x]
        for factor in network.factors
    }
    return {factor: columns for factor, columns in needing.items() if columns}


class Clinic:
    """The patients of one choice of specialty, complaint and difficulty."""

    def __init__(self, network: Network, call: Call) -> None:
        self.network, self.difficulty = network, DIFFICULTIES[call.difficulty]
        self._tables, self._complaints = _basic_tables(network), complaint_chances(network)
        self._rows = np.arange(len(network.findings))
        self.weights = np.where(network.priors > 0, network.priors**self.difficulty.prior_power, 0)
        self.in_specialty: Bools = np.ones(len(network.diseases), dtype=bool)
        if call.specialty:
            own = [network.details.of_disease(d).specialty for d in network.diseases]
            self.in_specialty = np.array([one == call.specialty for one in own])
            if not self.in_specialty.any():
                raise Bn2oError(f"This network has no specialty {call.specialty!r:.60}.")
        if call.complaint:
            if call.complaint not in network.finding_positions:
                raise Bn2oError(f"This network has no complaint {call.complaint!r:.60}.")
            self._rows = self._rows[[network.finding_positions[call.complaint]]]
        self._by_disease = sparse.csc_array(self._complaints[self._rows])
        self.shares = self.weights * self.in_specialty * self._by_disease.sum(axis=0)
        """In proportion to how often each disease is drawn."""
        if not self.shares.any():
            raise Bn2oError(
                "No disease here has both a prior above 0 and a link to a complaint, so there is "
                "no patient to practise on. Choose another kind, or add a link on the Network page."
            )

    def arrival(self, call: Call) -> Arrival:
        """The same for everyone. Within a set, a disease comes again only once few are left."""
        arrivals, seen = [self.draw(call.seed)], list[int]()
        seeds = _seeds(np.random.default_rng([call.seed, 2]))
        while len(arrivals) < call.number:
            seen.append(arrivals[-1].disease)
            arrivals.append(self.unlike(seen, seeds))
        return arrivals[-1]

    def unlike(self, seen: list[int], seeds: Iterator[int]) -> Arrival:
        """A patient whose disease is not among those seen, or else was seen longest ago."""
        last = {disease: at for at, disease in enumerate(seen)}
        tried = []
        for seed in islice(seeds, _TRIES):
            tried.append(self.draw(seed))
            if tried[-1].disease not in last:
                break
        return min(tried, key=lambda arrival: last.get(arrival.disease, -1))

    def next_seed(
        self, seen: list[int], wanted: Collection[int], random: np.random.Generator
    ) -> int:
        """Of a patient with a wanted disease if there is one, or else with one not seen lately."""
        if len(wanted):
            seeds = random.integers(SEEDS, size=_SEEDS_SEARCHED)
            for seed in seeds[np.isin(self._first_disease(seeds), list(wanted))][:10].tolist():
                if self.draw(seed).disease in wanted:
                    return seed
        return self.unlike(seen, _seeds(random)).seed

    def draw(self, seed: int) -> Arrival:
        random, tried = np.random.default_rng(seed), []
        disease = int(self._first_disease(np.array(seed)))
        for attempt in range(20 * _TRIES):
            if opening := self._opening(disease, random):
                belief = self.belief(opening)
                if belief[disease] > 0:
                    tried.append((belief.max(), Arrival(disease, opening, seed)))
                    if belief.max() <= MOST_FOR_THE_LEADER:
                        break
            if tried and attempt >= _TRIES:  # Here every opening gives much away.
                break
            disease = _pick(self.shares, random)
        if not tried:
            raise Bn2oError("Age and sex rule out every patient of this kind. Choose another.")
        return min(tried, key=lambda one: one[0])[1]

    def belief(self, opening: Opening) -> Floats:
        """Each disease's probability, for a patient of this clinic with this opening."""
        weights = self.weights * self.in_specialty * self.opening_chances(opening)
        if self.difficulty.shortlist:
            weights[np.argsort(-weights, kind="stable")[self.difficulty.shortlist :]] = 0
        return weights / max(weights.sum(), 1e-300)

    def opening_chances(self, opening: Opening) -> Floats:
        """That a patient with each disease has this opening."""
        row = self.network.finding_positions[opening.complaint]
        entries, weights = slice(*self._complaints.indptr[row : row + 2]), 0 * self.weights
        weights[self._complaints.indices[entries]] = self._complaints.data[entries]
        return weights * self._basics_chances(opening.basics)

    def _basics_chances(self, basics: tuple[Observation, ...]) -> Floats:
        weights, chances = np.ones_like(self.weights), Chances(self.network, basics)
        for seen in basics:
            factor = self.network.factor_by_id[seen.subject]
            answer = factor.answer_for(seen.value or "")
            weights *= self._tables[factor.id][[a is answer for a in factor.answers].index(True)]
        for factor_id, columns in _needs(self.network).items():
            if not chances.applies(factor_id):
                weights[columns] = 0
        return weights

    @cached_property
    def _ends(self) -> Floats:
        return np.cumsum(self.shares) / self.shares.sum()

    def _first_disease(self, seeds: Ints) -> Ints:
        """Plain arithmetic, so that many seeds can be searched for one disease at once."""
        return np.searchsorted(self._ends, seeds * _GOLDEN % 1 * self._ends[-1], side="right")

    def _opening(self, disease: int, random: np.random.Generator) -> Opening | None:
        """None if the complaint does not apply to the age and sex that were drawn."""
        basics = []
        for subject, table in self._tables.items():
            if not table[:, disease].any():
                return None
            outcome = _pick(table[:, disease], random)
            basics.append(observed_outcome(self.network.factor_by_id[subject], outcome, random))
        entries = slice(*self._by_disease.indptr[disease : disease + 2])
        row = self._by_disease.indices[entries][_pick(self._by_disease.data[entries], random)]
        complaint = self.network.findings[self._rows[row]]
        is_possible = Chances(self.network, basics).applies(complaint)
        return Opening(tuple(basics), complaint) if is_possible else None


def _pick(weights: Floats, random: np.random.Generator) -> int:
    ends = np.cumsum(weights)
    return int(np.searchsorted(ends, random.random() * ends[-1], side="right"))


def _seeds(random: np.random.Generator) -> Iterator[int]:
    while True:
        yield int(random.integers(SEEDS))
