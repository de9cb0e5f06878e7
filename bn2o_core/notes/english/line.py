"""A clause as one line of text, so that patterns can be searched for in its tokens."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from itertools import accumulate

from bn2o_core.notes.english.clauses import Token

Edit = tuple[int, int, str]
"""A part of a line, from its start to its end, and the words that replace it."""


def any_of(words: str) -> str:
    """A pattern for any of these words or hyphenated phrases, with the space after it."""
    return f"(?:{'|'.join(words.split()).replace('-', ' ')}) "


def pattern(text: str) -> re.Pattern[str]:
    """It matches only from the start of a token."""
    return re.compile(f"(?<= )(?:{text})")


class Line:
    """Every token has a space before and after it."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.text = f" {' '.join(token.text for token in tokens)} "
        self._starts = list(accumulate((len(token.text) + 1 for token in tokens), initial=1))

    def place(self, offset: int) -> int:
        """Among the tokens, of the first that starts here or later."""
        return min(bisect_left(self._starts, offset), len(self.tokens))

    def within(self, start: int, end: int) -> list[Token]:
        return self.tokens[self.place(start) : self.place(end)]

    def edited(self, edits: Iterable[Edit]) -> list[Token]:
        """New words take the place in the note, and the stance, of those that they replace.

        Of two edits that overlap, the earlier is made.
        """
        tokens: list[Token] = []
        done = 0
        for start, end, words in sorted(edits, key=lambda edit: (edit[0], -edit[1])):
            first, stop = self.place(start), self.place(end)
            if done <= first < len(self.tokens):
                old, last = self.tokens[first], self.tokens[max(first, stop - 1)]
                tokens += self.tokens[done:first]
                tokens += [
                    Token(word, old.start, last.end, old.is_denied, old.aside)
                    for word in words.split()
                ]
                done = stop
        return tokens + self.tokens[done:]
