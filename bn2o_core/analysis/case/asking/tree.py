"""How a patient's findings and factors hang together, so that no answers contradict each other.

A subject is a finding or a factor. A kind of a finding can be present only under its broader one.
Of several alternatives, such as a sudden and a gradual onset, at most one is present.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from bn2o_core.caching import kept_with_argument
from bn2o_core.model.network import Network

# Two subjects are opposites if their ids differ only in such a pair.
_OPPOSITES = (
    ("sudden_", "gradual_"),
    ("constant", "episodic"),
    ("_loss", "_gain"),
    ("raised_", "low_"),
    ("high_", "low_"),
    ("better_", "worse_"),
    ("painless_", "painful_"),
    ("unilateral_", "bilateral_"),
    ("tachy", "brady"),
    ("macro", "micro"),
    ("one_sided", "both_sides"),
    ("mild_", "severe_"),
    ("dilated_", "constricted_"),
    ("early_", "delayed_"),
    ("early_", "late_"),
    ("tall_", "short_"),
)
# Of these pairs one always holds: a cough that is not productive is dry.
_EITHER_OR = (("dry_", "productive_"),)


class Alternatives(NamedTuple):
    members: tuple[str, ...]
    quantity: str = ""
    """Set where they are ranges that cover a quantity, so that exactly one is present."""
    has_default: bool = False
    """The first is present wherever the others are not."""


@dataclass(frozen=True)
class Tree:
    parents: dict[str, str]
    alternatives: dict[str, Alternatives]

    def among(self, subject: str) -> Alternatives:
        """Most subjects stand alone."""
        return self.alternatives.get(subject) or Alternatives((subject,))

    def path(self, subject: str) -> list[str]:
        """The subject, and then each broader one."""
        path = [subject]
        while path[-1] in self.parents:
            path.append(self.parents[path[-1]])
        return path


@kept_with_argument
def tree_of(network: Network) -> Tree:
    tree = Tree({}, {})
    for subject, parent in _kinds(network):
        if subject not in tree.parents and subject not in tree.path(parent):
            tree.parents[subject] = parent
    for found in (*_ranges(network), *_opposites(network)):
        are_siblings = len({tree.parents.get(member) for member in found.members}) == 1
        if are_siblings and not tree.alternatives.keys() & set(found.members):
            tree.alternatives.update(dict.fromkeys(found.members, found))
    return tree


def _kinds(network: Network) -> Iterator[tuple[str, str]]:
    for factor in network.factors:
        for entry in factor.requires:
            if entry in network.factor_by_id:
                yield factor.id, entry
    # With a hallmark, links say what gets recorded, and a record names no broader finding.
    if network.ontology and not (network.calibration and network.calibration.hallmark):
        for finding in network.findings:
            for parent in network.ontology.parents.get(finding, ()):
                if parent in network.finding_positions:
                    yield finding, parent


def _ranges(network: Network) -> Iterator[Alternatives]:
    """Findings that are separate ranges of one measurement, such as a raised and a low sodium."""
    by_quantity = defaultdict(list)
    for finding, details in network.details.findings.items():
        for measure in details.measures[:1]:
            ends = min(measure.at_least, default=-math.inf), max(measure.below, default=math.inf)
            by_quantity[measure.names[0], measure.unit].append((*ends, finding))
    for (quantity, _), ranges in by_quantity.items():
        ranges.sort()
        gaps = [after[0] - before[1] for before, after in pairwise(ranges)]
        if gaps and min(gaps) >= 0:
            covers = not any(gaps) and (ranges[0][0], ranges[-1][1]) == (-math.inf, math.inf)
            yield Alternatives(tuple(finding for *_, finding in ranges), quantity if covers else "")


def _opposites(network: Network) -> Iterator[Alternatives]:
    subjects = dict.fromkeys([*network.findings, *network.factor_by_id])
    for one, other in (*_OPPOSITES, *_EITHER_OR):
        for subject in subjects:
            if one in subject and subject.replace(one, other) in subjects:
                is_kind = bool(network.ontology and network.ontology.parents.get(subject))
                has_default = is_kind and (one, other) in _EITHER_OR
                yield Alternatives((subject, subject.replace(one, other)), has_default=has_default)
