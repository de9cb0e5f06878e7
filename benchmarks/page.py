"""What a visitor waits for in Chromium: the first chart, a click, and a click during heavy work."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page

from benchmarks import starting
from benchmarks.measuring import print_table
from bn2o_core.catalog import BUILT_INS
from bn2o_core.display import duration
from tests.browser import driver

_CLICKS = 15
_TIME_CLICK = """button => new Promise(resolve => {
    const chart = () => document.querySelector('.st-key-bars .js-plotly-plot');
    const drawn = () => JSON.stringify(chart()?._fullData?.map(trace => trace.x));
    const before = drawn(), started = performance.now();
    const check = () => drawn() && drawn() !== before
        ? resolve((performance.now() - started) / 1000) : requestAnimationFrame(check);
    button.click();
    check();
})"""


def _present(page: Page, row: int) -> Locator:
    return page.locator(".st-key-finding_rows").get_by_text("Present", exact=True).nth(row)


def _median_click(page: Page) -> str:
    """Each click clears or restores one of the case's findings, so no answer is cached."""
    times = []
    for click in range(1, _CLICKS + 1):
        row = (click & -click).bit_length() - 1  # A Gray code never repeats a pattern.
        times.append(_present(page, row).evaluate(_TIME_CLICK))
        driver.settle(page)
    return duration(statistics.median(times))


def _clicks(browser: Browser) -> Iterator[list[str]]:
    with driver.serve() as address:
        page = driver.new_page(browser)
        driver.visit(page, address)
        for built_in in BUILT_INS.values():
            driver.choose(page, "Network", built_in.title)
            yield [f"Click to redrawn bars, {built_in.title}", _median_click(page), "300 ms"]

        driver.choose(page, "Network", BUILT_INS["respiratory"].title)
        yield from _beside_heavy_work(page, driver.new_page(browser), address)


def _beside_heavy_work(page: Page, heavy: Page, address: str) -> Iterator[list[str]]:
    present = "".join(f"&present=f{n}" for n in range(40))
    beside, abandoning = [], []
    for row in range(5, 10):
        driver.visit(
            heavy, f"{address}/?network=generated&diseases=32&findings=40{present}&d_max=1"
        )
        heavy.get_by_role("button", name="Run exact inference").click()
        bar = heavy.get_by_text("Exact inference", exact=True)
        bar.wait_for()
        beside.append(_present(page, row).evaluate(_TIME_CLICK))
        driver.settle(page)
        assert bar.is_visible(), "The long query ended too soon to be abandoned."
        abandoning.append(
            heavy.get_by_role("button", name="Clear", exact=True).evaluate(_TIME_CLICK)
        )
    heavy.context.close()
    page.context.close()
    median = statistics.median
    yield ["A click while another visitor runs a long exact query", duration(median(beside)), ""]
    yield ["Clear to redrawn bars, abandoning that query", duration(median(abandoning)), "500 ms"]


def _memory(browser: Browser) -> Iterator[list[str]]:
    """The server's resident memory, as Linux reports it."""

    def mebibytes(visitors: int, path: str) -> float:
        for _ in range(visitors):
            page = driver.new_page(browser)
            driver.visit(page, address + path)
        status = Path(f"/proc/{pid_file.read_text().strip()}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) / 1024

    with tempfile.TemporaryDirectory() as folder:
        pid_file = Path(folder, "pid")
        shell = ["sh", "-c", 'echo $$ > "$0"; exec "$@"', str(pid_file)]
        with driver.serve([*shell, *driver.COMMAND]) as address:
            one = mebibytes(1, "/")
            yield ["Server memory with one visitor", f"{one:.0f} MiB", ""]
            each = (mebibytes(4, "/") - one) / 4
            yield ["Each further visitor on the teaching network", f"{each:.1f} MiB", ""]
            yield [
                "Server memory once hpo is open too",
                f"{mebibytes(1, '/?network=hpo'):.0f} MiB",
                "",
            ]


def run() -> None:
    starts = list(starting.rows())
    with driver.chromium() as browser:
        print_table(
            ["In Chromium", "Measured", "Target"], [*starts, *_clicks(browser), *_memory(browser)]
        )
