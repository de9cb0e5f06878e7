import asyncio
import json

from starlette.requests import Request

from bn2o_core.ui.preview_route import ROUTE, PreviewAddress


def post(token, body):
    async def receive():
        return {"type": "http.request", "body": body}

    headers = [(b"content-length", str(len(body)).encode())]
    scope = {"type": "http", "headers": headers, "path_params": {"token": token}}
    return asyncio.run(ROUTE.endpoint(Request(scope, receive)))


def test_only_an_open_tabs_own_token_gets_an_answer():
    address = PreviewAddress(lambda question: {"heard": question})
    token = address.token
    assert json.loads(post(token, b"[1]").body) == {"heard": [1]}
    assert post(token, b"[1").status_code == 400
    assert not post(token, b" " * 10**5 + b"1").body
    assert not post("another", b"[1]").body
    del address
    assert not post(token, b"[1]").body
