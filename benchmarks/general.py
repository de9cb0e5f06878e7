"""The general network: its size, speed, accuracy from text, and agreement with DDXPlus."""

import os
import statistics
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

from benchmarks.measuring import median_seconds, print_table
from benchmarks.vignettes import Ranked, named, patient, ranked, vignettes
from bn2o_core import Network, built_in, differential
from bn2o_core.display import duration
from bn2o_core.general.building import SOURCE_FOLDER
from bn2o_core.general.source import read_source, written_findings
from bn2o_core.notes.preview import preview_note

_NOTE = (
    "58-year-old man. Heavy central chest pain for two hours, spreading to the left arm, with "
    "sweating and nausea. No fever, cough or leg swelling. Smoker, with hypertension and diabetes."
)
# Our finding, and a word or two that pick out DDXPlus's question about it.
_QUESTIONS = {
    "loss_of_smell": "sense of smell",
    "watery_eyes": "excessive tears",
    "chest_pain_at_rest": "even at rest",
    "melaena": "like coal",
    "myalgia": "Do you have diffuse",
    "nausea": "nauseous",
    "pallor": "paler",
    "palpitations": "palpitations",
    "anxiety": "feel anxious",
    "weight_loss": "involuntary weight",
    "post_tussive_vomiting": "after coughing?",
    "itchy_nose": "throat itchy",
    "itchy_eyes": "severe itching",
    "ptosis": "eyelids",
    "heartburn": "burning sensation",
    "runny_nose": "runny nose",
    "purulent_nasal_discharge": "greenish",
    "drooling": "more saliva",
    "stridor": "high pitched",
    "cough": "a cough?",
    "paroxysmal_cough": "coughing fits",
    "haematemesis": "thrown up blood",
    "hoarseness": "hoarse",
    "wheeze": "when you exhale",
    "haemoptysis": "coughing up blood",
    "sweating": "sweating",
    "diarrhoea": "diarrhea",
    "double_vision": "double vision",
    "dysphagia": "difficulty swallowing",
    "shortness_of_breath": "significant way",
    "productive_cough": "sputum",
    "fatigue": "constantly feel",
    "lymphadenopathy": "swollen or painful lymph",
    "fever": "a fever",
    "chills": "chills",
    "sore_throat": "sore throat",
    "confusion": "confused",
    "flushing": "cheeks",
}


def main() -> None:
    started = time.perf_counter()
    network = built_in("general")
    opening = time.perf_counter() - started
    print_table(["What it holds", "Count"], _size(network))
    print_table(["What", "Time"], [("Opening it", duration(opening)), *_times(network)])
    if cases := vignettes():
        header = ["Half", "Histories", "Diagnoses", "In the network", "First", "Top three"]
        header += ["Leaders over 50%", "Given", "Right"]
        rows = []
        for half, is_held_out in (("Held out", True), ("Tuning", False)):
            chosen = [case for case in cases if case.is_held_out == is_held_out]
            results = [ranked(network, patient(network, case)) for case in chosen]
            rows.append([half, len(chosen), len({c.label for c in chosen}), *_scores(results)])
        print_table(header, rows)
    if (path := Path(os.environ.get("BN2O_PUBLIC_DATA", "")) / "ddxplus.csv").is_file():
        print_table(["Against DDXPlus", "Measured"], _agreement(network, path))


def _size(network: Network) -> Iterator[tuple[str, str]]:
    conditions = read_source(SOURCE_FOLDER).conditions.values()
    written = statistics.median(len(written_findings(c)) for c in conditions)
    yield "Conditions", f"{len(network.diseases):,}"
    yield "Findings", f"{len(network.findings):,}"
    yield "Findings with levels", f"{len(network.levels):,}"
    yield "Factors", f"{len(network.factors):,}"
    yield "Findings written for the median condition", f"{written:g}"


def _times(network: Network) -> Iterator[tuple[str, str]]:
    def read_and_rank() -> object:
        return differential(network, preview_note(network, _NOTE).evidence)

    started = time.perf_counter()
    read_and_rank()
    yield "The first note, to its differential", duration(time.perf_counter() - started)
    yield "A later note", duration(median_seconds(read_and_rank))
    evidence = preview_note(network, _NOTE).evidence
    yield "The differential", duration(median_seconds(lambda: differential(network, evidence)))


def _scores(results: list[Ranked]) -> list[str]:
    ranks, leaders = np.array([(result.rank, result.leader) for result in results]).T
    sure = leaders > 0.5
    shares = [np.isfinite(ranks).mean(), (ranks <= 1).mean(), (ranks <= 3).mean()]
    calibration = [leaders[sure].mean(), (ranks[sure] <= 1).mean()]
    return [*(f"{x:.1%}" for x in shares), str(sure.sum()), *(f"{x:.1%}" for x in calibration)]


def _agreement(network: Network, path: Path) -> Iterator[tuple[str, str]]:
    table = pd.read_csv(path, index_col=0).fillna(0)
    # A label that names several of our conditions is left out.
    columns = {label: found[0] for label in table if len(found := named(network, label)) == 1}
    rows = [table[table.index.str.contains(w, regex=False)].iloc[0] for w in _QUESTIONS.values()]
    theirs = np.array([row[list(columns)] for row in rows])
    ours = network.links[[network.finding_positions[finding] for finding in _QUESTIONS]]
    ours = ours.toarray()[:, list(columns.values())]
    listed, usual = theirs > 0, ours >= 0.5
    yield "Diseases by findings compared", f"{len(columns)} by {len(rows)}"
    yield "Their links", f"{listed.sum()}"
    yield "Of those, the share that we list too", f"{(ours[listed] > 0.05).mean():.0%}"
    yield "Our links of 50% or more that they list too", f"{listed[usual].mean():.0%}"
    yield "Mean frequency on their links: theirs", f"{theirs[listed].mean():.0%}"
    yield "The same: ours", f"{ours[listed].mean():.0%}"
    yield "Median difference on their links", f"{np.median(abs(ours - theirs)[listed]):.2f}"
    yield (
        "Rank correlation on their links",
        f"{stats.spearmanr(ours[listed], theirs[listed])[0]:.2f}",
    )
    yield "Correlation over all pairs", f"{np.corrcoef(ours.ravel(), theirs.ravel())[0, 1]:.2f}"


if __name__ == "__main__":
    main()
