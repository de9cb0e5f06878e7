"""The waits on the Accuracy page."""

import os
import tempfile
from collections.abc import Iterator

from playwright.sync_api import Browser, Locator, Page

from benchmarks.measuring import print_table
from bn2o_core.display import duration
from tests.browser import driver

_TIME_CLICK = """async (button, selectors) => {
    const started = performance.now(), seconds = [];
    button.click();
    for (const selector of selectors) {
        while (!document.querySelector(selector)) {
            if (performance.now() > started + 90000) throw new Error(`No ${selector}`);
            await new Promise(requestAnimationFrame);
        }
        seconds.push((performance.now() - started) / 1000);
    }
    return seconds;
}"""


def _wait(page: Page, button: Locator, chart: str, last: str) -> list[str]:
    """From a click to the chart's first point, and to a control that waits for the last."""
    parts = [f".st-key-{chart} .scatterlayer .point", f"[class*=st-key-{last}]"]
    seconds = button.evaluate(_TIME_CLICK, parts)
    driver.settle(page)
    return list(map(duration, seconds))


def _visit(browser: Browser, address: str) -> Iterator[tuple[str, list[str]]]:
    """A lecturer comes from the Diagnose page, and shows both of the paper's set-ups."""
    page = driver.new_page(browser)
    driver.visit(page, address)
    link = page.get_by_role("navigation", name="Pages").get_by_role("link", name="Accuracy")
    yield "The teaching network", _wait(page, link, "tradeoff", "error_and_states")
    for title, chart, last in (
        ("Paper's Figures 1 to 3", "aggregation_d_max", "worst_d_max"),
        ("Paper's Table 1", "draws_max_rel", "table_1"),
    ):
        yield title, _wait(page, page.get_by_text(title), chart, last)
    page.context.close()


def _waits() -> Iterator[list[str]]:
    with tempfile.TemporaryDirectory() as kernels, driver.chromium() as browser:
        env = os.environ | {"NUMBA_CACHE_DIR": kernels}
        for visitors in (["The first ever, with compiling"], ["The first of a server", "The next"]):
            with driver.serve(env=env) as address:
                for visitor in visitors:
                    yield from (
                        [visitor, title, *waits] for title, waits in _visit(browser, address)
                    )


def main() -> None:
    print_table(
        ["Visitor", "A click on Accuracy, in Chromium", "First curve", "Complete"], _waits()
    )


if __name__ == "__main__":
    main()
