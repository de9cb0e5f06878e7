"""Changed copies of a network. A change that would make it invalid raises `InvalidNetwork`."""

import itertools
import re
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np
from scipy import sparse

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network

__all__ = [
    "NEW_PROBABILITY",
    "Item",
    "Parameter",
    "add_disease",
    "add_factor",
    "add_finding",
    "check_value",
    "column_of",
    "described_change",
    "empty_network",
    "known_cases",
    "known_evidence",
    "named_network",
    "overwrite",
    "regroup_finding",
    "remove_disease",
    "remove_finding",
    "rename_disease",
    "rename_finding",
    "row_of",
    "set_values",
]

Item = TypeVar("Item")

NEW_PROBABILITY = 0.01


class Parameter(NamedTuple):
    """A prior names only a disease's id, a leak only a finding's, and a link both."""

    disease: str | None = None
    finding: str | None = None

    def describe(self, network: Network) -> str:
        if self.disease is None:
            return f"Leak of {network.finding_names[row_of(network, self.finding)]}"
        disease = network.disease_names[column_of(network, self.disease)]
        if self.finding is None:
            return f"Prior of {disease}"
        return f"Link from {disease} to {network.finding_names[row_of(network, self.finding)]}"

    def value(self, network: Network) -> float:
        if self.disease is None:
            return float(network.leaks[row_of(network, self.finding)])
        column = column_of(network, self.disease)
        if self.finding is None:
            return float(network.priors[column])
        return float(network.links[row_of(network, self.finding), column])


def column_of(network: Network, disease: str | None) -> int:
    if disease is None or disease not in network.disease_positions:
        raise InvalidNetwork(f"The network has no disease {disease!r}. Check its id.")
    return network.disease_positions[disease]


def row_of(network: Network, finding: str | None) -> int:
    if finding is None or finding not in network.finding_positions:
        raise InvalidNetwork(f"The network has no finding {finding!r}. Check its id.")
    return network.finding_positions[finding]


def named_network(diseases: Iterable[str], findings: Iterable[str], name: str = "") -> Network:
    """A network with no links yet. Its ids are made from the names."""
    of_diseases, of_findings = _by_new_id(diseases, "disease"), _by_new_id(findings, "finding")
    return Network(
        np.full(len(of_diseases), NEW_PROBABILITY),
        np.full(len(of_findings), NEW_PROBABILITY),
        sparse.csr_array((len(of_findings), len(of_diseases))),
        diseases=of_diseases,
        findings=of_findings,
        disease_names=of_diseases.values(),
        finding_names=of_findings.values(),
        name=name.strip() or "New network",
    )


def empty_network() -> Network:
    """The least that a network can be: one placeholder disease and no findings."""
    return Network([NEW_PROBABILITY], [], [], disease_names=["First disease"], name="New network")


def check_value(network: Network, parameter: Parameter, value: object) -> float:
    """The value as a probability, or a refusal that names the parameter."""
    if isinstance(value, int | float | np.number) and 0 <= value <= 1:
        return float(value)
    given = "empty" if value is None else value
    raise InvalidNetwork(
        f"{parameter.describe(network)} cannot be {given}; give a number from 0 to 1."
    )


def set_values(network: Network, values: Mapping[Parameter, float]) -> Network:
    """Set priors, leaks and links. A link of 0 is no link, and levels keep their proportions."""
    priors, leaks = network.priors.copy(), network.leaks.copy()
    rows, columns, strengths = [], [], []
    for parameter, given in values.items():
        value = check_value(network, parameter, given)
        if parameter.disease is None:
            leaks[row_of(network, parameter.finding)] = value
        elif parameter.finding is None:
            priors[column_of(network, parameter.disease)] = value
        else:
            rows.append(row_of(network, parameter.finding))
            columns.append(column_of(network, parameter.disease))
            strengths.append(value)
    links = overwrite(network.links, rows, columns, strengths) if rows else network.links
    return replace(network, priors=priors, leaks=leaks, links=links)


def described_change(network: Network, parameter: Parameter, value: float) -> tuple[Network, str]:
    """The network with one number set, and the change in words."""
    changed, old = set_values(network, {parameter: value}), parameter.value(network)
    return changed, f"{parameter.describe(network)}: {old:.4g} → {value:.4g}"


def overwrite(
    matrix: sparse.csr_array, rows: object, columns: object, values: object
) -> sparse.csr_array:
    """A copy with some distinct entries set. x − x is exactly 0, so no digit changes."""
    places = (rows, columns)
    old = sparse.csr_array((matrix[places], places), shape=matrix.shape)
    return matrix - old + sparse.csr_array((values, places), shape=matrix.shape)


def add_disease(network: Network, name: str, prior: float = NEW_PROBABILITY) -> Network:
    """A last disease with no links, and an id made from its name."""
    name = _checked_name(name, "disease", network.disease_names)
    return replace(
        network,
        priors=np.append(network.priors, prior),
        links=sparse.hstack([network.links, sparse.csr_array((len(network.findings), 1))]),
        diseases=(*network.diseases, _new_id(name, "disease", network.disease_positions)),
        disease_names=(*network.disease_names, name),
    )


def add_finding(network: Network, name: str, leak: float = NEW_PROBABILITY) -> Network:
    """A last finding with no links, and an id made from its name."""
    name = _checked_name(name, "finding", network.finding_names)
    taken = {*network.rows.ids, *network.factor_by_id}
    return replace(
        network,
        leaks=np.append(network.leaks, leak),
        links=sparse.vstack([network.links, sparse.csr_array((1, len(network.diseases)))]),
        findings=(*network.findings, _new_id(name, "finding", taken)),
        finding_names=(*network.finding_names, name),
        groups=(*network.groups, ""),
    )


def add_factor(network: Network, name: str) -> Network:
    """A last yes/no factor that multiplies no odds yet, with an id made from its name."""
    name = _checked_name(name, "factor", [factor.label for factor in network.factors])
    taken = {*network.rows.ids, *network.factor_by_id}
    return replace(
        network, factors=(*network.factors, Factor(_new_id(name, "factor", taken), name=name))
    )


def rename_disease(network: Network, disease: str, name: str) -> Network:
    """The id stays, so cases and links that use it still hold."""
    names, column = network.disease_names, column_of(network, disease)
    name = _checked_name(name, "disease", _without(names, column))
    return replace(network, disease_names=_replacing(names, column, name))


def rename_finding(network: Network, finding: str, name: str) -> Network:
    """The id stays, so cases and links that use it still hold."""
    names, row = network.finding_names, row_of(network, finding)
    name = _checked_name(name, "finding", _without(names, row))
    return replace(network, finding_names=_replacing(names, row, name))


def regroup_finding(network: Network, finding: str, group: str) -> Network:
    """Put a finding under another heading; "" is none."""
    groups = _replacing(network.groups, row_of(network, finding), group.strip())
    return replace(network, groups=groups)


def remove_disease(network: Network, disease: str) -> Network:
    """Its links go too, and the example cases no longer name it."""
    column = column_of(network, disease)
    if len(network.diseases) == 1:
        raise InvalidNetwork("A network needs at least one disease. Add another one first.")
    kept = np.delete(np.arange(len(network.diseases)), column)
    return replace(
        network,
        priors=network.priors[kept],
        links=network.links[:, kept],
        diseases=_without(network.diseases, column),
        disease_names=_without(network.disease_names, column),
        cases=tuple(
            replace(case, diagnoses=tuple(d for d in case.diagnoses if d != disease))
            for case in network.cases
        ),
    )


def remove_finding(network: Network, finding: str) -> Network:
    """Its links go too, and it becomes unobserved in the example cases."""
    row = row_of(network, finding)
    kept = np.delete(np.arange(len(network.findings)), row)
    of_diseases = {
        disease: replace(about, settled_by="") if about.settled_by == finding else about
        for disease, about in network.details.diseases.items()
    }
    smaller = replace(
        network,
        leaks=network.leaks[kept],
        links=network.links[kept],
        findings=_without(network.findings, row),
        finding_names=_without(network.finding_names, row),
        groups=_without(network.groups, row),
        details=replace(network.details, diseases=of_diseases),
        cases=(),
    )
    return replace(smaller, cases=tuple(known_cases(smaller, network.cases)))


def known_evidence(network: Network, evidence: Evidence) -> Evidence:
    """The evidence without the findings and factors that this version of a network lacks.

    A finding whose level is gone stays present.
    """

    def known(entries: tuple[str, ...]) -> list[str]:
        return [kept for entry in entries if (kept := _known_entry(network, entry))]

    return Evidence(known(evidence.present), known(evidence.absent))


def known_cases(network: Network, cases: Iterable[Case]) -> list[Case]:
    """The cases with only the findings that this version of a network has."""
    return [replace(case, evidence=known_evidence(network, case.evidence)) for case in cases]


def _known_entry(network: Network, entry: str) -> str | None:
    if network.current_id(entry) in network.finding_positions:
        return entry
    subject = network.subject_of(entry)  # It reads names too, but only an id outlasts a renaming.
    if subject and (entry == subject or entry.startswith(f"{subject}=")):
        return entry
    finding = entry.rpartition("=")[0]
    return finding if finding in network.finding_positions else None


def _by_new_id(names: Iterable[str], kind: str) -> dict[str, str]:
    by_id: dict[str, str] = {}
    taken: set[str] = set()
    for given in names:
        name = _checked_name(given, kind, taken)
        by_id[_new_id(name, kind, by_id)] = name
        taken.add(name)
    return by_id


def _checked_name(name: str, kind: str, taken: Container[str]) -> str:
    name = name.strip()
    if not name:
        raise InvalidNetwork(f"A {kind} needs a name; type one.")
    if name in taken:
        raise InvalidNetwork(f"Another {kind} is already called {name!r}; choose another name.")
    return name


def _new_id(name: str, kind: str, taken: Container[str]) -> str:
    stem = re.sub(r"\W+", "_", name.lower()).strip("_")[:60] or kind
    numbered: Iterator[str] = (f"{stem}_{number}" for number in itertools.count(2))
    return next(text for text in itertools.chain([stem], numbered) if text not in taken)


def _without(items: tuple[Item, ...], position: int) -> tuple[Item, ...]:
    return items[:position] + items[position + 1 :]


def _replacing(items: tuple[Item, ...], position: int, item: Item) -> tuple[Item, ...]:
    return (*items[:position], item, *items[position + 1 :])
