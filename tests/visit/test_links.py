from urllib.parse import parse_qs

import pytest

from bn2o_core import Evidence
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.document import file_address
from bn2o_core.visit.state import Visit
from tests.visit.tabs import WINTER, networks, set_prior


def follow(visit, query):
    links.follow(visit, parse_qs(query), no_progress)
    return visit


def test_a_link_shows_the_original_and_keeps_the_visitors_edits_and_findings():
    visit = Visit()
    original = visit.network
    set_prior(visit, "asthma", 0.3)
    visit.evidence = Evidence(["wheeze"])
    edited = visit.network
    follow(visit, "network=respiratory&present=fever")
    assert (visit.network, visit.evidence) == (original, Evidence(["fever"]))
    (kept,) = (document for document in visit.documents.values() if document.is_own)
    assert list(kept.network.priors) == list(edited.priors)
    assert kept.patient.evidence == Evidence(["wheeze"])


def test_a_link_to_a_file_waits_for_it_and_then_ticks_its_findings():
    sender = Visit()
    sender.open_network(WINTER, file_address("winter.csv"), Evidence(["Cough"]))
    visit = Visit()
    links.follow(visit, links.query_of(sender), no_progress)
    assert (visit.awaited[0], networks(visit)) == ("winter.csv", {})
    visit.open_network(WINTER, file_address("renamed.csv"))
    assert visit.evidence == Evidence(["Cough"])


@pytest.mark.parametrize(
    "query",
    ["network=nowhere", "present=fever&absent=fever", "d_max=x", "lambda=7", "practise=-1"],
)
def test_a_bad_link_says_so_and_leaves_the_findings(query):
    visit = Visit()
    visit.evidence = Evidence(["wheeze"])
    assert "cannot be used" in follow(visit, query).notices[0]
    assert visit.evidence == Evidence(["wheeze"])


def test_back_to_a_deleted_network_says_so():
    visit = Visit()
    visit.open_network(WINTER, file_address("winter.csv"))
    query = links.query_of(visit)
    visit.delete(visit.document)
    links.go_back(visit, query, no_progress)
    assert visit.notices == ["That network is no longer in your workspace."]
