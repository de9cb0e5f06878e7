"""From the command to the first bars. The first start finds every cache empty."""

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

from websockets.sync.client import ClientConnection, connect

from benchmarks.measuring import print_table
from benchmarks.release import unpacked
from bn2o_core.display import duration
from tests.browser import driver

Tab = Callable[[], AbstractContextManager[Callable[[str], None]]]
"""Opens a tab, and gives a function that goes to an address and waits for the bars."""

_LATER_STARTS = 7
_DRAWN = """!!document.querySelector('.st-key-bars .bartext') ||
    [...document.querySelectorAll('.st-key-results *')].some(
        part => part.shadowRoot?.querySelector('[role=meter]'))"""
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


def _starts(root: Path, scratch: Path, tab: Tab) -> Iterator[float]:
    # Python keeps its bytecode, as it does unless told otherwise.
    own = {"NUMBA_CACHE_DIR": str(scratch), "PYTHONDONTWRITEBYTECODE": "", "PYTHONPATH": str(root)}
    port = 0
    while True:
        with tab() as show:
            started = time.perf_counter()
            with driver.serve(cwd=root, env=os.environ | own, port=port) as address:
                show(address)
                seconds, port = time.perf_counter() - started, urlsplit(address).port
                time.sleep(3)  # The page finishes, and fills its caches.
        yield seconds


def main() -> None:
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as caches,
        unpacked("1.0") as released,
        _plain(Path(caches, "browser")) as tab,
    ):
        roots = {"This release": driver.ROOT, "Release 1.0": released}
        starts = [_starts(root, Path(caches, name), tab) for name, root in roots.items()]
        in_turns = [[next(each) for each in starts] for _ in range(1 + _LATER_STARTS)]
    rows = [
        [name, duration(first), duration(statistics.median(later))]
        for name, (first, *later) in zip(roots, zip(*in_turns, strict=True), strict=True)
    ]
    print_table(["Command to first bars", "The first time", "Later"], rows)


if __name__ == "__main__":
    main()
