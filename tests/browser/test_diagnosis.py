import json
from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

from bn2o_core import exact
from bn2o_core.display import percent
from tests.analysis.case.teaching import CHEST, TEACHING
from tests.browser import driver
from tests.browser.driver import downloaded, press


def test_a_whole_diagnosis_from_the_next_question_to_the_report(page, address, tmp_path):
    ticks = "".join(f"present={finding}&" for finding in CHEST.present)
    driver.visit(page, f"{address}/?{ticks}absent=wheeze")
    evidence = CHEST.marking("chest_pain", True)
    now = exact(TEACHING, evidence).probabilities
    panel = page.locator(".st-key-reasons")

    press(page, "Ask next", "tab")
    answer = page.get_by_role("button", name="Answer Chest pain on breathing in as present")
    expect(answer).to_contain_text(f"→ {percent(now['pneumonia'])}", timeout=60_000)
    answer.click()
    answer.wait_for(state="detached")

    press(page, "Why", "tab")
    page.get_by_role("searchbox", name="Look up a disease").fill("blood clot")
    panel.get_by_role("button", name="Pulmonary embolism rank").click()
    panel.get_by_role("heading", name="Pulmonary embolism").wait_for()

    press(page, "Compare", "tab")
    table = page.get_by_role("table", name="The two diseases")
    expect(table).to_contain_text(f"{percent(now['embolism'])}{percent(now['pneumonia'])}")

    press(page, "More", "tab")
    page.get_by_role("textbox", name="name in the downloads").fill("Tuesday <b>clinic</b>")
    page.keyboard.press("Enter")
    driver.settle(page)
    patient = json.loads(downloaded(page, "Patient as JSON", tmp_path).read_bytes())
    assert set(patient["present"]) == set(evidence.present)
    report = downloaded(page, "Download the report", tmp_path)

    requested = []
    page.goto("about:blank")
    page.on("request", lambda request: requested.append(request.url))
    page.goto(report.as_uri())
    assert requested == [report.as_uri()]
    assert page.locator("h1").inner_text() == "Tuesday <b>clinic</b>"
    assert percent(now["pneumonia"]) in page.locator("table.chart").text_content()
    back = page.get_by_role("link", name="Open this patient").get_attribute("href")
    assert back.startswith(address)
    assert set(parse_qs(urlsplit(back).query)["present"]) == set(evidence.present)
