"""Random Bayesian networks, written in each format by code that shares nothing with the readers."""

from itertools import product
from typing import NamedTuple

import numpy as np
import pyagrum


class Variable(NamedTuple):
    name: str
    states: list[str]
    parents: list[str]
    table: np.ndarray
    """An axis for each parent, and a last one for its own states."""


def random_original(seed, count=12, most_parents=3, most_states=4):
    """Any shape, with arbitrary tables."""
    random, variables = np.random.default_rng(seed), []
    for number in range(count):
        size = 0 if number < 2 else random.integers(1, min(number, most_parents) + 1)
        parents = [variables[at] for at in random.choice(max(number, 1), size, replace=False)]
        states = [f"s{state}" for state in range(random.integers(2, most_states + 1))]
        table = random.dirichlet([0.6] * len(states), [len(parent.states) for parent in parents])
        variables.append(Variable(f"n{number}", states, [p.name for p in parents], table))
    return variables


def layered_original(seed, widths, reach=None):
    """Rare faults, whose effects pass down through layers. Parents are at most `reach` aside."""
    random, variables, above = np.random.default_rng(seed), [], []
    for depth, width in enumerate(widths):
        layer = []
        for number in range(width):
            centre = number * len(above) // width
            near = above[max(0, centre - reach) : centre + reach + 1] if reach else above
            count = min(len(near), random.integers(1, 4))
            parents = [near[at] for at in random.permutation(len(near))[:count]]
            states = ["normal", "raised", "high"][: 2 + (depth > 0 and random.random() < 0.4)]
            shape = [len(parent.states) for parent in parents]
            is_disturbed = np.indices(shape).any(axis=0)
            abnormal = np.where(
                is_disturbed, random.uniform(0.5, 0.95, shape), random.uniform(0.002, 0.03)
            )[..., None]
            split = random.dirichlet([1] * (len(states) - 1), shape)
            table = np.concatenate([1 - abnormal, abnormal * split], axis=-1)
            layer.append(Variable(f"n{depth}_{number}", states, [p.name for p in parents], table))
        variables += layer
        above = layer
    return variables


def _numbers(table, separator=" "):
    return separator.join(map(str, table.ravel().tolist()))


def _bif(variables):
    states = {variable.name: variable.states for variable in variables}
    text = "network made { }\n"
    for name, own, _, _ in variables:
        text += f"variable {name} {{ type discrete [ {len(own)} ] {{ {', '.join(own)} }}; }}\n"
    for name, own, parents, table in variables:
        text += f"probability ( {name}{' | ' if parents else ''}{', '.join(parents)} ) {{\n"
        rows = zip(product(*map(states.get, parents)), table.reshape(-1, len(own)), strict=True)
        for given, row in rows:
            text += f"({', '.join(given)}) " if parents else "table "
            text += _numbers(row, ", ") + ";\n"
        text += "}\n"
    return text


def _hugin(variables):
    text = "net { }\n"
    for name, states, parents, table in variables:
        quoted = " ".join(f'"{state}"' for state in states)
        text += f"node {name} {{ states = ({quoted}); }}\n"
        text += f"potential ({name} | {' '.join(parents)}) {{ data = ({_numbers(table)}); }}\n"
    return text


def _netica(variables):
    text = "// ~->[DNET-1]->~\nbnet made {\nvisual V1 { defdispform = BELIEFBARS; };\n"
    for name, states, parents, table in variables:
        text += f"node {name} {{\n kind = NATURE;\n discrete = TRUE;\n"
        text += f" states = ({', '.join(states)});\n parents = ({', '.join(parents)});\n"
        text += f" probs = // {' '.join(states)}\n ({_numbers(table, ', ')});\n"
        text += " visual V1 { center = (1, 2); };\n};\n"
    return text + "};\n"


def _xdsl(variables):
    text = ""
    for name, states, parents, table in variables:
        text += f'<cpt id="{name}">' + "".join(f'<state id="{state}"/>' for state in states)
        text += f"<parents>{' '.join(parents)}</parents>"
        text += f"<probabilities>{_numbers(table)}</probabilities></cpt>\n"
    return f'<smile id="made"><nodes>{text}</nodes></smile>'


def _xmlbif(variables):
    text = ""
    for name, states, parents, table in variables:
        text += f"<VARIABLE><NAME>{name}</NAME>"
        text += "".join(f"<OUTCOME>{state}</OUTCOME>" for state in states) + "</VARIABLE>\n"
        text += f"<DEFINITION><FOR>{name}</FOR>" + "".join(f"<GIVEN>{p}</GIVEN>" for p in parents)
        text += f"<TABLE>{_numbers(table)}</TABLE></DEFINITION>\n"
    return f"<BIF><NETWORK><NAME>made</NAME>{text}</NETWORK></BIF>"


def _uai(variables):
    numbers = {variable.name: at for at, variable in enumerate(variables)}
    lines = ["BAYES", len(variables), *(len(v.states) for v in variables), len(variables)]
    for name, _, parents, _ in variables:
        lines.append(" ".join(map(str, [len(parents) + 1, *map(numbers.get, [*parents, name])])))
    lines += [f"{variable.table.size} {_numbers(variable.table)}" for variable in variables]
    return "\n".join(map(str, lines))


WRITERS = {
    ".bif": _bif,
    ".net": _hugin,
    ".dne": _netica,
    ".xdsl": _xdsl,
    ".xmlbif": _xmlbif,
    ".uai": _uai,
}


def saved(variables, folder, suffix=".bif"):
    path = folder / f"made{suffix}"
    path.write_text(WRITERS[suffix](variables))
    return path


def in_pyagrum(variables):
    model, states = pyagrum.BayesNet(), {v.name: v.states for v in variables}
    for name, own, parents, table in variables:
        model.add(pyagrum.LabelizedVariable(name, "", own))
        for parent in parents:
            model.addArc(parent, name)
        rows = zip(product(*map(states.get, parents)), table.reshape(-1, len(own)), strict=True)
        for given, row in rows:
            model.cpt(name)[dict(zip(parents, given, strict=True))] = row.tolist()
    return model


def original_posteriors(engine, result, evidence):
    """pyAgrum's posterior of each of the flattened network's diseases."""
    states = {}

    def abnormal(node):
        labels = engine.BN().variableFromName(node).labels()
        return next(label for label in labels if label != normal(node))

    def normal(node):
        labels = engine.BN().variableFromName(node).labels()
        return result.normal.get(node) or next(s for s in labels if s in ("no", "absent"))

    for entry in evidence.observed:
        node, _, state = entry.partition("=")
        states[node] = state or (abnormal(node) if entry in evidence.present else normal(node))
    engine.setEvidence(states)
    parts = (disease.partition("=") for disease in result.network.diseases)
    return np.array([engine.posterior(n)[{n: state or abnormal(n)}] for n, _, state in parts])
