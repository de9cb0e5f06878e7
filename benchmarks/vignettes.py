"""Physicians' case histories, halved by diagnosis, and how `general` ranks them from the text.

Look only at the tuning half. `python -m benchmarks.vignettes` fits the calibration on it.
"""

import copy
import hashlib
import json
import os
import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import optimize

from bn2o_core import Evidence, Network, built_in, differential
from bn2o_core.naming.folding import american, numberless, plain
from bn2o_core.notes.preview import preview_note

_FITTED = {
    "weight": (0.05, 6),
    "decay": (0, 1),
    "absent_weight": (0, 1),
    "borrowing": (0, 1),
}
_FILLERS = {"disease", "syndrome", "disorder", "of", "the", "s"}


class Vignette(NamedTuple):
    text: str
    label: str

    @property
    def is_held_out(self) -> bool:
        return hashlib.sha256(self.label.casefold().strip().encode()).digest()[0] % 2 == 1


class Patient(NamedTuple):
    evidence: Evidence
    right: list[int]
    """The columns of the diseases that its label names; none if the network lacks it."""


class Ranked(NamedTuple):
    rank: float
    leader: float
    """The chance given to the first disease."""
    truth: float
    """The chance given to the right answer, which may be a disease that the network lacks."""


def vignettes() -> list[Vignette]:
    path = Path(os.environ.get("BN2O_PUBLIC_DATA", "")) / "vignettes.json"
    if not path.is_file():
        print("Skipped the accuracy: BN2O_PUBLIC_DATA names no folder that has vignettes.json.\n")
        return []
    return [Vignette(*entry) for entry in json.loads(path.read_text(encoding="utf-8"))]


def patient(network: Network, vignette: Vignette) -> Patient:
    return Patient(preview_note(network, vignette.text).evidence, named(network, vignette.label))


def named(network: Network, label: str) -> list[int]:
    """The disease of that name and its kinds, or else the one that it is a kind of."""
    wanted = _words(label)
    right, broader = [], []
    for column, disease in enumerate(network.diseases):
        name = _words(network.disease_names[column])
        names = [name, *map(_words, network.details.of_disease(disease).synonyms)]
        if wanted in names or (name > wanted and "non" not in name - wanted):
            right.append(column)
        broader += [(len(words), column) for words in names if words and words < wanted]
    most = max(broader, default=(0, 0))[0]
    return right or sorted({column for size, column in broader if size == most})


def ranked(network: Network, patient: Patient) -> Ranked:
    chances = differential(network, patient.evidence).probabilities.to_numpy()
    if not patient.right:
        return Ranked(np.inf, chances.max(), 1 - chances.sum())
    right = chances[patient.right]
    return Ranked((chances >= right.max()).sum(), chances.max(), right.sum())


def fitted(network: Network, patients: Sequence[Patient]) -> dict[str, float]:
    """The weights that give the right answers the most chance."""
    assert network.calibration is not None
    start, names = network.calibration, list(_FITTED)

    def loss(values: Sequence[float]) -> float:
        trial = replace(start, **dict(zip(names, values, strict=True)))
        # A shallow copy keeps what was worked out from the links.
        changed = copy.copy(network)
        vars(changed)["calibration"] = trial
        return -np.mean([np.log(ranked(changed, one).truth) for one in patients])

    first = [getattr(start, name) for name in names]
    best = optimize.minimize(loss, first, bounds=list(_FITTED.values()), tol=1e-4).x
    return asdict(start) | dict(zip(names, best.round(3).tolist(), strict=True))


@cache
def _words(name: str) -> frozenset[str]:
    return frozenset(
        numberless(american(word))
        for word in re.findall(r"\w+", plain(name))
        if word not in _FILLERS
    )


if __name__ == "__main__":
    general = built_in("general")
    if tuning := [patient(general, one) for one in vignettes() if not one.is_held_out]:
        print(fitted(general, tuning))
