"""One visitor's work. It outlives the widgets, so it survives a change of page."""

import secrets
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from bn2o_core.analysis.tuning.editing import known_evidence
from bn2o_core.catalog import BUILT_INS, DEFAULT
from bn2o_core.display import plural, some
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress
from bn2o_core.visit.changes import changes_between
from bn2o_core.visit.document import (
    Address,
    NetworkDocument,
    Patient,
    State,
    Step,
    file_address,
    free_name,
    key_of,
)
from bn2o_core.visit.entries import (
    Edits,
    StoredView,
    Unread,
    UnreadEntries,
    Value,
    text_of,
    values_of,
)
from bn2o_core.visit.marks import marked
from bn2o_core.visit.result_cache import ResultCache
from bn2o_core.visit.settings import Settings

Part = TypeVar("Part")


class Opened(NamedTuple):
    """A network as it was opened."""

    network: Network
    address: Address


class Visit:
    def __init__(self, opened: Opened | None = None, *edited: Network) -> None:
        self.stop = 0
        """Counts the places that the browser's Back button returns to."""
        self.patient_number = 0
        """Grows whenever the patient on the page may have become another one."""
        self.forget()
        if opened:
            self.open_network(opened.network, opened.address or file_address("network"))
        for network in edited:
            self.edit(network, "Edit")

    def forget(self) -> None:
        """Start again with nothing."""
        self.documents = {name: NetworkDocument(name, {"network": name}) for name in BUILT_INS}
        self.document = self.documents[DEFAULT]
        """The open one."""
        self.unread = UnreadEntries()
        self.settings = Settings()
        self.disease_filter = ("", "")
        """The inheritance and the genes that the differential is limited to."""
        self.disease: str | None = None
        """The id of the disease that the tabs speak of. None, or an unknown id, is the leader."""
        self.leading: tuple[str, ...] = ()
        """The findings that a case or a link came with. They head a long list."""
        self.choosing = False
        """Whether the dialog of networks is open."""
        self.awaited: tuple[str, Patient] | None = None
        """The file that a link needs, and the link's patient."""
        self.notices: list[str] = []
        self.doing = ""
        self.results = ResultCache()
        self._parts: dict[type, Any] = {}

    def part(self, kind: type[Part]) -> Part:
        """A page's own state, made on first use. It lasts as long as the tab, and is not stored."""
        if kind not in self._parts:
            self._parts[kind] = kind()
        return self._parts[kind]

    @property
    def network(self) -> Network:
        """With this visitor's edits. Every page shows this one."""
        return self.document.network

    @property
    def opened(self) -> Opened:
        return Opened(self.document.original, self.document.origin)

    @property
    def evidence(self) -> Evidence:
        return self.document.patient.evidence

    @evidence.setter
    def evidence(self, evidence: Evidence) -> None:
        self.set_evidence(evidence)

    @property
    def case(self) -> Case | None:
        """Where the evidence started from."""
        return self.document.patient.case

    @property
    def practice(self) -> int | str | None:
        """What calls the hidden patient, while a student practises. Another case ends it."""
        return self.document.patient.practice

    @practice.setter
    def practice(self, seed: int | str | None) -> None:
        if seed != self.practice:
            self._begin()
            description = "Left the practice" if seed is None else "Practise"
            self._record(description, patient=self.document.patient._replace(practice=seed))

    @property
    def patients(self) -> tuple[Case, ...]:
        """The visitor's saved ones, for this network."""
        return self.document.state.patients

    @property
    def edits(self) -> list[Step]:
        return self.document.edits

    @property
    def threshold(self) -> Lambda:
        chosen = self.settings.chosen_lambda
        return Lambda(lambda_stops(self.network)[1] if chosen is None else chosen)

    @property
    def rule(self) -> Rule:
        return self.threshold if self.settings.uses_lambda else DMax(self.settings.d_max)

    @rule.setter
    def rule(self, rule: Rule) -> None:
        self.settings.choose_rule(rule)

    def mark(self, entry: str, present: bool | None) -> None:
        """Tick or clear a finding, a level such as "fever=high", or a factor such as "age=34"."""
        evidence = marked(self.network, self.evidence, [(entry, present)])
        if evidence != self.evidence:
            choice = {True: "present", False: "absent", None: "cleared"}[present]
            name = self.network.name_of(entry) if self.network.subject_of(entry) else entry
            self.set_evidence(evidence, f"{name} {choice}")

    def set_evidence(self, evidence: Evidence, description: str = "Changed the findings") -> None:
        """Change the current patient's findings, in one step."""
        if evidence != self.evidence:
            self._begin("ticking")
            self._record(description, patient=self.document.patient._replace(evidence=evidence))
            if not evidence.observed:
                self.patient_number += 1

    def open_case(self, case: Case | None) -> None:
        """Replace the patient; None clears the findings."""
        if case:
            self.show_patient(Patient(case.evidence, case), f"Opened {case.name}")
        else:
            self.show_patient(Patient(), "Clear")

    def adopt(self, evidence: Evidence) -> None:
        """Take evidence from elsewhere, and report the findings that this network lacks."""
        self.show_patient(Patient(evidence), "Replaced the findings")

    def show_patient(self, patient: Patient, description: str) -> None:
        patient = self._fitted(patient, self.network)
        if patient.case is None and patient.evidence.observed:
            cases = (self.case, *self.patients, *self.network.cases)
            same = (case for case in cases if case and case.evidence == patient.evidence)
            patient = patient._replace(case=next(same, None))
        if patient != self.document.patient:
            self._begin()
            self._record(description, patient=patient)
        self._new_patient()

    def add_patients(self, cases: Iterable[Case]) -> None:
        """Save them and open the first. One that is there already is not added twice."""
        if new := tuple(cases):
            patient = self._fitted(Patient(new[0].evidence, new[0]), self.network)
            patients = tuple(dict.fromkeys([*new, *self.patients]))
            self._begin()
            self._record(f"Saved {plural(len(new), 'patient')}", patient=patient, patients=patients)
            self._new_patient()

    def replace_patient(self, old: Case | None, new: Case | None, description: str) -> None:
        """Change a saved patient. Without an old one it saves the one on the page."""
        patients = [new if case == old else case for case in self.patients]
        patient = self.document.patient
        if old in (None, patient.case):
            patient = patient._replace(case=new)
        kept = tuple(filter(None, patients if old else [new, *patients]))
        self._record(description, patient=patient, patients=kept)

    def copy_patient(self, copy: Case) -> None:
        self._record(f"Saved {copy.name}", patients=(copy, *self.patients))

    def edit(self, network: Network, description: str) -> None:
        """Replace the network by a changed copy, in a way that can be undone."""
        if network != self.network:
            changes = changes_between(self.document.original, network)
            # Marking them again keeps a finding present when the edit removes its level.
            kept = [(entry, True) for entry in known_evidence(network, self.evidence).present]
            patient = self.document.patient._replace(
                evidence=marked(self.network, self.evidence, kept)
            )
            state = State(changes, self._fitted(patient, network), self.patients)
            self.document.record(description, state, network)

    def undo(self) -> None:
        self._travel(self.document.done, self.document.undone)

    def redo(self) -> None:
        self._travel(self.document.undone, self.document.done)

    def open_network(
        self, network: Network, address: Address, evidence: Evidence | None = None
    ) -> None:
        """Add a network to the workspace, unless it is there, and switch to it."""
        key, is_file = key_of(address, network), address["network"] == "file"
        if is_file and key in self.documents and self.documents[key].state.changes:
            key = secrets.token_hex(5)  # The visitor expects to see what is in the file.
        if key not in self.documents:
            name = self.free_title(network.name or address.get("file") or "Network")
            content = changes_between(None, network) if is_file else None
            built = network if network.name in (name, "") else replace(network, name=name)
            self.documents[key] = NetworkDocument(key, address, name, content, built=built)
        awaited = self.awaited
        self.switch(self.documents[key])
        if evidence is not None:
            self.adopt(evidence)
        elif awaited and is_file:
            self.show_patient(awaited[1], "Followed a link")

    def switch(self, document: NetworkDocument, progress: Progress = no_progress) -> None:
        """Open a network of the workspace, with the patient that it was left with."""
        if lost := self._load(document, progress):
            self.notices.append(
                f"Your edits to {some(sorted(lost), 8)} are left out: the original has lost them."
            )
        if document.state.patient:
            patient = self._fitted(document.state.patient, document.network)
            document.state = document.state._replace(patient=patient)
        if document is not self.document:
            self._begin()
            self.document, self.disease, self.disease_filter = document, None, ("", "")
            self.settings.chosen_lambda = None
            self.settings.shows_differential = document.opens_on_differential
        self.choosing, self.awaited, self.leading = False, None, self.evidence.observed

    def _load(self, document: NetworkDocument, progress: Progress) -> set[str]:
        try:
            return document.load(progress)
        except Bn2oError as error:
            if document.built is None:
                raise
            self.unread.set_aside(Unread(text_of(Edits(document.state.changes)), str(error)))
            document.state = document.state._replace(changes={})
            self.notices.append(
                f"The edits to “{document.title}” are damaged, and set aside. {error}"
            )
            return set()

    def resume(self, view: StoredView, progress: Progress) -> None:
        document = self.documents.get(view.network)
        if document and self._try(document, progress):
            self.settings = replace(view.settings)

    def reopen(self) -> None:
        """After the open network has been changed or removed from outside."""
        kept = self.choosing, self.awaited
        document = self.documents.get(self.document.key)
        if not (document and self._try(document, no_progress)):
            self.switch(self.documents[DEFAULT])
        self.choosing, self.awaited = kept

    def _try(self, document: NetworkDocument, progress: Progress) -> bool:
        try:
            self.switch(document, progress)
        except Bn2oError as error:
            self.notices.append(f"“{document.title}” cannot be opened, and is kept. {error}")
            return False
        return True

    @property
    def view(self) -> StoredView:
        return StoredView(self.document.key, replace(self.settings))

    def values(self) -> dict[str, Value]:
        """What is to be stored, by entry, apart from the view."""
        values = {k: v for one in list(self.documents.values()) for k, v in values_of(one).items()}
        return self.unread.beside(values)

    def duplicate(self, document: NetworkDocument, suffix: str = "copy") -> NetworkDocument:
        copy = NetworkDocument(
            secrets.token_hex(5), document.origin, "", document.content, document.state
        )
        copy.rename(self.free_title(f"{document.title} ({suffix})"))
        self.documents[copy.key] = copy
        return copy

    def delete(self, document: NetworkDocument) -> None:
        self.documents.pop(document.key, None)
        self.reopen()

    def free_title(self, title: str) -> str:
        return free_name(
            title, {document.title for document in self.documents.values() if document.is_own}
        )

    def _begin(self, doing: str = "") -> None:
        """A run of ticks is one stop for the Back button, and so is a run of Undo and Redo."""
        self.stop += not doing or doing != self.doing
        self.doing = doing

    def _record(self, description: str, **parts: Any) -> None:
        self.document.record(description, self.document.state._replace(**parts))

    def _travel(self, source: list[Step], target: list[Step]) -> None:
        if source:
            case, leading, evidence = self.case, self.leading, self.evidence
            self._begin("undoing")
            self.document.travel(source, target)
            self.reopen()  # A step that the browser kept has yet to be checked.
            self.leading = leading
            if self.case != case:
                self._new_patient()
            elif self.evidence != evidence:
                self.patient_number += 1

    def _new_patient(self) -> None:
        self.disease, self.leading = None, self.evidence.observed
        self.patient_number += 1

    def _fitted(self, patient: Patient, network: Network) -> Patient:
        """In the network's own ids, with a notice of the findings that it lacks."""
        fitted, unknown = patient.within(network)
        if unknown:
            self.notices.append(
                f"Left out, because this network has no such finding: {some(unknown, 8)}."
            )
        return fitted
