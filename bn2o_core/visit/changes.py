"""One network as its changes from another, or from nothing, in JSON's types.

Everything goes by id, so the changes still apply to a base that has been rebuilt.
"""

import base64
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from bn2o_core.arrays import Ints
from bn2o_core.errors import Bn2oError, InvalidNetwork
from bn2o_core.formats.json_format import read_case
from bn2o_core.formats.text.limits import MAX_LINKS, MAX_NODES, require_at_most
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.checks import Part, as_record, from_record
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails, checked_text
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.levels import Levels
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance

Changes = dict[str, Any]

_KINDS = ("diseases", "findings")
_COLUMNS = {
    "priors": "diseases",
    "disease_names": "diseases",
    "leaks": "findings",
    "finding_names": "findings",
    "groups": "findings",
}
_DETAILS = {"diseases": DiseaseDetails, "findings": FindingDetails}
_TEXTS = ("name", "description", "source", "scope")


def changes_between(base: Network | None, network: Network) -> Changes:
    changes: Changes = {}
    for kind in _KINDS:
        changes[kind] = _changed_ids(getattr(base, kind, ()), getattr(network, kind))
        old = getattr(base.details, kind) if base else {}
        new = getattr(network.details, kind)
        changes[f"details_of_{kind}"] = {
            item: as_record(new[item]) if item in new else {}
            for item in getattr(network, kind)
            if old.get(item) is not new.get(item) and old.get(item) != new.get(item)
        }
    for column, kind in _COLUMNS.items():
        old, new = _by_id(base, column, kind), _by_id(network, column, kind)
        changes[column] = {item: value for item, value in new.items() if old.get(item) != value}
    changes["links"] = _changed_links(base, network)
    changes["levels"] = _changed_parts(getattr(base, "levels", {}), network.levels)
    changes["factors"] = _changed_parts(getattr(base, "factor_by_id", {}), network.factor_by_id)
    changes = {key: value for key, value in changes.items() if value}
    for key in _TEXTS:
        if getattr(network, key) != getattr(base, key, ""):
            changes[key] = getattr(network, key)
    if network.provenance != getattr(base, "provenance", Provenance()):
        changes["provenance"] = as_record(network.provenance)
    if network.cases != tuple(case_within(case, network) for case in getattr(base, "cases", ())):
        changes["cases"] = [case_record(case) for case in network.cases]
    if network.calibration != getattr(base, "calibration", None):
        changes["calibration"] = network.calibration and network.calibration.as_record()
    if network.ontology is not getattr(base, "ontology", None):
        changes["ontology"] = network.ontology and _ontology_record(network.ontology)
    return changes


def apply_changes(base: Network | None, changes: Changes) -> tuple[Network, set[str]]:
    """The network, and the ids whose changes were left out because the base has lost them."""
    try:
        return _apply(base, _in_current_ids(base, changes) if base else changes)
    except Bn2oError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError, zlib.error) as error:
        raise InvalidNetwork(f"A part is missing or of the wrong kind: {error!s:.80}.") from None


def case_record(case: Case) -> dict[str, object]:
    return {
        "name": case.name,
        "present": list(case.evidence.present),
        "absent": list(case.evidence.absent),
        "diagnoses": list(case.diagnoses),
    }


def _by_id(network: Network | None, column: str, kind: str) -> dict[str, Any]:
    values = getattr(network, column, ())
    listed = values.tolist() if isinstance(values, np.ndarray) else values
    return dict(zip(getattr(network, kind, ()), listed, strict=True))


def _changed_parts(old: Mapping[str, object], new: Mapping[str, object]) -> dict[str, object]:
    """By id, with None for a part that was removed."""
    return {key: as_record(new.get(key)) for key in {**old, **new} if old.get(key) != new.get(key)}


def _parts_after(old: Mapping[str, Part], changed: Any, kind: type[Part]) -> dict[str, Part]:
    parts = {key: part for key, part in {**old, **changed}.items() if part is not None}
    return {key: from_record(kind, part, f"record of {key!r}") for key, part in parts.items()}


def _changed_ids(old: tuple[str, ...], new: tuple[str, ...]) -> dict[str, list[str]]:
    had, has = set(old), set(new)
    changes = {
        "removed": [item for item in old if item not in has],
        "added": [item for item in new if item not in had],
    }
    if _ids_after(old, changes) != list(new):
        changes["order"] = list(new)
    return {key: items for key, items in changes.items() if items}


def _ids_after(old: Sequence[str], changes: Mapping[str, list[str]]) -> list[str]:
    removed = set(changes.get("removed", ()))
    kept = dict.fromkeys(
        [*(item for item in old if item not in removed), *changes.get("added", ())]
    )
    return list(dict.fromkeys([*(i for i in changes.get("order", ()) if i in kept), *kept]))


def _positions(items: Sequence[str], among: Sequence[str]) -> Ints:
    """With −1 for an item that is not there."""
    places = {item: place for place, item in enumerate(among)}
    return np.array([places.get(item, -1) for item in items], dtype=np.int64)


def _placed(
    rows: Ints, columns: Ints, values: NDArray[Any], shape: tuple[int, int]
) -> sparse.csr_array:
    kept = (rows >= 0) & (columns >= 0)
    return sparse.csr_array((values[kept], (rows[kept], columns[kept])), shape=shape)


def _links_of(
    base: Network | None, findings: Sequence[str], diseases: Sequence[str]
) -> sparse.csr_array:
    """The base's links, in these rows and columns."""
    shape = (len(findings), len(diseases))
    if base is None:
        return sparse.csr_array(shape)
    if (tuple(findings), tuple(diseases)) == (base.findings, base.diseases):
        return base.links
    links = base.links.tocoo()
    rows, columns = _positions(base.findings, findings), _positions(base.diseases, diseases)
    return _placed(rows[links.row], columns[links.col], links.data, shape)


def _changed_links(base: Network | None, network: Network) -> dict[str, object]:
    """A removed link has the value 0."""
    rows, columns = (_links_of(base, network.findings, network.diseases) != network.links).nonzero()
    if not len(rows):
        return {}
    findings, row_numbers = np.unique(rows, return_inverse=True)
    diseases, column_numbers = np.unique(columns, return_inverse=True)
    return {
        "findings": [network.findings[row] for row in findings],
        "diseases": [network.diseases[column] for column in diseases],
        "rows": _packed(row_numbers.astype("<u4")),
        "columns": _packed(column_numbers.astype("<u4")),
        "values": _packed(network.links[rows, columns].astype("<f8")),
    }


def _packed(array: NDArray[Any]) -> str:
    return base64.b64encode(zlib.compress(array.tobytes(), 1)).decode()


def _unpacked(text: str, kind: str) -> NDArray[Any]:
    stream = zlib.decompressobj()
    most = MAX_LINKS * np.dtype(kind).itemsize
    content = stream.decompress(base64.b64decode(text, validate=True), most + 1)
    if not stream.eof:
        raise InvalidNetwork(f"The links are cut short, or more than {MAX_LINKS:,}.")
    return np.frombuffer(content, kind)


def _links_after(
    old: sparse.csr_array, changes: Any, ids: dict[str, list[str]]
) -> sparse.csr_array:
    if not changes:
        return old
    rows = _positions(changes["findings"], ids["findings"])[_unpacked(changes["rows"], "<u4")]
    columns = _positions(changes["diseases"], ids["diseases"])[_unpacked(changes["columns"], "<u4")]
    changed = _placed(rows, columns, np.ones(len(rows)), old.shape)
    if changed.nnz and changed.data.max() > 1:
        raise InvalidNetwork("A link is listed twice.")
    values = _placed(rows, columns, _unpacked(changes["values"], "<f8"), old.shape)
    return old - old.multiply(changed) + values


def _ontology_record(ontology: Ontology) -> dict[str, object]:
    return {
        table.name: {
            term: value if isinstance(value, str) else list(value)
            for term, value in getattr(ontology, table.name).items()
        }
        for table in fields(ontology)
    }


def _read_ontology(record: Any) -> Ontology:
    for name, table in record.items():
        lists = [list(table.values())] if name == "replacements" else table.values()
        if not all(type(ids) is list and all(type(i) is str for i in ids) for ids in lists):
            raise InvalidNetwork(f"The ontology's {name} must be text.")
    return Ontology(**record)


def case_within(case: Case, network: Network) -> Case:
    """Without the findings, factors and diagnoses that the network lacks."""

    def is_known(entry: str) -> bool:
        factor = network.factor_by_id.get(entry.partition("=")[0])
        is_answer = factor is not None and network.subject_of(entry) == factor.id
        return entry in network.rows.positions or entry in network.factor_by_id or is_answer

    evidence = Evidence(
        filter(is_known, case.evidence.present), filter(is_known, case.evidence.absent)
    )
    current = map(network.current_disease, case.diagnoses)
    diagnoses = tuple(disease for disease in current if disease in network.disease_positions)
    return Case(case.name, evidence, diagnoses)


def _in_current_ids(base: Network, changes: Changes) -> Changes:
    """A merged disease's numbers pass to its successor, unless those were changed too."""

    def current(ids: Sequence[str]) -> list[str]:
        changed, added = set(ids), set(changes.get("diseases", {}).get("added", ()))
        pairs = ((old, base.current_disease(old)) for old in ids)
        return [old if new in changed or old in added else new for old, new in pairs]

    renamed = dict(changes)
    if priors := changes.get("priors"):
        renamed["priors"] = dict(zip(current(list(priors)), priors.values(), strict=True))
    if links := changes.get("links"):
        renamed["links"] = links | {"diseases": current(links["diseases"])}
    return renamed


def _apply(base: Network | None, changes: Changes) -> tuple[Network, set[str]]:
    ids = {kind: _ids_after(getattr(base, kind, ()), changes.get(kind, {})) for kind in _KINDS}
    parts: dict[str, Any] = dict(ids)
    details, lost = {}, set()
    for kind in _KINDS:
        require_at_most(len(ids[kind]), MAX_NODES, kind)
        records = changes.get(f"details_of_{kind}", {})
        details[kind] = dict(getattr(base.details, kind) if base else {})
        details[kind] |= {item: _DETAILS[kind](**record) for item, record in records.items()}
        lost |= {*records, *changes.get("links", {}).get(kind, ())}.difference(ids[kind])
    for column, kind in _COLUMNS.items():
        changed = changes.get(column, {})
        if column in ("priors", "leaks") and {*map(type, changed.values())} - {int, float}:
            raise InvalidNetwork(f"The {column} must be numbers.")
        values = _by_id(base, column, kind) | changed
        parts[column] = [values[item] for item in ids[kind]]
        lost |= set(changed).difference(ids[kind])
    old_links = _links_of(base, ids["findings"], ids["diseases"])
    parts["links"] = _links_after(old_links, changes.get("links"), ids)
    parts |= {key: changes.get(key, getattr(base, key, "")) for key in _TEXTS}
    for key, read in (("calibration", lambda r: Calibration(**r)), ("ontology", _read_ontology)):
        parts[key] = getattr(base, key, None)
        if key in changes:
            parts[key] = None if changes[key] is None else read(changes[key])
    cases = getattr(base, "cases", ())
    if "cases" in changes:
        cases = [read_case(record, f"Case {n}") for n, record in enumerate(changes["cases"], 1)]
    parts["levels"] = _parts_after(getattr(base, "levels", {}), changes.get("levels", {}), Levels)
    factors = _parts_after(getattr(base, "factor_by_id", {}), changes.get("factors", {}), Factor)
    # A visitor may have added a finding such as "age" before the base had that factor.
    added = set(changes.get("findings", {}).get("added", ())).difference(changes.get("factors", ()))
    parts["factors"] = [factor for factor in factors.values() if factor.id not in added]
    parts["provenance"] = changes.get("provenance", getattr(base, "provenance", None))
    network = Network(**parts, cases=() if base else cases, details=Details(**details))
    if base and cases:
        network = replace(network, cases=tuple(case_within(case, network) for case in cases))
    return network, {checked_text(item, "id") for item in lost}
