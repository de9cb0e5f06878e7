"""A small page that Python lays out as elements: one component in place of dozens of widgets."""

from collections.abc import Callable, Iterable, Mapping
from html import escape

from bn2o_core.ui.components.base import mount
from bn2o_core.ui.components.messages import Node, SheetAction, SheetView

Actions = Mapping[str, Callable[[str], None]]
"""By name. Each is given the value of its button, or the text of its input."""


def tag(name: str, /, *children: Node | str | None, **attributes: str) -> Node:
    """`name` may end in classes, as "p.quiet" does. An attribute's _ becomes -."""
    name, *classes = name.split(".")
    written = {key.replace("_", "-"): value for key, value in attributes.items()}
    if classes:
        written["class"] = " ".join(filter(None, classes))
    return Node(name, written, [child for child in children if child])


def button(
    kind: str, action: str, value: str, *children: Node | str | None, **attributes: str
) -> Node:
    """`kind` is its classes, with dots between them."""
    return tag(f"button.{kind}", *children, data_action=action, data_value=value, **attributes)


def sheet(key: str, nodes: Iterable[Node | None], actions: Actions) -> None:
    def act(event: SheetAction) -> None:
        if event.action in actions:
            actions[event.action](event.value)

    mount("sheet", SheetView([node for node in nodes if node]), SheetAction, act, key=key)


def as_html(node: Node | str) -> str:
    """The same elements for a file."""
    if isinstance(node, str):
        return escape(node)
    attributes = "".join(f' {key}="{escape(value)}"' for key, value in node.attributes.items())
    return f"<{node.name}{attributes}>{''.join(map(as_html, node.children))}</{node.name}>"
