"""Checks each request's host and origin, and tells a visitor why a page stays blank."""

import secrets
import time
from pathlib import Path
from urllib.parse import urlsplit

import streamlit as st
from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocket

_PROBE = "/bn2o-connection"
_SCRIPT = Path(__file__).with_name("connection.js").read_text(encoding="utf-8")
_LOOPBACK = ("localhost", "127.0.0.1", "0.0.0.0")
_XSRF_COOKIE = "_streamlit_xsrf"


def refusal(headers: Headers) -> str:
    """Why the request is refused, or nothing. It follows the options for Streamlit's own socket.

    Streamlit would also ask a public service for this machine's address before it refused.
    """
    host, origin = headers.get("host", ""), headers.get("origin")
    name = _hostname(f"//{host}")
    if not _is_allowed(name, st.get_option("server.allowedHosts")):
        return (
            f"This server does not answer to the name “{name[:200]}”. Whoever runs it can allow "
            f"the name by starting it with --server.allowedHosts {name[:200]}"
        )
    if origin is None or origin.partition("://")[2] == host:
        return ""
    others = [*st.get_option("server.corsAllowedOrigins"), st.get_option("browser.serverAddress")]
    trusted = {*_LOOPBACK, *(_hostname(o if "://" in o else f"//{o}") for o in others if o)}
    if _hostname(origin) in trusted or not st.get_option("server.enableCORS"):
        return ""
    return (
        f"This page is at {origin[:200]}, but its request reached the server as “{host[:200]}”. "
        "Whoever runs it can make the proxy pass the Host header on unchanged, or start the server "
        f"with --server.corsAllowedOrigins {origin[:200]}"
    )


def _hostname(url: str) -> str:
    try:
        return (urlsplit(url).hostname or "").rstrip(".")
    except ValueError:
        return ""


def _is_allowed(name: str, allowed: list[str]) -> bool:
    patterns = [pattern.strip().lower().rstrip(".") for pattern in allowed]
    return not patterns or any(
        pattern in ("*", name) or (pattern.startswith("*.") and name.endswith(pattern[1:]))
        for pattern in patterns
    )


class Gate:
    """ASGI middleware. Plain reads, such as a host's health check, pass unchecked."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "websocket":
            await self._socket(scope, receive, send)
        elif scope["type"] == "http":
            await self._request(scope, receive, send)
        else:
            await self.app(scope, receive, send)

    async def _socket(self, scope: Scope, receive: Receive, send: Send) -> None:
        socket = WebSocket(scope, receive, send)
        reason = refusal(socket.headers)
        if scope["path"].endswith(_PROBE):  # A browser cannot read why a socket was refused.
            await socket.accept()
            await socket.send_text(reason)
            await socket.close()
        elif reason:
            await socket.close(code=1008)
        else:
            await self.app(scope, receive, send)

    async def _request(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers = Headers(scope=scope)
        is_page = (
            scope["method"] == "GET"
            and "text/html" in headers.get("accept", "")
            and not any(part in scope["path"] for part in ("/_stcore/", "/media/", "/static/"))
        )
        if (is_page or scope["method"] not in ("GET", "HEAD")) and (reason := refusal(headers)):
            await PlainTextResponse(reason, 403)(scope, receive, send)
        elif is_page:
            await self._page(scope, receive, send)
        else:
            await self.app(scope, receive, send)

    async def _page(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Streamlit's page, with the script that reports a connection that fails."""
        asked = MutableHeaders(scope=scope)
        for name in ("accept-encoding", "if-none-match", "if-modified-since", "range"):
            del asked[name]  # So that the page comes whole, and can be added to.
        script = b""

        async def add(message: Message) -> None:
            nonlocal script
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if message["status"] == 200 and "html" in headers.get("content-type", ""):
                    script = f'<script type="module">{_SCRIPT}</script>'.encode()
                    del headers["content-length"]
                    if _is_framed_elsewhere(asked):
                        headers.append("set-cookie", _framed_cookie())
            elif message["type"] == "http.response.body" and not message.get("more_body"):
                message["body"] = message.get("body", b"") + script
            await send(message)

        await self.app(scope, receive, add)


def _is_framed_elsewhere(headers: Headers) -> bool:
    is_framed = headers.get("sec-fetch-dest") == "iframe"
    is_elsewhere = headers.get("sec-fetch-site") == "cross-site"
    return is_framed and is_elsewhere and _XSRF_COOKIE not in headers.get("cookie", "")


def _framed_cookie() -> str:
    """An upload must repeat this cookie, and in another site's frame Streamlit's own is dropped.

    A partitioned cookie exists only inside that site's frames, so the protection still holds.
    """
    token = f"2|{secrets.token_hex(4)}|{secrets.token_hex(16)}|{int(time.time())}"
    return f"{_XSRF_COOKIE}={token}; Path=/; SameSite=None; Secure; Partitioned"
