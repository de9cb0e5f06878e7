"""Puts the flattened network together: priors, factors, and what each node's states now mean."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Bools, Floats
from bn2o_core.flattening.clique_tree import CliqueTree
from bn2o_core.flattening.drawing import Disease
from bn2o_core.flattening.findings import FittedFinding
from bn2o_core.flattening.original import Original, States
from bn2o_core.flattening.roles import Plan, Role
from bn2o_core.flattening.weighing import WeighedDraws
from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.bayes_nets.polarity import sign_of
from bn2o_core.formats.bayes_nets.recognition import details_of
from bn2o_core.formats.bayes_nets.stored_cases import Meanings, cases_of
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.factors import Answer, Factor
from bn2o_core.model.levels import Levels, any_level
from bn2o_core.model.network import Network
from bn2o_core.model.observations import YES_OR_NO, Observation, read_entry

Reference = CliqueTree | WeighedDraws
"""What gives the original's posteriors."""

# With these, the differential is Bayes' rule for a patient who has exactly one disease.
_EXACTLY_ONE = Calibration(weight=1, decay=0, absent_weight=1)
_NEARLY_CERTAIN = 1 - 1e-9


def disease_chances(posteriors: dict[int, Floats], diseases: Sequence[Disease]) -> Floats:
    """(diseases, patients)."""
    return np.clip([posteriors[node][state] for node, state in diseases], 0, 1)


def one_state_each(original: Original, observed: Sequence[tuple[int, int]]) -> States:
    """A patient for each node and state, of whom nothing else is known."""
    evidence = original.unknown(len(observed))
    for patient, (node, state) in enumerate(observed):
        evidence[node, patient] = state
    return evidence


def build(plan: Plan, fitted: dict[int, FittedFinding], reference: Reference) -> Network:
    original = plan.original
    nodes = original.nodes
    asked = plan.nodes(Role.DISEASE) + plan.nodes(Role.FACTOR)
    marginals = reference.posteriors(original.unknown(1), asked)
    priors = disease_chances(marginals, plan.diseases)[:, 0]
    ids = [_disease_id(nodes[node], state) for node, state in plan.diseases]
    links, levels = np.zeros((len(fitted), len(ids))), {}
    for row, (node, fit) in enumerate(fitted.items()):
        leak, *causes = map(tuple, fit.chances.tolist())
        links[row, fit.causes] = list(map(any_level, causes))
        if len(fit.order) > 2:
            names = tuple(nodes[node].states[state] for state in fit.order[1:])
            by_disease = {ids[j]: chances for j, chances in zip(fit.causes, causes, strict=True)}
            levels[nodes[node].true_id] = Levels(names, leak, by_disease)
    network = Network(
        priors,
        [any_level(fit.chances[0].tolist()) for fit in fitted.values()],
        sparse.csr_array(links),
        diseases=ids,
        findings=[nodes[node].true_id for node in fitted],
        disease_names=[_name(nodes[node], state) for node, state in plan.diseases],
        finding_names=[_finding_name(nodes[node], fit.order) for node, fit in fitted.items()],
        groups=[nodes[node].properties.get("group", "") for node in fitted],
        details=_details(plan, ids, fitted),
        calibration=_EXACTLY_ONE if plan.is_exclusive else None,
        levels=levels,
        factors=_factors(plan, ids, priors, marginals, reference),
        **original.net.labels(),
    )
    if not original.net.cases:
        return network
    return replace(
        network, cases=tuple(cases_of(original.net, network, meanings(plan, network), plan.notes))
    )


def meanings(plan: Plan, network: Network) -> Meanings:
    found: Meanings = {}
    ids = dict(zip(plan.diseases, network.diseases, strict=True))
    for at, node in enumerate(plan.original.nodes):
        for state, name in enumerate(node.states):
            if plan.roles[at] is Role.DISEASE:
                disease = ids.get(Disease(at, state))
                found[node.identifier, name] = (disease,) if disease else ()
            elif plan.roles[at] is not Role.HIDDEN:
                found[node.identifier, name] = observation(network, node, state)
    return found


def observation(network: Network, node: Node, state: int) -> Observation:
    return read_entry(network, f"{node.true_id}={node.states[state]}")


def with_state_names(details: FindingDetails, node: Node, order: list[int]) -> FindingDetails:
    """So that NODE=STATE can be read. Plain yes and no need no record."""
    names = [node.states[state] for state in order]
    meanings = [YES_OR_NO.get(name.lower()) for name in names]
    if meanings[0] is False and (meanings[1] or len(names) > 2):
        return details
    return replace(details, absent_state=names[0], present_state="" if names[2:] else names[1])


def _details(plan: Plan, ids: list[str], fitted: dict[int, FittedFinding]) -> Details:
    nodes = plan.original.nodes
    stated = details_of([nodes[at] for at in plan.nodes(Role.DISEASE)], DiseaseDetails)
    of_diseases = {
        disease: stated.get(nodes[node].true_id, DiseaseDetails())
        for disease, (node, _) in zip(ids, plan.diseases, strict=True)
    }
    of_findings = details_of([nodes[at] for at in fitted], FindingDetails)
    for at, fit in fitted.items():
        own = of_findings.get(nodes[at].true_id, FindingDetails())
        of_findings[nodes[at].true_id] = with_state_names(own, nodes[at], fit.order)
    return Details(of_diseases, of_findings)


def _disease_id(node: Node, state: int) -> str:
    return node.true_id if len(node.states) == 2 else f"{node.true_id}={node.states[state]}"


def _title(node: Node) -> str:
    return node.properties.get("name") or node.true_id


def _name(node: Node, state: int) -> str:
    """The node's own, where the state just says yes."""
    if len(node.states) == 2 and YES_OR_NO.get(node.states[state].lower()):
        return _title(node)
    return f"{_title(node)}: {node.states[state]}"


def _finding_name(node: Node, order: list[int]) -> str:
    """It must tell what present means."""
    if len(order) == 2:
        return _name(node, order[1])
    normal = node.states[order[0]]
    is_plain = sign_of(normal) < 0 and normal.lower() != "normal"
    return _title(node) if is_plain else f"{_title(node)} (absent means {normal})"


def _factors(
    plan: Plan, ids: list[str], priors: Floats, marginals: dict[int, Floats], reference: Reference
) -> list[Factor]:
    """Each answer alone moves the priors just as it does in the original."""
    original, nodes = plan.original, plan.nodes(Role.FACTOR)
    observed = [(node, state) for node in nodes for state in range(original.sizes[node])]
    if not observed:
        return []
    posteriors = reference.posteriors(one_state_each(original, observed), plan.nodes(Role.DISEASE))
    given = dict(zip(observed, disease_chances(posteriors, plan.diseases).T, strict=True))
    factors = []
    for at in nodes:
        node, shares = original.nodes[at], np.minimum(marginals[at][:, 0], 1).tolist()
        movable = (
            original.related(at)[[d.node for d in plan.diseases]] & (priors > 0) & (priors < 1)
        )
        answers = [
            Answer(
                name,
                _multipliers(ids, priors, given[at, state], movable & (share > 0)),
                share=share,
            )
            for state, (name, share) in enumerate(zip(node.states, shares, strict=True))
        ]
        factors.append(_factor(node, answers))
    return factors


def _multipliers(ids: list[str], priors: Floats, given: Floats, movable: Bools) -> dict[str, float]:
    before, after = (np.minimum(chances[movable], _NEARLY_CERTAIN) for chances in (priors, given))
    ratios = after / (1 - after) * (1 - before) / before
    pairs = zip(np.flatnonzero(movable), ratios.tolist(), strict=True)
    return {ids[at]: ratio for at, ratio in pairs if abs(ratio - 1) > 1e-9}


def _factor(node: Node, answers: list[Answer]) -> Factor:
    name = node.properties.get("name", "")
    by_meaning = {YES_OR_NO.get(answer.id.lower()): answer for answer in answers}
    if len(answers) == 2 and by_meaning.keys() == {True, False}:
        yes, no = by_meaning[True], by_meaning[False]
        return Factor(node.true_id, yes.odds, no.odds, name=name, share=yes.share)
    return Factor(node.true_id, answers=tuple(answers), name=name)
