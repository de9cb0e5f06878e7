"""How findings relate: "focal seizure" is a kind of "seizure", so one implies the other."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

__all__ = ["Ontology"]


@dataclass(frozen=True, eq=False, repr=False)
class Ontology:
    """Terms by id. It knows no rows, so it stays true when a network gains or loses findings."""

    parents: Mapping[str, Iterable[str]]
    synonyms: Mapping[str, Iterable[str]] = field(default_factory=dict)
    replacements: Mapping[str, str] = field(default_factory=dict)
    """The current id for each retired one."""
    loose_synonyms: Mapping[str, Iterable[str]] = field(default_factory=dict)
    """Broader, narrower or related wordings: good for a search, but not the same as the term."""

    def __repr__(self) -> str:
        return f"<Ontology of {len(self.parents)} terms, {self._digest}>"

    @cached_property
    def _digest(self) -> str:
        lists = [
            {term: list(values) for term, values in table.items()}
            for table in (self.parents, self.synonyms, self.loose_synonyms)
        ]
        return hashlib.sha256(repr((lists, dict(self.replacements))).encode()).hexdigest()

    @cached_property
    def _children(self) -> dict[str, tuple[str, ...]]:
        children = defaultdict(list)
        for term, parents in self.parents.items():
            for parent in parents:
                children[parent].append(term)
        return {term: tuple(kinds) for term, kinds in children.items()}

    def current(self, term: str) -> str:
        """The id that replaces a retired one; any other id is returned as it is."""
        return self.replacements.get(term, term)

    def children(self, term: str) -> tuple[str, ...]:
        """The terms that have this one as a parent."""
        return self._children.get(term, ())

    def ancestors(self, *terms: str) -> set[str]:
        """Every term that is broader than one of these."""
        return _reachable(self.parents, terms)

    def descendants(self, *terms: str) -> set[str]:
        """Every term that is narrower than one of these."""
        return _reachable(self._children, terms)

    def contradictions(
        self, present: Iterable[str], absent: Iterable[str]
    ) -> list[tuple[str, str]]:
        """Each present term with an absent one that is the same or broader."""
        denied = set(absent)
        return [
            (term, broader)
            for term in present
            for broader in sorted(denied & {term, *self.ancestors(term)})
        ]

    def narrowest(self, terms: Iterable[str]) -> list[str]:
        """The present terms that no other implies."""
        distinct = dict.fromkeys(terms)
        implied = self.ancestors(*distinct)
        return [term for term in distinct if term not in implied]

    def broadest(self, terms: Iterable[str]) -> list[str]:
        """The absent terms that no other implies."""
        distinct = dict.fromkeys(terms)
        return [term for term in distinct if not self.ancestors(term) & distinct.keys()]


def _reachable(steps: Mapping[str, Iterable[str]], starts: Iterable[str]) -> set[str]:
    found: set[str] = set()
    waiting = list(starts)
    while waiting:
        for term in steps.get(waiting.pop(), ()):
            if term not in found:
                found.add(term)
                waiting.append(term)
    return found
