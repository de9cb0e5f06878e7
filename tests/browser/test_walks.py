"""Several people each do their job from the first screen, within so many actions."""

import re
from urllib.parse import parse_qs, urlsplit

import numpy as np
import pytest
from playwright.sync_api import expect

from bn2o_core import Evidence, built_in, differential, exact, flatten, load
from bn2o_core.analysis.case.practising.call import Call
from bn2o_core.analysis.case.practising.encounter import encounter_for
from bn2o_core.hpo import hpo_network
from bn2o_core.simulation import simulate_case
from tests.analysis.case.teaching import TEACHING
from tests.browser import driver, opening
from tests.browser.driver import downloaded, press
from tests.flattening.originals import layered_original, saved

WAIT = {"timeout": 90_000}
NOTE = "Tall stature, long fingers, pectus excavatum. Ectopia lentis, no seizures. Father: myopia."
CHEST_PAIN = (
    "61M, smoker with HTN. Central crushing chest pain since this morning, radiating to the jaw, "
    "with sweating and nausea. SOB. No fever or cough. HR 104, BP 150/90."
)
# Counts what the hand does, across reloads. Keys do not count: nobody here types.
COUNT_PRESSES = """addEventListener("pointerdown", () => {
    sessionStorage.presses = Number(sessionStorage.presses ?? 0) + 1;
}, true)"""


@pytest.fixture(params=["laptop", "phone"])
def walker(request, page, address):
    if request.param == "phone":
        page.set_viewport_size(driver.PHONE)
        page.emulate_media(color_scheme="dark")
    page.add_init_script(COUNT_PRESSES)
    driver.visit(page, address)
    return page


laptop_only = pytest.mark.parametrize("walker", ["laptop"], indirect=True)


def presses(page):
    return int(page.evaluate("sessionStorage.presses"))


def drag(page, slider, share):
    """The bars as they are before the hand lets go."""
    slider.scroll_into_view_if_needed()
    box = slider.bounding_box()
    middle = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + box["width"] / 2, middle)
    page.mouse.down()
    page.mouse.move(box["x"] + share * box["width"], middle, steps=3)
    held = driver.bars(page)
    page.mouse.up()
    driver.settle(page)
    return held


def test_the_first_screen_has_no_more_controls_than_release_1_1(page, address):
    driver.visit(page, address)
    in_sight = page.locator("button, a, input, textarea, select, summary, [role=tab]").evaluate_all(
        """controls => controls.filter(control => {
            const {x, y, width, height} = control.getBoundingClientRect();
            const top = control.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
            return width > 1 && control.contains(top);
        }).length"""
    )
    assert 40 < in_sight <= 62


def test_a_teacher_drops_in_three_layers_sees_the_fidelity_and_drags_d_max(walker, tmp_path):
    page, path = walker, saved(layered_original(0, [5, 5, 8]), tmp_path)
    opening.network_button(page).click()
    page.get_by_role("dialog").locator("input[type=file]").first.set_input_files(path)
    expect(page.get_by_text(flatten(path).fidelity.verdict())).to_be_visible(**WAIT)
    press(page, "Open flattened")
    expect(opening.network_button(page)).to_contain_text("made (flattened)", **WAIT)
    expect(page.get_by_text("Flattened from made.bif").first).to_be_attached()
    driver.settle(page)
    before = driver.bars(page)
    held = drag(page, page.get_by_role("slider", name="d_max"), 0.98)
    assert held["abstraction"] == pytest.approx(held["exact"])
    assert before["abstraction"] != pytest.approx(held["exact"])
    assert presses(page) + 1 <= 5  # Dropping the file is one more.


@laptop_only
def test_a_lecturer_ticks_drags_both_sliders_and_reaches_the_papers_table(walker):
    page = walker
    press(page, "Untick Cough")
    driver.settle(page)
    before = driver.bars(page)
    held = drag(page, page.get_by_role("slider", name="d_max"), 0.9)
    assert held["exact"] == before["exact"]
    assert held["aggregation"] == pytest.approx(held["exact"])
    assert before["aggregation"] != pytest.approx(held["exact"], rel=0.01)
    press(page, "Use λ")
    page.get_by_role("slider", name="λ").wait_for()
    driver.settle(page)
    before = driver.bars(page)
    assert drag(page, page.get_by_role("slider", name="λ"), 0.9) != before
    page.get_by_role("button", name="the paper's Table 1").click()
    page.get_by_text("Raise the priors").wait_for()
    assert 1 + presses(page) <= 6  # With opening the app.


def demonstrate(page, title):
    press(page, "Show me ▾")
    press(page, title)
    page.get_by_text(f"{title}.").wait_for()
    page.get_by_text(re.compile(r"This patient was chosen\. For \d+ of")).wait_for()
    driver.settle(page)


def figure(page, method, label):
    """A card's number, such as its largest error."""
    line = page.get_by_role("group", name=method, exact=True).locator(".figure", has_text=label)
    return float(line.locator("strong").inner_text().strip("≤%± "))


def test_a_lecturer_shows_the_papers_three_results(walker):
    page = walker
    demonstrate(page, "Aggregation beats abstraction")
    for error in ("largest error", "relative error"):
        assert figure(page, "Aggregation", error) < figure(page, "Abstraction", error)
    demonstrate(page, "5% error in 10% of the time")
    assert figure(page, "Aggregation", "relative error") <= 5
    expect(page.locator(".savings")).to_contain_text(re.compile(r"% of the states.*% of the time"))
    demonstrate(page, "Exact runs out, and the answer is still proved")
    assert figure(page, "Aggregation", "proved error") < figure(page, "Estimate", "noise")
    expect(page.get_by_text("Proved: this network's exact answer")).to_be_visible()
    assert presses(page) <= 6


def test_a_clinician_pastes_a_note_and_gets_a_differential_and_the_next_test(walker):
    page = walker
    driver.finding_box(page).click()
    driver.paste(page, CHEST_PAIN)
    press(page, "Use General medicine")
    warning = page.get_by_role("region", name="Don't miss")
    expect(warning).to_contain_text("myocardial infarction", **WAIT)
    driver.settle(page)
    assert presses(page) + 1 <= 4  # With the paste.

    assert "myocardial infarction" in next(iter(driver.bars(page)["differential"]))
    expect(page.get_by_role("meter").first).to_be_in_viewport()
    expect(warning).to_be_in_viewport()
    expect(warning).to_contain_text(re.compile("ST elevation|troponin", re.I))
    expect(page.get_by_text("not validated for care").first).to_be_in_viewport()
    expect(page.get_by_label("Age", exact=True)).to_have_value("61")
    assert "since" not in page.url
    if page.viewport_size == driver.LAPTOP:
        assert page.get_by_test_id("stMain").evaluate("e => e.scrollHeight <= e.clientHeight")


def test_a_student_plays_two_patients_of_a_specialty_and_finds_the_record_next_day(walker, address):
    page, network, asked, right = walker, built_in("general"), 0, 0
    press(page, "Practise")
    press(page, "Cardiology")
    diseases = []
    for onward in ("Next patient", None):
        page.get_by_role("button", name="Ask about").first.click()
        asked += 1
        page.get_by_role("table", name="The patient's answers").get_by_role("row").wait_for()
        driver.settle(page)
        (code,) = parse_qs(urlsplit(page.url).query)["practise"]
        diseases.append(encounter_for(network, Call.read(code)).disease)
        truth = network.disease_names[network.disease_positions[diseases[-1]]]
        choice = page.get_by_role("group", name="Diagnoses").get_by_role("button").first
        is_right = choice.inner_text() == truth
        right += is_right
        choice.click()
        press(page, "Commit, 70% sure")
        verdict = f"{'Right' if is_right else 'Wrong'}. The patient has {truth}."
        expect(page.get_by_text(verdict)).to_be_in_viewport(**WAIT)
        if onward:
            press(page, onward)
    assert {network.details.of_disease(disease).specialty for disease in diseases} == {"Cardiology"}
    assert diseases[0] != diseases[1]
    driver.settle(page)
    assert presses(page) - asked + 1 <= 8  # With the next day's visit.

    tomorrow = page.context.new_page()
    page.close()
    driver.visit(tomorrow, address)
    expect(tomorrow.get_by_role("button", name=f"Your record: {right} of 2 right")).to_be_visible()


@laptop_only
def test_a_geneticist_pastes_a_note_compares_reports_and_comes_back(walker, address, tmp_path):
    page, network = walker, hpo_network()
    evidence = Evidence(["HP:0000098", "HP:0100807", "HP:0000767", "HP:0001083"], ["HP:0001250"])
    expected = differential(network, evidence).probabilities.nlargest(2)
    names = [network.disease_names[network.disease_positions[d]] for d in expected.index]

    opening.network_button(page).click()
    opening.choice(page.get_by_role("dialog"), "Rare diseases").click()
    page.get_by_role("meter", name="differential").first.wait_for()
    driver.finding_box(page).click()
    driver.paste(page, NOTE)
    press(page, "Accept these findings")
    page.wait_for_url("**absent=HP*0001250**")
    assert "fingers" not in page.url
    press(page, "Compare", "tab")
    head = page.get_by_role("table", name="The two diseases").get_by_role("row").first
    expect(head).to_contain_text("".join(names), **WAIT)
    press(page, "More", "tab")
    report = downloaded(page, "Download the report", tmp_path).read_text(encoding="utf-8")
    assert names[0] in report
    assert "Human Phenotype Ontology" in report
    driver.settle(page)
    assert presses(page) + 2 <= 10  # With the paste, and the next day's visit.

    tomorrow = page.context.new_page()
    page.close()
    driver.visit(tomorrow, address)
    leader = tomorrow.get_by_role("meter", name=f"{names[0]}, differential", exact=True)
    assert float(leader.get_attribute("aria-valuenow")) == pytest.approx(expected.iloc[0])


@laptop_only
def test_a_modeller_learns_a_network_drags_a_link_reloads_and_downloads(walker, tmp_path):
    page, table = walker, tmp_path / "clinic.csv"
    lines = [",".join([*(f"sign{n}" for n in range(8)), "diagnosis"])]
    for case in (simulate_case(TEACHING, seed, max_present=24) for seed in range(200)):
        marks = [str(int(f in case.evidence.present)) for f in TEACHING.findings[:8]]
        lines.append(",".join([*marks, case.diagnoses[0]]))
    table.write_text("\n".join(lines), encoding="utf-8")

    opening.network_button(page).click()
    page.get_by_role("dialog").locator("input[type=file]").first.set_input_files(table)
    press(page, "Open the learned network")
    page.get_by_role("dialog").wait_for(state="detached")
    opening.go_to(page, "Network")
    press(page, "Heat map")
    page.get_by_role("button", name="Link from influenza to sign0").click()
    slider = page.get_by_role("slider", name="Link from influenza to sign0")
    drag(page, slider, 0.1)
    value = float(slider.get_attribute("aria-valuetext"))
    page.reload()
    driver.settle(page)
    kept = load(downloaded(page, "Download", tmp_path))
    assert presses(page) + 2 <= 10  # With choosing the file, and the reload.

    row, column = kept.finding_positions["sign0"], kept.disease_positions["influenza"]
    assert kept.links[row, column] == value < 0.2
    assert len(kept.findings) == 8
    assert np.isfinite(exact(kept, Evidence(["sign0"])).probabilities).all()
