"""Marks each word of a clause as affirmed, denied, or not about the patient as they are."""

import re
from collections.abc import Iterator
from itertools import groupby

from bn2o_core.notes.clauses import Clause, Stance, Token


def _any(words: str) -> str:
    """A pattern for any of these words or hyphenated phrases, with the space after it."""
    return f"(?:{'|'.join(words.split()).replace('-', ' ')}) "


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(f"(?<= )(?:{text})")


_RELATIVE = _any(
    r"(?:grand|step)?(?:mother|father|parent|son|daughter)s? (?:brother|sister|sibling|sib|cousin"
    r"|aunt|uncle|niece|nephew|friend|colleague|coworker|roommate|flatmate)s? "
    "relatives a-relative mum mom dad grandma grandpa wife husband spouse partner "
    "family-members? (?:his|her|my)-(?:children|kids) (?:class|house)mates? neighbou?rs? "
    "(?:his|her|my)-twin (?:boy|girl)friend (?:close|household|ill|known)-contacts?"
)
_FAMILY = _any("(?:family|maternal|paternal)-(?:history|hx) fhx? sick-contacts? runs-in-the-family")
_REPORTS = _any(
    r"report\w* state[sd]? says? said notice[sd]? note[sd]? describe[sd]? thinks? feels? felt "
    r"denie[sd] deny concerned worried brought brings observe[sd] recall\w* mention\w* tells?"
)
_HAS = _any(r"has had have is was are were with who died dies also diagnosed suffer\w* s : both")
_COUNT = _any(r"\d one two three four five six twins")
_TURN = _any("but however although though except yet whereas apart-from aside-from other-than")
_PATIENT = _any("he she i patient pt proband the-(?:boy|girl|child|baby|infant)")
_AFFIRMS = _any(
    r"has have had is was are were reports? reported complains? complaining c-/-o presents? "
    r"presented presenting admits endorses developed shows? showed positive \+ve just only now"
)
_DENIES = _any(r"denie[sd] deny denying negative-for neg-for negatives") + "|-ve for "
_NO = _any(
    r"no not without never neither nor nil free-of absence-of ruled-out \w+n't resolution-of "
    "(?:do|does|did|has|have|had|is|was)nt none-of cannot-(?:find|appreciate|detect)"
)
_NOT_A_DENIAL = _any(
    r"only just change[sd]? changing improv\w+ better worse\w* increase decrease relie\w+ help\w* "
    r"respon\w+ resolv\w+ resolution settl\w+ stop\w* control\w* sure doubt able longer-responds"
)
_WONDERS = _any(
    r"if unless whether should-(?:he|she|they) in-case rule-out r-/-o to-exclude query "
    r"suspected suspicion questionable risk-of risk-for (?:watch|monitor|look|screen\w*|return|"
    r"check|evaluate)-(?:out-)?for to-prevent not-sure (?:not|don't)-think unsure "
    r"warned advised counsel+ed "
    r"(?:unable|difficult|hard)-to-(?:assess|examine|evaluate|determine|tell)"
)
_FOUND = _any(
    "present seen noted heard observed found elicited reported appreciated detected evident felt "
    "audible occurred developed identified demonstrated documented"
)
_UNREAD_HEADING = _pattern(
    _FAMILY + "|" + _RELATIVE + "|" + _any("family plan differential ddx precautions advice")
)
_BACK_TO_THE_PATIENT = re.compile(
    " "
    + _any("(?:the-)?(?:patient|proband)-(?:has|is|was|had) (?:on-|physical-)?examination o-/-e")
)
_DENYING_HEADING = re.compile(
    rf"(?<= )(?:{_DENIES}|none of )|^ (?:no|absent|negative) (?:findings |symptoms |signs )?$"
)

_CUES = {
    "denial": _pattern(
        rf"(?P<listing>{_DENIES})|{_NO}(?!(?:\w+ly |significant |real )?{_NOT_A_DENIAL})"
    ),
    "doubt": _pattern(rf"{_WONDERS}"),
    "relative": _pattern(
        rf"{_FAMILY}|(?<!per )(?<!by ){_RELATIVE}(?!(?:\w+ ){{0,2}}{_REPORTS}|of {_COUNT})"
        rf"(?P<verb>(?=(?:\w+ ){{0,2}}{_HAS}))?"
    ),
    "of relative": _pattern(rf"in (?:\w+ ){{0,3}}{_RELATIVE}|runs in (?:\w+ )family "),
    "denied after": _pattern(
        _any(r"absent denied negative neg resolved excluded ruled-out gone")
        + r"(?=$|[,)] |and |but |on |today |now |since |bilaterally )"
        + r"|-ve (?!for )|free (?=$|[,)] |and |since |for )"
        + rf"|(?:not|\w+n't|cannot|never|no longer) (?:been |be )?{_FOUND}"
        + r"|[:?=-] (?:no|none|nil|n|never) (?=$|[,)] )"
    ),
    "stock phrase": _pattern(
        r"warm (?:and|,) dry |(?:open|soft) (?:and|,) (?:soft , )?(?:and )?flat "
        r"|(?<!not )\w+(?:s|ing) well (?=$|, |and )|\w+ "
        + _any("clinic service team nurse specialist genetics screening prophylaxis vaccine")
    ),
    "unknown after": _pattern(
        rf"not {_any('assessed examined tested asked checked known excluded ruled-out')}"
        + r"|(?:cannot|can't) be (?:excluded|ruled out) |un(?:known|likely) (?=$|, )|\? $"
    ),
}
_END_OF_DENIAL = _pattern(
    rf"{_TURN}|{_any('with which who because due since despite so when while after until then')}"
    rf"|[():] |- |(?:,|and) (?:{_PATIENT}|{_AFFIRMS}|there |his |her |an? )|{_PATIENT}{_AFFIRMS}"
)
_END_OF_DOUBT = _pattern(rf"{_TURN}|\) |, {_PATIENT}")
_END_OF_RELATIVE = _pattern(
    rf"(?:{_TURN}|, |and |while )(?:now |then |today )?(?:the |our )?{_PATIENT}|\) "
    r"|(?:brought|brings) (?:him|her|the) "
)
_OPENS_CLAUSE = re.compile(r"(?:^|[,(:]|but|and|while) (?:(?!with |to |of |is |are )\w+ ){0,3}$")
_IS_AN_OBJECT = re.compile(r" (?:to|(?:child|son|daughter|born) of) (?:(?!and )\w+ ){0,5}$")
_NEXT_VERB = _pattern(rf", |and {_AFFIRMS}")
_IS_THE_PATIENT = re.compile(
    r" (?:is|are|was|were|old) (?:(?!and )\w+ ){0,3}$"
    r"| we (?:describe|report|present) (?:\w+ ){0,8}$"
)
_ARE_PATIENTS = re.compile(rf" {_COUNT}(?:\w+ )?{_RELATIVE}(?:present\w*|were referred) ")
_OWN_VERB = re.compile(_any("has had have is was are were also"))
_ITEM_END = _pattern(r", |and |or |nor |/ ")
_ASSERTED = _pattern(
    _any(
        r"mild\w* slight\w* moderate\w* severe\w* some bilateral\w* left right present noted "
        r"\w*\d\w* since ongoing persist\w+ worse\w* \+ yes "
        r"for-(?:\w+-){1,3}(?:hour|day|week|month|year)s?"
    )
)
# "No allergies, cough and fever" starts no list of findings.
_NO_FINDING = _pattern(
    _any(r"history hx pmhx? allerg\w+ medications? meds travel contacts? smok\w+ alcohol") + "$"
)
_START_OF_ITEM = re.compile(rf".*(?<= )(?:[,(] |{_TURN}|with |and (?=.* (?:is|was|has) ))")
_LONGEST_SIGNED_ITEM = 7
_REACH = 400
"""No cue acts further away, in characters, which keeps the work linear."""


def mark_stances(clause: Clause) -> None:
    tokens = clause.tokens
    line = f" {' '.join(token.text for token in tokens)} "
    heading = "" if _BACK_TO_THE_PATIENT.match(line) else f" {' '.join(clause.heading)} "
    stances = [Stance.PRESENT] * len(line)
    if _UNREAD_HEADING.search(heading) and not re.search(f" {_REPORTS}| per | from ", heading):
        stances = [Stance.LEFT_OUT] * len(line)
    else:
        if _DENYING_HEADING.search(heading):
            opening = sum(len(token.text) + 1 for token in tokens[: clause.body])
            line_end = _until(_END_OF_DENIAL, line, opening + 2 * line.startswith(" - ", opening))
            stances[:line_end] = [Stance.ABSENT] * line_end
        for stance, scopes in ((Stance.ABSENT, _denied(line)), (Stance.LEFT_OUT, _left_out(line))):
            for start, end in scopes:
                stances[start:end] = [stance] * (end - start)
    at = 1
    for number, token in enumerate(tokens):
        token.stance = stances[at]
        at += len(token.text) + 1
        if _is_queried(tokens, number):
            end = min(_until(_ITEM_END, line, at), _until(_END_OF_DENIAL, line, at))
            stances[at:end] = [Stance.LEFT_OUT] * (end - at)
    _mark_minus_signs(tokens)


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
                if token.stance is Stance.PRESENT:
                    token.stance = Stance.ABSENT


def _is_queried(tokens: list[Token], at: int) -> bool:
    """A question mark before a word, as in "?pneumonia"."""
    return tokens[at].text == "?" and (at == 0 or tokens[at - 1].end < tokens[at].start)


def _denied(line: str) -> Iterator[tuple[int, int]]:
    for cue in _CUES["denial"].finditer(line):
        start = cue.end() + 2 * line.startswith(": ", cue.end())
        end = _until(_END_OF_DENIAL, line, start)
        yield start, end if cue["listing"] else _end_of_list(line, cue.start(), start, end)
    for cue in _CUES["denied after"].finditer(line):
        start = _item_start(line, cue.start())
        if line.endswith((" are ", " were ", " all "), 0, cue.start()):
            while line.endswith(" , ", 0, start) and cue.start() - start < _REACH:
                if line.count(" ", (earlier := _item_start(line, start - 2)), start) > 4:
                    break  # A clause of its own, and no item of the list.
                start = earlier
        yield start, cue.start()


def _end_of_list(line: str, cue: int, start: int, end: int) -> int:
    """ "No fever, cough or wheeze" denies three findings, and "no fever, mild cough" one."""
    repeated = _CUES["denial"].search(line, start, end)
    breaks = list(_ITEM_END.finditer(line, start, repeated.start() if repeated else end))
    stops = [*(found.start() for found in breaks[1:]), repeated.start() if repeated else end]
    closing = max((n for n, found in enumerate(breaks) if found[0] in ("or ", "nor ")), default=-1)
    # Where other items carry their own sign, a bare one is affirmed.
    is_mixed = bool(repeated) or line.endswith(", ", 0, cue)
    if breaks and closing < 0 and _NO_FINDING.search(line, start, breaks[0].start()):
        return breaks[0].start()
    for number, (found, stop) in enumerate(zip(breaks, stops, strict=False)):
        item = line[found.end() : stop]
        if number <= closing or found[0] == "/ ":
            continue
        is_doubtful = found[0] == ", " and (
            is_mixed or closing >= 0 or (len(breaks) == 1 and item.count(" ") > 1)
        )
        if is_doubtful:
            return found.start()
        if _ASSERTED.search(line, found.end(), stop):
            # "No wheeze, fever and cough since Monday" says the same of the last two.
            is_paired = found[0] == "and " and number == 1 > closing + 1 and breaks[0][0] == ", "
            return breaks[0].start() if is_paired else found.start()
    return end


def _left_out(line: str) -> Iterator[tuple[int, int]]:
    for cue in _CUES["doubt"].finditer(line):
        end = _until(_END_OF_DOUBT, line, cue.end())
        if cue[0].startswith(("suspected", "questionable", "query")):
            end = min(end, _until(_END_OF_DENIAL, line, cue.end()))
            end = comma if (comma := line.find(" , ", cue.end(), end)) >= 0 else end
        yield cue.end(), max(end, cue.end())
    for cue in _CUES["relative"].finditer(line):
        yield cue.end(), _end_of_relative(line, cue)
    yield from (cue.span() for cue in _CUES["stock phrase"].finditer(line))
    for name in ("of relative", "unknown after"):
        for cue in _CUES[name].finditer(line):
            yield _item_start(line, cue.start()), cue.start()


def _end_of_relative(line: str, cue: re.Match[str]) -> int:
    """Of what is said about them, which may be nothing."""
    start, before = cue.end(), line[max(0, cue.start() - 60) : cue.start()]
    end = _until(_END_OF_RELATIVE, line, start)
    if re.match(_FAMILY, cue[0]):
        return end
    if _IS_AN_OBJECT.search(before) and not _OWN_VERB.match(line, start):
        is_described = line.startswith(("with ", "who "), start)  # "Born to a mother with gout"
        return min(end, _until(_NEXT_VERB, line, start)) if is_described else start
    if before.endswith(" , whose "):
        return min(end, _until(_NEXT_VERB, line, start))
    if _IS_THE_PATIENT.search(before) or _ARE_PATIENTS.match(line):
        return start
    return end if cue["verb"] is not None or _OPENS_CLAUSE.search(before) else start


def _until(pattern: re.Pattern[str], line: str, start: int) -> int:
    found = pattern.search(line, start, start + _REACH)
    return found.start() if found else min(len(line), start + _REACH)


def _item_start(line: str, end: int) -> int:
    earliest = max(0, end - _REACH // 4)
    found = _START_OF_ITEM.match(line, earliest, end)
    return found.end() if found else earliest
