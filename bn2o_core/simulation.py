"""Draws patients from a network: their factors, then their diseases, then their findings."""

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.caching import kept_with_argument
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.arithmetic import log_complement
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import AGE, SEX, Factor
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from
from bn2o_core.model.odds import applies, priors_given

__all__ = [
    "Patient",
    "draw_factors",
    "draw_findings",
    "draw_patient",
    "draw_whole_patient",
    "finding_chances",
    "simulate_case",
]

_TRIES = 50
_OPEN_AGE_SPAN = 12
"""Ages in the last range, which has no end, are drawn from this many years."""


class Patient(NamedTuple):
    """Everything that is true of a drawn patient."""

    factors: list[Observation]
    """One for each factor that applies to them."""
    state: Bools
    levels: Ints
    """For every finding: 0 if it is absent, or else its level, counted from 1."""

    def observation(self, network: Network, subject: str) -> Observation | None:
        """The truth about a finding or factor. None for a factor that does not apply."""
        if subject in network.factor_by_id:
            return next((seen for seen in self.factors if seen.subject == subject), None)
        level, graded = self.levels[network.finding_positions[subject]], network.levels.get(subject)
        return Observation(
            subject, bool(level), graded.names[level - 1] if graded and level else None
        )

    def evidence(self, network: Network, subjects: Iterable[str]) -> Evidence:
        """What is known once these findings and factors have been asked about."""
        found = (self.observation(network, subject) for subject in subjects)
        return evidence_from([seen for seen in found if seen])


def finding_chances(network: Network, state: Bools) -> Floats:
    """P(finding present | state), for every finding."""
    return _row_chances(network, state)[: len(network.findings)]


def draw_patient(network: Network, random: np.random.Generator) -> tuple[Bools, Bools]:
    """Which diseases and which findings are present, exactly as the network would have it."""
    patient = draw_whole_patient(network, random)
    return patient.state, patient.levels > 0


def draw_whole_patient(
    network: Network, random: np.random.Generator, disease: str | None = None
) -> Patient:
    """With `disease`, a patient who has that disease alone, and factors that suit it."""
    factors = draw_factors(network, random, disease)
    if disease is None:
        state = random.random(len(network.diseases)) < _priors(network, factors)
    else:
        state = np.arange(len(network.diseases)) == network.disease_positions[disease]
    return Patient(factors, state, draw_findings(network, state, factors, random))


def draw_factors(
    network: Network, random: np.random.Generator, disease: str | None = None
) -> list[Observation]:
    """By their shares; or, among patients with a disease, by the shares times its multipliers."""
    if disease is not None and disease not in network.disease_positions:
        raise Bn2oError(f"The network has no disease {disease!r:.80}. Check its id.")
    for _ in range(20 * _TRIES):
        drawn: dict[str, Observation] = {}
        for factor in _in_order(network):
            if not _applies(network, factor.id, factor.requires, drawn):
                if disease and factor.odds_if_absent.get(disease) == 0:
                    break  # The disease needs this factor, so it needs a patient who can have it.
                continue
            odds = [answer.odds.get(disease or "", 1.0) for answer in factor.outcomes]
            weights = [share * times for share, times in zip(factor.shares, odds, strict=True)]
            if not any(weights):
                break
            outcome = _pick(weights, random)
            drawn[factor.id] = observed_outcome(factor, outcome, random)
        else:
            return list(drawn.values())
    raise Bn2oError(
        f"The factors rule out {disease!r:.80} for every patient. Check its odds in each factor."
    )


def draw_findings(
    network: Network, state: Bools, factors: Sequence[Observation], random: np.random.Generator
) -> Ints:
    """`Patient.levels` for a patient with these diseases and factors.

    On a network with levels or factors, a finding that does not apply is absent, and a kind of a
    finding is present only along with that finding. Each still has its own chance.
    """
    chances, count = _row_chances(network, state), len(network.findings)
    if not network.levels and not network.factors:
        return (random.random(count) < chances).astype(np.int64)
    by_subject, own = {seen.subject: seen for seen in factors}, chances[:count].copy()
    for finding, details in network.details.findings.items():
        if details.requires and not _applies(network, finding, details.requires, by_subject):
            own[network.finding_positions[finding]] = -1
    if network.calibration and network.calibration.hallmark:
        # Its links give the chance of being recorded, and a record names no broader finding.
        levels = (random.random(count) < own).astype(np.int64)
    else:
        levels = _draw_hierarchy(network, own, random).astype(np.int64)
    for finding, graded in network.levels.items():
        if levels[row := network.finding_positions[finding]]:
            first = network.rows.positions[f"{finding}={graded.names[0]}"]
            acts = chances[first : first + len(graded.names)]
            exactly = acts * np.append(np.cumprod(1 - acts[:0:-1])[::-1], 1)
            levels[row] = 1 + _pick(exactly.tolist(), random) if exactly.any() else 1
    return levels


def _row_chances(network: Network, state: Bools) -> Floats:
    links, leaks = network.rows.links, network.rows.leaks
    acting = np.flatnonzero(state[links.indices])
    rows = np.searchsorted(links.indptr, acting, side="right") - 1
    log_silent = np.bincount(rows, log_complement(links.data[acting]), len(leaks))
    return -np.expm1(log_complement(leaks) + log_silent)


def _pick(weights: list[float], random: np.random.Generator) -> int:
    ends = list(accumulate(weights))
    return bisect_right(ends, random.random() * ends[-1])


def _applies(
    network: Network, subject: str, requires: tuple[str, ...], drawn: dict[str, Observation]
) -> bool:
    """Here every factor is settled, so one that was not drawn is a "no"."""
    required = {entry.partition("=")[0] for entry in requires}
    return applies(network, subject, [drawn.get(f) or Observation(f, False) for f in required])


@kept_with_argument
def _factor_order(network: Network) -> tuple[Factor, ...]:
    by_id = network.factor_by_id
    needs = {f.id: [entry.partition("=")[0] for entry in f.requires] for f in network.factors}
    try:
        return tuple(by_id[f] for f in TopologicalSorter(needs).static_order() if f in by_id)
    except CycleError:
        return network.factors


def _in_order(network: Network) -> tuple[Factor, ...]:
    """Each factor after those that it requires."""
    return _factor_order(network) if network.factors else ()


def observed_outcome(factor: Factor, outcome: int, random: np.random.Generator) -> Observation:
    """The factor with its outcome of this number. A range of ages becomes one age within it."""
    if not factor.answers:
        return Observation(factor.id, outcome == 0)
    answer = factor.answers[outcome]
    if factor.id != AGE or not factor.is_numeric:
        return Observation(factor.id, True, answer.id)
    low = max(factor.answers[outcome - 1].below or 0, 0) if outcome else 0
    high = low + _OPEN_AGE_SPAN if answer.below is None else answer.below
    age = low + random.random() * (high - low)
    # Whole years where they stay in the range, as they do not for a baby.
    for digits in (0, 1, 2) if age >= 1 else (2,):
        if factor.answer_for(text := f"{math.floor(age * 10**digits) / 10**digits:g}") is answer:
            return Observation(AGE, True, text)
    return Observation(AGE, True, answer.id)


def _priors(network: Network, factors: list[Observation]) -> Floats:
    """Given the factors. A disease cannot occur if it needs a factor that does not apply."""
    if not network.factors:
        return network.priors
    priors, drawn = priors_given(network, factors).copy(), {seen.subject for seen in factors}
    for factor in network.factors:
        if factor.id not in drawn:
            needing = [disease for disease, odds in factor.odds_if_absent.items() if odds == 0]
            priors[[network.disease_positions[disease] for disease in needing]] = 0
    return priors


def _draw_hierarchy(network: Network, chances: Floats, random: np.random.Generator) -> Bools:
    """Broader findings first, and then their kinds. A chance of −1 bars a finding and its kinds."""
    draws, kinds = random.random(len(chances)), _kinds(network)
    for row, parents in kinds:
        if min(chances[parent] for parent in parents) < 0:
            chances[row] = -1
    for row, parents in reversed(kinds):  # A finding is at least as frequent as any kind of it.
        for parent in parents:
            chances[parent] = max(chances[parent], chances[row])
    present = draws < chances
    for row, parents in kinds:
        room = min(chances[parent] for parent in parents)
        present[row] = (
            all(present[parent] for parent in parents) and draws[row] * room < chances[row]
        )
    return present


@kept_with_argument
def _kinds(network: Network) -> list[tuple[int, list[int]]]:
    """The row of each finding that has broader ones, with their rows; the broadest first."""
    if not (ontology := network.ontology):
        return []
    positions = network.finding_positions
    broader = {f: (ontology.ancestors(f) - {f}) & positions.keys() for f in network.findings}
    order = sorted((f for f in broader if broader[f]), key=lambda finding: len(broader[finding]))
    return [(positions[f], sorted(positions[above] for above in broader[f])) for f in order]


def _draw_ill_state(priors: Floats, random: np.random.Generator) -> Bools:
    """A state given that some disease is present, however unlikely that is."""
    state = random.random(len(priors)) < priors
    if not state.any() and priors.any():
        is_first = priors * np.cumprod(np.append(1, 1 - priors[:-1]))
        first = random.choice(len(priors), p=is_first / is_first.sum())
        state[first + 1 :] = (random.random(len(priors)) < priors)[first + 1 :]
        state[first] = True
    return state


def _draw_ill_patient(network: Network, random: np.random.Generator) -> Patient:
    factors = draw_factors(network, random)
    priors = _priors(network, factors)
    if network.calibration and (network.levels or network.factors) and priors.any():
        # Its differential takes the patient to have exactly one disease.
        state = np.arange(len(priors)) == _pick(priors.tolist(), random)
    else:
        state = _draw_ill_state(priors, random)
    return Patient(factors, state, draw_findings(network, state, factors, random))


def simulate_case(
    network: Network, seed: int, *, max_present: int = 12, max_absent: int = 6, max_factors: int = 4
) -> Case:
    """A patient as a clinic would see one: ill if possible, with only some findings recorded.

    Age and sex are always recorded. Of the other factors, those that hold come first.
    """
    random = np.random.default_rng(seed)
    for _ in range(_TRIES):
        patient = _draw_ill_patient(network, random)
        if patient.levels.any():
            break

    def some(chosen: Bools, most: int) -> list[str]:
        rows = np.sort(random.permutation(np.flatnonzero(chosen))[:most])
        return [network.findings[row] for row in rows]

    seen, absent = some(patient.levels > 0, max_present), some(patient.levels == 0, max_absent)
    if network.ontology:  # Findings may be drawn independently, but a term implies broader ones.
        implied = network.ontology.ancestors(*seen)
        absent = [finding for finding in absent if finding not in implied]
    absent = [finding for finding in absent if applies(network, finding, patient.factors)]
    basics = [factor.subject for factor in patient.factors if factor.subject in (AGE, SEX)]
    others = [patient.factors[at] for at in random.permutation(len(patient.factors))]
    others = sorted((o for o in others if o.subject not in basics), key=lambda o: not o.present)
    recorded = [*seen, *absent, *basics, *(factor.subject for factor in others[:max_factors])]
    diagnoses = tuple(network.diseases[j] for j in np.flatnonzero(patient.state))
    return Case("Simulated patient", patient.evidence(network, recorded), diagnoses)
