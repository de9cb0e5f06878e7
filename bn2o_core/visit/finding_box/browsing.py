"""The list when nothing is typed: a small network in full, and a large one in folders."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

import numpy as np
from msgspec.structs import replace

from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.caching import kept_with_argument
from bn2o_core.model.network import Network
from bn2o_core.visit.finding_box.box import MORE_ROWS, Box
from bn2o_core.visit.finding_box.messages import BoxView, FindingRow, Folder
from bn2o_core.visit.finding_box.rows import (
    MAX_ROWS,
    headed,
    in_person_line,
    row_of,
    rows_under,
    subjects_of,
)
from bn2o_core.visit.state import Visit

ALL_FINDINGS = Folder("‹ All findings", [])
_BACKGROUND, _GROUPS = "Background", "Browse by group"
_SECTIONS = {"history": "History", "examination": "Examination", "test": "Tests"}
_ORDER = ("History", _BACKGROUND, "Examination", "Tests", _GROUPS)
_N_COMMON = 20
_MAX_DEPTH = 2

Folders = dict[str, dict[str, list[str]]]
"""The ids of findings and factors, by section and then by group."""


def browse(view: BoxView, visit: Visit, box: Box) -> BoxView:
    network = visit.network
    folders, path = _folders(network), box.path
    if path and path[0] in folders:
        return _inside(view, network, box, folders[path[0]])
    total = len(network.findings)
    # A long list starts with the findings that the patient came with. New ticks do not join them,
    # since a row must not move from under the pointer.
    leading = subjects_of(network, visit.leading if total > MORE_ROWS else ())
    rows = rows_under(network, "This patient", leading)
    if folders:
        common = [finding for finding in _commonest(network) if finding not in leading]
        return replace(
            view,
            folders=[Folder(section, [section]) for section in folders],
            rows=rows + rows_under(network, "Common findings", common),
            ending=_search_hint(network),
        )
    groups = _groups(network)
    shown = [subject for subject in list(groups)[: box.n_rows] if subject not in leading]
    for group, subjects in groupby(shown, groups.__getitem__):
        rows += rows_under(network, group or ("Other findings" if rows else ""), subjects)
    return _cut(replace(view, rows=rows), network, box, len(groups))


def _inside(view: BoxView, network: Network, box: Box, groups: dict[str, list[str]]) -> BoxView:
    section, group = box.path[0], box.path[-1]
    if len(box.path) == 1 or group not in groups:
        folders = [Folder(name, [section, name]) for name in groups]
        return replace(view, folders=folders, back=ALL_FINDINGS)
    rows = _tree(network, groups[group], box.n_rows)
    view = replace(view, rows=headed(group, rows), back=Folder(f"‹ {section}", [section]))
    return _cut(view, network, box, len(groups[group]))


def _cut(view: BoxView, network: Network, box: Box, total: int) -> BoxView:
    ending = _search_hint(network) if box.n_rows < total else ""
    if not total:
        ending = "This network has no findings yet."
    return replace(view, more=box.n_rows < min(total, MAX_ROWS), ending=ending)


def _search_hint(network: Network) -> str:
    return f"Type to search all {len(network.findings):,} findings."


def _tree(network: Network, subjects: list[str], count: int) -> list[FindingRow]:
    """The first rows, with each finding indented under a broader one of the same folder."""
    parents, inside = network.ontology.parents if network.ontology else {}, set(subjects)
    children: dict[str | None, list[str]] = defaultdict(list)
    for subject in subjects:
        children[next((p for p in parents.get(subject, ()) if p in inside), None)].append(subject)

    def descend(parent: str | None, depth: int) -> Iterator[FindingRow]:
        for subject in children[parent]:
            yield replace(row_of(network, subject), depth=min(depth, _MAX_DEPTH))
            yield from descend(subject, depth + 1)

    return [row for _, row in zip(range(count), descend(None, 0), strict=False)]


@kept_with_argument
def _groups(network: Network) -> dict[str, str]:
    """The group of each finding, and of each factor that has a row."""
    factors = [factor for factor in network.factors if factor.id not in in_person_line(network)]
    of_factors = {factor.id: factor.group or _BACKGROUND for factor in factors}
    return dict(zip(network.findings, network.groups, strict=True)) | of_factors


@kept_with_argument
def _folders(network: Network) -> Folders:
    """Empty unless the list is too long to scroll through, and its groups divide it."""
    if len(network.findings) <= MAX_ROWS or not 1 < len(set(network.groups)) <= MAX_ROWS:
        return {}
    found: Folders = {section: defaultdict(list) for section in _ORDER}
    groups, listed = _groups(network), _listed(network)
    for subject in listed:
        section = _SECTIONS.get(network.details.of_finding(subject).found_by, _GROUPS)
        found[section][groups[subject] or "Other findings"].append(subject)
    for factor in subjects_of(network, network.factor_by_id):
        found[_BACKGROUND][groups[factor]].append(factor)
    return {section: dict(sorted(inside.items())) for section, inside in found.items() if inside}


def _listed(network: Network) -> list[str]:
    """HPO's own order starts with cell biology, so its commonest signs come first instead."""
    is_sign = are_signs(network)
    if is_sign.all():
        return list(network.findings)
    return [network.findings[row] for row in np.lexsort((-network.leaks, ~is_sign))]


@kept_with_argument
def _commonest(network: Network) -> list[str]:
    """What patients most often come in with."""
    complaints = [bool(network.details.of_finding(f).complaint) for f in network.findings]
    is_offered = np.array(complaints) if any(complaints) else are_signs(network)
    frequencies = network.links @ network.priors if any(complaints) else network.leaks
    rows = np.argsort(-frequencies, kind="stable")
    return [network.findings[row] for row in rows[is_offered[rows]][:_N_COMMON]]
