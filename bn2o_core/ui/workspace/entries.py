"""The stored form, version 1: a workspace as named entries of JSON. docs/serving.md lists them."""

import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from bn2o_core.catalog import BUILT_INS
from bn2o_core.errors import Bn2oError, InvalidNetwork
from bn2o_core.formats.json_format import read_case
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.source import Source
from bn2o_core.inference.rules import DMax, Lambda
from bn2o_core.model.details import checked_text
from bn2o_core.model.evidence import Case
from bn2o_core.ui.workspace.changes import Changes, case_record
from bn2o_core.ui.workspace.folder import Address, Folder, Patient

VERSION = 1
VIEW, UNDO = "view", "undo"
_KEY = re.compile(r"(network|edits|patients|findings)/\w{1,40}|view")
_NEWER = "A newer version of BN2O Explorer wrote it; upgrade to open it."


class Own(NamedTuple):
    origin: Address
    name: str
    content: Changes | None


class Edits(NamedTuple):
    changes: Changes


class View(NamedTuple):
    network: str
    d_max: DMax
    chosen_lambda: Lambda | None
    uses_lambda: bool
    shows_refined: bool
    shows_differential: bool


class Unread(NamedTuple):
    """An entry that could not be read. It is kept as it came."""

    text: str
    reason: str


Value = Own | Edits | Patient | View | Unread | tuple[Case, ...]


def values_of(folder: Folder) -> dict[str, Value]:
    """Tuples compare their parts by identity first, so an unchanged value costs nothing."""
    key, state = folder.key, folder.state
    values: dict[str, Value | None] = {
        f"network/{key}": Own(folder.origin, folder.name, folder.content)
        if folder.is_own
        else None,
        f"edits/{key}": Edits(state.changes) if state.changes else None,
        f"patients/{key}": state.patients,
        f"findings/{key}": state.patient,
    }
    return {name: value for name, value in values.items() if value}


def put(folders: dict[str, Folder], key: str, value: Value | None) -> None:
    """Make an entry's folder hold the value. None removes it."""
    kind, _, name = key.partition("/")
    folder = folders.get(name)
    if isinstance(value, Own):
        if folder is None or (folder.origin, folder.content) != (value.origin, value.content):
            folders[name] = Folder(name, *value)
        elif folder.name != value.name:
            folder.rename(value.name)
    elif folder is None:
        if value is not None:
            raise Bn2oError("Its network is missing.")
    elif kind == "network":
        if folder.is_own:
            del folders[name]
    elif kind == "edits":
        folder.state = folder.state._replace(changes=value[0] if value else {})  # type: ignore[arg-type]
        folder.done, folder.undone = [], []
    elif kind == "patients":
        folder.set_patients(value or ())  # type: ignore[arg-type]
    else:
        folder.state = folder.state._replace(patient=value)  # type: ignore[arg-type]


def in_order(entries: Mapping[str, object]) -> list[str]:
    """Networks come before what belongs to them."""
    return sorted(entries, key=lambda key: not key.startswith("network/"))


def record_of(value: Value) -> dict[str, object]:
    record: dict[str, Any]
    match value:
        case Own() | Edits():
            record = value._asdict()
        case Patient(evidence, case, practice):
            record = {"present": evidence.present, "absent": evidence.absent}
            record |= {"case": case and case_record(case), "practice": practice}
        case View():
            record = value._asdict() | {"d_max": value.d_max.value}
            record["chosen_lambda"] = value.chosen_lambda and value.chosen_lambda.value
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
    except Bn2oError as error:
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
        case, practice = part("case", dict, None), part("practice", int, None)
        if not 0 <= (practice or 0) < 2**64:
            raise InvalidNetwork(f"Its 'practice' is {practice!s:.40}.")
        evidence = _case(record, "The findings").evidence
        return Patient(evidence, _case(case, "The patient") if case else None, practice)
    chosen = part("chosen_lambda", float, int, None)
    return View(
        part("network", str),
        DMax(part("d_max", int)),
        None if chosen is None else Lambda(chosen),
        *(part(key, bool) for key in View._fields[3:]),
    )


def _case(record: object, place: str) -> Case:
    case = read_case(record, place)
    checked_text(" ".join([case.name, *case.evidence.observed, *case.diagnoses]), "patient")
    return case
