"""XMLBIF 0.3, as Weka, JavaBayes, pgmpy and pyAgrum write it, and the tags of version 0.2.

In a table the child's state varies fastest, and then the last parent's.
"""

from xml.etree.ElementTree import Element

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, connect
from bn2o_core.formats.bayes_nets.nodes import Node, owners_of_tables
from bn2o_core.formats.text.source import Source
from bn2o_core.naming.folding import tidy


def read_xmlbif(root: Element, source: Source) -> BayesNet:
    for element in root.iter():
        element.tag = element.tag.upper()
    networks = root.findall("NETWORK")
    if len(networks) != 1:
        raise InvalidNetwork(f"There are {len(networks)} <NETWORK>s in <BIF>; one is needed.")
    network = networks[0]
    nodes = [_variable(element) for element in network.iterfind("VARIABLE")]
    by_identifier = {node.identifier: node for node in nodes}
    definitions = [*network.iterfind("DEFINITION"), *network.iterfind("PROBABILITY")]
    headings = [[tidy(e.findtext("FOR", "")), *_texts(e, "GIVEN")] for e in definitions]
    owners = owners_of_tables(headings, by_identifier)
    connect(nodes)
    for done, (node, element) in enumerate(zip(owners, definitions, strict=True)):
        source.progress(done / len(definitions))
        node.set_table(" ".join(_texts(element, "TABLE")).split())
    return BayesNet(nodes, "an XMLBIF network", {"name": tidy(network.findtext("NAME", ""))})


def _texts(element: Element, tag: str) -> list[str]:
    return [tidy("".join(child.itertext())) for child in element.iterfind(tag)]


def _variable(element: Element) -> Node:
    states = _texts(element, "OUTCOME") or _texts(element, "VALUE")
    node = Node(tidy(element.findtext("NAME", "")), states)
    kind = element.get("TYPE", element.get("type", "nature"))
    if kind.lower() not in ("nature", "chance", "discrete"):
        node.obstacle = f"of the kind {kind[:40]!r}"
    return node
