"""One practice patient: what they say, and what follows from it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bn2o_core.analysis.case.practice import HiddenPatient
from bn2o_core.analysis.case.practising.call import DIFFICULTIES, Call, Difficulty
from bn2o_core.analysis.case.practising.chances import Chances, DrawnAnswers, Known
from bn2o_core.analysis.case.practising.clinic import Clinic, Opening
from bn2o_core.analysis.case.practising.menu import Question, menu_of
from bn2o_core.arrays import Floats
from bn2o_core.inference.arithmetic import log
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation

# Where a network for adults has no ages, its patients are of an age that suits most diseases.
_ADULT_AGES = (45, 75)
_PEOPLE = {"female": ("girl", "woman"), "male": ("boy", "man")}


@dataclass(frozen=True, eq=False)
class Encounter:
    network: Network
    disease: str
    opening: Opening
    sentence: str
    difficulty: Difficulty
    answer: Callable[[str], Observation]
    at_opening: Floats
    """Each disease's probability before any question."""
    open_weights: Floats
    """In proportion to the same, in a clinic that sees every disease as often as its prior says."""
    is_exact: bool = True
    """False for a patient of release 1.1, who was drawn by a rule that is only close to this."""

    @cached_property
    def chances(self) -> Chances:
        return Chances(self.network, self.opening.basics)

    def known(self, asked: Iterable[Question] = ()) -> dict[str, Observation]:
        """The complaint, and what these questions showed."""
        known = {self.opening.complaint: Observation(self.opening.complaint, True)}
        for question in asked:
            known |= self.reply(question, known)
        return known

    def reply(self, question: Question, known: Known) -> dict[str, Observation]:
        return {subject: self.answer(subject) for subject in self.unsettled(question, known)}

    def unsettled(self, question: Question, known: Known) -> list[str]:
        """Its subjects that apply to the patient, and that the answers so far do not settle."""
        return [s for s in question.subjects if self.chances.applies(s) and self._is_open(s, known)]

    def implied(self, subject: str, known: Known) -> bool | None:
        """Whether it is present, if the answers so far say."""
        if subject in known:
            return known[subject].present
        if any(broader in known and not known[broader].present for broader in self._above(subject)):
            return False
        present = [other for other, seen in known.items() if seen.present]
        return True if any(subject in self._above(other) for other in present) else None

    def belief(self, known: Known, weights: Floats | None = None) -> Floats:
        """Each disease's probability. `weights` stands in for those at the opening."""
        scores = log(self.at_opening if weights is None else weights)
        scores = scores + self.chances.log_likelihood(known) - self._of_complaint
        odds = np.exp(scores - scores.max())
        return odds / odds.sum()

    def questions(self, ids: Iterable[str]) -> list[Question]:
        by_subject = menu_of(self.network).by_subject
        return [by_subject[one] for one in ids if one in by_subject]

    @cached_property
    def _of_complaint(self) -> Floats:
        return self.chances.log_likelihood(self.known())

    @cached_property
    def _broader(self) -> dict[str, set[str]]:
        return {}

    def _above(self, subject: str) -> set[str]:
        if subject not in self._broader:
            ontology = self.network.ontology
            by_ontology = ontology.ancestors(subject) if ontology else set()
            self._broader[subject] = by_ontology.union(self.chances.tree.path(subject)[1:])
        return self._broader[subject]

    def _is_open(self, subject: str, known: Known) -> bool:
        present = self.implied(subject, known)
        if present and subject in self.network.levels:
            return subject not in known or known[subject].value is None
        return present is None


def encounter_for(network: Network, call: Call) -> Encounter:
    clinic = Clinic(network, call)
    disease, opening, seed = clinic.arrival(call)
    return Encounter(
        network,
        network.diseases[disease],
        opening,
        opening_sentence(network, opening, seed),
        clinic.difficulty,
        DrawnAnswers(Chances(network, opening.basics), disease, opening.complaint, seed),
        clinic.belief(opening),
        network.priors * clinic.opening_chances(opening),
    )


def released_encounter(network: Network, patient: HiddenPatient) -> Encounter:
    """The patient of a link from release 1.1, who has no age, sex, factors or levels."""
    opening, complaint = Opening((), patient.complaint), Observation(patient.complaint, True)
    of_complaint = Chances(network, ()).log_likelihood({patient.complaint: complaint})
    weights = np.sqrt(network.priors) * np.exp(of_complaint)
    return Encounter(
        network,
        patient.disease,
        opening,
        opening_sentence(network, opening, None),
        DIFFICULTIES["medium"],
        lambda subject: Observation(subject, subject in patient.present),
        weights / weights.sum(),
        weights * np.sqrt(network.priors),
        is_exact=False,
    )


def opening_sentence(network: Network, opening: Opening, seed: int | None) -> str:
    """Such as "A 54-year-old man comes in with pain in the chest."."""
    values = {seen.subject: seen.value or "" for seen in opening.basics}
    if seed is not None and not values and is_for_adults(network):
        random = np.random.default_rng([seed, 3])
        values = {AGE: str(random.integers(*_ADULT_AGES)), SEX: str(random.choice([*_PEOPLE]))}
    has_years = AGE not in network.factor_by_id or network.factor_by_id[AGE].is_numeric
    years = _years(values.get(AGE, "")) if has_years else None
    is_child = years is not None and years < 18
    child, adult = _PEOPLE.get(values.get(SEX, ""), ("child", "patient"))
    person = f"{_age_words(years)}{child if is_child else adult}"
    said = {AGE: years is not None, SEX: values.get(SEX) in _PEOPLE}
    others = [network.name_of(seen.entry) for seen in opening.basics if not said[seen.subject]]
    if others:
        person += f" ({'; '.join(others)})"
    article = "An" if person.startswith(("8", "11-", "18-")) else "A"
    verb = "is brought in" if years is not None and years < 13 else "comes in"
    words = network.details.of_finding(opening.complaint).complaint
    complaint = words or f"this complaint: {network.name_of(opening.complaint)}"
    return f"{article} {person} {verb} with {complaint}."


def is_for_adults(network: Network) -> bool:
    return (network.scope or network.description).strip().startswith(("Adults", "For adults"))


def _years(value: str) -> float | None:
    try:
        return float(value)
    except ValueError:
        return None


def _age_words(years: float | None) -> str:
    if years is None:
        return ""
    if years >= 1:
        return f"{int(years)}-year-old "
    days = max(round(years * 365), 1)
    if days < 14:
        return f"{days}-day-old "
    return f"{days // 7}-week-old " if days < 91 else f"{int(years * 12)}-month-old "
