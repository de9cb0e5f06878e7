"""What the graph's parts are drawn from, and the elements that they share."""

import json
from collections.abc import Iterable
from typing import Literal

from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.network.graph.chances import Chances, reading
from bn2o_core.ui.network.graph.fields import name_of
from bn2o_core.ui.network.graph.state import KINDS, NOTHING, GraphState, Subject, finding_marks
from bn2o_core.visit.labels import disease_labels, finding_labels

Mode = Literal["edit", "tune", "tick"]
"""Everything, only the numbers, or only the patient's findings."""

_EVEN_STOPS = [step / 100 for step in range(101)]
# Most priors and leaks are small, so half of their slider lies below 0.1.
_SMALL_STOPS = [
    0.0,
    *(float(f"{digit}e-{power}") for power in range(8, 3, -1) for digit in (1, 2, 5)),
    *(step / 1000 for step in (*range(1, 20), *range(20, 100, 5))),
    *(step / 100 for step in (*range(10, 30), *range(30, 90, 2), *range(90, 101, 5))),
]


def event(action: str, part: Parameter = NOTHING, /, **more: object) -> str:
    """What the browser sends when an element is used. A field adds its `value`."""
    ends = {kind: end for kind, end in zip(KINDS, part, strict=True) if end is not None}
    return json.dumps({"type": action, **ends, **more}, separators=(",", ":"))


def flag(value: bool) -> str:
    return str(value).lower()


def link_text(value: float) -> str:
    """Short enough for a cell, and never rounded to 0 or to 1."""
    if value in (0, 1):
        return f"{value:.0f}"
    if not 0.001 <= value < 0.995:
        return "<.001" if value < 0.001 else ">.99"
    return (f"{value:.3f}".removesuffix("0") if value < 0.1 else f"{value:.2f}")[1:]


class Scene:
    def __init__(self, state: GraphState, subject: Subject, mode: Mode) -> None:
        self.state, self.mode = state, mode
        self.network, self.evidence = network, _ = subject.network, subject.evidence
        self.marks = finding_marks(subject)
        self.diseases, self.findings = (state.columns[kind].shown for kind in KINDS)
        rows = [network.finding_positions[finding] for finding in self.findings]
        columns = [network.disease_positions[disease] for disease in self.diseases]
        values = network.links[rows][:, columns].toarray().tolist() if rows else []
        self.links = {
            Parameter(disease, finding): value
            for finding, row in zip(self.findings, values, strict=True)
            for disease, value in zip(self.diseases, row, strict=True)
        }
        """Every pair in view, linked or not."""
        even = None not in state.selected and state.full_link == 1
        is_open = state.selected != NOTHING and mode != "tick"
        self.stops = (_EVEN_STOPS if even else _SMALL_STOPS) if is_open else []
        self.chances = Chances(state, subject, self.stops)
        self.moves: list[dict[str, list[str]]] = []
        self._labels = disease_labels(network), finding_labels(network)

    def moving(self, **values: Iterable[str]) -> dict[str, str]:
        """Ties an element's attributes, or its `text`, to the slider: one value a stop."""
        moves = {name.replace("_", "-"): list(texts) for name, texts in values.items()}
        if not any(moves.values()):
            return {}
        self.moves.append(moves)
        return {"data_moves": str(len(self.moves) - 1)}

    def stops_of(self, part: Parameter) -> list[float]:
        return self.stops if part == self.state.selected else []

    def label(self, part: Parameter) -> str:
        """A node's name, with its id where that tells it apart; for a link, both ends'."""
        positions = self.network.disease_positions, self.network.finding_positions
        ends = zip(part, self._labels, positions, strict=True)
        return " to ".join(labels[at[end]] for end, labels, at in ends if end is not None)

    def strength(self, value: float) -> str:
        return f"--link: {min(value / self.state.full_link, 1):.2f}"

    def mark(self, finding: str | None) -> str:
        if finding not in self.marks:
            return ""
        return "present" if self.marks[finding] else "absent"

    def chooser(self, look: str, part: Parameter, *children: Node | str, **more: str) -> Node:
        """A button that selects the part. The arrow keys reach it, and Tab only one of many."""
        own = {"data_event": event("select", part), "tabindex": "-1"} | more
        return tag(
            f"button.{look}", *children, aria_pressed=flag(part == self.state.selected), **own
        )

    def node(self, part: Parameter) -> Node:
        """Its name and number. A disease is filled as far as its posterior."""
        kind, word = ("finding", "leak") if part.disease is None else ("disease", "prior")
        number = f"{word} {part.value(self.network):.3g}"
        numbers = self.moving(text=(f"{word} {stop:.3g}" for stop in self.stops_of(part)))
        children = [
            tag("span.name", self._name(part)),
            tag("span.number", number, **numbers),
        ]
        own = {"aria_label": f"{self.label(part)}, {number}", "style": "--chance: 0%"}
        if part.disease is not None and self.mode != "tune":
            now, along = reading(self.chances.now, part.disease), self.chances.along(part.disease)
            texts = self.moving(text=(one.text for one in along))
            children.append(tag("span.chance", now.text, **texts))
            own["aria_label"] += f", {now.text} {self.chances.method}" if now.text else ""
            own["style"] = f"--chance: {now.chance:.0%}"
            own |= self.moving(style=(f"--chance: {one.chance:.0%}" for one in along))
        look = f"node.{kind}.{'anchor' * (part == self.state.anchor)}"
        return self.chooser(look, part, *children, title=self.label(part), **own)

    def _name(self, node: Parameter) -> str:
        """A finding's name includes the level that is ticked."""
        levels = self.network.levels.get(node.finding or "")
        entries = (f"{node.finding}={level}" for level in (levels.names if levels else ()))
        ticked = next((entry for entry in entries if entry in self.evidence.present), None)
        return self.network.name_of(ticked) if ticked else name_of(self.network, node)

    def ticks(self, finding: Parameter) -> list[Node]:
        return [
            tag(
                f"button.tick.{word}",
                sign,
                title=word,
                tabindex="-1",
                aria_label=f"{self.label(finding)} {word}",
                aria_pressed=flag(self.mark(finding.finding) == word),
                data_event=event("tick", finding, present=word == "present"),
            )
            for word, sign in (("present", "+"), ("absent", "−"))
            if self.mode != "tune"
        ]
