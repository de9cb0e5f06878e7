"""Recognises a BN2O network among general nodes, or says which node is in the way and why."""

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Floats
from bn2o_core.display import some
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, require_sums, stored_record
from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.bayes_nets.noisy_max import as_two_states, fit_levels, off_state
from bn2o_core.formats.bayes_nets.noisy_or import Fit, allowance, fit
from bn2o_core.formats.bayes_nets.polarity import Choice, choose_states, named_state
from bn2o_core.formats.bayes_nets.stored_cases import Meanings, cases_of
from bn2o_core.formats.details_text import parse_details
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.source import Source
from bn2o_core.model.checks import checked_texts
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.levels import MAX_LEVELS, Levels, any_level
from bn2o_core.model.network import Network
from bn2o_core.model.observations import YES_OR_NO, Observation

PRESENT_FIRST = "Present is state 0."
"""Describes a UAI finding for which it is not state 1. An evidence file gives only the number."""

_NOTEWORTHY_ERROR = 1e-9


class Recognised(NamedTuple):
    reading: Reading
    orders: dict[str, list[int]]
    """Each node's states, rising from the one that means absent."""


class _Parameters(NamedTuple):
    order: list[int]
    leak: float
    """Or the prior."""
    links: list[float]
    error: float = 0.0
    """How far they are from the node's table."""
    levels: Levels | None = None


def recognise(net: BayesNet, source: Source) -> Recognised:
    """Raises `NeedsFlattening` for a network that is sound, but not BN2O."""
    _check_layers(net)
    offs = {node.identifier: off_state(node) for node in net.nodes if len(node.states) > 2}
    two_states = {
        key: as_two_states(node, offs[key]) if key in offs else node
        for key, node in net.by_identifier.items()
    }
    choice, guessed = choose_states(two_states, _misfit)
    found: dict[str, _Parameters] = {}
    for key, node in net.by_identifier.items():
        source.progress(len(found) / len(net.nodes))
        if key in offs:
            found[key] = _graded(node, offs[key], choice, net)
        else:
            found[key] = _plain(node, choice, net.by_identifier)
    network = _network(net, found)
    source.guesses += _guesses(net, list(two_states.values()), choice, guessed)
    if net.cases:
        cases = cases_of(net, network, _meanings(net, found), source.guesses)
        network = replace(network, cases=tuple(cases))
    unnamed = [node for node in two_states.values() if named_state(node) is None]
    told = set(guessed)
    untold = [node for node in unnamed if node.identifier not in told]
    notes = [f"Present stands for {_states(untold, choice)}."] if untold else []
    reading = Reading(network, net.layout, notes=notes + _notes(net, found))
    return Recognised(reading, {key: parameters.order for key, parameters in found.items()})


def details_of(nodes: list[Node], kind: type[Any]) -> dict[str, Any]:
    found = {}
    for node in nodes:
        with located(f"Node {node.identifier[:80]!r}"):
            if details := parse_details(kind, node.properties):
                found[node.true_id] = details
    return found


def _network(net: BayesNet, found: dict[str, _Parameters]) -> Network:
    findings = [node for node in net.nodes if node.is_finding]
    diseases = [node for node in net.nodes if not node.is_finding]
    columns = {node.identifier: column for column, node in enumerate(diseases)}
    values, indices, starts, levels = [], [], [0], {}
    details = details_of(findings, FindingDetails)
    for node in findings:
        own, key = found[node.identifier], node.true_id
        values += own.links
        indices += [columns[parent] for parent in node.parents]
        starts.append(len(values))
        if own.levels:
            levels[key] = own.levels
            if YES_OR_NO.get((off := node.states[own.order[0]]).lower(), True):
                details[key] = replace(details.get(key, FindingDetails()), absent_state=off)
        elif net.numbered and own.order[1] == 0:
            details[key] = FindingDetails(description=PRESENT_FIRST)
    return Network(
        [found[node.identifier].leak for node in diseases],
        [found[node.identifier].leak for node in findings],
        sparse.csr_array((values, indices, starts), shape=(len(findings), len(diseases))),
        diseases=[node.true_id for node in diseases],
        findings=[node.true_id for node in findings],
        disease_names=[node.properties.get("name", "") for node in diseases],
        finding_names=[node.properties.get("name", "") for node in findings],
        groups=[node.properties.get("group", "") for node in findings],
        details=Details(details_of(diseases, DiseaseDetails), details),
        levels=levels,
        **net.labels(),
    )


def _guesses(net: BayesNet, two_states: list[Node], choice: Choice, unsure: list[str]) -> list[str]:
    guesses = []
    observed = [n.identifier for n in net.nodes if n.role == "observation" and not n.is_finding]
    if observed:
        guesses.append(f"These observations are causes, so they became diseases: {some(observed)}.")
    if caused := [node.identifier for node in net.nodes if node.role == "target" and node.parents]:
        guesses.append(f"These faults have causes, so they became findings: {some(caused)}.")
    if against := [node for node in two_states if named_state(node) == 1 - choice[node.identifier]]:
        guesses.append(
            f"By the file's marks for diagnosis, present stands for {_states(against, choice)}."
        )
    if rarer := [net.by_identifier[key] for key in unsure]:
        guesses.append(
            "Neither names nor tables tell which state means present, so the diseases were taken "
            f"to be the rarer states: {_states(rarer, choice)}. If that is wrong, name them yes "
            "and no."
        )
    return guesses


def _notes(net: BayesNet, found: dict[str, _Parameters]) -> list[str]:
    notes = []
    inferred = [
        f"{node.identifier}: {' < '.join(node.states[s] for s in found[node.identifier].order)}"
        for node in net.nodes
        if len(node.states) > 2 and not node.gate and "levels" not in node.properties
    ]
    if inferred:
        shown = "; ".join(text[:200] for text in inferred[:4]) + ("; …" if inferred[4:] else "")
        notes.append(f"These tables are noisy-MAX, with the first state as absent: {shown}.")
    if (worst := max(parameters.error for parameters in found.values())) > _NOTEWORTHY_ERROR:
        notes.append(f"The tables are noisy-OR to within {worst:.2g}, which was taken as rounding.")
    causes = {parent for node in net.nodes for parent in node.parents}
    unmarked = (node for node in net.nodes if not node.is_finding and node.fault is None)
    if alone := [node.true_id for node in unmarked if node.identifier not in causes]:
        notes.append(f"These nodes have no links, and were read as diseases: {some(alone)}.")
    if usual := [node.identifier for node in net.nodes if node.default is not None]:
        notes.append(
            f"GeNIe starts with {some(usual)} in the default state. Here a finding is unknown "
            "until it is marked."
        )
    return notes


def _meanings(net: BayesNet, found: dict[str, _Parameters]) -> Meanings:
    meanings: Meanings = {}
    for key, node in net.by_identifier.items():
        own = found[key]
        for rank, state in enumerate(node.states[at] for at in own.order):
            level = own.levels.names[rank - 1] if own.levels and rank else None
            if node.is_finding:
                meanings[key, state] = Observation(node.true_id, rank > 0, level)
            else:
                meanings[key, state] = (node.true_id,) if rank else ()
    return meanings


def _states(nodes: list[Node], choice: Choice) -> str:
    return some([f"{n.identifier} = {n.states[choice[n.identifier]]}" for n in nodes[:7]], 6)


def _check_layers(net: BayesNet) -> None:
    for node in net.nodes:
        for parent in map(net.by_identifier.__getitem__, node.parents):
            if parent.is_finding:
                raise parent.not_bn2o(
                    f"is caused by other nodes and is itself a parent of {node.identifier!r}. "
                    "That makes a third layer; BN2O has only diseases and their findings."
                )
    for node in net.nodes:
        count = len(node.states)
        if not 2 <= count <= (MAX_LEVELS + 1 if node.is_finding else 2):
            raise node.not_bn2o(
                f"has {count} states ({some(node.states, 4)}), but in BN2O a disease has two, and "
                f"a finding from 2 to {MAX_LEVELS + 1}."
            )
    for node in net.nodes:
        if node.table is not None:
            require_sums(node, allowance(node.table, len(node.states)))
        if node.gate and (when_off := node.gate.chances[1:-1:2, 1:]).any():
            first = int(when_off.sum(axis=1).argmax())
            raise node.not_bn2o(
                f"is not a noisy-OR: {node.parents[first]!r} causes it with probability "
                f"{when_off[first].sum()} even when it is off."
            )


def _absent_first(node: Node, choice: Choice) -> Floats:
    """Its table, once every parent's "present" state is put second."""
    assert node.table is not None
    backwards = tuple(axis for axis, parent in enumerate(node.parents) if choice[parent] == 0)
    table = np.flip(node.table.reshape(*node.shape, -1), backwards).reshape(node.table.shape)
    totals = table.sum(axis=1, keepdims=True)
    return np.where(np.abs(totals - 1) > 1e-12, table / totals, table)


def _fit(node: Node, choice: Choice) -> Fit:
    table = _absent_first(node, choice)
    return fit(table if choice[node.identifier] else table[:, ::-1])


def _beyond_rounding(node: Node, error: float) -> float:
    """A row's prediction rests on an entry for each parent, and as many times on the leak's."""
    assert node.table is not None
    is_within = error <= 1e-12 or error <= allowance(node.table, 2 * len(node.parents))
    return 0.0 if is_within else error


def _misfit(node: Node, choice: Choice) -> float:
    return 0.0 if node.gate else _beyond_rounding(node, _fit(node, choice).error)


def _plain(node: Node, choice: Choice, nodes: dict[str, Node]) -> _Parameters:
    order = [1 - choice[node.identifier], choice[node.identifier]]
    if node.gate:
        *links, leak = node.gate.chances[::2, 1].tolist()
        return _Parameters(order, leak, links)
    best = _fit(node, choice)
    if _beyond_rounding(node, best.error):
        bits = f"{best.row:0{len(node.parents)}b}"
        given = ", ".join(
            f"{parent} = {nodes[parent].states[choice[parent] ^ (bit == '0')]}"
            for parent, bit in zip(node.parents, bits, strict=True)
        )
        raise node.not_bn2o(
            f"is not a noisy-OR: given {given}, its table has {best.given:.4g} for "
            f"{node.states[choice[node.identifier]]!r} where noisy-OR has {best.expected:.4g}, "
            f"which is off by {best.error:.2g}."
        )
    return _Parameters(order, best.leak, best.links, best.error)


def _graded(node: Node, off: int, choice: Choice, net: BayesNet) -> _Parameters:
    if node.gate:
        order, error = node.gate.levels, 0.0
        chances = np.roll(node.gate.chances[::2, 1:], 1, axis=0)
    else:
        assert node.table is not None
        tolerance = allowance(node.table, 2 * len(node.parents) + len(node.states))
        order, chances, error = fit_levels(_absent_first(node, choice), off, tolerance)
        if error > tolerance:
            raise node.not_bn2o(
                f"has {len(node.states)} states ({some(node.states, 4)}), and its table is not a "
                f"noisy-MAX: the nearest that was found is off by {error:.2g}."
            )
    totals = chances.sum(axis=1, keepdims=True)
    leak, *links = map(tuple, (chances / np.where(totals > 1 + 1e-12, totals, 1)).tolist())
    causes = [net.by_identifier[parent].true_id for parent in node.parents]
    with located(f"Node {node.identifier[:80]!r}"):
        stored = stored_record(node.properties, "levels")
        names = checked_texts(stored.get("names", ()), "levels")
        if len(names) != len(leak):  # Another program wrote the file, or changed its states.
            names, stored = tuple(node.states[state] for state in order[1:]), {}
        by_cause = dict(zip(causes, links, strict=True))
        levels = Levels(names, leak, by_cause, stored.get("synonyms", {}))
    return _Parameters(order, any_level(leak), list(map(any_level, links)), error, levels)
