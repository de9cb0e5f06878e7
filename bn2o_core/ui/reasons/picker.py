"""A box in a sheet that finds a disease or a finding by name."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import streamlit as st

from bn2o_core.model.network import Network
from bn2o_core.naming.search import suggest_diseases, suggest_findings
from bn2o_core.ui.components.sheet import Actions, Node, button, tag

_OPTIONS = 8
_MAX_CHARACTERS = 200


@dataclass(frozen=True)
class Picker:
    name: str
    label: str
    network: Network
    kind: str
    """"disease" or "finding"."""
    choose: Callable[[str], None]
    search: Callable[[str, int], list[str]] | None = None
    """In place of the search by name: the ids for a text, up to a limit. `choose` checks them."""

    @property
    def _key(self) -> str:
        return f"picker:{self.name}"

    @property
    def typed(self) -> str:
        return st.session_state.get(self._key, "")

    @property
    def actions(self) -> Actions:
        return {
            f"{self.name}:type": self._type,
            f"{self.name}:enter": self._enter,
            f"{self.name}:choose": self._choose,
        }

    def node(self, describe: Callable[[str], Sequence[Node | str]]) -> Node:
        """The box, and what `describe` says of each id that matches its text."""
        box = tag(
            "input",
            type="search",
            name=self.name,
            value=self.typed,
            placeholder=self.label,
            aria_label=self.label,
            autocomplete="off",
            maxlength=str(_MAX_CHARACTERS),
        )
        if not self.typed.strip():
            return tag("section", box)
        options = [
            self.option(match, *describe(match), kind="line") for match in self._found(self.typed)
        ]
        nothing = tag("p.quiet", f"No {self.kind} of this network has such a name.")
        return tag("section", box, tag("div.options", *options) if options else nothing)

    def option(self, chosen: str, *children: Node | str, kind: str = "", **attributes: str) -> Node:
        return button(kind, f"{self.name}:choose", chosen, *children, **attributes)

    def _found(self, text: str) -> list[str]:
        if self.search:
            return self.search(text[:_MAX_CHARACTERS], _OPTIONS)
        network, is_disease = self.network, self.kind == "disease"
        suggest = suggest_diseases if is_disease else suggest_findings
        ids = network.diseases if is_disease else network.findings
        return [ids[found.row] for found in suggest(network, text[:_MAX_CHARACTERS], _OPTIONS)]

    def _type(self, text: str) -> None:
        st.session_state[self._key] = text[:_MAX_CHARACTERS]

    def _enter(self, text: str) -> None:
        if text.strip() and (found := self._found(text)):
            self._choose(found[0])

    def _choose(self, chosen: str) -> None:
        network, is_disease = self.network, self.kind == "disease"
        self._type("")
        ids = network.disease_positions if is_disease else network.finding_positions
        if self.search or chosen in ids:
            self.choose(chosen)
