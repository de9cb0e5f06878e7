"""What sheet.js draws and sends."""

from typing import NamedTuple

from bn2o_core.visit.messages import Event, View


class Node(NamedTuple):
    """An HTML element."""

    name: str
    attributes: dict[str, str]
    children: list["Node | str"]
    """A string stays text."""


class SheetView(View):
    nodes: list[Node]


class SheetAction(Event, tag="act"):
    action: str
    value: str
