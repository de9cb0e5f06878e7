"""A tab opens whatever the browser holds, or else goes on without it."""

import pytest

from bn2o_core import Evidence
from bn2o_core.progress import no_progress
from bn2o_core.visit.frame.messages import Hello
from bn2o_core.visit.frame.tab import Tab
from bn2o_core.visit.state import Visit

STORED = {"findings/respiratory": ("1", '{"version":1,"present":["cough"]}')}


def greeted(query="", **more):
    tab = Tab(Visit(), {}, has_browser=True, has_work=True)
    tab.on_event(Hello(tab.sync.session, STORED, query, False, {}, **more))
    tab.catch_up(no_progress)
    return tab.visit, tab.view([], "", {})


def test_stored_work_opens():
    visit, view = greeted()
    assert (visit.evidence, view.waiting, view.trouble) == (Evidence(["cough"]), False, "")


def test_a_link_still_opens_when_the_stored_work_is_too_large_to_send():
    visit, view = greeted("present=fever", withheld="too large")
    assert visit.evidence == Evidence(["fever"])
    assert "more than this server takes" in view.storage.unopened


@pytest.mark.parametrize("step", ["storage.sync.read_text", "links.follow"])
def test_any_failure_in_opening_leaves_a_working_page_and_the_storage_alone(monkeypatch, step):
    def fail(*_, **__):
        raise MemoryError

    monkeypatch.setattr(f"bn2o_core.visit.{step}", fail)
    _, view = greeted()
    assert (view.waiting, view.network) == (False, "Respiratory clinic")
    assert "could not be opened (MemoryError)" in view.storage.unopened
