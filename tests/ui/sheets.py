"""Reads and clicks the sheets of an `AppTest`, which draws no components itself."""

from bn2o_core.ui.components import sheet
from bn2o_core.ui.components.messages import SheetAction


def text_of(node):
    return node if isinstance(node, str) else "".join(map(text_of, node.children))


def descendants(nodes):
    for node in nodes:
        if not isinstance(node, str):
            yield node
            yield from descendants(node.children)


class Sheets:
    """Records what is drawn, and delivers a click within the next run, as a browser would."""

    def __init__(self, app, monkeypatch):
        self.app, self.nodes, self._due = app, {}, None
        monkeypatch.setattr(sheet, "mount", self._mount)

    def _mount(self, name, view, events, on_event, key):
        self.nodes[key] = view.nodes
        if self._due and self._due[0] == key:
            event, self._due = self._due[1], None
            on_event(event)

    def run(self):
        self.nodes.clear()
        self.app.run()
        assert not self.app.exception
        return self

    def text(self, key):
        return " ".join(map(text_of, self.nodes[key]))

    def send(self, key, action, value):
        self._due = key, SheetAction(action, value)
        return self.run().run()

    def click(self, key, name):
        (found,) = [
            node.attributes
            for node in descendants(self.nodes[key])
            if node.name == "button" and node.attributes.get("aria-label", text_of(node)) == name
        ]
        return self.send(key, found["data-action"], found["data-value"])
