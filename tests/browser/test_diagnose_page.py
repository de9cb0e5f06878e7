import json
import time
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from bn2o_core import DMax, Evidence, abstraction, aggregation, exact, load, random_network, save
from tests.browser import driver, opening
from tests.oracles import DATA

NETWORK = load(driver.ROOT / "sample_networks" / "respiratory.json")
COMPONENTS = '[data-testid^="stBidiComponent"]'


def assert_bars(page, evidence, rule, network=NETWORK):
    shown = driver.bars(page)
    answers = [
        exact(network, evidence),
        abstraction(network, evidence, rule),
        aggregation(network, evidence, rule, fold_absent=True),
    ]
    for answer in answers:
        bars = shown[answer.method]
        expected = dict(zip(network.disease_names, answer.probabilities, strict=True))
        assert max(expected, key=expected.get) in bars
        assert bars == pytest.approx({name: expected[name] for name in bars}, rel=1e-12)


def linked(page, name):
    return parse_qs(urlsplit(page.url).query).get(name, [])


def test_the_bars_follow_a_held_slider_and_a_reload_keeps_them(page, address):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    driver.visit(page, f"{address}/?present=fever&present=cough")
    driver.tick(page, "Headache", "absent")
    driver.tick(page, "Fever", "present")
    evidence, order = Evidence(["cough"], ["headache"]), list(driver.bars(page)["exact"])
    driver.point_at_stop(page, 3)
    page.mouse.down()
    for d_max in (1, 9, 4):
        driver.point_at_stop(page, d_max)
        assert_bars(page, evidence, DMax(d_max))
        assert list(driver.bars(page)["exact"]) == order
    assert not page.get_by_text("timing…").count()
    page.mouse.up()
    page.keyboard.press("ArrowRight")
    page.wait_for_url("**d_max=5**")
    page.reload()
    driver.settle(page)
    assert_bars(page, evidence, DMax(5))
    hosts = {urlsplit(url).netloc for url in requests if url.startswith("http")}
    assert hosts == {urlsplit(address).netloc}


def test_a_tick_is_drawn_early_and_still_counts_where_that_fails(page, address):
    driver.visit(page, f"{address}/?present=cough")
    with page.expect_response("**/bn2o-preview/*") as early:
        driver.tick(page, "Fever", "present")
    assert early.value.json()["chart"]["rows"]
    assert_bars(page, Evidence(["cough", "fever"]), DMax(3))
    assert not page.get_by_text("timing…").count()
    page.route("**/bn2o-preview/*", lambda route: route.abort())
    driver.tick(page, "Wheeze", "absent")
    assert_bars(page, Evidence(["cough", "fever"], ["wheeze"]), DMax(3))


def test_twenty_quick_ticks_all_count_in_order_and_typing_ticks_too(page, address):
    driver.visit(page, f"{address}/?network=beta_18x18")
    clicks = [(f"f{n % 12}", "present" if n % 3 else "absent") for n in range(12)]
    clicks += [(f"f{n}", "absent") for n in (0, 1, 2, 3)] + [
        ("f4", "absent"),
        ("f4", "present"),
    ] * 2
    page.evaluate(
        """async buttons => {
            for (const button of buttons) {
                button.click();
                await new Promise(resolve => setTimeout(resolve, 15));
            }
        }""",
        [driver.finding_button(page, *click).element_handle() for click in clicks],
    )
    box = driver.finding_box(page)
    box.press_sequentially("f16\nf17")
    box.press("Shift+Enter")
    page.wait_for_url("**absent=f17**")
    driver.settle(page)
    evidence = Evidence(
        ["f5", "f7", "f8", "f10", "f11", "f4", "f16"], ["f6", "f9", "f1", "f2", "f17"]
    )
    assert sorted(linked(page, "present")) == sorted(evidence.present)
    assert sorted(linked(page, "absent")) == sorted(evidence.absent)
    assert_bars(page, evidence, DMax(3), load(driver.ROOT / "sample_networks" / "beta_18x18.json"))
    expect(box).to_be_focused()
    expect(box).to_be_empty()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_page_fits_a_laptop_and_serves_a_keyboard_and_axe(page, address, scheme):
    page.emulate_media(color_scheme=scheme)
    driver.visit(page, address)
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollHeight <= main.clientHeight")
    for _ in range(12):
        page.keyboard.press("Tab")
        if has_arrived := page.evaluate("document.activeElement.role === 'tab'"):
            break
    assert has_arrived
    driver.paste(page, "Three days of fever. No wheeze.")
    page.get_by_role("button", name="Accept these findings").wait_for()
    assert driver.serious_violations(page, COMPONENTS) == []


def test_a_phone_scrolls_as_one_page_and_shows_the_reasons_for_a_tapped_disease(page, address):
    page.set_viewport_size(driver.PHONE)
    driver.visit(page, f"{address}/?present=cough")
    driver.tick(page, "Wheeze", "present")
    expect(driver.finding_button(page, "Wheeze", "present")).to_be_in_viewport()
    expect(page.get_by_role("button", name="Differential", exact=True)).to_be_in_viewport()
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    assert (
        not page.get_by_test_id("stMain")
        .locator("div")
        .evaluate_all(
            """parts => parts.filter(part => part.scrollHeight > part.clientHeight + 1
            && /auto|scroll/.test(getComputedStyle(part).overflowY)).map(part => part.className)"""
        )
    )
    leader, second = list(driver.bars(page)["exact"])[:2]
    page.get_by_role("toolbar", name="View").get_by_role("button", name=leader).click()
    expect(page.get_by_role("meter").first).to_be_in_viewport()
    driver.press(page, second)
    expect(page.get_by_role("tabpanel").get_by_text(second).first).to_be_in_viewport()
    expect(page.get_by_role("tab", name="Why")).to_have_attribute("aria-selected", "true")


def test_a_level_takes_a_second_click_and_a_note_can_be_corrected(page, address):
    driver.visit(page, f"{address}/?network=general&present=cough")
    driver.finding_button(page, "Fever", "present").click()
    driver.press(page, "Fever: high")
    driver.press(page, "Sex: Female")
    page.get_by_label("Age", exact=True).fill("34")
    page.keyboard.press("Enter")
    page.wait_for_url("**age*34**")
    assert sorted(linked(page, "present")) == ["age=34", "cough", "fever=high", "sex=female"]
    expect(driver.finding_button(page, "Fever", "present")).to_have_attribute(
        "aria-pressed", "true"
    )

    driver.paste(page, "70M with a low-grade fever and a headache. Xanthosis noted.")
    driver.press(page, "Search for Xanthosis")
    driver.finding_button(page, "Xanthomas", "present").click()
    driver.finding_button(page, "Headache", "present").click()
    driver.settle(page)
    assert driver.serious_violations(page, COMPONENTS) == []
    driver.press(page, "As a new patient")
    page.wait_for_url("**age*70**")
    assert sorted(linked(page, "present")) == ["age=70", "fever=mild", "sex=male", "xanthomas"]


def test_awkward_names_show_literally_and_a_bad_upload_leaves_them(page, address, tmp_path):
    document = json.loads((DATA / "inputs" / "awkward_names.json").read_text(encoding="utf-8"))
    for name in (
        "![x](http://127.0.0.1/x.png) :smile:",
        "a -> b -- www.example.org",
        "1. # &amp; `c`",
    ):
        document["findings"].append({"id": name, "leak": 0.1})
    (tmp_path / "names.json").write_text(json.dumps(document))
    (tmp_path / "broken.json").write_text('{"format": "bn2o", ')
    driver.visit(page, address)
    opening.upload(page, tmp_path / "names.json")
    opening.upload(page, tmp_path / "broken.json")
    assert "not valid JSON" in page.get_by_role("dialog").inner_text()
    opening.close_dialog(page)
    findings = page.get_by_role("group", name="Findings")
    assert findings.locator(".name").all_text_contents() == [f["id"] for f in document["findings"]]
    names = page.get_by_role("group", name="Diseases").get_by_role("button").all_text_contents()
    assert sorted(names) == sorted(disease["id"] for disease in document["diseases"])
    assert not findings.locator("a, img, code, strong").count()


def test_visitors_at_once_get_their_own_answers(page, stranger, address, tmp_path):
    secret = random_network(5, 5, seed=9)
    save(secret, tmp_path / "secret.json")
    driver.visit(page, address)
    opening.upload(page, tmp_path / "secret.json")
    driver.visit(stranger, f"{address}/?present=cough")
    # Both click at one moment.
    moment = 1000 * (time.time() + 1)
    for visitor, finding in ((page, "f1"), (stranger, "Fever")):
        driver.finding_button(visitor, finding, "absent").evaluate(
            "(button, at) => { setTimeout(() => button.click(), at - Date.now()) }", moment
        )
    for visitor in (page, stranger):
        visitor.wait_for_function("location.search.includes('absent=')")
        driver.settle(visitor)
    assert_bars(page, Evidence([], ["f1"]), DMax(3), secret)
    assert_bars(stranger, Evidence(["cough"], ["fever"]), DMax(3))
    assert secret.name not in opening.open_dialog(stranger).inner_text()


def test_a_first_visit_that_is_left_alone_gets_no_alarm_about_stored_work(browser, address):
    page = driver.new_page(browser)
    page.clock.install()
    driver.visit(page, address)
    page.clock.fast_forward(60_000)
    assert not page.get_by_text("taking long to open").is_visible()
    page.context.close()


def test_a_long_query_shows_progress_and_gives_way_to_a_click(page, address):
    present = "".join(f"&present=f{n}" for n in range(40))
    driver.visit(page, f"{address}/?network=generated&diseases=32&findings=40{present}&d_max=1")
    page.get_by_role("button", name="Run exact inference").click()
    page.get_by_test_id("stProgress").filter(has_text="Exact inference").wait_for()
    page.get_by_role("button", name="Clear", exact=True).click()
    page.get_by_text("Nothing is ticked").wait_for()
    driver.settle(page)
    assert not page.get_by_test_id("stProgress").count()
    assert "exact" in driver.bars(page)


def test_a_deep_link_works_as_a_fresh_servers_first_request(page):
    with driver.serve() as address:
        driver.visit(page, f"{address}/network?network=cpcs_like_18x18&present=f3")
        assert urlsplit(page.url).path == "/network"
        assert "Page not found" not in page.inner_text("body")
        opening.go_to(page, "Diagnose")
        assert_bars(
            page,
            Evidence(["f3"]),
            DMax(3),
            load(driver.ROOT / "sample_networks" / "cpcs_like_18x18.json"),
        )
