"""Patients that were read without a network: all that learning one needs to know about them."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import some
from bn2o_core.formats.patients.batch import CaseBatch
from bn2o_core.formats.patients.values import degree, is_numeric
from bn2o_core.formats.patients.vocabulary import ColumnReport, OpenNames, Vocabulary
from bn2o_core.model.columns import Column
from bn2o_core.model.factors import AGE, MAX_ANSWERS, SEX, Answer, Factor

_FEWEST_IN_A_RANGE = 15
_MOST_RANGES = 5
_MOST_CODES = 6


class Survey(NamedTuple):
    batch: CaseBatch
    findings: dict[str, str]
    """Their names, by id."""
    diseases: dict[str, str]
    levels: dict[str, tuple[str, ...]]
    factors: list[Factor]
    """With their answers, and as yet no odds."""
    columns: list[ColumnReport]
    """Empty unless there is a table."""

    @property
    def questions(self) -> list[Column]:
        return [report.column for report in self.columns if report.column.question]

    @property
    def worth_remembering(self) -> list[Column]:
        """The columns that a network could not read again without being told."""
        return [replace(r.column, question="") for r in self.columns if not r.is_plain]


def survey_of(batch: CaseBatch, words: Vocabulary) -> Survey:
    assert isinstance(words.findings, OpenNames) and isinstance(words.diseases, OpenNames)
    if merged := words.findings.merged + words.diseases.merged:
        batch.problems.append(f"These spellings were taken for one name: {some(merged, 6)}.")
    _leave_out_silent(batch)
    _find_written_levels(words, words.findings.names)
    counts = Counter(entry for case in batch.cases for entry in case.evidence.present)
    factors = [
        _factor(factor, name, {answer: counts[f"{factor}={answer}"] for answer in answers})
        for factor, (name, answers) in words.factors.items()
    ]
    columns: dict[str, ColumnReport] = {}
    for report in words.columns:  # Several files may share their columns.
        columns.setdefault(report.column.title, report)
    names = words.findings.names, words.diseases.names
    return Survey(batch, *names, words.levels, factors, list(columns.values()))


def _leave_out_silent(batch: CaseBatch) -> None:
    """Where most patients record absences, a row that records nothing is no healthy patient."""
    silent = [case.name for case in batch.cases if not (case.evidence.observed or case.diagnoses)]
    if silent and 2 * sum(bool(case.evidence.absent) for case in batch.cases) > len(batch.cases):
        batch.cases = [case for case in batch.cases if case.evidence.observed or case.diagnoses]
        batch.problems.append(f"These record nothing, and were skipped: {some(silent)}.")


def _find_written_levels(words: Vocabulary, entries: Iterable[str]) -> None:
    """Lists may hold entries such as "fever=high", as our own files of patients do."""
    written: dict[str, list[str]] = {}
    for entry in list(entries):
        finding, _, level = entry.rpartition("=")
        if finding and degree(level):
            written.setdefault(finding, []).append(level)
    for finding, levels in written.items():
        if len(levels) > 1 and finding not in words.levels:
            words.levels[finding] = tuple(sorted(levels, key=lambda level: degree(level) or 0))


def _factor(factor: str, name: str, counts: dict[str, int]) -> Factor:
    """`counts` has how many patients gave each answer."""
    if factor == SEX:
        return Factor(SEX, answers=(Answer("female"), Answer("male")), name=name)
    if not counts:
        return Factor(factor, name=name)
    if factor == AGE or (len(counts) > _MOST_CODES and is_numeric(counts)):
        numbers = np.repeat([float(value) for value in counts], [n or 1 for n in counts.values()])
        unit = "years" if factor == AGE else ""
        return Factor(factor, answers=_ranges(numbers), name=name, unit=unit)
    answers = sorted(counts, key=lambda answer: (degree(answer) or 0, answer))[:MAX_ANSWERS]
    if len(answers) == 1:
        answers.append("other" if answers != ["other"] else "another")
    return Factor(factor, answers=tuple(map(Answer, answers)), name=name)


def _ranges(numbers: Floats) -> tuple[Answer, ...]:
    """Of about equally many patients, with round ends. No diagnosis has a say in them."""
    count = int(np.clip(len(numbers) // _FEWEST_IN_A_RANGE, 2, _MOST_RANGES))
    quantiles = np.quantile(numbers, np.arange(1, count) / count, method="higher")
    digits = 2 if np.ptp(numbers) > abs(np.median(numbers)) / 2 else 3
    ends = sorted({float(f"{end:.{digits}g}") for end in quantiles})
    higher = numbers[numbers > numbers.min()]
    lowest_end = float(higher.min() if len(higher) else numbers.max() + 1)
    ends = [end for end in ends if end > numbers.min()] or [lowest_end]
    middle = [Answer(f"{low:.12g} to {high:.12g}", below=high) for low, high in pairwise(ends)]
    first, last = Answer(f"under {ends[0]:.12g}", below=ends[0]), Answer(f"{ends[-1]:.12g} or more")
    return first, *middle, last
