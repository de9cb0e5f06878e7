"""What a modeller should know about a network: its gaps, look-alikes and changes."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.analysis.tuning.grading import level_chances
from bn2o_core.arrays import Floats, Ints
from bn2o_core.display import plural
from bn2o_core.inference.compiled import kernel
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "LOOK_ALIKE_GAP",
    "Changes",
    "LookAlikes",
    "changes",
    "look_alikes",
    "parameter_matrix",
    "silent_diseases",
    "strongest",
    "uncaused_findings",
]

LOOK_ALIKE_GAP = 0.05
_SCREENING_LINKS = 3


class LookAlikes(NamedTuple):
    pairs: list[tuple[str, str, float]]
    """The closest pairs of disease ids, each with its gap, smallest first."""
    total: int


class Changes(NamedTuple):
    table: pd.DataFrame
    """`change`, `before` and `after`: additions, removals and names, then the largest moves."""
    total: int


def uncaused_findings(network: Network) -> list[str]:
    """The findings with no link from any possible disease. Only their leak brings them about."""
    causes = network.links @ (network.priors > 0).astype(float)
    return [network.findings[row] for row in np.flatnonzero(causes == 0)]


def silent_diseases(network: Network) -> list[str]:
    """The diseases with no links. No evidence moves them from their priors."""
    counts = np.bincount(network.links.indices, minlength=len(network.diseases))
    return [network.diseases[column] for column in np.flatnonzero(counts == 0)]


def look_alikes(
    network: Network,
    max_gap: float = LOOK_ALIKE_GAP,
    *,
    count: int = 200,
    progress: Progress = no_progress,
) -> LookAlikes:
    """Pairs of diseases that no finding tells apart by more than `max_gap`.

    The gap is max_i |P(finding i | only j) − P(finding i | only k)|. At 0 the two states are
    similar in the paper's sense: no evidence changes the ratio of their probabilities.
    Reaching a level counts as a finding. Diseases with no links are left to `silent_diseases`.
    """
    linked = np.unique(network.links.indices)
    effects = sparse.csc_array(_effects(network)[:, linked])
    effects.sort_indices()
    by_finding = effects.tocsr()
    arrays = (effects.indptr.astype(np.int64), effects.indices.astype(np.int64), effects.data)
    closest: list[tuple[float, int, int]] = []
    total = 0
    for first in range(len(linked)):
        progress(first / len(linked))
        others = _candidates(effects, by_finding, first, max_gap)
        gaps = _gaps(*arrays, first, others, float(max_gap))
        near = np.flatnonzero(gaps <= max_gap)
        total += len(near)
        near = near[np.argsort(gaps[near], kind="stable")[:count]]
        found = [(float(gaps[k]), linked[first], linked[others[k]]) for k in near]
        closest = sorted(closest + found)[:count]
    ids = network.diseases
    return LookAlikes([(ids[j], ids[k], gap) for gap, j, k in closest], total)


def _effects(network: Network) -> sparse.csr_array:
    """What each disease alone adds to the chance of each finding, and of reaching each level."""
    parts = [network.links.multiply((1 - network.leaks)[:, None])]
    for levels in network.levels.values():
        reaching = np.cumsum(np.array([levels.leak, *levels.links.values()])[:, :0:-1], axis=1)
        added = np.zeros((reaching.shape[1], len(network.diseases)))
        added[:, [network.disease_positions[d] for d in levels.links]] = (
            reaching[1:] * (1 - reaching[0])
        ).T
        parts.append(sparse.csr_array(added))
    return sparse.vstack(parts, format="csr")


def _candidates(
    effects: sparse.csc_array, by_finding: sparse.csr_array, first: int, max_gap: float
) -> Ints:
    """The later columns that agree with this one on its strongest links. Few usually do."""
    own = slice(*effects.indptr[first : first + 2])
    others = np.arange(first + 1, effects.shape[1], dtype=np.int64)
    for row in effects.indices[own][np.argsort(-effects.data[own])[:_SCREENING_LINKS]]:
        entries, line = slice(*by_finding.indptr[row : row + 2]), np.zeros(effects.shape[1])
        line[by_finding.indices[entries]] = by_finding.data[entries]
        others = others[np.abs(line[others] - line[first]) <= max_gap]
    return others


@kernel
def _gaps(
    starts: Ints, rows: Ints, values: Floats, first: int, others: Ints, limit: float
) -> Floats:
    """The gap from one column to some others. A comparison stops once it is over the limit."""
    gaps = np.empty(len(others))
    for at, second in enumerate(others):
        a, a_stop, b, b_stop = starts[first], starts[first + 1], starts[second], starts[second + 1]
        gap = 0.0
        while (a < a_stop or b < b_stop) and gap <= limit:
            take_a = b == b_stop or (a < a_stop and rows[a] <= rows[b])
            take_b = a == a_stop or (b < b_stop and rows[b] <= rows[a])
            gap = max(gap, abs((values[a] if take_a else 0.0) - (values[b] if take_b else 0.0)))
            a, b = a + take_a, b + take_b
        gaps[at] = gap
    return gaps


def strongest(links: sparse.csr_array, count: int, leading: Sequence[int] = ()) -> list[int]:
    """Up to `count` rows that hold a link: those in `leading`, then by their strongest link."""
    strengths = links.max(axis=1).toarray() if min(links.shape) else np.zeros(links.shape[0])
    rows = np.flatnonzero(strengths)
    order = np.lexsort((-strengths[rows], ~np.isin(rows, leading)))
    return rows[order[:count]].tolist()


def changes(before: Network, after: Network, *, count: int = 500) -> Changes:
    """How two versions of a network differ, matching diseases and findings by id."""
    notes = _relabelled("disease", *(_names(n.diseases, n.disease_names) for n in (before, after)))
    notes += _relabelled("finding", *(_names(n.findings, n.finding_names) for n in (before, after)))
    old_groups = _names(before.findings, before.groups)
    notes += [
        f"Moved finding {name} to the group {group or '(none)'}"
        for finding, name, group in zip(
            after.findings, after.finding_names, after.groups, strict=True
        )
        if old_groups.get(finding, group) != group
    ]
    for kind, ids, labels in (
        ("disease", after.diseases, after.disease_names),
        ("finding", after.findings, after.finding_names),
    ):
        old_details, new_details = (getattr(n.details, f"{kind}s") for n in (before, after))
        notes += [
            f"Changed the details of {kind} {name}"
            for item, name in zip(ids, labels, strict=True)
            if old_details.get(item) != new_details.get(item)
        ]
    notes += _relabelled("factor", *({f.id: f.label for f in n.factors} for n in (before, after)))
    notes += _regraded(before, after)
    if added := len(after.cases) - len(before.cases):
        notes.append(f"{'Added' if added > 0 else 'Removed'} {plural(abs(added), 'case')}")

    # The numbers of `before` in the layout of `after`. Whatever is new counts as 0 before.
    diseases, findings = (*after.diseases, None), (*after.findings, None)
    rows = _matching((*before.findings, None), findings)
    columns = _matching((*before.diseases, None), diseases)
    old, new = rows @ parameter_matrix(before) @ columns.T, parameter_matrix(after)
    moved = sparse.coo_array(new - old)
    moved.eliminate_zeros()
    largest = np.argsort(-np.abs(moved.data), kind="stable")[:count]
    table: list[tuple[str, float, float]] = [(note, np.nan, np.nan) for note in notes]
    table += [
        (Parameter(diseases[j], findings[i]).describe(after), old[i, j], new[i, j])
        for i, j in zip(moved.row[largest], moved.col[largest], strict=True)
    ]
    others = [*_moved_levels(before, after), *_moved_odds(before, after)]
    frame = pd.DataFrame((table + others)[:count], columns=["change", "before", "after"])
    return Changes(frame, len(notes) + moved.nnz + len(others))


def _regraded(before: Network, after: Network) -> Iterator[str]:
    for finding in {**before.levels, **after.levels}:
        old, new = (n.levels[finding].names if finding in n.levels else () for n in (before, after))
        if old != new and finding in after.finding_positions:
            name = after.name_of(finding)
            yield (
                f"Gave {name} the levels {', '.join(new)}"
                if new
                else f"Removed the levels of {name}"
            )


def _moved_levels(before: Network, after: Network) -> Iterator[tuple[str, float, float]]:
    """Only where a cause divides its link anew, since a change of the whole link is listed."""
    for finding, levels in after.levels.items():
        earlier = before.levels.get(finding)
        if earlier is None or earlier.names != levels.names or earlier == levels:
            continue
        for disease in (None, *levels.links):
            parameter = Parameter(disease, finding)
            old, new = (np.array([*level_chances(n, parameter).values()]) for n in (before, after))
            if not np.allclose(old * new.sum(), new * old.sum(), rtol=1e-9, atol=0):
                for at in np.flatnonzero(~np.isclose(old, new, rtol=1e-9, atol=0)):
                    yield f"{parameter.describe(after)}: {levels.names[at]}", old[at], new[at]


def _moved_odds(before: Network, after: Network) -> Iterator[tuple[str, float, float]]:
    earlier = {(f.id, answer.id): answer.odds for f in before.factors for answer in f.outcomes}
    for factor in after.factors:
        for answer in factor.outcomes:
            old, new = earlier.get((factor.id, answer.id), {}), answer.odds
            for disease in {**old, **new} if old != new else ():
                was, now = old.get(disease, 1.0), new.get(disease, 1.0)
                if was != now and disease in after.disease_positions:
                    name = after.disease_names[after.disease_positions[disease]]
                    yield f"Multiplier of {name} for {factor.label}: {answer.label}", was, now


def parameter_matrix(network: Network) -> sparse.csr_array:
    """The links, with the leaks as one more column and the priors as one more row."""
    leaks, priors = sparse.csr_array(network.leaks[:, None]), sparse.csr_array(network.priors[None])
    return sparse.block_array([[network.links, leaks], [priors, None]], format="csr")


def _matching(old: Sequence[str | None], new: Sequence[str | None]) -> sparse.csr_array:
    """(new, old): 1 where the ids are the same."""
    positions = {item: at for at, item in enumerate(old)}
    pairs = np.array([(at, positions[item]) for at, item in enumerate(new) if item in positions])
    return sparse.csr_array((np.ones(len(pairs)), tuple(pairs.T)), shape=(len(new), len(old)))


def _names(ids: Sequence[str], names: Sequence[str]) -> dict[str, str]:
    return dict(zip(ids, names, strict=True))


def _relabelled(kind: str, old: dict[str, str], new: dict[str, str]) -> list[str]:
    return [
        *(f"Added {kind} {name}" for key, name in new.items() if key not in old),
        *(f"Removed {kind} {name}" for key, name in old.items() if key not in new),
        *(
            f"Renamed {kind} {old[k]} to {name}"
            for k, name in new.items()
            if old.get(k, name) != name
        ),
    ]
