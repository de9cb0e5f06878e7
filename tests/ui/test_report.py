import re
from dataclasses import replace
from datetime import date
from html.parser import HTMLParser

import pytest

from bn2o_core import Case, DMax, Evidence, Network, TooExpensive, abstraction, estimate, exact
from bn2o_core.display import percent
from bn2o_core.hpo import credit
from bn2o_core.inference.differential import differential
from bn2o_core.model.provenance import Provenance
from bn2o_core.ui.diagnose.tabs.report import Report, report_page
from bn2o_core.visit.subject import Subject
from tests.graded import EXAMPLE
from tests.oracles import brute_force

MARKUP = '</title><script>alert(1)</script><img src="x.png"> & "quotes"'
NETWORK = Network(
    [0.1, 0.2],
    [0.05, 0.1],
    [[0.9, 0.3], [0.2, 0.7]],
    disease_names=[MARKUP, "Cold"],
    finding_names=[f"{MARKUP}!", "Cough"],
    name=MARKUP,
    description=MARKUP,
    source=f"Source {MARKUP}",
)
LINK = 'http://localhost:8501/?present=f0&absent="f1"'
CASE = Case(MARKUP, Evidence(["f0"], ["f1"]))


class Parsed(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.elements, self.text = [], ""
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def bars(self):
        """As read against the axis."""
        end = float(re.search(r"findings0%[\d.e-]+%([\d.e-]+)%", self.text)[1]) / 100
        return [float(a["width"][:-1]) / 100 * end for tag, a in self.elements if tag == "rect"]


def report(reference):
    others = {
        "abstraction": abstraction(NETWORK, CASE.evidence, DMax(1)),
        "aggregation": TooExpensive(f"Refused {MARKUP}"),
    }
    subject = Subject(NETWORK, CASE.evidence, reference)
    return Parsed(report_page(Report(subject, CASE.name, DMax(1), others, link=LINK)))


def test_users_text_stays_text_and_nothing_is_requested():
    page = report(exact(NETWORK, CASE.evidence))
    assert not {tag for tag, _ in page.elements} & {"script", "img", "link", "iframe"}
    assert [e for e in page.elements if {"src", "href"} & e[1].keys()] == [("a", {"href": LINK})]
    for text in (f"Present (1): {MARKUP}!", f"Source {MARKUP}", f"Refused {MARKUP}"):
        assert text in page.text


def test_the_bars_and_the_error_are_those_of_brute_force():
    page = report(exact(NETWORK, CASE.evidence))
    truth = brute_force(NETWORK, CASE.evidence)[0]
    rough = brute_force(NETWORK, CASE.evidence, "abstraction", DMax(1))[0]
    assert page.bars() == pytest.approx([truth[0], rough[0], truth[1], rough[1]], abs=1e-5)
    assert f"{abs(truth - rough).max():.2g} (relative" in page.text


def test_an_estimate_is_never_called_exact():
    text = report(estimate(NETWORK, CASE.evidence, seconds=0.05)).text
    assert "with noise up to ±" in text
    assert "from the top:Estimate" in text
    assert "≈" in text and "Exact" not in text


def alone(network, evidence, answer):
    return Parsed(report_page(Report(Subject(network, evidence, answer), "A", DMax(1), {})))


def test_small_probabilities_get_a_scale_on_which_they_can_be_read():
    network = replace(NETWORK, priors=[1e-4, 2e-4])
    page = alone(network, CASE.evidence, exact(network, CASE.evidence))
    assert page.bars() == pytest.approx(brute_force(network, CASE.evidence)[0], rel=1e-3)
    assert max(float(a["width"][:-1]) for tag, a in page.elements if tag == "rect") >= 40


def test_it_has_the_date_and_the_reasons():
    page = report(exact(NETWORK, CASE.evidence))
    assert ("time", {"datetime": date.today().isoformat()}) in page.elements
    chance = brute_force(NETWORK, CASE.evidence)[0][0]
    assert f"multiply its odds by {chance / (1 - chance) * 9:.1f}" in page.text


def test_on_hpo_it_speaks_of_the_differential_and_gives_the_credit(tiny):
    evidence = Evidence([tiny.findings[tiny.links.sum(axis=1).argmax()]])
    answer = differential(tiny, evidence)
    text = alone(tiny, evidence, answer).text
    assert "Method:Differential" in text and "% differential" not in text
    assert f"not in this network: {percent(answer.unlisted)}" in text
    assert credit(tiny) in text
    assert "Human Phenotype Ontology" in credit(tiny)


def test_it_keeps_the_levels_the_background_the_scope_and_the_caveats():
    network = replace(EXAMPLE, scope=MARKUP, provenance=Provenance(model_written=True))
    evidence = Evidence(["fever=high", "age=34"], ["smoker", "cough"])
    text = alone(network, evidence, exact(network, evidence)).text
    assert "Background: age: 34; smoker: no" in text
    assert "Present (1): fever: high" in text and "Absent (1): cough" in text
    assert f"{MARKUP} Model-written, for teaching; not validated for care." in text
