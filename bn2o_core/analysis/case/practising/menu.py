"""What a student can ask, examine and order. One examination or test shows all its findings."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

from bn2o_core.analysis.case.asking.tree import tree_of
from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.caching import kept_with_argument
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.naming.abbreviations import spelt_out
from bn2o_core.naming.search import suggest_entries
from bn2o_core.notes.preview import SpanKind, preview_note

HISTORY, EXAMINATION, TEST = "history", "examination", "test"
_ASIDES = re.compile(
    r"\b(do|does|did|have|has|had|are|is|was|were|you|your|he|she|it|there|any|an?|the|of|been|"
    r"ever|got|get|feel|take|order|check|examine|examination|exam|listen|look|at|to|for|please)\b"
)
_HOW_LONG = re.compile(r"\b(how long|since when|when did)\b")


class Question(NamedTuple):
    id: str
    """The id of its first subject."""
    name: str
    kind: str
    topic: str
    cost: float
    subjects: tuple[str, ...]


@dataclass(frozen=True)
class Menu:
    questions: tuple[Question, ...]
    by_subject: dict[str, Question]
    has_costs: bool

    @cached_property
    def modest_cost(self) -> float:
        """That of the median test. One that costs more is dear."""
        return median(
            [question.cost for question in self.questions if question.kind == TEST] or [0]
        )


@kept_with_argument
def menu_of(network: Network) -> Menu:
    details = [network.details.of_finding(finding) for finding in network.findings]
    costs = sorted({about.cost for about in details if about.cost is not None})
    cheapest, tree = min(costs, default=1.0), tree_of(network)
    members: dict[tuple[str, str, str, str], list[tuple[str, float]]] = defaultdict(list)
    for row in are_signs(network).nonzero()[0].tolist():
        finding, about, topic = network.findings[row], details[row], network.groups[row]
        cost = cheapest if about.cost is None else about.cost
        kind = about.found_by if about.found_by in (HISTORY, EXAMINATION, TEST) else ""
        if about.test_name:
            key = TEST, about.test_name, "", ""
        elif kind == EXAMINATION and topic:
            key = kind, topic, topic, ""
        elif quantity := tree.among(finding).quantity:
            key = kind or HISTORY, quantity.capitalize(), topic, ""
        else:
            key = kind or _kind_by_cost(cost, costs), network.finding_names[row], topic, finding
        members[key].append((finding, cost))
    for factor in network.factors:
        if not (factor.id in (AGE, SEX) and factor.answers):
            members[HISTORY, factor.label, factor.group, factor.id].append((factor.id, cheapest))
    questions = []
    for (kind, name, topic, _), listed in members.items():
        subjects, prices = zip(*listed, strict=True)
        if kind == TEST and not topic:
            topic = network.groups[network.finding_positions[subjects[0]]]
        questions.append(Question(subjects[0], name, kind, topic, max(prices), subjects))
    by_subject = {subject: question for question in questions for subject in question.subjects}
    return Menu(tuple(questions), by_subject, bool(costs))


def _kind_by_cost(cost: float, costs: list[float]) -> str:
    """Where the network does not say how a finding is found."""
    if len(costs) < 2 or cost == costs[0]:
        return HISTORY
    return TEST if cost == costs[-1] else EXAMINATION


def find_questions(network: Network, text: str, limit: int) -> list[str]:
    """Best first. Each question is given by the subject of it that matched, or else by its id."""
    menu, lower = menu_of(network), _HOW_LONG.sub("duration ", text.casefold())
    words = re.findall(r"\w+", _ASIDES.sub(" ", lower)) or re.findall(r"\w+", lower)
    if "duration" in words:
        words = ["duration"]
    suggested = suggest_entries(network, " ".join(words), 4 * limit) if words else []
    entries = [found.entry for found in suggested if not found.is_guess]
    if not entries:  # A whole sentence, perhaps.
        spans = preview_note(network, text.replace("?", " ")).spans
        entries = [
            e for span in spans if span.kind != SpanKind.NOT_UNDERSTOOD for e in span.entries
        ]
    named = _named(menu, words)
    if not named:
        entries += [found.entry for found in suggested if found.is_guess]
    parts: dict[Question, str] = {}
    for subject in filter(None, map(network.subject_of, entries)):
        if question := menu.by_subject.get(subject):
            parts.setdefault(question, subject)
    # A history question of exactly this name comes before an examination that only holds it.
    exact = [q for q in parts if q.name.casefold() == " ".join(words)]
    ordered = dict.fromkeys([*exact, *named, *parts])
    return [q.id if q in named else parts[q] for q in ordered][:limit]


def _named(menu: Menu, words: list[str]) -> list[Question]:
    """The examinations and tests whose own name has these words, or these initials."""
    found = []
    for question in menu.questions if words else ():
        if question.kind != HISTORY or len(question.subjects) > 1:
            own = re.findall(r"\w+", question.name.casefold().replace("x-ray", "x ray xray"))
            initials = "".join(w[0] for w in own if w not in ("and", "xray"))
            spellings = [words, *(text.split() for text in spelt_out(words))]
            if (len(initials) > 1 and "".join(words) == initials) or any(
                typed and all(any(name.startswith(word) for name in own) for word in typed)
                for typed in spellings
            ):
                found.append(question)
    return sorted(found, key=lambda question: (question.cost, len(question.name)))
