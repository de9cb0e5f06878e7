"""What graph.js draws and sends."""

from typing import Literal

from bn2o_core.ui.components.messages import Node
from bn2o_core.visit.messages import Event, View


class OnPart(Event, kw_only=True):
    """An event about a disease, a finding, or the link between the two."""

    disease: str | None = None
    finding: str | None = None


class SelectPart(OnPart, tag="select"):
    pass


class TickNode(OnPart, tag="tick"):
    present: bool


class SetNumber(OnPart, tag="set"):
    value: str


class DrawLink(OnPart, tag="link"):
    pass


class PasteBlock(OnPart, tag="paste"):
    value: str


class SetField(OnPart, tag="field"):
    name: str
    value: str | bool


class SetLevel(OnPart, tag="level"):
    level: str
    value: str


class SetMultiplier(OnPart, tag="multiplier"):
    factor: str
    answer: str
    value: str


class AddFactor(OnPart, tag="factor"):
    value: str


class RemovePart(OnPart, tag="remove"):
    pass


class AddNode(Event, tag="add"):
    kind: Literal["disease", "finding"]
    value: str


class TurnPage(Event, tag="turn"):
    kind: Literal["disease", "finding"]
    pages: int


class FindNode(Event, tag="find"):
    value: str


class GoToNode(Event, tag="go"):
    value: str


class SwitchPicture(Event, tag="switch"):
    map: bool


class DismissRefusal(Event, tag="dismiss"):
    pass


GraphEdit = (
    SetNumber | DrawLink | PasteBlock | SetField | SetLevel | SetMultiplier | AddFactor | RemovePart
)
GraphEvent = (
    GraphEdit
    | SelectPart
    | TickNode
    | AddNode
    | TurnPage
    | FindNode
    | GoToNode
    | SwitchPicture
    | DismissRefusal
)


class GraphView(View):
    nodes: list[Node]
    moves: list[dict[str, list[str]]]
    """An element's attributes at each of the slider's stops."""
