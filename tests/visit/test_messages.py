"""The typed events and views."""

from bn2o_core.visit.finding_box.messages import BoxEvent, Enter
from bn2o_core.visit.messages import read_event
from tests import jsdoc


def test_the_javascripts_types_are_current():
    """After changing a messages.py, run `python -m tests.jsdoc`."""
    assert jsdoc.FILE.read_text(encoding="utf-8") == jsdoc.current()


def test_no_two_messages_share_a_name():
    names = [name for name, _ in jsdoc.messages()]
    assert len(names) == len(set(names))


def test_only_a_whole_event_of_the_union_is_read():
    sent = {"type": "enter", "text": "fever", "present": True}
    assert read_event(BoxEvent, sent) == Enter("fever", True)
    for wrong in (None, [], sent | {"type": "undo"}, sent | {"text": 5}, {"type": "enter"}):
        assert read_event(BoxEvent, wrong) is None
