"""The one table of view settings, which the address, storage and the page all read."""

from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import NamedTuple

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import DMax, Lambda, Rule

Query = dict[str, list[str]]
"""An address's parameters."""


class Option(NamedTuple):
    """A setting that is on or off. It has a button under Options, and a word in the address."""

    word: str
    label: str
    title: str = ""
    compares: bool = False
    """It matters only while the methods are compared."""


def _option(option: Option) -> bool:
    return field(default=False, metadata={"option": option})


@dataclass
class Settings:
    """Each field is stored under its name, so a name must never change."""

    shows_differential: bool = False
    """One bar a disease, in place of the comparison of methods."""
    uses_lambda: bool = False
    d_max: int = 3
    chosen_lambda: float | None = None
    """None until the visitor chooses one for this network."""
    log_scale: bool = _option(Option("log", "Log scale"))
    shows_refined: bool = _option(
        Option(
            "refined",
            "Refined aggregation",
            "Goes beyond the paper: the same base states, but several similar states",
            compares=True,
        )
    )
    unfolded: bool = _option(
        Option(
            "unfolded",
            "Don't fold absent findings",
            "Aggregation then passes them through the similar state, which is usually further off",
            compares=True,
        )
    )

    def __post_init__(self) -> None:
        DMax(self.d_max)  # The rules refuse a value that is out of range.
        Lambda(self.chosen_lambda or 0.5)

    def choose_rule(self, rule: Rule) -> None:
        self.uses_lambda = isinstance(rule, Lambda)
        if isinstance(rule, Lambda):
            self.chosen_lambda = rule.value
        else:
            self.d_max = rule.value

    def switch(self, name: str, on: bool | None) -> None:
        """Turn a yes/no setting on or off, or with None to the other of the two."""
        if isinstance(now := vars(self).get(name), bool):
            setattr(self, name, not now if on is None else on)

    def query(self, rule: Rule | None, opens_on_differential: bool) -> Query:
        """For the address. What the network opens with anyway is left out.

        `rule` is None where the address says nothing about the comparison of methods.
        """
        query: Query = {}
        if self.shows_differential != opens_on_differential:
            query["view"] = ["differential" if self.shows_differential else "compare"]
        if rule:
            query["lambda" if self.uses_lambda else "d_max"] = [str(rule.value)]
        for name, option in OPTIONS.items():
            if getattr(self, name) and (rule or not option.compares):
                query[option.word] = ["1"]
        return query

    def follow(self, query: Query, opens_on_differential: bool) -> None:
        """Take the settings of an address."""
        for name, option in OPTIONS.items():
            setattr(self, name, option.word in query)
        if "view" in query:
            self.shows_differential = query["view"][-1] == "differential"
        else:
            # Release 1.0 had only the comparison, and its links all hold a rule.
            has_rule = bool(query.keys() & {"d_max", "lambda"})
            self.shows_differential = opens_on_differential and not has_rule
        if "d_max" in query:
            self.choose_rule(DMax(int(number_in(query, "d_max", int))))
        if "lambda" in query:
            self.choose_rule(Lambda(number_in(query, "lambda", float)))


OPTIONS: dict[str, Option] = {
    setting.name: setting.metadata["option"] for setting in fields(Settings) if setting.metadata
}
QUERY_KEYS = {"view", "d_max", "lambda", *(option.word for option in OPTIONS.values())}


def number_in(query: Query, key: str, kind: type[int] | type[float]) -> float:
    with suppress(ValueError):
        return kind(query[key][-1])
    wanted = "a whole number" if kind is int else "a number"
    raise Bn2oError(f"'{key}' is {query[key][-1]!r:.40}; it must be {wanted}.")
