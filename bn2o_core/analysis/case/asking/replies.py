"""What can be asked of a patient, and the replies that each question can get.

A question is about a finding or a factor, which is its subject.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.analysis.case.asking.tree import tree_of
from bn2o_core.analysis.case.signs import are_signs, is_hpo
from bn2o_core.arrays import Floats, Ints
from bn2o_core.caching import kept_with_argument
from bn2o_core.errors import InvalidEvidence
from bn2o_core.inference.arithmetic import log
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation
from bn2o_core.model.odds import applies, log_multipliers


class Reply(NamedTuple):
    """One way that a question can be answered. `Network.marking` takes `entry` and `present`."""

    entry: str
    present: bool
    label: str
    """A level, a factor's answer, "present" or "absent"; "yes" or "no" for a yes/no factor."""
    chance: float = 0.0
    after: Floats | None = None
    """Each leading disease's probability after this reply; None if it cannot be given."""


def askable(
    network: Network,
    evidence: Evidence,
    among: Iterable[str] | None = None,
    *,
    refining: bool = False,
) -> Ints:
    """The rows of the unobserved signs that apply to the patient and that nothing implies.

    A finding that is narrower than a present one, or broader than an absent one, would replace
    that one instead of adding to it. Such findings are included only with `refining`, and never
    among HPO's terms, whose links do not say how often one kind of a finding occurs.
    """
    observations, positions = network.observations(evidence), network.finding_positions
    closed = _closed(network, observations)
    if ontology := network.ontology:
        present = [seen.subject for seen in observations if seen.present]
        absent = [seen.subject for seen in observations if not seen.present]
        closed |= ontology.ancestors(*present) | ontology.descendants(*absent)
        if not refining or is_hpo(network):
            closed |= ontology.descendants(*present) | ontology.ancestors(*absent)
    open_rows = are_signs(network) if among is None else np.zeros(len(positions), dtype=bool)
    open_rows[[positions[finding] for finding in among or ()]] = True
    open_rows[[positions[finding] for finding in closed if finding in positions]] = False
    return np.flatnonzero(open_rows)


def open_subjects(
    network: Network,
    evidence: Evidence,
    among: Iterable[str] | None = None,
    *,
    refining: bool = False,
) -> tuple[Ints, list[str]]:
    """The rows of the findings to ask about, and the ids of the factors.

    Beside the `askable` findings, a graded one that is only known to be present has its level open.
    """
    chosen = None if among is None else set(among)
    for subject in chosen or ():
        if subject not in network.finding_positions and subject not in network.factor_by_id:
            raise InvalidEvidence(f"The network has no finding or factor {subject!r:.80}.")
    findings = None if chosen is None else chosen & network.finding_positions.keys()
    rows = askable(network, evidence, findings, refining=refining)
    if not network.levels and not network.factors:
        return rows, []
    ungraded = [
        network.finding_positions[finding]
        for finding in network.counted(evidence).present
        if finding in network.levels and (chosen is None or finding in chosen)
    ]
    observations = network.observations(evidence)
    closed = _closed(network, observations)
    factors = [
        f for f in network.factor_by_id if f not in closed and (chosen is None or f in chosen)
    ]
    return np.union1d(rows, np.array(ungraded, dtype=np.int64)), factors


def replies_to(network: Network, evidence: Evidence, subject: str) -> list[Reply]:
    """All of them, without their numbers. "Absent" or "no" comes last."""
    if factor := network.factor_by_id.get(subject):
        answers = [Reply(f"{subject}={answer.id}", True, answer.label) for answer in factor.answers]
        return answers or [Reply(subject, True, "yes"), Reply(subject, False, "no")]
    absent = [] if subject in evidence.present else [Reply(subject, False, "absent")]
    if levels := network.levels.get(subject):
        return [*(Reply(f"{subject}={level}", True, level) for level in levels.names), *absent]
    return [Reply(subject, True, "present"), *absent]


class Questionnaire:
    """Questions on some findings and then on some factors, with all their replies in one list."""

    def __init__(
        self, network: Network, evidence: Evidence, rows: Ints, factors: Sequence[str] = ()
    ) -> None:
        self.network, self.findings, self.factors = network, rows, list(factors)
        self.subjects = [*(network.findings[row] for row in rows), *factors]
        by_subject = [replies_to(network, evidence, subject) for subject in self.subjects]
        sizes = np.array([len(replies) for replies in by_subject], dtype=np.int64)
        self.replies = [reply for replies in by_subject for reply in replies]
        self.owners = np.repeat(np.arange(len(sizes)), sizes)
        """The question of each reply."""
        self.starts = np.cumsum(sizes) - sizes
        self._of_findings = self.replies[: sizes[: len(rows)].sum()]
        positions = network.rows.positions
        self.rows = np.array([positions[r.entry] for r in self._of_findings], dtype=np.int64)
        """For each reply about a finding, its place in `Network.rows`."""

    def span(self, question: int) -> slice:
        """Where its replies stand."""
        is_last = question + 1 == len(self.starts)
        return slice(self.starts[question], None if is_last else self.starts[question + 1])

    def totals(self, values: Floats) -> Floats:
        """Sums the first axis, of replies, by question."""
        return np.add.reduceat(values, self.starts, axis=0)

    def normalised(self, weights: Floats) -> Floats:
        """Scales the first axis, of replies, so that each question's sum to 1."""
        return weights / np.maximum(self.totals(weights), 1e-300)[self.owners]

    def finding_chances(self, present: Floats) -> Floats:
        """(replies about findings, cases), from the chance that each of `rows` is present."""
        is_present = np.array([reply.present for reply in self._of_findings], dtype=bool)
        chances = np.where(is_present[:, None], present, 1 - present)
        n_higher = self.network.rows.n_higher[self.rows]
        for at in np.flatnonzero(n_higher):
            chances[at] *= (1 - present[at + 1 : at + 1 + n_higher[at]]).prod(axis=0)
        # Where only the level is open, "absent" is missing, so the levels fall short of 1.
        owners = self.owners[: len(chances)]
        for question in np.setdiff1d(owners, owners[~is_present]):
            levels = chances[self.span(question)]
            levels /= np.maximum(levels.sum(axis=0), 1e-300)
        return chances

    def factor_odds(self, columns: Ints | None = None) -> tuple[Floats, Floats]:
        """For the replies about factors: their shares, and ln of their multipliers by disease."""
        width = len(self.network.diseases) if columns is None else len(columns)
        if not self.factors:
            return np.zeros(0), np.zeros((0, width))
        table = _factor_table(self.network)
        lines = [line for factor in self.factors for line in table.lines[factor]]
        logs = table.logs[lines]
        return table.shares[lines], (logs if columns is None else logs[:, columns]).toarray()

    def answered(self, question: int, evidence: Evidence) -> Iterator[tuple[float, Evidence]]:
        """For each reply, the evidence with it, and ln of its share if it is a factor's."""
        replies = self.replies[self.span(question)]
        factor = self.network.factor_by_id.get(self.subjects[question])
        shares = log(np.array(factor.shares)) if factor else np.zeros(len(replies))
        for reply, share in zip(replies, shares.tolist(), strict=True):
            yield share, self.network.marking(evidence, reply.entry, reply.present)


class _FactorTable(NamedTuple):
    lines: Mapping[str, range]
    shares: Floats
    logs: sparse.csr_array


@kept_with_argument
def _factor_table(network: Network) -> _FactorTable:
    """One line for each outcome of each factor."""
    lines, shares, logs = {}, list[float](), []
    for factor in network.factors:
        lines[factor.id] = range(len(shares), len(shares) + len(factor.shares))
        shares += factor.shares
        logs += [log_multipliers(network, outcome.odds) for outcome in factor.outcomes]
    return _FactorTable(lines, np.array(shares), sparse.csr_array(np.array(logs)))


def _closed(network: Network, observations: list[Observation]) -> set[str]:
    """What is observed, the opposites of what is present, and what does not apply."""
    among = tree_of(network).among
    opposites = {s for seen in observations if seen.present for s in among(seen.subject).members}
    return (
        {seen.subject for seen in observations} | opposites | _inapplicable(network, observations)
    )


def _inapplicable(network: Network, observations: list[Observation]) -> set[str]:
    if not network.factors:
        return set()
    groups = _by_requirements(network)
    return {s for group in groups if not applies(network, group[0], observations) for s in group}


@kept_with_argument
def _by_requirements(network: Network) -> list[list[str]]:
    """The findings and factors that have requirements. Many have the same, and are tested once."""
    groups = defaultdict(list)
    for finding, details in network.details.findings.items():
        groups[details.requires].append(finding)
    for factor in network.factors:
        groups[factor.requires].append(factor.id)
    return [subjects for requires, subjects in groups.items() if requires]
