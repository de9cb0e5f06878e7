"""Recognises a BN2O network among general nodes, or says which node is in the way and why."""

from typing import Any

import numpy as np
from scipy import sparse

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.bayes_nets.noisy_or import Fit, allowance, fit
from bn2o_core.formats.bayes_nets.polarity import Choice, choose_states, named_state
from bn2o_core.formats.details_text import parse_details
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.text.limits import MAX_LINKS, MAX_NODES, require_at_most
from bn2o_core.formats.text.source import Source
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.network import Network

_NOTEWORTHY_ERROR = 1e-9


def recognise(listed: list[Node], name: str, layout: str, source: Source) -> Reading:
    """Every node has two states, and a table or a gate. Each is told its `present` state."""
    nodes = _check_structure(listed)
    for node in listed:
        source.progress(0)
        _check_sums(node)
    choice, guessed = choose_states(nodes, _misfit)
    for node in listed:
        node.present = choice[node.identifier]
    if against := [node for node in listed if named_state(node) == 1 - node.present]:
        source.guesses.append(
            f"By the file's marks for diagnosis, present stands for {_states(against)}."
        )
    if guessed:
        source.guesses.append(
            "Neither names nor tables tell which state means present, so the diseases were taken "
            f"to be the rarer states: {_states([nodes[key] for key in guessed])}. If that is "
            "wrong, name them yes and no."
        )
    findings = [node for node in listed if node.is_finding]
    diseases = [node for node in listed if not node.is_finding]
    columns = {node.identifier: column for column, node in enumerate(diseases)}
    leaks: list[float] = []
    values, indices, starts, worst = [], [], [0], 0.0
    for node in findings:
        source.progress(len(leaks) / len(findings))
        leak, links, error = _parameters(node, choice, nodes)
        leaks.append(leak)
        values += links
        indices += [columns[parent] for parent in node.parents]
        starts.append(len(values))
        worst = max(worst, error)
    network = Network(
        [_parameters(node, choice, nodes)[0] for node in diseases],
        leaks,
        sparse.csr_array((values, indices, starts), shape=(len(findings), len(diseases))),
        diseases=[node.true_id for node in diseases],
        findings=[node.true_id for node in findings],
        disease_names=[node.properties.get("name", "") for node in diseases],
        finding_names=[node.properties.get("name", "") for node in findings],
        groups=[node.properties.get("group", "") for node in findings],
        name=name,
        details=Details(_details(diseases, DiseaseDetails), _details(findings, FindingDetails)),
    )
    notes, told = [], set(guessed)
    if unnamed := [n for n in listed if named_state(n) is None and n.identifier not in told]:
        notes.append(f"Present stands for {_states(unnamed)}.")
    if worst > _NOTEWORTHY_ERROR:
        notes.append(f"The tables are noisy-OR to within {worst:.2g}, which was taken as rounding.")
    linked = set(indices)
    unmarked = ((at, node) for at, node in enumerate(diseases) if node.fault is None)
    if alone := [node.true_id for column, node in unmarked if column not in linked]:
        notes.append(f"These nodes have no links, and were read as diseases: {some(alone)}.")
    return Reading(network, layout, notes=notes)


def _states(nodes: list[Node]) -> str:
    return some([f"{node.identifier} = {node.states[node.present]}" for node in nodes[:7]], 6)


def _details(nodes: list[Node], kind: type[Any]) -> dict[str, Any]:
    found = {}
    for node in nodes:
        try:
            if details := parse_details(kind, node.properties):
                found[node.true_id] = details
        except InvalidNetwork as error:
            raise InvalidNetwork(f"Node {node.identifier[:80]!r}: {error}") from None
    return found


def _check_structure(listed: list[Node]) -> dict[str, Node]:
    if not listed:
        raise InvalidNetwork("The file has no nodes. Check that it is complete.")
    require_at_most(len(listed), 2 * MAX_NODES, "nodes")
    require_at_most(sum(len(node.parents) for node in listed), MAX_LINKS, "links")
    nodes: dict[str, Node] = {}
    for node in listed:
        if nodes.setdefault(node.identifier, node) is not node:
            raise node.refusal("is defined twice. Keep one, or rename the other.")
    for node in listed:
        if node.table is None and node.gate is None:
            raise node.refusal("has no probabilities. Check that the file is complete.")
        if len(set(node.parents)) < len(node.parents):
            raise node.refusal(f"lists a parent twice among {some(node.parents, 6)}. Keep one.")
        for parent in node.parents:
            if parent not in nodes:
                raise node.refusal(f"has the parent {parent[:80]!r}, which is not a node.")
            if nodes[parent].is_finding:
                raise nodes[parent].refusal(
                    f"is caused by other nodes and is itself a parent of {node.identifier!r}. "
                    "That makes a third layer; BN2O has only diseases and their findings."
                )
    return nodes


def _check_sums(node: Node) -> None:
    if node.table is None:
        return
    errors = np.abs(node.table.sum(axis=1) - 1)
    if errors.max() > max(allowance(node.table, 2), 1e-12):
        first, second = node.table[errors.argmax()]
        raise node.refusal(f"has the probabilities {first} and {second}, which must add up to 1.")


def _fit(node: Node, choice: Choice) -> Fit:
    """To its table, once every "present" state is put second."""
    assert node.table is not None
    ends = [*node.parents, node.identifier]
    backwards = tuple(axis for axis, end in enumerate(ends) if choice[end] == 0)
    table = np.flip(node.table.reshape((2,) * len(ends)), backwards).reshape(-1, 2)
    totals = table.sum(axis=1, keepdims=True)
    return fit(np.where(np.abs(totals - 1) > 1e-12, table / totals, table))


def _beyond_rounding(node: Node, error: float) -> float:
    """A row's prediction rests on an entry for each parent, and as many times on the leak's."""
    assert node.table is not None
    is_within = error <= 1e-12 or error <= allowance(node.table, 2 * len(node.parents))
    return 0.0 if is_within else error


def _misfit(node: Node, choice: Choice) -> float:
    return 0.0 if node.gate else _beyond_rounding(node, _fit(node, choice).error)


def _parameters(
    node: Node, choice: Choice, nodes: dict[str, Node]
) -> tuple[float, list[float], float]:
    """Its leak or prior, its links, and how far they are from its table."""
    if node.gate:
        return node.gate.leak, node.gate.links, 0.0
    best = _fit(node, choice)
    if _beyond_rounding(node, best.error):
        bits = f"{best.row:0{len(node.parents)}b}"
        given = ", ".join(
            f"{parent} = {nodes[parent].states[choice[parent] ^ (bit == '0')]}"
            for parent, bit in zip(node.parents, bits, strict=True)
        )
        raise node.refusal(
            f"is not a noisy-OR: given {given}, its table has {best.given:.4g} for "
            f"{node.states[choice[node.identifier]]!r} where noisy-OR has {best.expected:.4g}, "
            f"which is off by {best.error:.2g}. Mend the table, or use a tool for general networks."
        )
    return best.leak, best.links, best.error
