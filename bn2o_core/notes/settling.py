"""Turns what a note mentions into evidence that does not contradict itself."""

from collections.abc import Iterable, Iterator

from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from, read_entry
from bn2o_core.model.odds import applies


def settled(network: Network, said: Iterable[tuple[str, bool]]) -> Evidence:
    """From entries, each present or not, in the order in which they were said.

    Present beats absent, since it was seen at some time. The highest level stands, and the first
    answer. What cannot apply to a patient of this age and sex is dropped.
    """
    observations = list(_observations(network, said))
    person = [seen for seen in reversed(observations) if seen.subject in (AGE, SEX)]
    person = list({seen.subject: seen for seen in person}.values())
    present: dict[str, Observation] = {}
    absent: dict[str, Observation] = {}
    for seen in observations:
        if not applies(network, seen.subject, person):
            continue
        if not seen.present:
            absent[seen.subject] = seen
        elif _rank(network, seen) > _rank(network, present.setdefault(seen.subject, seen)):
            present[seen.subject] = seen
    for broader in [required for key in present for required in _required(network, key)]:
        present.setdefault(broader, Observation(broader, True))
    implied = {*present, *(network.ontology.ancestors(*present) if network.ontology else ())}
    # A factor's odds when absent hold only among those who have the broader factor.
    denied = [
        seen
        for key, seen in absent.items()
        if key not in implied and present.keys() >= set(_required(network, key))
    ]
    return evidence_from([*present.values(), *denied])


def with_typed(network: Network, noted: Evidence, typed: Evidence) -> Evidence:
    """A note's evidence together with evidence that was given directly, which corrects it."""
    given = network.observations(typed)
    ontology, subjects = network.ontology, {seen.subject: seen for seen in given}
    seen_here = [seen.subject for seen in given if seen.present]
    denied = {seen.subject for seen in given if not seen.present}
    implied = ontology.ancestors(*seen_here) if ontology else set()

    def stands(seen: Observation) -> bool:
        if other := subjects.get(seen.subject):
            return other.present == seen.present and other.value is None
        if not seen.present:
            return seen.subject not in implied
        broader = ontology.ancestors(seen.subject) if ontology else set()
        is_denied = denied & broader.union(_required(network, seen.subject))
        return not is_denied and applies(network, seen.subject, given)

    kept = [seen for seen in network.observations(noted) if stands(seen)]
    known = {seen.subject for seen in kept}
    return evidence_from([*kept, *(seen for seen in given if seen.subject not in known)])


def _observations(network: Network, said: Iterable[tuple[str, bool]]) -> Iterator[Observation]:
    for entry, present in said:
        seen = read_entry(network, entry)
        # "No high fever" leaves open whether there is a mild one.
        if present or seen.value is None:
            yield seen._replace(present=present)


def _rank(network: Network, seen: Observation) -> int:
    levels = network.levels.get(seen.subject)
    return levels.names.index(seen.value) if levels and seen.value else -1


def _required(network: Network, subject: str) -> list[str]:
    """The broader yes/no factors that this one is a kind of."""
    found: list[str] = []
    waiting = [subject]
    while waiting:
        factor = network.factor_by_id.get(waiting.pop())
        for key in factor.requires if factor else ():
            broader = network.factor_by_id.get(key)
            if broader and not broader.answers and key not in found:
                found.append(key)
                waiting.append(key)
    return found
