"""The graph's Python side: what each action does, and what the browser is then sent."""

import json
from contextlib import nullcontext
from dataclasses import replace

import pytest

from bn2o_core import Evidence, Network, exact, load
from bn2o_core.analysis.tuning.editing import Parameter, named_network, set_values
from bn2o_core.display import percent
from bn2o_core.errors import InvalidNetwork
from bn2o_core.progress import no_progress
from bn2o_core.ui import session
from bn2o_core.ui.network.graph import chances
from bn2o_core.ui.network.graph.events import handle, matches
from bn2o_core.ui.network.graph.fields import typed_number
from bn2o_core.ui.network.graph.messages import GraphEvent
from bn2o_core.ui.network.graph.state import GraphState
from bn2o_core.ui.network.graph.view import graph_view
from bn2o_core.ui.opening.new_network import listed_names
from bn2o_core.visit.document import file_address
from bn2o_core.visit.messages import read_event
from bn2o_core.visit.state import Opened, Visit
from tests.graded import EXAMPLE
from tests.oracles import DATA, brute_force
from tests.ui.sheets import descendants, text_of

SMALL = Network(
    [0.1, 0.2],
    [0.01, 0.02, 0.0],
    [[0.8, 0.3], [0, 0.6], [0.5, 0]],
    disease_names=["Flu", "Cold"],
    finding_names=["Fever", "Cough", "Rash"],
)
LINK = {"disease": "d0", "finding": "f0"}


class Drawn:
    """What the browser is sent."""

    def __init__(self, view):
        self.nodes, self.moves = view.nodes, view.moves

    def all(self, look):
        """The elements with this class, role or type."""
        return [
            node
            for node in descendants(self.nodes)
            if look
            in " ".join(node.attributes.get(a, "") for a in ("class", "role", "type")).split()
        ]

    def text(self, look):
        return "".join(map(text_of, self.all(look)))

    def ids(self, kind):
        return [json.loads(node.attributes["data-event"])[kind] for node in self.all(kind)]

    def along(self, node, attribute):
        return self.moves[int(node.attributes["data-moves"])][attribute]


@pytest.fixture
def graph(monkeypatch):
    """Opens a network, and gives a function that acts and returns the view."""
    monkeypatch.setattr(session, "progress_bar", lambda label: nullcontext(no_progress))

    def open_graph(network, *present):
        visit = Visit(Opened(network, file_address("mine.json")))
        visit.set_evidence(Evidence(present))
        monkeypatch.setattr("streamlit.session_state", {"visit": visit})
        state = GraphState(visit.network)

        def act(action="", /, **event):
            if known := read_event(GraphEvent, {"type": action, **event}):
                handle(state, visit, known)
            return Drawn(graph_view(state, visit, "edit"))

        act()
        return visit, act

    return open_graph


@pytest.mark.parametrize("part", [LINK, {"disease": "d1"}, {"finding": "f0"}])
def test_the_bars_at_every_stop_of_a_slider_are_brute_force(graph, part):
    visit, act = graph(SMALL, "f0", "f1")
    view = act("select", **part)
    stops = view.along(view.all("range")[0], "aria-valuetext")
    meters = sorted(view.all("meter"), key=lambda m: m.attributes["aria-label"] != "Flu, exact")
    assert (stops[0], stops[-1]) == ("0", "1")
    for stop, *shown in zip(stops, *(view.along(m, "aria-valuenow") for m in meters), strict=True):
        edited = set_values(SMALL, {Parameter(**part): float(stop)})
        expected = brute_force(edited, visit.evidence)[0]
        assert list(map(float, shown)) == pytest.approx(expected, rel=1e-12)


def test_a_run_of_changes_to_one_number_is_shown_beside_the_values_before_it(graph):
    visit, act = graph(SMALL, "f0")
    act("set", disease="d1", value="0.4")
    start = visit.network
    act("select", **LINK)
    act("set", **LINK, value="0.5")
    view = act("set", **LINK, value="25%")
    assert Parameter("d0", "f0").value(visit.network) == 0.25
    before, now = (map(percent, brute_force(n, visit.evidence)[0]) for n in (start, visit.network))
    expected = map("{}{} →{}".format, SMALL.disease_names, before, now)
    assert list(map(text_of, view.all("bar"))) == list(expected)
    visit.undo()
    assert act().text("legend") == "before your edits"


@pytest.mark.parametrize(
    ("action", "event", "reason"),
    [
        ("set", LINK | {"value": "7"}, "Link from Flu to Fever cannot be 7"),
        ("set", LINK | {"value": "nan"}, "cannot be nan"),
        ("set", {"finding": "f1", "value": " "}, "Leak of Cough cannot be empty"),
        ("set", {"disease": "gone", "value": "0.1"}, "no disease 'gone'"),
        ("field", {"disease": "d0", "name": "name", "value": "Cold"}, "already called 'Cold'"),
        ("field", {"finding": "f0", "name": "cost", "value": "-1"}, "0 or more"),
        ("add", {"kind": "finding", "value": "Rash"}, "already called 'Rash'"),
        ("paste", LINK | {"value": "0.1\t0.2\t0.3"}, "room for 3 and 2"),
        ("paste", LINK | {"value": "0.1\nhigh"}, "Flu to Cough cannot be 'high'"),
    ],
)
def test_a_bad_edit_is_refused_with_its_reason(graph, action, event, reason):
    visit, act = graph(SMALL)
    assert reason in act(action, **event).text("refusal")
    assert not visit.edits and not act("dismiss").text("refusal")


def test_nodes_are_added_described_linked_and_removed_in_place(graph):
    visit, act = graph(SMALL)
    (slider,) = act("add", kind="finding", value="Ear ache").all("range")
    assert slider.attributes["aria-label"] == "Leak of Ear ache"
    for name, value in {
        "name": "Earache",
        "synonyms": "otalgia\n\n sore ear",
        "cost": "2,5",
    }.items():
        act("field", finding="ear_ache", name=name, value=value)
    act("field", disease="d1", name="urgent", value=True)
    assert act("link", disease="d1", finding="ear_ache").text("title") == "Cold → Earache"
    act("link", **LINK)
    act("paste", disease="d0", finding="f1", value="0.1\t\r\n0.2\t0,3\r\n")
    assert visit.network.links.toarray().tolist() == [[0.8, 0.3], [0.1, 0], [0.2, 0.3], [0, 0.5]]
    details = visit.network.details.of_finding("ear_ache")
    assert (details.synonyms, details.cost) == (("otalgia", "sore ear"), 2.5)
    assert visit.network.details.of_disease("d1").urgent
    view = act("remove", disease="d0")
    assert (view.ids("disease"), view.all("editor")) == (["d1"], [])
    assert "at least one disease" in act("remove", disease="d1").text("refusal")


def test_impossible_findings_are_said_so_and_a_number_can_be_dragged_out_of_it(graph):
    _, act = graph(SMALL, "f2")
    act("select", disease="d0")
    view = act("set", disease="d0", value="0")
    assert not view.text("chance") and "cannot be present" in view.text("notes")
    assert view.along(view.all("meter")[0], "aria-valuetext")[:2] == ["no answer", "100%"]


def test_an_estimate_is_marked_and_follows_no_drag(graph, monkeypatch):
    monkeypatch.setattr(
        chances, "reference_answer", lambda *q: replace(exact(*q), method="estimate")
    )
    view = graph(SMALL, "f0")[1]("select", **LINK)
    meter = view.all("meter")[0].attributes
    assert meter["aria-label"] == "Flu, estimate" and meter["aria-valuetext"].startswith("≈")
    assert "data-moves" not in meter and "too slow" in view.text("notes")


def test_a_large_network_is_shown_around_the_selected_node_and_any_two_can_meet(graph):
    network = load(DATA / "reference" / "sparse_600x4000.json")
    visit, act = graph(network, "f0")
    causes = {network.diseases[j] for j in network.links[[0]].indices}
    first = act()
    assert first.ids("disease")[0] in causes and first.ids("finding")[0] == "f0"
    ticked = act("tick", finding=first.ids("finding")[3], present=False)
    assert ticked.ids("finding") == first.ids("finding")
    assert "Findings 25–48 of 4,000" in act("turn", kind="finding", pages=1).text("heading")
    stranger = next(d for d in network.diseases if d not in causes)
    assert stranger in act("find", value=stranger).text("matches")
    act("go", value=stranger)
    view = act("select", finding="f0")
    assert set(view.ids("disease")) - causes == {stranger} and "f0" in view.ids("finding")
    linked = act("link", disease=stranger, finding="f0")
    assert linked.ids("disease") == view.ids("disease")
    assert Parameter(stranger, "f0").value(visit.network) == 0.5


def test_contradictory_ticks_are_explained_on_a_picture_that_can_still_be_used(graph, tiny):
    narrow, broad = next(
        (finding, other)
        for finding in tiny.findings
        for other in tiny.ontology.ancestors(finding)
        if other != finding and other in tiny.findings
    )
    many = named_network(["A"], map(str, range(40)))
    large = replace(many, findings=(narrow, broad, *many.findings[2:]), ontology=tiny.ontology)
    _, act = graph(large, narrow)
    act("tick", finding=broad, present=False)
    act("select", finding=broad)
    view = act("select", disease="a")
    assert view.text("notes").count("A contradiction") == 1
    assert view.ids("finding")[:2] == [narrow, broad]


def test_a_name_typed_in_full_is_found_before_longer_ones():
    network = named_network(["Seizures of infancy"], ["Seizure"])
    assert matches(network, "seizure")[0] == Parameter(finding="seizure")


def test_a_comma_that_may_mark_thousands_is_not_guessed_at():
    assert [typed_number(t, "It") for t in ("0,125", "1,5", "7 %", "1e-3")] == [
        0.125,
        1.5,
        0.07,
        1e-3,
    ]
    with pytest.raises(InvalidNetwork):
        typed_number("1,200", "It")


def test_pasted_names_are_split_as_they_were_listed():
    assert listed_names("Flu, Cold ,") == listed_names("1. Flu\r\n\n- Cold") == ["Flu", "Cold"]
    assert listed_names("Ataxia, type 1\tFlu") == ["Ataxia, type 1", "Flu"]
    assert named_network(["A b", "A-b"], []).diseases == ("a_b", "a_b_2")
    with pytest.raises(InvalidNetwork, match="already called 'Flu'"):
        named_network(["Flu", "Flu"], [])


def test_a_ticked_level_shows_on_its_finding_and_a_second_tick_clears_it(graph):
    visit, act = graph(EXAMPLE, "fever=high", "age=63")
    drawn = act("select", disease="flu", finding="fever")
    assert "fever: high" in drawn.text("finding") and "1 present, 0 absent" in drawn.text("bars")
    act("tick", finding="fever", present=True)
    assert visit.evidence == Evidence(["age=63"])


def test_levels_are_edited_one_by_one_and_cannot_pass_one(graph):
    visit, act = graph(EXAMPLE, "fever=high")
    link = {"disease": "flu", "finding": "fever"}
    act("level", **link, level="high", value="50%")
    assert "from 0 to 0.7" in act("level", **link, level="high", value="0.9").text("refusal")
    assert visit.network.levels["fever"].links["flu"] == (0.3, 0.5)
    act("field", finding="fever", name="levels", value="")
    assert not visit.network.levels and visit.evidence == Evidence(["fever"])


def test_a_factor_is_added_to_a_disease_by_name_and_its_multiplier_typed(graph):
    visit, act = graph(EXAMPLE)
    for name in ("Smoker", "Winter"):
        act("factor", disease="flu", value=name)
    act("multiplier", disease="flu", factor="winter", answer="no", value="0,1")
    smoker, _, winter = visit.network.factors
    assert (smoker.odds, winter.odds_if_absent) == ({"copd": 4, "flu": 2}, {"flu": 0.1})
    refused = act("multiplier", disease="flu", factor="winter", answer="no", value="inf")
    assert "multiplier" in refused.text("refusal")
