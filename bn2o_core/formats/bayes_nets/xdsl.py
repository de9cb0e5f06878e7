"""Reads GeNIe's XDSL.

In `noisymax`, the child's last state is "off". `strengths` lists each parent's states in the
order of the columns in `parameters`, "off" last; the final column is the leak.
"""

from dataclasses import replace
from xml.etree.ElementTree import Element

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.nodes import Gate, Node, follow_agrum, spaced_names
from bn2o_core.formats.bayes_nets.properties import stored_properties
from bn2o_core.formats.bayes_nets.recognition import recognise
from bn2o_core.formats.details_text import split_list
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.text.source import Source
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.naming.folding import tidy

_SUM_TOLERANCE = 1.1e-3


def read_xdsl(root: Element, source: Source) -> Reading:
    if root.find("dynamic") is not None:
        raise InvalidNetwork("This network changes over time (<dynamic>), so it is not BN2O.")
    elements = root.findall("nodes/*")
    nodes = []
    for element in elements:
        source.progress(0)
        nodes.append(_node(element))
    by_identifier = {node.identifier: node for node in nodes}
    for node in nodes:
        node.require_two_states()
    for done, (node, element) in enumerate(zip(nodes, elements, strict=True)):
        source.progress(done / len(nodes))
        node.parents = spaced_names(node.parents, by_identifier)
        _read_definition(node, element)
    _read_roles(nodes, [element.get("diagtype") for element in elements], source.guesses)
    _read_costs(root, by_identifier, source.guesses)
    for element in root.iterfind("extensions//node"):
        source.progress(0)
        if drawn := by_identifier.get(tidy(element.get("id", ""))):
            drawn.properties.setdefault("name", tidy(element.findtext("name", "")))
            drawn.properties.setdefault("description", tidy(element.findtext("comment", "")))
    genie = next(root.iterfind("extensions/genie"), Element("genie"))
    if genie.get("app", "").startswith("aGrUM"):
        follow_agrum(nodes, source.guesses)
    about = _properties(root, "properties/property")
    name = about.get("name", genie.get("name", root.get("id", "")))
    reading = recognise(nodes, name, "a GeNIe network (XDSL)", source)
    if usual := [node.identifier for node in nodes if node.default is not None]:
        reading.notes.append(
            f"GeNIe starts with {some(usual)} in the default state. Here a finding is unknown "
            "until it is marked."
        )
    # Our own comment holds the source too.
    comment = "" if "source" in about else tidy(genie.findtext("comment", ""))
    draft = replace(
        reading.draft,
        description=about.get("description", comment),
        source=about.get("source", ""),
        cases=tuple(_cases(root, by_identifier, about, reading.draft, source.guesses)),
    )
    return replace(reading, draft=draft)


def _properties(element: Element, path: str) -> dict[str, str]:
    return stored_properties([(e.get("id", ""), e.text or "") for e in element.iterfind(path)])


def _words(element: Element, tag: str) -> list[str]:
    return element.findtext(tag, "").split()


def _node(element: Element) -> Node:
    states = element.findall("state")
    names = [state.get("id", "") for state in states]
    node = Node(tidy(element.get("id", "")), names, _words(element, "parents"))
    node.properties = _properties(element, "property")
    if element.tag not in ("cpt", "noisymax", "deterministic"):
        raise node.foreign_kind(f"<{element.tag[:40]}>")
    node.fault, node.default = _marked(states, "fault"), _marked(states, "default")
    return node


def _marked(states: list[Element], mark: str) -> int | None:
    marked = [at for at, state in enumerate(states) if state.get(mark) in ("true", "1")]
    return marked[0] if len(marked) == 1 else None


def _read_roles(nodes: list[Node], roles: list[str | None], guesses: list[str]) -> None:
    """A role decides only for a node without links. Where the links overrule it, that is told."""
    causes = {parent for node in nodes for parent in node.parents}
    as_diseases, as_findings = [], []
    for node, role in zip(nodes, roles, strict=True):
        if role == "observation" and node.identifier in causes:
            as_diseases.append(node.identifier)
        elif role == "observation":
            node.properties["kind"] = "finding"
        elif role in ("target", "fault") and node.parents:
            as_findings.append(node.identifier)
    if as_diseases:
        guesses.append(
            f"These observations are causes, so they became diseases: {some(as_diseases)}."
        )
    if as_findings:
        guesses.append(f"These faults have causes, so they became findings: {some(as_findings)}.")


def _read_costs(root: Element, nodes: dict[str, Node], guesses: list[str]) -> None:
    skipped = []
    for element in root.iterfind("observationcost/node"):
        node, costs = nodes.get(tidy(element.get("id", ""))), set(_words(element, "cost"))
        # GeNIe lets a cost depend on other nodes, and takes a negative one as "ask first".
        if node and node.is_finding and len(costs) == 1 and not min(costs).startswith("-"):
            node.properties["cost"] = min(costs)
        elif costs - {"0"}:
            skipped.append(element.get("id", ""))
    if skipped:
        guesses.append(
            f"The costs of {some(skipped)} were skipped: only a finding has one here, and it is "
            "one number, 0 or more."
        )


def _cases(
    root: Element,
    nodes: dict[str, Node],
    about: dict[str, str],
    network: Network,
    guesses: list[str],
) -> list[Case]:
    cases, unknown, of_diseases = [], [], []
    for number, element in enumerate(root.iterfind("cases/case"), 1):
        name = about.get(f"case_{number}", element.get("name") or f"Case {number}")
        stored = split_list(about.get(f"diagnoses_{number}", ""))
        diagnoses = [disease for disease in stored if disease in network.disease_positions]
        marks: dict[str, bool] = {}
        for evidence in element.iterfind("evidence"):
            key, state = tidy(evidence.get("node", "")), evidence.get("state", "")
            if key not in nodes or state not in nodes[key].states:
                unknown.append(f"{name}: {key} = {state}")
                continue
            node = nodes[key]
            is_present = state == node.states[node.present]
            if node.is_finding:
                if marks.setdefault(node.true_id, is_present) != is_present:
                    raise node.refusal(f"is in both its states in the case {name!r}. Keep one.")
            else:
                of_diseases.append(f"{name}: {key} = {state}")
                diagnoses += [node.true_id] * is_present
        present, absent = ([f for f in marks if marks[f] is mark] for mark in (True, False))
        cases.append(Case(name, Evidence(present, absent), tuple(diagnoses)))
    if unknown:
        guesses.append(f"This evidence names no state of a node, and was skipped: {some(unknown)}.")
    if of_diseases:
        guesses.append(
            "Only findings can be evidence here, so a fault that is present became the case's "
            f"diagnosis, and one that is absent was skipped: {some(of_diseases)}."
        )
    return cases


def _read_definition(node: Node, element: Element) -> None:
    if element.tag == "cpt":
        node.set_table(_words(element, "probabilities"))
    elif element.tag == "noisymax":
        node.gate = _gate(node, _words(element, "strengths"), _words(element, "parameters"))
    else:
        results = _words(element, "resultingstates")
        node.set_table([str(int(result == state)) for result in results for state in node.states])


def _gate(node: Node, strengths: list[str], parameters: list[str]) -> Gate:
    count = len(node.parents)
    strengths = strengths or ["0", "1"] * count
    orders = list(zip(strengths[::2], strengths[1::2], strict=False))
    if len(strengths) != 2 * count or not set(orders) <= {("0", "1"), ("1", "0")}:
        raise node.refusal(
            f"has the strengths {' '.join(strengths)[:40]!r}; each of its {count} parents needs "
            "'0 1' or '1 0'."
        )
    values = node.probabilities(parameters, 4 * count + 2)
    for on, off in zip(values[::2], values[1::2], strict=True):
        if abs(on + off - 1) > _SUM_TOLERANCE:
            raise node.refusal(f"has the probabilities {on} and {off}, which must add up to 1.")
    for parent, chance in zip(node.parents, values[2::4], strict=True):
        if chance:
            raise node.refusal(
                f"is not a noisy-OR: {parent!r} causes it with probability {chance} even when "
                "it is off. Set that to 0."
            )
    return Gate(0, [int(first) for first, _ in orders], values[-2], values[:-2:4])
