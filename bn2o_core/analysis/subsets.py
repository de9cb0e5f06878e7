"""ln P(findings | disease) − ln P(findings | no such disease), for subsets of a case's findings."""

import numpy as np

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.inference.problem import dense_rows, link_entries
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress

__all__ = ["Observations", "table_seconds"]

_PARTICLES = (16, 128)
_PARTICLE_CELLS = 40_000


def table_seconds(n_links: int, n_findings: int) -> float:
    """The predicted time of `Observations.every_subset`, with the pass that makes shares of it."""
    return (n_links + 3 * n_findings) * (5e-6 + 2.5e-9 * 2.0**n_findings)


def _places(network: Network, rows: Ints) -> tuple[Floats, Ints, Ints, Floats]:
    """ln(1 − leak) of each place, and then each link's place, disease and value.

    The places are the rows, and then for each level one that joins all the higher levels.
    """
    log_no_leak = [log_complement(network.rows.leaks[rows])]
    entries = [link_entries(network, rows)]
    for extra, row in enumerate(rows[network.rows.n_higher[rows] > 0], len(rows)):
        higher = network.rows.higher(np.array([row]))
        log_no_leak.append(log_complement(network.rows.leaks[higher]).sum(keepdims=True))
        links = -np.expm1(log_complement(dense_rows(network, higher)).sum(axis=0))
        causes = np.flatnonzero(links)
        entries.append((np.full(len(causes), extra), causes, links[causes]))
    places, diseases, links = map(np.concatenate, zip(*entries, strict=True))
    return np.concatenate(log_no_leak), places, diseases, links


class Observations:
    """Some findings, the present ones first, with their links from one disease and its rivals.

    A level below the highest takes a second place, which says that nothing higher is present.
    The two places enter and leave every subset together.
    """

    def __init__(
        self,
        network: Network,
        present: Ints,
        absent: Ints,
        column: int,
        priors: Floats | None = None,
    ) -> None:
        priors = network.priors if priors is None else priors
        self._count = len(present) + len(absent)
        self._capped = np.flatnonzero(network.rows.n_higher[present])
        log_no_leak, places, diseases, links = _places(network, np.concatenate([present, absent]))
        self.n_places = len(log_no_leak)
        self._is_present = np.arange(self.n_places) < len(present)
        own = diseases == column
        self._own = np.zeros(self.n_places)
        self._own[places[own]] = links[own]
        # A rival that touches only one of the findings is as good as a part of its leak.
        lone = ~own & (np.bincount(diseases)[diseases] == 1)
        silent = log_complement(priors[diseases[lone]] * links[lone])
        self._log_silent = log_no_leak + np.bincount(places[lone], silent, self.n_places)
        shared = ~own & ~lone
        columns, self._rivals = np.unique(diseases[shared], return_inverse=True)
        self._priors = priors[columns]
        self._places, self._links = places[shared], links[shared]
        self.n_links = len(self._links) + len(self._priors)
        self._particles = int(np.clip(_PARTICLE_CELLS / (len(columns) + 1), *_PARTICLES))
        cells = self._particles * (30 * len(self._links) + self.n_places * len(columns))
        self.order_seconds = 2 * (1.2e-4 * self.n_places + 1e-9 * cells)

    def every_subset(self, progress: Progress) -> Floats:
        """Exactly, at the index whose bit i says whether finding i is in the subset."""
        subsets = np.arange(2**self._count)
        for extra, place in enumerate(self._capped, self._count):
            subsets |= (subsets >> place & 1) << extra
        well, sick = self._tables(False, progress)
        if min(well.min(), sick.min()) > 1e-250:
            return np.log(sick / well)[subsets]
        well, sick = self._tables(True, progress)
        return (sick - well)[subsets]

    def _tables(self, logs: bool, progress: Progress) -> tuple[Floats, Floats]:
        """Each subset's probability without the disease and with it. Nothing is subtracted."""
        add, mul = (np.logaddexp, np.add) if logs else (np.add, np.multiply)

        def encoded(values: Floats) -> Floats:
            return log(values) if logs else values

        def acted_on(table: Floats, places: Ints, links: Floats) -> Floats:
            table = table.copy()
            for place, acts, fails in zip(places, encoded(links), encoded(1 - links), strict=True):
                halves = table.reshape(-1, 2, 1 << place)
                mul(halves[:, 1], fails, out=halves[:, 1])
                if self._is_present[place]:
                    add(halves[:, 1], mul(halves[:, 0], acts), out=halves[:, 1])
            return table

        table = encoded(np.ones(1))
        log_chances = np.where(self._is_present, log(-np.expm1(self._log_silent)), self._log_silent)
        for chance in log_chances if logs else np.exp(log_chances):
            table = np.concatenate([table, mul(table, chance)])
        by_rival = np.argsort(self._rivals, kind="stable")
        ends = np.cumsum(np.bincount(self._rivals))
        lacks, has = encoded(1 - self._priors), encoded(self._priors)
        for rival, entries in enumerate(np.split(by_rival, ends)[:-1]):
            progress(rival / len(ends))
            with_it = acted_on(table, self._places[entries], self._links[entries])
            table = add(mul(table, lacks[rival]), mul(with_it, has[rival]))
        own = np.flatnonzero(self._own)
        return table, acted_on(table, own, self._own[own])

    def along(self, order: Ints, random: np.random.Generator) -> Floats:
        """Sampled: for no finding, and then after each step of the order."""
        seed = random.integers(2**63)  # The same draws in both worlds cancel much of the noise.
        turns = np.argsort(order)
        turns = np.append(turns, turns[self._capped])
        ends = np.append(0, np.cumsum(np.bincount(turns)))
        places = np.argsort(turns, kind="stable")
        sick, well = (
            self._filtered(places, silent, np.random.default_rng(seed))[ends]
            for silent in (self._log_silent + log_complement(self._own), self._log_silent)
        )
        return np.subtract(
            sick, well, out=np.zeros(len(sick)), where=np.maximum(sick, well) > -np.inf
        )

    def _filtered(self, order: Ints, log_silent: Floats, random: np.random.Generator) -> Floats:
        """ln P(the findings so far), by a particle filter.

        A particle draws only which cause of each present finding is the first to act. Given that,
        the diseases stay independent, so the particle holds their probabilities exactly.
        """
        count = self._particles
        chances = np.tile(self._priors, (count, 1))
        starts = np.searchsorted(self._places, np.arange(len(order) + 1))
        steps = np.full(len(order) + 1, -np.inf)
        steps[0] = 0
        for step, place in enumerate(order, 1):
            entries = slice(starts[place], starts[place + 1])
            rivals, links = self._rivals[entries], self._links[entries]
            now = chances[:, rivals]
            # Column k: neither the leak nor any of the first k rivals has acted.
            quiet = np.cumsum(
                np.column_stack([np.full(count, log_silent[place]), log_complement(now * links)]), 1
            )
            weights = -np.expm1(quiet[:, -1]) if self._is_present[place] else np.exp(quiet[:, -1])
            totals = np.cumsum(weights)
            if totals[-1] == 0:
                break
            steps[step] = np.log(totals[-1] / count)
            marks = (np.arange(count) + 1 - random.random()) / count * totals[-1]
            kept = np.minimum(np.searchsorted(totals, marks), count - 1)
            chances, now = chances[kept], now[kept]
            failed = now * (1 - links) / np.maximum(1 - now * links, 1e-300)
            if self._is_present[place]:
                draws = (random.permutation(count) + 1 - random.random()) / count * weights[kept]
                first = (-np.expm1(quiet[kept]) < draws[:, None]).sum(axis=1, keepdims=True) - 1
                turn = np.arange(len(rivals))
                failed = np.where(turn < first, failed, np.where(turn == first, 1, now))
            chances[:, rivals] = failed
        return np.cumsum(steps)
