"""Words and controls that several of the practice screens use."""

from collections.abc import Mapping

from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.menu import EXAMINATION, HISTORY, Question, menu_of
from bn2o_core.display import plural
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation
from bn2o_core.ui.components.sheet import Node, tag


def choice_list(action: str, label: str, options: Mapping[str, str], chosen: str = "") -> Node:
    """The browser's own list, which a phone opens under the thumb. `options` maps value to text."""
    listed = (tag("option", text, value=value) for value, text in options.items())
    return tag("select", *listed, name=action, aria_label=label, data_value=chosen)


def pressed(is_pressed: bool) -> str:
    return str(is_pressed).lower()


def question_name(question: Question) -> str:
    """An examination is named after a group of findings, so it says that it is one."""
    if question.kind == EXAMINATION and question.name == question.topic:
        return f"{question.name}, examined"
    return question.name


def _shown(encounter: Encounter, question: Question) -> list[Observation]:
    """What a question that has been asked found present."""
    answers = map(encounter.answer, filter(encounter.chances.applies, question.subjects))
    return [seen for seen in answers if seen.present]


def reply_text(encounter: Encounter, question: Question) -> str:
    """Such as "Yes, high", "Nothing abnormal", or the findings that a test showed."""
    network, present = encounter.network, _shown(encounter, question)
    if len(question.subjects) == 1 and question.name == network.name_of(question.id):
        words = ("Yes", "No") if question.kind == HISTORY else ("Present", "Absent")
        if present and present[0].value:
            return f"{words[0]}, {network.name_of(present[0].entry).rpartition(': ')[2]}"
        return words[0] if present else words[1]
    # A broader finding goes without saying beside one of its kinds.
    implied = network.ontology.ancestors(*(s.subject for s in present)) if network.ontology else ()
    names = [network.name_of(s.entry) for s in present if s.value or s.subject not in implied]
    if quantity := encounter.chances.tree.among(question.id).quantity:
        names = [name.removeprefix(f"{quantity.capitalize()} of ") for name in names]
    return "; ".join(names) or "Nothing abnormal"


def reply_node(encounter: Encounter, question: Question) -> Node:
    kind = "b.present" if _shown(encounter, question) else "span"
    return tag(kind, reply_text(encounter, question))


def spent(network: Network, asked: list[Question]) -> str:
    count = plural(len(asked), "question")
    if not menu_of(network).has_costs:
        return count
    return f"{count}, at a cost of {sum(question.cost for question in asked):g}"
