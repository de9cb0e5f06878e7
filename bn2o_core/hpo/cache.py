"""Keeps a built network on disk. Whatever goes wrong here, the caller can still build it."""

import json
import secrets
from contextlib import suppress
from pathlib import Path

import numpy as np
from scipy import sparse

from bn2o_core.collector import collector_paused
from bn2o_core.hpo.examples import example_cases
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.checks import as_record
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology

_TEXTS = (
    *("diseases", "findings", "disease_names", "finding_names", "groups"),
    *("name", "description", "source", "scope"),
)
_TABLES = ("parents", "synonyms", "replacements", "loose_synonyms")
_FILES_KEPT = 4


@collector_paused()
def read_cache(path: Path, stamp: str) -> Network | None:
    """None if the file is missing, damaged, or was written with another stamp."""
    try:
        # The archive's checksums catch damage, and nothing in it is unpickled.
        with path.open("rb") as file, np.load(file, allow_pickle=False) as archive:
            if archive["stamp"].item() != stamp:
                return None
            priors, leaks = archive["priors"], archive["leaks"]
            entries = (archive["data"], archive["indices"], archive["indptr"])
            labels = json.loads(archive["labels"].tobytes())
        texts, tables, constants, factors, diseases, findings = labels
        links = sparse.csr_array(entries, shape=(len(leaks), len(priors)))
        details = Details(
            {disease: DiseaseDetails(**values) for disease, values in diseases.items()},
            {finding: FindingDetails(**values) for finding, values in findings.items()},
        )
        parts = {"ontology": Ontology(**tables), "calibration": Calibration(**constants)}
        cases = example_cases(texts["diseases"], texts["findings"])
        return Network(
            priors, leaks, links, details=details, cases=cases, factors=factors, **texts | parts
        )
    except Exception:  # Damage shows as nearly any kind of error, and all have one remedy.
        return None


def write_cache(path: Path, stamp: str, network: Network) -> None:
    """Replace the file in one step, so that no reader sees half of it."""
    labels = (
        {field: getattr(network, field) for field in _TEXTS},
        {field: getattr(network.ontology, field) for field in _TABLES},
        vars(network.calibration),
        as_record(network.factors),
        {disease: as_record(value) for disease, value in network.details.diseases.items()},
        {finding: as_record(value) for finding, value in network.details.findings.items()},
    )
    draft = path.with_suffix(f".{secrets.token_hex(8)}.npz")
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            np.savez(
                draft,
                stamp=stamp,
                priors=network.priors,
                leaks=network.leaks,
                data=network.links.data,
                indices=network.links.indices,
                indptr=network.links.indptr,
                labels=np.frombuffer(json.dumps(labels).encode(), dtype=np.uint8),
            )
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
        built = path.parent.glob(f"hpo-{'[0-9a-f]' * 12}.npz")
        for old in sorted(built, key=lambda file: file.stat().st_mtime_ns)[:-_FILES_KEPT]:
            old.unlink()
