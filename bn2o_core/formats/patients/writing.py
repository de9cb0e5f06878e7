"""Writes one patient: as our JSON, or as a GA4GH phenopacket, version 2."""

import json
import re
from datetime import UTC, datetime

from bn2o_core.errors import InvalidEvidence
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network

_HPO_ID = re.compile(r"HP:\d{7}")
_SUBJECT = re.compile(r"sex=(?P<sex>female|male)|age=(?P<age>\d+(\.\d+)?)")
_RELEASE = re.compile(r"release (\d{4}-\d\d-\d\d)")
# By the prefix of their ids: the name, the address, and the start of a term's address.
_RESOURCES = {
    "HP": (
        "Human Phenotype Ontology",
        "http://purl.obolibrary.org/obo/hp.owl",
        "http://purl.obolibrary.org/obo/HP_",
    ),
    "OMIM": ("Online Mendelian Inheritance in Man", "https://omim.org", "https://omim.org/entry/"),
    "ORPHA": ("Orphanet", "https://www.orpha.net", "http://www.orpha.net/ORDO/Orphanet_"),
}


def patient_json(network: Network, case: Case, *, credit: str = "") -> bytes:
    """The form that a network's own cases have. `credit` acknowledges the network's data."""
    evidence = network.identified(case.evidence)
    optional = {"diagnoses": case.diagnoses, "network": network.name, "credit": credit}
    return _encoded(
        {"name": case.name, "present": evidence.present, "absent": evidence.absent}
        | {key: value for key, value in optional.items() if value}
    )


def fits_phenopacket(network: Network, case: Case) -> bool:
    """Whether there are findings, each a term of HPO, and no factor but a sex and an age."""
    observed = _without_subject(network.identified(case.evidence)).observed
    return bool(observed) and all(map(_HPO_ID.fullmatch, observed))


def _without_subject(evidence: Evidence) -> Evidence:
    return Evidence([e for e in evidence.present if not _SUBJECT.fullmatch(e)], evidence.absent)


def _subject(name: str, evidence: Evidence) -> dict[str, object]:
    subject: dict[str, object] = {"id": name}
    for found in filter(None, map(_SUBJECT.fullmatch, evidence.present)):
        if found["sex"]:
            subject["sex"] = found["sex"].upper()
        else:
            years = float(found["age"])
            days = round(years % 1 * 365.25)
            duration = f"P{int(years)}Y{days}D" if days else f"P{int(years)}Y"
            subject["timeAtLastEncounter"] = {"age": {"iso8601duration": duration}}
    return subject


def phenopacket(
    network: Network, case: Case, *, credit: str = "", created: datetime | None = None
) -> bytes:
    """Of the diagnoses, it holds those that have an OMIM or Orphanet id."""
    if not fits_phenopacket(network, case):
        raise InvalidEvidence(
            "A phenopacket needs at least one finding, and an HPO id such as HP:0001250 for each. "
            "It holds no level, and no factor but a sex and an age in years. Download this patient "
            "as JSON."
        )
    evidence, name = network.identified(case.evidence), case.name.strip() or "Patient"
    features = [
        {
            "type": {
                "id": finding,
                "label": network.finding_names[network.finding_positions[finding]],
            }
        }
        | ({"excluded": True} if finding in evidence.absent else {})
        for finding in _without_subject(evidence).observed
    ]
    diagnoses = [d for d in case.diagnoses if d.startswith(("OMIM:", "ORPHA:"))]
    diseases = [
        {"term": {"id": d, "label": network.disease_names[network.disease_positions[d]]}}
        for d in diagnoses
    ]
    release = _RELEASE.search(credit)
    prefixes = dict.fromkeys(["HP", *(disease.partition(":")[0] for disease in diagnoses)])
    about = {
        "created": (created or datetime.now(UTC)).astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "createdBy": "BN2O Explorer",
        "resources": [_resource(p, release[1] if release else "unknown") for p in prefixes],
        "phenopacketSchemaVersion": "2.0",
    }
    if credit:
        about["externalReferences"] = [{"id": "DOI:10.1093/nar/gky1105", "description": credit}]
    return _encoded(
        {"id": name, "subject": _subject(name, evidence), "phenotypicFeatures": features}
        | ({"diseases": diseases} if diseases else {})
        | {"metaData": about}
    )


def _resource(prefix: str, release: str) -> dict[str, str]:
    """The diseases' ids come with HPO's annotations, so they have its release."""
    name, url, start = _RESOURCES[prefix]
    return {
        "id": prefix.lower(),
        "name": name,
        "url": url,
        "version": release,
        "namespacePrefix": prefix,
        "iriPrefix": start,
    }


def _encoded(document: object) -> bytes:
    return (json.dumps(document, ensure_ascii=False, indent=2) + "\n").encode(errors="replace")
