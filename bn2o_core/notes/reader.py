"""Takes a note through every step, from clauses to readings."""

import re
from collections.abc import Iterator

from bn2o_core.collector import collector_paused
from bn2o_core.errors import InvalidEvidence, TooExpensive
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.naming.labels import Labels
from bn2o_core.notes.english.clauses import TERM_ID, Aside, Clause, Section, clauses
from bn2o_core.notes.english.line import Line
from bn2o_core.notes.english.paraphrases import paraphrase
from bn2o_core.notes.english.spelling import unglued
from bn2o_core.notes.english.stance import mark_stances
from bn2o_core.notes.numbers.development import Development
from bn2o_core.notes.numbers.growth import growth_edits
from bn2o_core.notes.numbers.measurements import Measurements, flags_read
from bn2o_core.notes.numbers.patient import Patient
from bn2o_core.notes.numbers.timing import Timing
from bn2o_core.notes.phrases.abbreviated import spell_out
from bn2o_core.notes.phrases.choosing import best_matches, narrowed
from bn2o_core.notes.phrases.grammar import Grammar
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.matching import Match, Matcher
from bn2o_core.notes.phrases.parts import cue_of_heading
from bn2o_core.notes.phrases.terms import Term, term_runs
from bn2o_core.notes.phrases.topics import Topics
from bn2o_core.notes.readings import Reading
from bn2o_core.notes.risks import by_kind, without_feared

MAX_NOTE_CHARACTERS = 100_000


class Reader:
    """It reads one note. `readings` are in the text's order, and two may share words."""

    def __init__(self, network: Network, text: str) -> None:
        _check(text)
        self._network = network
        labels = Labels.of_findings(network) + Labels.of_levels_and_factors(network)
        self.index = labels.index(NoteIndex)
        self._topics = Topics(self.index)
        with collector_paused():  # One pass over a large network takes longer than a page does.
            self._read_all(text)

    def _read_all(self, text: str) -> None:
        self.clauses = list(clauses(text))
        for clause in self.clauses:
            clause.tokens[clause.body :] = unglued(
                clause.tokens[clause.body :], self.index.has_word
            )
            paraphrase(clause, self._is_known)
            mark_stances(clause)
        patient = Patient(self.clauses)
        patient.set_others_aside(self.clauses)
        self._measurements = Measurements(self._network, patient.years)
        self._timing = Timing(self._network, self._measurements)
        found = [*self._answers(patient)]
        development = Development(self.clauses, patient.years, self._is_known)
        for clause in self.clauses:
            development.rewrite(clause)
            found += self._read(clause)
        found += self._timing.readings()
        self.readings = sorted(set(found), key=lambda found: (found.start, found.end, found))

    def _is_known(self, words: str) -> bool:
        return self.index.named(words) is not None

    def _answers(self, patient: Patient) -> Iterator[Reading]:
        for key, reading in ((AGE, patient.age), (SEX, patient.sex)):
            factor = self._network.factor_by_id.get(key)
            if reading and factor and factor.answer_for(reading.entry.partition("=")[2]):
                yield reading

    def _read(self, clause: Clause) -> list[Reading]:
        found = [*self._by_id(clause), *self._by_numbers(clause), *spell_out(clause, self.index)]
        found += self._by_words(clause)
        if (factors := self._network.factor_by_id).keys() - {AGE, SEX}:
            known = {reading.entry for reading in found if reading.counts}
            found += [r for r in by_kind(clause, self.index, factors) if r.entry not in known]
            found = list(without_feared(clause, found, factors))
        if clause.section is Section.PAST:
            found = self._as_history(found)
        if any(token.aside is Aside.RELATIVE for token in clause.tokens):
            found += self._of_relatives(clause)
        return self._timing.untimed(clause, found, self._topics.has_topic)

    def _as_history(self, found: list[Reading]) -> list[Reading]:
        """Under past history, "high cholesterol" is the factor, and not also today's result."""
        factors = [reading for reading in found if reading.entry in self._network.factor_by_id]
        return [
            reading
            for reading in found
            if reading in factors
            or not any(f.start <= reading.start and reading.end <= f.end for f in factors)
        ]

    def _by_id(self, clause: Clause) -> Iterator[Reading]:
        for token in clause.tokens:
            if re.fullmatch(TERM_ID, token.text):
                finding = self._network.current_id(token.text)
                if finding in self._network.finding_positions:
                    yield Reading.of(finding, not token.is_denied, [token])

    def _by_numbers(self, clause: Clause) -> list[Reading]:
        if not any(t.text[0].isdigit() or t.text.endswith("centile") for t in clause.tokens):
            return []
        line = Line(clause.tokens)
        if edits := list(growth_edits(line, self._is_known)):
            clause.tokens, clause.body, clause.heading = line.edited(edits), 0, []
        readings = self._measurements.read(clause)
        flags_read(clause)
        return readings

    def _by_words(self, clause: Clause) -> Iterator[Reading]:
        index = self.index
        for terms, context in term_runs(clause, index):
            grammar = Grammar(index, terms)
            matches = best_matches(Matcher(index, grammar, context).matches(), grammar, index)
            matches = [narrowed(match, grammar, index, context) for match in matches]
            if clause.is_background:
                self._topics.forget()
            cue = cue_of_heading(clause.heading, terms[0])
            for match in self._topics.joined(terms, matches, cue):
                yield _reading(match, terms, index, match.aside)

    def _of_relatives(self, clause: Clause) -> Iterator[Reading]:
        labels = Labels.of_relatives(self._network)
        if labels.ids:
            index = labels.index(NoteIndex)
            for terms, context in term_runs(clause, index):
                grammar = Grammar(index, terms)
                matches = Matcher(index, grammar, context).matches()
                for match in best_matches(matches, grammar, index):
                    if match.aside is Aside.RELATIVE:
                        yield _reading(match, terms, index, None)


def _reading(match: Match, terms: list[Term], index: NoteIndex, aside: Aside | None) -> Reading:
    span = terms[min(match.own)].start, terms[max(match.own)].end
    why = aside.value if aside else ""
    return Reading(index.ids[match.entry.row], not match.is_denied, *span, why)


def _check(text: object) -> None:
    if not isinstance(text, str):
        raise InvalidEvidence(f"The note is {text!r:.40}; give it as text.")
    if len(text) > MAX_NOTE_CHARACTERS:
        raise TooExpensive(
            f"The note has {len(text):,} characters, and the limit is {MAX_NOTE_CHARACTERS:,}. "
            "Read it in parts."
        )
