"""What one graph remembers between runs: the selection, the nodes in view and the last edit."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from bn2o_core.analysis.tuning import layout
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.ui.session import reference_answer

KINDS = ("disease", "finding")
NOTHING = Parameter()
_WEAK = 0.1


class Subject(Protocol):
    """What a graph draws and changes: a visit, or one of the lesson's examples."""

    @property
    def network(self) -> Network: ...
    @property
    def evidence(self) -> Evidence: ...
    def edit(self, network: Network, description: str) -> None: ...
    def mark(self, finding: str, present: bool | None) -> None: ...


def finding_marks(subject: Subject) -> dict[str, bool]:
    """Whether each ticked finding is present, at any level. It does not refuse a contradiction."""
    rows, evidence = subject.network.rows, subject.evidence
    return {
        subject.network.findings[rows.finding[rows.positions[entry]]]: entry in evidence.present
        for entry in evidence.observed
        if entry in rows.positions
    }


class LastEdit(NamedTuple):
    """Changes to one number in a row count as one."""

    before: Network
    after: Network
    parameter: Parameter | None


@dataclass
class Column:
    """All the nodes of one kind. Where they are many, a page of them is in view."""

    page: int
    most_whole: int
    order: list[str] = field(default_factory=list)
    start: int = 0

    @property
    def is_paged(self) -> bool:
        return len(self.order) > self.most_whole

    @property
    def shown(self) -> list[str]:
        return self.order[self.start : self.start + self.page] if self.is_paged else self.order

    def match(self, ids: Mapping[str, int]) -> None:
        """Follow additions and removals, without moving the rest."""
        kept = [item for item in self.order if item in ids]
        if len(kept) < len(ids):
            known = set(kept)
            kept += [item for item in ids if item not in known]
        self.order = kept
        self.turn(0)

    def turn(self, pages: int) -> None:
        last = (len(self.order) - 1) // self.page * self.page if self.is_paged else 0
        self.start = min(max(self.start + pages * self.page, 0), last)

    def reveal(self, item: str | None) -> None:
        if item is not None and item not in self.shown and item in self.order:
            self.order.remove(item)
            self.order.insert(self.start, item)


@dataclass
class GraphState:
    opened: Network
    selected: Parameter = NOTHING
    anchor: Parameter = NOTHING
    """The node whose links carry their numbers."""
    columns: dict[str, Column] = field(
        default_factory=lambda: {"disease": Column(16, 24), "finding": Column(24, 32)}
    )
    centred_on: tuple[Parameter, Evidence] | None = None
    query: str = ""
    shows_map: bool = False
    last_edit: LastEdit | None = None
    refusal: tuple[str, Network] | None = None
    """Why an edit was not made, and to which network."""

    def __post_init__(self) -> None:
        self.columns["disease"].order = layout.untangled_diseases(self.opened)

    @cached_property
    def full_link(self) -> float:
        """What is drawn at full strength: less than 1 where nearly all links are weak."""
        links = self.opened.links.data
        return _WEAK if links.size and np.mean(links <= _WEAK) > 0.95 else 1.0

    @property
    def is_paged(self) -> bool:
        return any(column.is_paged for column in self.columns.values())

    def select(self, parameter: Parameter) -> None:
        self.selected = parameter
        if None in parameter:
            self.anchor = parameter
        elif self.anchor not in (Parameter(parameter.disease), Parameter(None, parameter.finding)):
            self.anchor = Parameter(parameter.disease)
            if self.centred_on:  # The link is in view, and must not move from under the pointer.
                self.centred_on = (self.anchor, self.centred_on[1])

    def arrange(self, subject: Subject, leading: str | None = None) -> None:
        """Fit the columns to the network, and long ones to the anchor and the patient."""
        network, evidence = subject.network, subject.evidence
        diseases, findings = self.columns.values()
        diseases.match(network.disease_positions)
        findings.match(network.finding_positions)
        self.selected, self.anchor = (
            part if _exists(network, part) else NOTHING for part in (self.selected, self.anchor)
        )
        if not self.is_paged or self.centred_on == (self.anchor, evidence):
            return
        previous, seen = self.centred_on or (NOTHING, None)
        if seen != evidence:
            self.selected = self.anchor = previous = NOTHING
        if diseases.is_paged and (self.anchor.finding or seen != evidence):
            answer = reference_answer(network, evidence)
            chances = network.priors if isinstance(answer, Bn2oError) else answer.probabilities
            diseases.order = layout.diseases_around(
                network, np.asarray(chances), self.anchor.finding
            )
            diseases.start = 0
        if seen != evidence:
            known = leading in network.disease_positions
            self.anchor = Parameter(leading if known else diseases.order[0])
        if findings.is_paged and self.anchor.disease:
            findings.order = layout.findings_around(network, evidence, self.anchor.disease)
            findings.start = 0
        # The last anchor stays in view, so that any two nodes can be brought together and linked.
        for node in (previous, self.anchor):
            diseases.reveal(node.disease)
            findings.reveal(node.finding)
        self.centred_on = (self.anchor, evidence)

    def mark(self, subject: Subject, finding: str, present: bool | None) -> None:
        """A tick made on the graph moves no node."""
        subject.mark(finding, present)
        if self.centred_on:
            self.centred_on = (self.centred_on[0], subject.evidence)

    def attempt(
        self,
        subject: Subject,
        change: Callable[[Network], tuple[Network, str]],
        parameter: Parameter | None = None,
    ) -> bool:
        """Make and describe one edit, or note why not and keep the network."""
        before = subject.network
        try:
            changed, description = change(before)
        except Bn2oError as error:
            self.refusal = (str(error), before)
            return False
        self.refusal = None
        if changed != before:
            start = self.before(before) if self.continues(before, parameter) else before
            subject.edit(changed, description)
            self.last_edit = LastEdit(start, subject.network, parameter)
        return True

    def continues(self, network: Network, parameter: Parameter | None) -> bool:
        """Whether a change to this number would be part of the last edit."""
        last = self.last_edit
        return bool(parameter and last and (last.after, last.parameter) == (network, parameter))

    def before(self, network: Network) -> Network:
        """Before the edit that made this network, or else as it was opened."""
        last = self.last_edit
        return last.before if last and last.after == network else self.opened


def _exists(network: Network, parameter: Parameter) -> bool:
    positions = (network.disease_positions, network.finding_positions)
    return all(end is None or end in ids for end, ids in zip(parameter, positions, strict=True))
