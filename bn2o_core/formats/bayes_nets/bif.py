"""The Bayesian Interchange Format, BIF 0.15. It has only full tables.

Commas and bars between tokens mean nothing, and nor does text between blocks. In a `table`, the
child's state varies slowest and the last parent's fastest.
"""

import math
import re
from collections.abc import Iterator
from itertools import product
from urllib.parse import quote, unquote

import numpy as np

from bn2o_core.display import large_count, some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet, connect, require_few_rows
from bn2o_core.formats.bayes_nets.nodes import Node, owners_of_tables
from bn2o_core.formats.bayes_nets.noisy_max import graded_table
from bn2o_core.formats.bayes_nets.noisy_or import full_table
from bn2o_core.formats.bayes_nets.properties import (
    factor_losses,
    level_chances,
    level_states,
    network_properties,
    node_properties,
    plain_identifier,
    plain_identifiers,
    properties_to_store,
    stored_properties,
)
from bn2o_core.formats.text.limits import (
    MAX_BYTES,
    MAX_ITEMS,
    MAX_TABLE_PARENTS,
    MAX_TABLE_ROWS,
    require_at_most,
)
from bn2o_core.formats.text.source import Source
from bn2o_core.model.network import Network
from bn2o_core.naming.folding import tidy

_STRING_OR_COMMENT = re.compile(r'"[^"\n]*"|//[^\n]*|/\*.*?(?:\*/|\Z)', re.S)
_KEYWORD = re.compile(r'(?<![\w"%.-])(?:network|variable|probability)(?![\w-])', re.I)
_BODY = re.compile(r"[^{}]*+(?:\{[^{}]*+\}[^{}]*+)*+\}")
_TYPE = re.compile(r"type\s+discrete\s*\[\s*(\d{1,9})\s*\]\s*\{([^{}]*)\}", re.I)
_OTHER_TYPE = re.compile(r"\btype\s+(continuous|decision|utility)\b", re.I)
_UNNAMED = "unknown"
_STATES = ("no", "yes")
_NUMBERS_BYTES = 52
_MAX_HEADING = 100_000


def read_bif(source: Source) -> BayesNet:
    text = source.text()
    require_at_most(sum(map(text.count, ';{"/')), MAX_ITEMS, "statements")
    about: dict[str, str] = {}
    nodes, tables = [], []
    for kind, heading, body in _blocks(_STRING_OR_COMMENT.sub(_neutralise, text)):
        if kind == "network":
            about = {"name": " ".join(_names(heading))} | _properties(body)
        elif kind == "variable":
            nodes.append(_variable(heading, body))
        else:
            tables.append((heading, body))
    by_identifier = {node.identifier: node for node in nodes}
    headings = [_ends(heading, by_identifier) for heading, _ in tables]
    owners = owners_of_tables(headings, by_identifier)
    connect(nodes)
    require_few_rows(nodes)
    for done, (node, (_, body)) in enumerate(zip(owners, tables, strict=True)):
        source.progress(done / len(tables))
        _read_table(node, [by_identifier[parent] for parent in node.parents], body)
    if about.get("name") == _UNNAMED:
        del about["name"]
    return BayesNet(nodes, "a BIF network", about)


def write_bif(network: Network) -> bytes:
    _check_size(network)
    identifiers, links = plain_identifiers(network.diseases + network.findings), network.links
    graded = {len(network.diseases) + network.finding_positions[f]: f for f in network.levels}
    lines = _heading(network)
    for at, extras in enumerate(node_properties(network, identifiers)):
        own = level_states(network, graded[at]) if at in graded else _STATES
        lines.append(f"variable {identifiers[at]} {{")
        lines.append(f"  type discrete [ {len(own)} ] {{ {', '.join(own)} }};")
        lines += [*_property_lines(extras), "}"]
    for at, chance in enumerate([*network.priors.tolist(), *network.leaks.tolist()]):
        row = at - len(network.diseases)
        entries = slice(links.indptr[row], links.indptr[row + 1]) if row >= 0 else slice(0)
        parents = [identifiers[column] for column in links.indices[entries]]
        given = f" | {', '.join(parents)}" if parents else ""
        lines.append(f"probability ( {identifiers[at]}{given} ) {{")
        if at in graded:
            table = graded_table(level_chances(network, graded[at])).tolist()
        else:
            table = full_table(chance, links.data[entries].tolist()).tolist()
        for states, numbers in zip(product(_STATES, repeat=len(parents)), table, strict=True):
            label = f"({', '.join(states)})" if parents else "table"
            lines.append(f"  {label} {', '.join(map(str, numbers))};")
        lines.append("}")
    return "\n".join([*lines, ""]).encode()


def _heading(network: Network) -> list[str]:
    plain = plain_identifier(network.name or _UNNAMED)
    about = {"name": network.name if network.name != plain else ""}
    about |= {"description": network.description, "source": network.source}
    lines = [f"network {plain} {{", *_property_lines(about | network_properties(network)), "}"]
    # Comments are legible, unlike properties. Some programs find keywords even there.
    remarks = network.provenance.caveats()
    if network.source:
        remarks.append(f"Source: {network.source}")
    return lines + [f"// {_KEYWORD.sub(lambda m: m[0].upper(), tidy(text))}" for text in remarks]


def bif_losses(network: Network) -> list[str]:
    certain = (network.leaks == 1) & (np.diff(network.links.indptr) > 0)
    lost = {
        "the last digits of links, which become full tables": network.links.nnz,
        "the links of findings whose leak is 1": certain.any(),
    }
    return [phrase for phrase, applies in lost.items() if applies] + factor_losses(network)


def _check_size(network: Network) -> None:
    counts = np.diff(network.links.indptr).tolist()
    most = max(counts, default=0)
    if most <= MAX_TABLE_PARENTS:
        rows = len(network.diseases) + sum(2**count for count in counts)
        size = sum(2**count * (4.5 * count + _NUMBERS_BYTES) for count in counts)
        if rows <= MAX_TABLE_ROWS and size <= MAX_BYTES:
            return
    raise InvalidNetwork(
        f"BIF has only full tables, and {network.findings[counts.index(most)]!r} has {most:,} "
        f"parents, which need {large_count(2**most)} rows. The limits are {MAX_TABLE_PARENTS} "
        f"parents a finding, and {MAX_TABLE_ROWS:,} rows and {MAX_BYTES // 2**20} MiB in all. "
        "Use .xdsl or .json, which keep noisy-OR compact."
    )


def _property_lines(properties: dict[str, str]) -> list[str]:
    return [f'  property {k} = "{v}";' for k, v in properties_to_store(**properties).items()]


def _neutralise(match: re.Match[str]) -> str:
    """Drop a comment, or make one word of a string. Either way the line numbers stay."""
    if match[0].startswith('"'):
        return f' "{quote(match[0][1:-1], safe="", errors="replace")} '
    return " " + "\n" * match[0].count("\n")


def _names(text: str) -> list[str]:
    words = text.replace(",", " ").replace("|", " ").split()
    return [unquote(word[1:]) if word[0] == '"' else word for word in words]


def _spaced(text: str, count: int) -> list[str]:
    """As `_names`, but where that gives too many, only commas part them: pgmpy keeps spaces."""
    if len(names := _names(text)) == count:
        return names
    parts = [" ".join(_names(part)) for part in text.split(",")]
    return parts if len(parts) > 1 or count == 1 else names


def _ends(heading: str, known: dict[str, Node]) -> list[str]:
    """A table's child, and then its parents."""
    inside = heading.strip().removeprefix("(").removesuffix(")")
    spaced = [" ".join(_names(part)) for part in re.split("[|,]", inside) if part.strip()]
    plain = _names(heading.replace("(", " ").replace(")", " "))
    return min(spaced, plain, key=lambda ends: sum(end not in known for end in ends))


def _blocks(text: str) -> Iterator[tuple[str, str, str]]:
    """The kind, heading and body of each."""
    position = 0
    while (brace := text.find("{", position)) >= 0:
        body = _BODY.match(text, brace + 1)
        if not body:
            line = text.count("\n", 0, brace) + 1
            raise InvalidNetwork(
                f"The block that opens on line {line} is never closed. Mend it, or check that "
                "the file is complete."
            )
        if keywords := list(_KEYWORD.finditer(text, max(position, brace - _MAX_HEADING), brace)):
            # The name after a keyword may itself be one, but prose on earlier lines is not.
            line_start = text.rfind("\n", position, keywords[-1].start())
            keyword = next(match for match in keywords if match.start() > line_start)
            yield keyword[0].lower(), text[keyword.end() : brace], body[0][:-1]
        position = body.end()


def _properties(body: str) -> dict[str, str]:
    statements = (_names(statement.replace("=", " ")) for statement in body.split(";"))
    return stored_properties([(w[1], w[2]) for w in statements if len(w) == 3])


def _variable(heading: str, body: str) -> Node:
    node = Node(" ".join(_names(heading)), [], properties=_properties(body))
    if not _TYPE.search(body) and (other := _OTHER_TYPE.search(body)):
        node.obstacle = f"of the kind {other[1].lower()!r}"
        return node
    if not (declared := _TYPE.search(body)):
        raise node.refusal("lacks a line such as 'type discrete [ 2 ] { no, yes };'. Add one.")
    node.states = _spaced(declared[2], int(declared[1]))
    if int(declared[1]) != len(node.states):
        raise node.refusal(
            f"declares {declared[1]} states and lists {len(node.states)}. Make the two agree."
        )
    return node


def _read_table(node: Node, parents: list[Node], body: str) -> None:
    count, size = node.n_rows, len(node.states)
    # How many rows further on each state of each parent puts a row.
    steps = [
        {state: at * math.prod(node.shape[axis + 1 :]) for at, state in enumerate(parent.states)}
        for axis, parent in enumerate(parents)
    ]
    rows: dict[int, list[float]] = {}
    default = None
    for statement in filter(None, map(str.strip, body.split(";"))):
        if statement.startswith("("):
            given, _, numbers = statement[1:].rpartition(")")
            states = _spaced(given, len(parents))
            try:
                row = sum([step[state] for step, state in zip(steps, states, strict=True)])
            except (KeyError, ValueError):
                raise node.refusal(
                    f"has a row for ({some(states, 6)}), which are not states of its parents "
                    f"({some(node.parents, 6)}). Mend the row."
                ) from None
            entries = {row: node.probabilities(_names(numbers), size)}
        else:
            kind, *words = _names(statement) or [""]
            entries = {}
            if kind.lower() == "table":
                values = node.probabilities(words, size * count)
                entries = {row: values[row::count] for row in range(count)}
            elif kind.lower() == "default":
                default = node.probabilities(words, size)
            elif kind.lower() != "property":
                raise node.refusal(f"has {statement[:40]!r} in its table, which is not BIF.")
        for row, line in entries.items():
            if rows.setdefault(row, line) != line:
                raise node.refusal(f"has one row twice, as {rows[row]} and {line}. Keep one.")
    if len(rows) < count and default is None:
        raise node.refusal(f"has {len(rows):,} of its {count:,} rows. Add the others.")
    node.table = np.array([rows.get(row, default) for row in range(count)])
