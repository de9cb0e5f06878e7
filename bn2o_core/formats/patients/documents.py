"""Patients in JSON or YAML: our own cases, plain lists, phenopackets, families and cohorts."""

from functools import partial
from typing import Any

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.json_format import read_case
from bn2o_core.formats.patients.batch import CaseBatch, one_case
from bn2o_core.formats.patients.headers import Kind, kind_of
from bn2o_core.formats.patients.phenopackets import from_profile, is_phenopacket, read_packet
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.text.files import located
from bn2o_core.model.evidence import Evidence

_OWN_KEYS = {Kind.PRESENT: "present", Kind.ABSENT: "absent", Kind.DIAGNOSES: "diagnoses"}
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
        document = next(lists, document)
    if not isinstance(document, list):
        return [document]
    if _is_plain(document):
        return [{"name": lone_name, "present": document}]
    return [{"present": record} if _is_plain(record) else record for record in document]


def _is_plain(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, str) for item in value)


def _from_packet(record: Any, prefix: str, words: Vocabulary) -> CaseBatch:
    try:
        case, problems = read_packet(record, words)
    except InvalidEvidence as error:
        raise InvalidEvidence(f"{prefix}{error}") from None
    if not case.evidence.observed:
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
        evidence = Evidence(map(words.findings.find, present), map(words.findings.find, absent))
        return one_case(case.name, evidence, case.diagnoses, place, words)


def _with_own_keys(
    record: dict[str, Any], place: str, words: Vocabulary, skipped: dict[str, None]
) -> dict[str, Any]:
    """A key may be any word that heads such a column in a table."""
    own = {key: record[key] for key in ("name", *_OWN_KEYS.values()) if key in record}
    others = []
    for key, value in record.items():
        if key in own or key in _ABOUT_THE_FILE:
            continue
        kind = kind_of(key, words)
        if kind is Kind.NAME and isinstance(value, str | int):
            own.setdefault("name", str(value))
        elif kind in _OWN_KEYS and _OWN_KEYS[kind] not in own and isinstance(value, str | list):
            names = words.diseases if kind is Kind.DIAGNOSES else words.findings
            commas = kind is not Kind.DIAGNOSES
            own[_OWN_KEYS[kind]] = names.split(value, commas) if isinstance(value, str) else value
        else:
            others.append(key)
    if not own.keys() & {"present", "absent"}:
        raise InvalidEvidence(
            f'{place} has neither "present" nor "absent", only {some(list(record))}.'
        )
    skipped |= dict.fromkeys(others)
    return own
