"""What a visit keeps through links, Undo and storage."""

from dataclasses import replace
from urllib.parse import parse_qs, urlencode

import pytest

from bn2o_core import Case, Evidence, Provenance, built_in, random_network
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.caveats import caveats
from bn2o_core.visit.document import file_address
from bn2o_core.visit.finding_box.actions import apply
from bn2o_core.visit.finding_box.listing import box_view
from bn2o_core.visit.finding_box.messages import Accept, Paste
from bn2o_core.visit.settings import OPTIONS
from bn2o_core.visit.state import Visit
from tests.graded import EXAMPLE
from tests.visit.tabs import WINTER, Tab

GRADED = Evidence(["fever=high", "age=34", "smoker"], ["cough"])


def graded_tab():
    tab = Tab({})
    tab.visit.open_network(EXAMPLE, file_address("graded.json"), Evidence())
    for entry in ("fever=mild", "age=70", "smoker", "fever=high", "age=34"):
        tab.visit.mark(entry, True)
    tab.visit.mark("cough", False)
    return tab


def through_the_address(visit):
    return parse_qs(urlencode(links.query_of(visit), True))


def test_levels_and_factors_survive_storage_saved_patients_and_undo():
    tab = graded_tab()
    tab.visit.replace_patient(None, Case("Ada", tab.visit.evidence), "Saved Ada")
    tab.visit.mark("fever", False)
    visit = tab.reloaded().visit
    visit.undo()
    assert (visit.evidence, visit.patients[0].evidence, visit.notices) == (GRADED, GRADED, [])
    assert len(box_view(visit).marks) == 4


def test_levels_and_factors_survive_a_link_and_unknown_ones_are_named():
    query = through_the_address(graded_tab().visit)
    query["present"] += ["cough=loud", "age=teen"]
    links.follow(visit := Visit(), query, no_progress)
    visit.open_network(EXAMPLE, file_address("graded.json"))
    assert visit.evidence == GRADED
    assert "'cough=loud', 'age=teen'" in visit.notices[0]


@pytest.mark.parametrize("name", [*OPTIONS, "shows_differential", "uses_lambda"])
def test_a_setting_survives_the_address_and_storage(name):
    tab = Tab({})
    tab.visit.settings.switch(name, True)
    links.follow(linked := Visit(), through_the_address(tab.visit), no_progress)
    assert getattr(linked.settings, name)
    assert tab.reloaded().visit.settings == tab.visit.settings


def test_an_address_fits_a_proxy_after_encoding():
    findings = [f"発熱 {number}" for number in range(400)]
    network = replace(random_network(2, 400, seed=0), findings=findings)
    visit = Visit()
    visit.open_network(network, file_address("mine.json"), Evidence(findings))
    assert links.query_of(visit)["cut"]
    visit.evidence = Evidence(findings[:200])
    assert 6000 < len(urlencode(links.query_of(visit), True)) < 7200


def test_a_note_is_stored_with_its_network_until_it_is_accepted():
    tab, text = Tab({}), "Three days of fever. No cough or wheeze."
    apply(tab.visit, Paste(text))
    tab.visit.open_network(WINTER, file_address("winter.json"))
    assert not box_view(tab.visit).note
    tab = tab.reloaded()
    tab.visit.switch(tab.visit.documents["respiratory"])
    view = box_view(tab.visit)
    assert view.query == text
    apply(tab.visit, Accept(view.note.marks))
    assert "days" not in str(tab.save().storage)


def test_the_patients_that_a_network_is_tuned_on_are_stored_with_it():
    tab = Tab({})
    tab.visit.document.case_files = files = (("patients.xlsx", bytes(range(256))),)
    assert tab.reloaded().visit.document.case_files == files


def test_caveats_come_from_provenance_and_from_the_words_of_released_files():
    assert caveats(WINTER) == []
    assert "Model-written" in caveats(replace(WINTER, provenance=Provenance(model_written=True)))[0]
    assert "Model-written" in caveats(built_in("respiratory"))[0]
    assert caveats(built_in("beta_18x18")) == ["Random numbers, with no medical meaning."]
