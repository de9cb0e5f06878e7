"""A request beside Streamlit's reruns, for an answer that cannot wait for one.

It only reads. The same click follows as an ordinary event, so a failure here loses nothing.
The server listens only once this module has loaded, so it imports nothing heavy.
"""

import json
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from weakref import WeakValueDictionary

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

_PATH = "bn2o-preview"
_MAX_BYTES = 2**16
_open: WeakValueDictionary[str, "PreviewAddress"] = WeakValueDictionary()


@dataclass
class PreviewAddress:
    """One tab's. It closes when the session lets go of it."""

    answer: Callable[[object], object]
    token: str = field(default_factory=secrets.token_urlsafe)

    def __post_init__(self) -> None:
        _open[self.token] = self

    @property
    def path(self) -> str:
        """Relative to the page."""
        return f"{_PATH}/{self.token}"


async def _respond(request: Request) -> Response:
    address = _open.get(request.path_params["token"])
    size = request.headers.get("content-length", "")
    if address is None or not size.isdecimal() or int(size) > _MAX_BYTES:
        return Response(status_code=204)
    try:
        question = json.loads(await request.body())
    except (ValueError, RecursionError):
        return Response(status_code=400)
    answer = await run_in_threadpool(address.answer, question)
    return Response(status_code=204) if answer is None else JSONResponse(answer)


# Streamlit does not put its base path before a route of ours. `Gate` checks host and origin.
ROUTE = Route(f"/{{base:path}}{_PATH}/{{token}}", _respond, methods=["POST"])
