"""What keeping a visitor's work costs: a tick, the return to a large network, and memory."""

import statistics
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from subprocess import Popen, check_output

from playwright.sync_api import Browser, Page

from benchmarks.measuring import median_seconds, print_table
from bn2o_core import Network, random_network
from bn2o_core.catalog import BUILT_INS, DEFAULT
from bn2o_core.display import duration
from bn2o_core.progress import no_progress
from bn2o_core.visit.document import file_address
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.archive import export_archive
from bn2o_core.visit.storage.sync import StorageSync
from tests.browser import driver, opening, storage

_TICKS, _RELOADS, _VISITS = 15, 5, 30
_BARS = """() => [...document.querySelectorAll('[data-testid^="stBidiComponent"]')]
    .flatMap(host => [...host.shadowRoot?.querySelectorAll('[role="meter"]') ?? []])
    .map(meter => meter.ariaValueNow).join()"""
_TIME_TICK = f"""button => new Promise(resolve => {{
    const bars = {_BARS}, before = bars(), started = performance.now();
    const check = () => bars() && bars() !== before
        ? resolve((performance.now() - started) / 1000) : setTimeout(check, 2);
    button.click();
    check();
}})"""
# Storage that never answers: the page draws as usual, and nothing is written.
_NO_SAVING = "IDBFactory.prototype.open = () => ({})"


def _holding(network: Network) -> Visit:
    visit = Visit()
    visit.open_network(network, file_address("large.json"))
    return visit


def _visitor(browser: Browser, address: str, network: Network) -> Page:
    """One who has stored this network, and has it open."""
    page = driver.new_page(browser)
    driver.visit(page, address)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "workspace.json")).write_bytes(export_archive(_holding(network)))
        opening.open_dialog(page, "Workspace").locator("input[type=file]").set_input_files(path)
        storage.wait_stored(page, "large.json")
    driver.settle(page)
    return page


def _reload(page: Page, name: str) -> str:
    """From the start of the reload to the bars. Each reload is a new session on the server."""
    times = []
    for _ in range(_RELOADS):
        page.reload(wait_until="commit")
        drawn = page.wait_for_function(f"({_BARS})() && performance.now()", polling=10)
        times.append(drawn.json_value() / 1000)
        storage.shows_network(page, name)
        driver.settle(page)
    return duration(statistics.median(times))


def _ticks(pages: list[Page]) -> list[str]:
    """The pages take turns, so that they meet the same load."""
    names = BUILT_INS[DEFAULT].build(no_progress).finding_names
    times: list[list[float]] = [[] for _ in pages]
    for tick in range(1, _TICKS + 1):
        name = names[(tick & -tick).bit_length() - 1]  # A Gray code never repeats a pattern.
        for page, taken in zip(pages, times, strict=True):
            taken.append(driver.finding_button(page, name, "present").evaluate(_TIME_TICK))
            driver.settle(page)
    return [duration(statistics.median(taken)) for taken in times]


def _server_share(network: Network) -> str:
    visit = _holding(network)
    sync = StorageSync(visit)

    def tick() -> None:
        visit.mark(network.findings[0], network.findings[0] not in visit.evidence.present)
        sync.view()

    return duration(median_seconds(tick, 101))


def _rows(browser: Browser, address: str) -> Iterator[list[str]]:
    sparse = replace(BUILT_INS["qmr_size"].build(no_progress), name="Large")
    dense = random_network(600, 4000, seed=0, density=0.8, prior_range=(0, 0.003))
    dense = replace(dense, name="Large")
    unsaved = driver.new_page(browser)
    unsaved.add_init_script(_NO_SAVING)
    driver.visit(unsaved, address)
    yield ["Reload with nothing stored", _reload(unsaved, BUILT_INS[DEFAULT].title), ""]
    for network in (dense, sparse):
        page = _visitor(browser, address, network)
        what = f"Reload of a stored 600 × 4,000 network, {network.links.nnz:,} links"
        yield [what, _reload(page, network.name), "2 s"]
        if network is dense:
            page.context.close()
    opening.choose_network(page, BUILT_INS[DEFAULT].title)
    without, saving = _ticks([unsaved, page])
    yield ["Tick to redrawn bars, with nothing saved", without, ""]
    yield ["The same, saved beside the sparser large network", saving, "No slower"]
    yield ["The server's share of saving a tick, on the denser one", _server_share(dense), ""]


def _megabytes(server: Popen[str]) -> float:
    """Resident memory."""
    return int(check_output(["ps", "-o", "rss=", "-p", str(server.pid)])) / 1024


def _memory(browser: Browser) -> Iterator[list[str]]:
    """Thirty visits with a stored network of 15 MB, on a server that has had an ordinary one."""
    large = random_network(600, 4000, seed=0, density=0.54, prior_range=(0, 0.003))
    large = replace(large, name="Large")
    size = len(export_archive(_holding(large))) / 1e6
    with driver.server_process() as (address, server):
        driver.visit(first := driver.new_page(browser), address)
        first.context.close()
        before = most = _megabytes(server)
        yield ["Before", f"{before:.0f} MB", ""]
        page = _visitor(browser, address, large)
        for _ in range(_VISITS):
            page.reload()
            storage.shows_network(page, large.name)
            driver.settle(page)
            most = max(most, _megabytes(server))
        page.context.close()
        yield [f"Most, in {_VISITS} reloads with {size:.0f} MB stored", f"{most:.0f} MB", ""]
        time.sleep(120)
        target = f"{1.2 * before:.0f} MB"
        yield ["Two minutes after the last tab closed", f"{_megabytes(server):.0f} MB", target]


def main() -> None:
    with driver.serve() as address, driver.chromium() as browser:
        print_table(["In Chromium, median", "Measured", "Target"], _rows(browser, address))
    with driver.chromium() as browser:
        print_table(["The server's memory", "Measured", "Target"], _memory(browser))


if __name__ == "__main__":
    main()
