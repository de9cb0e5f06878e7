"""Patients in JSON or YAML: our own cases, plain lists, phenopackets, families and cohorts."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.json_format import read_case
from bn2o_core.formats.patients.batch import CaseBatch, is_blank, one_case
from bn2o_core.formats.patients.columns.titles import NEGATED, STATUS, is_just
from bn2o_core.formats.patients.headers import LISTS, Kind, kind_of
from bn2o_core.formats.patients.phenopackets import from_profile, is_phenopacket, read_packet
from bn2o_core.formats.patients.values import Says, age_in, is_age_title, is_sex_title, status
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.limits import MAX_CELLS, require_at_most
from bn2o_core.formats.text.rows import Row, Sheet
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX

_OWN_KEYS = {Kind.PRESENT: "present", Kind.ABSENT: "absent", Kind.DIAGNOSES: "diagnoses"}
_NAMES_FINDINGS = re.compile("slots|goal|sym|sx|finding|sign|feature|evidence|observ|exam", re.I)
_NO_NETWORK = Vocabulary(None)  # Only asked, never added to.
_ABOUT_THE_FILE = ("network", "credit")


def read_documents(documents: list[Any], lone_name: str, words: Vocabulary) -> CaseBatch:
    records = [record for document in documents for record in _records(document, lone_name)]
    batch, skipped = CaseBatch(), dict[str, None]()
    for number, record in enumerate(records, 1):
        place = f"Case {number}"
        if is_phenopacket(record):
            batch.gather(partial(_from_packet, record, f"{place}: " * (len(records) > 1), words))
        else:
            batch.gather(partial(_from_case, record, place, words, skipped))
    if skipped:
        batch.problems.append(f"These keys were skipped: {some(list(skipped), 8)}.")
    return batch


def _records(document: Any, lone_name: str) -> list[Any]:
    """One case, a list of them, or a document with such a list: a network or a cohort."""
    if isinstance(document, dict) and "phenotype_profile" in document:
        return from_profile(document)
    # A cohort has metadata of its own, as a phenopacket does.
    if isinstance(document, dict) and ("members" in document or not is_phenopacket(document)):
        if document.get("format") == "bn2o" and "cases" not in document:
            raise InvalidEvidence("This is a network without cases. Open it as a network.")
        lists = (document[key] for key in ("cases", "members", "patients") if key in document)
        document = next(lists, _joined_parts(document) or document)
    if not isinstance(document, list):
        return [document]
    if _is_plain(document):
        return [{"name": lone_name, "present": document}]
    return [{"present": record} if _is_plain(record) else record for record in document]


def _joined_parts(document: dict[str, Any]) -> list[Any]:
    """The records of a data set that comes in parts, such as "train" and "test"."""
    parts = [part for part in document.values() if isinstance(part, list)]
    is_own = any(kind_of(key, _NO_NETWORK) in _OWN_KEYS for key in document)
    records = [record for part in parts for record in part]
    return records if not is_own and all(isinstance(r, dict) for r in records) else []


def as_table(documents: list[Any], words: Vocabulary) -> list[Sheet]:
    """Records with a key for each finding are the rows of a table. Others give no sheet."""
    records = [record for document in documents for record in _records(document, "")]
    if not records or not all(isinstance(record, dict) for record in records):
        return []
    titles = list(dict.fromkeys(key for record in records for key in record))
    if any(isinstance(value, dict | list) for record in records for value in record.values()):
        return []
    if len(records) < 2 or len(titles) < 2 or any(kind_of(t, words) in LISTS for t in titles):
        return []
    require_at_most(len(titles) * len(records), MAX_CELLS, "cells")
    lines = [titles, *([record.get(title) for title in titles] for record in records)]

    def rows() -> Iterator[Row]:
        for number, line in enumerate(lines):
            texts = ("" if value is None else str(value) for value in line)
            row = Row(number, [text.encode(errors="replace").decode() for text in texts])
            if row.filled:
                yield row

    return [Sheet("records", rows)]


def _is_plain(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, str) for item in value)


def _from_packet(record: Any, prefix: str, words: Vocabulary) -> CaseBatch:
    try:
        case, problems = read_packet(record, words)
    except InvalidEvidence as error:
        raise InvalidEvidence(f"{prefix}{error}") from None
    if is_blank(case):
        reasons = " ".join(problems[:3]) or "It has no phenotypic features."
        raise InvalidEvidence(
            f"{prefix}{case.name!r} is left out, with no usable finding. {reasons}"
        )
    return CaseBatch([case], [prefix + problem for problem in problems])


def _from_case(record: Any, place: str, words: Vocabulary, skipped: dict[str, None]) -> CaseBatch:
    if isinstance(record, dict):
        record = _with_own_keys(record, place, words, skipped)
    case = read_case(record, place)
    with located(f"{place} is left out"):
        present, absent = case.evidence.present, case.evidence.absent
        evidence = Evidence(map(words.entry, present), map(words.entry, absent))
        return one_case(case.name, evidence, case.diagnoses, place, words)


def _with_own_keys(
    record: dict[str, Any], place: str, words: Vocabulary, skipped: dict[str, None]
) -> dict[str, Any]:
    """A key may be any word that heads such a column in a table."""
    if len(record) == 1 and isinstance(record.get("patient"), dict):
        record = record["patient"]
    own: dict[str, Any] = {"name": record["name"]} if "name" in record else {}
    others, personal = [], {}
    for key, value in record.items():
        # In the Matchmaker Exchange's records, "label" is a name and "disorders" the diagnoses.
        kind = Kind.NAME if key == "label" and "disorders" in record else kind_of(key, words)
        if kind is Kind.NAME and isinstance(value, str | int):
            own.setdefault("name", str(value))
        elif is_sex_title(key) or is_age_title(key):
            personal[AGE if is_age_title(key) else SEX] = age_in(str(value), key) or value
        elif not _gather(own, key, kind, value, words) and key not in (*_ABOUT_THE_FILE, "name"):
            others.append(key)
    if not own.keys() & {"present", "absent"}:
        raise InvalidEvidence(
            f'{place} has neither "present" nor "absent", only {some(list(record))}.'
        )
    if isinstance(own.setdefault("present", []), list):
        own["present"] = own["present"] + words.personal(personal.get(SEX), personal.get(AGE))
    skipped |= dict.fromkeys(others)
    return own


def _gather(own: dict[str, Any], key: str, kind: Kind, value: Any, words: Vocabulary) -> bool:
    """Add the findings or diagnoses under one key. Whether it held any."""
    if kind in _OWN_KEYS and isinstance(value, str) and key not in _OWN_KEYS.values():
        names = words.diseases if kind is Kind.DIAGNOSES else words.findings
        value = names.split(value, kind is not Kind.DIAGNOSES)
    marked = _marked(value, kind in _OWN_KEYS, _NAMES_FINDINGS.search(key) is not None)
    if marked is None or any(not isinstance(own.get(k, []), list) for k in _OWN_KEYS.values()):
        if key in _OWN_KEYS.values():
            own[key] = value  # So that its fault is named.
        return key in _OWN_KEYS.values()
    target = _OWN_KEYS.get(kind, "present")
    own.setdefault(target, []).extend(name for name, said in marked if said is Says.YES)
    if target == "present":
        own.setdefault("absent", []).extend(name for name, said in marked if said is Says.NO)
    return True


def _marked(value: Any, is_list: bool, is_likely: bool) -> list[tuple[str, Says]] | None:
    """Each name, and whether it holds. None if the value is no list or map of names."""
    marked: list[tuple[Any, Says]] | None = None
    if isinstance(value, list) and is_list:
        marked = [_named(item) if isinstance(item, dict) else (item, Says.YES) for item in value]
    elif isinstance(value, dict) and any(isinstance(part, dict) for part in value.values()):
        parts = [_marked(part, False, is_likely) for part in value.values()]
        marked = [pair for part in parts if part for pair in part] if is_likely else None
    elif isinstance(value, dict) and (is_list or is_likely):
        marked = [(name, _said(flag)) for name, flag in value.items()]
    if marked is None or any(not isinstance(n, str) or s is Says.OTHER for n, s in marked):
        return None
    return marked


def _named(item: dict[str, Any]) -> tuple[Any, Says]:
    """Of an object such as {"id": "fever", "observed": "no"}."""
    name = next((item[key] for key in ("id", "name", "label") if key in item), None)
    for key, flag in item.items():
        if is_just(STATUS, key) or is_just(NEGATED, key) or key == "choice_id":
            return name, _said(flag, is_just(NEGATED, key))
    return name, Says.YES


def _said(flag: object, negates: bool = False) -> Says:
    text = "" if flag is None or flag == "UNK" else str(flag)
    return status(text, negates)
