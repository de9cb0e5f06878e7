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

from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Case
from bn2o_core.ui.workspace.entries import (
    UNDO,
    VIEW,
    Edits,
    Unread,
    Value,
    View,
    in_order,
    put,
    read_text,
    text_of,
)
from bn2o_core.ui.workspace.folder import Folder, Patient
from bn2o_core.ui.workspace.trail import Trail, restore_trail
from bn2o_core.ui.workspace.visit import Visit

# In characters. All of it comes back in one message, and must fit in one upload when exported.
MAX_NETWORK, MAX_WORKSPACE = 40_000_000, 90_000_000
# Streamlit may drop a view for a newer one, so a text rides along for a moment.
_FRESH_SECONDS = 1.0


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


class Keeper:
    def __init__(self, work: Visit) -> None:
        self.work = work
        self.session = secrets.token_hex(4)
        self.failure = ""
        """What the browser said of its storage: "full", "blocked" or nothing."""
        self.too_large: list[str] = []
        """The keys of the folders that are not stored."""
        self.forgotten = False
        """Whether the visitor has asked the browser to delete it all."""
        self._entries: dict[str, _Entry] = {}
        self._trail = Trail()
        self._writes = 0
        self._rivals: dict[str, tuple[str, Patient]] = {}
        """By key, another tab and its findings, which this tab's next change will overwrite."""
        self._rescued: dict[tuple[str, str], Case] = {}
        self._lock = threading.RLock()  # An outdated run can still be on its way out.

    def view(self) -> dict[str, object]:
        with self._lock:
            self._collect()
            entries = self._storable()
            view, now = self.work.view, time.monotonic()
            is_blank = view == Visit.FIRST_VIEW and not any(e.revision for e in entries.values())
            loose = {VIEW: text_of(view), UNDO: self._trail.text_of(self.work.folder)}
            return {
                "revisions": {key: entry.revision for key, entry in entries.items()},
                "texts": {e.revision: e.text for e in entries.values() if e.fresh_until > now},
                "loose": dict.fromkeys(loose, "") if is_blank else loose,
                "forgotten": self.forgotten,
                "tooLarge": bool(self.too_large),
            }

    def resend(self, keys: list[object]) -> None:
        with self._lock:
            for key, entry in self._entries.items():
                if key in keys:
                    entry.fresh_until = time.monotonic() + _FRESH_SECONDS

    def restore(self, found: Mapping[str, Found], unsaved: Mapping[str, str | None]) -> View | None:
        """Start from what is stored, and what this tab could not store before the server went."""
        with self._lock:
            choosing = self.work.choosing
            self.work.forget()
            self.work.choosing, self._entries = choosing, {}
            for key in in_order(found):
                if key not in (VIEW, UNDO):
                    self._take(key, found[key])
            for key in in_order(unsaved):
                self._put(key, unsaved[key])
            view = self._put(VIEW, found[VIEW].text) if VIEW in found else None
            self._report(list(found))
            if not isinstance(view, View):
                return None
            if UNDO in found and view.network in self.work.folders:
                restore_trail(self.work.folders[view.network], found[UNDO].text)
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
                    if key.startswith("network/") and name in self.work.folders:
                        self._say(name, "was deleted in another tab. This tab has saved it again")
                elif key in self._entries and self._entries[key].text == found[key].text:
                    self._entries[key].revision = found[key].revision
                elif key not in (VIEW, UNDO):
                    self._merge(key, found[key], key in changed)
            self._report(list(found))
            self.work.reopen()

    def forget(self) -> None:
        with self._lock:
            self.work.forget()
            self._entries, self._rivals, self._rescued, self.forgotten = {}, {}, {}, True

    def _merge(self, key: str, theirs: Found, clashes: bool) -> None:
        work, (kind, _, name) = self.work, key.partition("/")
        folder = work.folders.get(name)
        if folder is None:
            self._take(key, theirs)
        elif kind == "findings" and (clashes or folder is work.folder):
            self._keep_findings(key, folder, theirs, clashes)
        elif kind == "patients" and clashes:
            mine = folder.state.patients
            self._take(key, theirs)
            folder.set_patients(tuple(dict.fromkeys([*mine, *folder.state.patients])))
        elif kind == "edits" and clashes and folder.state.changes:
            copy = work.duplicate(folder, "second tab")
            self._say(name, f"was edited in two tabs. This tab's version is now “{copy.title}”")
            if folder is work.folder:
                copy.done, work.folder = folder.done, copy
            self._take(key, theirs)
        else:
            if kind in ("network", "edits") and (clashes or folder is work.folder):
                gone = kind == "network" and not theirs.revision
                self._say(name, f"was {'deleted' if gone else 'changed'} in another tab")
            self._take(key, theirs)

    def _keep_findings(self, key: str, folder: Folder, theirs: Found, clashes: bool) -> None:
        """Each tab keeps its own patient on the page."""
        mine = folder.state.patient
        self._take(key, theirs)
        rival, folder.state = folder.state.patient, folder.state._replace(patient=mine)
        if rival:
            self._rivals[key] = (theirs.revision.partition("-")[0], rival)
        if not clashes and key not in self.work.unread:
            self._entries[key].value = mine

    def _rescue(self, key: str, folder: Folder) -> None:
        """One saved patient for each other tab, which follows that tab's findings."""
        tab, rival = self._rivals.pop(key)
        if not folder.unsaved(rival) or rival.evidence == folder.patient.evidence:
            return
        earlier = self._rescued.get((key, tab))
        folder.set_patients(tuple(case for case in folder.state.patients if case != earlier))
        kept = self._rescued[key, tab] = folder.keep(rival, "From another tab")
        if not earlier:
            where = f"They are kept under Patient, as “{kept.name}”"
            self._say(folder.key, f"has other findings in another tab. {where}")

    def _say(self, name: str, what: str) -> None:
        self.work.notices.append(f"“{self.work.folders[name].title}” {what}.")

    def _take(self, key: str, found: Found) -> None:
        self.work.unread.pop(key, None)
        value = self._put(key, found.text if found.revision else None)
        self._entries[key] = _Entry(value, *found)

    def _put(self, key: str, text: str | None) -> Value | None:
        try:
            value = None if text is None else read_text(key, text)
            if key != VIEW:
                put(self.work.folders, key, value)
            return None if value == () or value == Edits({}) else value
        except Bn2oError as error:
            unread = self.work.unread[key] = Unread(text or "", str(error))
            return unread

    def _report(self, keys: list[str]) -> None:
        unread = self.work.unread
        if new := [key for key in in_order(unread) if key in keys and not key.startswith("kept/")]:
            self.work.notices.append(
                f"The stored entry {new[0][:60]!r} cannot be read. {unread[new[0]].reason} "
                + f"The same goes for {len(new) - 1:,} more. " * (len(new) > 1)
                + "Nothing is deleted: see Workspace, under the network's button."
            )

    def _collect(self) -> None:
        for key in list(self._rivals):
            folder = self.work.folders.get(key.partition("/")[2])
            if folder and folder.state.patient != self._entries[key].value:
                self._rescue(key, folder)
        values = self.work.values()
        for key in values.keys() | self._entries.keys():
            value, entry = values.get(key), self._entries.get(key)
            if entry is None or entry.value != value:
                self._writes += 1
                revision, text = f"{self.session}-{self._writes}", text_of(value) if value else ""
                fresh_until = time.monotonic() + _FRESH_SECONDS if value else 0.0
                self._entries[key] = _Entry(value, revision if value else "", text, fresh_until)

    def _storable(self) -> dict[str, _Entry]:
        sizes = dict.fromkeys(self.work.folders, 0)
        for key, entry in self._entries.items():
            if (name := key.partition("/")[2]) in sizes:
                sizes[name] += len(entry.text)
        self.too_large, room = [], MAX_WORKSPACE
        for name, size in sizes.items():
            if size > min(MAX_NETWORK, room):
                self.too_large.append(name)
            else:
                room -= size
        return {k: e for k, e in self._entries.items() if k.partition("/")[2] not in self.too_large}
