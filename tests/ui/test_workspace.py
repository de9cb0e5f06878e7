"""The visitor's networks and patients: what the page's buttons leave in storage."""

import json

from bn2o_core import Evidence, save
from bn2o_core.simulation import simulate_case
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.storage.sync import Found
from tests.oracles import DATA
from tests.ui.app import button, run, send, start, view
from tests.visit.tabs import WINTER, Tab, networks, set_prior


def press(app, label):
    button(app, markdown_text(label)).click()
    app.session_state["patient_menu"] = True  # Nothing else keeps it open without a browser.
    run(app)


def fill(app, label, text):
    next(box for box in app.text_input if box.label == label).set_value(text)


def saving(app):
    """The app's own tab, with a dict for the browser's storage."""
    tab = Tab({})
    tab.visit, tab.sync = app.session_state["visit"], app.session_state["tab"].sync
    return tab


def keep_only_a_renamed_copy(app, name):
    press(app, f"Duplicate {name}")
    press(app, f"Rename {name} (copy)")
    fill(app, "New name", "Tuesday")
    press(app, "Rename")
    press(app, f"Delete {name}")


def test_a_patient_is_renamed_duplicated_and_deleted_for_good():
    app = start(present="fever")
    app.session_state["patient_menu"] = True
    fill(run(app), "Patient's name", "Ann")
    press(app, "Save patient")
    tab = saving(app).save()
    assert "Ann" in tab.storage["patients/respiratory"].text
    keep_only_a_renamed_copy(app, "Ann")
    assert [case.name for case in tab.reloaded().visit.document.state.patients] == ["Tuesday"]
    assert "Ann" not in tab.storage["patients/respiratory"].text


def test_a_network_is_renamed_duplicated_and_deleted_for_good():
    app = send(start(), "frame", {"type": "choose"})
    press(app, "Copy to yours")
    tab = saving(app).save()
    keep_only_a_renamed_copy(app, "Respiratory clinic (copy)")
    assert len(networks(tab.reloaded().visit)) == 2
    press(app, "Delete")
    assert list(networks(tab.reloaded().visit)) == ["Tuesday"]


def test_an_edited_built_in_is_stored_as_its_changes_and_can_be_reset():
    tab = saving(app := start())
    set_prior(tab.visit, "asthma", 0.125)
    edited, stored = tab.visit.network, tab.save().storage["edits/respiratory"]
    assert json.loads(stored.text)["changes"] == {"priors": {"asthma": 0.125}}
    press(send(app, "frame", {"type": "choose"}), "Reset")
    assert "edits/respiratory" not in tab.save().storage
    send(app, "frame", {"type": "undo"})
    assert tab.visit.network == edited


def test_an_upload_keeps_its_edits_and_its_fit_and_each_network_its_patient(tmp_path):
    save(WINTER, path := tmp_path / "winter.json")
    cases = [simulate_case(WINTER, seed) for seed in range(40)]
    records = [{"present": c.evidence.present, "diagnoses": c.diagnoses} for c in cases]
    app = send(start(present="cough"), "frame", {"type": "choose"})
    app.file_uploader[0].set_value([(path.name, path.read_bytes(), "")])
    tab = saving(run(app))
    set_prior(tab.visit, "Flu", 0.125)
    app.switch_page("../../../pages/network.py")

    def on_the_fit_tab():
        app.session_state["network_tab"] = "Fit to patients"
        return app

    run(on_the_fit_tab()).file_uploader[0].set_value([("c.json", json.dumps(records).encode(), "")])
    run(on_the_fit_tab())
    for label in ("Fit", "Accept the fitted numbers"):
        press(on_the_fit_tab(), label)
    fitted, visit = tab.visit.network, tab.reloaded().visit
    assert fitted.priors[0] not in (0.1, 0.125)
    assert visit.network == fitted
    assert visit.documents["respiratory"].patient.evidence == Evidence(["cough"])


def test_damaged_and_newer_entries_are_reported_and_kept_and_the_rest_opens():
    released = json.loads((DATA / "released" / "workspace_v1.json").read_text())["entries"]
    unreadable = {
        "patients/beta_18x18": '{"version":1,"cases":[{"na',
        "network/future": '{"version":2}',
        "edits/cpcs_like_18x18": '{"version":1,"changes":{"priors":{"d1":7}}}',
    }
    texts = {key: json.dumps(entry) for key, entry in released.items()} | unreadable
    tab = saving(app := start())
    tab.storage |= {key: Found("elsewhere", text) for key, text in texts.items()}
    tab.seen = dict.fromkeys(texts, "elsewhere")
    hello = {"session": tab.sync.session, "found": dict(tab.storage), "query": ""}
    send(app, "frame", {"type": "hello", "unsaved": {}, "own": False, **hello})
    assert any("A newer version of BN2O Explorer wrote it" in text.value for text in app.warning)
    assert view(app, "frame")["network"].startswith("Winter")
    assert tab.visit.evidence == Evidence(["Fever"], ["Sneezing"])

    send(app, "frame", {"type": "choose"})
    app.button(key="choice_cpcs_like_18x18").click()
    assert any("are damaged" in text.value for text in run(app).warning)
    assert set(unreadable.values()) <= {found.text for found in tab.save().storage.values()}
    app.session_state[tabs := "network_tab:cpcs_like_18x18"] = "Workspace"
    send(app, "frame", {"type": "choose"})
    app.session_state[tabs] = "Workspace"
    press(app, "Delete the unreadable entries")
    assert not set(unreadable.values()) & {found.text for found in tab.save().storage.values()}


def test_a_reports_name_does_not_pass_to_the_next_patient():
    def name_box():
        app.session_state["diagnose_tab"] = "More"
        return next(box for box in run(app).text_input if box.label.endswith("in the downloads"))

    app = start(present="fever")
    visit = app.session_state["visit"]
    name_box().set_value("Ann")
    visit.mark("cough", True)
    assert name_box().value == "Ann"
    visit.open_case(case := visit.network.cases[1])
    assert (name_box().value, name_box().placeholder) == ("", case.name)
