"""One visitor's work. It outlives the widgets, so it survives a change of page."""

import secrets
import zlib
from collections import OrderedDict
from collections.abc import Hashable, Iterable
from dataclasses import replace
from typing import Any, NamedTuple

import streamlit as st

from bn2o_core.catalog import BUILT_INS, DEFAULT
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress
from bn2o_core.ui.workspace.changes import changes_between
from bn2o_core.ui.workspace.entries import VIEW, Edits, Unread, Value, View, text_of, values_of
from bn2o_core.ui.workspace.folder import Address, Folder, Patient, State, Step, free_name, key_of


def file_address(filename: str) -> Address:
    """For a network that no link can rebuild."""
    return {"network": "file", "file": filename}


class Opened(NamedTuple):
    """A network as it was opened."""

    network: Network
    address: Address


class Visit:
    FIRST_VIEW = View(DEFAULT, DMax(2), None, False, False, False)

    def __init__(self, opened: Opened | None = None, *edited: Network) -> None:
        self.results: OrderedDict[Hashable, Any] = OrderedDict()
        self.stop = 0
        """Counts the places that the browser's Back button returns to."""
        self.forget()
        if opened:
            self.open_network(opened.network, opened.address or file_address("network"))
        for network in edited:
            self.edit(network, "Edit")

    def forget(self) -> None:
        """Start again with nothing."""
        self.folders = {name: Folder(name, {"network": name}) for name in BUILT_INS}
        self.folder = self.folders[DEFAULT]
        """The open one."""
        self.unread: dict[str, Unread] = {}
        self.d_max = self.FIRST_VIEW.d_max
        self.chosen_lambda: Lambda | None = None
        self.uses_lambda = self.shows_refined = False
        self.shows_differential = False
        """The Diagnose page's view: one bar a disease, in place of the comparison of methods."""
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
        self.results.clear()

    @property
    def network(self) -> Network:
        """With this visitor's edits. Every page shows this one."""
        return self.folder.network

    @property
    def opened(self) -> Opened:
        return Opened(self.folder.original, self.folder.origin)

    @property
    def evidence(self) -> Evidence:
        return self.folder.patient.evidence

    @evidence.setter
    def evidence(self, evidence: Evidence) -> None:
        self.set_evidence(evidence)

    @property
    def case(self) -> Case | None:
        """Where the evidence started from."""
        return self.folder.patient.case

    @property
    def practice(self) -> int | None:
        """The seed of the hidden patient, while a student practises. Another case ends it."""
        return self.folder.patient.practice

    @practice.setter
    def practice(self, seed: int | None) -> None:
        if seed != self.practice:
            self._begin()
            description = "Left the practice" if seed is None else "Practise"
            self._record(description, patient=self.folder.patient._replace(practice=seed))

    @property
    def patients(self) -> tuple[Case, ...]:
        """The visitor's saved ones, for this network."""
        return self.folder.state.patients

    @property
    def edits(self) -> list[Step]:
        """The steps that changed the network."""
        done = self.folder.done
        after = [*(step.state for step in done[1:]), self.folder.state]
        return [s for s, state in zip(done, after, strict=False) if s.state[0] is not state[0]]

    @property
    def threshold(self) -> Lambda:
        return self.chosen_lambda or Lambda(lambda_stops(self.network)[1])

    @property
    def rule(self) -> Rule:
        return self.threshold if self.uses_lambda else self.d_max

    @rule.setter
    def rule(self, rule: Rule) -> None:
        self.uses_lambda = isinstance(rule, Lambda)
        if isinstance(rule, Lambda):
            self.chosen_lambda = rule
        else:
            self.d_max = rule

    def mark(self, finding: str, present: bool | None) -> None:
        row = self.network.finding_positions.get(finding)
        name = finding if row is None else self.network.finding_names[row]
        choice = {True: "present", False: "absent", None: "cleared"}[present]
        self.set_evidence(self.evidence.marking(finding, present), f"{name} {choice}")

    def set_evidence(self, evidence: Evidence, description: str = "Changed the findings") -> None:
        """Change the current patient's findings, in one step."""
        if evidence != self.evidence:
            self._begin("ticking")
            self._record(description, patient=self.folder.patient._replace(evidence=evidence))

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
        if patient != self.folder.patient:
            self._begin()
            self._record(description, patient=patient)
        self.disease, self.leading = None, patient.evidence.observed

    def add_patients(self, cases: Iterable[Case]) -> None:
        """Save them and open the first. One that is there already is not added twice."""
        if new := tuple(cases):
            patient = self._fitted(Patient(new[0].evidence, new[0]), self.network)
            patients = tuple(dict.fromkeys([*new, *self.patients]))
            self._begin()
            self._record(f"Saved {plural(len(new), 'patient')}", patient=patient, patients=patients)
            self.disease = None

    def replace_patient(self, old: Case | None, new: Case | None, description: str) -> None:
        """Change a saved patient. Without an old one it saves the one on the page."""
        patients = [new if case == old else case for case in self.patients]
        patient = self.folder.patient
        if old in (None, patient.case):
            patient = patient._replace(case=new)
        kept = tuple(filter(None, patients if old else [new, *patients]))
        self._record(description, patient=patient, patients=kept)

    def copy_patient(self, copy: Case) -> None:
        self._record(f"Saved {copy.name}", patients=(copy, *self.patients))

    def edit(self, network: Network, description: str) -> None:
        """Replace the network by a changed copy, in a way that can be undone."""
        if network != self.network:
            changes = changes_between(self.folder.original, network)
            state = State(changes, self._fitted(self.folder.patient, network), self.patients)
            self.folder.record(description, state, network)

    def undo(self) -> None:
        self._travel(self.folder.done, self.folder.undone)

    def redo(self) -> None:
        self._travel(self.folder.undone, self.folder.done)

    def open_network(
        self, network: Network, address: Address, evidence: Evidence | None = None
    ) -> None:
        """Add a network to the workspace, unless it is there, and switch to it."""
        key, is_file = key_of(address, network), address["network"] == "file"
        if is_file and key in self.folders and self.folders[key].state.changes:
            key = secrets.token_hex(5)  # The visitor expects to see what is in the file.
        if key not in self.folders:
            name = self.free_title(network.name or address.get("file") or "Network")
            content = changes_between(None, network) if is_file else None
            built = network if network.name in (name, "") else replace(network, name=name)
            self.folders[key] = Folder(key, address, name, content, built=built)
        awaited = self.awaited
        self.switch(self.folders[key])
        if evidence is not None:
            self.adopt(evidence)
        elif awaited and is_file:
            self.show_patient(awaited[1], "Followed a link")

    def switch(self, folder: Folder, progress: Progress = no_progress) -> None:
        """Open a network of the workspace, with the patient that it was left with."""
        if lost := self._load(folder, progress):
            self.notices.append(
                f"Your edits to {_listed(sorted(lost))} are left out: the original has lost them."
            )
        if folder.state.patient:
            patient = self._fitted(folder.state.patient, folder.network)
            folder.state = folder.state._replace(patient=patient)
        if folder is not self.folder:
            self._begin()
            self.folder, self.disease, self.chosen_lambda = folder, None, None
            self.shows_differential = folder.network.calibration is not None
        self.choosing, self.awaited, self.leading = False, None, self.evidence.observed

    def _load(self, folder: Folder, progress: Progress) -> set[str]:
        try:
            return folder.load(progress)
        except Bn2oError as error:
            if folder.built is None:
                raise
            self.set_aside(Unread(text_of(Edits(folder.state.changes)), str(error)))
            folder.state = folder.state._replace(changes={})
            self.notices.append(
                f"The edits to “{folder.title}” are damaged, and set aside. {error}"
            )
            return set()

    def resume(self, view: View, progress: Progress) -> None:
        folder = self.folders.get(view.network)
        if folder and self._try(folder, progress):
            self.d_max, self.chosen_lambda, self.uses_lambda = view[1:4]
            self.shows_refined, self.shows_differential = view[4:]

    def reopen(self) -> None:
        """After the open folder has been changed or removed from outside."""
        kept = self.choosing, self.awaited
        folder = self.folders.get(self.folder.key)
        if not (folder and self._try(folder, no_progress)):
            self.switch(self.folders[DEFAULT])
        self.choosing, self.awaited = kept

    def _try(self, folder: Folder, progress: Progress) -> bool:
        try:
            self.switch(folder, progress)
        except Bn2oError as error:
            self.notices.append(f"“{folder.title}” cannot be opened, and is kept. {error}")
            return False
        return True

    @property
    def view(self) -> View:
        return View(self.folder.key, *(getattr(self, name) for name in View._fields[1:]))

    def values(self) -> dict[str, Value]:
        """What is to be stored, by entry, apart from the view."""
        values = {k: v for f in list(self.folders.values()) for k, v in values_of(f).items()}
        for key in self.unread.keys() & {VIEW, *values}:
            self.set_aside(self.unread.pop(key))
        return values | self.unread

    def set_aside(self, entry: Unread) -> None:
        """Keep it under a key that nothing else will need."""
        self.unread[f"kept/{zlib.crc32(entry.text.encode(errors='replace')):x}"] = entry

    def duplicate(self, folder: Folder, suffix: str = "copy") -> Folder:
        copy = Folder(secrets.token_hex(5), folder.origin, "", folder.content, folder.state)
        copy.rename(self.free_title(f"{folder.title} ({suffix})"))
        self.folders[copy.key] = copy
        return copy

    def delete(self, folder: Folder) -> None:
        self.folders.pop(folder.key, None)
        self.reopen()

    def free_title(self, title: str) -> str:
        return free_name(title, {folder.title for folder in self.folders.values() if folder.is_own})

    def _begin(self, doing: str = "") -> None:
        """A run of ticks is one stop for the Back button, and so is a run of Undo and Redo."""
        self.stop += not doing or doing != self.doing
        self.doing = doing

    def _record(self, description: str, **parts: Any) -> None:
        self.folder.record(description, self.folder.state._replace(**parts))

    def _travel(self, source: list[Step], target: list[Step]) -> None:
        if source:
            case, leading = self.case, self.leading
            self._begin("undoing")
            self.folder.travel(source, target)
            self.reopen()  # A step that the browser kept has yet to be checked.
            self.leading = leading
            if self.case != case:
                self.disease, self.leading = None, self.evidence.observed

    def _fitted(self, patient: Patient, network: Network) -> Patient:
        """In the network's own ids, with a notice of the findings that it lacks."""
        fitted, unknown = patient.within(network)
        if unknown:
            self.notices.append(
                f"Left out, because this network has no such finding: {_listed(unknown)}."
            )
        return fitted


def _listed(ids: list[str]) -> str:
    return ", ".join(repr(item[:80]) for item in ids[:8]) + " and more" * (len(ids) > 8)


def visit() -> Visit:
    """The current visitor's work."""
    if "visit" not in st.session_state:
        st.session_state["visit"] = Visit()
    return st.session_state["visit"]


def showing(key: str, value: object) -> str:
    """Make the widget with this key show the value, and return the key.

    An unchanged value is not set again: that could undo a click still on its way.
    """
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value
    return key
