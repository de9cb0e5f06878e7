"""Turns each condition's lists of findings into links that agree with the hierarchy.

Only the narrowest present finding counts as evidence, and only the broadest absent one. So a
broader finding needs a link wherever one of its kinds has one, and the reverse.
"""

from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats
from bn2o_core.errors import InvalidNetwork
from bn2o_core.general.source import Text, items, wordings
from bn2o_core.model.levels import Levels

# An unlisted kind speaks for the condition this much less than the broader finding does.
UNLISTED_KIND = 0.4
_LEAST_LINK = 0.001
# Each level is this much rarer than the one before, unless a condition names its usual level.
_NEXT_LEVEL = 0.5
_NEXT_LEVEL_OF_LEAK = 0.2
_USUAL_LEVEL = 0.75


class Numbers(NamedTuple):
    leaks: Floats
    links: sparse.csr_array
    levels: dict[str, Levels]


def numbers(text: Text) -> Numbers:
    rows = {finding: row for row, finding in enumerate(text.findings)}
    links, named_levels = _listed(text, rows)
    background = text.settings.scales.background
    leaks = np.array([background[found.entry.background] for found in text.findings.values()])
    families = _families(text, rows)
    for broader, kinds in families:
        _lift(links, broader, kinds, max(text.settings.scales.frequency.values()))
        leaks[broader] = max(leaks[broader], 1 - np.prod(1 - leaks[kinds]))
    for broader, kinds in reversed(families):
        usual = UNLISTED_KIND * np.outer(leaks[kinds] / leaks[broader], links[broader])
        usual[usual < _LEAST_LINK] = 0
        links[kinds] = np.where(links[kinds] > 0, links[kinds], usual)
    matrix, leaks = sparse.csr_array(links), leaks.round(5)
    matrix.data = matrix.data.round(4)
    levels = {
        finding: _levels(text, finding, links[rows[finding]], named_levels[finding])
        for finding, found in text.findings.items()
        if found.entry.levels
    }
    return Numbers(leaks, matrix, levels)


NamedLevels = dict[int, dict[str, float]]
"""For a condition's column, the chance of each level that it names."""


def _listed(text: Text, rows: dict[str, int]) -> tuple[Floats, dict[str, NamedLevels]]:
    links = np.zeros((len(rows), len(text.conditions)))
    named: dict[str, NamedLevels] = defaultdict(lambda: defaultdict(dict))
    # The rarest step comes first, so that the highest is the one that stays.
    steps = sorted(text.settings.scales.frequency.items(), key=lambda step: step[1])
    for column, (disease, condition) in enumerate(text.conditions.items()):
        for step, chance in steps:
            for entry in items(getattr(condition, step)):
                finding, _, level = entry.partition("=")
                if finding not in rows or (
                    level and level not in text.findings[finding].entry.levels
                ):
                    raise InvalidNetwork(f"{disease!r} lists {entry!r}, which is not a finding.")
                links[rows[finding], column] = chance
                if level:
                    named[finding][column][level] = chance
    return links, named


def _families(text: Text, rows: dict[str, int]) -> list[tuple[int, list[int]]]:
    """The row of each broader finding with those of its kinds, the narrowest family first."""
    kinds = defaultdict(list)
    for finding, found in text.findings.items():
        if broader := found.entry.under:
            if broader not in rows:
                raise InvalidNetwork(f"{finding!r} is under {broader!r}, which is not a finding.")
            kinds[broader].append(finding)
    try:
        order = list(TopologicalSorter(kinds).static_order())
    except CycleError as error:
        raise InvalidNetwork(f"{error.args[1][0]!r} is under itself.") from None
    return [(rows[f], [rows[kind] for kind in kinds[f]]) for f in order if f in kinds]


def _lift(links: Floats, broader: int, kinds: list[int], highest: float) -> None:
    """A broader finding is at least as frequent as its kinds. Unlisted, it is any one of them."""
    any_kind = np.minimum(1 - np.prod(1 - links[kinds], axis=0), highest)
    listed = np.maximum(links[broader], links[kinds].max(axis=0))
    links[broader] = np.where(links[broader] > 0, listed, any_kind)


def _levels(text: Text, finding: str, links: Floats, named: NamedLevels) -> Levels:
    """As shares of each link; the network scales them to it."""
    words = text.findings[finding].entry.levels
    diseases = list(text.conditions)

    def falling(ratio: float) -> Floats:
        weights = ratio ** np.arange(len(words))
        return weights / weights.sum()

    def shares(column: int) -> Floats:
        own = np.array([named.get(column, {}).get(level, 0) for level in words]) / links[column]
        if own.all():
            return own / own.sum()
        if own.sum() > _USUAL_LEVEL:
            own *= _USUAL_LEVEL / own.sum()
        others = falling(_NEXT_LEVEL) * (own == 0)
        return own + others / others.sum() * (1 - own.sum())

    return Levels(
        tuple(words),
        tuple(falling(_NEXT_LEVEL_OF_LEAK).tolist()),
        {diseases[j]: tuple(shares(j).tolist()) for j in np.flatnonzero(links).tolist()},
        {level: wordings(listed) for level, listed in words.items()},
    )
