"""What speaks against a disease in a patient of this sex and age, in words.

HPO often says too little for a number, such as that some patients die early but not how many. The
differential then changes little or not at all, and only these sentences tell.
"""

from bn2o_core.errors import InvalidNetwork
from bn2o_core.hpo.patient.age import DEATHS, ONSETS, STAGES
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX, Answer
from bn2o_core.model.network import Network

# A multiplier up to this is worth a flag by itself.
_RARE = 0.25
# The link of a term that half of the patients have, or whose frequency is not stated.
_USUAL_LINK = 0.05
_PEDIATRIC_ONSET = "HP:0410280"
_DEATH_IN_ADULTHOOD = "HP:0033763"


def conflicts(network: Network, evidence: Evidence, disease: str) -> list[str]:
    """At most one short sentence for the patient's sex, and one for their age.

    It works on any network: without HPO's terms, it tells where a factor makes the disease rare.
    """
    if disease not in network.disease_positions:
        raise InvalidNetwork(f"The network has no disease {disease!r:.80}. Check its id.")
    disease, found = network.current_disease(disease), []
    given = {seen.subject: seen.value for seen in network.observations(evidence)}
    for subject, conflict in ((SEX, _with_sex), (AGE, _with_age)):
        factor, value = network.factor_by_id.get(subject), given.get(subject)
        if factor and value and (answer := factor.answer_for(value)):
            found.append(conflict(network, answer, disease))
    return [sentence for sentence in found if sentence]


def _with_sex(network: Network, sex: Answer, disease: str) -> str:
    modes = set(network.details.of_disease(disease).inheritance)
    if sex.id == "female" and modes - {"X-linked"} == {"X-linked recessive"}:
        return "X-linked recessive: seldom affects a patient with two X chromosomes."
    return _rarity(sex, disease, f"in {sex.id} patients")


def _with_age(network: Network, age: Answer, disease: str) -> str:
    stage = next((at for at, stage in enumerate(STAGES) if stage.id == age.id), None)
    if stage is not None:
        if sentence := _before_onset(network, stage, disease):
            return sentence
        if sentence := _after_death(network, stage, disease):
            return sentence
    return _rarity(age, disease, "at this age")


def _rarity(answer: Answer, disease: str, where: str) -> str:
    odds = answer.odds.get(disease, 1)
    if odds > _RARE:
        return ""
    return f"{'Unusual' if odds else 'Not expected'} {where}."


def _before_onset(network: Network, stage: int, disease: str) -> str:
    # A narrower onset implies the pediatric one, which would hide how late it is.
    onsets = [t for t in ONSETS if t != _PEDIATRIC_ONSET and _link(network, t, disease)]
    if _link(network, _PEDIATRIC_ONSET, disease) and not any(0 < ONSETS[t][0] < 4 for t in onsets):
        onsets.append(_PEDIATRIC_ONSET)
    first = min((ONSETS[term][0] for term in onsets), default=0)
    if stage >= first:
        return ""
    start = STAGES[first].start
    return f"No onset is reported before the age of {f'{start:g}' if start >= 1 else 'one month'}."


def _after_death(network: Network, stage: int, disease: str) -> str:
    reported = {term: link for term in DEATHS if (link := _link(network, term, disease))}
    if not reported or _link(network, _DEATH_IN_ADULTHOOD, disease):
        return ""
    last = max(reported, key=DEATHS.__getitem__)
    if stage <= DEATHS[last] or sum(reported.values()) < _USUAL_LINK:
        return ""
    return f"{network.name_of(last)} is reported, and this patient is older."


def _link(network: Network, term: str, disease: str) -> float:
    if (row := network.finding_positions.get(term)) is None:
        return 0.0
    entries = slice(*network.links.indptr[row : row + 2])
    is_own = network.links.indices[entries] == network.disease_positions[disease]
    return float(network.links.data[entries][is_own].sum())
