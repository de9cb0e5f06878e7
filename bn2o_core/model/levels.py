"""Findings with ordered levels (noisy-MAX), and their exact reduction to yes/no rows.

A finding takes the highest level that any cause gives it. Let C(k) be one cause's chance of giving
at most level k. Level k gets a row whose link is 1 − C(k−1) / C(k). Observing exactly level k is
then the same as observing its row present and the higher rows absent. The finding's own row, with
link 1 − C(0), stands for any level.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import checked_list, checked_number, checked_texts

__all__ = ["MAX_LEVELS", "Levels"]

MAX_LEVELS = 20
_ROUNDING = 1e-9

Chances = tuple[float, ...]
"""That one cause alone produces exactly each level."""


@dataclass(frozen=True)
class Levels:
    """How a finding's leak and links divide among its levels, mildest first.

    The network's own leak and links are the chances of any level. Where they differ from the sums
    of these, as after an edit, the network scales these to match.
    """

    names: tuple[str, ...]
    leak: Chances
    links: Mapping[str, Chances] = field(default_factory=dict)
    synonyms: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Whole wordings for each level, such as "low-grade fever"."""

    def __post_init__(self) -> None:
        names = checked_texts(self.names, "levels")
        if not 2 <= len(names) <= MAX_LEVELS:
            raise InvalidNetwork(f"It needs from 2 to {MAX_LEVELS} levels, not {len(names):,}.")
        if len(set(names)) < len(names) or not all(name.strip() for name in names):
            raise InvalidNetwork("Each level needs a name of its own.")
        if not isinstance(self.links, Mapping) or not isinstance(self.synonyms, Mapping):
            raise InvalidNetwork("The links of levels go by disease, and their synonyms by level.")
        if unknown := [level for level in self.synonyms if level not in names]:
            raise InvalidNetwork(f"There are synonyms for {unknown[0]!r:.40}, which is no level.")
        links = {d: _checked(c, names, f"link from {d!r}") for d, c in self.links.items()}
        synonyms = {level: checked_texts(s, "synonyms") for level, s in self.synonyms.items()}
        object.__setattr__(self, "names", names)
        object.__setattr__(self, "leak", _checked(self.leak, names, "leak"))
        object.__setattr__(self, "links", links)
        object.__setattr__(self, "synonyms", synonyms)

    def matching(self, leak: float, links: Mapping[str, float]) -> "Levels":
        """Scaled to these chances of any level. A new cause gives each level equally often."""
        none = (0.0,) * len(self.names)
        scaled = {d: _scaled(self.links.get(d, none), link) for d, link in links.items()}
        if _scaled(self.leak, leak) == self.leak and [*scaled.items()] == [*self.links.items()]:
            return self
        return replace(self, leak=_scaled(self.leak, leak), links=scaled)


def any_level(chances: Sequence[float]) -> float:
    return min(1.0, math.fsum(chances))


def _checked(chances: object, names: tuple[str, ...], what: str) -> Chances:
    listed = checked_list(chances, f"chances of the {what}", "numbers, one for each level")
    if len(listed) != len(names):
        raise InvalidNetwork(f"The {what} needs {len(names)} numbers, one for each level.")
    numbers = tuple(checked_number(chance, what, 0, 1) for chance in listed)
    if sum(numbers) > 1 + _ROUNDING:
        raise InvalidNetwork(
            f"The levels of the {what} sum to {sum(numbers):.10g}. Each number is the chance of "
            "exactly that level, so together they must not pass 1."
        )
    return numbers


def _scaled(chances: Chances, total: float) -> Chances:
    now = any_level(chances)
    if now == total:
        return chances
    scaled = [total * (chance / now if now else 1 / len(chances)) for chance in chances]
    # A file holds only the levels, so they must sum to the link to the last digit.
    for at in sorted(range(len(scaled)), key=scaled.__getitem__, reverse=True):
        if scaled[at] and any_level(scaled) != total:
            scaled[at] = max(0.0, math.fsum([total, scaled[at], *(-chance for chance in scaled)]))
    return tuple(scaled)


def row_links(chances: Floats) -> Floats:
    """(causes, levels): the link of each level's row, from the chances of exactly each level."""
    none = np.array([1 - any_level(line) for line in chances.tolist()]).reshape(-1, 1)
    at_most = none + np.cumsum(chances, axis=1)
    return np.divide(chances, at_most, out=np.zeros_like(chances), where=at_most > 0)


@dataclass(frozen=True, eq=False)
class Rows:
    """All the yes/no rows that inference reads: the findings, and then one for each level."""

    ids: tuple[str, ...]
    names: tuple[str, ...]
    leaks: Floats
    links: sparse.csr_array
    finding: Ints
    """The position of each row's finding."""
    n_higher: Ints
    """How many of the following rows are higher levels of the same finding."""

    @cached_property
    def positions(self) -> Mapping[str, int]:
        return {row: i for i, row in enumerate(self.ids)}

    def higher(self, present: Ints) -> Ints:
        """The rows that are absent because these levels were observed exactly."""
        graded = present[self.n_higher[present] > 0].tolist()
        above = [row + step + 1 for row in graded for step in range(self.n_higher[row])]
        return np.array(above, dtype=np.int64)

    def with_levels(self, levels: Mapping[str, Levels], columns: Mapping[str, int]) -> "Rows":
        """These rows of findings, followed by those of their levels."""
        ids, names = list(self.ids), list(self.names)
        leaks, links = [self.leaks], [self.links]
        finding, n_higher = self.finding.tolist(), self.n_higher.tolist()
        for identifier, graded in levels.items():
            row, count = self.positions[identifier], len(graded.names)
            ids += [f"{identifier}={level}" for level in graded.names]
            names += [f"{self.names[row]}: {level}" for level in graded.names]
            finding += [row] * count
            n_higher += reversed(range(count))
            values = row_links(np.array([graded.leak, *graded.links.values()]))
            causes, level = np.nonzero(values[1:])
            diseases = np.array([columns[disease] for disease in graded.links], dtype=np.int32)
            entries = (values[1:][causes, level], (level.astype(np.int32), diseases[causes]))
            leaks.append(values[0])
            links.append(sparse.csr_array(entries, shape=(count, len(columns))))
        matrix, all_leaks = sparse.vstack(links, format="csr"), np.concatenate(leaks)
        # Kernels are compiled for read-only arrays, as the network's own are.
        for array in (all_leaks, matrix.data, matrix.indices, matrix.indptr):
            array.flags.writeable = False
        return Rows(
            tuple(ids), tuple(names), all_leaks, matrix, np.array(finding), np.array(n_higher)
        )
