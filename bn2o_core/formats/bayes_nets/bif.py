"""The Bayesian Interchange Format, BIF 0.15. It has only full tables.

Commas and bars between tokens mean nothing, and nor does text between blocks. In a `table`, the
child's state varies slowest and the last parent's fastest.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from urllib.parse import quote, unquote

import numpy as np

from bn2o_core.display import large_count, some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.nodes import Node, owner_of_table
from bn2o_core.formats.bayes_nets.noisy_or import full_table
from bn2o_core.formats.bayes_nets.properties import (
    node_properties,
    plain_identifier,
    plain_identifiers,
    properties_to_store,
    stored_properties,
)
from bn2o_core.formats.bayes_nets.recognition import recognise
from bn2o_core.formats.reading import Reading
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
_UNNAMED = "unknown"
_STATES = ("no", "yes")
_NUMBERS_BYTES = 52
_MAX_HEADING = 100_000


def read_bif(source: Source) -> Reading:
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
    definitions = [(_ends(heading, by_identifier), body) for heading, body in tables]
    require_at_most(
        sum(2 ** (len(ends) - 1) for ends, _ in definitions if len(ends) <= MAX_TABLE_PARENTS + 1),
        MAX_TABLE_ROWS,
        "rows of tables",
    )
    for done, (ends, body) in enumerate(definitions):
        source.progress(done / len(definitions))
        node = owner_of_table(ends, by_identifier)
        _read_table(node, [by_identifier[parent] for parent in node.parents], body)
    name = about.get("name", "")
    reading = recognise(nodes, name * (name != _UNNAMED), "a BIF network", source)
    texts = {key: about.get(key, "") for key in ("description", "source")}
    return replace(reading, draft=replace(reading.draft, **texts))  # type: ignore[arg-type]


def write_bif(network: Network) -> bytes:
    _check_size(network)
    identifiers, links = plain_identifiers(network), network.links
    plain = plain_identifier(network.name or _UNNAMED)
    lines = [f"network {plain} {{"]
    about = {"description": network.description, "source": network.source}
    lines += [*_property_lines({"name": network.name * (network.name != plain)} | about), "}"]
    if network.source:  # Legible, unlike the property. Some programs find keywords even here.
        lines.append(f"// Source: {_KEYWORD.sub(lambda m: m[0].upper(), tidy(network.source))}")
    for identifier, extras in zip(identifiers, node_properties(network, identifiers), strict=True):
        lines += [f"variable {identifier} {{", f"  type discrete [ 2 ] {{ {', '.join(_STATES)} }};"]
        lines += [*_property_lines(extras), "}"]
    for at, chance in enumerate([*network.priors.tolist(), *network.leaks.tolist()]):
        row = at - len(network.diseases)
        entries = slice(links.indptr[row], links.indptr[row + 1]) if row >= 0 else slice(0)
        parents = [identifiers[column] for column in links.indices[entries]]
        given = f" | {', '.join(parents)}" if parents else ""
        lines.append(f"probability ( {identifiers[at]}{given} ) {{")
        table = full_table(chance, links.data[entries].tolist()).tolist()
        for states, (off, on) in zip(product(_STATES, repeat=len(parents)), table, strict=True):
            label = f"({', '.join(states)})" if parents else "table"
            lines.append(f"  {label} {off}, {on};")
        lines.append("}")
    return "\n".join([*lines, ""]).encode()


def bif_losses(network: Network) -> list[str]:
    certain = (network.leaks == 1) & (np.diff(network.links.indptr) > 0)
    return ["the last digits of links, which become full tables"] * bool(network.links.nnz) + [
        "the links of findings whose leak is 1"
    ] * bool(certain.any())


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
    if not (declared := _TYPE.search(body)):
        raise node.refusal("lacks a line such as 'type discrete [ 2 ] { no, yes };'. Add one.")
    node.states = _spaced(declared[2], int(declared[1]))
    node.require_two_states()
    if int(declared[1]) != 2:
        raise node.refusal(f"declares {declared[1]} states and lists 2. Make the two agree.")
    return node


def _read_table(node: Node, parents: list[Node], body: str) -> None:
    count = node.count_rows()
    digits = [dict(zip(parent.states, "01", strict=True)) for parent in parents]
    rows: dict[int, list[float]] = {}
    default = None
    for statement in filter(None, map(str.strip, body.split(";"))):
        if statement.startswith("("):
            given, _, numbers = statement[1:].rpartition(")")
            states = _spaced(given, len(parents))
            try:
                row = int("0" + "".join([d[s] for d, s in zip(digits, states, strict=True)]), 2)
            except (KeyError, ValueError):
                raise node.refusal(
                    f"has a row for ({some(states, 6)}), which are not states of its parents "
                    f"({some(node.parents, 6)}). Mend the row."
                ) from None
            entries = {row: node.probabilities(_names(numbers), 2)}
        else:
            kind, *words = _names(statement) or [""]
            entries = {}
            if kind.lower() == "table":
                values = node.probabilities(words, 2 * count)
                entries = {row: [values[row], values[count + row]] for row in range(count)}
            elif kind.lower() == "default":
                default = node.probabilities(words, 2)
            elif kind.lower() != "property":
                raise node.refusal(f"has {statement[:40]!r} in its table, which is not BIF.")
        for row, pair in entries.items():
            if rows.setdefault(row, pair) != pair:
                raise node.refusal(f"has one row twice, as {rows[row]} and {pair}. Keep one.")
    if len(rows) < count and default is None:
        raise node.refusal(f"has {len(rows):,} of its {count:,} rows. Add the others.")
    node.table = np.array([rows.get(row, default) for row in range(count)])
