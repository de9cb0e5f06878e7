"""No way of leaving the page, or of moving about in it, loses a visitor's work."""

import json
from urllib.parse import urlsplit

from playwright.sync_api import expect

from bn2o_core import Evidence, Network, load, save
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from tests.browser import driver, opening
from tests.browser.storage import (
    WAIT,
    asks_before_leaving,
    download,
    downloaded_network,
    press,
    save_patient,
    set_prior,
    shows_findings,
    shows_network,
    shows_prior,
    stored,
    tick,
    type_prior,
    wait_stored,
)

CLINIC = load(driver.ROOT / "sample_networks" / "respiratory.json")
WINTER = Network(
    [0.1, 0.2],
    [0.01, 0.05],
    [[0.9, 0.2], [0.5, 0.8]],
    diseases=["Flu", "Cold"],
    findings=["Fever", "Cough"],
    name="Winter",
)
FEVER, BOTH = Evidence(["fever"]), Evidence(["fever", "cough"])


def test_a_built_and_a_narrowed_network_outlast_a_reload_and_a_closed_tab(context, page, address):
    page.goto(address)
    dialog = opening.open_dialog(page, "New network")
    dialog.get_by_role("textbox", name="Diseases").fill("Flu, Cold")
    dialog.get_by_role("textbox", name="Findings").fill("Fever, Cough")
    press(dialog, "Create")
    set_prior(page, "Flu", 0.125)
    wait_stored(page, "0.125")
    page.reload()
    shows_prior(page, "Flu", 0.125)

    page.goto(f"{address}/?network=beta_40x60&present=f1&absent=f2")
    page.get_by_text("Options").click()
    page.get_by_text("Narrow to the leading diseases").click()
    press(page.get_by_role("dialog"), "Narrow")
    page.wait_for_url("**narrowed**")
    driver.settle(page)
    link, bars = page.url, driver.bars(page)
    page.close()
    driver.visit(page := context.new_page(), address)
    assert (page.url, driver.bars(page)) == (link, bars)
    assert not page.locator(".st-key-notices .stAlert").count()
    opening.choice(opening.open_dialog(page), "New network").wait_for()


def test_undo_and_back_take_back_ticks_clear_a_case_and_an_edit(page, address):
    page.goto(f"{address}/?present=fever&view=differential")
    shows_findings(page, FEVER)
    tick(page, "Cough")
    shows_findings(page, BOTH)
    press(page, "Clear")
    shows_findings(page, Evidence())
    opening.choice(opening.patient_menu(page), CLINIC.cases[1].name).click()
    shows_findings(page, case := CLINIC.cases[1].evidence)
    for evidence in (Evidence(), BOTH, FEVER):
        page.go_back()
        shows_findings(page, evidence)
    for evidence in (BOTH, Evidence(), case):
        page.go_forward()
        shows_findings(page, evidence)

    press(page, "Clear")
    shows_findings(page, Evidence())
    tick(page, "Fever")
    shows_findings(page, FEVER)
    press(page, "Network", "link")
    set_prior(page, "Asthma", 0.125)
    shows_network(page, "Respiratory clinic, edited")
    page.go_back()
    shows_findings(page, FEVER)
    assert urlsplit(page.url).path == "/"
    # As it is for a moment after Back, until the server has rewritten the address.
    page.evaluate("history.replaceState(null, '', '?network=respiratory&present=fever')")
    page.reload()
    shows_network(page, "Respiratory clinic, edited")
    page.keyboard.press("Control+z")
    shows_network(page, "Respiratory clinic")
    steps = {"Control+z": (Evidence(), case), "Control+y": (Evidence(),), "Meta+Shift+z": (FEVER,)}
    for keys, results in steps.items():
        for evidence in results:
            page.keyboard.press(keys)
            shows_findings(page, evidence)
    press(page, "Redo")
    shows_network(page, "Respiratory clinic, edited")


def test_a_component_keeps_listening_until_it_has_left_the_page(page):
    """Or Back and Ctrl+Z would stop working after two quick views."""
    source = (driver.ROOT / "bn2o_core/ui/components/base.js").read_text(encoding="utf-8")
    disposals = page.evaluate(
        """async source => {
            const url = `data:text/javascript,${encodeURIComponent(source)}`;
            const { component } = await import(url);
            const host = document.body.appendChild(document.createElement("div"));
            let count = 0;
            const mount = component(() => ({ update() {}, dispose: () => count++ }));
            const cleanUp = mount({ parentElement: host.attachShadow({ mode: "open" }), data: {} });
            cleanUp();
            const whileThere = count;
            host.remove();
            cleanUp();
            return [whileThere, count];
        }""",
        source,
    )
    assert disposals == [0, 1]


def test_two_runs_under_way_on_a_slow_connection_do_not_freeze_the_page(page, address):
    held, sockets = None, []

    def connect(socket):
        sockets.append(socket)
        server = socket.connect_to_server()
        server.on_message(lambda data: socket.send(data) if held is None else held.append(data))

    page.route_web_socket("**/stream", connect)
    driver.visit(page, f"{address}/?present=fever")
    opening.choose_patient(page, CLINIC.cases[1].name)
    for keys in ("Control+z", "Control+y"):
        page.keyboard.press(keys)
        driver.settle(page)
    held = []
    page.evaluate("dispatchEvent(new PopStateEvent('popstate'))")  # A run that changes nothing.
    page.wait_for_timeout(1000)
    page.keyboard.press("Control+z")
    page.wait_for_timeout(1000)
    while held:
        sockets[0].send(held.pop(0))
    held = None
    shows_findings(page, FEVER)


def test_a_link_wins_and_destroys_nothing_and_a_note_is_kept_nowhere(context, page, address):
    page.goto(f"{address}/?network=respiratory")
    driver.paste(page, "Mrs Quillfeather has a fever.")
    press(page, "Accept these findings")
    shows_findings(page, FEVER)
    wait_stored(page, '"fever"')
    assert "Quill" not in page.url + json.dumps(stored(page)) + str(context.cookies())
    page.close()

    (page := context.new_page()).goto(f"{address}/?network=respiratory&absent=wheeze")
    shows_findings(page, Evidence([], ["wheeze"]))
    page.get_by_text("Your earlier findings are kept under Patient").wait_for()
    opening.choice(opening.patient_menu(page), "Before a link was opened").click()
    shows_findings(page, FEVER)


def test_an_export_brings_back_what_was_forgotten_in_every_tab(context, page, address, tmp_path):
    page.goto(f"{address}/?network=generated&diseases=4&findings=5&present=f1&view=differential")
    save_patient(page, "Ann")
    page.keyboard.press("Escape")
    wait_stored(page, "Ann")
    driver.visit(other := context.new_page(), address)
    before, link = stored(page), page.url
    assert other.url == link

    dialog = opening.open_dialog(page, "Workspace")
    assert driver.serious_violations(page, '[role="dialog"]') == []
    export = download(page, "Export the workspace", tmp_path)
    press(dialog, "Forget everything")
    tick(other, "f2")  # It makes this tab run again, while the question is open.
    wait_stored(page, '"f2"')
    driver.settle(page)
    press(page, "Yes, forget it all")
    for tab in (other, page):
        tab.get_by_text("Everything is forgotten").wait_for()
        shows_network(tab, "Respiratory clinic")
    other.close()
    driver.settle(page)
    assert stored(page) == {}
    assert not [cookie for cookie in context.cookies() if "bn2o" in cookie["name"]]

    opening.open_dialog(page, "Workspace").locator("input[type=file]").set_input_files(export)
    page.get_by_text("Imported 1 network and 1 patient").wait_for()
    expect(page).to_have_url(link, **WAIT)
    wait_stored(page, "Ann")
    assert stored(page) | {"undo": ""} == before | {"undo": ""}


def test_two_tabs_keep_both_versions_and_a_stranger_sees_neither(context, page, stranger, address):
    page.goto(f"{address}/network")
    driver.visit(other := context.new_page(), f"{address}/network")
    type_prior(other, "Asthma", 0.25)
    driver.settle(other)
    set_prior(page, "Asthma", 0.125)
    wait_stored(page, "0.125")
    other.keyboard.press("Enter")
    other.get_by_text("was edited in two tabs").wait_for()
    wait_stored(other, "0.25")
    edits = [json.loads(text) for key, text in stored(page).items() if key.startswith("edits/")]
    assert sorted(edit["changes"]["priors"]["asthma"] for edit in edits) == [0.125, 0.25]

    stranger.goto(other.url)
    stranger.get_by_text("holds no edits").wait_for()
    shows_network(stranger, "Respiratory clinic")
    assert "second tab" not in opening.open_dialog(stranger).inner_text()


def test_a_server_killed_in_the_middle_of_editing_loses_nothing(page, tmp_path):
    save(WINTER, tmp_path / "winter.json")
    with driver.serve() as address:
        page.goto(f"{address}/network")
        opening.upload(page, tmp_path / "winter.json")
        set_prior(page, "Flu", 0.125)
        wait_stored(page, "0.125")
        type_prior(page, "Cold", 0.25)
    expect(opening.network_button(page)).to_contain_text("offline", use_inner_text=True, **WAIT)
    page.keyboard.press("Enter")
    assert asks_before_leaving(page)
    with driver.serve(port=urlsplit(address).port):
        wait_stored(page, '"Cold":0.25')
        edits = {Parameter("Flu"): 0.125, Parameter("Cold"): 0.25}
        assert downloaded_network(page, tmp_path) == set_values(WINTER, edits)
        for name in ("Winter, edited", "Winter"):
            opening.undo(page)
            shows_network(page, name)
        assert not asks_before_leaving(page)
