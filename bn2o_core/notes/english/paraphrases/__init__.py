"""Rewrites turns of phrase as the words that a network's labels use. Model-written."""

import re
from collections.abc import Callable, Iterator

from bn2o_core.notes.english.clauses import Clause
from bn2o_core.notes.english.cues import with_cues
from bn2o_core.notes.english.line import Edit, Line, any_of, pattern
from bn2o_core.notes.english.paraphrases.rules import IF_DENIED, IF_KNOWN, NOT, PLAINLY, UNLESS
from bn2o_core.notes.english.paraphrases.triggers import unsaid_triggers

_ABILITY = any_of(
    r"(?:walk|talk|speak|swallow|chew|suck|feed|smell|smile|crawl|stand|climb)(?:s|ed|ing)? "
    "spoken taste concentrate"
)
_INABILITY = pattern(
    rf"(?:{NOT}|(?:never|no longer|failed to) (?:learn(?:ed|t) to )?)(?P<verb>{_ABILITY})"
    r"(?P<object>stairs )?(?!well |much |for |on |up |in |a |an |the |to |about )"
)
_DENIAL = re.compile(r" (?:no|not|without|denie[sd]|negative|absent) ")
_WEEKS = r"(\d\d?) ?(?:\+ \d )?(?:th )?(?:weeks?|wks?|/ 40) "
_GESTATION = pattern(
    rf"{_WEEKS}(?:of )?(?:her )?(?:pregnan\w+|gestation\w*) "
    rf"|(?:pregnant|gestational age) (?:at |of |in her |\( )?{_WEEKS}"
)
_LAST_EARLY_WEEK, _LAST_MIDDLE_WEEK = 13, 27
_NEAR = 80
_plain_rules = [(pattern(text), words) for text, words in PLAINLY.items()]
_denied_rules = [(pattern(text), words) for text, words in IF_DENIED.items()]
_guarded_rules = [(pattern(text), words.split("|")) for text, words in IF_KNOWN.items()]


def paraphrase(clause: Clause, is_known: Callable[[str], bool]) -> None:
    """`is_known` tells whether some words name a finding or a factor of the network."""
    line = Line(clause.tokens)
    edits = (edit for edit in _edits(line.text, is_known) if line.place(edit[0]) >= clause.body)
    clause.tokens = line.edited(edits)
    cued = with_cues([token.text for token in clause.tokens])
    for token, word in zip(clause.tokens, cued, strict=True):
        token.text = word
    if not clause.is_background:
        line = Line(clause.tokens)
        clause.tokens = line.edited(unsaid_triggers(line))


def _edits(line: str, is_known: Callable[[str], bool]) -> Iterator[Edit]:
    for rule, words in _plain_rules:
        for found in rule.finditer(line):
            yield *found.span(), found.expand(words)
    for rule, wordings in _guarded_rules:
        veto = UNLESS.get(wordings[0])
        for found in rule.finditer(line):
            if veto and veto.search(line, max(found.start() - _NEAR, 0), found.end() + _NEAR):
                continue
            if known := next((w for w in wordings if is_known(w.removeprefix("no "))), ""):
                yield *found.span(), f", {known} )" if known.startswith("no ") else known
    yield from _inabilities(line, is_known)
    if denial := _DENIAL.search(line):
        for rule, words in _denied_rules:
            if is_known(words.partition(" /")[0]):
                yield from ((*found.span(), words) for found in rule.finditer(line, denial.end()))
    if " born " not in line and " delivered " not in line:
        for found in _GESTATION.finditer(line):
            yield *found.span(), f"pregnant , {_trimester(found)} trimester ,"


def _inabilities(line: str, is_known: Callable[[str], bool]) -> Iterator[Edit]:
    for found in _INABILITY.finditer(line):
        doing = found["verb"] + (found["object"] or "")
        if known := next(filter(is_known, (f"cannot {doing}", f"difficulty {doing}")), ""):
            yield *found.span(), known


def _trimester(found: re.Match[str]) -> str:
    week = int(found[1] or found[2])
    if week <= _LAST_EARLY_WEEK:
        return "first"
    return "second" if week <= _LAST_MIDDLE_WEEK else "third"
