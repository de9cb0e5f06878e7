"""Cuts a note into clauses, each under the heading that it stands beneath."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from bn2o_core.naming.folding import plain
from bn2o_core.notes.english.words import LINKS, WORD

TERM_ID = r"[A-Za-z]{2,12}[:_][0-9]{5,12}\b"
# As "pain" is in "chest painShe has".
_BEFORE_A_LOST_STOP = r"(?-i:\b[A-Z]?[a-z]{3,30}(?=[A-Z][a-z]|[AI] ))"
_TOKEN = re.compile(
    rf"{_BEFORE_A_LOST_STOP}|[-+]ve\b|{TERM_ID}|\d{{1,3}}(?:,\d{{3}})+\b|\b(?:w/(?!o\b)|h/o\b|c/o\b)|{WORD}"
    r"|\n\s*\n|[\n.;!?,:()\[\]/&•|+=<>≤≥↑↓%°—–−∅\t]|(?<!\w)-|-(?!\w)",
    re.IGNORECASE,
)
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]{0,20}m")
_LINE_END = re.compile("\r(?!\n)|[\v\f\x85\u2028\u2029]")
_ENDS = frozenset(".;!•|")
_SHORT_FORMS = frozenset(("dr", "mr", "mrs", "ms", "vs", "approx", "eg", "e", "g", "ie", "pt"))
_INITIALS = frozenset("bcdhy")
"""As in "H. pylori", and "sister d. at 16" for died."""
_SPELT_OUT = {"&": "and", "w/o": "without", "—": "-", "–": "-", "\t": "-", "[": "(", "]": ")"}
_SPELT_OUT |= {"−": "-", "∅": "no", "ø": "no", "w/": "with", "h/o": "history", "≤": "<", "≥": ">"}
_SPELT_OUT |= {"can't": "cannot", "cant": "cannot", "couldn't": "cannot"}
_SPELT_OUT |= {"↑": "increased", "↓": "decreased"}
_CANNOT = frozenset((("can", "not"), ("could", "not"), ("not", "able")))
_LONGEST_HEADING = 5
_SHORTEST_WRAPPED_LINE, _WIDEST_WRAPPED_LINE = 60, 100
_DENYING = frozenset(("no", "not", "without", "denies", "denied"))
_STATEMENT = re.compile(
    r"[A-Z][a-z]|(?!or )(?:\w+ ){1,4}(?:is|are|was|were|has|had|started|began|since|for \d+) "
)


class Aside(Enum):
    """Why words say nothing of the patient as they are."""

    RELATIVE = "It is said of somebody else."
    DOUBT = "It is only asked about, suspected or planned for."
    STOCK_PHRASE = "It is part of a phrase that means something else."
    NORMAL_TEST = "It names a test that was normal."
    TRIGGER = "It makes a symptom better or worse, and is not a symptom itself."


class Section(Enum):
    STORY = auto()
    ABSENT = auto()
    EXAMINATION = auto()
    PAST = auto()
    BACKGROUND = auto()
    """Habits, work and medicines."""
    FAMILY = auto()
    PLAN = auto()


_SECTIONS = {
    Section.FAMILY: r"family|fhx?",
    Section.ABSENT: r"denie[sd]|deny|negatives|(?:negative|neg|-ve) for|none of"
    r"|^(?:\w+ )?(?:no|absent|negative)(?: findings?| symptoms?| signs?| history)?$",
    Section.PLAN: r"plan|differential|ddx|precautions|advice",
    Section.PAST: r"past|pmhx?|psh|comorbidities|background|(?:medical|surgical) (?:history|hx)",
    Section.BACKGROUND: r"social|shx?|habits|occupation\w*|medications?|meds|drugs?|allergies",
    Section.EXAMINATION: r"exam\w*|physical|vitals?|o / e|labs?|investigations|imaging|results",
    Section.STORY: r"present\w*|complaints?|hpi|hpc|cc|symptoms|history|demographics",
}
_SECTION_PATTERNS = {kind: re.compile(rf"\b(?:{words})\b") for kind, words in _SECTIONS.items()}
_BACK_TO_THE_PATIENT = re.compile(
    r"(?:(?:the )?(?:patient|proband) (?:has|is|was|had)|(?:on |physical )*exam\w*|o / e|vitals?)\b"
)
# A heading that follows other words on its line, with no full stop before it.
_INLINE_HEADING = re.compile(
    r"(?:(?:absent|negative) (?:findings|symptoms)|chief complaints?|presentation"
    r"|physical (?:examination|exam|history)|(?:past )?(?:medical|surgical) history"
    r"|(?:past|family|social) history)$"
)


@dataclass(slots=True)
class Token:
    """A word in lower case, or a mark."""

    text: str
    start: int
    end: int
    is_denied: bool = False
    aside: Aside | None = None
    in_capitals: bool = False


@dataclass
class Clause:
    tokens: list[Token]
    heading: list[str]
    """The words of a heading that came before this clause, or that it opens with."""
    body: int = 0
    """Where the tokens after its own heading start."""
    section: Section = Section.STORY

    @property
    def is_background(self) -> bool:
        return self.section in (Section.PAST, Section.BACKGROUND, Section.FAMILY)


def clauses(text: str) -> Iterator[Clause]:
    """A heading lasts to the end of its line; alone on a line, to the next blank line."""
    heading: list[str] = []
    section, is_alone = Section.STORY, False
    # Each replacement keeps the text's length, and so the places of its words.
    text = _COLOUR_CODE.sub(lambda code: " " * len(code[0]), text)
    for tokens, end in _sentences(_LINE_END.sub("\n", text)):
        body = _heading_length(tokens)
        if body:
            heading, is_alone = [token.text for token in tokens[: body - 1]], body == len(tokens)
            section = _section(heading)
        elif section is not Section.STORY and _BACK_TO_THE_PATIENT.match(_opening(tokens)):
            heading, section = [], Section.STORY
        if tokens:
            yield Clause(tokens, heading, body, section)
        breaks = end.count("\n")
        if (breaks > 1 and not body) if is_alone else breaks:
            heading, section, is_alone = [], Section.STORY, False


def _opening(tokens: list[Token]) -> str:
    return " ".join(token.text for token in tokens[:4])


def _section(heading: list[str]) -> Section:
    words = " ".join(heading)
    found = (kind for kind, pattern in _SECTION_PATTERNS.items() if pattern.search(words))
    return next(found, Section.STORY)


def _heading_length(tokens: list[Token]) -> int:
    opening = [token.text for token in tokens[: _LONGEST_HEADING + 1]]
    length = opening.index(":") + 1 if ":" in opening else 0
    # The colon in "her sister (II:4)" ends no heading.
    return 0 if opening[:length].count("(") > opening[:length].count(")") else length


def _sentences(text: str) -> Iterator[tuple[list[Token], str]]:
    """Each with the mark that ends it."""
    tokens: list[Token] = []
    line_start = 0
    for found in _TOKEN.finditer(text):
        mark, (start, end) = plain(found[0]), found.span()
        last = tokens[-1].text if tokens else ""
        if mark == "\n":
            width, line_start = start - line_start, end
            if _is_wrapped(tokens, width, text[end : end + _WIDEST_WRAPPED_LINE]):
                continue
        if mark == "." and _is_short_form(last, text[end : end + 2]):
            continue
        if mark == ":" and (cut := _inline_heading(tokens)):
            yield tokens[:cut], "."
            tokens = tokens[cut:]
        if mark in _ENDS or mark[:1] == "\n":
            yield tokens, mark
            tokens = []
        elif (last, mark) in _CANNOT:
            tokens[-1].text, tokens[-1].end = "cannot", end
        elif mark:
            in_capitals = found[0][:2].isupper()
            tokens.append(Token(_SPELT_OUT.get(mark, mark), start, end, in_capitals=in_capitals))
            if text[end - 1].islower() and text[end : end + 1].isupper():
                yield tokens, "."
                tokens = []
    yield tokens, ""


def _is_wrapped(tokens: list[Token], width: int, following: str) -> bool:
    """The sentence goes on in the next line. After a denial, that needs more proof."""
    last = tokens[-1].text if tokens else ""
    if last in ("no", "of", "the", "denies", "or", "nor", "with"):
        return True
    has_denial = any(token.text in _DENYING for token in tokens[-_WIDEST_WRAPPED_LINE:])
    if has_denial and _STATEMENT.match(following):
        return False
    if last in LINKS or last == ",":
        return True
    is_too_wide = has_denial and width > _WIDEST_WRAPPED_LINE
    return width >= _SHORTEST_WRAPPED_LINE and following[:1].islower() and not is_too_wide


def _is_short_form(word: str, following: str) -> bool:
    return word in _SHORT_FORMS or (word in _INITIALS and following.islower())


def _inline_heading(tokens: list[Token]) -> int:
    """Where a section's name starts, if it ends these tokens and is no part of a longer heading."""
    found = _INLINE_HEADING.search(" ".join(token.text for token in tokens[-3:]))
    cut = len(tokens) - len(found[0].split()) if found else 0
    return cut if cut > 2 or (cut and tokens[cut - 1].text == ",") else 0
