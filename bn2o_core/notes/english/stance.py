"""Marks each word of a clause as affirmed, denied, or not about the patient as they are."""

import re
from collections.abc import Iterator
from itertools import groupby

from bn2o_core.notes.english.clauses import Aside, Clause, Section, Token
from bn2o_core.notes.english.line import Line, any_of, pattern
from bn2o_core.notes.english.normal_tests import normal_tests
from bn2o_core.notes.english.stance_cues import (
    AFFIRMS,
    COUNT,
    CUES,
    FAMILY,
    IS_REPORTED,
    NEW_STATEMENT,
    OF_RELATIVES,
    PATIENT,
    RELATIVE,
    TURN,
)

_NEW_SUBJECT = (
    r"(?:,|and) (?:(?:the|his|her) (?:\w+ ){1,4}(?:is|are|was|were) "
    r"|(?:\w+ ){1,2}(?:is|are|was|were) (?:\w+ly )?(?:normal|intact) )"
)
_END_OF_DENIAL = pattern(
    rf"{TURN}|{any_of('with which who because due since despite so when while after until then')}"
    rf"|{_NEW_SUBJECT}|[():] |- "
    rf"|(?:,|and) (?:{PATIENT}|{AFFIRMS}|there |his |her |an? |it |they )|{PATIENT}{AFFIRMS}"
)
_END_OF_DENIED_LIST = pattern(
    rf"{TURN}|because |despite |: |(?:,|and) (?:{PATIENT}|{AFFIRMS}|there |it )"
    rf"|{_NEW_SUBJECT}|(?<!when )(?<!while ){PATIENT}{AFFIRMS}"
)
_END_OF_DENIED_SECTION = pattern(rf"{TURN}|: ")
_LEAD_IN = re.compile(": |with ")
_CLOSING = pattern("or |nor ")
_END_OF_DOUBT = pattern(rf"{TURN}|\) |, {PATIENT}|(?:, |and )(?:showed|revealed) ")
_END_OF_RELATIVE = pattern(
    rf"(?:{TURN}|, |and |while )(?:now |then |today )?(?:the |our )?{PATIENT}|\) "
    r"|(?:brought|brings) (?:him|her|the) "
)
_OPENS_CLAUSE = re.compile(r"(?:^|[,(:]|but|and|while) (?:(?!with |to |of |is |are )\w+ ){0,3}$")
_IS_AN_OBJECT = re.compile(r" (?:to|(?:child|son|daughter|born) of) (?:(?!and )\w+ ){0,5}$")
_IS_A_COMPANION = re.compile(
    r" (?:by|than|(?:believes|convinced)(?: that)?) (?:his|her|the|their) (?:\w+ )?$"
)
_ENDS_AN_ITEM = re.compile(
    r" (?:than|unlike|compared (?:to|with)|towards?|(?:hit|bite|kick|resemble|recogni[sz]e)s?) "
    r"(?:\w+ ){0,2}$"
)
_NEXT_VERB = pattern(rf", |and {AFFIRMS}")
_IS_THE_PATIENT = re.compile(
    r"(?<! there) (?:is|are|was|were|old) (?:(?!and )\w+ ){0,3}$"
    r"| (?:brings|brought) (?:in )?(?:his|her|their) (?:\w+ ){0,4}$"
    r"| we (?:describe|report|present) (?:\w+ ){0,8}$"
)
_IS_THEIRS = re.compile(r"(?:^ (?:his|her)| s?he has an?) (?:\w+ ){1,3}old $")
_ARE_PATIENTS = re.compile(rf" {COUNT}(?:\w+ )?{RELATIVE}(?:present\w*|were referred) ")
_OWN_VERB = re.compile(any_of("has had have is was are were also"))
_ITEM_END = pattern(r", |and |or |nor |/ ")
_ASSERTED = pattern(
    any_of(
        r"intense marked mild\w* slight\w* "
        r"moderate\w* severe\w* some bilateral\w* left right present noted "
        r"\w*\d\w* since ongoing persist\w+ worse(?!\son|\safter)\w* \+ yes "
        r"for-(?:\w+-){1,3}(?:hour|day|week|month|year)s?"
    )
)
# "No allergies, cough and fever" starts no list of findings.
_NO_FINDING = pattern(
    any_of(r"history hx pmhx? allerg\w+ medications? meds travel contacts? smok\w+ alcohol") + "$"
)
_DATED = pattern(r"(?:for|since) ")
_OPENS_A_REVIEW = re.compile(
    r" (?:(?:\w+ ){1,4}: )?(?:\w+ (?:is|was|are|were|has|had) )?(?:no|without) "
)
_LONG_REVIEW = 4
_START_OF_ITEM = re.compile(rf".*(?<= )(?:[,(] |{TURN}|with |and (?=.* (?:is|was|has) ))")
_LONGEST_SIGNED_ITEM = 7
_REACH = 800
"""No cue acts further away, in characters, which keeps the work linear."""


def mark_stances(clause: Clause) -> None:
    line = Line(clause.tokens)
    text = line.text
    denied, asides = list(_denied(text)), list(_left_out(text))
    if aside := _heading_aside(clause):
        asides.append((0, len(text), aside))
    elif clause.section is Section.ABSENT and (clause.body or not NEW_STATEMENT.match(text)):
        opening = sum(len(token.text) + 1 for token in clause.tokens[: clause.body])
        end = _END_OF_DENIED_SECTION.search(text, opening + 1)
        denied.append((0, end.start() if end else len(text)))
    for start, stop in denied:
        for token in line.within(start, stop):
            token.is_denied = True
    for start, stop in _spared(text):
        for token in line.within(start, stop):
            token.is_denied = False
    for start, stop, aside in [*_queried(line), *asides]:
        for token in line.within(start, stop):
            token.aside = aside
    _mark_minus_signs(clause.tokens)


def _heading_aside(clause: Clause) -> Aside | None:
    heading = f" {' '.join(clause.heading)} "
    if IS_REPORTED.search(heading):
        return None
    if clause.section is Section.FAMILY or OF_RELATIVES.search(heading):
        return Aside.RELATIVE
    return Aside.DOUBT if clause.section is Section.PLAN else None


def _spared(line: str) -> Iterator[tuple[int, int]]:
    """ "No change in her cough" denies the change and not the cough."""
    for cue in CUES["unchanged"].finditer(line):
        yield cue.end(), _until(_ITEM_END, line, cue.end())


def _mark_minus_signs(tokens: list[Token]) -> None:
    """Denies the items in "fever (-), cough -" and "+fever, -cough". Other dashes are bullets."""
    has_plus = any(token.text == "+" for token in tokens)
    for is_comma, group in groupby(tokens, key=lambda token: token.text == ","):
        item = list(group)
        marks = [token.text for token in item]
        if is_comma or len(item) > _LONGEST_SIGNED_ITEM or "+" in marks:
            continue
        is_signed = marks[:3] == ["(", "-", ")"] or marks[-3:] == ["(", "-", ")"]
        is_attached = marks[0] == "-" and len(item) > 1 and item[0].end == item[1].start
        if is_signed or (has_plus and (is_attached or marks[-1] == "-")):
            for token in item:
                token.is_denied = True


def _queried(line: Line) -> Iterator[tuple[int, int, Aside]]:
    """After a question mark that stands before a word, as in "?pneumonia"."""
    for mark in re.finditer(r"(?<= )\? ", line.text):
        at, start = line.place(mark.start()), mark.end()
        if at == 0 or line.tokens[at - 1].end < line.tokens[at].start:
            ends = (_until(stop, line.text, start) for stop in (_ITEM_END, _END_OF_DENIAL))
            yield start, min(ends), Aside.DOUBT


def _denied(line: str) -> Iterator[tuple[int, int]]:
    for cue in CUES["denial"].finditer(line):
        lead_in = _LEAD_IN.match(line, cue.end())
        start = lead_in.end() if lead_in else cue.end()
        end = _end_of_denial(line, start, is_listing=bool(cue["listing"]))
        yield start, end if cue["listing"] else _end_of_list(line, cue.start(), start, end)
    for cue in CUES["denied after"].finditer(line):
        start = _item_start(line, cue.start())
        is_a_statement = line.startswith(("and the ", "and his ", "and her "), start)
        if line.endswith((" are ", " were ", " all "), 0, cue.start()) and not is_a_statement:
            while line.endswith(" , ", 0, start) and cue.start() - start < _REACH:
                if line.count(" ", (earlier := _item_start(line, start - 2)), start) > 4:
                    break  # A clause of its own, and no item of the list.
                start = earlier
        yield start, cue.start()


def _end_of_denial(line: str, start: int, is_listing: bool) -> int:
    """A list runs on past the "with" in "no fever, pain with urination or rash"."""
    end, last = _until(_END_OF_DENIAL, line, start), _until(_END_OF_DENIED_LIST, line, start)
    is_closed = _CLOSING.search(line, end, last) and line.find(" , ", start, last) >= 0
    return last if is_listing or is_closed or line.count(" , ", start, end) > 1 else end


def _end_of_list(line: str, cue: int, start: int, end: int) -> int:
    """ "No fever, cough or wheeze" denies three findings, and "no fever, mild cough" one."""
    repeated = CUES["denial"].search(line, start, end)
    breaks = list(_ITEM_END.finditer(line, start, repeated.start() if repeated else end))
    stops = [*(found.start() for found in breaks[1:]), repeated.start() if repeated else end]
    closing = max((n for n, found in enumerate(breaks) if found[0] in ("or ", "nor ")), default=-1)
    # Where other items carry their own sign, a bare one is affirmed.
    is_mixed = bool(repeated) or line.endswith(", ", 0, cue)
    commas = sum(found[0] == ", " for found in breaks)
    # A sentence that opens with its denial and goes on with a list is a review of symptoms.
    is_a_review = commas > 1 and not repeated and bool(_OPENS_A_REVIEW.fullmatch(line, 0, start))
    if is_a_review and commas >= _LONG_REVIEW:
        return end
    if breaks and _denies_one_item(line, start, breaks[0], closing >= 0 or is_a_review):
        return breaks[0].start()
    # "No fever, joint pain" is a short review, and "no scoliosis, red patch over it" is not.
    longest = 2 if line.startswith(" no ") and cue == 1 else 1
    for number, (found, stop) in enumerate(zip(breaks, stops, strict=False)):
        item = line[found.end() : stop]
        if number <= closing or found[0] == "/ ":
            continue
        is_doubtful = found[0] == ", " and (
            is_mixed
            or (closing >= 0 and not is_a_review)
            or (len(breaks) == 1 and item.count(" ") > longest)
        )
        if is_doubtful:
            return found.start()
        if _ASSERTED.search(line, found.end(), stop):
            # "No wheeze, fever and cough since Monday" says the same of the last two.
            is_paired = found[0] == "and " and number == 1 > closing + 1 and breaks[0][0] == ", "
            return breaks[0].start() if is_paired else found.start()
    return end


def _denies_one_item(line: str, start: int, first_break: re.Match[str], is_a_list: bool) -> bool:
    """As in "cough without sputum, fever and pain" or "no periods for a year and hot flushes"."""
    end = first_break.start()
    if line.startswith(", and ", end):
        return True
    if line.endswith((" sparing ", " spares "), 0, start):
        return first_break[0] == ", "
    if first_break[0] == "and " and line.endswith((" not ", "n't "), 0, start):
        return True
    if is_a_list:
        return False
    follows_a_symptom = line.endswith(" without ", 0, start) and start > len(" without ")
    if first_break[0] == ", " and follows_a_symptom:
        return True
    is_dated = first_break[0] == "and " and _DATED.search(line, start, end)
    return bool(is_dated or _NO_FINDING.search(line, start, end))


def _left_out(line: str) -> Iterator[tuple[int, int, Aside]]:
    for cue in CUES["doubt"].finditer(line):
        end = _until(_END_OF_DOUBT, line, cue.end())
        if cue[0].startswith(("suspected", "questionable", "query")):
            end = min(end, _until(_END_OF_DENIAL, line, cue.end()))
            end = comma if (comma := line.find(" , ", cue.end(), end)) >= 0 else end
        yield cue.end(), max(end, cue.end()), Aside.DOUBT
    for cue in CUES["fear"].finditer(line):
        yield cue.end(), _until(_ITEM_END, line, cue.end()), Aside.DOUBT
    for cue in CUES["relative"].finditer(line):
        if (end := _end_of_relative(line, cue)) > cue.end():
            yield cue.start(), end, Aside.RELATIVE
    for cue in CUES["stock phrase"].finditer(line):
        yield *cue.span(), Aside.STOCK_PHRASE
    for span in normal_tests(line):
        yield *span, Aside.NORMAL_TEST
    for name, aside in (("of relative", Aside.RELATIVE), ("unknown after", Aside.DOUBT)):
        for cue in CUES[name].finditer(line):
            yield _item_start(line, cue.start()), cue.start(), aside


def _end_of_relative(line: str, cue: re.Match[str]) -> int:
    """Of what is said about them, which may be nothing."""
    start, before = cue.end(), line[max(0, cue.start() - 60) : cue.start()]
    end = _until(_END_OF_RELATIVE, line, start)
    if re.match(FAMILY, cue[0]):
        return end
    if _IS_A_COMPANION.search(before) and not line.startswith(("who ha", ", who ha"), start):
        return start
    is_last = line.startswith(", ", start) and not line.startswith((", who ", ", with "), start)
    if is_last and _ENDS_AN_ITEM.search(before):
        return start
    if _IS_AN_OBJECT.search(before) and not _OWN_VERB.match(line, start):
        is_described = line.startswith(("with ", "who "), start)  # "Born to a mother with gout"
        return min(end, _until(_NEXT_VERB, line, start)) if is_described else start
    if before.endswith(" , whose "):
        return min(end, _until(_NEXT_VERB, line, start))
    if _IS_THEIRS.search(before) and line.startswith(("has ", "had ", "with ", "who "), start):
        is_listed = " has a" in before
        return min(end, _until(_NEXT_VERB, line, start)) if is_listed else end
    if _IS_THE_PATIENT.search(before) or _ARE_PATIENTS.match(line):
        return start
    return end if cue["verb"] is not None or _OPENS_CLAUSE.search(before) else start


def _until(pattern: re.Pattern[str], line: str, start: int) -> int:
    found = pattern.search(line, start, start + _REACH)
    return found.start() if found else min(len(line), start + _REACH)


def _item_start(line: str, end: int) -> int:
    earliest = max(0, end - _REACH // 8)
    found = _START_OF_ITEM.match(line, earliest, end)
    return found.end() if found else earliest
