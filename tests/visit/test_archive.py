import copy
import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import Bn2oError, Case, Evidence
from bn2o_core.visit import links
from bn2o_core.visit.state import Visit
from bn2o_core.visit.storage.archive import export_archive, import_archive
from bn2o_core.visit.storage.sync import Found
from tests.oracles import DATA
from tests.visit.tabs import Tab, networks, set_prior

FILE = (DATA / "released" / "workspace_v1.json").read_bytes()
ENTRIES = json.loads(FILE)["entries"]


def imported(*files):
    visit = Visit()
    for file in files:
        import_archive(visit, file)
    return visit


def test_an_export_holds_what_was_imported_and_a_second_import_adds_nothing():
    for visit in (imported(FILE), imported(FILE, FILE)):
        entries = json.loads(export_archive(visit))["entries"]
        assert entries["view"].items() >= ENTRIES["view"].items()  # Later releases add settings.
        assert entries | {"view": None} == ENTRIES | {"view": None}


def test_an_import_replaces_nothing():
    visit = imported(FILE)
    set_prior(visit, "Flu", 0.5)
    visit.switch(visit.documents["respiratory"])
    visit.add_patients([ann := Case("Ann", Evidence(["wheeze"]))])
    import_archive(visit, FILE)
    assert [networks(visit)[name].priors[0] for name in ("Winter", "Winter (imported)")] == [
        0.5,
        0.25,
    ]
    assert visit.documents["respiratory"].patient.case == ann
    assert len(visit.documents["respiratory"].state.patients) == 2


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (FILE[:200], "not valid JSON"),
        (b"[]", "not a workspace"),
        (b'{"format": "bn2o-workspace", "version": 2}', "A newer version"),
        (b'{"format": "bn2o-workspace", "version": 1, "entries": []}', "must be an object"),
    ],
    ids=["cut short", "other", "newer", "damaged"],
)
def test_a_file_that_is_no_workspace_is_refused_with_its_cause(data, message):
    with pytest.raises(Bn2oError, match=message):
        imported(data)


def places(value, path=()):
    parts = value.items() if isinstance(value, dict) else ()
    for key, part in enumerate(value) if isinstance(value, list) else parts:
        yield (*path, key)
        yield from places(part, (*path, key))


ODD = [None, True, -1, 1.5, 10**400, "", "x", "\ud800", [], [[]], ["x"], {}, {"x": 1}]


def open_everything(visit):
    for document in list(visit.documents.values()):
        if document.is_own or document.key == "respiratory":
            with suppress(Bn2oError):
                visit.switch(document)
            assert set(visit.evidence.observed) <= set(visit.network.findings)
            assert links.query_of(visit)["network"]
            assert document.title.encode() is not None
    assert json.loads(export_archive(visit))


@settings(max_examples=100)
@given(st.sampled_from(list(places(ENTRIES))), st.sampled_from(ODD))
def test_no_damage_to_one_value_stops_the_rest_from_opening(path, odd):
    entries = part = copy.deepcopy(ENTRIES)
    for key in path[:-1]:
        part = part[key]
    part[path[-1]] = odd
    storage = {key: Found("elsewhere", json.dumps(entry)) for key, entry in entries.items()}
    tab = Tab(dict(storage))
    open_everything(tab.visit)
    kept = [found.text for found in tab.save().storage.values()]
    others = [key for key in storage if key != path[0] and not key.startswith(("view", "find"))]
    assert all(storage[key].text in kept for key in others)
    with suppress(Bn2oError):
        open_everything(imported(json.dumps(json.loads(FILE) | {"entries": entries}).encode()))
