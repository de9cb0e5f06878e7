"""The project's own network file. Version 2 adds levels and factors."""

import json
import math
from collections.abc import Callable, Container, Iterator
from dataclasses import asdict, fields
from graphlib import CycleError, TopologicalSorter
from typing import Any

from scipy import sparse

from bn2o_core.collector import collector_paused
from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence, InvalidNetwork
from bn2o_core.formats.details_text import stated
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.limits import MAX_LINKS, MAX_NODES, require_at_most
from bn2o_core.formats.text.source import Source
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.checks import Part, as_record, checked_texts, from_record
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.levels import Levels, any_level
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance

VERSION = 2
_KINDS: dict[type, str] = {str: "text", list: "a list", dict: "an object"}
_TOP_KEYS = {"format", "version", "name", "description", "source", "calibration", "cases"}
_TOP_KEYS |= {"scope", "provenance", "factors"}
_DISEASE_KEYS = {"id", "name", "prior", *asdict(DiseaseDetails())}
_FINDING_KEYS = {"id", "name", "group", "leak", "links", *asdict(FindingDetails())}
_FINDING_KEYS |= {"levels", "level_synonyms", "parents"}

Records = list[tuple[dict[str, Any], str]]
"""Each disease or finding, and how a message refers to it."""


@collector_paused()
def read_json(source: Source) -> Reading:
    document = parse_json(source)
    _check_header(document)
    diseases = list(_records(document, "diseases", "disease"))
    findings = list(_records(document, "findings", "finding"))
    # Version 1 let a file hold any other keys, so there these two mean nothing.
    is_extended = document["version"] > 1
    levels = _levels(findings) if is_extended else {}
    columns = {record["id"]: column for column, (record, _) in enumerate(diseases)}
    starts, indices, values = [0], [], []
    for done, (record, place) in enumerate(findings):
        source.progress(0.5 + 0.5 * done / len(findings))
        for disease, value in _field(record, "links", dict, place, {}).items():
            if disease not in columns:
                raise InvalidNetwork(f"{place} links to {disease!r}, which is not a disease's id.")
            indices.append(columns[disease])
            is_plain = type(value) is float
            values.append(value if is_plain else _number(value, f"{place}: link from {disease!r}"))
        starts.append(len(values))
    require_at_most(len(values), MAX_LINKS, "links")
    priors, missing_priors = _probabilities(diseases, "prior")
    leaks, missing_leaks = _probabilities(findings, "leak")
    network = Network(
        priors,
        leaks,
        sparse.csr_array((values, indices, starts), shape=(len(findings), len(diseases))),
        diseases=[record["id"] for record, _ in diseases],
        findings=[record["id"] for record, _ in findings],
        disease_names=[_field(record, "name", str, place, "") for record, place in diseases],
        finding_names=[_field(record, "name", str, place, "") for record, place in findings],
        groups=[_field(record, "group", str, place, "") for record, place in findings],
        name=_field(document, "name", str, "The network", ""),
        description=_field(document, "description", str, "The network", ""),
        source=_field(document, "source", str, "The network", ""),
        cases=[
            read_case(record, f"Case {number}")
            for number, record in enumerate(_field(document, "cases", list, "The network", []), 1)
        ],
        details=Details(
            _details(diseases, DiseaseDetails, source.guesses),
            _details(findings, FindingDetails, source.guesses),
        ),
        calibration=_calibration(document.get("calibration")),
        levels=levels,
        factors=_factors(document, columns) if is_extended else (),
        ontology=_optional(lambda: _ontology(findings), '"parents"', source),
        scope=_optional(
            lambda: _field(document, "scope", str, "The network", ""), '"scope"', source
        )
        or "",
        provenance=_optional(
            lambda: from_record(Provenance, document.get("provenance") or {}, "provenance"),
            '"provenance"',
            source,
        ),
    )
    unknown = {key for key in document if key not in {*_TOP_KEYS, "diseases", "findings"}}
    for records, known in ((diseases, _DISEASE_KEYS), (findings, _FINDING_KEYS)):
        unknown |= set().union(*(record for record, _ in records)) - known
    notes = [f"These keys were skipped: {some(sorted(unknown), 8)}."] if unknown else []
    if not is_extended and ("factors" in document or any("levels" in r for r, _ in findings)):
        notes.append('Levels and factors were skipped. To use them, set "version" to 2.')
    return Reading(network, "a BN2O network file", missing_priors, missing_leaks, notes)


def write_json(network: Network) -> bytes:
    """One line for each disease, finding and case, so that changes show well in a diff."""
    diseases = [
        _named(disease, name) | {"prior": prior} | stated(network.details.diseases.get(disease))
        for disease, name, prior in zip(
            network.diseases, network.disease_names, network.priors.tolist(), strict=True
        )
    ]
    findings = [_finding_record(network, row) for row in range(len(network.findings))]
    cases = [
        {"name": case.name, "present": case.evidence.present, "absent": case.evidence.absent}
        | _filled(diagnoses=case.diagnoses)
        for case in network.cases
    ]
    document = (
        {"format": "bn2o", "version": VERSION if network.levels or network.factors else 1}
        | _filled(name=network.name, description=network.description, source=network.source)
        | _filled(scope=network.scope, provenance=as_record(network.provenance))
        | _filled(calibration=network.calibration and network.calibration.as_record())
        | {"diseases": diseases, "findings": findings}
        | _filled(factors=as_record(network.factors), cases=cases)
    )
    lines = [f'  "{key}": {_render(value)}' for key, value in document.items()]
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def _finding_record(network: Network, row: int) -> dict[str, object]:
    finding, links = network.findings[row], network.links
    record = _named(finding, network.finding_names[row]) | _filled(group=network.groups[row])
    if network.ontology:
        record |= _filled(parents=list(network.ontology.parents.get(finding, ())))
    details = stated(network.details.findings.get(finding))
    if levels := network.levels.get(finding):
        record |= {"levels": levels.names} | _filled(level_synonyms=levels.synonyms)
        return record | {"leak": levels.leak} | details | {"links": levels.links}
    entries = slice(links.indptr[row], links.indptr[row + 1])
    causes = [network.diseases[column] for column in links.indices[entries]]
    by_disease = dict(zip(causes, links.data[entries].tolist(), strict=True))
    return record | {"leak": float(network.leaks[row])} | details | {"links": by_disease}


def _levels(findings: Records) -> dict[str, Levels]:
    """Each graded finding's record is left with its chances of any level in place of the lists."""
    found = {}
    for record, place in findings:
        if record.get("levels") is None:
            continue
        names, leak = _field(record, "levels", list, place), record.get("leak")
        links = _field(record, "links", dict, place, {})
        synonyms = _field(record, "level_synonyms", dict, place, {})
        try:
            levels = Levels(names, (0.0,) * len(names) if leak is None else leak, links, synonyms)
        except InvalidNetwork as error:
            raise InvalidNetwork(f"{place}: {error}") from None
        record["leak"] = None if leak is None else any_level(levels.leak)
        record["links"] = {disease: any_level(link) for disease, link in levels.links.items()}
        found[record["id"]] = levels
    return found


def _factors(document: Any, diseases: Container[str]) -> list[Factor]:
    factors = []
    for record, place in _records(document, "factors", "factor", []):
        factor = from_record(Factor, record, place[0].lower() + place[1:])
        for disease in (disease for outcome in factor.outcomes for disease in outcome.odds):
            if disease not in diseases:
                raise InvalidNetwork(f"{place} has odds for {disease!r}, which is no disease's id.")
        factors.append(factor)
    return factors


def _ontology(findings: Records) -> Ontology | None:
    parents = {
        record["id"]: checked_texts(record["parents"], f"parents of {record['id']!r}")
        for record, _ in findings
        if record.get("parents")
    }
    try:
        TopologicalSorter(parents).prepare()
    except CycleError as error:
        raise InvalidNetwork(f"{error.args[1][0]!r} is made a kind of itself.") from None
    return Ontology(parents) if parents else None


def _optional(read: Callable[[], Part], key: str, source: Source) -> Part | None:
    """A faulty part is skipped, not refused: earlier releases let its key hold anything."""
    try:
        return read()
    except InvalidNetwork as error:
        source.guesses.append(f"{key} was skipped. {error}")
        return None


def _render(value: object) -> str:
    if isinstance(value, list) and value:
        return "[\n" + ",\n".join(f"    {_render(item)}" for item in value) + "\n  ]"
    return json.dumps(value, ensure_ascii=False)


def _filled(**values: object) -> dict[str, object]:
    return {key: value for key, value in values.items() if value}


def _details(records: Records, kind: type[Any], guesses: list[str]) -> dict[str, Any]:
    """A faulty one is skipped, not refused: release 1.0 let these keys hold anything."""
    keys, found, faults = [field.name for field in fields(kind)], {}, []
    for record, place in records:
        given = {key: record[key] for key in keys if record.get(key) is not None}
        for key, value in list(given.items()):
            try:
                kind(**{key: value})
            except InvalidNetwork as error:
                faults.append(f'{place}: "{key}" was skipped. {error}')
                del given[key]
        if given:
            found[record["id"]] = kind(**given)
    if faults:
        guesses.append(faults[0] + f" So were {len(faults) - 1:,} more." * (len(faults) > 1))
    return found


def _calibration(record: Any) -> Calibration | None:
    if record is None:
        return None
    keys = [field.name for field in fields(Calibration)]
    try:
        return Calibration(**{key: _constant(value) for key, value in record.items()})
    except InvalidNetwork:
        raise
    except (AttributeError, TypeError, ValueError, OverflowError):
        raise InvalidNetwork(
            f'"calibration" is {record!r:.60}; it must give numbers for {some(keys, 12)}. '
            "Mend it, or remove it."
        ) from None


def _constant(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_constant, value))
    if not math.isfinite(value):
        raise ValueError(value)
    return value


def _named(identifier: str, name: str) -> dict[str, object]:
    return {"id": identifier} | _filled(name=name if name != identifier else "")


def _check_header(document: Any) -> None:
    if not isinstance(document, dict) or document.get("format") != "bn2o":
        raise InvalidNetwork('This JSON is not a network: it lacks "format": "bn2o" at the top.')
    version = document.get("version")
    if type(version) is int and version > VERSION:
        raise InvalidNetwork(
            f"The file has format version {version}, which is newer than this program's "
            f"{VERSION}. Upgrade BN2O Explorer to open it."
        )
    if isinstance(version, bool) or version not in (1, VERSION):
        raise InvalidNetwork(f'"version" is {version!r:.40}; it must be 1 or {VERSION}.')


def _field(record: Any, key: str, kind: type, place: str, default: Any = None) -> Any:
    if not isinstance(record, dict):
        raise InvalidNetwork(f"{place} is {record!r:.40}; it must be an object.")
    value = default if record.get(key) is None else record[key]
    if value is None:
        raise InvalidNetwork(f'{place} has no "{key}"; add it.')
    if not isinstance(value, kind):
        raise InvalidNetwork(f'{place}: "{key}" is {value!r:.40}; it must be {_KINDS[kind]}.')
    return value


def _records(
    document: Any, key: str, kind: str, default: Any = None
) -> Iterator[tuple[dict[str, Any], str]]:
    records = _field(document, key, list, "The network", default)
    require_at_most(len(records), MAX_NODES, key)
    for number, record in enumerate(records, 1):
        identifier = _field(record, "id", str, f"{kind.capitalize()} {number}")
        yield record, f"{kind.capitalize()} {identifier!r}"


def _number(value: Any, what: str) -> float:
    if type(value) is float or (type(value) is int and abs(value) < 1e300):
        return float(value)
    raise InvalidNetwork(f"{what} is {value!r:.40}; it must be a number from 0 to 1.")


def _probabilities(records: Records, key: str) -> tuple[list[float], list[int]]:
    """The values, with 0 where there is none, and the positions of those."""
    values = [
        0.0 if record.get(key) is None else _number(record[key], f"{place}: the {key}")
        for record, place in records
    ]
    return values, [at for at, (record, _) in enumerate(records) if record.get(key) is None]


def read_case(record: Any, place: str) -> Case:
    """A case without a name is called after its place."""
    present, absent, diagnoses = (
        _field(record, key, list, place, []) for key in ("present", "absent", "diagnoses")
    )
    name = _field(record, "name", str, place, place)
    try:
        return Case(name, Evidence(present, absent), diagnoses)
    except InvalidEvidence as error:
        raise InvalidNetwork(f"{place}: {error}") from None
