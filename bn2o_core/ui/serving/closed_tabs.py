"""Gives back the memory of tabs that have closed.

Streamlit drops a closed tab's session only when a later tab closes, and the session then waits for
a full garbage collection, which this app makes rare.
"""

import asyncio
import ctypes
import gc
import sys
import time
from dataclasses import dataclass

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
    is_replaced: bool = False


_sessions: dict[str, _Session] = {}
"""By the name that the browser knows the session under."""


def watch(name: str, replaces: str) -> None:
    """Watch the running session. After a reload, the one that it replaces need not be kept."""
    if (context := get_script_run_ctx()) and runtime.exists():
        _sessions.setdefault(name, _Session(context.session_id, time.monotonic()))
        if replaced := _sessions.get(replaces):
            replaced.is_replaced = True


async def keep_sweeping() -> None:
    """Runs on the server's event loop, as closing a session must."""
    has_closed = False
    while True:
        await asyncio.sleep(_SWEEP_SECONDS)
        if has_closed:  # A sweep later, so that the session's last run has ended.
            _give_memory_back()
        has_closed = _close_sessions(runtime.get_instance())


def _close_sessions(server: runtime.Runtime) -> bool:
    """Whether there were any. One that only lost its connection has a while to return."""
    now, has_closed = time.monotonic(), False
    patience = _SHARE_OF_TIME * st.get_option("server.disconnectedSessionTTL")
    for name, session in list(_sessions.items()):
        if server.is_active_session(session.id):
            session.connected = now
        elif session.is_replaced or now - session.connected > patience:
            server.close_session(session.id)
            del _sessions[name]
            has_closed = True
    return has_closed


def _give_memory_back() -> None:
    gc.collect()
    # The GNU C library keeps freed memory for later unless it is asked to return it.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
