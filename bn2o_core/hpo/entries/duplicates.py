"""Finds entries whose names differ only in punctuation: they are one disease."""

from collections import defaultdict

from bn2o_core.arrays import Ints
from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.kinship import words


def duplicates(annotations: Annotations, listed: Ints) -> dict[int, int]:
    """The column of each entry that goes, with that of the entry that takes its place.

    OMIM gives some distinct diseases the very same name, so those stay apart, as do entries with
    different genes. The one that stays is OMIM's, and else the one with a gene or more sources.
    """
    ids, names = list(annotations.names), list(annotations.names.values())
    genes, by_letters = annotations.genes, defaultdict(list)

    def standing(column: int) -> tuple[bool, bool, float]:
        return ids[column].startswith("OMIM:"), bool(genes[column]), annotations.sources[column]

    for column in listed.tolist():
        by_letters[_letters(names[column])].append(column)
    successors = {}
    for columns in by_letters.values():
        kept = max(columns, key=standing)
        for other in columns:
            is_respelt = names[other].casefold() != names[kept].casefold()
            if is_respelt and set(genes[other]) <= set(genes[kept] or genes[other]):
                successors[other] = kept
    return successors


def _letters(name: str) -> str:
    """Numbers stay apart, so that type 1-2 is not type 12."""
    return "".join(f"({word})" if word.isdecimal() else word for word in words(name))
