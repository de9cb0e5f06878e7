"""Proposes which nodes are diseases, findings and factors, and which states are normal."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.flattening.drawing import Disease, draw
from bn2o_core.flattening.original import Original
from bn2o_core.formats.bayes_nets.polarity import sign_of
from bn2o_core.formats.text.cells import keyword
from bn2o_core.model.factors import MAX_ANSWERS
from bn2o_core.model.levels import MAX_LEVELS

MAX_DISEASES = 1_000

_DRAWS = 5_000
_NORMAL_WORDS = {"absent", "normal", "none", "healthy", "ok", "negative", "notpresent", "nominal"}
_FACTOR_WORDS = {"age", "sex", "gender"}
# Parents that can move a node's chances this far drive it. Less, and they are only risks.
_DRIVEN = 0.62
_DETERMINED = 0.98
_CHILDREN_IF_DRIVEN = 12
# A state that is this common is normal, even if it is called "yes".
_USUAL = 2 / 3


class Role(StrEnum):
    DISEASE = "disease"
    FINDING = "finding"
    FACTOR = "factor"
    HIDDEN = "hidden"
    """Summed out: it still shapes the numbers, but cannot be observed."""


_MOST_STATES = {Role.FINDING: MAX_LEVELS + 1, Role.FACTOR: MAX_ANSWERS}


@dataclass(frozen=True)
class Wishes:
    """What the user has settled, by the nodes' names. None leaves it to be proposed."""

    diseases: Sequence[str] | None = None
    findings: Sequence[str] | None = None
    factors: Sequence[str] | None = None
    normal: Mapping[str, str] = field(default_factory=dict)

    def by_role(self) -> dict[Role, Sequence[str] | None]:
        return {Role.DISEASE: self.diseases, Role.FINDING: self.findings, Role.FACTOR: self.factors}


@dataclass
class Plan:
    original: Original
    roles: list[Role]
    normal: list[int]
    """Each node's normal state. A finding's is only a first choice, unless it is `settled`."""
    settled: set[int]
    notes: list[str]

    def nodes(self, role: Role) -> list[int]:
        """In the file's order."""
        return [node for node in self.original.listed if self.roles[node] is role]

    def roles_by_name(self) -> dict[str, Role]:
        return {self.original.nodes[at].identifier: self.roles[at] for at in self.original.listed}

    @cached_property
    def is_exclusive(self) -> bool:
        """One node's states are the diseases, so exactly one of them holds."""
        nodes = self.nodes(Role.DISEASE)
        return len(nodes) == 1 and self.original.sizes[nodes[0]] > 2

    @cached_property
    def diseases(self) -> list[Disease]:
        return [Disease(n, state) for n in self.nodes(Role.DISEASE) for state in self._ill(n)]

    def _ill(self, node: int) -> list[int]:
        states, faults = range(self.original.sizes[node]), self.original.nodes[node].faults
        if self.is_exclusive:
            return list(states)
        abnormal = [state for state in states if state != self.normal[node]]
        return faults if faults and self.normal[node] not in faults else abnormal


def make_plan(original: Original, wishes: Wishes) -> Plan:
    # The proposal is the same for every seed.
    states = draw(original, [], _DRAWS, np.random.default_rng(0)).states
    shares = [original.chances(node, states).mean(axis=1) for node in range(len(states))]
    normal = [_normal_state(original, node, share) for node, share in enumerate(shares)]
    settled = set()
    for name, state in wishes.normal.items():
        (node,) = _named(original, [name], "normal")
        normal[node] = original.nodes[node].state_named(str(state))
        settled.add(node)
    given = {
        role: None if names is None else _named(original, names, f"{role}s")
        for role, names in wishes.by_role().items()
    }
    roles = _settled_roles(original, given)
    notes: list[str] = []
    if given[Role.DISEASE] is None:
        for node in _proposed_diseases(original, roles, shares):
            roles[node] = Role.DISEASE
    _propose_others(original, roles, given, notes)
    listed = [roles.get(node, Role.HIDDEN) for node in range(len(shares))]
    return Plan(original, listed, normal, settled, notes)


def _normal_state(original: Original, at: int, shares: Floats) -> int:
    node = original.nodes[at]
    gates = [original.nodes[child] for child in original.children[at] if child in original.gates]
    offs = {n.gate.strengths[n.parents.index(node.identifier)][-1] for n in gates if n.gate}
    if node.gate:
        offs = {node.gate.levels[0]}

    def doubt(state: int) -> tuple[bool, bool, bool, bool, bool, int, float]:
        name = node.states[state]
        return (
            state in node.faults,
            keyword(name) not in _NORMAL_WORDS,
            state != node.default,
            offs != {state},
            bool(shares[state] < _USUAL or keyword(name) == "present"),
            sign_of(name),
            -shares[state],
        )

    return min(range(len(shares)), key=doubt)


def _named(original: Original, names: Sequence[str], what: str) -> list[int]:
    """By identifier, or else by id or title, in any case."""
    loosely: dict[str, set[int]] = {}
    for at, node in enumerate(original.nodes):
        for text in filter(None, (node.identifier, node.true_id, node.properties.get("name"))):
            loosely.setdefault(text.casefold(), set()).add(at)
    found, unknown = [], []
    for name in map(str, names):
        if name in original.positions:
            found.append(original.positions[name])
        elif len(near := loosely.get(name.strip().casefold(), ())) == 1:
            found += near
        else:
            unknown.append(name)
    if unknown:
        known = some([node.identifier for node in original.net.nodes], 40)
        raise InvalidNetwork(f"'{what}' names {some(unknown, 20)}, but the nodes are {known}.")
    return found


def _settled_roles(original: Original, given: dict[Role, list[int] | None]) -> dict[int, Role]:
    roles: dict[int, Role] = {}
    for role, nodes in given.items():
        for node in nodes or ():
            if roles.setdefault(node, role) is not role:
                raise original.nodes[node].refusal(
                    f"is named as both a {roles[node]} and a {role}. Keep one."
                )
    return roles


def _proposed_diseases(
    original: Original, taken: Mapping[int, Role], shares: list[Floats]
) -> list[int]:
    nodes = original.nodes
    free = [at for at, size in enumerate(original.sizes) if size > 1 and at not in taken]
    if marked := [at for at in free if nodes[at].role == "target" or nodes[at].faults]:
        return marked
    causes = [at for at in free if original.children[at]]
    sways = [_sway(original, node) for node in range(len(nodes))]
    found: list[int] = []
    for node in causes:
        if nodes[node].role == "observation" or keyword(nodes[node].identifier) in _FACTOR_WORDS:
            continue
        widths = [len(original.children[other]) for other in found if original.above[node, other]]
        if widths and not _stands_out(len(original.children[node]), max(widths), sways[node]):
            continue
        if _shows_itself(original, node, sways, shares[node].max() >= _USUAL):
            found.append(node)
    return found or [at for at in causes if not original.parents[at]] or causes or free[:1]


def _stands_out(children: int, of_diseases_above: int, sway: float) -> bool:
    """What lies below a disease is its mechanism or its sign, unless it explains much more."""
    fewest = _CHILDREN_IF_DRIVEN if sway >= _DRIVEN else 3
    return children >= max(fewest, of_diseases_above + 1) and sway <= _DETERMINED


def _shows_itself(original: Original, node: int, sways: list[float], is_unusual: bool) -> bool:
    """A risk factor only makes another cause likelier. A disease has an effect of its own."""
    children = original.children[node]
    shared = {grandchild for child in children for grandchild in original.children[child]}
    own = [child for child in children if child not in shared]
    if any(not original.children[child] for child in own):
        return True
    return is_unusual and any(sways[child] >= _DRIVEN for child in own)


def _sway(original: Original, node: int) -> float:
    """The most that its parents can change the chance of one of its states."""
    if node in original.tables:
        return float(np.ptp(original.tables[node], axis=0).max())
    spared = [rows[:, 0] for rows in original.gates[node]]
    return float(
        np.prod([rows.max() for rows in spared]) - np.prod([rows.min() for rows in spared])
    )


def _propose_others(
    original: Original,
    roles: dict[int, Role],
    given: dict[Role, list[int] | None],
    notes: list[str],
) -> None:
    diseases = [node for node, role in roles.items() if role is Role.DISEASE]
    is_cause = original.above[diseases].sum(axis=0) > 0
    is_effect = original.above[:, diseases].sum(axis=1) > 0
    has_marks = any(node.role == "observation" for node in original.nodes)
    named = set(given[Role.FINDING] or ())
    risks = {node for node in named if is_cause[node] and not is_effect[node]}
    if risks == named:  # Something must be left as a finding.
        risks = set()
    too_large = []
    for at, node in enumerate(original.nodes):
        if at in risks and given[Role.FACTOR] is None:
            roles[at] = Role.FACTOR
            notes.append(f"{node.identifier} causes a disease, so it became a factor.")
        is_seen = node.role == "observation" if has_marks else not original.children[at]
        role = Role.FACTOR if is_cause[at] else Role.FINDING if is_seen else None
        if at in roles or role is None or given[role] is not None or len(node.states) < 2:
            continue
        if len(node.states) > _MOST_STATES[role]:
            too_large.append(node.identifier)
        else:
            roles[at] = role
    if too_large:
        notes.append(
            f"A finding may have {MAX_LEVELS + 1} states and a factor {MAX_ANSWERS}, so these "
            f"nodes are hidden: {some(too_large, 10)}."
        )


def require_sound(plan: Plan) -> None:
    original, faults = plan.original, []
    for role in (Role.DISEASE, Role.FINDING, Role.FACTOR):
        most = _MOST_STATES.get(role, MAX_DISEASES)
        nodes = [original.nodes[at] for at in plan.nodes(role)]
        if unfit := [node.identifier for node in nodes if not 2 <= len(node.states) <= most]:
            faults.append(f"A {role} needs from 2 to {most} states, unlike {some(unfit, 100)}.")
        if not nodes and role is not Role.FACTOR:
            faults.append(f"No node is a {role}. Make at least one a {role}.")
    if len(plan.diseases) > MAX_DISEASES:
        faults.append(
            f"There would be {len(plan.diseases):,} diseases, and the limit is {MAX_DISEASES:,}. "
            "Name fewer."
        )
    if faults:
        raise InvalidNetwork(" ".join(faults))
