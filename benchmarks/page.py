"""What a visitor waits for on the Diagnose page, in Chromium: a tick, a drag, and a crowd."""

import os
import random
import re
import time
from collections.abc import Iterator
from statistics import median, quantiles
from urllib.parse import urlencode

from playwright.sync_api import Browser, Locator, Page

from benchmarks.measuring import print_table
from benchmarks.release import unpacked
from bn2o_core.catalog import BUILT_INS, DEFAULT, first_patient
from bn2o_core.display import duration
from bn2o_core.progress import no_progress
from tests.browser import driver

_TICKS, _VISITORS, _VISITS = 15, 10, 5
_NEW = ("general", "cpcs_18x18")
_FRAME = "() => new Promise(done => requestAnimationFrame(() => setTimeout(done)))"
_TICK = f"""async (button, [meter, wait]) => {{
    const frame = {_FRAME}, root = meter?.getRootNode();
    const drawn = () => JSON.stringify(root
        ? [...root.querySelectorAll('[role=meter]')].map(meter => meter.ariaValueNow)
        : document.querySelector('.st-key-bars .js-plotly-plot')?._fullData?.map(bar => bar.x));
    await new Promise(done => setTimeout(done, wait && wait - Date.now()));
    const before = drawn(), started = performance.now();
    const since = () => (performance.now() - started) / 1000;
    button.click();
    while (!drawn() || drawn() === before) await frame();
    const bars = since(), slider = !wait && root?.querySelector('input[type=range]');
    while (slider && slider.dataset.ready <= Number(slider.max) && since() < 3) await frame();
    return [bars, since()];
}}"""
_WATCH_DRAG = f"""slider => {{
    let moved;
    window.lags = [];
    slider.addEventListener('pointermove', event => moved = event.timeStamp);
    slider.addEventListener('input', async () => {{
        const since = moved;
        await ({_FRAME})();
        if (since) lags.push((performance.now() - since) / 1000);
    }});
}}"""


def _link(address: str, name: str) -> str:
    case = first_patient(BUILT_INS[name].build(no_progress))
    assert case
    ticks = {"present": case.evidence.present, "absent": case.evidence.absent}
    return f"{address}/?{urlencode({'network': name, **ticks}, doseq=True)}"


def _present(page: Page, tick: int) -> Locator:
    """A Gray code over the first rows never repeats a patient, so no answer is cached."""
    buttons = page.get_by_role("group", name="Findings").locator(".row button.present")
    return buttons.nth((tick & -tick).bit_length() - 1)


def _meter(page: Page) -> object:
    meters = page.get_by_role("meter")
    return meters.first.element_handle() if meters.count() else None


def _ticks(page: Page) -> list[float]:
    """The medians of the time to the bars, and to the slider's last stop."""
    times = []
    for tick in range(1, _TICKS + 1):
        times.append(_present(page, tick).evaluate(_TICK, [_meter(page), 0]))
        driver.settle(page)
    return [median(column) for column in zip(*times, strict=True)]


def _slowest_drag(page: Page) -> float:
    slider = page.get_by_role("slider")
    slider.evaluate(_WATCH_DRAG)
    last = int(slider.get_attribute("max") or 0)
    driver.point_at_stop(page, 3)
    page.mouse.down()
    for at in [*range(last + 1), *range(last, 1, -1)]:
        driver.point_at_stop(page, at)
        page.wait_for_timeout(30)
    page.mouse.up()
    driver.settle(page)
    return max(page.evaluate("lags"))


def _released_tick(page: Page, released: str, name: str, is_differential: bool) -> str:
    if name in _NEW:
        return ""
    driver.visit(page, _link(released, name))
    if not is_differential and not page.get_by_role("slider").count():
        page.get_by_role("button", name="Compare methods").click()
        driver.settle(page)
    return duration(_ticks(page)[0])


def _each_network(browser: Browser, address: str, released: str) -> Iterator[list[str]]:
    for name, built_in in BUILT_INS.items():
        page = driver.new_page(browser)
        driver.visit(page, _link(address, name))
        if not page.get_by_role("slider").count():
            page.wait_for_timeout(3000)  # The findings are being indexed.
            bars = duration(_ticks(page)[0])
            before = _released_tick(page, released, name, True)
            yield [f"{built_in.title}, differential", bars, before, "", ""]
            driver.visit(page, _link(address, name))
            page.get_by_role("button", name="Compare methods").click()
            driver.settle(page)
        seconds, stops = _ticks(page)
        ready = duration(stops) if stops < 3 else "on demand"
        drag = duration(_slowest_drag(page))
        before = _released_tick(page, released, name, False)
        yield [built_in.title, duration(seconds), before, ready, drag]
        page.context.close()


def _crowd(browser: Browser, address: str) -> Iterator[list[str]]:
    pages = [driver.new_page(browser) for _ in range(_VISITORS)]
    chance = random.Random(0)
    for label, spread in (("within 2 s of each other", 2), ("in the same instant", 0)):
        for page in pages:
            driver.visit(page, _link(address, DEFAULT))
        times = []
        for tick in range(1, 6):
            parts = [(_present(page, tick).element_handle(), _meter(page)) for page in pages]
            moment = time.time() + 1
            for button, meter in parts:
                at = 1000 * (moment + spread * chance.random())
                button.evaluate(f"(...all) => {{ window.timed = ({_TICK})(...all) }}", [meter, at])
            times += [page.evaluate("timed")[0] for page in pages]
            driver.settle(pages[-1])
        slow = duration(quantiles(times, n=20)[-1])
        yield [f"Ten visitors tick {label}", f"{duration(median(times))}; 95% within {slow}"]
    for page in pages:
        page.context.close()


def _steadiness(browser: Browser, address: str) -> Iterator[list[str]]:
    """Each visit computes and times afresh."""
    visits = []
    for _ in range(_VISITS):
        page = driver.new_page(browser)
        driver.visit(page, _link(address, DEFAULT))
        curves = page.locator(".js-plotly-plot").evaluate(
            "chart => chart.data.filter(trace => trace.yaxis === 'y2').map(trace => trace.y)"
        )
        assert re.search(r"\d ms", page.locator(".cards").inner_text())
        visits.append([milliseconds for curve in curves for milliseconds in curve])
        page.context.close()
    changes = [abs(t / median(times) - 1) for times in zip(*visits, strict=True) for t in times]
    share = sum(change <= 0.25 for change in changes) / len(changes)
    yield [f"Times within a quarter of their median over {_VISITS} visits", f"{share:.0%}"]


def main() -> None:
    with (
        unpacked("1.1") as folder,
        driver.serve(cwd=folder, env=os.environ | {"PYTHONPATH": str(folder)}) as released,
        driver.serve() as address,
        driver.chromium() as browser,
    ):
        header = ["Tick to bars", "The same in 1.1", "Tick to every stop", "Slowest drag step"]
        print_table(["Network", *header], _each_network(browser, address, released))
        rows = [*_steadiness(browser, address), *_crowd(browser, address)]
        print_table(["Teaching network", "Measured"], rows)


if __name__ == "__main__":
    main()
