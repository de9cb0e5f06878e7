"""Rewrites a late milestone, or a low IQ, as the finding that it shows. Model-written."""

import re
from collections.abc import Callable, Iterator

from bn2o_core.notes.english.clauses import Clause
from bn2o_core.notes.english.line import Edit, Line, pattern
from bn2o_core.notes.numbers.amounts import NUMBER, number

# Each milestone, the age in months past which it is late, and the finding.
_MILESTONES = [
    (r"roll(?:ed|ing)", 8, "delayed ability to roll over"),
    (r"sat|sit(?:ting)?", 9, "delayed ability to sit"),
    (r"crawl(?:ed|ing)?", 13, "delayed ability to crawl"),
    (r"walk(?:ed|ing)?|ambulation|(?:first|independent) steps", 18, "delayed ability to walk"),
    (r"(?:first|single) words?", 20, "speech delay"),
]
_MANNER = (
    r"(?:(?:over|up|alone|independently|unsupported|unaided|unassisted|with(?:out)? support|only"
    r"|late|was|were|came|acquired|achieved|attained|spoken|taken|started|began) ){0,3}"
)
_AGE = (
    r"(?:at|after|until|by) (?:(?:the|age|of|about|around|s?he|was) ){0,4}"
    rf"(?P<n>{NUMBER})(?P<half>and a half )?(?P<unit>(?:month|mo|mth|year|yr|y)s? )"
    rf"(?:(?:and )?(?P<months>{NUMBER})months )?"
)
_RULES = [
    (pattern(rf"(?:(?:did not|didn't|cannot|unable to) (?=\w+ until ))?(?:{verb}) {_MANNER}{_AGE}"),
     months, finding)
    for verb, months, finding in _MILESTONES
]  # fmt: skip
_IS_NO_MILESTONE = re.compile(
    r" (?:stopped|ceased|lost|loss of|difficulty|pain|toe|unable|cannot|not|worse)"
    r" (?:\w+ ){0,3}$"
)
_OLDEST_MONTHS = 96
_IQ = pattern(
    r"(?:(?:non ?)?verbal |performance )?(?:iq|fsiq|intelligence quotient) "
    r"(?:(?:score|was|is|of|at|as|to|be|estimated|measured|about|around|[:=]) ){0,5}(\d\d) "
)
# The grades of ICD-10, each with the IQ below which it starts.
_GRADES = {"profound": 20, "severe": 35, "moderate": 50, "mild": 70}
_NAMES_A_DELAY = re.compile(r" (?:(?:developmental|psychomotor) (?:delay|retard)|g?dd )")
_NAMES_A_DISABILITY = re.compile(r" (?:intellectual (?:disab|impair)|mental retard)")


class Development:
    """Where the note itself names the delay or the disability, its numbers only repeat that."""

    def __init__(self, note: list[Clause], is_known: Callable[[str], bool]) -> None:
        own = (t for clause in note for t in clause.tokens if not (t.aside or t.is_denied))
        said = Line(list(own)).text
        self._names_a_delay = bool(_NAMES_A_DELAY.search(said))
        self._names_a_disability = bool(_NAMES_A_DISABILITY.search(said))
        self._is_known = is_known

    def rewrite(self, clause: Clause) -> None:
        line = Line(clause.tokens)
        edits = [*self._milestones(line), *self._quotients(line)]
        if edits:
            clause.tokens = line.edited(edits)
            if min(line.place(start) for start, _, _ in edits) < clause.body:
                clause.body, clause.heading = 0, []  # The heading was "IQ:".

    def _milestones(self, line: Line) -> Iterator[Edit]:
        for rule, latest, finding in _RULES:
            for found in rule.finditer(line.text):
                before = line.text[max(found.start() - 60, 0) : found.start()]
                if _IS_NO_MILESTONE.search(before) or _months(found) > _OLDEST_MONTHS:
                    continue
                is_news = _months(found) > latest and not self._names_a_delay
                line.within(*found.span())[0].is_denied = False
                yield (
                    *found.span(),
                    f", {finding} ," if is_news and self._is_known(finding) else ",",
                )

    def _quotients(self, line: Line) -> Iterator[Edit]:
        for found in _IQ.finditer(line.text):
            grade = next((name for name, below in _GRADES.items() if int(found[1]) < below), "")
            is_news = grade and not self._names_a_disability
            yield *found.span(), f", {grade} intellectual disability ," if is_news else ","


def _months(found: re.Match[str]) -> float:
    age = number(found["n"]) + 0.5 * bool(found["half"])
    return 12 * age + number(found["months"] or "0") if found["unit"].startswith("y") else age
