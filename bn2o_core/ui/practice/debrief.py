"""After the commitment: the truth, what the student missed, and the course of the questions."""

from collections.abc import Iterator
from dataclasses import dataclass

from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.hints import likeliest, typical_subjects
from bn2o_core.analysis.case.practising.menu import menu_of
from bn2o_core.analysis.case.practising.record import Sitting
from bn2o_core.analysis.case.practising.verdict import SETTLED, Step, Urgent, Verdict, verdict_on
from bn2o_core.arrays import Floats
from bn2o_core.display import percent
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Actions, Node, button, tag
from bn2o_core.ui.practice.parts import question_name, reply_node, reply_text, spent
from bn2o_core.ui.reasons.subject import Words, problem
from bn2o_core.ui.session import remembered
from bn2o_core.visit.practice.actions import call_of
from bn2o_core.visit.state import Visit

_LEADERS = 4
_UNASKED = 10
_TINY = 0.001
_EVEN = 0.5
_USUAL = 0.7


def debrief(visit: Visit, encounter: Encounter, sitting: Sitting) -> tuple[Node, Actions]:
    asked, choice = encounter.questions(sitting.asked), sitting.guesses[0].disease
    verdict = remembered(
        "Going over your questions",
        (encounter.network, sitting.code, sitting.asked, choice),
        lambda _: verdict_on(encounter, asked, choice),
    )
    if isinstance(verdict, Bn2oError):
        return problem(verdict), {}
    review, call = _Review(encounter, sitting, verdict, Words(encounter.network)), call_of(visit)
    is_last = call and 1 < call.number == call.set_size
    stage = tag(
        "div.stage.two",
        tag(
            "section",
            review.banner(),
            *review.lessons(),
            tag("p", "That was the last patient of this set.") if is_last else None,
            button("primary.onward", "next", "", "Next patient"),
            *review.about(),
        ),
        tag("section", *review.standing(), *review.course(), review.method()),
    )
    return stage, {}


@dataclass(frozen=True)
class _Review:
    encounter: Encounter
    sitting: Sitting
    verdict: Verdict
    words: Words

    def chance(self, probability: float) -> str:
        if 0 < probability < _TINY:
            return f"<\u00a0{_TINY:.1%}"
        if probability > 1 - _TINY:
            return f">\u00a0{1 - _TINY:.1%}"
        return ("" if self.encounter.is_exact else "≈\u00a0") + percent(probability)

    def of(self, disease: str, belief: Floats | None = None) -> float:
        column = self.encounter.network.disease_positions[disease]
        return float((self.verdict.belief if belief is None else belief)[column])

    def banner(self) -> Node:
        truth, named = self.encounter.disease, [guess.disease for guess in self.sitting.guesses]
        kind, outcome = "wrong", "✗ Wrong"
        if truth == named[0]:
            kind, outcome = "right", "✓ Right"
        elif truth in named:
            kind, outcome = "near", f"△ Your {('second', 'third')[named.index(truth) - 1]} choice"
        is_missed = truth != named[0] and self.encounter.network.details.of_disease(truth).urgent
        used = spent(self.encounter.network, [step.question for step in self.verdict.steps])
        said = (
            f"You said {self.words.disease(named[0])}, {self.sitting.guesses[0].confidence}% sure"
        )
        return tag(
            f"section.verdict.{kind}",
            tag("h3", f"{outcome}. The patient has {self.words.disease(truth)}."),
            tag("b", "It is urgent, and it was not your first choice.") if is_missed else None,
            tag("p", f"{said}, after {used}. {self._reasoning(named[0])}"),
            role="status",
            data_reveal="verdict",
        )

    def _reasoning(self, choice: str) -> str:
        verdict, own = self.verdict, self.of(choice)
        (leader,) = likeliest(self.encounter, verdict.belief, 1)
        if self.of(choice, self.encounter.at_opening) == 0:
            return "That disease was not among those from which this patient was drawn."
        if own < self.of(leader) * (1 - 1e-9):
            return (
                f"On what you knew, it had {self.chance(own)}, and {self.words.disease(leader)} "
                f"led with {self.chance(self.of(leader))}."
            )
        led = f"On what you knew, it led with {self.chance(own)}"
        if verdict.decisive or any(not urgent.is_outside for urgent in verdict.urgent):
            return f"{led}, but you stopped too soon." if own < SETTLED else f"{led}."
        if own < _EVEN:
            return f"{led}, but the case was far from settled."
        if choice == self.encounter.disease:
            if self._wants_confirming():
                return f"{led}, but you did not look for {self._sought(verdict.usual_test or '')}."
            return f"{led}: a sound choice."
        return f"{led}: a sound choice, but this patient's answers were misleading."

    def _wants_confirming(self) -> bool:
        """A dear test is not expected for a disease that can wait."""
        network, finding = self.encounter.network, self.verdict.usual_test
        if not finding:
            return False
        is_modest = menu_of(network).by_subject[finding].cost <= menu_of(network).modest_cost
        return is_modest or network.details.of_disease(self.encounter.disease).urgent

    def lessons(self) -> Iterator[Node]:
        if step := self.verdict.decisive:
            truth = self.encounter.disease
            reply = reply_text(self.encounter, step.question)
            yield tag(
                "p",
                tag("b", f"The decisive question that you did not ask: {self._priced(step)}. "),
                f"The answer, “{reply}”, would have taken {self.words.disease(truth)} from "
                f"{self.chance(self.of(truth))} to {self.chance(self.of(truth, step.belief))}.",
            )
        if (clue := self.verdict.clue) and self.sitting.guesses[
            0
        ].disease != self.encounter.disease:
            answer = f"{question_name(clue)}: {reply_text(self.encounter, clue)}."
            yield tag("p", tag("b", "The clue that you had. "), answer)
        inside = [urgent for urgent in self.verdict.urgent if not urgent.is_outside]
        outside = [urgent for urgent in self.verdict.urgent if urgent.is_outside]
        headings = (
            "Urgent, and left open",
            "Urgent and still open, had any disease been possible in this round",
        )
        for heading, listed in zip(headings, (inside, outside), strict=True):
            if listed:
                yield tag("section.warning", tag("b", heading), *map(self._urgent, listed))

    def _priced(self, step: Step) -> str:
        has_costs, name = menu_of(self.encounter.network).has_costs, question_name(step.question)
        return f"{name}, at a cost of {step.question.cost:g}" if has_costs else name

    def _urgent(self, urgent: Urgent) -> Node:
        check = f" Look for: {self._sought(urgent.check)}." if urgent.check else ""
        name = self.words.disease(urgent.disease)
        return tag("p", f"{name}, {self.chance(urgent.probability)}.{check}")

    def _sought(self, finding: str) -> str:
        """With the examination or test that shows it."""
        question = menu_of(self.words.network).by_subject[finding]
        return self.words.finding(finding) + self.words.source(finding, question.name)

    def about(self) -> Iterator[Node]:
        encounter, verdict = self.encounter, self.verdict
        details = encounter.network.details.of_disease(encounter.disease)
        facts = [details.description[:900], "It is urgent." if details.urgent else ""]
        if verdict.usual_test:
            facts.append(f"What is usually looked for: {self._sought(verdict.usual_test)}.")
        yield tag("h4", self.words.disease(encounter.disease))
        yield tag("p", " ".join(filter(None, facts)))
        typical = typical_subjects(encounter, encounter.disease)
        unasked = [
            finding for finding in typical if encounter.implied(finding, verdict.known) is None
        ]
        present = [finding for finding in unasked if encounter.answer(finding).present]
        if ontology := encounter.network.ontology:
            present = ontology.narrowest(present)
        if present:
            names = "; ".join(map(self.words.finding, present[:_UNASKED]))
            yield tag("p", tag("b", "Typical and present, but not asked about: "), names, ".")
        if lacking := self._lacking(typical):
            yield tag("p", tag("b", "Usual, but this patient lacked it: "), lacking, ".")
        if verdict.incidental:
            names = "; ".join(map(self.words.finding, verdict.incidental[:_UNASKED]))
            yield tag("p", tag("b", "Found, but not linked to it in this network: "), names, ".")

    def _lacking(self, typical: dict[str, float]) -> str:
        """Without this, an odd patient would teach that the disease is like that."""
        known = self.verdict.known
        return "; ".join(
            f"{self.words.finding(finding)} ({often:.0%} have it)"
            for finding, often in typical.items()
            if often >= _USUAL and finding in known and not known[finding].present
        )

    def standing(self) -> Iterator[Node]:
        said = {guess.disease: f"{guess.confidence}%" for guess in self.sitting.guesses}
        truth = self.encounter.disease
        listed = {*likeliest(self.encounter, self.verdict.belief, _LEADERS), *said, truth}
        rows = (
            tag(
                "tr",
                tag("td", tag("b" if disease == truth else "span", self.words.disease(disease))),
                tag("td.number", said.get(disease, "")),
                *self._bar(self.of(disease)),
            )
            for disease in sorted(listed, key=lambda disease: (-self.of(disease), disease))
        )
        head = tag(
            "tr",
            tag("th", "Disease"),
            tag("th.number", "You said"),
            tag("th.number", "On what you knew", colspan="2"),
        )
        yield tag("table", tag("thead", head), tag("tbody", *rows), aria_label="The diagnoses")

    def _bar(self, probability: float) -> tuple[Node, Node]:
        bar = tag("td.track", tag("div", style=f"width:{probability:.1%}"))
        return bar, tag("td.number", self.chance(probability))

    def course(self) -> Iterator[Node]:
        encounter = self.encounter

        def row(belief: Floats, *said: Node | str) -> Node:
            return tag("tr", tag("td", *said), *self._bar(self.of(encounter.disease, belief)))

        rows = [row(encounter.at_opening, encounter.sentence)]
        for question, _, belief in self.verdict.steps:
            answer = reply_node(encounter, question)
            rows.append(row(belief, f"{question_name(question)}: ", answer))
        head = tag(
            "tr",
            tag("th", "Your questions"),
            tag("th.number", "True disease's chance", colspan="2"),
        )
        yield tag("table", tag("thead", head), tag("tbody", *rows), aria_label="Your questions")

    def method(self) -> Node:
        if not self.encounter.is_exact:
            return tag(
                "p.quiet",
                "This link is from release 1.1, which drew its patients by a slightly different "
                "rule, so these probabilities are approximate.",
            )
        return tag(
            "p.quiet",
            "These probabilities are exact for the rule that drew this patient: one disease, of "
            "the kind and difficulty that you chose. They are not those of a real clinic, and "
            "they differ from the Diagnose page's.",
        )
