"""The rare-disease network: loading, speed, and accuracy on diseases left out of the fit.

BN2O_PUBLIC_DATA names the patients' folder, and BN2O_RIVALS a Python with hpo3, phrank and numpy.
"""

import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.hpo_patients import FOLDS, diseases_of, folds_of, read_patients
from benchmarks.measuring import median_seconds, phenopackets_folder, print_table
from bn2o_core import Case, DMax, Evidence, Network, abstraction, aggregation, differential
from bn2o_core.analysis.families import family_rows
from bn2o_core.arrays import Bools, Floats
from bn2o_core.display import duration
from bn2o_core.hpo import hpo_network
from bn2o_core.hpo.constants import read_constants
from bn2o_core.hpo.fitting import Patients
from bn2o_core.hpo.loading import read_model, source_folder
from bn2o_core.hpo.model import Model
from bn2o_core.inference.best import best_answer

EVERYTHING = "`differential`, five folds by disease"
LONG_RECORD = 15
_CARDINAL = ["Ectopia lentis", "Aortic root aneurysm", "Arachnodactyly", "Dural ectasia"]
_CARDINAL += ["Mitral valve prolapse", "Tall stature", "Pectus carinatum"]
_LESSER = ["Scoliosis", "Myopia", "Pes planus", "High palate", "Striae distensae", "Pneumothorax"]
# Linux's getrusage would report the parent's peak, if that is higher; /proc does not.
_OPEN = """
import pathlib, resource, time
from bn2o_core.hpo import hpo_network
started = time.perf_counter()
hpo_network().fingerprint
print(time.perf_counter() - started)
if (status := pathlib.Path("/proc/self/status")).exists():
    print(status.read_text().split("VmHWM:")[1].split()[0])
else:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def main() -> None:
    loading()
    network = hpo_network()
    longest_case(network)
    absent_signs(network)
    if folder := phenopackets_folder():
        sets = read_patients(folder.parent, network)
        raw_posteriors(network, sets["published"][::20])
        accuracy(read_model(source_folder()), sets)


def loading() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as cache:
        environment = os.environ | {"BN2O_CACHE": cache}
        for name, target in (("First build", "45 s, 2 GiB"), ("From the cache", "1 s")):
            printed = subprocess.check_output([sys.executable, "-c", _OPEN], env=environment)
            seconds, peak = map(float, printed.split())
            mebibytes = peak / (2**20 if sys.platform == "darwin" else 2**10)
            rows.append([name, duration(seconds), f"{mebibytes:.0f} MiB", target])
    print_table(["Opening `hpo`", "Time", "Peak memory", "Target"], rows)


def longest_case(network: Network) -> None:
    """The terms with the most links cost the most."""
    by_links = [network.findings[row] for row in np.argsort(-np.diff(network.links.indptr))]
    terms = network.counted(Evidence(by_links[:400])).present[:100]
    seconds = median_seconds(lambda: differential(network, Evidence(terms)), repeats=21)
    row = [f"The {len(terms)} terms with the most links", duration(seconds), "20 ms"]
    print_table(["`differential`", "Time", "Target"], [row])


def raw_posteriors(network: Network, cases: list[Case]) -> None:
    methods = {
        "Exact, or else estimated": best_answer,
        "Abstraction, d_max = 1": partial(abstraction, rule=DMax(1)),
        "Aggregation, d_max = 1": partial(aggregation, rule=DMax(1)),
    }
    rows, longest = [], max(cases, key=lambda case: len(case.evidence.present))
    for name, method in methods.items():
        for case in (cases[0], longest):
            method(network, case.evidence)  # Compiles the kernels.
        seconds = []
        for case in cases:
            started = time.process_time()
            method(network, case.evidence)
            seconds.append(time.process_time() - started)
        rows.append([name, duration(float(np.median(seconds))), duration(max(seconds))])
    print_table([f"Raw posteriors of {len(cases)} published cases", "Median", "Longest"], rows)


def held_out(model: Model, cases: list[Case]) -> dict[str, Floats]:
    """For each part of the evidence, what `scored` gives, with each patient in a column.

    The constants are fitted without the patient's fold. The shipped ones are only where each fit
    starts, and what its rivals are drawn by.
    """
    patients, folds = Patients(model, cases, read_constants()), folds_of(cases)
    results: dict[str, Floats] = defaultdict(lambda: np.zeros((4, len(cases))))
    for fold in range(FOLDS):
        network = model.network(patients.fit(folds != fold))
        for at in np.flatnonzero(folds == fold):
            evidence = cases[at].evidence
            terms = [entry for entry in evidence.present if entry in network.finding_positions]
            for name, part in {
                EVERYTHING: evidence,
                "… without sex and age": Evidence(terms, evidence.absent),
                "… with present terms alone": Evidence(terms),
            }.items():
                results[name][:, at] = scored(network, part, cases[at].diagnoses)
    return results


def scored(network: Network, evidence: Evidence, diagnoses: tuple[str, ...]) -> list[float]:
    """The truth's rank by disease and by family, the leader's chance and the unlisted one."""
    answer = differential(network, evidence)
    chances = answer.probabilities.to_numpy()
    truth = set(map(network.current_disease, diagnoses))
    rows = family_rows(network, answer.probabilities, limit=20)
    totals = np.array([row.total for row in rows])
    return [
        rank(chances, network.disease_index.isin(truth)),
        rank(totals, np.array([not truth.isdisjoint(row.members) for row in rows])),
        chances.max(),
        1 - chances.sum(),
    ]


def rank(chances: Floats, is_true: Bools) -> int:
    """Wrong answers that tie with the true one go first."""
    return 1 + int((chances[~is_true] >= chances[is_true].max(initial=0) * (1 - 1e-9)).sum())


def absent_signs(network: Network) -> None:
    """Patients drawn from Marfan syndrome's signs, who lead to it with a chance of 65% to 85%."""
    random = np.random.default_rng(1)
    falls: list[float] = []
    while len(falls) < 100:
        absent = random.choice(_CARDINAL, 4, replace=False).tolist()
        left = [sign for sign in (*_CARDINAL, *_LESSER) if sign not in absent]
        present = random.choice(left, random.integers(3, 7), replace=False).tolist()
        before, after = (
            differential(network, evidence).probabilities["OMIM:154700"]
            for evidence in (Evidence(present), Evidence(present, absent))
        )
        if 0.65 < before < 0.85:
            falls.append(before / (1 - before) * (1 - after) / after)
    row = [len(falls), f"{np.median(falls):.1f}", f"{min(falls):.1f}", sum(f >= 3 for f in falls)]
    print_table(["Marfan patients", "Median fall of the odds", "Least", "Threefold"], [row])


def rival_ranks(model: Model, cases: list[Case]) -> dict[str, Floats]:
    """Phrank is given this network's diseases, with their own annotations."""
    if not (python := os.environ.get("BN2O_RIVALS")):
        print("Skipped Phrank and hpo3: BN2O_RIVALS names no Python that has them.\n")
        return {}
    terms, entries = np.array(list(model.terms.names)), list(model.annotations.names)
    own = model.own.T.tocsr()
    request = {
        "folder": str(source_folder()),
        "parents": model.terms.ontology.parents,
        "annotated": {
            entries[column]: terms[rows].tolist()
            for column, rows in zip(
                model.listed, np.split(own.indices, own.indptr[1:-1]), strict=True
            )
        },
        "patients": [
            ([t for t in case.evidence.present if t in model.terms.names], case.diagnoses)
            for case in cases
        ],
    }
    script = Path(__file__).with_name("hpo_rivals.py")
    printed = subprocess.check_output([python, "-I", script], input=json.dumps(request).encode())
    return {name: np.array(ranks, dtype=np.float64) for name, ranks in json.loads(printed).items()}


def accuracy(model: Model, sets: dict[str, list[Case]]) -> None:
    cases = list(itertools.chain(*sets.values()))
    names = np.repeat(list(sets), [len(each) for each in sets.values()])
    published, hospital, unlisted = (names == n for n in ("published", "hospital", "unlisted"))
    results = held_out(model, cases)
    ranks, family_ranks, leading, left = results.pop(EVERYTHING)
    lengths = np.array([sum(t in model.terms.names for t in c.evidence.present) for c in cases])
    long = ~unlisted & (lengths >= LONG_RECORD)
    diseases, folds = diseases_of(cases), folds_of(cases)
    equally = hospital / np.maximum(np.bincount(diseases, hospital), 1)[diseases]

    def tops(ranks: Floats, among: Bools | bool = True) -> list[str]:
        return [
            " / ".join(f"{np.average(ranks <= top, weights=w * among):.1%}" for top in (1, 10))
            for w in (published, equally, hospital, long)
        ]

    print_table(
        [
            "Top 1 / top 10",
            "Published",
            "Hospital, by disease",
            "Hospital, by patient",
            f"{long.sum()} long records",
        ],
        [
            [EVERYTHING, *tops(ranks)],
            ["… by family", *tops(family_ranks)],
            *([name, *tops(found[0])] for name, found in results.items()),
            *([f"… fold {fold + 1}", *tops(ranks, folds == fold)] for fold in range(FOLDS)),
            *([name, *tops(found)] for name, found in rival_ranks(model, cases).items()),
        ],
    )

    rows = []
    for name, within in {
        "Published, over 50%": published & (leading > 0.5),
        "Hospital, over 50%": hospital & (leading > 0.5),
        "Both, over 50%": ~unlisted & (leading > 0.5),
        "Both, 20% to 50%": ~unlisted & (leading > 0.2) & (leading <= 0.5),
        "Both, up to 20%": ~unlisted & (leading <= 0.2),
        "Unlisted, over 50%": unlisted & (leading > 0.5),
        "Unlisted, over 90%": unlisted & (leading > 0.9),
    }.items():
        means = (f"{v[within].mean():.1%}" if within.any() else "" for v in (leading, ranks == 1))
        rows.append([name, within.sum(), *means])
    print_table(["The leader's chance", "Patients", "Mean given", "Right"], rows)
    shares = [[name, f"{left[names == name].mean():.1%}"] for name in sets]
    print_table(["Patients", "Mean chance of an unlisted disease"], shares)


if __name__ == "__main__":
    main()
