"""How well and how fast notes are read.

Each data set is halved by a hash of its texts. Look at the errors of the tuning half only.
"""

import csv
import hashlib
import json
import os
import statistics
import time
import timeit
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.measuring import print_table
from bn2o_core import Network, built_in, read_note
from bn2o_core.hpo import hpo_network
from bn2o_core.naming.search import suggest_diseases, suggest_findings
from bn2o_core.notes import MAX_NOTE_CHARACTERS

_PAGE = 3000
_HISTORIES = Path(__file__).parent / "data" / "histories.txt"
_PROSE = (
    "She is a 4-year-old girl with global developmental delay and focal seizures since infancy. "
    "Her brother has asthma. There is no history of fever, vomiting or hearing loss. The ears are "
    "low set and posteriorly rotated, and she has long fingers and toes, with a high, narrow "
    "palate. Tone is reduced in the trunk. MRI showed a thin corpus callosum and mild cerebellar "
    "atrophy. She was referred to the clinic for further investigation.\n"
)
_TYPED = ("seizures", "short stature", "hypertelorsim", "HP:0001166", "abnormal heart", "xyzzy")


class Text(NamedTuple):
    text: str
    present: frozenset[str]
    absent: frozenset[str] = frozenset()

    @property
    def is_held_out(self) -> bool:
        return hashlib.sha256(self.text.encode()).digest()[0] % 2 == 1


def main() -> None:
    network = hpo_network()
    print_table(["On hpo", "Processor time", "Target"], _times(network))
    print_table(["On general", "Processor time", "Target"], _history_times(built_in("general")))
    folder = Path(os.environ.get("BN2O_PUBLIC_DATA", ""))
    if not (folder / "examinations.tsv").is_file():
        print("Skipped the accuracy: BN2O_PUBLIC_DATA names no folder that has examinations.tsv.")
        return
    header = ["Findings", "Half", "Texts", "Precision", "Recall", "F1", "95% interval"]
    print_table(header, _accuracies(network, folder))


def examinations(network: Network, folder: Path) -> list[Text]:
    terms: dict[str, tuple[set[str], set[str]]] = defaultdict(lambda: (set(), set()))
    with (folder / "examinations.tsv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            present, absent = terms[row["Text"]]
            if row["Term"] != "NA":
                (absent if row["Negated"] == "X" else present).add(network.current_id(row["Term"]))
    return [Text(text, *map(frozenset, both)) for text, both in terms.items()]


def descriptions(network: Network, folder: Path) -> list[Text]:
    pairs = json.loads((folder / "notes.json").read_text(encoding="utf-8"))
    return [Text(text, frozenset(map(network.current_id, terms))) for text, terms in pairs]


def scores(network: Network, texts: list[Text], present: bool = True) -> list[str]:
    """Over all the texts' terms together. Only the very term counts, and once a text."""
    counts = np.zeros((len(texts), 3))
    for row, text in zip(counts, texts, strict=True):
        read = {m.finding for m in read_note(network, text.text) if m.present == present}
        labels = text.present if present else text.absent
        row[:] = len(read & labels), len(read), len(labels)
    right, found, labelled = counts.sum(axis=0)
    drawn = np.random.default_rng(0).choice(counts, (1000, len(texts))).sum(axis=1)
    low, high = np.quantile(2 * drawn[:, 0] / (drawn[:, 1] + drawn[:, 2]), [0.025, 0.975])
    figures = right / found, right / labelled, 2 * right / (found + labelled)
    return [*(f"{figure:.3f}" for figure in figures), f"{low:.2f}–{high:.2f}"]


def _accuracies(network: Network, folder: Path) -> Iterator[list[object]]:
    for name, read in (("examinations.tsv", examinations), ("notes.json", descriptions)):
        texts = read(network, folder)
        for half, is_held_out in (("tuning", False), ("held out", True)):
            part = [text for text in texts if text.is_held_out == is_held_out]
            yield [f"{name}, present", half, len(part), *scores(network, part)]
            if any(text.absent for text in part):
                yield [f"{name}, absent", half, len(part), *scores(network, part, present=False)]


def _seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The median processor time, which other programs disturb little. All this is one thread."""
    times = timeit.repeat(work, "gc.enable()", time.process_time, repeat=repeats, number=1)
    return statistics.median(times)


def _history_times(network: Network) -> Iterator[list[str]]:
    seconds = _seconds(partial(read_note, network, ""), repeats=1)
    yield ["Index for notes, once", f"{seconds:.2f} s", "1 s"]
    listed = _HISTORIES.read_text(encoding="utf-8").split("\n= ")[1:]
    texts = [history.partition("\n")[2] for history in listed]
    times = [1000 * _seconds(partial(read_note, network, text)) for text in texts]
    figures = f"{statistics.median(times):.0f} ms, {max(times):.0f} ms"
    yield [f"One of {len(texts)} case histories: median, slowest", figures, "100 ms"]
    seconds = _seconds(partial(read_note, network, "".join(texts)[:_PAGE]), repeats=7)
    yield [f"Case histories, {_PAGE:,} characters", f"{1000 * seconds:.0f} ms", "100 ms"]


def _times(network: Network) -> Iterator[list[str]]:
    for name, first_use in (("notes", read_note), ("search", suggest_findings)):
        seconds = _seconds(partial(first_use, network, ""), repeats=1)
        yield [f"Index for {name}, once", f"{seconds:.2f} s", ""]
    crowded = "small large absent long upper finger toe nail ear "
    pieces = {
        "Prose": _PROSE,
        "Labels' words, no punctuation": crowded,
        "One word": "a",
        "One list of measurements": "height, weight, OFC -3 SD, ",
    }
    for name, piece in pieces.items():
        for size in (_PAGE, 10 * _PAGE, MAX_NOTE_CHARACTERS):
            text = (piece * (size // len(piece) + 1))[:size]
            seconds = _seconds(partial(read_note, network, text), repeats=7 if size == _PAGE else 1)
            target = "100 ms" if (piece, size) == (_PROSE, _PAGE) else "linear"
            yield [f"{name}, {size:,} characters", f"{1000 * seconds:.0f} ms", target]
    keystrokes = [typed[:end] for typed in _TYPED for end in range(1, len(typed) + 1)]
    for name, suggest in (("finding", suggest_findings), ("disease", suggest_diseases)):
        suggest(network, "")
        times = [1000 * _seconds(partial(suggest, network, typed)) for typed in keystrokes]
        figures = f"{statistics.median(times):.1f} ms, {max(times):.1f} ms"
        yield [f"A keystroke of a {name}: median, slowest", figures, "a few ms"]


if __name__ == "__main__":
    main()
