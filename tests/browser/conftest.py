import os
from collections import defaultdict

import pytest

from tests.browser import driver

_STORAGE = "indexeddb,local_storage"


@pytest.fixture(scope="package")
def browser():
    if not driver.CHROMIUM:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH")
    with driver.chromium("--process-per-site") as browser:
        yield browser


@pytest.fixture(scope="package")
def address(browser):
    with driver.serve() as address:
        yield address


@pytest.fixture(scope="package")
def _contexts(browser, address):
    """Kept from test to test. A first tab keeps the process alive, with its compiled scripts."""

    def opened():
        context = browser.new_context(viewport=driver.LAPTOP, color_scheme="light")
        context.new_page().goto(f"{address}/_stcore/health")
        return context

    return defaultdict(opened)


def _wiped_afterwards(context):
    origins = set()

    def note(request):
        if request.is_navigation_request():
            origins.add("/".join(request.url.split("/")[:3]))

    context.set_default_timeout(90_000)
    context.on("request", note)
    yield context
    context.remove_listener("request", note)
    first, *opened = context.pages
    for page in opened:
        page.close()
    tools = context.new_cdp_session(first)
    for origin in origins:
        tools.send("Storage.clearDataForOrigin", {"origin": origin, "storageTypes": _STORAGE})
    tools.detach()
    context.clear_cookies()


@pytest.fixture
def context(_contexts):
    """One visitor's browser, with nothing stored. Its pages are tabs of one workspace."""
    yield from _wiped_afterwards(_contexts["visitor"])


@pytest.fixture
def page(context):
    return context.new_page()


@pytest.fixture
def stranger(_contexts):
    """A page in another visitor's browser."""
    for context in _wiped_afterwards(_contexts["stranger"]):
        yield context.new_page()
