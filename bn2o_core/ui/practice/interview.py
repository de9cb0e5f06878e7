"""Before the commitment: the patient's answers so far, and what can be asked."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.hints import suggested_questions
from bn2o_core.analysis.case.practising.menu import (
    EXAMINATION,
    HISTORY,
    TEST,
    Question,
    find_questions,
    menu_of,
)
from bn2o_core.analysis.case.practising.record import Sitting
from bn2o_core.errors import Bn2oError
from bn2o_core.model.observations import Observation
from bn2o_core.ui.components.sheet import Actions, Node, button, tag
from bn2o_core.ui.practice.diagnosis import diagnosis
from bn2o_core.ui.practice.parts import choice_list, pressed, question_name, reply_node, spent
from bn2o_core.ui.reasons.picker import Picker
from bn2o_core.ui.session import remembered
from bn2o_core.visit.practice.actions import MAX_ASKED, Desk, ask
from bn2o_core.visit.state import Visit

_KINDS = {HISTORY: "History", EXAMINATION: "Examination", TEST: "Tests"}
_VERBS = {HISTORY: "Ask about", EXAMINATION: "Examine", TEST: "Order"}
_SUGGESTED = {HISTORY: 18, EXAMINATION: 6, TEST: 10}
_ALL_AT_ONCE = 40
_MAX_IN_A_TOPIC = 150


def interview(visit: Visit, encounter: Encounter, sitting: Sitting) -> tuple[Node, Actions]:
    desk, room = visit.part(Desk), _Room(visit, encounter, encounter.questions(sitting.asked))
    choosing, own = diagnosis(visit, encounter, sitting)

    def show_kind(kind: str) -> None:
        if kind in _KINDS:
            desk.kind, desk.topic = kind, ""

    def show_topic(topic: str) -> None:
        desk.topic = topic

    def jump(_: str) -> None:
        desk.jumps += 1

    revealed = {} if desk.jumps else {"data_reveal": sitting.code}
    stage = tag(
        "div.stage",
        tag("section.opening", tag("p.note", encounter.sentence, **revealed)),
        tag("section.asking", *room.questions(desk), room.latest()),
        tag("section.answers", *room.answers()),
        choosing,
    )
    return stage, {
        **room.picker.actions,
        **own,
        "kind": show_kind,
        "topic": show_topic,
        "jump": jump,
    }


@dataclass
class _Room:
    visit: Visit
    encounter: Encounter
    asked: list[Question]

    @cached_property
    def known(self) -> dict[str, Observation]:
        return self.encounter.known(self.asked)

    @cached_property
    def picker(self) -> Picker:
        label, network = "Type a question, examination or test", self.encounter.network
        return Picker("ask", label, network, "finding", partial(ask, self.visit), self._search)

    def _search(self, text: str, limit: int) -> list[str]:
        found = find_questions(self.encounter.network, text, 2 * limit)
        return [subject for subject in found if self.encounter.chances.applies(subject)][:limit]

    def answers(self) -> Iterator[Node]:
        network = self.encounter.network
        yield tag("h4", f"So far: {spent(network, self.asked)}")
        rows = (
            tag("tr", tag("td", question_name(asked)), tag("td", reply_node(self.encounter, asked)))
            for asked in self.asked
        )
        yield tag("table", tag("tbody", *rows), aria_label="The patient's answers")

    def latest(self) -> Node:
        """On a phone, where the list of answers is out of sight, it stays under the thumb."""
        said: list[Node | str] = ["The answer will show here."]
        for question in self.asked[-1:]:
            said = [f"{question.name}: ", reply_node(self.encounter, question)]
        onward = button("", "jump", "", "Diagnose ↓", aria_label="Go to your diagnosis")
        return tag("div.latest", tag("p", *said, role="status"), onward)

    def questions(self, desk: Desk) -> Iterator[Node]:
        if len(self.asked) >= MAX_ASKED:
            yield tag("p.note", f"That was the last of {MAX_ASKED} questions. Choose a diagnosis.")
            return
        yield self.picker.node(self._described)
        menu = menu_of(self.encounter.network).questions
        kinds = [kind for kind in _KINDS if any(question.kind == kind for question in menu)]
        kind = desk.kind if desk.kind in kinds or not kinds else kinds[0]
        if len(kinds) > 1:
            tabs = (
                button("", "kind", k, _KINDS[k], aria_pressed=pressed(k == kind)) for k in kinds
            )
            yield tag("div.tabs", *tabs, role="group", aria_label="Kind of question")
        listed = [question for question in menu if question.kind == kind]
        topics = self._topics(listed)
        topic = desk.topic if desk.topic in topics else next(iter(topics))
        if len(topics) > 1:
            yield choice_list("topic", "Topic", {name: name for name in topics}, topic)
        shown = [q for q in topics[topic] if any(map(self.encounter.chances.applies, q.subjects))]
        chips = map(self._chip, shown[:_MAX_IN_A_TOPIC])
        yield tag("div.chips", *chips, role="group", aria_label="Questions")
        if len(shown) > _MAX_IN_A_TOPIC:
            yield tag("p.quiet", f"Type to find the other {len(shown) - _MAX_IN_A_TOPIC:,}.")

    def _topics(self, listed: list[Question]) -> dict[str, list[Question]]:
        """The suggested questions lead, or else the topic of the complaint."""
        network = self.encounter.network
        if len(listed) <= _ALL_AT_ONCE:
            return {"All": listed}
        topics: dict[str, list[Question]] = {}
        if self.encounter.difficulty.gives_hints and (hints := self._suggested(listed[0].kind)):
            topics["Suggested for this complaint"] = hints
        if listed[0].kind == EXAMINATION and len(listed) <= _MAX_IN_A_TOPIC:
            return topics | {"All examinations": sorted(listed, key=lambda q: q.name)}
        own = network.groups[network.finding_positions[self.encounter.opening.complaint]]
        for question in sorted(listed, key=lambda q: (q.topic != own, q.topic)):
            topics.setdefault(question.topic or "Other", []).append(question)
        return topics

    def _suggested(self, kind: str) -> list[Question]:
        key = self.encounter.network, self.visit.practice
        found = remembered("Choosing questions", key, lambda _: suggested_questions(self.encounter))
        of_kind = [] if isinstance(found, Bn2oError) else [q for q in found if q.kind == kind]
        return sorted(of_kind[: _SUGGESTED[kind]], key=lambda question: question.name.casefold())

    def _chip(self, question: Question) -> Node:
        if self.encounter.unsettled(question, self.known):
            label = f"{_VERBS[question.kind]} {question.name}"
            sign, cost = tag("span.sign.quiet", "?"), self._cost(question)
            title = self.encounter.network.details.of_finding(question.id).description
            return self.picker.option(
                question.id, sign, question.name, cost, aria_label=label, title=title
            )
        # It keeps its place and the focus, and shows its answer.
        is_found = self._is_found(question)
        sign = tag("span.sign", "✓" if is_found else "✗")
        return self.picker.option(
            question.id,
            sign,
            question.name,
            self._cost(question),
            kind="present" if is_found else "absent",
            aria_disabled="true",
        )

    def _is_found(self, question: Question) -> bool:
        return any(self.encounter.implied(subject, self.known) for subject in question.subjects)

    def _cost(self, question: Question) -> Node | str:
        has_costs = menu_of(self.encounter.network).has_costs
        return tag("span.cost", f"{question.cost:g}", title="Cost") if has_costs else ""

    def _described(self, subject: str) -> list[Node | str]:
        network = self.encounter.network
        question, name = menu_of(network).by_subject[subject], network.name_of(subject)
        part = f" ({name})" if subject != question.id and name != question.name else ""
        note = f"cost {question.cost:g}" if menu_of(network).has_costs else ""
        if not self.encounter.unsettled(question, self.known):
            note = "known: " + (
                "present" if self.encounter.implied(subject, self.known) else "absent"
            )
        return [
            tag("span", question_name(question), tag("span.quiet", part)),
            tag("span.quiet", note),
        ]
