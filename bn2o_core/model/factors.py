"""Factors: age, sex, risk factors and past history. An observed one multiplies prior odds."""

import math
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import (
    checked_flag,
    checked_list,
    checked_number,
    checked_text,
    checked_texts,
    from_record,
)

__all__ = ["AGE", "MAX_ANSWERS", "SEX", "Answer", "Factor"]

MAX_ANSWERS = 50
# Notes, patients' files and the page know these two by id. Age is in years, and the answers of sex
# are "female" and "male".
AGE, SEX = "age", "sex"

Odds = Mapping[str, float]
"""What each disease's prior odds are multiplied by. A disease that is left out has 1."""


@dataclass(frozen=True)
class Answer:
    """One of a factor's several answers."""

    id: str
    odds: Odds = field(default_factory=dict)
    below: float | None = None
    """Where the answers are ranges of a number: this one's end. The last may have none."""
    name: str = ""
    share: float | None = None
    """Of all patients. Only simulating a patient and weighing a question need it."""
    synonyms: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        _check_common(self, "answer")
        if self.below is not None:
            below = checked_number(self.below, f"'below' of the answer {self.id!r}")
            object.__setattr__(self, "below", below)

    @property
    def label(self) -> str:
        return self.name or self.id


@dataclass(frozen=True)
class Factor:
    """It is yes or no, with `odds` and `odds_if_absent`, or else it has `answers`."""

    id: str
    odds: Odds = field(default_factory=dict)
    odds_if_absent: Odds = field(default_factory=dict)
    answers: tuple[Answer, ...] = ()
    name: str = ""
    group: str = ""
    share: float | None = None
    """Of the patients that it applies to, those for whom it is yes."""
    synonyms: tuple[str, ...] = ()
    unit: str = ""
    of_relatives: bool = False
    """It is family history, so its synonyms count only where a note speaks of a relative."""
    requires: tuple[str, ...] = ()
    """Whom it applies to; see `Network.applies`."""

    def __post_init__(self) -> None:
        try:
            self._check()
        except InvalidNetwork as error:
            raise InvalidNetwork(f"Factor {self.id!r:.60}: {error}") from None

    @property
    def label(self) -> str:
        return self.name or self.id

    @property
    def is_numeric(self) -> bool:
        """Its answers are ranges of a number."""
        return any(answer.below is not None for answer in self.answers)

    @cached_property
    def outcomes(self) -> tuple[Answer, ...]:
        """Its answers, which for a yes/no factor are "yes" and then "no"."""
        if self.answers:
            return self.answers
        rest = None if self.share is None else 1 - self.share
        return (
            Answer("yes", self.odds, share=self.share),
            Answer("no", self.odds_if_absent, share=rest),
        )

    @cached_property
    def shares(self) -> tuple[float, ...]:
        """Of each outcome, summing to 1. Those without a share divide what the others leave."""
        if not self.answers:
            return (0.5, 0.5) if self.share is None else (self.share, 1 - self.share)
        stated = [answer.share for answer in self.answers]
        left = max(0.0, 1 - sum(share or 0 for share in stated)) / max(stated.count(None), 1)
        shares = [left if share is None else share for share in stated]
        return tuple(share / sum(shares) for share in shares)

    def answer_for(self, value: str) -> Answer | None:
        """The answer with this id, or the range that holds this number."""
        for answer in self.answers:
            if answer.id == value:
                return answer
        try:
            number = float(value)
        except ValueError:
            return None
        if not self.is_numeric or not math.isfinite(number) or (self.id == AGE and number < 0):
            return None
        return next((a for a in self.answers if a.below is None or number < a.below), None)

    def within(self, diseases: Container[str]) -> "Factor":
        """Without the odds of other diseases."""
        tables = (self.odds, self.odds_if_absent, *(answer.odds for answer in self.answers))
        if all(disease in diseases for table in tables for disease in table):
            return self

        def kept(odds: Odds) -> Odds:
            return {disease: value for disease, value in odds.items() if disease in diseases}

        answers = tuple(replace(answer, odds=kept(answer.odds)) for answer in self.answers)
        return replace(
            self, odds=kept(self.odds), odds_if_absent=kept(self.odds_if_absent), answers=answers
        )

    def _check(self) -> None:
        _check_common(self, "factor")
        checked_text(self.group, "group")
        checked_text(self.unit, "unit")
        checked_flag(self.of_relatives, "of_relatives")
        object.__setattr__(self, "requires", checked_texts(self.requires, "requirements"))
        object.__setattr__(self, "odds_if_absent", _checked_odds(self.odds_if_absent))
        listed = checked_list(self.answers, "answers", "answers")
        if len(listed) == 1 or len(listed) > MAX_ANSWERS:
            raise InvalidNetwork(f"It needs from 2 to {MAX_ANSWERS} answers, not {len(listed):,}.")
        answers = tuple(from_record(Answer, item, "answer") for item in listed)
        object.__setattr__(self, "answers", answers)
        if answers:
            self._check_answers()

    def _check_answers(self) -> None:
        if self.odds or self.odds_if_absent:
            raise InvalidNetwork("It has answers, so its odds belong in them.")
        if len({answer.id for answer in self.answers}) < len(self.answers):
            raise InvalidNetwork("Two of its answers have the same id; ids must differ.")
        shares = [answer.share for answer in self.answers]
        total = sum(share or 0 for share in shares)
        if total > 1.02 or (None not in shares and total < 0.98):
            raise InvalidNetwork(f"The shares of its answers sum to {total:.3g}; make that 1.")
        ends = [math.inf if answer.below is None else answer.below for answer in self.answers]
        if self.is_numeric and not all(low < high for low, high in pairwise(ends)):
            raise InvalidNetwork("Each answer but the last needs a 'below', and they must rise.")


def _check_common(part: Answer | Factor, kind: str) -> None:
    if not checked_text(part.id, f"id of the {kind}").strip():
        raise InvalidNetwork(f"The id of the {kind} is empty; give it one.")
    checked_text(part.name, "name")
    object.__setattr__(part, "synonyms", checked_texts(part.synonyms, "synonyms"))
    object.__setattr__(part, "odds", _checked_odds(part.odds))
    if part.share is not None:
        object.__setattr__(part, "share", checked_number(part.share, "share", 0, 1))


def _checked_odds(odds: object) -> Odds:
    if not isinstance(odds, Mapping):
        raise InvalidNetwork(f"The odds are {odds!r:.40}; give a number for each disease's id.")
    return {
        disease: value
        if type(value) is float and 0 <= value < 1e300
        else checked_number(value, f"multiplier of the odds of {disease!r:.60}", 0)
        for disease, value in odds.items()
    }
