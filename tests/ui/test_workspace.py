"""The lists of the visitor's networks and patients, and what their buttons leave in storage."""

import json

from bn2o_core.ui.text import markdown_text
from tests.ui.app import run, send, start
from tests.visit.tabs import Tab, networks, set_prior


def press(app, label):
    next(button for button in app.button if button.label == markdown_text(label)).click()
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
