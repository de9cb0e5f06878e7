"""Rewrites a late milestone, or a low IQ, as the finding that it shows. Model-written."""

import re
from collections.abc import Callable, Iterator

from bn2o_core.notes.english.clauses import Clause
from bn2o_core.notes.english.line import Edit, Line, any_of, pattern
from bn2o_core.notes.numbers.amounts import NUMBER, number

# Each milestone, the age in months past which it is late, and the finding.
_MILESTONES = [
    (r"roll(?:ed|ing)?", 8, "delayed ability to roll over"),
    (r"sat|sit(?:ting)?", 9, "delayed ability to sit"),
    (r"crawl(?:ed|ing)?", 13, "delayed ability to crawl"),
    (r"walk(?:ed|ing)?|ambulation|(?:first|independent) steps", 18, "delayed ability to walk"),
    (r"(?:first|single) words?", 20, "speech delay"),
]
_MANNER = (
    r"(?:(?:over|up|alone|independently|unsupported|unaided|unassisted|with(?:out)? support|only"
    r"|on (?:his|her) own|late|was|were|came|acquired|achieved|attained|spoken|taken"
    r"|started|began) ){0,3}"
)
_AGE = (
    r"(?:at|after|until|by) (?:(?:the|age|of|about|around|s?he|was) ){0,4}"
    rf"(?P<n>{NUMBER})(?P<half>and a half )?"
    r"(?:(?P<unit>(?:month|mo|mth|year|yr|y)s? )|(?<=[a-z] )(?=$|, ))"
    rf"(?:(?:and )?(?P<months>{NUMBER})months )?"
)
_RULES = [
    (pattern(rf"(?:(?:did not|didn't|cannot|unable to) (?=\w+ until ))?(?:{verb}) {_MANNER}{_AGE}"),
     months, finding)
    for verb, months, finding in _MILESTONES
]  # fmt: skip
_SKILLS = {
    "roll rolled rolling": "delayed ability to roll over",
    "sit sat sitting": "delayed ability to sit",
    "crawl crawled crawling": "delayed ability to crawl",
    "stand stood standing": "delayed ability to stand",
    "walk walked walking": "delayed ability to walk",
    "talk talked talking speak spoke speaking speech language words": "speech delay",
}
_FINDING_OF_SKILL = {verb: finding for verbs, finding in _SKILLS.items() for verb in verbs.split()}
_SKILL = any_of(" ".join(_SKILLS)) + "(?:over |alone |independently |unsupported )?"
_SOME_SKILLS = rf"(?:(?:{_SKILL}, ){{0,3}}{_SKILL}(?:and|or) )?{_SKILL}"
_LATE = pattern(
    rf"(?:late (?:in|to|at|with)|(?<=was )slow to(?= talk | crawl )) {_SOME_SKILLS}"
    rf"|(?<!expressive )(?<!receptive )(?<!of )(?<!up ){_SOME_SKILLS}"
    r"(?:(?:was|were|came|also|very|achieved) ){0,3}late "
    r"(?=$|[,(] |and |but |at (?:\d|the age|age))"
)
# A child who "cannot" sit may be ill today, and some never crawl.
_NOT_REACHED = pattern(
    r"does not (?P<verb>roll|sit) (?:(?:over|alone|yet|unsupported|without support) )*"
    rf"(?=$|, |and )(?!\S+ {_SKILL})"
)
_BOTH_KINDS = (
    r"(?:gross (?:and|/) fine|fine (?:and|/) gross) motor (?:skills |milestones |development )?"
)
_MOTOR_DELAYS = pattern(
    rf"delay(?:s|ed)? (?:in |of )?(?:both )?{_BOTH_KINDS}"
    rf"|{_BOTH_KINDS}(?:(?:is|are|was|were|both|\w+ly) ){{0,3}}delay(?:s|ed)? "
)
_IS_NO_MILESTONE = re.compile(
    r" (?:stopped|ceased|lost|loss of|difficulty|pain|toe|unable|cannot|not|worse)"
    r" (?:\w+ ){0,3}$"
)
_OLDEST_MONTHS, _YEARS_UNSAID = 96, 4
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

    def __init__(
        self, note: list[Clause], years: float | None, is_known: Callable[[str], bool]
    ) -> None:
        own = (t for clause in note for t in clause.tokens if not (t.aside or t.is_denied))
        said = Line(list(own)).text
        self._names_a_delay = bool(_NAMES_A_DELAY.search(said))
        self._names_a_disability = bool(_NAMES_A_DISABILITY.search(said))
        self._months, self._is_known = 12 * (years or 0), is_known

    def rewrite(self, clause: Clause) -> None:
        line = Line(clause.tokens)
        edits = [*self._milestones(line), *self._late(line), *self._quotients(line)]
        if edits:
            clause.tokens = line.edited(edits)
            if min(line.place(start) for start, _, _ in edits) < clause.body:
                clause.body, clause.heading = 0, []  # The heading was "IQ:".

    def _milestones(self, line: Line) -> Iterator[Edit]:
        for rule, latest, finding in _RULES:
            for found in rule.finditer(line.text):
                if _is_no_milestone(line, found) or _months(found) > _OLDEST_MONTHS:
                    continue
                is_news = _months(found) > latest and not self._names_a_delay
                line.within(*found.span())[0].is_denied = False
                yield (
                    *found.span(),
                    f", {finding} ," if is_news and self._is_known(finding) else ",",
                )

    def _late(self, line: Line) -> Iterator[Edit]:
        """Milestones that the note calls late, or that a child has not reached in time."""
        for found in _LATE.finditer(line.text):
            named = filter(None, map(_FINDING_OF_SKILL.get, found[0].split()))
            known = list(filter(self._is_known, named))
            if known and not _is_no_milestone(line, found):
                yield *found.span(), f", {' , '.join(known)} ,"
        for found in _MOTOR_DELAYS.finditer(line.text):
            yield *found.span(), ", gross motor delay , fine motor delay ,"
        for found in _NOT_REACHED.finditer(line.text):
            finding = _FINDING_OF_SKILL[found["verb"]]
            latest = next(months for _, months, name in _MILESTONES if name == finding)
            is_due = latest < self._months <= _OLDEST_MONTHS
            if is_due and not self._names_a_delay and self._is_known(finding):
                line.within(*found.span())[0].is_denied = False
                yield *found.span(), f", {finding} ,"

    def _quotients(self, line: Line) -> Iterator[Edit]:
        for found in _IQ.finditer(line.text):
            grade = next((name for name, below in _GRADES.items() if int(found[1]) < below), "")
            is_news = grade and not self._names_a_disability
            yield *found.span(), f", {grade} intellectual disability ," if is_news else ","


def _is_no_milestone(line: Line, found: re.Match[str]) -> bool:
    return bool(_IS_NO_MILESTONE.search(line.text[max(found.start() - 60, 0) : found.start()]))


def _months(found: re.Match[str]) -> float:
    age = number(found["n"]) + 0.5 * bool(found["half"])
    # Without a unit, "walked at three" is in years and "sat at six" in months.
    is_in_years = found["unit"].startswith("y") if found["unit"] else age < _YEARS_UNSAID
    return 12 * age + number(found["months"] or "0") if is_in_years else age
