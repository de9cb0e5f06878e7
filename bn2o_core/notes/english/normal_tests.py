"""Finds a list of tests that were all normal, whose names would read as findings."""

import re
from collections.abc import Iterator

from bn2o_core.notes.english.line import any_of, pattern

_VERDICT = pattern(
    r"(?:were|are) (?:all |both |also )?"
    + any_of("normal negative unremarkable unrevealing uninformative within-normal")
)
_TEST = pattern(
    any_of(
        r"tests? testing stud(?:y|ies) screen\w* panel analysis profile levels? assays? serology "
        r"karyotype \w*array mri ct eeg ecg ultrasound echo\w* survey acids phosphatase"
    )
)
_EARLIER_STATEMENT = re.compile(
    ".* " + any_of("is was are were has had showed shows revealed but with although however")
)
_REACH = 400


def normal_tests(line: str) -> Iterator[tuple[int, int]]:
    """From the first item that is plainly a test, since earlier ones may be findings.

    So "Ataxia, karyotype, chromosome breakage and EEG were normal" keeps its ataxia.
    """
    for verdict in _VERDICT.finditer(line):
        start = max(verdict.start() - _REACH, 0)
        if earlier := _EARLIER_STATEMENT.match(line, start, verdict.start()):
            start = earlier.end()
        last = line.rfind(" and ", start, verdict.start())
        if test := _TEST.search(line, start, max(last, 0)):
            yield test.start(), last
