"""From the command to the first chart. The first start finds every cache empty."""

import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright
from websockets.sync.client import ClientConnection, connect

from bn2o_core.display import duration
from tests.browser import driver

Tab = Callable[[], AbstractContextManager[Callable[[str], None]]]
"""Opens a tab, and gives a function that goes to an address and waits for the bars."""

_LATER_STARTS = 7
_DRAWN = "!!document.querySelector('.st-key-bars .bartext')"
_FLAGS = [
    "--headless",
    "--no-sandbox",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--remote-debugging-port=0",
    "--window-size=1366,855",
]


def _ask(socket: ClientConnection, method: str, session: str = "", **params: object) -> Any:
    request = {"id": 1, "method": method, "params": params}
    socket.send(json.dumps(request | {"sessionId": session} if session else request))
    while "id" not in (reply := json.loads(socket.recv(timeout=90))):
        pass
    return reply.get("result", {})


@contextmanager
def _plain_tab(socket: ClientConnection) -> Iterator[Callable[[str], None]]:
    target = _ask(socket, "Target.createTarget", url="about:blank")
    session = _ask(socket, "Target.attachToTarget", flatten=True, **target)["sessionId"]

    def show(address: str) -> None:
        _ask(socket, "Page.navigate", session, url=address)
        for _ in range(2000):
            answer = _ask(socket, "Runtime.evaluate", session, expression=_DRAWN)
            if answer.get("result", {}).get("value"):
                return
            time.sleep(0.05)
        raise TimeoutError("The bars never came.")

    yield show
    _ask(socket, "Target.closeTarget", **target)


@contextmanager
def _plain(profile: Path) -> Iterator[Tab]:
    """Chromium as a visitor has it. Playwright's inspector slows the loading of scripts."""
    command = [driver.CHROMIUM, *_FLAGS, f"--user-data-dir={profile}", "about:blank"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as browser:
        try:
            time.sleep(5)  # Chromium's own start is not ours.
            port, path = (profile / "DevToolsActivePort").read_text().split()
            with connect(f"ws://127.0.0.1:{port}{path}", proxy=None) as socket:
                yield partial(_plain_tab, socket)
        finally:
            browser.terminate()


@contextmanager
def _inspected(profile: Path) -> Iterator[Tab]:
    @contextmanager
    def tab() -> Iterator[Callable[[str], None]]:
        def show(address: str) -> None:
            page.goto(address)
            page.wait_for_function(_DRAWN)

        with browser.new_page() as page:
            yield show

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch_persistent_context(
            profile, executable_path=driver.CHROMIUM, viewport=driver.LAPTOP
        )
        yield tab
        browser.close()


def _times(launch: Callable[[Path], AbstractContextManager[Tab]]) -> Iterator[float]:
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as caches,
        launch(Path(caches, "browser")) as tab,
    ):
        # Python keeps its bytecode, as it does unless told otherwise.
        env, port = os.environ | {"NUMBA_CACHE_DIR": caches, "PYTHONDONTWRITEBYTECODE": ""}, 0
        for _ in range(1 + _LATER_STARTS):
            with tab() as show:
                started = time.perf_counter()
                with driver.serve(env=env, port=port) as address:
                    show(address)
                    yield time.perf_counter() - started
                    port = urlsplit(address).port
                    time.sleep(3)  # The page finishes, and fills its caches.


def rows() -> Iterator[list[str]]:
    for label, launch in (("", _plain), (", under Playwright's inspector", _inspected)):
        first, *later = _times(launch)
        yield [f"Start to first chart, the first time{label}", duration(first), "10 s"]
        yield [f"Later starts{label}", duration(statistics.median(later)), "4 s"]
