"""Serves the app on loopback and drives Chromium, for tests, benchmarks and screenshots."""

import shutil
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
COMMAND = (sys.executable, "-m", "streamlit", "run", "app.py")
LAPTOP = {"width": 1366, "height": 768}
PHONE = {"width": 390, "height": 844}
# The first is Chromium without its own windows, which needs less processor time.
_BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
CHROMIUM = next(filter(None, map(shutil.which, _BROWSERS)), None)


def free_port(port=0):
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        probe.bind(("127.0.0.1", port))
        return probe.getsockname()[1]


@contextmanager
def serve(command=COMMAND, cwd=ROOT, env=None, port=0):
    """Yields the address of a fresh server, and fails if that server logged a traceback."""
    with server_process(command, cwd, env, port) as (address, _):
        yield address


@contextmanager
def server_process(command=COMMAND, cwd=ROOT, env=None, port=0):
    """As `serve`, but it yields the process too."""
    port = free_port(port)
    options = [f"--server.port={port}", "--server.headless=true"]
    with tempfile.TemporaryFile("w+") as log:
        server = subprocess.Popen([*command, *options], cwd=cwd, env=env, stdout=log, stderr=log)
        try:
            wait_for(port, server, log)
            yield f"http://127.0.0.1:{port}", server
        finally:
            log.seek(0)
            output = log.read()
            server.kill()
            server.wait()
            assert "Traceback" not in output, output


def wait_for(port, server, log):
    deadline = time.monotonic() + 90
    while server.poll() is None and time.monotonic() < deadline:
        try:
            return socket.create_connection(("127.0.0.1", port), timeout=5).close()
        except OSError:
            time.sleep(0.05)
    log.seek(0)
    raise RuntimeError(f"The server did not start:\n{log.read()}")


@contextmanager
def chromium(*flags):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=flags)
        yield browser
        browser.close()


def new_page(browser, viewport=LAPTOP, scheme="light"):
    """A visitor of their own."""
    page = browser.new_context(viewport=viewport, color_scheme=scheme).new_page()
    page.set_default_timeout(90_000)
    return page


def settle(page):
    """Wait until the page has been whole and idle for a moment."""
    end = page.get_by_text("not a medical device").or_(page.get_by_test_id("stException"))
    end.first.wait_for(state="attached")
    page.evaluate("window.idleSince = performance.now()")
    page.wait_for_function(
        """() => {
            const idle = document.querySelector('[data-test-script-state="notRunning"]')
                && !document.querySelector('[data-stale="true"], [data-testid="stSkeleton"]');
            if (!idle) window.idleSince = performance.now();
            return performance.now() - window.idleSince > 450;
        }"""
    )
    assert not page.get_by_test_id("stException").count(), page.inner_text("body")


def visit(page, address):
    page.goto(address)
    settle(page)


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def downloaded(page, name, folder):
    """The file that this button gives."""
    with page.expect_download() as download:
        page.get_by_role("button", name=name).first.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def finding_button(page, name, choice):
    return page.get_by_role("button", name=f"{name} {choice.lower()}", exact=True)


def tick(page, name, choice):
    unfold = page.get_by_role("button", name="All findings", exact=True, expanded=False)
    if unfold.count():  # A phone folds the list away.
        unfold.click()
    finding_button(page, name, choice).click()
    settle(page)


def finding_box(page):
    return page.get_by_role("textbox", name="Search the findings")


def paste(page, text):
    """Into the finding box, as the clipboard would."""
    finding_box(page).evaluate(
        """(box, text) => {
            box.focus();
            box.value = text;
            box.dispatchEvent(new InputEvent("input", {inputType: "insertFromPaste"}));
        }""",
        text,
    )


def point_at_stop(page, at):
    """Moves the pointer to a position of the slider."""
    slider = page.get_by_role("slider")
    box, share = slider.bounding_box(), at / int(slider.get_attribute("max"))
    thumb = 16
    page.mouse.move(box["x"] + (thumb / 2 + share * (box["width"] - thumb)), box["y"] + 12)


def bars(page):
    """What the meters hold: for each method, the probability by the disease's name."""
    meters = page.get_by_role("meter").evaluate_all(
        "meters => meters.map(meter => [meter.ariaLabel, Number(meter.ariaValueNow)])"
    )
    found = {}
    for label, value in meters:
        disease, method = label.rsplit(", ", 1)
        found.setdefault(method, {})[disease] = value
    return found


def serious_violations(page, selector):
    """What axe finds in the elements that match."""
    found = Axe().run(page, context={"include": [[selector]]}).response["violations"]
    return [
        (violation["id"], [node["html"][:120] for node in violation["nodes"][:3]])
        for violation in found
        if violation["impact"] in ("serious", "critical")
    ]
