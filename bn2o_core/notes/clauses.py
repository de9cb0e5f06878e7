"""Cuts a note into clauses, each under the heading that it stands beneath."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from bn2o_core.naming.folding import plain
from bn2o_core.notes.words import LINKS, WORD

TERM_ID = r"[A-Za-z]{2,12}[:_][0-9]{5,12}\b"
_TOKEN = re.compile(
    rf"[-+]ve\b|{TERM_ID}|{WORD}|\n\s*\n|[\n.;!?,:()\[\]/&•|+=<>%°—–−∅\t]|(?<!\w)-|-(?!\w)",
    re.IGNORECASE,
)
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]{0,20}m")
_LINE_END = re.compile("\r(?!\n)|[\v\f\x85\u2028\u2029]")
_ENDS = frozenset(".;!•|")
_SHORT_FORMS = frozenset(("dr", "mr", "mrs", "ms", "vs", "approx", "eg", "e", "g", "ie", "pt"))
_SPELT_OUT = {"&": "and", "w/o": "without", "—": "-", "–": "-", "\t": "-", "[": "(", "]": ")"}
_SPELT_OUT |= {"−": "-", "∅": "no", "ø": "no"}
_CANNOT = frozenset((("can", "not"), ("could", "not"), ("not", "able")))
_LONGEST_HEADING = 5
_SHORTEST_WRAPPED_LINE = 60


class Stance(Enum):
    PRESENT = auto()
    ABSENT = auto()
    LEFT_OUT = auto()
    """Said of somebody else, or only wondered about."""


@dataclass(slots=True)
class Token:
    """A word in lower case, or a mark."""

    text: str
    start: int
    end: int
    stance: Stance = Stance.PRESENT
    in_capitals: bool = False
    is_measured: bool = False


@dataclass
class Clause:
    tokens: list[Token]
    heading: list[str]
    """The words of a heading that came before this clause, or that it opens with."""
    body: int = 0
    """Where the tokens after its own heading start."""


def clauses(text: str) -> Iterator[Clause]:
    """A heading lasts to the end of its line; alone on a line, to the next blank line."""
    heading: list[str] = []
    is_alone = False
    # Each replacement keeps the text's length, and so the places of its words.
    text = _COLOUR_CODE.sub(lambda code: " " * len(code[0]), text)
    for tokens, end in _sentences(_LINE_END.sub("\n", text)):
        body = _heading_length(tokens)
        if body:
            words = [token.text for token in tokens[: body - 1]]
            heading, is_alone = words, body == len(tokens)
        if tokens:
            yield Clause(tokens, heading, body)
        breaks = end.count("\n")
        if (breaks > 1 and not body) if is_alone else breaks:
            heading, is_alone = [], False


def _heading_length(tokens: list[Token]) -> int:
    opening = [token.text for token in tokens[: _LONGEST_HEADING + 1]]
    return opening.index(":") + 1 if ":" in opening else 0


def _sentences(text: str) -> Iterator[tuple[list[Token], str]]:
    """Each with the mark that ends it."""
    tokens: list[Token] = []
    line_start = 0
    for found in _TOKEN.finditer(text):
        mark, (start, end) = plain(found[0]), found.span()
        last = tokens[-1].text if tokens else ""
        if mark == "\n":
            is_full = start - line_start >= _SHORTEST_WRAPPED_LINE and text[end : end + 1].islower()
            line_start = end
            if is_full or last in LINKS or last in (",", "no", "of", "the", "denies"):
                continue
        if mark == "." and last in _SHORT_FORMS:
            continue
        if mark in _ENDS or mark[:1] == "\n":
            yield tokens, mark
            tokens = []
        elif (last, mark) in _CANNOT:
            tokens[-1].text, tokens[-1].end = "cannot", end
        elif mark:
            in_capitals = found[0][:2].isupper()
            tokens.append(Token(_SPELT_OUT.get(mark, mark), start, end, in_capitals=in_capitals))
    yield tokens, ""
