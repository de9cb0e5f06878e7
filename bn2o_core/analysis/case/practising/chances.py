"""The chance of each answer in a patient who has exactly one disease.

The same numbers draw a patient's answers and weigh them, so the two cannot disagree. Every array
has one entry for each disease, along its last axis.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from bn2o_core.analysis.case.asking.tree import Alternatives, tree_of
from bn2o_core.arrays import Floats
from bn2o_core.inference.differential import as_frequencies
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation
from bn2o_core.model.odds import applies, log_multipliers

Known = Mapping[str, Observation]
"""By subject."""

# A kind of a finding is never taken as certain, even where both have the same link.
_MOST_CERTAIN = 0.95
_TINY = 1e-300


def frequencies(network: Network, row: int) -> Floats:
    """How often each disease by itself causes this one of `Network.rows`."""
    links, found = network.rows.links, np.zeros(len(network.diseases))
    entries = slice(*links.indptr[row : row + 2])
    found[links.indices[entries]] = links.data[entries]
    return as_frequencies(network, found)


def outcome_chances(network: Network, factor: Factor) -> Floats:
    """(outcomes, diseases): the factor's shares, times each disease's multipliers."""
    logs = np.array([log_multipliers(network, outcome.odds) for outcome in factor.outcomes])
    return _normalised(np.array(factor.shares)[:, None] * np.exp(logs))


def _normalised(weights: Floats) -> Floats:
    return weights / np.maximum(weights.sum(axis=0), _TINY)


class Chances:
    """For patients of one age and sex, which `basics` holds."""

    def __init__(self, network: Network, basics: Sequence[Observation]) -> None:
        self.network, self.basics, self.tree = network, basics, tree_of(network)
        self._choices: dict[Alternatives, Floats] = {}

    def applies(self, subject: str) -> bool:
        return all(applies(self.network, one, self.basics) for one in self.tree.path(subject))

    def choices(self, among: Alternatives) -> Floats:
        """(members, diseases): that each is the one present, given that their parent is."""
        if among not in self._choices:
            each = np.array([self._given_parent(member) for member in among.members])
            if among.quantity:  # Squares keep the leaks from giving a heart attack for months.
                self._choices[among] = _normalised(each**2)
            else:
                self._choices[among] = each / np.maximum(each.sum(axis=0), 1)
            if among.has_default:
                self._choices[among][0] = 1 - self._choices[among][1:].sum(axis=0)
        return self._choices[among]

    def values(self, subject: str) -> tuple[Sequence[str], Floats] | None:
        """Its levels or answers, if it has any, and the chance of each once it is present."""
        network = self.network
        factor, levels = network.factor_by_id.get(subject), network.levels.get(subject)
        if factor and factor.answers:
            return [answer.id for answer in factor.answers], outcome_chances(network, factor)
        if not levels:
            return None
        acts = np.array([self._overall(f"{subject}={level}") for level in levels.names])
        none_higher = np.cumprod(np.vstack([np.ones_like(acts[0]), 1 - acts[:0:-1]]), axis=0)[::-1]
        return levels.names, _normalised(acts * none_higher)

    def log_likelihood(self, known: Known) -> Floats:
        """Of all these answers together. An impossible answer gets a tiny chance, not none."""
        below: dict[str | None, dict[Alternatives, None]] = defaultdict(dict)
        present: set[str] = set()
        for subject, seen in known.items():
            path = self.tree.path(subject)
            present.update(path if seen.present else ())
            for one in path:
                below[self.tree.parents.get(one)][self.tree.among(one)] = None

        def if_present(subject: str) -> Floats | float:
            seen = known.get(subject)
            if seen and not seen.present:
                return 0.0
            chance: Floats | float = 1.0
            if seen and seen.value and (values := self.values(subject)):
                chance = values[1][values[0].index(seen.value)]
            for kinds in below.get(subject, ()):
                chance = chance * of_alternatives(kinds)
            return chance

        def of_alternatives(among: Alternatives) -> Floats:
            each, taken = self.choices(among), present.intersection(among.members)
            chance = np.zeros(each.shape[1]) if taken else np.maximum(1 - each.sum(axis=0), 0)
            for member, own in zip(among.members, each, strict=True):
                if taken <= {member}:
                    chance = chance + own * if_present(member)
            return chance

        logs = np.zeros(len(self.network.diseases))
        for among in below[None]:
            logs += np.log(np.maximum(of_alternatives(among), _TINY))
        return logs

    def _overall(self, entry: str) -> Floats:
        row = self.network.rows.positions[entry]
        links = frequencies(self.network, row)
        return links + self.network.rows.leaks[row] * (1 - links)

    def _given_parent(self, subject: str) -> Floats:
        count = len(self.network.diseases)
        if not self.applies(subject):
            return np.zeros(count)
        if factor := self.network.factor_by_id.get(subject):
            return np.ones(count) if factor.answers else outcome_chances(self.network, factor)[0]
        own, parent = self._overall(subject), self.tree.parents.get(subject)
        if parent is None:
            return own
        return np.minimum(own / np.maximum(self._overall(parent), _TINY), _MOST_CERTAIN)


class DrawnAnswers:
    """One patient's answers. Each has its own random number, so their order does not matter."""

    def __init__(self, chances: Chances, disease: int, complaint: str, seed: int) -> None:
        network = chances.network
        self._chances, self._disease, self._seed = chances, disease, seed
        self._given = set(chances.tree.path(complaint))
        self._places = {s: at for at, s in enumerate([*network.findings, *network.factor_by_id])}

    def __call__(self, subject: str) -> Observation:
        if not all(map(self._is_chosen, self._chances.tree.path(subject))):
            return Observation(subject, False)
        if not (values := self._chances.values(subject)):
            return Observation(subject, True)
        at = min(self._pick(values[1], subject, 1), len(values[0]) - 1)
        return Observation(subject, True, values[0][at])

    def _is_chosen(self, subject: str) -> bool:
        among = self._chances.tree.among(subject)
        if self._given.intersection(among.members):
            return subject in self._given
        chosen = self._pick(self._chances.choices(among), among.members[0], 0)
        return chosen == among.members.index(subject)

    def _pick(self, chances: Floats, subject: str, purpose: int) -> int:
        """Past the last outcome, if the chances fall short of 1 and none is drawn."""
        point = np.random.default_rng([self._seed, self._places[subject], purpose, 1]).random()
        return int(np.searchsorted(np.cumsum(chances[:, self._disease]), point, side="right"))
