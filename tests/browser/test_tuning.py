"""The graph, on the Network page and in the lesson."""

import pytest
from playwright.sync_api import expect

from bn2o_core import DMax, Evidence, exact, load
from bn2o_core.analysis.accuracy.lesson import NETWORK
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.display import percent
from tests.browser import driver, opening
from tests.oracles import brute_force

CLINIC = load("sample_networks/respiratory.json")
WAIT = {"timeout": 90_000}


def button(page, name):
    return page.get_by_role("button", name=name).first


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def hold(page, slider, share):
    """Drag a slider, and do not let go."""
    box = slider.bounding_box()
    page.mouse.move(*centre(slider))
    page.mouse.down()
    page.mouse.move(box["x"] + share * box["width"], centre(slider)[1], steps=2)


def meter(page, name):
    return float(page.get_by_role("meter", name=name).get_attribute("aria-valuenow"))


def downloaded(page, folder):
    driver.settle(page)
    with page.expect_download() as download:
        button(page, "Download").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return load(path)


def test_the_bars_follow_a_held_slider_exactly_and_the_keyboard_does_the_rest(
    page, address, tmp_path
):
    driver.visit(page, f"{address}/network?network=respiratory&present=fever&present=cough")
    evidence = Evidence(["fever", "cough"])
    # The line from Influenza to Fever is the topmost one.
    wires, fever = page.locator(".wires").bounding_box(), centre(button(page, "Fever, leak"))
    page.mouse.click(wires["x"] + wires["width"] / 2, fever[1])
    hold(page, slider := page.get_by_role("slider", name="Link from Influenza to Fever"), 0.2)
    value = float(slider.get_attribute("aria-valuetext"))
    edited = set_values(CLINIC, {Parameter("influenza", "fever"): value})
    before, after = (exact(n, evidence).probabilities for n in (CLINIC, edited))
    assert value < 0.3
    for name, disease in (("Influenza", "influenza"), ("COVID-19", "covid")):
        assert meter(page, f"{name}, exact") == pytest.approx(after[disease], rel=1e-12)
    first = page.locator(".bar").first
    both = f"Influenza{percent(before['influenza'])} →{percent(after['influenza'])}"
    assert first.text_content() == both
    page.mouse.up()
    expect(opening.network_button(page)).to_contain_text("edited", **WAIT)
    assert first.text_content() == both
    opening.undo(page)  # The whole drag was one edit.
    expect(slider).to_have_attribute("aria-valuetext", "0.8")
    button(page, "Redo").click()
    expect(slider).to_have_attribute("aria-valuetext", str(value), **WAIT)

    button(page, "Pneumonia, prior").press("Enter")
    expect(page.get_by_role("slider", name="Prior of Pneumonia")).to_be_focused(**WAIT)
    for text in ("0.125", "7"):
        page.get_by_role("textbox", name="Prior of Pneumonia").fill(text)
        page.keyboard.press("Enter")
    page.get_by_text("Prior of Pneumonia cannot be 7").wait_for()
    assert not driver.serious_violations(page, ".st-key-network_page")
    for key in ("Escape", "Tab", "ArrowDown", "ArrowDown", "ArrowLeft", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("slider", name="Pneumonia to Muscle aches")).to_be_focused(**WAIT)
    page.keyboard.press("ArrowRight")
    changes = {Parameter("pneumonia"): 0.125, Parameter("pneumonia", "muscle_aches"): 0.21}
    assert downloaded(page, tmp_path) == set_values(edited, changes)


def test_three_diseases_three_findings_and_seven_links_take_fourteen_actions(
    page, address, tmp_path
):
    driver.visit(page, address)
    diseases, findings = ["Flu", "Cold", "<b>Hay</b> fever"], ["Fever", "Cough", "Sneezing"]
    links = [(0, 0), (0, 1), (1, 0), (1, 1), (1, 2), (2, 1), (2, 2)]

    def draw(disease, finding):
        start = button(page, f"{diseases[disease]}, prior")
        start.drag_to(button(page, f"{findings[finding]}, leak"))

    actions = [  # Twelve, and a click into each list.
        opening.network_button(page).click,
        page.get_by_role("tab", name="New network").click,
        lambda: page.get_by_role("textbox", name="Diseases").fill("\n".join(diseases)),
        lambda: page.get_by_role("textbox", name="Findings", exact=True).fill(", ".join(findings)),
        button(page, "Create").click,
        *(lambda link=link: draw(*link) for link in links),
    ]
    for action in actions:
        action()
    drawn = downloaded(page, tmp_path)
    assert (list(drawn.disease_names), list(drawn.finding_names)) == (diseases, findings)
    assert sorted(zip(*drawn.links.T.nonzero(), strict=True)) == links

    button(page, "Heat map").click()
    button(page, "Link from Flu to Sneezing, none").click()
    page.get_by_role("slider", name="Link from Flu to Sneezing").fill("40")
    button(page, "Link from Flu to Sneezing, .40").wait_for()
    assert not driver.serious_violations(page, ".st-key-network_page")
    driver.settle(page)
    assert Parameter("flu", "sneezing").value(downloaded(page, tmp_path)) == 0.4


def test_on_a_phone_a_finger_links_and_a_node_is_renamed_and_described(browser, address, tmp_path):
    with browser.new_context(viewport=driver.PHONE, has_touch=True) as phone:
        phone.set_default_timeout(WAIT["timeout"])
        driver.visit(page := phone.new_page(), f"{address}/network?network=respiratory")
        start, end = (centre(button(page, name)) for name in ("Tuberculosis, ", "Muscle aches, "))
        screen = phone.new_cdp_session(page)
        for kind, points in (("Start", [start]), ("Move", [end]), ("End", [])):
            touches = [{"x": x, "y": y} for x, y in points]
            page.wait_for_timeout(200)  # After a flick, Chromium swallows the next tap.
            screen.send(
                "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches}
            )
        page.get_by_role("slider", name="Tuberculosis to Muscle aches").wait_for()
        expect(page.get_by_role("meter").first).to_be_in_viewport()
        button(page, "Influenza, prior").tap()
        page.get_by_role("textbox", name="Name").fill("Seasonal flu")
        page.get_by_text("Synonyms, description").tap()
        page.get_by_label("Synonyms, one a line").fill("grippe\nthe flu")
        page.get_by_label("Urgent").tap()
        button(page, "Close the editor").tap()
        edited = downloaded(page, tmp_path)
    details = edited.details.of_disease("influenza")
    assert edited.disease_names[edited.disease_positions["influenza"]] == "Seasonal flu"
    assert (details.synonyms, details.urgent) == (("grippe", "the flu"), True)
    assert Parameter("tuberculosis", "muscle_aches").value(edited) == 0.5


def test_the_lesson_merges_states_under_a_held_slider_with_the_answers_in_view(page, address):
    driver.visit(page, f"{address}/how_it_works")
    expect(page.get_by_text("Kozlov and Jaswinder Pal Singh")).to_be_visible()
    page.get_by_text("85.8%").first.wait_for()
    page.get_by_role("slider", name="Link from Flu to Cough").fill("100")
    page.get_by_text("(1 − 1) × (1 − 0.5) = 100%").wait_for()
    button(page, "Next").click()
    page.get_by_text("The two are tied").wait_for()
    button(page, "Sneezing absent").click()
    page.get_by_text("The two are independent").wait_for()

    button(page, "Next").click()
    expect(page.locator(".token.similar")).to_have_count(5, **WAIT)
    hold(page, page.get_by_role("slider", name="d_max"), 0.25)
    assert page.locator(".token.similar").count() == 11
    for method in ("exact", "abstraction", "aggregation"):
        expected = brute_force(NETWORK, Evidence(["fever", "sneezing"]), method, DMax(1))[0]
        assert meter(page, f"Allergy, {method}") == pytest.approx(expected[-1])
    for part in (".answers", ".board"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    page.mouse.up()
    button(page, "λ").click()
    expect(page.locator(".sigma")).to_contain_text("states in one")

    button(page, "Next").click()
    page.get_by_text("under all 81 sets of evidence").wait_for()
    page.get_by_role("slider", name="Link from Cold B to Fever").fill("60")
    page.get_by_text("Not similar.").wait_for()
    button(page, "Back").click()
    page.locator(".board").wait_for()
