"""The view as the page's address, so that a reload, a sent link or Back shows the same."""

from contextlib import suppress
from urllib.parse import urlencode, urlsplit

import streamlit as st

from bn2o_core.catalog import BUILT_INS, DEFAULT
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import DMax, Lambda
from bn2o_core.model.evidence import Evidence
from bn2o_core.progress import Progress
from bn2o_core.ui.workspace.folder import Folder, Patient, key_of
from bn2o_core.ui.workspace.recipes import read_recipe
from bn2o_core.ui.workspace.visit import Visit, visit

Query = dict[str, list[str]]

# Servers refuse much longer addresses.
_MAX_EVIDENCE_CHARACTERS = 16_000
_PATIENT_KEYS = {"present", "absent", "practise"}
_BARE_KEYS = {"network", "own", "file"}
_PAGE_ENDINGS = ("/diagnose", "/accuracy", "/network", "/how_it_works")


def query_of(work: Visit) -> Query:
    folder = work.folder
    query = {key: [value] for key, value in folder.origin.items()}
    if folder.content is not None or folder.key != key_of(folder.origin):
        query["own"] = [folder.key]
    query["edited"] = ["1"] * bool(folder.state.changes)
    if work.practice is not None:
        query["practise"] = [str(work.practice)]
    elif sum(len(finding) + 9 for finding in work.evidence.observed) > _MAX_EVIDENCE_CHARACTERS:
        query["cut"] = ["1"]
    else:
        query |= {"present": list(work.evidence.present), "absent": list(work.evidence.absent)}
    calibrated = work.network.calibration is not None
    if work.shows_differential != calibrated:
        query["view"] = ["differential" if work.shows_differential else "compare"]
    if not (calibrated and work.shows_differential):
        query["lambda" if work.uses_lambda else "d_max"] = [str(work.rule.value)]
        query["refined"] = ["1"] * work.shows_refined
    return {key: values for key, values in query.items() if values}


def full_link() -> str:
    """The Diagnose page as it stands, for a report or a class. It holds no name and no note."""
    url = urlsplit(st.context.url or "")
    root = url.path.rstrip("/")
    if root.endswith(_PAGE_ENDINGS):
        root = root.rpartition("/")[0]
    return url._replace(path=f"{root}/", query=urlencode(query_of(visit()), True)).geturl()


def names_network(query: Query) -> bool:
    """Findings alone name the default one."""
    return bool(query.keys() & {"network", *_PATIENT_KEYS})


def follow(work: Visit, query: Query, progress: Progress, *, own: bool = False) -> None:
    """Show what an address says. `own`: this tab wrote it, and its visitor has reloaded."""
    try:
        if names_network(query):
            _follow_network(work, query, progress, own)
    except Bn2oError as error:
        work.notices.append(f"Part of this link cannot be used. {error}")
    try:
        if names_network(query) or query.keys() & {"view", "d_max", "lambda", "refined"}:
            _follow_view(work, query)
    except Bn2oError as error:
        work.notices.append(f"Part of this link cannot be used. {error}")


def go_back(work: Visit, query: Query, progress: Progress) -> None:
    """Return to an address of this tab's. Another network opens as the visitor last left it."""
    stop = work.stop
    try:
        folder = _folder(work, query, progress, create=False)
        if folder is None:
            raise Bn2oError("That network is no longer in your workspace.")
        if folder is not work.folder:
            work.switch(folder, progress)
        elif "practise" in query:
            work.practice = _patient(query).practice
        elif "cut" not in query:
            wanted = _patient(query)
            seen = (step.state.patient for step in reversed(folder.done))
            patient = next((p for p in seen if p and _same(p, wanted)), wanted)
            if not _same(patient, folder.patient):
                work.show_patient(patient, "Went back or forward")
        _follow_view(work, query)
    except Bn2oError as error:
        work.notices.append(str(error))
    work.stop, work.doing = stop, ""


def _same(patient: Patient, linked: Patient) -> bool:
    return (patient.evidence, patient.practice) == (linked.evidence, linked.practice)


def _patient(query: Query) -> Patient:
    if "practise" in query:
        seed = int(_number(query, "practise", int))
        if not 0 <= seed < 2**64:
            raise Bn2oError(f"'practise' is {seed!s:.40}; it must be from 0 to 2^64 − 1.")
        return Patient(practice=seed)
    return Patient(Evidence(query.get("present", ()), query.get("absent", ())))


def _folder(work: Visit, query: Query, progress: Progress, create: bool = True) -> Folder | None:
    single = {key: values[-1] for key, values in query.items()}
    name = single.get("network", DEFAULT)
    if single.get("own") in work.folders:
        return work.folders[single["own"]]
    if name == "file":
        named = (f for f in work.folders.values() if f.origin.get("file") == single.get("file", ""))
        return None if "own" in single else next(named, None)
    if name == "generated":
        recipe = read_recipe(single)
        if create and key_of(recipe.address) not in work.folders:
            work.open_network(recipe.build(progress), recipe.address)
        return work.folders.get(key_of(recipe.address))
    if name not in BUILT_INS:
        raise Bn2oError(f"No built-in network is called {name!r:.60}; choose one in the header.")
    return work.folders[name]


def _follow_network(work: Visit, query: Query, progress: Progress, own: bool) -> None:
    patient = _patient(query)
    folder = _folder(work, query, progress)
    if folder is None:
        work.awaited = (query.get("file", [""])[-1][:200], patient)
        return
    names_patient = bool(query.keys() & _PATIENT_KEYS)
    if folder.state.changes and names_patient and not own and "edited" not in query:
        copy = work.duplicate(folder, "your edits")
        folder.state, folder.done = folder.state._replace(changes={}, patient=None), []
        work.notices.append(
            f"This link shows the network as it comes. Your edited one is kept as “{copy.title}”."
        )
    work.switch(folder, progress)
    if "edited" in query and not folder.state.changes:
        work.notices.append(
            "This link was made from an edited network, and holds no edits. You see the original; "
            "open the edited file to get the same numbers."
        )
    elif "edited" in query and not own:
        work.notices.append("A link holds no edits. You see the ones kept in this browser.")
    if patient.practice is not None:
        work.practice = patient.practice
        return
    earlier = folder.state.patient
    work.practice = None
    if "cut" in query and not (own and earlier):
        work.notices.append("The findings were too many for a link, so none is ticked.")
    elif earlier and (
        earlier.evidence == patient.evidence
        or query.keys() <= _BARE_KEYS
        or (own and "cut" in query)
    ):
        return
    if earlier and folder.unsaved(earlier):
        kept = folder.keep(
            earlier, "From another tab or visit" if own else "Before a link was opened"
        )
        work.notices.append(f"Your earlier findings are kept under Patient, as “{kept.name}”.")
    work.show_patient(patient, "Followed a link")
    if earlier is None:
        folder.done = []


def _follow_view(work: Visit, query: Query) -> None:
    work.shows_refined = "refined" in query
    # Release 1.0 had only the comparison, and its links all hold a rule.
    compares = work.network.calibration is None or bool(query.keys() & {"d_max", "lambda"})
    view = query.get("view", ["compare" if compares else "differential"])[-1]
    work.shows_differential = view == "differential"
    if "d_max" in query:
        work.rule = DMax(int(_number(query, "d_max", int)))
    if "lambda" in query:
        work.rule = Lambda(_number(query, "lambda", float))


def _number(query: Query, key: str, kind: type[int] | type[float]) -> float:
    with suppress(ValueError):
        return kind(query[key][-1])
    wanted = "a whole number" if kind is int else "a number"
    raise Bn2oError(f"'{key}' is {query[key][-1]!r:.40}; it must be {wanted}.")
