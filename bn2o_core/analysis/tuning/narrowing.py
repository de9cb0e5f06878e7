"""Cuts a large network down to the leading diseases of one case, and their findings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, zip_longest
from numbers import Integral

import numpy as np

from bn2o_core.arrays import Ints
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError, ImpossibleEvidence
from bn2o_core.inference.differential import differential
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.problem import fold
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology

__all__ = ["narrow"]

# Few enough that every state and every query can be listed.
DISEASES, FINDINGS = 10, 18


def narrow(
    network: Network,
    case: Case,
    *,
    n_diseases: int = DISEASES,
    n_findings: int = FINDINGS,
    answer: Posterior | None = None,
) -> Network:
    """The diseases that `answer`, or else the differential, ranks highest, with the case in it.

    It has all the case's findings that count, and then each disease's most telling ones in turn,
    up to `n_findings` in all. No number changes, so its posteriors are those of the whole network
    given that the other diseases are absent. No added finding implies another, so it needs no
    ontology, and a saved copy gives the same answers. Levels stay, and so do the factors that are
    observed or that bear on these diseases.
    """
    for name, value, least in (("n_diseases", n_diseases, 1), ("n_findings", n_findings, 0)):
        if not isinstance(value, Integral) or value < least:
            raise Bn2oError(f"{name} is {value!r}; give a whole number, {least} or more.")
    evidence = network.counted(case.evidence)
    probabilities = (answer or differential(network, evidence)).probabilities.to_numpy()
    columns = np.argsort(-probabilities, kind="stable")[:n_diseases]
    rows = _choose_findings(network, evidence, columns, n_findings)
    diseases = [network.diseases[column] for column in columns]
    findings = [network.findings[row] for row in rows]
    diagnoses = tuple(disease for disease in case.diagnoses if disease in diseases)
    small = Network(
        network.priors[columns],
        network.leaks[rows],
        network.links[rows][:, columns],
        diseases=diseases,
        findings=findings,
        disease_names=[network.disease_names[column] for column in columns],
        finding_names=[network.finding_names[row] for row in rows],
        groups=[network.groups[row] for row in rows],
        name=f"{network.name or 'Network'}, narrowed",
        description=_describe(network, len(columns)),
        source=network.source,
        provenance=replace(network.provenance, narrowed=True),
        details=network.details,
        levels=network.levels,
        factors=_choose_factors(network, evidence, diseases, findings),
        scope=network.scope,
        cases=[replace(case, evidence=evidence, diagnoses=diagnoses)],
    )
    try:
        fold(small, evidence)
    except ImpossibleEvidence:
        raise ImpossibleEvidence(
            f"The {plural(len(columns), 'leading disease')} cannot cause every present finding, "
            "and neither can a leak. Keep more diseases."
        ) from None
    return small


def _choose_findings(network: Network, evidence: Evidence, columns: Ints, count: int) -> Ints:
    """Rows, in the network's order."""
    ontology = network.ontology or Ontology({})
    observed = {seen.subject for seen in network.observations(evidence)}
    chosen = observed & network.finding_positions.keys()
    broader = ontology.ancestors(*chosen)
    for row in _most_telling(network, columns):
        if len(chosen) >= count:
            break
        finding = network.findings[row]
        above = ontology.ancestors(finding)
        if finding not in broader and not above & chosen and network.applies(finding, evidence):
            chosen.add(finding)
            broader |= above
    return np.array(sorted(network.finding_positions[f] for f in chosen), dtype=np.int64)


def _choose_factors(
    network: Network, evidence: Evidence, diseases: list[str], findings: list[str]
) -> list[Factor]:
    """Those that are observed, or bear on the diseases, or say to whom something kept applies."""
    kept = {seen.subject for seen in network.observations(evidence)}
    for factor in network.factors:
        if any(disease in answer.odds for answer in factor.outcomes for disease in diseases):
            kept.add(factor.id)
    required = [entry for f in findings for entry in network.details.of_finding(f).requires]
    required += [entry for f in network.factors if f.id in kept for entry in f.requires]
    while required:
        factor_id = required.pop().partition("=")[0]
        if factor_id not in kept and factor_id in network.factor_by_id:
            kept.add(factor_id)
            required += network.factor_by_id[factor_id].requires
    return [factor for factor in network.factors if factor.id in kept]


def _most_telling(network: Network, columns: Ints) -> Iterator[int]:
    """Each disease's best row, then each one's second best, and so on."""
    links = network.links[:, columns].tocsc()
    leaks = np.maximum(network.leaks[links.indices], 1e-9)
    # How often the finding appears, times its weight of evidence when it does.
    worth = links.data * np.log1p(links.data * (1 - leaks) / leaks)
    rankings = [
        links.indices[start:stop][np.argsort(-worth[start:stop], kind="stable")].tolist()
        for start, stop in zip(links.indptr, links.indptr[1:], strict=False)
    ]
    return (row for row in chain.from_iterable(zip_longest(*rankings)) if row is not None)


def _describe(network: Network, count: int) -> str:
    sentences = [
        f"The leading {count:,} of {plural(len(network.diseases), 'disease')} for one case. "
        "The others are taken to be absent, which makes these look more certain."
    ]
    if network.ontology and any(about.synonyms for about in network.details.findings.values()):
        sentences.append("It does not know which findings imply which.")
    elif network.ontology:
        sentences.append("It has no synonyms, and does not know which terms imply which.")
    if network.description:
        sentences.append(f"Of the whole network: {network.description}")
    return " ".join(sentences)
