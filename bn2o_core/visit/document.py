"""A visitor's work on one network."""

import hashlib
from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from bn2o_core.analysis.case.practising.record import Round, Sitting
from bn2o_core.catalog import BUILT_INS, first_patient
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress
from bn2o_core.visit.changes import Changes, apply_changes, case_within
from bn2o_core.visit.marks import known_part
from bn2o_core.visit.recipes import read_recipe

MAX_UNDO = 200
# A step keeps its own list of changed links, so large changes get fewer steps.
_MAX_UNDO_CHARACTERS = 100_000_000

Address = dict[str, str]
"""The query parameters that say where a network comes from."""


def file_address(filename: str) -> Address:
    """For a network that no link can rebuild."""
    return {"network": "file", "file": filename}


class Patient(NamedTuple):
    """The one on the page."""

    evidence: Evidence = Evidence()
    case: Case | None = None
    """Where the evidence started from."""
    practice: int | str | None = None
    """While a student practises: the code of the call, or a seed from release 1.1."""

    def within(self, network: Network) -> tuple["Patient", list[str]]:
        """In the network's own ids, and the findings that it lacks."""
        evidence, unknown = known_part(network, self.evidence)
        case = self.case and case_within(self.case, network)
        return Patient(evidence, case, self.practice), unknown


class State(NamedTuple):
    """What Undo takes back."""

    changes: Changes
    patient: Patient | None = None
    """None until the visitor changes the one that the network opens with."""
    patients: tuple[Case, ...] = ()


class Step(NamedTuple):
    description: str
    state: State
    """On the other side of the step."""


@dataclass(eq=False)
class NetworkDocument:
    key: str
    origin: Address
    name: str = ""
    """Empty for a built-in network."""
    content: Changes | None = None
    """The original's, where the origin cannot rebuild it."""
    state: State = field(default_factory=lambda: State({}))
    done: list[Step] = field(default_factory=list)
    undone: list[Step] = field(default_factory=list)
    built: Network | None = None
    """The original, once it has been needed."""
    note: str = ""
    """The finding box's text, which may be a note that is not yet accepted."""
    case_files: tuple[tuple[str, bytes], ...] = ()
    """The name and content of each file of patients that it is checked against or fitted to."""
    rounds: tuple[Round, ...] = ()
    """A student's record. No Undo takes a round back."""
    sitting: Sitting | None = None
    _edited: tuple[Changes, Network] | None = None

    @property
    def is_own(self) -> bool:
        return self.key not in BUILT_INS

    @property
    def title(self) -> str:
        name = self.state.changes.get("name") or self.name
        return name if self.is_own else BUILT_INS[self.key].title

    @property
    def opens_on_differential(self) -> bool:
        return self.origin["network"] == "general" or self.network.calibration is not None

    @property
    def original(self) -> Network:
        return self.built or self._build(no_progress)

    @property
    def network(self) -> Network:
        """With the visitor's edits."""
        if not self.state.changes:
            return self.original
        if not self._edited or self._edited[0] is not self.state.changes:
            self.load(no_progress)
        assert self._edited
        return self._edited[1]

    @property
    def patient(self) -> Patient:
        if self.state.patient:
            return self.state.patient
        case = first_patient(self.network)
        return Patient(case.evidence, case) if case else Patient()

    @property
    def edits(self) -> list[Step]:
        """The steps that changed the network."""
        after = [*(step.state for step in self.done[1:]), self.state]
        steps = zip(self.done, after, strict=False)
        return [step for step, state in steps if step.state.changes is not state.changes]

    def load(self, progress: Progress) -> set[str]:
        """Build the network. Returns the ids whose edits no longer apply."""
        original, changes = self.built or self._build(progress), self.state.changes
        if not changes or (self._edited and self._edited[0] is changes):
            return set()
        network, lost = apply_changes(original, changes)
        self._edited = (changes, network)
        return lost

    def _build(self, progress: Progress) -> Network:
        if self.content is not None:
            network = apply_changes(None, self.content)[0]
        elif self.origin["network"] == "generated":
            network = read_recipe(self.origin).build(progress)
        else:
            network = BUILT_INS[self.origin["network"]].build(progress)
        renamed = self.name and self.name != network.name
        self.built = replace(network, name=self.name) if renamed else network
        return self.built

    def rename(self, name: str) -> None:
        self.name, self.built, self._edited = name, None, None
        if "name" in self.state.changes:
            changes = {key: value for key, value in self.state.changes.items() if key != "name"}
            self.state = self.state._replace(changes=changes)

    def record(self, description: str, state: State, network: Network | None = None) -> None:
        """Move on in a way that can be undone. `network` saves building it from the changes."""
        self.done = [*self.done, Step(description, self.state)][-MAX_UNDO:]
        self.undone, self.state = [], state
        if network:
            self._edited = (state.changes, network)
            while len(self.done) > 1 and self._undo_characters() > _MAX_UNDO_CHARACTERS:
                del self.done[0]

    def _undo_characters(self) -> int:
        distinct = {id(step.state.changes): step.state.changes for step in self.done}
        return sum(len(c.get("links", {}).get("values", "")) for c in distinct.values())

    def travel(self, source: list[Step], target: list[Step]) -> None:
        step = source.pop()
        target.append(Step(step.description, self.state))
        self.state = step.state

    def set_patients(self, patients: tuple[Case, ...]) -> None:
        """For a change that the visitor did not make here, which no Undo must take back."""
        before = set(self.state.patients)
        added, removed = tuple(c for c in patients if c not in before), before.difference(patients)

        def changed(step: Step) -> Step:
            kept = (case for case in step.state.patients if case not in removed)
            return step._replace(state=step.state._replace(patients=(*added, *kept)))

        self.state = self.state._replace(patients=patients)
        self.done, self.undone = list(map(changed, self.done)), list(map(changed, self.undone))

    def keep(self, patient: Patient, name: str) -> Case:
        """Save findings that are about to be replaced."""
        name = free_name(name, {case.name for case in self.state.patients})
        case = Case(name, patient.evidence, patient.case.diagnoses if patient.case else ())
        self.set_patients((case, *self.state.patients))
        return case

    def unsaved(self, patient: Patient | None) -> bool:
        """Whether these findings would be gone if others replaced them."""
        if patient is None or not patient.evidence.observed:
            return False
        cases = (*self.state.patients, *(self.built.cases if self.built else ()))
        return all(case.evidence != patient.evidence for case in cases)


def key_of(origin: Address, network: Network | None = None) -> str:
    """The same for every visitor, so that a link finds it."""
    if origin["network"] in BUILT_INS:
        return origin["network"]
    if origin["network"] == "file" and network:
        return network.fingerprint[:10]
    return hashlib.sha256(repr(sorted(origin.items())).encode()).hexdigest()[:10]


def free_name(name: str, taken: Container[str]) -> str:
    free, number = name, 1
    while free in taken:
        number += 1
        free = f"{name} ({number})"
    return free
