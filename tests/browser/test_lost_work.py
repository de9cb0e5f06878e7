"""Ways in which release 1.1 lost or mixed up a visitor's work."""

import json
from urllib.parse import urlsplit

from playwright.sync_api import expect

from bn2o_core import Evidence, Network, save
from tests.browser import driver, opening
from tests.browser.storage import (
    WAIT,
    download,
    downloaded_network,
    press,
    shows_findings,
    shows_network,
    store,
    stored,
    wait_stored,
)
from tests.visit.tabs import WINTER

_FILL = """async ([count, size]) => {
    const answer = request => new Promise(done => request.onsuccess = () => done(request.result));
    const database = await answer(indexedDB.open("bn2o"));
    for (let n = 0; n < count; n++) {
        const stores = database.transaction(["entries", "revisions"], "readwrite");
        const content = {diseases: {added: ["d"]}, priors: {d: 0.1}, disease_names: {d: "D"}};
        content.description = "x".repeat(size);
        const entry = {version: 1, origin: {network: "file"}, name: `Large ${n}`, content};
        stores.objectStore("entries").put(JSON.stringify(entry), `network/large${n}`);
        await answer(stores.objectStore("revisions").put("elsewhere", `network/large${n}`));
    }
    database.close();
}"""


def with_stored_cough(page, address):
    """Leaves the app, so that the test can change what is stored."""
    page.goto(f"{address}/?present=cough")
    wait_stored(page, "cough")
    page.goto(f"{address}/_stcore/health")


def test_a_workspace_past_streamlits_usual_25_mb_opens(page, address):
    with_stored_cough(page, address)
    page.evaluate(_FILL, [3, 10_000_000])
    page.goto(address)
    shows_findings(page, Evidence(["cough"]))
    shows_network(page, "Respiratory clinic")
    opening.choice(opening.open_dialog(page), "Large 2").wait_for()


def test_stored_work_that_never_opens_can_be_downloaded_left_and_forgotten(page, address, tmp_path):
    with_stored_cough(page, address)
    store(page, {"patients/respiratory": '{"version":1,"cases":[{"na'})
    before = stored(page)
    # As a proxy with a small limit would, this loses the message that holds the stored work.
    page.add_init_script("""const send = WebSocket.prototype.send;
        WebSocket.prototype.send = function (data) {
            if (!new TextDecoder().decode(data).includes("findings/")) send.call(this, data);
        };""")
    page.goto(address)
    rescued = json.loads(download(page, "Download the stored work", tmp_path).read_text())
    assert rescued["entries"]["findings/respiratory"]["present"] == ["cough"]
    assert rescued["unread"] == {"patients/respiratory": before["patients/respiratory"]}

    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Go on without it")
    page.get_by_text("was not opened").wait_for()
    press(page, "Hide")
    driver.tick(page, "Wheeze", "present")
    shows_network(page, "Respiratory clinic, not saved")
    assert stored(page) == before
    press(opening.open_dialog(page, "Workspace"), "Forget everything")
    press(page, "Yes, forget it all")
    page.get_by_text("Everything is forgotten").wait_for()
    shows_network(page, "Respiratory clinic")


def test_every_link_drawn_while_the_server_is_down_is_kept(page, tmp_path):
    names = {"diseases": WINTER.diseases, "findings": WINTER.findings}
    save(Network(WINTER.priors, WINTER.leaks, [[0, 0]] * 3, **names), tmp_path / "bare.json")
    with driver.serve() as address:
        page.goto(f"{address}/network")
        opening.upload(page, tmp_path / "bare.json")
        wait_stored(page, "Sneezing")
    page.get_by_text("The server cannot be reached").wait_for()
    for disease, finding in (("Flu", "Fever"), ("Flu", "Cough"), ("Cold", "Sneezing")):
        start = page.get_by_role("button", name=f"{disease}, prior").first
        start.drag_to(page.get_by_role("button", name=f"{finding}, leak").first, timeout=10_000)
        page.wait_for_timeout(2500)  # Time for Streamlit's dialog, which swallowed a drag.
    with driver.serve(port=urlsplit(address).port):
        wait_stored(page, '"changes"')
        links = downloaded_network(page, tmp_path).links.toarray()
    assert links.tolist() == [[0.5, 0], [0.5, 0], [0, 0.5]]


def test_a_note_outlasts_a_change_of_page_and_a_reload(page, address):
    note = "Three days of fever. No cough."
    driver.visit(page, f"{address}/?network=respiratory")
    driver.paste(page, note)
    wait_stored(page, note)
    opening.go_to(page, "Network")
    opening.go_to(page, "Diagnose")
    expect(driver.finding_box(page)).to_have_value(note, **WAIT)
    page.reload()
    expect(driver.finding_box(page)).to_have_value(note, **WAIT)
    press(page, "Accept these findings")
    shows_findings(page, Evidence(["fever"], ["cough"]))
