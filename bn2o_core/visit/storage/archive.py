"""The whole workspace as one file. Importing it adds to the workspace, and replaces nothing."""

import json
import re
import secrets

from bn2o_core.analysis.case.practising.record import merged
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.source import Source
from bn2o_core.hpo import credit
from bn2o_core.progress import no_progress
from bn2o_core.visit.document import NetworkDocument
from bn2o_core.visit.entries import (
    VERSION,
    VIEW,
    StoredView,
    Unread,
    in_order,
    put,
    read_record,
    record_of,
    require_version,
)
from bn2o_core.visit.state import Visit

FILENAME = "bn2o-workspace.json"
_FORMAT = "bn2o-workspace"
_MARK = re.compile(rb'"format"\s*:\s*"bn2o-workspace"')


def export_archive(visit: Visit) -> bytes:
    values = visit.values() | {VIEW: visit.view}
    unread = {key: value.text for key, value in values.items() if isinstance(value, Unread)}
    entries = {key: record_of(value) for key, value in values.items() if key not in unread}
    content = {"format": _FORMAT, "version": VERSION, "entries": entries, "unread": unread}
    built = (document.built for document in visit.documents.values() if document.built)
    if acknowledgement := next(filter(None, map(credit, built)), ""):
        content["credit"] = acknowledgement
    return json.dumps(content, separators=(",", ":")).encode()


def is_archive(data: bytes) -> bool:
    return bool(_MARK.search(data))


def import_archive(visit: Visit, data: bytes) -> None:
    content = parse_json(Source(data))
    if not isinstance(content, dict) or content.get("format") != _FORMAT:
        raise Bn2oError(f'This is not a workspace: it lacks "format": "{_FORMAT}" at the top.')
    try:
        require_version(content)
    except Bn2oError as error:
        raise Bn2oError(f"This workspace file cannot be read. {error}") from None
    entries, unread = content.get("entries"), content.get("unread", {})
    if not isinstance(entries, dict) or not isinstance(unread, dict):
        raise Bn2oError('This workspace file is damaged: "entries" must be an object.')

    documents, view = Visit().documents, None
    for key in in_order(entries):
        try:
            value = read_record(key, entries[key])
            if isinstance(value, StoredView):
                view = value
            else:
                put(documents, key, value)
                _check(documents, key)
        except Bn2oError as error:
            visit.unread.set_aside(Unread(json.dumps(entries[key]), str(error)))
            visit.notices.append(f"The file's entry {key[:60]!r} is set aside. {error}")
    for text in unread.values():
        visit.unread.set_aside(Unread(str(text), "It could not be read when it was exported."))

    places = {key: _add(visit, document) for key, document in documents.items()}
    own = sum(document.is_own or bool(document.state.changes) for document in documents.values())
    patients = sum(len(document.state.patients) for document in documents.values())
    visit.notices.append(f"Imported {plural(own, 'network')} and {plural(patients, 'patient')}.")
    visit.reopen()
    if view and view.network in places:
        visit.resume(view._replace(network=places[view.network].key), no_progress)
    visit.choosing = False


def _check(documents: dict[str, NetworkDocument], key: str) -> None:
    """Build a file's network now. One that takes long to rebuild is checked when it opens."""
    document = documents[key.partition("/")[2]]
    try:
        if document.content is not None:
            document.load(no_progress)
    except Bn2oError:
        put(documents, key, None)
        raise


def _add(visit: Visit, new: NetworkDocument) -> NetworkDocument:
    """Returns the document that now holds it."""
    document = visit.documents.get(new.key)
    if document and not (document.is_own or document.state.changes) and new.state.changes:
        document.record("Imported edits", document.state._replace(changes=new.state.changes))
    if not (document and (new.is_own or new.state.changes)):
        if document is None:
            visit.documents[new.key] = new
            return new
    elif (twin := _twin(visit, new)) is None:
        new.rename(visit.free_title(f"{new.title} (imported)"))
        new.key = secrets.token_hex(5)
        visit.documents[new.key] = new
        return new
    else:
        document = twin
    document.set_patients(tuple(dict.fromkeys([*document.state.patients, *new.state.patients])))
    document.note = document.note or new.note
    document.case_files = document.case_files or new.case_files
    document.rounds = merged(document.rounds, new.rounds)
    document.sitting = document.sitting or new.sitting
    theirs = new.state.patient
    if document.state.patient is None:
        document.state = document.state._replace(patient=theirs)
    elif theirs and theirs.evidence != document.state.patient.evidence and document.unsaved(theirs):
        document.keep(theirs, "Imported findings")
    return document


def _twin(visit: Visit, new: NetworkDocument) -> NetworkDocument | None:
    """The same network with the same edits, so that importing twice adds nothing."""
    candidates = (visit.documents[new.key], *visit.documents.values())
    wanted = (new.origin, new.content, new.state.changes)
    return next((f for f in candidates if (f.origin, f.content, f.state.changes) == wanted), None)
