"""Each step of a practice round."""

import time
from dataclasses import dataclass
from functools import partial

import numpy as np
from msgspec.structs import replace

from bn2o_core.analysis.case.practice import HiddenPatient, hidden_patient
from bn2o_core.analysis.case.practising.call import SETUP, Call
from bn2o_core.analysis.case.practising.clinic import Clinic
from bn2o_core.analysis.case.practising.encounter import (
    Encounter,
    encounter_for,
    released_encounter,
)
from bn2o_core.analysis.case.practising.menu import HISTORY
from bn2o_core.analysis.case.practising.record import (
    MAX_GUESSES,
    Guess,
    Round,
    Sitting,
    due,
    merged,
)
from bn2o_core.errors import Bn2oError
from bn2o_core.hpo import frequencies
from bn2o_core.hpo.released import priors_of_release_1_1
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit

MAX_ASKED = 60
FIRST_CONFIDENCES = (30, 50, 70, 90, 99)
OTHER_CONFIDENCES = (1, 5, 10, 20, 30)
_USUAL_OTHER_CONFIDENCE = 10
_REMEMBERED = 30
_COMEBACK_CHANCE = 0.3


@dataclass
class Desk:
    """What the page shows, which is not stored."""

    difficulty: str = "medium"
    kind: str = HISTORY
    topic: str = ""
    set_size: int = 5
    wants_record: bool = False
    jumps: int = 0
    """How often the student has asked to be taken to the diagnosis of this patient."""


def call_of(visit: Visit) -> Call | None:
    """None while the student is choosing, and for a link of release 1.1."""
    code = visit.practice
    return Call.read(code) if isinstance(code, str) and code != SETUP else None


def released_patient(visit: Visit, seed: int) -> HiddenPatient:
    """The patient of a link of release 1.1, since when `hpo` has been fitted again."""
    network, priors = visit.network, None
    if visit.document.origin["network"] == "hpo" and not visit.document.state.changes:
        priors = priors_of_release_1_1()
        if not all(disease in network.disease_positions for disease in priors.index):
            priors = None  # BN2O_HPO names another release of HPO.
    return hidden_patient(network, seed, partial(frequencies, network), priors=priors)


def current_encounter(visit: Visit, waiting: Waiting = unseen) -> Encounter | Bn2oError:
    network, code, call = visit.network, visit.practice, call_of(visit)

    def encounter(_: object) -> Encounter:
        if call:
            return encounter_for(network, call)
        if not isinstance(code, int):
            raise Bn2oError("No patient has been called.")
        return released_encounter(network, released_patient(visit, code))

    return visit.results.get("Calling the patient", (network, code), encounter, waiting)


def current_sitting(visit: Visit) -> Sitting:
    fresh, kept = (
        Sitting(str(visit.practice), visit.network.fingerprint[:10]),
        visit.document.sitting,
    )
    if not kept or (kept.code, kept.network) != (fresh.code, fresh.network):
        return fresh
    known = (guess for guess in kept.guesses if guess.disease in visit.network.disease_positions)
    guesses = tuple(known)[:MAX_GUESSES]
    committed = kept.committed and bool(guesses)
    return replace(kept, asked=kept.asked[:MAX_ASKED], guesses=guesses, committed=committed)


def open_setup(visit: Visit) -> None:
    desk = visit.part(Desk)
    desk.wants_record = visit.practice is not None and bool(visit.document.rounds)
    if call := call_of(visit):
        desk.difficulty = call.difficulty
    visit.practice = SETUP


def call_patient(visit: Visit, kind: Call, random: np.random.Generator | None = None) -> None:
    """A new patient of this kind. The record decides which one, and the link names just them."""
    random, rounds = random or np.random.default_rng(), visit.document.rounds
    columns = visit.network.disease_positions
    seen = [one.disease for one in rounds[-_REMEMBERED:]]
    if isinstance(latest := current_encounter(visit), Encounter):
        seen.append(latest.disease)
    wanted = due(rounds) - set(seen[-1:]) if random.random() < _COMEBACK_CHANCE else set()
    try:
        seed = Clinic(visit.network, kind).next_seed(
            [columns[d] for d in seen if d in columns],
            [columns[d] for d in wanted if d in columns],
            random,
        )
    except Bn2oError as error:
        visit.notices.append(str(error))
        return
    _open(visit, kind._replace(seed=seed, number=1, set_size=1))


def next_patient(visit: Visit, random: np.random.Generator | None = None) -> None:
    """The next of a class's set, or else another of the same kind."""
    call = call_of(visit) or Call()
    if call.number < call.set_size:
        _open(visit, call._replace(number=call.number + 1))
    else:
        call_patient(visit, call, random)


def _open(visit: Visit, call: Call) -> None:
    desk = visit.part(Desk)
    visit.practice, desk.kind, desk.topic, desk.jumps = call.code, HISTORY, "", 0


def ask(visit: Visit, question_id: str) -> None:
    encounter, sitting = current_encounter(visit), current_sitting(visit)
    if isinstance(encounter, Bn2oError) or sitting.committed or len(sitting.asked) >= MAX_ASKED:
        return
    known = encounter.known(encounter.questions(sitting.asked))
    for question in encounter.questions([question_id]):
        if question.id not in sitting.asked and encounter.unsettled(question, known):
            visit.document.sitting = replace(sitting, asked=(*sitting.asked, question.id))


def toggle_diagnosis(visit: Visit, disease: str) -> None:
    """Adds it after the others, or takes it off the list."""
    sitting = current_sitting(visit)
    if sitting.committed or disease not in visit.network.diseases:
        return
    guesses = tuple(guess for guess in sitting.guesses if guess.disease != disease)
    if guesses == sitting.guesses and len(guesses) < MAX_GUESSES:
        guesses += (Guess(disease, _USUAL_OTHER_CONFIDENCE),)
    visit.document.sitting = replace(sitting, guesses=guesses)


def set_confidence(visit: Visit, place: int, confidence: int) -> None:
    """Of the second or third diagnosis. The first gets its own with the commitment."""
    sitting = current_sitting(visit)
    if not sitting.committed and confidence in OTHER_CONFIDENCES:
        guesses = (
            replace(guess, confidence=confidence) if at == place else guess
            for at, guess in enumerate(sitting.guesses)
        )
        visit.document.sitting = replace(sitting, guesses=tuple(guesses))


def first_confidences(sitting: Sitting) -> list[int]:
    """Together with the others' they stay within 100%."""
    room = 100 - sum(guess.confidence for guess in sitting.guesses[1:])
    return sorted({min(confidence, room) for confidence in FIRST_CONFIDENCES})


def commit(visit: Visit, confidence: int) -> None:
    encounter, sitting = current_encounter(visit), current_sitting(visit)
    if isinstance(encounter, Bn2oError) or sitting.committed or not sitting.guesses:
        return
    if confidence not in first_confidences(sitting):
        return
    guesses = (replace(sitting.guesses[0], confidence=confidence), *sitting.guesses[1:])
    asked, document = encounter.questions(sitting.asked), visit.document
    cost = float(sum(question.cost for question in asked))
    done = Round(round_code(visit), int(time.time()), encounter.disease, guesses, len(asked), cost)
    document.sitting = replace(sitting, guesses=guesses, committed=True)
    document.rounds = merged(document.rounds, [done])


def round_code(visit: Visit) -> str:
    """The same for a patient in sets of any size."""
    call = call_of(visit)
    return call._replace(set_size=call.number).code if call else str(visit.practice)
