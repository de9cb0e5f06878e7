"""What graph_states.js draws."""

from bn2o_core.ui.components.messages import Node
from bn2o_core.visit.messages import View


class StatesStop(View):
    meaning: str
    nodes: list[Node]


class StatesScale(View):
    name: str
    stops: list[StatesStop]


class StatesView(View):
    scales: list[StatesScale]
