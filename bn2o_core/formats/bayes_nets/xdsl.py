"""Reads GeNIe's XDSL.

In `noisymax`, the child's last state is "off". `strengths` lists each parent's states in the
order of the columns in `parameters`, "off" last; the final column is the leak.
"""

from xml.etree.ElementTree import Element

import numpy as np

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, StoredCase, connect
from bn2o_core.formats.bayes_nets.nodes import Gate, Node, follow_agrum, spaced_names
from bn2o_core.formats.bayes_nets.properties import stored_properties
from bn2o_core.formats.details_text import split_list
from bn2o_core.formats.text.source import Source
from bn2o_core.naming.folding import tidy

_ROLES = {"target": "target", "fault": "target", "observation": "observation"}
_SUM_TOLERANCE = 1.1e-3


def read_xdsl(root: Element, source: Source) -> BayesNet:
    if root.find("dynamic") is not None:
        raise InvalidNetwork("This network changes over time (<dynamic>), so it cannot be read.")
    elements = root.findall("nodes/*")
    nodes = []
    for element in elements:
        source.progress(0)
        nodes.append(_node(element))
    by_identifier = {node.identifier: node for node in nodes}
    causes = set()
    for node in nodes:
        node.parents = spaced_names(node.parents, by_identifier)
        causes.update(node.parents)
    connect(nodes)
    for done, (node, element) in enumerate(zip(nodes, elements, strict=True)):
        source.progress(done / len(nodes))
        _read_definition(node, element)
        if node.role == "observation" and node.identifier not in causes:
            node.properties["kind"] = "finding"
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
    about.setdefault("name", genie.get("name", root.get("id", "")))
    if not about.keys() & {"source", "provenance"}:  # Our own comment holds these too.
        about.setdefault("description", tidy(genie.findtext("comment", "")))
    return BayesNet(nodes, "a GeNIe network (XDSL)", about, _cases(root, about))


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
        node.obstacle = f"of the kind <{element.tag[:40]}>"
    node.compact = element.tag == "noisymax"
    node.role = _ROLES.get(element.get("diagtype", ""), "")
    node.faults, defaults = _marked(states, "fault"), _marked(states, "default")
    node.default = defaults[0] if len(defaults) == 1 else None
    return node


def _marked(states: list[Element], mark: str) -> list[int]:
    return [at for at, state in enumerate(states) if state.get(mark) in ("true", "1")]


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


def _cases(root: Element, about: dict[str, str]) -> list[StoredCase]:
    return [
        StoredCase(
            about.get(f"case_{number}", case.get("name") or f"Case {number}"),
            [(tidy(e.get("node", "")), e.get("state", "")) for e in case.iterfind("evidence")],
            split_list(about.get(f"diagnoses_{number}", "")),
        )
        for number, case in enumerate(root.iterfind("cases/case"), 1)
    ]


def _read_definition(node: Node, element: Element) -> None:
    if element.tag == "cpt":
        node.set_table(_words(element, "probabilities"))
    elif element.tag == "noisymax":
        node.gate = _gate(node, _words(element, "strengths"), _words(element, "parameters"))
    else:
        node.set_results([node.state_named(word) for word in _words(element, "resultingstates")])


def _orders(shape: list[int], strengths: list[str]) -> list[list[int]] | None:
    """None unless each parent's states are listed once each."""
    usual = {count: list(range(count)) for count in set(shape)}
    listed = {count: list(map(str, states)) for count, states in usual.items()}
    orders, start = [], 0
    for count in shape:
        words, start = strengths[start : start + count], start + count
        if words == listed[count] or not strengths:
            orders.append(usual[count])
        elif sorted(words) == sorted(listed[count]):
            orders.append(list(map(int, words)))
        else:
            return None
    return orders if len(strengths) <= start else None


def _gate(node: Node, strengths: list[str], parameters: list[str]) -> Gate:
    size, orders = len(node.states), _orders(node.shape, strengths)
    if orders is None:
        raise node.refusal(
            f"has the strengths {' '.join(strengths)[:40]!r}; each of its {len(node.shape)} "
            "parents needs the numbers of its states, once each, such as '0 1' or '1 0'."
        )
    values = node.probabilities(parameters, size * (sum(node.shape) + 1))
    chances = np.reshape(values, (-1, size))
    errors = np.abs(chances.sum(axis=1) - 1)
    if errors.max() > _SUM_TOLERANCE:
        listed = " and ".join(map(str, chances[errors.argmax(), :20].tolist()))
        raise node.refusal(f"has the probabilities {listed}, which must add up to 1.")
    return Gate(list(reversed(range(size))), orders, chances[:, ::-1])
