"""Version 1 of the stored workspace opens, from the browser and from an exported file."""

import json
from urllib.parse import parse_qs

import pytest

from bn2o_core import Case, DMax, Evidence
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.answers import answers_for
from bn2o_core.visit.practice.actions import released_patient
from bn2o_core.visit.results.methods import METHODS
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.archive import import_archive
from bn2o_core.visit.storage.sync import Found
from tests.oracles import DATA
from tests.visit.tabs import Tab, networks

FILE = (DATA / "released" / "workspace_v1.json").read_bytes()
PRIORS = [0.062509547, 0.08972138, 0.077568569, 0.022520719]


def from_the_browser():
    entries = json.loads(FILE)["entries"]
    return Tab({key: Found("old", json.dumps(entry)) for key, entry in entries.items()}).visit


def from_a_file():
    import_archive(visit := Visit(), FILE)
    return visit


@pytest.mark.parametrize("opened", [from_the_browser, from_a_file])
def test_a_stored_workspace_opens_with_its_numbers(opened):
    visit = opened()
    assert not visit.unread
    assert (visit.evidence, visit.rule) == (Evidence(["Fever"], ["Sneezing"]), DMax(1))
    assert list(visit.network.priors) == [0.25, 0.2]
    assert visit.network.links.toarray().tolist() == [[0.9, 0.2], [0.5, 0.8], [0.3, 0.7]]
    assert list(networks(visit)["CPCS-like 4 × 5"].priors) == pytest.approx(PRIORS)

    visit.switch(visit.documents["respiratory"])
    assert Parameter("asthma").value(visit.network) == 0.125
    assert Parameter("influenza", "fever").value(visit.network) == 0.5
    assert "night_sweats" not in visit.network.findings
    zoe = Case("Zoë, bed 4", Evidence(["fever", "cough"], ["wheeze"]), ("influenza",))
    assert (visit.case, visit.patients) == (zoe, (zoe,))


def released(name):
    return json.loads((DATA / "released" / "1.1" / name).read_bytes())


def stored_by_1_1():
    texts = released("browser_storage.json")
    return Tab({key: Found("old", text) for key, text in texts.items()}).visit


def exported_by_1_1():
    import_archive(visit := Visit(), json.dumps(released("workspace.json")).encode())
    return visit


@pytest.mark.parametrize("opened", [stored_by_1_1, exported_by_1_1])
def test_a_workspace_of_release_1_1_opens_whole(opened):
    visit = opened()
    assert not visit.unread
    assert (visit.network.name, visit.network.calibration.decay) == ("Winter clinic", 0.3)
    assert visit.evidence == Evidence(["fever"], ["rash"])
    assert (visit.rule.value, visit.settings.shows_refined) == (0.3, True)
    assert visit.documents["72c60ae383"].patient.practice == 12
    assert [case.name for case in visit.documents["respiratory"].state.patients] == ["Zoë, bed 4"]


def test_the_undo_that_release_1_1_stored_still_goes_back():
    visit = stored_by_1_1()
    for _ in range(3):
        visit.undo()
    assert visit.network.findings == ("fever", "cough")


@pytest.mark.parametrize("record", released("links.json"), ids=lambda record: record["link"][:32])
def test_a_link_of_release_1_1_shows_the_same_bars(record):
    links.follow(visit := Visit(), parse_qs(record["link"][1:]), no_progress)
    assert visit.evidence == Evidence(record["present"], record["absent"])
    assert str(visit.rule) == record["rule"]
    assert visit.settings.shows_refined == record["refined"]
    assert visit.settings.shows_differential == record["differential"]
    visit.settings.unfolded = True  # Release 1.1 had only this reading.
    shown = {METHODS[a.method].label: a for a in answers_for(visit, visit.evidence).posteriors}
    for label, bars in record["bars"].items():
        assert shown[label].probabilities[list(bars)].to_dict() == pytest.approx(bars)


@pytest.mark.parametrize(
    "record",
    [*released("practice_links.json"), *released("hpo_practice_links.json")],
    ids=lambda one: one["link"],
)
def test_a_practice_link_of_release_1_1_calls_the_same_patient(record):
    links.follow(visit := Visit(), parse_qs(record["link"][1:]), no_progress)
    patient = released_patient(visit, visit.practice)
    assert (patient.disease, patient.complaint) == (record["disease"], record["complaint"])
