"""The chance of each reply in a patient who has exactly one disease."""

import numpy as np

from bn2o_core.analysis.case.asking.replies import Questionnaire
from bn2o_core.analysis.case.signs import is_hpo
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.differential import as_frequencies, finding_chances
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network

# A kind of a finding is never taken as certain, even where both have the same link.
_MOST_CERTAIN = 0.95


def reply_weights(asked: Questionnaire, evidence: Evidence, columns: Ints | None = None) -> Floats:
    """(replies, diseases): how much each reply weighs in a patient with that disease alone.

    For a finding that is the reply's chance, and for a factor its share times its multiplier.
    Without `columns`, a last column stands for a disease that the network lacks.
    """
    network = asked.network
    present = _alone(network, asked.rows, columns)
    if network.ontology:
        _allow_for_relatives(asked, evidence, present, columns)
    shares, logs = asked.factor_odds(columns)
    if columns is None:
        logs = np.column_stack([logs, np.zeros(len(logs))])
    return np.vstack([asked.finding_chances(present), shares[:, None] * np.exp(logs)])


def _alone(network: Network, rows: Ints, columns: Ints | None) -> Floats:
    """The chance that each row is present in a patient with that disease alone."""
    if columns is None:
        return finding_chances(network, rows)
    links = as_frequencies(network, network.rows.links[rows][:, columns].toarray(), columns)
    return links + network.rows.leaks[rows, None] * (1 - links)


def _present_and_absent(network: Network, evidence: Evidence) -> tuple[set[str], set[str]]:
    """The ids of findings, where the present ones include those that others imply."""
    assert network.ontology
    findings = [o for o in network.observations(evidence) if o.subject in network.finding_positions]
    present = {seen.subject for seen in findings if seen.present}
    absent = {seen.subject for seen in findings if not seen.present}
    return present | network.ontology.ancestors(*present), absent


def relatives(network: Network, evidence: Evidence) -> list[int]:
    """The rows of the findings whose chances depend on what is observed of the same hierarchy."""
    if not network.ontology or is_hpo(network):
        return []
    present, absent = _present_and_absent(network, evidence)
    related = network.ontology.descendants(*present) | network.ontology.ancestors(*absent)
    return [network.finding_positions[f] for f in related if f in network.finding_positions]


def _allow_for_relatives(
    asked: Questionnaire, evidence: Evidence, present: Floats, columns: Ints | None
) -> None:
    """Makes `present` conditional on broader findings that are present, and absent kinds."""
    network, ontology = asked.network, asked.network.ontology
    related = np.flatnonzero(np.isin(asked.findings, relatives(network, evidence)))
    if not ontology or not len(related):
        return
    has, lacks = _present_and_absent(network, evidence)
    known = sorted((has | lacks) & network.finding_positions.keys())
    rows = np.array([network.finding_positions[finding] for finding in known], dtype=np.int64)
    chances = dict(zip(known, _alone(network, rows, columns), strict=True))
    for question in related.tolist():
        finding, span = asked.subjects[question], asked.span(question)
        if finding in has:
            continue  # Only its level is open.
        broader = [chances[f] for f in ontology.ancestors(finding) & has & chances.keys()]
        narrower = [chances[f] for f in ontology.descendants(finding) & lacks]
        ceiling = np.min(broader, axis=0) if broader else 1.0
        floor = np.max(narrower, axis=0) if narrower else 0.0
        own = present[span][-1]  # The row of "absent" is the finding's own, for any level.
        given = np.clip((own - floor) / np.maximum(ceiling - floor, 1e-300), 0, _MOST_CERTAIN)
        present[span] = _with_overall_chance(
            present[span], np.maximum(given, network.leaks[asked.findings[question]])
        )


def _with_overall_chance(rows: Floats, chance: Floats) -> Floats:
    """The rows of one question, changed so that the finding has this chance of any level.

    The levels keep their proportions.
    """
    if len(rows) == 2:
        return np.array([chance, chance])
    at_most = np.cumprod(np.vstack([np.ones_like(chance), 1 - rows[-2::-1]]), axis=0)[::-1]
    at_most = 1 - (1 - at_most) * chance / np.maximum(rows[-1], 1e-300)
    return np.vstack([1 - at_most[:-1] / at_most[1:], chance])
