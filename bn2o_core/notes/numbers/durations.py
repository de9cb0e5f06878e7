"""Finds how long the illness has lasted: "for 3 days", "since last week", "a 2/52 history"."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bn2o_core.notes.english.line import Line, any_of, pattern
from bn2o_core.notes.numbers.amounts import NUMBER, TIME_UNIT, days_in, number

_VAGUE = {"few": 3, "couple": 2, "several": 4, "many": 6, "some": 3, "half": 0.5}
_ROUGHLY = any_of("about around approximately approx almost nearly over roughly more-than the")
_AMOUNT = (
    rf"(?:(?:an? )?(?P<vague>{any_of(' '.join(_VAGUE))})(?:of |an? )?"
    rf"|(?:{NUMBER}(?:to |or |- )?)??(?P<n>{NUMBER}|\d{{1,3}}(?=[dhwy]))|an? )"
)
_LENGTH = rf"{_AMOUNT}(?P<unit>{TIME_UNIT})"
_RECENT = "(?:past|last(?= night| week | month | year )|latest|preceding) "
_PATTERNS = [
    rf"(?:for|since|from|x|of|over|duration :?) ?(?:{_ROUGHLY}){{0,2}}(?:{_RECENT})?{_LENGTH}"
    r"(?:ago |duration )?(?!old |of age |pregnan|gestation|after |before |a day |each |per )",
    rf"(?:(?:for|over|in|during|since) )?(?:the )?{_RECENT}{_AMOUNT}?(?P<unit>{TIME_UNIT})",
    r"(?:for|since|over) (?P<vague>)(?P<unit>(?:hours|days|weeks|months|years) )",
    rf"{_LENGTH}(?:long )?(?:ago |duration (?:of )?|of (?!age |life |gestation))",
    r"(?:(?:for|x) ?)?(?P<n>\d\d?) / (?P<fraction>7|52|12) (?:(?:history|hx)(?: of)? )?",
    r"(?:since|started|began|from) (?P<day>yesterday|today|this morning|(?:mon|tues|wednes|thurs"
    r"|fri|satur|sun)day) ",
]
_RULES = [pattern(text) for text in _PATTERNS]
_FRACTIONS = {"7": "day", "52": "week", "12": "month"}
# "Stiff for an hour each morning" and "lasts for 5 minutes" time an attack, and not the illness.
_OF_AN_ATTACK = re.compile(
    r" (?:lmp|last period|period was|surgery|operation"
    r"|lasts?|lasting|lasted|stiff\w*|every|within|after|up to"
    r"|walk\w*|standing|sitting|sleeps?) (?:\w+ ){0,2}$"
)
_IS_AN_ADJECTIVE = re.compile(r" (?:the|for|over|in|since|during) last $")


class Duration(NamedTuple):
    days: float
    start: int
    end: int
    """In the line's text."""


def durations(line: Line) -> Iterator[Duration]:
    matches = [found for rule in _RULES for found in rule.finditer(line.text)]
    done = 0
    for found in sorted(matches, key=lambda found: (found.start(), -found.end())):
        before = line.text[max(found.start() - 40, 0) : found.start()]
        is_an_attack = _OF_AN_ATTACK.search(before) and not _IS_AN_ADJECTIVE.search(before)
        if "minute" in found[0] and not found[0].endswith("ago "):
            continue
        if found.start() >= done and (not is_an_attack or re.search(_RECENT, found[0])):
            done = found.end()
            yield Duration(_days(found), *found.span())


def _days(found: re.Match[str]) -> float:
    parts = found.groupdict()
    if day := parts.get("day"):
        return {"today": 0.25, "this morning": 0.25, "yesterday": 1}.get(day, 3)
    if found[0].endswith("last night "):
        return 0.5
    unit = days_in(parts.get("unit") or _FRACTIONS[parts["fraction"]])
    if parts.get("n"):
        return number(parts["n"]) * unit
    if parts.get("vague"):
        return _VAGUE[parts["vague"].strip()] * unit
    return unit * (_VAGUE["several"] if parts["unit"].endswith("s ") else 1)
