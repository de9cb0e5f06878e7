"""Finds the patient's age and sex."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from bn2o_core.notes.english.clauses import Aside, Clause, Section
from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.line import Line, any_of, pattern
from bn2o_core.notes.english.stance_cues import RELATIVE
from bn2o_core.notes.numbers.amounts import DAYS_IN, NUMBER, TIME_UNIT, days_in, number
from bn2o_core.notes.readings import Reading

_OLDEST = 120
_SEXES = dict.fromkeys(word_set("female woman girl lady mrs xx f primigravida housewife"), "female")
_SEXES |= dict.fromkeys(word_set("male man boy gentleman mr xy m"), "male")
_CHILDREN = {"daughter": "female", "son": "male"}
_PRONOUNS = dict.fromkeys(("she", "her", "herself"), "female")
_PRONOUNS |= dict.fromkeys(("he", "his", "him", "himself"), "male")
_THE_PATIENT = word_set("patient proband child baby boy girl son daughter")
_PERSON = any_of("female woman girl lady male man boy gentleman infant baby child patient")
_OPENING = r"(?:(?<=^ )|(?<= a )|(?<= an )|(?<= : )|(?<= pt )|(?<= is )|(?<= this ))"

_AGES = [
    rf"(?P<n>{NUMBER})(?P<unit>{TIME_UNIT})(?:(?:and )?{NUMBER}{TIME_UNIT})?(?:old |of age )",
    r"(?P<n>\d{1,3}) ?(?:yo|y / o|y o|yrs?old|yoa)(?: ?(?P<sex>[mf]))? ",
    rf"(?P<n>\d{{1,3}}) ?(?P<unit>{TIME_UNIT})(?:/ o )?(?={_PERSON}|[mf] )(?P<sex>[mf] )?",
    rf"aged? (?::|=|is|-)? ?(?P<n>{NUMBER})(?P<unit>{TIME_UNIT})?",
    rf"{_OPENING}(?P<n>\d{{1,2}}) ?(?:[,/] )?(?:(?P<sex>[mf]) |(?={_PERSON}))",
    rf"{_OPENING}(?P<sex>[mf]) ?(?:[,/] )?(?P<n>\d{{1,2}}) (?!/ )",
    rf"(?:{_PERSON}(?:, |of |\( )|(?:i am|i m|he is|she is|mr?s? \w+ is) )(?P<n>{NUMBER})"
    rf"(?:years |(?=$|[,)] |and |with |who |presents ))",
    rf"{_OPENING}{_PERSON}(?:- |: )?(?<!patient )(?P<n>\d{{1,2}}) (?!/ |{TIME_UNIT})",
    rf"{_OPENING}(?:baby )?{_PERSON}(?:[-:,] )?(?P<n>\d{{1,2}}) ?(?P<unit>{TIME_UNIT})"
    r"(?!ago |pregnant |of |after )",
    r"in (?:his|her|my) (?:early |mid |late )?(?P<decade>[2-9])0s ",
    rf"{_OPENING}(?:\w+ )?(?P<newborn>newborn|neonate) (?!screen)",
]
_AGE_PATTERNS = [pattern(text) for text in _AGES]
# "At age 5", "since she was 5 years old" and "born to a 30-year-old" are not the age now.
_ANOTHER_TIME_OR_PERSON = re.compile(
    r" (?:at|since|from|by|until|before|after|around|when \w+ was|born to|gestational|bone)"
    r" (?:(?:the|an?|about|\w+ was|age|of) ){0,3}$| (?:t|temp\w*|fever|tmax) (?:: |is )?$"
)
_ANOTHER_PERSON = re.compile(rf"(?:\w+ )?{RELATIVE}(?!of )")
_RELATIVE = pattern(RELATIVE)
_OF_THEIR_HEALTH = re.compile(r" (s?he) (?:also )?(?:has|suffers|died) (?!(?!diagnos)\w+ed |seen )")
_BRINGS = re.compile(r" (?:brings?|brought) | my (?:\w+ ){0,4}(?:son|daughter) ")
_SEX_WORD = pattern(
    r"(?:female|woman|girl|lady|male|man|boy|gentleman|mrs|primigravida|housewife) "
    r"(?!partner|friend|pattern|genital|relative|cousin|sibling)"
    r"|(?<=46 , )x[xy] |(?:(?<=sex : )|(?<=gender : ))[mf] |(?<=^ )mr (?!on |and |with |of )"
)


class Patient:
    """What the clauses so far say. The first statement of each stands."""

    def __init__(self, note: list[Clause]) -> None:
        self.years: float | None = None
        self.age: Reading | None = None
        self.sex: Reading | None = None
        pronouns: list[Reading] = []
        for clause in note:
            if clause.section is not Section.FAMILY:
                line = Line(clause.tokens)
                if self.age is None:
                    self._read_age(line)
                if self.sex is None:
                    self._read_sex(line)
                    pronouns += _pronouns(line)
        counts = Counter(reading.entry for reading in pronouns).most_common()
        if self.sex is None and counts and 3 * counts[0][1] >= 2 * len(pronouns):
            self.sex = next(reading for reading in pronouns if reading.entry == counts[0][0])

    def set_others_aside(self, note: list[Clause]) -> None:
        """In a note about a boy, "She has epilepsy" goes on about his mother."""
        for earlier, clause in pairwise(note):
            if not (self.sex and earlier.tokens and earlier.tokens[-1].aside is Aside.RELATIVE):
                continue
            opening = _OF_THEIR_HEALTH.match(Line(clause.tokens).text)
            if opening and f"sex={(sex := _PRONOUNS[opening[1]])}" != self.sex.entry:
                for token in clause.tokens:
                    if _PRONOUNS.get(token.text, sex) != sex or token.text in _THE_PATIENT:
                        break
                    token.aside = Aside.RELATIVE

    def _read_age(self, line: Line) -> None:
        matches = [found for rule in _AGE_PATTERNS for found in rule.finditer(line.text)]
        for found in sorted(matches, key=lambda found: (found.start(), -found.end())):
            tokens, years = line.within(*found.span()), _years(found.groupdict())
            if years > _OLDEST or not _is_the_patients(line, found):
                continue
            self.years = years
            self.age = Reading(f"age={round(years, 3):g}", True, tokens[0].start, tokens[-1].end)
            following = line.text[found.end() :].partition(" ")[0]
            letter = (found.groupdict().get("sex") or "").strip()
            if self.sex is None and (sex := _SEXES.get(letter) or _CHILDREN.get(following)):
                self.sex = self.age._replace(entry=f"sex={sex}")
            return

    def _read_sex(self, line: Line) -> None:
        for found in _SEX_WORD.finditer(line.text):
            (token,) = line.within(*found.span())
            if (
                not token.aside
                and not token.is_denied
                and " born to " not in line.text[: found.end()]
            ):
                self.sex = Reading.of(f"sex={_SEXES[token.text]}", True, [token])
                return


def _years(parts: dict[str, str | None]) -> float:
    if parts.get("newborn"):
        return 0.0
    if decade := parts.get("decade"):
        return 10.0 * int(decade) + 5
    return number(parts["n"] or "0") * days_in(parts.get("unit") or "year") / DAYS_IN["year"]


def _is_the_patients(line: Line, found: re.Match[str]) -> bool:
    before = line.text[max(found.start() - 60, 0) : found.start()]
    if _BRINGS.search(line.text):
        return True
    is_aside = line.tokens[line.place(found.start())].aside is not None
    is_owned = before.endswith((" his ", " her ", " has a ", " their "))
    is_a_relatives = is_owned and _ANOTHER_PERSON.match(line.text, found.end())
    return not (is_aside or is_a_relatives or _ANOTHER_TIME_OR_PERSON.search(before))


def _pronouns(line: Line) -> Iterator[Reading]:
    """Those before any relative is named, since later ones may be the relative's."""
    relative = _RELATIVE.search(line.text)
    for token in line.within(0, relative.start() if relative else len(line.text)):
        if token.text in _PRONOUNS and not token.aside:
            yield Reading.of(f"sex={_PRONOUNS[token.text]}", True, [token])
