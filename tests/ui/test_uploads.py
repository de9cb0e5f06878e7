import asyncio
import tempfile
from importlib import import_module

from starlette.datastructures import Headers
from starlette.formparsers import MultiPartParser


def test_a_large_upload_never_reaches_the_disk(monkeypatch):
    import_module("bn2o_core.ui.frame")
    monkeypatch.setattr(tempfile, "TemporaryFile", None)

    async def body():
        yield b'--edge\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n'
        yield bytes(5 * 2**20) + b"\r\n--edge--\r\n"

    headers = Headers({"Content-Type": "multipart/form-data; boundary=edge"})
    assert asyncio.run(MultiPartParser(headers, body()).parse())["f"].size == 5 * 2**20
