"""The view as the page's address, so that a reload, a sent link or Back shows the same."""

from urllib.parse import urlencode

from bn2o_core.analysis.case.practising.call import checked_code
from bn2o_core.catalog import BUILT_INS, DEFAULT
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.progress import Progress
from bn2o_core.visit.document import NetworkDocument, Patient, key_of
from bn2o_core.visit.recipes import read_recipe
from bn2o_core.visit.settings import QUERY_KEYS, Query, number_in
from bn2o_core.visit.state import Visit

# A proxy usually refuses a request line past 8 KB. The rest is room for the path and the settings.
MAX_QUERY_BYTES = 7_000
_PATIENT_KEYS = {"present", "absent", "practise"}
_BARE_KEYS = {"network", "own", "file"}


def query_of(visit: Visit) -> Query:
    document = visit.document
    query = {key: [value] for key, value in document.origin.items()}
    if document.content is not None or document.key != key_of(document.origin):
        query["own"] = [document.key]
    if document.state.changes:
        query["edited"] = ["1"]
    findings = {"present": list(visit.evidence.present), "absent": list(visit.evidence.absent)}
    if visit.practice is not None:
        query["practise"] = [str(visit.practice)]
    elif len(urlencode(query | findings, True)) > MAX_QUERY_BYTES:
        query["cut"] = ["1"]
    else:
        query |= {key: entries for key, entries in findings.items() if entries}
    may_compare = not (document.opens_on_differential and visit.settings.shows_differential)
    return query | visit.settings.query(
        visit.rule if may_compare else None, document.opens_on_differential
    )


def names_network(query: Query) -> bool:
    """Findings alone name the default one."""
    return bool(query.keys() & {"network", *_PATIENT_KEYS})


def follow(visit: Visit, query: Query, progress: Progress, *, own: bool = False) -> None:
    """Show what an address says. `own`: this tab wrote it, and its visitor has reloaded."""
    try:
        if names_network(query):
            _follow_network(visit, query, progress, own)
    except Bn2oError as error:
        visit.notices.append(f"Part of this link cannot be used. {error}")
    try:
        if names_network(query) or query.keys() & QUERY_KEYS:
            _follow_view(visit, query)
    except Bn2oError as error:
        visit.notices.append(f"Part of this link cannot be used. {error}")


def go_back(visit: Visit, query: Query, progress: Progress) -> None:
    """Return to an address of this tab's. Another network opens as the visitor last left it."""
    stop = visit.stop
    try:
        document = _document(visit, query, progress, create=False)
        if document is None:
            raise Bn2oError("That network is no longer in your workspace.")
        if document is not visit.document:
            visit.switch(document, progress)
        elif "practise" in query:
            visit.practice = _patient(query).practice
        elif "cut" not in query:
            wanted = _patient(query)
            seen = (step.state.patient for step in reversed(document.done))
            patient = next((p for p in seen if p and _same(p, wanted)), wanted)
            if not _same(patient, document.patient):
                visit.show_patient(patient, "Went back or forward")
        _follow_view(visit, query)
    except Bn2oError as error:
        visit.notices.append(str(error))
    visit.stop, visit.doing = stop, ""


def _same(patient: Patient, linked: Patient) -> bool:
    return (patient.evidence, patient.practice) == (linked.evidence, linked.practice)


def _patient(query: Query) -> Patient:
    if "practise" in query:
        if query["practise"][-1][:1].isalpha():
            return Patient(practice=checked_code(query["practise"][-1]))
        seed = int(number_in(query, "practise", int))
        if not 0 <= seed < 2**64:
            raise Bn2oError(f"'practise' is {seed!s:.40}; it must be from 0 to 2^64 − 1.")
        return Patient(practice=seed)
    return Patient(Evidence(query.get("present", ()), query.get("absent", ())))


def _document(
    visit: Visit, query: Query, progress: Progress, create: bool = True
) -> NetworkDocument | None:
    single = {key: values[-1] for key, values in query.items()}
    name = single.get("network", DEFAULT)
    if single.get("own") in visit.documents:
        return visit.documents[single["own"]]
    if name == "file":
        named = (
            f for f in visit.documents.values() if f.origin.get("file") == single.get("file", "")
        )
        return None if "own" in single else next(named, None)
    if name == "generated":
        recipe = read_recipe(single)
        if create and key_of(recipe.address) not in visit.documents:
            visit.open_network(recipe.build(progress), recipe.address)
        return visit.documents.get(key_of(recipe.address))
    if name not in BUILT_INS:
        raise Bn2oError(f"No built-in network is called {name!r:.60}; choose one in the header.")
    return visit.documents[name]


def _follow_network(visit: Visit, query: Query, progress: Progress, own: bool) -> None:
    patient = _patient(query)
    document = _document(visit, query, progress)
    if document is None:
        visit.awaited = (query.get("file", [""])[-1][:200], patient)
        return
    names_patient = bool(query.keys() & _PATIENT_KEYS)
    if document.state.changes and names_patient and not own and "edited" not in query:
        copy = visit.duplicate(document, "your edits")
        document.state, document.done = document.state._replace(changes={}, patient=None), []
        visit.notices.append(
            f"This link shows the network as it comes. Your edited one is kept as “{copy.title}”."
        )
    visit.switch(document, progress)
    if "edited" in query and not document.state.changes:
        visit.notices.append(
            "This link was made from an edited network, and holds no edits. You see the original; "
            "open the edited file to get the same numbers."
        )
    elif "edited" in query and not own:
        visit.notices.append("A link holds no edits. You see the ones kept in this browser.")
    if patient.practice is not None:
        visit.practice = patient.practice
        return
    earlier = document.state.patient
    visit.practice = None
    if "cut" in query and not (own and earlier):
        visit.notices.append("The findings were too many for a link, so none is ticked.")
    elif earlier and (
        earlier.evidence == patient.evidence
        or query.keys() <= _BARE_KEYS
        or (own and "cut" in query)
    ):
        return
    if earlier and document.unsaved(earlier):
        kept = document.keep(
            earlier, "From another tab or visit" if own else "Before a link was opened"
        )
        visit.notices.append(f"Your earlier findings are kept under Patient, as “{kept.name}”.")
    visit.show_patient(patient, "Followed a link")
    if earlier is None:
        document.done = []


def _follow_view(visit: Visit, query: Query) -> None:
    visit.settings.follow(query, visit.document.opens_on_differential)
