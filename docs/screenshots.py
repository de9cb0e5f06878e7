"""Takes the manual's images from the running app: `make screenshots`."""

import io
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, expect

from tests.browser import driver

IMAGES = Path(__file__).with_name("images")
_NOTE = "Tall stature, long fingers, pectus excavatum and a dilated aortic root. No seizures."
_CHEST_PAIN = (
    "61M, smoker with HTN. Central crushing chest pain since this morning, radiating to the jaw, "
    "with sweating and nausea. SOB. No fever or cough. HR 104, BP 150/90."
)
# A screenshot leaves the pointer out.
_SHOW_POINTER = """() => {
    const ring = document.body.appendChild(document.createElement("div"));
    ring.style = `position:fixed; z-index:9999999; width:34px; height:34px; margin:-17px;
        border-radius:50%; background:#0067a344; pointer-events:none`;
    addEventListener("pointermove", ({x, y}) => {
        Object.assign(ring.style, {left: `${x}px`, top: `${y}px`});
    });
}"""


def _animate_slider(page: Page, address: str) -> None:
    driver.visit(page, address)
    page.evaluate(_SHOW_POINTER)
    driver.point_at_stop(page, 2)
    page.mouse.down()
    frames = []
    for stop in (2, 1, 0, 1, 2, 3, 4, 5, 6, 5, 4, 3):
        driver.point_at_stop(page, stop)
        shot = page.screenshot(clip={"x": 0, "y": 0, "width": 922, "height": 540})
        frames.append(Image.open(io.BytesIO(shot)).convert("RGB"))
    palette = frames[0].quantize(128, method=Image.Quantize.MAXCOVERAGE, kmeans=2)
    first, *rest = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
    first.save(IMAGES / "slider.gif", save_all=True, append_images=rest, duration=550, loop=0)


def lecturer(page: Page, address: str) -> None:
    driver.visit(page, address)


def clinician(page: Page, address: str) -> None:
    driver.visit(page, address)
    driver.paste(page, _CHEST_PAIN)
    driver.press(page, "Use General medicine")
    page.get_by_role("meter", name="differential").first.wait_for()


def student(page: Page, address: str) -> None:
    driver.visit(page, f"{address}/?network=general&practise=medium~7~1of1~Cardiology~")
    for _ in range(6):
        page.get_by_role("button", name="Ask about").first.click()
        driver.settle(page)
    page.get_by_role("group", name="Diagnoses").get_by_role("button").first.click()
    driver.press(page, "Commit, 70% sure")
    page.get_by_text("The patient has").wait_for()


def geneticist(page: Page, address: str) -> None:
    driver.visit(page, f"{address}/?network=hpo")
    driver.paste(page, _NOTE)
    driver.press(page, "Accept these findings")
    driver.press(page, "Compare", "tab")
    driver.settle(page)
    driver.paste(page, _NOTE)


def modeller(page: Page, address: str) -> None:
    driver.visit(page, f"{address}/network?network=respiratory&present=fever&present=cough")
    page.get_by_role("button", name="Influenza, prior").press("Enter")
    page.get_by_role("button", name="Link from Influenza to Fever").click()
    page.get_by_role("slider", name="Link from Influenza to Fever").fill("40")


if __name__ == "__main__":
    with driver.serve() as served, driver.chromium() as browser:
        # A first visit shares the processor with the server's start, which would show in the times.
        driver.visit(driver.new_page(browser), served)
        _animate_slider(driver.new_page(browser), served)
        for scene in (lecturer, clinician, student, geneticist, modeller):
            tab = driver.new_page(browser)
            scene(tab, served)
            driver.settle(tab)
            expect(tab.get_by_text("timing…")).to_have_count(0, timeout=30_000)
            tab.screenshot(path=IMAGES / f"{scene.__name__}.png")
            tab.context.close()
