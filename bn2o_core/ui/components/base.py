"""Mounts a component, and delivers each of its events once, in order."""

import re
import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from bn2o_core.visit.messages import View, as_json, read_event

_FOLDER = Path(__file__).parent
_LOCAL_IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+)\.js";\n', re.M)
_COMMENT = re.compile(r"^\s*(/\*((?!\*/).)*\*/|//[^\n]*)\n", re.M | re.S)


@dataclass
class _Inbox:
    """The browser repeats an event until it is acknowledged, because Streamlit merges reruns."""

    session: str = field(default_factory=lambda: secrets.token_hex(4))
    sender: str = ""
    handled: int = 0
    lock: threading.Lock = field(default_factory=threading.Lock)

    def deliver(self, outbox: object, on_event: Callable[[object], None]) -> bool:
        """Whether anything was new."""
        match outbox:
            case {"session": session} if session != self.session:
                pass  # Streamlit repeats to a restarted server what the last one has handled.
            case {"sender": str(sender), "first": int(first), "events": list(events)}:
                with self.lock:
                    if sender != self.sender or self.handled < first:
                        self.sender, self.handled = sender, first
                    fresh = events[self.handled - first :]
                    for event in fresh:
                        try:
                            on_event(event)
                        except Exception:
                            self.handled += 1  # Or it would fail again with every click.
                            raise
                        self.handled += 1
                return bool(fresh)
        return False


def mount(
    name: str,
    view: View,
    events: object = None,
    on_event: Callable[[Any], None] = lambda event: None,
    *,
    key: str | None = None,
) -> None:
    """Draw `view` with `name`.js and `name`.css. `events` is the union of those that it sends.

    `on_event` runs before the page does, like a widget's callback. A newer run can stop it at its
    use of `st.session_state` and repeat it, so it reads the state first and changes things last.
    """
    key = key or name
    inbox: _Inbox = st.session_state.setdefault(f"inbox:{key}", _Inbox())

    def handle(sent: object) -> None:
        if (event := read_event(events, sent)) is not None:
            on_event(event)

    def deliver() -> bool:
        return inbox.deliver(st.session_state.get(key, {}).get("outbox"), handle)

    data = {"session": inbox.session, "sender": inbox.sender, "handled": inbox.handled}
    _definition(name)(key=key, data={**data, "view": as_json(view)}, on_outbox_change=deliver)
    if deliver():  # The callback was cut short.
        st.rerun()


def receipts() -> dict[str, int]:
    """How many events have been handled, by their sender."""
    keys = [key for key in st.session_state if str(key).startswith("inbox:")]
    return {inbox.sender: inbox.handled for key in keys if (inbox := st.session_state[key]).handled}


@cache
def _definition(name: str) -> Callable[..., object]:
    styles = "".join(_text(f"{part}.css") for part in ("base", name))
    return st.components.v2.component(f"bn2o_{name}", css=styles, js=_script(name, set()))


def _script(name: str, included: set[str]) -> str:
    """With its imports written in: Streamlit loads it from a blob, which has no neighbours."""
    if name in included:
        return ""
    included.add(name)
    return _LOCAL_IMPORT.sub(lambda found: _script(found[1], included), _text(f"{name}.js"))


def _text(filename: str) -> str:
    """Without comments, since it is sent on every run."""
    path = _FOLDER / filename
    return _COMMENT.sub("", path.read_text(encoding="utf-8")) if path.exists() else ""
