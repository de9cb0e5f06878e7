"""Reads a patient from a GA4GH phenopacket: version 2, version 1 or the drafts before it."""

from collections.abc import Iterator
from typing import Any

from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology

# Protocol buffers' JSON allows either spelling of a field. The drafts said "phenotypes".
_FEATURES = ("phenotypicFeatures", "phenotypic_features", "phenotypes")
_META_DATA = ("metaData", "meta_data")
_VERSION = ("phenopacketSchemaVersion", "phenopacket_schema_version")
_SUBJECT = ("subject", "patient")
_EXCLUDED = ("excluded", "negated", "absent")
_PROGRESS = ("progressStatus", "progress_status")
_RESOLUTION = ("resolutionStatus", "resolution_status")
_GENOMIC = ("genomicInterpretations", "genomic_interpretations")
_VERDICT = ("interpretationStatus", "interpretation_status")
_LAST_SEEN = (
    "timeAtLastEncounter",
    "time_at_last_encounter",
    "ageAtCollection",
    "age_at_collection",
)
_DURATION = ("iso8601duration", "iso8601Duration")
# A family holds its proband, and an interpretation of version 1 either of the two.
_WRAPPERS = ("family", "proband", "phenopacket")
# An enumeration may be written as its number, which differs between the versions.
_PROGRESSES = ("UNKNOWN_PROGRESS", "IN_PROGRESS", "COMPLETED", "SOLVED", "UNSOLVED")
_RESOLUTIONS = ("UNKNOWN", "SOLVED", "UNSOLVED", "IN_PROGRESS")
_SEXES = ("UNKNOWN_SEX", "FEMALE", "MALE", "OTHER_SEX")
_VERDICTS = ("UNKNOWN_STATUS", "REJECTED", "CANDIDATE", "CONTRIBUTORY", "CAUSATIVE")


def is_phenopacket(document: object) -> bool:
    """Whether parsed JSON is meant as a phenopacket or a family, valid or not."""
    if not isinstance(document, dict):
        return False
    drafted = document.get("phenotypes")
    return (
        any(key in document for key in (*_FEATURES[:2], *_META_DATA))
        or any(isinstance(document.get(key), dict) for key in ("subject", *_WRAPPERS))
        or (isinstance(drafted, list) and any(isinstance(item, dict) for item in drafted))
    )


def read_phenopacket(document: Any, network: Network) -> tuple[Case, list[str]]:
    """The case, and a sentence on each thing that was left out of it."""
    return read_packet(document, Vocabulary(network))


def read_packet(document: Any, words: Vocabulary) -> tuple[Case, list[str]]:
    """Observed terms are present and excluded terms absent. Where the two contradict each other the
    observation stands: it names something that was seen, and the exclusion only that it was not.
    """
    problems: list[str] = []
    packet, name = _patient(document, problems)
    present, absent = _findings(packet, words, problems)
    if words.network:
        for seen, denied in (words.network.ontology or Ontology({})).contradictions(
            present, absent
        ):
            if denied in absent:
                absent = [finding for finding in absent if finding != denied]
                clash = words.network.describe_contradiction(seen, denied)
                problems.append(f"{clash} The exclusion is left out.")
    if any(_either(sample, _FEATURES) for sample in _records(packet, ("biosamples",))):
        whose = "A biosample" if present or absent else "Only a biosample"
        problems.append(f"{whose} has features, which describe the sample and not the patient.")
    if packet.get("measurements"):
        problems.append("Its measurements were skipped: only phenotypic features are findings.")
    diagnoses = []
    for disease, term in dict(_diagnoses(document, packet, problems)).items():
        if found := words.diseases.term(disease, _label(term)):
            diagnoses.append(found)
        else:
            problems.append(
                f"The network has no disease {_describe(term)}, so that diagnosis is left out."
            )
    present += words.personal(*_sex_and_age(packet))
    return Case(name, Evidence(present, absent), tuple(diagnoses)), problems


def _patient(document: Any, problems: list[str]) -> tuple[dict[str, Any], str]:
    """The packet of the one patient, and a name."""
    if not is_phenopacket(document):
        raise InvalidEvidence('This is not a phenopacket: it has no "phenotypicFeatures".')
    if "members" in document:
        raise InvalidEvidence("This is a cohort within a list. Save it as a file of its own.")
    packet = document
    for key in _WRAPPERS:
        if isinstance(packet.get(key), dict):
            if packet.get("relatives"):
                problems.append("Of this family, only the proband is read.")
            packet = packet[key]
    if packet.get("relatives"):
        raise InvalidEvidence('This family has relatives but no "proband". Name one.')
    version = _either(_either(packet, _META_DATA), _VERSION)
    if version and str(version).removeprefix("v").split(".")[0] not in ("0", "1", "2"):
        raise InvalidEvidence(
            f"This phenopacket has version {version!s:.20}; 2 is the latest known."
        )
    for name in (packet.get("id"), _get(_either(packet, _SUBJECT), "id"), document.get("id")):
        if isinstance(name, str) and name.strip():
            return packet, name.encode(errors="replace").decode()
    raise InvalidEvidence('The phenopacket has no "id" to name the case; add one, as text.')


def _sex_and_age(packet: dict[str, Any]) -> tuple[Any, Any]:
    """The age is that at the last encounter, as an ISO 8601 duration."""
    subject = _either(packet, _SUBJECT)
    age = _get(_either(subject, _LAST_SEEN), "age")
    return _named(_get(subject, "sex"), _SEXES), _either(age, _DURATION) or age


def _findings(
    packet: dict[str, Any], words: Vocabulary, problems: list[str]
) -> tuple[list[str], list[str]]:
    present: list[str] = []
    absent: list[str] = []
    subject = _either(packet, _SUBJECT)  # The first drafts kept the features there.
    features = [
        f for part in (packet, subject) for key in _FEATURES for f in _records(part, (key,))
    ]
    for number, feature in enumerate(features, 1):
        term = _get(feature, "type", "id")
        flags = {key: feature[key] for key in _EXCLUDED if feature.get(key) is not None}
        if not isinstance(term, str) or not term.strip():
            problems.append(f'Feature {number} has no "type" with an "id", so it is left out.')
        elif odd := [key for key, flag in flags.items() if not isinstance(flag, bool)]:
            problems.append(
                f'Feature {number} is left out: "{odd[0]}" is {flags[odd[0]]!r:.40}, not true '
                "or false."
            )
        elif finding := words.findings.term(term, _label(feature["type"])):
            (absent if any(flags.values()) else present).append(finding)
        else:
            unknown = _describe(feature["type"])
            problems.append(f"The network has no finding {unknown}, so it is left out.")
    return present, absent


def _diagnoses(
    document: dict[str, Any], packet: dict[str, Any], problems: list[str]
) -> Iterator[tuple[str, Any]]:
    """The diseases that the packet records or solves, less those that it rules out."""
    terms, ruled_out = [], []
    for disease in _records(packet, ("diseases",)):
        terms.append(disease.get("term", disease))
        if any(disease.get(key) not in (None, False, "false") for key in _EXCLUDED):
            ruled_out.append(_get(terms[-1], "id"))
    for interpretation in [*_records(packet, ("interpretations",)), document]:
        found = interpretation.get("diagnosis")
        for diagnosis in found if isinstance(found, list) else [found]:
            term = _get(diagnosis, "disease", "term") or _get(diagnosis, "disease")
            if not isinstance(_get(term, "id"), str):
                continue
            if (progress := _progress(interpretation, diagnosis)) == "SOLVED":
                terms.append(term)
            elif term["id"] not in [_get(known, "id") for known in terms]:
                problems.append(
                    f"The interpretation {_describe(term)} is {progress!r:.30}, not solved, so it "
                    "is no diagnosis."
                )
    for term in terms:
        if not isinstance(key := _get(term, "id"), str) or not key.strip():
            problems.append('A disease has no "term" with an "id", so it is left out.')
        elif key not in ruled_out:
            yield key, term


def _progress(interpretation: dict[str, Any], diagnosis: Any) -> Any:
    """Where the status leaves it open whether the case was solved, the variants decide."""
    progress = _named(_either(interpretation, _PROGRESS), _PROGRESSES) or _named(
        _either(interpretation, _RESOLUTION), _RESOLUTIONS
    )
    verdicts = [_named(_either(g, _VERDICT), _VERDICTS) for g in _records(diagnosis, _GENOMIC)]
    if progress not in (None, "UNKNOWN", "UNKNOWN_PROGRESS", "COMPLETED"):
        return progress
    if "CAUSATIVE" in verdicts or "CONTRIBUTORY" in verdicts:
        return "SOLVED"
    return progress or next((v for v in ("CANDIDATE", "REJECTED") if v in verdicts), "SOLVED")


def _named(value: Any, names: tuple[str, ...]) -> Any:
    return names[value] if type(value) is int and 0 <= value < len(names) else value


def from_profile(document: dict[str, Any]) -> list[dict[str, Any]]:
    """The format of 2016 lists statements about any number of people. Each gets a packet."""
    packets: dict[str, dict[str, Any]] = {}
    for profile, kind, target, key in (
        ("phenotype_profile", "phenotype", "phenotypicFeatures", "type"),
        ("diagnosis_profile", "diagnosis", "diseases", "term"),
    ):
        for statement in _records(document, (profile,)):
            name = str(statement.get("entity") or document.get("id") or "")[:200]
            packet = packets.setdefault(
                name, {"id": name, "phenotypicFeatures": [], "diseases": []}
            )
            about = statement.get(kind) or statement.get("disease_occurrence")
            terms = [(term, False) for term in _records(about, ("types",))]
            terms += [(term, True) for term in _records(about, ("negated_types",))]
            for term, is_excluded in terms or [(_get(about, "type"), False)]:
                packet[target].append({key: term, "excluded": is_excluded})
    return list(packets.values())


def _records(document: Any, spellings: tuple[str, ...]) -> list[dict[str, Any]]:
    records = _either(document, spellings)
    if records is None:
        return []
    if not isinstance(records, list) or not all(isinstance(record, dict) for record in records):
        raise InvalidEvidence(f'"{spellings[0]}" is {records!r:.40}; it must be a list of objects.')
    return records


def _get(record: Any, *path: str) -> Any:
    for key in path:
        record = record.get(key) if isinstance(record, dict) else None
    return record


def _either(record: Any, spellings: tuple[str, ...]) -> Any:
    return next((value for key in spellings if (value := _get(record, key)) is not None), None)


def _label(term: dict[str, Any]) -> str:
    return label if isinstance(label := term.get("label"), str) else ""


def _describe(term: dict[str, Any]) -> str:
    label = _label(term)
    return f"{term['id'][:60]!r}" + (f" ({label[:80]!r})" if label else "")
