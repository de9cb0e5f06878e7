"""Turns each condition's ages, share of women and risks into odds.

An answer's odds are its share among the condition's patients over its share among all patients.
So the odds average 1, and a prior stays right for a patient of whom nothing is known.
"""

from collections import defaultdict

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.errors import InvalidNetwork
from bn2o_core.general.source import Text, items, share, span, wordings
from bn2o_core.model.factors import AGE, SEX, Answer, Factor

_GROUP = "Patient"
_SEX_WORDS = {
    "female": ("woman", "girl", "lady"),
    "male": ("man", "boy", "gentleman"),
}
# Outside its usual ages a condition fades, to this share of its usual rate at the possible limit.
_AT_THE_LIMIT = 0.03
_OUTSIDE = 0.5
_POINTS_IN_A_RANGE = 24


def factors(text: Text) -> list[Factor]:
    age = _age(text)
    risks = _risks(text)
    return [age, _sex(text), *(_yes_or_no(text, key, risks, age) for key in text.factors)]


def _sex(text: Text) -> Factor:
    women = {disease: share(condition.women) for disease, condition in text.conditions.items()}
    shares = {"female": women, "male": {disease: 1 - part for disease, part in women.items()}}
    answers = [
        Answer(
            sex,
            {disease: round(2 * part, 4) for disease, part in parts.items() if part != 0.5},
            name=sex.title(),
            share=0.5,
            synonyms=_SEX_WORDS[sex],
        )
        for sex, parts in shares.items()
    ]
    return Factor(SEX, answers=tuple(answers), name="Sex", group=_GROUP, synonyms=("gender",))


def _age(text: Text) -> Factor:
    shares = text.settings.scales.age_shares
    ends = np.array([0, *shares])
    odds = _age_shares(text, ends) / np.array([*shares.values()])[:, None]
    answers = [
        Answer(
            f"{start:g}-{end:g}",
            dict(zip(text.conditions, line.round(5).tolist(), strict=True)),
            below=end if end < ends[-1] else None,
            name=_age_name(start, end, end == ends[-1]),
            share=shares[end],
        )
        for start, end, line in zip(ends[:-1].tolist(), shares, odds, strict=True)
    ]
    return Factor(AGE, answers=tuple(answers), name="Age", group=_GROUP, unit="years")


def _age_name(start: float, end: float, is_last: bool) -> str:
    if is_last:
        return f"{start:g} or older"
    if end > 1:
        return f"{start:g} to {end - 1:g}"
    return f"{start * 12:.0f} to {end * 12:.0f} months" if start else "Newborn"


def _age_shares(text: Text, ends: Floats) -> Floats:
    """(ranges, conditions): the share of each condition's patients in each range of ages."""
    low, high = np.array([span(c.ages) for c in text.conditions.values()]).T
    least, most = np.array([span(c.possible_ages) for c in text.conditions.values()]).T
    # Only the possible part of each range is summed, so that a disease of one week is not missed.
    starts = np.clip(ends[:-1, None], least, most)
    widths = np.clip(ends[1:, None], least, most) - starts
    steps = (np.arange(_POINTS_IN_A_RANGE) + 0.5) / _POINTS_IN_A_RANGE
    ages = starts + steps[:, None, None] * widths
    younger = (low - ages) / np.maximum(low - least, 1e-9)
    older = (ages - high) / np.maximum(most - high, 1e-9)
    way_out = np.maximum(younger, older).clip(0, 1)
    rates = np.where(way_out > 0, _OUTSIDE * (_AT_THE_LIMIT / _OUTSIDE) ** way_out, 1)
    patients = rates.mean(axis=0) * widths
    # Few people live to the last ages, so a year there holds fewer patients.
    patients[-1] *= _OUTSIDE**2
    return patients / patients.sum(axis=0)


Risks = dict[str, dict[str, float]]
"""For each factor, its odds ratio for each condition: infinite where the condition needs it."""


def _risks(text: Text) -> Risks:
    risks: Risks = defaultdict(dict)
    for disease, condition in text.conditions.items():
        listed = [entry.rpartition(" ")[::2] for entry in items(condition.risks)]
        for factor, ratio in [*listed, *((need, "inf") for need in items(condition.needs))]:
            if factor not in text.factors:
                raise InvalidNetwork(f"{disease!r} lists {factor or ratio!r}, which is no risk.")
            risks[factor][disease] = float(ratio)
        for need in items(condition.needs):
            if broader := text.factors[need].under:
                risks[broader][disease] = np.inf
    return risks


def _from_kinds(text: Text, key: str, risks: Risks) -> dict[str, float]:
    """A risk of tropical travel is also one of travel, by the share of it that is tropical."""
    ratios: dict[str, float] = defaultdict(lambda: 1.0)
    for kind, entry in text.factors.items():
        if entry.under == key:
            part = share(entry.share) / share(text.factors[key].share)
            for disease, ratio in risks[kind].items():
                ratios[disease] += part * max(ratio - 1, 0)
    return dict(ratios)


def _yes_or_no(text: Text, key: str, risks: Risks, age: Factor) -> Factor:
    entry = text.factors[key]
    yes, ratios = share(entry.share), risks[key]
    requires = [f"{SEX}={entry.only}"] if entry.only else []
    if entry.ages:
        requires += _ranges_within(age, *span(entry.ages))
    if entry.under:
        # It is observed together with the broader factor, so it adds only what that has not.
        yes /= share(text.factors[entry.under].share)
        broader = risks[entry.under]
        ratios = {
            disease: ratio if broader.get(disease) == np.inf else ratio / broader.get(disease, 1)
            for disease, ratio in ratios.items()
        }
        requires.append(entry.under)
    ratios = _from_kinds(text, key, risks) | ratios
    return Factor(
        key,
        {disease: round(1 / (yes + (1 - yes) / ratio), 4) for disease, ratio in ratios.items()},
        {disease: round(1 / (yes * ratio + 1 - yes), 4) for disease, ratio in ratios.items()},
        name=entry.name,
        group=text.factor_groups[key],
        share=round(yes, 5),
        synonyms=wordings(entry.words),
        of_relatives=entry.relative,
        requires=tuple(requires),
    )


def _ranges_within(age: Factor, low: float, high: float) -> list[str]:
    """Those that overlap these ages, or none if all do."""
    ranges = [answer.id for answer in age.answers]
    within = [key for key in ranges if span(key)[1] > low and span(key)[0] <= high]
    return [] if within == ranges else [f"{AGE}={key}" for key in within]
