"""A link made with release 1.0 shows the same numbers, once absent findings are not folded."""

import json
from urllib.parse import parse_qs

import pytest

from tests.oracles import DATA
from tests.ui.app import bars, start

LINKS = json.loads((DATA / "released" / "links_v1.json").read_text())


@pytest.mark.parametrize("shared", LINKS, ids=lambda shared: shared["link"].split("&")[0])
def test_a_shared_link_shows_the_bars_that_its_sender_saw(shared):
    app = start(**parse_qs(shared["link"][1:]), unfolded="1")
    assert not app.warning
    for method, expected in shared["bars"].items():
        assert {d: bars(app)[method][d] for d in expected} == pytest.approx(expected, rel=1e-9)
