"""Hugin's NET language.

Blocks hold `name = value;` statements, and `%` begins a comment. In `data` the brackets mean
nothing: the child's state varies fastest, and then the last parent's.
"""

import re
from collections.abc import Iterator
from urllib.parse import quote, unquote

import numpy as np

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, connect
from bn2o_core.formats.bayes_nets.nodes import Gate, Node, owners_of_tables, spaced_names
from bn2o_core.formats.text.limits import MAX_ITEMS, require_at_most
from bn2o_core.formats.text.source import Source
from bn2o_core.naming.folding import tidy

_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|%[^\n]*')
_BRACE = re.compile("[{}]")
_CLASS = re.compile(r"\s*class\s+(\w+)\s*\{")
_NODE = re.compile(r"(?:discrete\s+)?node\s+(.+)", re.S)
_OTHER_NODE = re.compile(
    r"(continuous|(?:discrete\s+)?(?:decision|function)|utility|instance)\s+(?:node\s+)?(\w+)"
)
_POTENTIAL = re.compile(r"potential\s*\((.*)\)", re.S)

Attributes = dict[str, str]


def read_hugin(source: Source) -> BayesNet:
    text = source.text()
    require_at_most(sum(map(text.count, ';{"%')), MAX_ITEMS, "statements")
    text, name = _STRING_OR_COMMENT.sub(_neutralise, text), ""
    if wrapper := _CLASS.match(text):
        name = wrapper[1]
        text = "\n" * wrapper[0].count("\n") + text[wrapper.end() :].rstrip().removesuffix("}")
    nodes, potentials, description = [], [], ""
    for line, heading, attributes in _blocks(text):
        if heading == "net":
            name = _text(attributes, "name") or _text(attributes, "label") or name
            description = _text(attributes, "HR_Desc")
        elif match := _NODE.fullmatch(heading):
            nodes.append(_node(tidy(match[1]), attributes))
        elif match := _POTENTIAL.fullmatch(heading):
            potentials.append((match[1], attributes))
        elif match := _OTHER_NODE.match(heading):
            nodes.append(Node(match[2], [], obstacle=f"of the kind {tidy(match[1])!r}"))
        else:
            raise InvalidNetwork(
                f"Line {line}: {tidy(heading)[:40]!r} is not net, node or potential. Check that "
                "this is a Hugin file with one network."
            )
    _read_potentials(nodes, potentials, source)
    return BayesNet(nodes, "a Hugin network", {"name": name, "description": description})


def _read_potentials(
    nodes: list[Node], potentials: list[tuple[str, Attributes]], source: Source
) -> None:
    by_identifier = {node.identifier: node for node in nodes}
    headings = [
        [tidy(child), *spaced_names(given.split(), by_identifier)]
        for child, _, given in (heading.partition("|") for heading, _ in potentials)
    ]
    owners = owners_of_tables(headings, by_identifier)
    for node, (_, attributes) in zip(owners, potentials, strict=True):
        if "data" not in attributes and "model_data" in attributes and not node.obstacle:
            _read_expression(node, words_of(attributes["model_data"]), by_identifier)
    connect(nodes)
    for done, (node, (_, attributes)) in enumerate(zip(owners, potentials, strict=True)):
        source.progress(done / len(potentials))
        if not node.gate:
            node.set_table(words_of(attributes.get("data", "")))


def _neutralise(match: re.Match[str]) -> str:
    """Drop a comment, or make one word of a string."""
    if match[0].startswith("%"):
        return ""
    inside = re.sub(r"\\(.)", lambda m: " " if m[1] == "n" else m[1], match[0][1:-1])
    return f' "{quote(inside, safe="", errors="replace")} '


def _blocks(text: str) -> Iterator[tuple[int, str, Attributes]]:
    """The line, heading and attributes of each."""
    braces, position, line = _BRACE.finditer(text), 0, 1
    for opening in braces:
        line += text.count("\n", position, opening.start())
        closing = next(braces, None)
        if opening[0] != "{" or not closing or closing[0] != "}":
            raise InvalidNetwork(
                f"The brace on line {line} has no partner. Mend it, or check that the file is "
                "complete."
            )
        body = text[opening.end() : closing.start()]
        statements = (statement.partition("=") for statement in body.split(";"))
        # A class's own attributes stand between its blocks.
        heading = text[position : opening.start()].rpartition(";")[2].strip()
        yield line, heading, {key.strip(): value for key, _, value in statements}
        position, line = closing.end(), line + body.count("\n")
    if rest := text[position:].rpartition(";")[2].strip():
        raise InvalidNetwork(
            f"{tidy(rest)[:40]!r} is in no block. Check that this is a complete Hugin file."
        )


def words_of(value: str) -> list[str]:
    """The items of a value, in which each string has been made one word."""
    words = value.translate(str.maketrans("(),", "   ")).split()
    return [unquote(word[1:]) if word[0] == '"' else word for word in words]


def _text(attributes: Attributes, key: str) -> str:
    return tidy(" ".join(words_of(attributes.get(key, ""))))


def _node(identifier: str, attributes: Attributes) -> Node:
    states = words_of(attributes.get("states", ""))
    if not any(states):  # Boolean and numbered nodes need no labels.
        is_boolean = _text(attributes, "subtype") == "boolean"
        numbered = words_of(attributes.get("state_values", ""))
        unnamed = [f"state {number}" for number in range(len(states))]
        if is_boolean:
            states = ["false", "true"]
        else:
            states = numbered if len(numbered) == len(states) else unnamed
    node = Node(identifier, states)
    node.properties = {"name": _text(attributes, "label")}
    node.properties["description"] = _text(attributes, "HR_Desc")
    return node


def _read_expression(node: Node, words: list[str], nodes: dict[str, Node]) -> None:
    """`NoisyOR (cause, inhibitor, …)`, where the cause `true` is the leak."""
    causes, chances = words[1::2], words[2::2]
    is_boolean = all(nodes[n].states == ["false", "true"] for n in [node.identifier, *node.parents])
    is_plain = len(set(causes)) == len(chances) == len(causes)
    if not (words[:1] == ["NoisyOR"] and is_boolean and is_plain) or (
        set(causes) - {*node.parents, "true"}
    ):
        node.obstacle = "given by an expression other than NoisyOR (Hugin can generate its table)"
        return
    inhibitors = dict(zip(causes, node.probabilities(chances, len(causes)), strict=True))
    spared = [chance for cause in node.parents for chance in (inhibitors.get(cause, 1.0), 1.0)]
    chances_off = np.array([*spared, inhibitors.get("true", 1.0)])
    rows = np.column_stack([chances_off, 1 - chances_off])
    node.gate, node.compact = Gate([0, 1], [[1, 0]] * len(node.parents), rows), True
