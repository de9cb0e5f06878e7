"""The other names of each disease: from its own annotations, from Orphanet, and from a table."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.kinship import Kinship, words

COMMON_NAMES_FILE = Path(__file__).with_name("common_names.tsv")


def other_names(
    annotations: Annotations, kinship: Kinship, successors: Mapping[int, int]
) -> dict[int, tuple[str, ...]]:
    """By column. A name that differs from the entry's own only in punctuation is left out."""
    ids, names = list(annotations.names), list(annotations.names.values())
    common = common_names()
    found: dict[int, list[str]] = defaultdict(list)
    for column, entry in enumerate(ids):
        found[column] += [*common.get(entry, ()), *annotations.other_names.get(entry, ())]
    for kept, other in [*kinship.twins(), *((new, old) for old, new in successors.items())]:
        found[kept].append(names[other])

    def distinct(column: int) -> tuple[str, ...]:
        by_words: dict[tuple[str, ...], str] = {}
        for name in (names[column], *found[column]):
            by_words.setdefault(tuple(words(name)), name)
        return tuple(by_words.values())[1:]

    return {column: distinct(column) for column in found if found[column]}


def common_names() -> dict[str, list[str]]:
    """Model-written eponyms and abbreviations that HPO's files lack, by id."""
    lines = COMMON_NAMES_FILE.read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {entry: others.split("; ") for entry, _, others in rows}
