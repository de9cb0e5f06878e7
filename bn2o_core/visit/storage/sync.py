"""Keeps a visit and the browser's storage in step. components/frame_storage.js is the other half.

Each view lists the revision that every entry should have, with the text of those just changed.
The browser writes what differs, and answers only if something is amiss, so a tick costs no second
run. It writes nothing over an entry that this visit has not seen: it reports that entry first.
"""

import secrets
import threading
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from bn2o_core.analysis.case.practising.record import merged
from bn2o_core.catalog import DEFAULT
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Case
from bn2o_core.visit.document import NetworkDocument, Patient
from bn2o_core.visit.entries import (
    UNDO,
    VIEW,
    Edits,
    Note,
    StoredView,
    Unread,
    Value,
    in_order,
    put,
    read_text,
    text_of,
)
from bn2o_core.visit.settings import Settings
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.messages import Wanted
from bn2o_core.visit.storage.stored_undo import StoredUndo, restore_undo

# In characters. All of it comes back in one message, and must fit in one upload when exported.
MAX_NETWORK, MAX_WORKSPACE = 40_000_000, 90_000_000
# Streamlit may drop a view for a newer one, so a text rides along for a moment.
_FRESH_SECONDS = 1.0
_FAILURES = {
    "full": "This browser's storage is full, so your latest work is not saved.",
    "blocked": "This browser's storage is blocked, so your work is not saved.",
}
_TABLES = "tables/"
_FIRST_VIEW = StoredView(DEFAULT, Settings())


class Found(NamedTuple):
    """An entry as the browser holds it. Both are empty where it is gone."""

    revision: str
    text: str


@dataclass
class _Entry:
    value: Value | None
    revision: str
    text: str
    fresh_until: float = 0.0


class StorageSync:
    def __init__(self, visit: Visit) -> None:
        self.visit = visit
        self.session = secrets.token_hex(4)
        self.failure = ""
        """What the browser said of its storage: "full", "blocked" or nothing."""
        self.too_large: list[str] = []
        """The keys of the networks, and of the entries of patients' tables, that are not stored."""
        self.unopened = ""
        """Why the stored work is not open, if it is not."""
        self.forgotten = False
        """Whether the visitor has asked the browser to delete it all."""
        self._entries: dict[str, _Entry] = {}
        self._stored_undo = StoredUndo()
        self._writes = 0
        self._rivals: dict[str, tuple[str, Patient]] = {}
        """By key, another tab and its findings, which this tab's next change will overwrite."""
        self._rescued: dict[tuple[str, str], Case] = {}
        self._lock = threading.RLock()  # An outdated run can still be on its way out.

    def view(self) -> Wanted:
        with self._lock:
            self._collect()
            entries = self._storable()
            view, now = self.visit.view, time.monotonic()
            is_blank = view == _FIRST_VIEW and not any(e.revision for e in entries.values())
            loose = {VIEW: text_of(view), UNDO: self._stored_undo.text_of(self.visit.document)}
            return Wanted(
                revisions={key: entry.revision for key, entry in entries.items()},
                texts={e.revision: e.text for e in entries.values() if e.fresh_until > now},
                loose=dict.fromkeys(loose, "") if is_blank else loose,
                forgotten=self.forgotten,
                too_large=bool(self.too_large),
                unopened=self.unopened,
            )

    def trouble(self) -> str:
        """Why something is not saved, as plain text, or nothing."""
        if self.unopened:
            return "The stored work is not open, so nothing that you do in this tab is saved."
        documents, large = self.visit.documents, []
        for key in self.too_large:
            if document := documents.get(key.removeprefix(_TABLES)):
                whose = "the patients uploaded for " if key.startswith(_TABLES) else ""
                large.append(f"{whose}“{document.title[:80]}”")
        if large:
            return f"Too large for this browser's storage, and not saved: {', '.join(large)}."
        return _FAILURES.get(self.failure, "")

    def resend(self, keys: list[str]) -> None:
        with self._lock:
            for key, entry in self._entries.items():
                if key in keys:
                    entry.fresh_until = time.monotonic() + _FRESH_SECONDS

    def restore(
        self, found: Mapping[str, Found], unsaved: Mapping[str, str | None]
    ) -> StoredView | None:
        """Start from what is stored, and what this tab could not store before the server went."""
        with self._lock:
            choosing = self.visit.choosing
            self.visit.forget()
            self.visit.choosing, self._entries = choosing, {}
            for key in in_order(found):
                if key not in (VIEW, UNDO):
                    self._take(key, found[key])
            for key in in_order(unsaved):
                self._put(key, unsaved[key])
            view = self._put(VIEW, found[VIEW].text) if VIEW in found else None
            self._report(list(found))
            if not isinstance(view, StoredView):
                return None
            if UNDO in found and view.network in self.visit.documents:
                restore_undo(self.visit.documents[view.network], found[UNDO].text)
            return view

    def merge(self, found: Mapping[str, Found], seen: Mapping[str, str]) -> None:
        """Take in what other tabs stored. `seen`: the revisions before they did."""
        with self._lock:
            self._collect()
            changed = {k for k, entry in self._entries.items() if entry.revision != seen.get(k, "")}
            busy = {key.partition("/")[2] for key in changed}
            for key in in_order(found):
                name = key.partition("/")[2]
                if name in busy and found.get(f"network/{name}") == ("", ""):
                    if key.startswith("network/") and name in self.visit.documents:
                        self._say(name, "was deleted in another tab. This tab has saved it again")
                elif key in self._entries and self._entries[key].text == found[key].text:
                    self._entries[key].revision = found[key].revision
                elif key not in (VIEW, UNDO):
                    self._merge(key, found[key], key in changed)
            self._report(list(found))
            self.visit.reopen()

    def go_on_without(self, reason: str) -> None:
        """Start with nothing, and leave what is stored as it is."""
        with self._lock:
            self.visit.forget()
            self._entries, self._rivals, self._rescued = {}, {}, {}
            self.unopened = (
                f"The work stored in this browser {reason}. It is unchanged, and nothing that you "
                "do in this tab is saved. To save again, download it and then choose Forget "
                "everything, under the network's button and Workspace."
            )

    def forget(self) -> None:
        with self._lock:
            self.visit.forget()
            self._entries, self._rivals, self._rescued, self.forgotten = {}, {}, {}, True

    def _merge(self, key: str, theirs: Found, clashes: bool) -> None:
        visit, (kind, _, name) = self.visit, key.partition("/")
        document = visit.documents.get(name)
        if document is None:
            self._take(key, theirs)
        elif kind == "findings" and (clashes or document is visit.document):
            self._keep_findings(key, document, theirs, clashes)
        elif kind == "note" and document is visit.document:
            note = document.note  # Each tab keeps the text that is in its own box.
            self._take(key, theirs)
            document.note = note
            if not clashes:
                self._entries[key].value = Note(note) if note else None
        elif kind == "sitting" and document is visit.document:
            sitting = document.sitting  # Each tab goes on with its own practice patient.
            self._take(key, theirs)
            document.sitting = sitting
            if not clashes:
                self._entries[key].value = sitting
        elif kind == "record" and clashes:
            rounds = document.rounds
            self._take(key, theirs)
            document.rounds = merged(rounds, document.rounds)
        elif kind == "patients" and clashes:
            mine = document.state.patients
            self._take(key, theirs)
            document.set_patients(tuple(dict.fromkeys([*mine, *document.state.patients])))
        elif kind == "edits" and clashes and document.state.changes:
            copy = visit.duplicate(document, "second tab")
            self._say(name, f"was edited in two tabs. This tab's version is now “{copy.title}”")
            if document is visit.document:
                copy.done, visit.document = document.done, copy
            self._take(key, theirs)
        else:
            if kind in ("network", "edits") and (clashes or document is visit.document):
                gone = kind == "network" and not theirs.revision
                self._say(name, f"was {'deleted' if gone else 'changed'} in another tab")
            self._take(key, theirs)

    def _keep_findings(
        self, key: str, document: NetworkDocument, theirs: Found, clashes: bool
    ) -> None:
        """Each tab keeps its own patient on the page."""
        mine = document.state.patient
        self._take(key, theirs)
        rival, document.state = document.state.patient, document.state._replace(patient=mine)
        if rival:
            self._rivals[key] = (theirs.revision.partition("-")[0], rival)
        if not clashes and key not in self.visit.unread:
            self._entries[key].value = mine

    def _rescue(self, key: str, document: NetworkDocument) -> None:
        """One saved patient for each other tab, which follows that tab's findings."""
        tab, rival = self._rivals.pop(key)
        if not document.unsaved(rival) or rival.evidence == document.patient.evidence:
            return
        earlier = self._rescued.get((key, tab))
        document.set_patients(tuple(case for case in document.state.patients if case != earlier))
        kept = self._rescued[key, tab] = document.keep(rival, "From another tab")
        if not earlier:
            where = f"They are kept under Patient, as “{kept.name}”"
            self._say(document.key, f"has other findings in another tab. {where}")

    def _say(self, name: str, what: str) -> None:
        self.visit.notices.append(f"“{self.visit.documents[name].title}” {what}.")

    def _take(self, key: str, found: Found) -> None:
        self.visit.unread.pop(key, None)
        value = self._put(key, found.text if found.revision else None)
        self._entries[key] = _Entry(value, *found)

    def _put(self, key: str, text: str | None) -> Value | None:
        try:
            value = None if text is None else read_text(key, text)
            if key != VIEW:
                put(self.visit.documents, key, value)
            return None if value == () or value == Edits({}) else value
        except Bn2oError as error:
            unread = self.visit.unread[key] = Unread(text or "", str(error))
            return unread

    def _report(self, keys: list[str]) -> None:
        unread = self.visit.unread
        if new := [key for key in in_order(unread) if key in keys and not key.startswith("kept/")]:
            self.visit.notices.append(
                f"The stored entry {new[0][:60]!r} cannot be read. {unread[new[0]].reason} "
                + (f"The same goes for {len(new) - 1:,} more. " if len(new) > 1 else "")
                + "Nothing is deleted: see Workspace, under the network's button."
            )

    def _collect(self) -> None:
        for key in list(self._rivals):
            document = self.visit.documents.get(key.partition("/")[2])
            if document and document.state.patient != self._entries[key].value:
                self._rescue(key, document)
        values = self.visit.values()
        for key in values.keys() | self._entries.keys():
            value, entry = values.get(key), self._entries.get(key)
            if entry is None or entry.value != value:
                self._writes += 1
                revision, text = f"{self.session}-{self._writes}", text_of(value) if value else ""
                fresh_until = time.monotonic() + _FRESH_SECONDS if value else 0.0
                self._entries[key] = _Entry(value, revision if value else "", text, fresh_until)

    def _storable(self) -> dict[str, _Entry]:
        """The networks come first, so that a large table of patients never costs one its place."""
        sizes = dict.fromkeys(self.visit.documents, 0)
        for key, entry in self._entries.items():
            if key.startswith(_TABLES):
                sizes[key] = len(entry.text)
            elif (name := key.partition("/")[2]) in self.visit.documents:
                sizes[name] += len(entry.text)
        self.too_large, room = [], MAX_WORKSPACE
        for name, size in sizes.items():
            if size > min(MAX_NETWORK, room):
                self.too_large.append(name)
            else:
                room -= size
        left_out = set(self.too_large)
        return {k: e for k, e in self._entries.items() if not {k, k.partition("/")[2]} & left_out}
