"""A tab without a browser. Its storage is a dict, which other tabs may share."""

from bn2o_core import Network
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.progress import no_progress
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.sync import Found, StorageSync

WINTER = Network(
    [0.1, 0.2],
    [0.01, 0.05, 0.02],
    [[0.9, 0.2], [0.5, 0.8], [0, 0.7]],
    diseases=["Flu", "Cold"],
    findings=["Fever", "Cough", "Sneezing"],
    name="Winter",
)
_GONE = Found("", "")


class Tab:
    def __init__(self, storage):
        self.storage, self.visit = storage, Visit()
        self.sync = StorageSync(self.visit)
        self.seen = {key: found.revision for key, found in storage.items()}
        if view := self.sync.restore(dict(storage), {}):
            self.visit.resume(view, no_progress)

    def save(self):
        """As components/frame_storage.js does: hear of other tabs' writes, then write."""
        self.sync.view()
        keys = {*self.storage, *self.seen} - {"view", "undo"}
        held = {key: self.storage.get(key, _GONE) for key in keys}
        if news := {
            k: found for k, found in held.items() if found.revision != self.seen.get(k, "")
        }:
            self.sync.merge(news, dict(self.seen))
            self.seen |= {key: found.revision for key, found in news.items()}
        self.sync.resend(list(self.sync.view().revisions))
        wanted = self.sync.view()
        for key, revision in wanted.revisions.items():
            if revision != self.seen.get(key, ""):
                self._write(key, revision, revision and wanted.texts[revision])
        for key, text in wanted.loose.items():
            self._write(key, text and key, text)
        return self

    def _write(self, key, revision, text):
        self.storage[key], self.seen[key] = Found(revision, text), revision
        if not revision:
            del self.storage[key]

    def reloaded(self):
        return Tab(self.save().storage)


def set_prior(visit, disease, value):
    visit.edit(set_values(visit.network, {Parameter(disease): value}), f"Prior of {disease}")


def networks(visit):
    return {
        document.title: document.network for document in visit.documents.values() if document.is_own
    }
