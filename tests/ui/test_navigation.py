"""Buttons that take a patient from another page to the Diagnose page."""

import json

from bn2o_core import DMax, Evidence
from tests.ui.app import button, readouts, run, start, view


def test_a_miss_opens_on_the_diagnose_page():
    def check():
        app.session_state["network_tab"] = "Check against patients"
        return run(app)

    app = start().switch_page("../../../pages/network.py")
    table = b"case,Fever,Wheeze,diagnosis\nOdd one,yes,no,Acid reflux\n"
    check().file_uploader[0].set_value([("cases.csv", table, "text/csv")])
    assert any("Acid reflux has rank" in text.value for text in check().markdown)
    button(app, "Open miss 1").click()
    assert view(check(), "frame")["page"] == ""
    assert app.session_state["visit"].evidence == Evidence(["fever"], ["wheeze"])


def test_the_papers_worst_query_opens_and_the_visitors_network_keeps_its_patient():
    app = start(present="cough").switch_page("../../../pages/accuracy.py")
    app.session_state["accuracy_subject"] = "Paper's Figures 1 to 3"
    button(run(app), "Open aggregation's worst query").click()
    assert view(run(app), "frame")["page"] == ""
    visit = app.session_state["visit"]
    assert (visit.document.key, visit.rule) == ("beta_18x18", DMax(3))
    assert "0.087" in json.dumps(readouts(app)["Aggregation"]["figures"])
    assert visit.documents["respiratory"].patient.evidence == Evidence(["cough"])
