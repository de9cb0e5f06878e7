"""The public patients on whom the rare-disease network is fitted and measured."""

import json
from pathlib import Path

import numpy as np

from bn2o_core import Case, Evidence, Network
from bn2o_core.arrays import Ints
from bn2o_core.formats.patients.cases import load_cases

FOLDS = 5


def read_patients(folder: Path, network: Network) -> dict[str, list[Case]]:
    """By set, with the terms that count. An unlisted patient keeps the id that HPO lacks."""
    sets = {"published": load_cases(folder / "phenopackets", network).cases}
    for name in ("hospital", "unlisted"):
        records = json.loads((folder / f"{name}.json").read_text(encoding="utf-8"))
        sets[name] = [
            Case(
                f"{name} {number}",
                Evidence(_known(terms, network)),
                tuple(map(network.current_disease, diagnoses)),
            )
            for number, (terms, diagnoses) in enumerate(records, 1)
        ]
    return {
        name: [Case(c.name, network.counted(c.evidence), c.diagnoses) for c in cases]
        for name, cases in sets.items()
    }


def diseases_of(cases: list[Case]) -> Ints:
    """A number for each patient's disease. Patients who share any id share the number."""
    numbers = np.arange(len(cases))
    first: dict[str, int] = {}
    for place, case in enumerate(cases):
        for disease in case.diagnoses:
            numbers[numbers == numbers[place]] = numbers[first.setdefault(disease, place)]
    return np.unique(numbers, return_inverse=True)[1]


def folds_of(cases: list[Case]) -> Ints:
    """All the patients of a disease share a fold, whichever set they are in."""
    diseases = diseases_of(cases)
    return (np.random.default_rng(0).permutation(diseases.max() + 1) % FOLDS)[diseases]


def _known(terms: list[str], network: Network) -> list[str]:
    return [term for term in map(network.current_id, terms) if term in network.finding_positions]
