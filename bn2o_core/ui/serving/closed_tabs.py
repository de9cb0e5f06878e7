"""Gives back the memory of tabs that have closed.

Streamlit drops a closed tab's session only when a later tab closes, and the session then waits for
a full garbage collection, which this app makes rare.
"""

import asyncio
import ctypes
import gc
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

_SWEEP_SECONDS = 2.0
# Streamlit can close a session only before its own time for it is up.
_SHARE_OF_TIME = 0.75


@dataclass
class _Session:
    id: str
    connected: float
    """When it was last seen connected."""
    release: Callable[[], None] = lambda: None
    state: Any = None
    """Streamlit's own, if this version of it lets us reach that."""
    is_replaced: bool = False


_sessions: dict[str, _Session] = {}
"""By the name that the browser knows the session under."""


def watch(name: str, replaces: str, release: Callable[[], None]) -> None:
    """Watch the running session. After a reload, the one that it replaces need not be kept."""
    if (context := get_script_run_ctx()) and runtime.exists():
        state = getattr(context.session_state, "_state", None)
        _sessions.setdefault(name, _Session(context.session_id, time.monotonic(), release, state))
        if replaced := _sessions.get(replaces):
            replaced.is_replaced = True


async def keep_sweeping() -> None:
    """Runs on the server's event loop, as closing a session must."""
    closed: list[_Session] = []
    while True:
        await asyncio.sleep(_SWEEP_SECONDS)
        if closed:  # A sweep later, so that their last runs have ended.
            _give_memory_back(closed)
        closed = _close_sessions(runtime.get_instance())


def _close_sessions(server: runtime.Runtime) -> list[_Session]:
    """Returns those that it closed. One that only lost its connection has a while to return."""
    now, closed = time.monotonic(), []
    patience = _SHARE_OF_TIME * st.get_option("server.disconnectedSessionTTL")
    for name, session in list(_sessions.items()):
        if server.is_active_session(session.id):
            session.connected = now
        elif session.is_replaced or now - session.connected > patience:
            server.close_session(session.id)
            closed.append(_sessions.pop(name))
    return closed


def _give_memory_back(closed: list[_Session]) -> None:
    # Streamlit holds on to the last session that it served, and to its widgets' callbacks.
    for session in closed:
        session.release()
        if session.state is not None:
            session.state.clear()
    gc.collect()
    # The GNU C library keeps freed memory for later unless it is asked to return it.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
