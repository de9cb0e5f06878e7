"""Netica's text format, DNET-1.

Blocks nest, and hold `name = value;` statements. In `probs` and `functable` the brackets mean
nothing: the child's state varies fastest, and then the last parent's. A continuous node that has
been cut into intervals by `levels` is a discrete one.
"""

import re
from bisect import bisect_right
from dataclasses import dataclass, field
from itertools import pairwise
from urllib.parse import quote

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, connect
from bn2o_core.formats.bayes_nets.hugin import words_of
from bn2o_core.formats.bayes_nets.nodes import Node
from bn2o_core.formats.text.limits import MAX_ITEMS, MAX_STATES, require_at_most, require_nesting
from bn2o_core.formats.text.source import Source
from bn2o_core.naming.folding import tidy

_STRING_OR_COMMENT = re.compile(r'"(?:[^"\\]|\\.)*+"?|//[^\n]*|/\*.*?(?:\*/|\Z)', re.S)
_STATEMENT = re.compile(r"([^{};]*+)([{};]|\Z)")
# Captions and the constants of equations are nodes to Netica, but take no part in the network.
_NOT_VARIABLES = ("CONSTANT", "ASSUME")


@dataclass
class _Block:
    heading: list[str]
    values: dict[str, str] = field(default_factory=dict)
    blocks: list["_Block"] = field(default_factory=list)

    def words(self, key: str) -> list[str]:
        return words_of(self.values.get(key, ""))

    def text(self, key: str) -> str:
        return tidy(" ".join(self.words(key)))


def read_netica(source: Source) -> BayesNet:
    text = source.text()
    require_at_most(sum(map(text.count, ';{}"/')), MAX_ITEMS, "statements")
    top = _parse(_STRING_OR_COMMENT.sub(_neutralise, text))
    networks = [block for block in top.blocks if "bnet" in block.heading[-2:]]
    if len(networks) != 1:
        raise InvalidNetwork(
            f"There are {len(networks)} blocks that begin with bnet; one is needed. Check that "
            "Netica saved this file as text (.dne)."
        )
    network = networks[0]
    blocks = _node_blocks(network)
    nodes = [_node(block) for block in blocks]
    connect(nodes)
    for done, (node, block) in enumerate(zip(nodes, blocks, strict=True)):
        source.progress(done / len(nodes))
        if "probs" in block.values:
            # A row for parents' states that cannot occur together may hold any numbers.
            even = str(1 / len(node.states))
            node.set_table([even if word == "@imposs" else word for word in block.words("probs")])
        elif "functable" in block.values:
            levels = _levels(node, block)
            node.set_results([_result(node, word, levels) for word in block.words("functable")])
    name = network.text("title") or network.heading[-1]
    about = {"name": name, "description": network.text("comment")}
    return BayesNet(nodes, "a Netica network", about)


def _neutralise(match: re.Match[str]) -> str:
    """Drop a comment, or make one word of a string. Either way the line numbers stay."""
    lines = "\n" * match[0].count("\n")
    if not match[0].startswith('"'):
        return f" {lines}"
    joined = re.sub(r"\\\n\s*", "", match[0][1:-1])
    inside = re.sub(r"\\(.)", lambda m: " " if m[1] in "nrt" else m[1], joined)
    return f' "{quote(inside, safe="", errors="replace")} {lines}'


def _parse(text: str) -> _Block:
    open_blocks, starts = [_Block([])], [0]
    for match in _STATEMENT.finditer(text):
        statement, end = match.groups()
        if end == "{":
            open_blocks.append(_Block(words_of(statement)))
            open_blocks[-2].blocks.append(open_blocks[-1])
            starts.append(match.end())
            require_nesting(len(open_blocks))
            continue
        key, _, value = statement.partition("=")
        open_blocks[-1].values[key.strip()] = value
        if end == "}" and len(open_blocks) == 1:
            starts.append(match.end())
            break
        if end == "}":
            del open_blocks[-1], starts[-1]
    if len(starts) > 1:
        line = text.count("\n", 0, starts[-1]) + 1
        raise InvalidNetwork(
            f"The brace on line {line} has no partner. Mend it, or check that the file is complete."
        )
    return open_blocks[0]


def _node_blocks(network: _Block) -> list[_Block]:
    """Each with the values of the classes that it names, as in `node B (A)`."""
    classes: dict[str, dict[str, str]] = {}
    found = []
    for block in network.blocks:
        is_class = block.heading[:1] == ["define"]
        heading = block.heading[1:] if is_class else block.heading
        if len(heading) < 2 or heading[0] != "node":
            continue
        for inherited in reversed(heading[2:]):
            block.values = classes.get(inherited, {}) | block.values
        if is_class:
            classes[heading[1]] = block.values
        elif block.text("kind").upper() not in _NOT_VARIABLES:
            found.append(block)
    return found


def _node(block: _Block) -> Node:
    node = Node(block.heading[1], _states(block), block.words("parents"))
    node.properties = {"name": block.text("title"), "description": block.text("comment")}
    kind = block.text("kind").lower()
    if kind not in ("", "nature"):
        node.obstacle = f"of the kind {kind[:40]!r}"
    elif _is_continuous(block) and not node.states:
        node.obstacle = "of the kind 'continuous'"
    elif "equation" in block.values and not block.values.keys() & {"probs", "functable"}:
        node.obstacle = "given only by an equation (Netica can turn it into a table)"
    return node


def _is_continuous(block: _Block) -> bool:
    return block.text("discrete").upper() == "FALSE"


def _states(block: _Block) -> list[str]:
    if names := block.words("states") or block.words("statetitles"):
        return names
    if levels := block.words("levels"):
        intervals = [f"{low} to {high}" for low, high in pairwise(levels)]
        return intervals if _is_continuous(block) else levels
    count = block.text("numstates")
    size = min(int(count), MAX_STATES + 1) if re.fullmatch("[0-9]{1,12}", count) else 0
    return [f"state {number}" for number in range(size)]


def _levels(node: Node, block: _Block) -> list[float]:
    try:
        return [float(word) for word in block.words("levels")]
    except ValueError:
        raise node.refusal(f"has the levels {block.text('levels')[:40]!r}; give numbers.") from None


def _result(node: Node, word: str, levels: list[float]) -> int:
    """A state, given by its name, by its number after #, or by a value that falls in it."""
    count = len(node.states)
    if word == "@imposs":
        return 0
    if re.fullmatch("#[0-9]{1,3}", word) and int(word[1:]) < count:
        return int(word[1:])
    try:
        value = float(word)
    except ValueError:
        return node.state_named(word)
    if len(levels) == count and value in levels:
        return levels.index(value)
    if len(levels) == count + 1 and min(levels) <= value <= max(levels):
        sign = 1 if levels[0] < levels[-1] else -1
        return bisect_right([sign * level for level in levels[1:-1]], sign * value)
    return node.state_named(word)
