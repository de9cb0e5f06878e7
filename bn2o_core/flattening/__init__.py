"""The nearest BN2O to any discrete Bayesian network, and how faithful it is."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from numbers import Integral
from pathlib import Path

import numpy as np

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.flattening.building import build, with_state_names
from bn2o_core.flattening.clique_tree import CliqueTree
from bn2o_core.flattening.drawing import affordable_draws, draw
from bn2o_core.flattening.fidelity import Fidelity, measure
from bn2o_core.flattening.findings import fit_findings
from bn2o_core.flattening.original import Original
from bn2o_core.flattening.roles import Plan, Role, Wishes, make_plan, require_sound
from bn2o_core.flattening.weighing import WeighedDraws
from bn2o_core.formats import examine, read_bayes_net
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet
from bn2o_core.formats.bayes_nets.polarity import sign_of
from bn2o_core.formats.bayes_nets.recognition import recognise
from bn2o_core.formats.text.files import PathLike, located, read_file
from bn2o_core.formats.text.source import Source
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.provenance import Flattened
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["Fidelity", "Flattening", "Role", "flatten"]

MAX_NODES = 2_000
MAX_STATES = 20_000
MAX_LINKS = 20_000
_EXAMPLES = 5
# What other programs call a network that was given no name.
_NO_NAMES = ("", "unknown", "unnamed", "untitled", "network1")


@dataclass(frozen=True)
class Flattening:
    """A BN2O network, how faithful it is to the original, and what became of each node."""

    network: Network
    fidelity: Fidelity
    roles: Mapping[str, Role] = field(repr=False)
    normal: Mapping[str, str] = field(repr=False)
    """The state that stands for absent, for each finding and each disease that has one."""
    notes: tuple[str, ...] = field(default=(), repr=False)
    """What had to be guessed or left out."""


def flatten(
    path: PathLike,
    *,
    diseases: Iterable[str] | None = None,
    findings: Iterable[str] | None = None,
    seed: int = 0,
    factors: Iterable[str] | None = None,
    normal: Mapping[str, str] | None = None,
    encoding: str | None = None,
    progress: Progress = no_progress,
) -> Flattening:
    """The nearest BN2O to the discrete Bayesian network in a file.

    `diseases`, `findings` and `factors` name nodes of the original, and `normal` gives nodes their
    normal states. Whatever is not given is proposed. The same seed gives the same result.
    """
    if isinstance(seed, bool) or not isinstance(seed, Integral) or seed < 0:
        raise InvalidNetwork(f"The seed is {seed!r:.40}; give a whole number, 0 or more.")
    if not isinstance(normal or {}, Mapping):
        raise InvalidNetwork(f"'normal' is {normal!r:.40}; give a state for each node's name.")
    with located(str(path)):
        source = Source(read_file(Path(path)), encoding, portion(progress, 0, 0.05))
    filename = Path(path).name
    wishes = Wishes(_listed(diseases), _listed(findings), _listed(factors), normal or {})
    net = read_bayes_net(source, filename)
    if net is None:
        result = _from_own_format(source, filename, wishes)
    else:
        with located(filename):
            result = flatten_net(net, filename, wishes, seed, portion(progress, 0.05, 1))
    return replace(result, notes=(*source.guesses, *result.notes))


def flatten_net(
    net: BayesNet, filename: str, wishes: Wishes, seed: int = 0, progress: Progress = no_progress
) -> Flattening:
    if (unchanged := _if_bn2o(net)) and _grants(unchanged, wishes):
        return unchanged
    plan = plan_for(net, wishes)
    require_sound(plan)
    original, rng = plan.original, np.random.default_rng(seed)
    count = affordable_draws(original)
    draws = draw(original, plan.diseases, count, rng, portion(progress, 0, 0.1))
    used = [node for node, role in enumerate(plan.roles) if role is not Role.HIDDEN]
    tree = CliqueTree.of(original, used)
    fitted = fit_findings(plan, draws, tree, rng, portion(progress, 0.1, 0.55))
    network = build(plan, fitted, tree or WeighedDraws(original, draws))
    # The fit must not be judged by the very draws that it was made from.
    reference = tree or WeighedDraws(original, draw(original, plan.diseases, count, rng))
    fidelity = measure(plan, network, reference, rng, portion(progress, 0.6, 1))
    network = _labelled(
        network, plan, Flattened(filename, fidelity.same_leader, fidelity.median_error)
    )
    normal = {} if plan.is_exclusive else {n: plan.normal[n] for n in plan.nodes(Role.DISEASE)}
    normal |= {node: fit.order[0] for node, fit in fitted.items()}
    nodes = original.nodes
    return Flattening(
        network,
        fidelity,
        plan.roles_by_name(),
        {nodes[at].identifier: nodes[at].states[state] for at, state in normal.items()},
        (*plan.notes, *_notes(plan, normal)),
    )


def plan_for(net: BayesNet, wishes: Wishes) -> Plan:
    """Past a limit it refuses, and names every limit that is passed."""
    sizes = {
        "nodes": (len(net.nodes), MAX_NODES),
        "states": (sum(len(node.states) for node in net.nodes), MAX_STATES),
        "links": (sum(len(node.parents) for node in net.nodes), MAX_LINKS),
    }
    excess = [
        f"{count:,} {what} (the limit is {limit:,})"
        for what, (count, limit) in sizes.items()
        if count > limit
    ]
    if excess:
        raise InvalidNetwork(
            f"The network is too large to flatten: it has {' and '.join(excess)}. Use a part of it."
        )
    return make_plan(Original(net), wishes)


def with_examples(result: Flattening) -> Network:
    """With a few findings of some test patients as its cases, unless the file had its own."""
    network = result.network
    if network.cases:
        return network
    examples: list[Case] = []
    for case in result.fidelity.patients:
        present, absent = (
            [entry for entry in entries if entry in network.rows.positions]
            for entries in (case.evidence.present, case.evidence.absent)
        )
        evidence = Evidence(present[:6], absent[:2])
        if present and len(examples) < _EXAMPLES and all(e.evidence != evidence for e in examples):
            examples.append(Case(f"Drawn patient {len(examples) + 1}", evidence, case.diagnoses))
    return replace(network, cases=tuple(examples))


def _listed(names: Iterable[str] | None) -> list[str] | None:
    if names is None:
        return None
    if isinstance(names, str) or not isinstance(names, Iterable):
        return [str(names)]
    return list(map(str, names))


def _notes(plan: Plan, normal: dict[int, int]) -> list[str]:
    nodes = plan.original.nodes
    turned = [
        f"{nodes[at].identifier} = {nodes[at].states[state]}"
        for at, state in normal.items()
        if at not in plan.settled
        and sign_of(nodes[at].states[state]) > min(map(sign_of, nodes[at].states))
    ]
    notes = [f"These states count as normal, despite their names, to fit best: {some(turned, 8)}."]
    return (notes if turned else []) + _exclusive_note(plan)


def _exclusive_note(plan: Plan) -> list[str]:
    if not plan.is_exclusive:
        return []
    return [
        f"Exactly one state of {plan.original.nodes[plan.diseases[0].node].identifier} holds. Only "
        "the differential knows that, and it is what was compared with the original. The other "
        "methods treat the states as diseases that may come together."
    ]


def _labelled(network: Network, plan: Plan, label: Flattened) -> Network:
    is_named = network.name.lower() not in _NO_NAMES
    return replace(
        network,
        name=f"{network.name if is_named else label.original.partition('.')[0]} (flattened)",
        description=" ".join([*_exclusive_note(plan), network.description]).strip(),
        provenance=replace(network.provenance, flattened=label),
    )


def _if_bn2o(net: BayesNet) -> Flattening | None:
    source = Source(b"")
    try:
        reading, orders = recognise(net, source)
    except InvalidNetwork:  # Flattening takes more than the strict reader, or gives its own error.
        return None
    network, findings = reading.draft, [node for node in net.nodes if node.is_finding]
    named = {
        n.true_id: with_state_names(network.details.of_finding(n.true_id), n, orders[n.identifier])
        for n in findings
    }
    return Flattening(
        replace(network, details=replace(network.details, findings=named)),
        Fidelity(),
        {n.identifier: Role.FINDING if n.is_finding else Role.DISEASE for n in net.nodes},
        {n.identifier: n.states[orders[n.identifier][0]] for n in net.nodes},
        (*source.guesses, *reading.notes),
    )


def _from_own_format(source: Source, filename: str, wishes: Wishes) -> Flattening:
    reading = examine(source, filename)
    with located(filename):
        network = reading.complete()
    roles = dict.fromkeys(network.factor_by_id, Role.FACTOR)
    roles |= dict.fromkeys(network.diseases, Role.DISEASE)
    roles |= dict.fromkeys(network.findings, Role.FINDING)
    result = Flattening(network, Fidelity(), roles, {}, tuple(reading.notes))
    if not _grants(result, wishes):
        raise InvalidNetwork(
            f"{filename}: This format holds only BN2O, so its nodes have their roles already. "
            "Name none, or save it as .xdsl first."
        )
    return result


def _grants(result: Flattening, wishes: Wishes) -> bool:
    for role, names in wishes.by_role().items():
        having = {name for name, its in result.roles.items() if its is role}
        if names is not None and set(names) != having:
            return False
    return wishes.normal.items() <= result.normal.items()
