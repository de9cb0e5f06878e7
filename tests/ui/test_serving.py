"""The checks of host and origin, and the closing of sessions, without a server."""

from types import SimpleNamespace

import pytest
from starlette.datastructures import Headers

from bn2o_core.ui.serving import closed_tabs, gate

OPTIONS = {
    "server.allowedHosts": ["localhost", "::1", "*.class.example"],
    "server.corsAllowedOrigins": ["https://front.example"],
    "browser.serverAddress": "localhost",
    "server.enableCORS": True,
    "server.disconnectedSessionTTL": 120,
}


@pytest.fixture(autouse=True)
def _options(monkeypatch):
    monkeypatch.setattr("streamlit.get_option", OPTIONS.get)


@pytest.mark.parametrize(
    ("host", "origin", "remedy"),
    [
        ("localhost:8501", None, ""),
        ("[::1]:8501", "http://[::1]:8501", ""),
        ("A.class.example.", None, ""),
        ("a.class.example", "https://a.class.example", ""),
        ("localhost:8501", "https://front.example", ""),
        ("myclass.example", None, "--server.allowedHosts myclass.example"),
        ("[", None, "--server.allowedHosts"),
        ("a.class.example", "https://other.example", "Origins https://other.example"),
        ("a.class.example", "null", "Origins null"),
    ],
)
def test_a_refusal_names_the_option_that_would_allow_the_request(host, origin, remedy):
    reason = gate.refusal(Headers({"host": host} | ({"origin": origin} if origin else {})))
    assert remedy in reason
    assert bool(reason) == bool(remedy)


def test_a_reloaded_tabs_session_is_closed_at_once_and_a_lost_one_later(monkeypatch):
    sessions = {name: closed_tabs._Session(name, 0) for name in ("open", "lost", "reloaded")}
    sessions["open"].is_replaced = sessions["reloaded"].is_replaced = True  # A duplicated tab.
    monkeypatch.setattr(closed_tabs, "_sessions", sessions)
    closed = []
    server = SimpleNamespace(is_active_session="open".__eq__, close_session=closed.append)
    for now, expected in ((10, ["reloaded"]), (100, ["reloaded", "lost"])):
        monkeypatch.setattr(closed_tabs, "time", SimpleNamespace(monotonic=lambda now=now: now))
        closed_tabs._close_sessions(server)
        assert closed == expected
