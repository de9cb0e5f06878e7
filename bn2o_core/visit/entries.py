"""The stored form: a workspace as named entries of JSON. docs/workspace.md lists them."""

import json
import re
import zlib
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any, NamedTuple

import msgspec

from bn2o_core.analysis.case.practising.call import checked_code
from bn2o_core.analysis.case.practising.record import Record, Sitting
from bn2o_core.catalog import BUILT_INS
from bn2o_core.errors import Bn2oError, InvalidNetwork
from bn2o_core.formats.json_format import read_case
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.source import Source
from bn2o_core.model.details import checked_text
from bn2o_core.model.evidence import Case
from bn2o_core.visit.changes import Changes, case_record
from bn2o_core.visit.document import Address, NetworkDocument, Patient
from bn2o_core.visit.settings import Settings

VERSION = 1
VIEW, UNDO = "view", "undo"
_KEY = re.compile(r"(network|edits|patients|findings|note|tables|record|sitting)/\w{1,40}|view")
_PRACTICE: dict[str, Any] = {"record": Record, "sitting": Sitting}
_NEWER = "A newer version of BN2O Explorer wrote it; upgrade to open it."


class Own(NamedTuple):
    origin: Address
    name: str
    content: Changes | None


class Edits(NamedTuple):
    changes: Changes


class StoredView(NamedTuple):
    network: str
    settings: Settings


class Note(NamedTuple):
    text: str


class CaseFiles(NamedTuple):
    files: tuple[tuple[str, bytes], ...]


class Unread(NamedTuple):
    """An entry that could not be read. It is kept as it came."""

    text: str
    reason: str


Practice = Record | Sitting
Value = Own | Edits | Patient | StoredView | Note | CaseFiles | Practice | Unread | tuple[Case, ...]


class UnreadEntries(dict[str, Unread]):
    def set_aside(self, entry: Unread) -> None:
        """Keep it under a key that nothing else will need."""
        self[f"kept/{zlib.crc32(entry.text.encode(errors='replace')):x}"] = entry

    def beside(self, values: dict[str, Value]) -> dict[str, Value]:
        """The values and these entries. One whose key is needed again moves out of the way."""
        for key in self.keys() & {VIEW, *values}:
            self.set_aside(self.pop(key))
        return values | self


def values_of(document: NetworkDocument) -> dict[str, Value]:
    """Tuples compare their parts by identity first, so an unchanged value costs nothing."""
    key, state = document.key, document.state
    values: dict[str, Value | None] = {
        f"network/{key}": Own(document.origin, document.name, document.content)
        if document.is_own
        else None,
        f"edits/{key}": Edits(state.changes) if state.changes else None,
        f"patients/{key}": state.patients,
        f"findings/{key}": state.patient,
        f"note/{key}": Note(document.note) if document.note else None,
        f"tables/{key}": CaseFiles(document.case_files) if document.case_files else None,
        f"record/{key}": Record(document.rounds) if document.rounds else None,
        f"sitting/{key}": document.sitting,
    }
    return {name: value for name, value in values.items() if value}


def put(documents: dict[str, NetworkDocument], key: str, value: Value | None) -> None:
    """Make an entry's document hold the value. None removes it."""
    kind, _, name = key.partition("/")
    document = documents.get(name)
    if isinstance(value, Own):
        if document is None or (document.origin, document.content) != (value.origin, value.content):
            documents[name] = NetworkDocument(name, *value)
        elif document.name != value.name:
            document.rename(value.name)
    elif document is None:
        if value is not None:
            raise Bn2oError("Its network is missing.")
    elif kind != "network":
        _put_part(document, kind, value)
    elif document.is_own:
        del documents[name]


def _put_part(document: NetworkDocument, kind: str, value: Any) -> None:
    match kind:
        case "edits":
            document.state = document.state._replace(changes=value.changes if value else {})
            document.done, document.undone = [], []
        case "patients":
            document.set_patients(value or ())
        case "findings":
            document.state = document.state._replace(patient=value)
        case "note":
            document.note = value.text if value else ""
        case "tables":
            document.case_files = value.files if value else ()
        case "record":
            document.rounds = value.rounds if value else ()
        case "sitting":
            document.sitting = value


def in_order(entries: Mapping[str, object]) -> list[str]:
    """Networks come before what belongs to them."""
    return sorted(entries, key=lambda key: not key.startswith("network/"))


def record_of(value: Value) -> dict[str, object]:
    record: dict[str, Any]
    match value:
        case Own() | Edits() | Note():
            record = value._asdict()
        case Patient(evidence, case, practice):
            record = {"present": evidence.present, "absent": evidence.absent}
            record |= {"case": case and case_record(case), "practice": practice}
        case StoredView(network, settings):
            record = {"network": network} | asdict(settings)
        case CaseFiles(files):
            record = {"files": msgspec.to_builtins(files)}
        case Record() | Sitting():
            record = msgspec.to_builtins(value)
        case _:
            record = {"cases": [case_record(case) for case in value]}  # type: ignore[arg-type]
    return {"version": VERSION} | record


def text_of(value: Value) -> str:
    if isinstance(value, Unread):
        return value.text
    return json.dumps(record_of(value), separators=(",", ":"))


def read_text(key: str, text: str) -> Value:
    try:
        record = parse_json(Source(text.encode(errors="replace"), "utf-8"))
    except Bn2oError:
        raise Bn2oError("It is damaged: it is not whole JSON.") from None
    return read_record(key, record)


def require_version(record: object) -> None:
    version = record.get("version") if isinstance(record, dict) else None
    if type(version) is int and version > VERSION:
        raise Bn2oError(_NEWER)
    if type(version) is not int or version != VERSION:
        raise Bn2oError(f"It is damaged: its 'version' is {version!r:.20}, not {VERSION}.")


def read_record(key: str, record: Any) -> Value:
    """A network's numbers are checked later, when it is built."""
    require_version(record)
    if not _KEY.fullmatch(key):
        raise Bn2oError("This version of BN2O Explorer has no such entry.")
    try:
        return _read(*key.partition("/")[::2], record)
    except (Bn2oError, msgspec.ValidationError) as error:
        raise Bn2oError(f"It is damaged. {error}") from None


def _read(kind: str, name: str, record: dict[str, Any]) -> Value:
    def part(key: str, *kinds: type | None) -> Any:
        value = record.get(key)
        if (None if value is None else type(value)) not in kinds:
            raise InvalidNetwork(f"Its {key!r} is {value!r:.40}.")
        return value

    if kind == "network":
        origin = {key: checked_text(value, key) for key, value in part("origin", dict).items()}
        if name in BUILT_INS or origin.get("network") not in (*BUILT_INS, "generated", "file"):
            raise InvalidNetwork(f"Its origin is {origin!r:.60}.")
        content = part("content", dict if origin["network"] == "file" else None)
        return Own(origin, checked_text(record.get("name"), "name"), content)
    if kind == "edits":
        checked_text(part("changes", dict).get("name", ""), "name")
        return Edits(record["changes"])
    if kind == "patients":
        return tuple(_case(case, f"Patient {n}") for n, case in enumerate(part("cases", list), 1))
    if kind == "findings":
        case, practice = part("case", dict, None), _practice(part("practice", int, str, None))
        evidence = _case(record, "The findings").evidence
        return Patient(evidence, _case(case, "The patient") if case else None, practice)
    if kind == "note":
        return Note(part("text", str))
    if kind == "tables":
        return CaseFiles(msgspec.convert(record.get("files"), tuple[tuple[str, bytes], ...]))
    if kind in _PRACTICE:
        return msgspec.convert(record, _PRACTICE[kind])
    return StoredView(part("network", str), msgspec.convert(record, Settings))


def _practice(stored: int | str | None) -> int | str | None:
    if isinstance(stored, str):
        return checked_code(stored)
    if not 0 <= (stored or 0) < 2**64:
        raise InvalidNetwork(f"Its 'practice' is {stored!s:.40}.")
    return stored


def _case(record: object, place: str) -> Case:
    case = read_case(record, place)
    checked_text(" ".join([case.name, *case.evidence.observed, *case.diagnoses]), "patient")
    return case
