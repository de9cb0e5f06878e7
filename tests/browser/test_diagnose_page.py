import json
import time
from urllib.parse import urlsplit

import pytest

from bn2o_core import DMax, Evidence, abstraction, aggregation, exact, load, random_network, save
from tests.browser import driver
from tests.oracles import DATA

NETWORK = load(driver.ROOT / "sample_networks" / "respiratory.json")


def assert_bars(page, evidence, rule, network=NETWORK):
    shown = driver.plotted(page)
    answers = [
        exact(network, evidence),
        *(f(network, evidence, rule) for f in (abstraction, aggregation)),
    ]
    for answer in answers:
        bars = shown[answer.method.title()]
        assert answer.probabilities.idxmax() in bars
        assert bars == pytest.approx(answer.probabilities[list(bars)].to_dict(), rel=1e-12)


def test_ticking_and_sliding_plot_the_engines_answers_and_a_reload_keeps_them(page, address):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    driver.visit(page, address)
    driver.tick(page, "Headache", "Absent")
    driver.tick(page, "Fever", "Present")
    page.get_by_role("slider").first.press("ArrowRight")
    page.wait_for_url("**d_max=3**")
    driver.settle(page)
    evidence = NETWORK.cases[0].evidence.marking("headache", False).marking("fever", None)
    assert_bars(page, evidence, DMax(3))
    chart = page.locator(".st-key-bars").bounding_box()
    assert chart["y"] + chart["height"] < driver.LAPTOP["height"]

    for name in ("Accuracy", "Network", "How it works", "Diagnose"):
        page.get_by_role("link", name=name, exact=True).click()
        driver.settle(page)
    page.reload()
    driver.settle(page)
    assert_bars(page, evidence, DMax(3))
    hosts = {urlsplit(url).netloc for url in requests if url.startswith("http")}
    assert hosts == {urlsplit(address).netloc}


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
    driver.upload_network(page, tmp_path / "names.json")
    driver.upload_network(page, tmp_path / "broken.json")
    assert "not valid JSON" in page.get_by_test_id("stAlert").first.inner_text()
    labels = page.locator(".st-key-finding_rows label").all_inner_texts()
    assert [label.replace("\u2060", "") for label in labels] == [
        f["id"] for f in document["findings"]
    ]
    assert not page.locator(".st-key-finding_rows label :is(a, img, code, strong)").count()
    page.get_by_role("combobox", name="Diseases shown").fill("12")
    page.keyboard.press("Enter")
    driver.settle(page)
    ticks = page.locator(".st-key-bars .ytick text").all_text_contents()
    assert sorted(ticks) == sorted(disease["id"] for disease in document["diseases"])


def test_ten_visitors_at_once_get_their_own_answers(context, address, tmp_path):
    secret = random_network(5, 5, seed=9)
    save(secret, tmp_path / "secret.json")
    uploader, *others = pages = [context.new_page() for _ in range(10)]
    driver.visit(uploader, address)
    driver.upload_network(uploader, tmp_path / "secret.json")
    own = dict(zip(others, NETWORK.findings[1:10], strict=True))
    for page, finding in own.items():
        page.goto(f"{address}/?present={finding}", wait_until="commit")
    for page in others:
        driver.settle(page)
    # Every page clicks at one moment.
    moment = 1000 * (time.time() + 3)
    for page in pages:
        driver.finding_button(page, "f1" if page is uploader else "Fever", "Absent").evaluate(
            "(button, at) => { setTimeout(() => button.click(), at - Date.now()) }", moment
        )
    for page in pages:
        page.wait_for_function("location.search.includes('absent=')")
        driver.settle(page)
    assert_bars(uploader, Evidence([], ["f1"]), DMax(2), secret)
    for page, finding in own.items():
        assert_bars(page, Evidence([finding], ["fever"]), DMax(2))
    others[0].get_by_role("combobox", name="Network").click()
    others[0].get_by_role("option").first.wait_for()
    assert not others[0].get_by_role("option", name="Yours").count()
    for page in pages:
        page.close()


def test_a_long_query_shows_progress_and_gives_way_to_a_click(page, address):
    present = "".join(f"&present=f{n}" for n in range(40))
    driver.visit(page, f"{address}/?network=generated&diseases=32&findings=40{present}&d_max=1")
    page.get_by_role("button", name="Run exact inference").click()
    page.get_by_test_id("stProgress").filter(has_text="Exact inference").wait_for()
    page.get_by_role("button", name="Clear", exact=True).click()
    page.get_by_text("Nothing is ticked").wait_for()
    driver.settle(page)
    assert not page.get_by_test_id("stProgress").count()
    assert "Exact" in driver.plotted(page)


def test_a_deep_link_works_as_a_fresh_servers_first_request(page):
    with driver.serve() as address:
        driver.visit(page, f"{address}/network?network=cpcs_like_18x18&present=f3")
        assert urlsplit(page.url).path == "/network"
        assert "Page not found" not in page.inner_text("body")
        page.get_by_role("link", name="Diagnose", exact=True).click()
        driver.settle(page)
        assert_bars(
            page,
            Evidence(["f3"]),
            DMax(2),
            load(driver.ROOT / "sample_networks" / "cpcs_like_18x18.json"),
        )
