import pytest

from bn2o_core import load
from tests.browser import driver, opening
from tests.oracles import DATA

INPUTS = DATA / "inputs"


def accept(page, button):
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("button", name=button).click()
    dialog.wait_for(state="detached")
    driver.settle(page)


def type_first_prior(page, text):
    """The table is a canvas, so this goes by the keyboard."""
    page.get_by_test_id("stDataFrame").first.click(position={"x": 20, "y": 50})
    page.wait_for_function("document.activeElement.closest('[data-testid=stDataFrame]')")
    page.keyboard.press("ArrowRight")
    page.locator('[data-testid="glide-cell-1-0"][aria-selected="true"]').wait_for(state="attached")
    page.keyboard.press("Enter")
    page.locator("#portal input").fill(text)
    page.keyboard.press("Enter")
    page.get_by_text("no prior for 1 disease").wait_for()


def test_a_table_is_previewed_completed_and_opened_and_a_bad_file_changes_nothing(page, address):
    driver.visit(page, address)
    dialog = page.get_by_role("dialog")
    opening.upload(page, INPUTS / "not_noisy_or.bif")
    dialog.get_by_text("'Fever' is not a noisy-OR").wait_for()
    dialog.get_by_role("button", name="Cancel", exact=True).click()
    with page.expect_download() as download:
        dialog.get_by_role("button", name="Excel").click()
    template = download.value.path()
    assert load(template.rename(template.with_suffix(".xlsx"))).diseases == ("Flu", "Cold")

    opening.upload(page, INPUTS / "profiles.csv")
    dialog.get_by_text("2 diseases, 2 findings, 4 links").wait_for()
    assert "network=respiratory" in page.url
    type_first_prior(page, "0.25")
    dialog.get_by_role("spinbutton", name="Prior for the rest").fill("0.3")
    accept(page, "Open this network")
    assert driver.bars(page)["exact"] == pytest.approx({"Flu": 0.25, "Cold": 0.3}, abs=1e-4)
