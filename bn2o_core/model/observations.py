"""What each entry of the evidence says: "fever", "fever=high", "smoker" or "age=34"."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.ontology import Ontology
from bn2o_core.naming.folding import loose
from bn2o_core.naming.names import Names

if TYPE_CHECKING:
    from bn2o_core.model.network import Network

YES_OR_NO = {"yes": True, "true": True, "present": True, "no": False, "false": False}
YES_OR_NO |= {"absent": False, "none": False}


class Observation(NamedTuple):
    subject: str
    """The id of a finding or of a factor."""
    present: bool
    value: str | None = None
    """A level, a factor's answer, or a number that falls in one."""

    @property
    def entry(self) -> str:
        """As `Evidence` holds it."""
        return self.subject if self.value is None else f"{self.subject}={self.value}"


def evidence_from(observations: list[Observation]) -> Evidence:
    return Evidence(
        [seen.entry for seen in observations if seen.present],
        [seen.entry for seen in observations if not seen.present],
    )


def read_evidence(network: Network, evidence: Evidence) -> list[Observation]:
    """One observation for each finding or factor. Contradictions are refused."""
    found: dict[str, Observation] = {}
    for present, entries in ((True, evidence.present), (False, evidence.absent)):
        for entry in entries:
            seen = read_entry(network, entry, present)
            found[seen.subject] = _merged(network, found.get(seen.subject, seen), seen)
    return list(found.values())


def read_entry(network: Network, entry: str, present: bool = True) -> Observation:
    seen = _meaning(network, entry)
    factor = network.factor_by_id.get(seen.subject)
    if factor and factor.answers and seen.value is None:
        raise InvalidEvidence(f"{factor.label!r} needs an answer: {_choices(factor)}.")
    if present:
        return seen
    if seen.value is not None or not seen.present:
        remedy = "" if factor else f", or list {seen.subject!r} alone as absent"
        raise InvalidEvidence(
            f"{entry[:80]!r} is listed as absent, but only a whole finding can be absent. "
            f"List the {'answer' if factor else 'level'} that holds as present{remedy}."
        )
    return Observation(seen.subject, False)


def subject_of(network: Network, entry: str) -> str | None:
    with suppress(InvalidEvidence):
        return _meaning(network, entry).subject
    return None


def wordings(network: Network) -> dict[str, Observation]:
    """What the names and synonyms of factors, answers and levels mean, as `loose` spells them."""
    return dict(reversed([(loose(text), seen) for text, seen in _wordings(network) if text]))


def _wordings(network: Network) -> Iterator[tuple[str, Observation]]:
    for factor in network.factors:
        own = () if factor.of_relatives else factor.synonyms
        yield from ((text, Observation(factor.id, True)) for text in (factor.id, factor.name, *own))
        for answer in factor.answers:
            for text in answer.synonyms:
                yield text, Observation(factor.id, True, answer.id)
    for finding, levels in network.levels.items():
        name = network.finding_names[network.finding_positions[finding]]
        for level in levels.names:
            for text in (f"{name}: {level}", f"{level} {name}", *levels.synonyms.get(level, ())):
                yield text, Observation(finding, True, level)


def _meaning(network: Network, entry: str) -> Observation:
    """Ids come before names, and a whole text before its parts, since an id may hold a "="."""
    if _is_id(network, entry):
        return Observation(entry, True)
    places = [at for at, sign in enumerate(entry[:1000]) if sign == "="][:8]
    parts = [(entry[:at], entry[at + 1 :]) for at in reversed(places)]
    for subject, value in parts:
        if _is_id(network, subject):
            return _with_value(network, subject, value)
    if seen := _named(network, entry):
        return seen
    for name, value in parts:
        if (seen := _named(network, name.strip())) and seen.value is None:
            return _with_value(network, seen.subject, value)
    return Observation(Names.of_findings(network).find(entry), True)


def _is_id(network: Network, text: str) -> bool:
    return text in network.finding_positions or text in network.factor_by_id


def _named(network: Network, text: str) -> Observation | None:
    findings = Names.of_findings(network).matches(text)
    if len(findings) == 1:
        return Observation(findings[0], True)
    return None if findings else network._wordings.get(loose(text))


def _with_value(network: Network, subject: str, value: str) -> Observation:
    factor = network.factor_by_id.get(subject)
    if factor and factor.answers:
        return Observation(subject, True, _answer(factor, value))
    levels = network.levels[subject].names if subject in network.levels else ()
    details = network.details.of_finding(subject)
    states = {level: Observation(subject, True, level) for level in levels}
    for state, present in ((details.absent_state, False), (details.present_state, True)):
        if state:
            states.setdefault(state, Observation(subject, present))
    near = {word: Observation(subject, present) for word, present in YES_OR_NO.items()}
    near |= {loose(state): seen for state, seen in states.items()}
    if seen := states.get(value) or near.get(loose(value)):
        return seen
    remedy = f"Choose from {some([*states], 22)}" if states else "It is only present or absent"
    raise InvalidEvidence(f"{network.name_of(subject)!r} has no level {value[:40]!r}. {remedy}.")


def _answer(factor: Factor, value: str) -> str:
    """The answer's id, or the number itself, so that an age of 34 is still shown as 34."""
    if any(answer.id == value for answer in factor.answers):
        return value
    if factor.answer_for(value):
        return repr(float(value) + 0.0).removesuffix(".0")
    for answer in factor.answers:
        if loose(value) in {loose(text) for text in (answer.id, answer.label, *answer.synonyms)}:
            return answer.id
    raise InvalidEvidence(f"{factor.label!r} has no answer {value[:40]!r}: {_choices(factor)}.")


def _choices(factor: Factor) -> str:
    answers = f"write {factor.id}= and one of {some([a.id for a in factor.answers], 12)}"
    if not factor.is_numeric:
        return answers
    end = factor.answers[-1].below
    return f"{answers}, or a number{'' if end is None else f' below {end:g}'}"


def _merged(network: Network, first: Observation, second: Observation) -> Observation:
    """The more exact of two observations of one subject, where they agree."""
    if first == second:
        return first
    if first.present != second.present:
        raise InvalidEvidence(
            f"Listed as both present and absent: {first.subject!r}. Keep each finding in one list."
        )
    if first.value is None or second.value is None:
        return second if first.value is None else first
    if factor := network.factor_by_id.get(first.subject):
        for answer, number in ((first.value, second.value), (second.value, first.value)):
            if (found := factor.answer_for(number)) and found.id == answer:
                return first._replace(value=number)
    raise InvalidEvidence(
        f"A contradiction: {network.name_of(first.subject)!r} is both {first.value!r} and "
        f"{second.value!r}. Clear one of them."
    )


def without_implied(network: Network, ontology: Ontology, evidence: Evidence) -> list[Observation]:
    """Only the narrowest present findings and the broadest absent ones say something new."""
    named = [
        read_entry(network, entry, present)
        for present, entries in ((True, evidence.present), (False, evidence.absent))
        for entry in entries
    ]
    findings = [seen for seen in named if seen.subject in network.finding_positions]
    present = [seen.subject for seen in findings if seen.present]
    absent = [seen.subject for seen in findings if not seen.present]
    if clashes := ontology.contradictions(present, absent):
        raise InvalidEvidence(f"{network.describe_contradiction(*clashes[0])} Clear one of them.")
    implied = {*present, *absent} - {*ontology.narrowest(present), *ontology.broadest(absent)}
    # A narrower finding implies the broader one, but not its level.
    observations = read_evidence(network, evidence_from(named))
    return [seen for seen in observations if seen.value or seen.subject not in implied]
