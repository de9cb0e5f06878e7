"""Changed copies of a network, with other levels or factors."""

from collections.abc import Sequence
from dataclasses import replace

from bn2o_core.analysis.tuning.editing import Parameter, column_of, known_cases, row_of, set_values
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.levels import Levels, any_level
from bn2o_core.model.network import Network

__all__ = ["level_chances", "remove_factor", "set_level_chance", "set_levels", "set_odds"]


def level_chances(network: Network, parameter: Parameter) -> dict[str, float]:
    """A leak's or a link's chance of exactly each level. Empty for any other number."""
    levels = network.levels.get(parameter.finding or "")
    if levels is None:
        return {}
    none = (0.0,) * len(levels.names)
    own = levels.leak if parameter.disease is None else levels.links.get(parameter.disease, none)
    return dict(zip(levels.names, own, strict=True))


def set_level_chance(network: Network, parameter: Parameter, level: str, value: float) -> Network:
    """The other levels keep their chances, so the leak or link moves by as much as this one."""
    chances, finding = level_chances(network, parameter), parameter.finding or ""
    if level not in chances:
        raise InvalidNetwork(f"{parameter.describe(network)} has no level {level!r:.40}.")
    room = 1 - any_level([chance for name, chance in chances.items() if name != level])
    if not 0 <= value <= room + 1e-12:
        raise InvalidNetwork(
            f"{parameter.describe(network)} cannot be {value:g} for the level {level!r}. The "
            f"levels together must not pass 1, so give a number from 0 to {room:.6g}."
        )
    own, levels = tuple((chances | {level: value}).values()), network.levels[finding]
    if parameter.disease is None:
        levels = replace(levels, leak=own)
    else:
        levels = replace(levels, links={**levels.links, parameter.disease: own})
    changed = set_values(network, {parameter: any_level(own)})
    return replace(changed, levels={**changed.levels, finding: levels})


def set_levels(network: Network, finding: str, names: Sequence[str]) -> Network:
    """Give a finding these levels, mildest first. With none, it is only present or absent.

    As many names as before rename the levels. Otherwise each cause gives every level equally often.
    """
    name, old = network.finding_names[row_of(network, finding)], network.levels.get(finding)
    levels = {other: graded for other, graded in network.levels.items() if other != finding}
    details, cases = network.details, network.cases
    try:
        if old and len(old.names) == len(names):
            renamed = dict(zip(old.names, names, strict=True))
            synonyms = {renamed[level]: words for level, words in old.synonyms.items()}
            levels[finding] = replace(old, names=tuple(names), synonyms=synonyms)
            entries = {f"{finding}={was}": f"{finding}={now}" for was, now in renamed.items()}
            cases = tuple(replace(c, evidence=_renamed(c.evidence, entries)) for c in cases)
        elif names:
            levels[finding] = Levels(tuple(names), (0.0,) * len(names))
    except InvalidNetwork as error:
        raise InvalidNetwork(f"The levels of {name}: {error}") from None
    if old and len(old.names) != len(names):
        # Only the first threshold, which makes the finding present, still holds.
        about = details.of_finding(finding)
        measures = tuple(
            replace(m, at_least=m.at_least[:1], below=m.below[:1]) for m in about.measures
        )
        details = details.with_finding(finding, replace(about, measures=measures))
    changed = replace(network, levels=levels, details=details, cases=())
    return replace(changed, cases=tuple(known_cases(changed, cases)))


def set_odds(network: Network, factor: str, answer: str, disease: str, value: float) -> Network:
    """Set what an answer, such as "yes" or "no", multiplies a disease's prior odds by."""
    column_of(network, disease)
    old = _factor(network, factor)
    outcome = next((outcome for outcome in old.outcomes if outcome.id == answer), None)
    if outcome is None:
        raise InvalidNetwork(f"{old.label} has no answer {answer!r:.40}.")
    odds = {**outcome.odds, disease: value}
    if value == 1:
        del odds[disease]
    if old.answers:
        answers = (replace(one, odds=odds) if one is outcome else one for one in old.answers)
        new = replace(old, answers=tuple(answers))
    else:
        new = replace(old, odds=odds) if answer == "yes" else replace(old, odds_if_absent=odds)
    return replace(network, factors=tuple(new if f is old else f for f in network.factors))


def remove_factor(network: Network, factor: str) -> Network:
    """It becomes unobserved in the example cases, and nothing requires it any longer."""
    old = _factor(network, factor)

    def without(requires: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(entry for entry in requires if entry.partition("=")[0] != factor)

    factors = [replace(f, requires=without(f.requires)) for f in network.factors if f is not old]
    findings = {
        finding: replace(about, requires=without(about.requires)) if about.requires else about
        for finding, about in network.details.findings.items()
    }
    details = replace(network.details, findings=findings)
    smaller = replace(network, factors=tuple(factors), details=details, cases=())
    return replace(smaller, cases=tuple(known_cases(smaller, network.cases)))


def _factor(network: Network, factor: str) -> Factor:
    if factor not in network.factor_by_id:
        raise InvalidNetwork(f"The network has no factor {factor!r:.80}. Check its id.")
    return network.factor_by_id[factor]


def _renamed(evidence: Evidence, entries: dict[str, str]) -> Evidence:
    return Evidence([entries.get(entry, entry) for entry in evidence.present], evidence.absent)
