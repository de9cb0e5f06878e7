import json

import pytest
from streamlit.testing.v1 import AppTest

from benchmarks.tuning import scrambled, simulated_cases
from bn2o_core import Evidence, Network, exact, load
from bn2o_core.analysis.tuning.editing import named_network
from bn2o_core.analysis.tuning.sensitivity import sensitivity
from bn2o_core.display import percent
from bn2o_core.paths import APP_FOLDER
from bn2o_core.ui.network import figures, weak_spots_tab
from bn2o_core.ui.network.tabs import TABS
from bn2o_core.visit.document import file_address
from bn2o_core.visit.state import Opened, Visit
from tests.oracles import DATA

CLINIC = load("sample_networks/respiratory.json")
PAGE = str(APP_FOLDER / "pages" / "network.py")


class Visitor:
    def __init__(self, network, evidence=None):
        self.visit = Visit(Opened(network, file_address("mine.json")))
        self.visit.set_evidence(evidence or self.visit.evidence)
        self.app = AppTest.from_file(PAGE, default_timeout=120)
        self.app.session_state["visit"] = self.visit

    def run(self, tab=None):
        self.app.session_state["network_tab"] = self.tab = tab or self.tab
        assert not self.app.run().exception

    def widget(self, kind, label):
        return next(widget for widget in getattr(self.app, kind) if widget.label.startswith(label))

    def click(self, label):
        self.widget("button", label).click()
        self.run()

    def enter(self, kind, label, value):
        self.widget(kind, label).set_value(value)
        self.run()


@pytest.mark.parametrize(
    ("network", "evidence"),
    [
        (named_network(["Flu"], []), None),
        (load(DATA / "inputs" / "awkward_names.json"), None),
        (Network([0.1], [0.0], [[0.0]]), Evidence(["f0"])),
    ],
    ids=["empty", "awkward names", "impossible evidence"],
)
def test_every_tab_draws_and_changes_nothing(network, evidence):
    visitor = Visitor(network, evidence)
    for tab in TABS:
        visitor.run(tab)
    assert visitor.visit.network == network


def test_one_click_makes_the_disease_thirty_percent():
    visitor = Visitor(CLINIC)
    visitor.visit.disease = "copd"
    visitor.run("Sensitivity")
    visitor.click("Apply")
    answer = exact(visitor.visit.network, visitor.visit.evidence)
    assert answer.probabilities["copd"] == pytest.approx(0.3, rel=1e-12)
    assert "which is the goal" in visitor.app.success[0].value


def test_the_tornado_names_current_values_and_labels_its_bars_with_their_place_on_the_axis():
    found = sensitivity(CLINIC, Evidence(["fever", "crackles"]), "pneumonia")
    figure = figures.tornado(CLINIC, found.tornado(), found.posterior, "Pneumonia")
    labels = figure.layout.yaxis.ticktext
    assert any(label.startswith("Prior of Pneumonia<br>now <b>0.025</b>") for label in labels)
    for bars in figure.data:
        assert [text[2:] for text in bars.text] == [percent(bars.base + x) for x in bars.x]


def test_after_a_fit_the_held_out_score_leads_and_every_held_out_patient_is_counted():
    start = scrambled(CLINIC, seed=0)
    records = [
        {"present": c.evidence.present, "absent": c.evidence.absent, "diagnoses": c.diagnoses}
        for c in simulated_cases(CLINIC, 60, seed=0)
    ]
    visitor = Visitor(start)
    visitor.run("Fit to patients")
    visitor.enter("file_uploader", "", [("c.json", json.dumps(records).encode(), "")])
    visitor.click("Fit")
    held_out = visitor.app.table[0].value
    assert float(held_out["Fitted"].iloc[0]) > float(held_out["Before the fit"].iloc[0])
    counts = held_out["Fitted"][["Patients ranked", "Not ranked: no diagnosis"]]
    assert sum(int(count.split()[0]) for count in counts) == 12
    assert visitor.visit.network == start

    visitor.click("Accept")
    visitor.run("Check against patients")
    first, second, _ = (table.value for table in visitor.app.table)
    assert first.equals(held_out) and second.columns.tolist() == ["Before", "After"]
    assert "fitted to these very patients" in visitor.app.warning[-1].value
    visitor.app.session_state["accepted_fits"] = {}  # As after a reload.
    visitor.run()
    assert any("The held-out score" in text.value for text in visitor.app.markdown)
    visitor.visit.undo()
    visitor.run()
    assert not visitor.app.warning


def test_look_alikes_among_many_diseases_are_sought_only_on_request(monkeypatch):
    monkeypatch.setattr(weak_spots_tab, "_PROMPT_DISEASES", 1)
    visitor = Visitor(Network([0.1, 0.2], [0.01], [[0.5, 0.5]]))
    visitor.run("Weak spots")
    assert not visitor.app.dataframe
    visitor.enter("toggle", "Look for look-alikes", True)
    assert visitor.app.dataframe[0].value.Gap.tolist() == [0]
