"""The rare-disease network on the Diagnose page, without a browser."""

import pytest

from bn2o_core import Case, DMax, Evidence, differential, exact
from bn2o_core.analysis.tuning.narrowing import narrow
from bn2o_core.hpo import hpo_network
from bn2o_core.ui.diagnose.tabs.report import Report, report_page
from bn2o_core.ui.reasons.card import reasons_for
from bn2o_core.visit.subject import Filtered, Subject
from tests.ui.app import bars, send, start, view

CHILD = Evidence(["HP:0001263", "HP:0001250", "HP:0000252", "HP:0001252", "HP:0000316"])
RETT = "OMIM:312750"


@pytest.fixture
def hpo(monkeypatch):
    monkeypatch.delenv("BN2O_HPO", raising=False)
    return hpo_network()


def test_it_opens_on_the_differential_and_the_tabs_follow_the_filter(hpo):
    app = start(network="hpo", present=list(CHILD.present))
    expected = differential(hpo, CHILD).probabilities
    shown = {key: p for key, p in bars(app)["Differential"].items() if key in expected}
    assert shown
    assert shown == pytest.approx(expected[list(shown)].to_dict())
    assert "Many diseases fit" in view(app, "results")["notices"][0]

    send(app, "results", {"type": "filter", "mode": "", "genes": "MECP2"})
    kept = bars(app)["Differential"]
    with_gene = [d for d in hpo.diseases if "MECP2" in hpo.details.of_disease(d).genes]
    assert sum(kept.values()) == pytest.approx(expected[with_gene].sum())
    assert view(app, "results")["selected"] in kept

    send(app, "results", {"type": "filter", "mode": "", "genes": "NOSUCHGENE"})
    assert view(app, "results")["chart"] is None
    assert any("NOSUCHGENE" in notice for notice in view(app, "results")["notices"])


def test_the_report_tells_of_a_filter_and_of_narrowing(hpo):
    subject = Subject(hpo, CHILD, differential(hpo, CHILD), Filtered("<MECP2>", [RETT]))
    assert "(&lt;MECP2&gt;): Rett syndrome" in report_page(Report(subject, "", DMax(2), {}))
    small = narrow(hpo, Case("Child", CHILD))
    subject = Subject(small, CHILD, exact(small, CHILD))
    assert "more certain than they are" in report_page(Report(subject, "", DMax(2), {}))


def test_a_disease_is_never_said_to_cause_what_hpo_does_not_state(hpo):
    subject = Subject(hpo, CHILD, differential(hpo, CHILD))
    for disease in subject.answer.probabilities.nlargest(8).index:
        reasons = reasons_for(subject, disease)
        assert not reasons.rival or reasons.rival[0] in reasons.card.explained
