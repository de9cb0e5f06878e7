"""The question that a clinician wants next: for the complaint, for one disease, or between two.

`answer` is the case's exact or estimated posterior, or its differential.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from bn2o_core.analysis.case.asking.one_disease import reply_weights
from bn2o_core.analysis.case.asking.replies import Questionnaire, open_subjects
from bn2o_core.analysis.case.asking.worth import (
    by_worth,
    doubt,
    mutual_bits,
    ranking,
)
from bn2o_core.analysis.case.bearing import chances_before, explaining_counts
from bn2o_core.analysis.case.differential_questions import differential_questions
from bn2o_core.analysis.case.questions import (
    LEADERS,
    Questions,
    askable,
    independent_chances,
    next_questions,
)
from bn2o_core.analysis.exact_variations import (
    EXACT_SECONDS,
    log_chance,
    observed_part,
    plain_case,
    seconds_per_run,
)
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import Bn2oError, ImpossibleEvidence
from bn2o_core.inference.estimate import estimate
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "LEAST_WARNED",
    "NO_BITS",
    "RAISED",
    "ask_next",
    "complaint_weights",
    "disease_links",
    "raised_urgent",
    "ruling_out",
    "separating_question",
]

NO_BITS = 1e-12
RAISED = 2
"""An urgent disease is pointed out once the findings have multiplied its odds by this."""
LEAST_WARNED = 1e-3
_MAX_WEIGHTED = 50
_CANDIDATES = 5
_WORLD_SECONDS = 0.25
_NEARLY = 0.6
_FOREMOST = 5
_WORTH_TESTING = 0.05


def complaint_weights(
    network: Network, answer: Posterior, evidence: Evidence | None = None
) -> dict[str, float]:
    """1 − prior / posterior for each disease that the findings have raised, the foremost first.

    Where they have raised none, the ten likeliest count alike. With `evidence`, the priors are
    those that its factors leave.
    """
    now, priors = answer.probabilities.to_numpy(), network.priors_given(evidence or Evidence())
    raised = np.flatnonzero(now > priors * (1 + 1e-9))
    if not len(raised):
        return dict.fromkeys(answer.probabilities.nlargest(LEADERS).index, 1.0)
    weights = 1 - priors[raised] / now[raised]
    foremost = np.argsort(-weights * doubt(now[raised]), kind="stable")[:_MAX_WEIGHTED]
    return {network.diseases[raised[at]]: float(weights[at]) for at in foremost}


def ask_next(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    *,
    pursue: str | None = None,
    per_cost: bool = False,
    exact_seconds: float = EXACT_SECONDS,
    progress: Progress = no_progress,
) -> Questions:
    """Questions that keep to the complaint, or that pursue one disease."""
    if pursue is not None:
        column_of(network, pursue)
    if isinstance(answer, Differential):
        about = [pursue] if pursue else answer.probabilities.nlargest(_MAX_WEIGHTED).index.tolist()
        ask = partial(differential_questions, network, evidence, answer, about, pursue=bool(pursue))
        found = ask(per_cost=per_cost)
        tests = _usual_tests(network, evidence, answer, pursue) if per_cost else []
        return _among_the_foremost(found, ask(among=tests)) if tests else found
    return next_questions(
        network,
        evidence,
        answer,
        about={pursue: 1.0} if pursue else complaint_weights(network, answer, evidence),
        per_cost=per_cost,
        exact_seconds=exact_seconds,
        progress=progress,
    )


def _usual_tests(
    network: Network, evidence: Evidence, answer: Posterior, pursue: str | None
) -> list[str]:
    """What settles the pursued disease, or else the leader and the likeliest urgent one."""
    chances = answer.probabilities
    foremost = [str(chances.idxmax()), *raised_urgent(network, answer, evidence)[:1]]
    diseases = [pursue] if pursue else [d for d in foremost if chances[d] >= _WORTH_TESTING]
    tests = (network.details.of_disease(disease).settled_by for disease in diseases)
    return [test for test in tests if test in network.finding_positions]


def _among_the_foremost(found: Questions, tests: Questions) -> Questions:
    """Cheap questions that tell little would otherwise crowd these tests out."""
    wanted = {test.finding for test in tests.questions if test.bits > NO_BITS}
    ranked = {q.finding: q for q in [*found.questions, *tests.questions]}
    others = [subject for subject in ranked if subject not in wanted]
    foremost = wanted.union(others[: _FOREMOST - len(wanted)])
    questions = sorted(ranked.values(), key=lambda question: question.finding not in foremost)
    return replace(found, questions=questions, replies={**found.replies, **tests.replies})


def raised_urgent(
    network: Network, answer: Posterior, evidence: Evidence | None = None
) -> list[str]:
    """The urgent diseases that the findings have raised, the likeliest first.

    With `evidence`, a disease must also explain a present finding, so age alone raises none.
    """
    urgent = [disease for disease, about in network.details.diseases.items() if about.urgent]
    if evidence is not None:
        explaining = explaining_counts(network, evidence)
        urgent = [disease for disease in urgent if explaining[network.disease_positions[disease]]]
    if not urgent:
        return []
    columns = [network.disease_positions[disease] for disease in urgent]
    was = chances_before(network, Evidence(), answer)[columns]
    now = answer.probabilities.to_numpy()[columns]
    raised = (now * (1 - was) >= RAISED * was * (1 - now)) & (now >= LEAST_WARNED) & (was < 1)
    return [urgent[at] for at in np.argsort(-now, kind="stable") if raised[at]]


def ruling_out(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    disease: str,
    *,
    progress: Progress = no_progress,
) -> tuple[str, float, str] | None:
    """Of the disease's most frequent findings, the one whose absence would lower it most.

    With it come the probability that would be left, and the method. None if nothing lowers it.
    """
    rows = askable(network, evidence)
    links = disease_links(network, disease)[rows]
    best = [at for at in ranking(network, rows, links, False)[:_CANDIDATES] if links[at] > 0]
    if not best:
        return None
    among = [network.findings[row] for row in rows[best]]
    found = weigh(network, evidence, answer, [disease], among, progress)
    left = {q.finding: float(q.if_absent[0]) for q in found.questions if q.if_absent is not None}
    finding = min(left, key=left.__getitem__, default=None)
    if finding is None or left[finding] >= found.before[0] * (1 - 1e-9):
        return None
    return finding, left[finding], found.method


def separating_question(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    first: str,
    second: str,
    *,
    progress: Progress = no_progress,
) -> Questions | None:
    """The one question that tells most about which it is, given just one of them, at even odds.

    In a differential with costs, it is the best value among those that tell nearly as much.
    """
    if first == second:
        raise Bn2oError("A disease cannot be compared with itself. Choose another.")
    is_differential, pair = isinstance(answer, Differential), (first, second)
    columns = np.array([column_of(network, disease) for disease in pair])
    rows, factors = open_subjects(network, evidence, refining=is_differential)
    links = network.rows.links[:, columns].toarray()
    rows = rows[np.isin(rows, network.rows.finding[links[:, 0] != links[:, 1]])]
    factors = [factor for factor in factors if _tells_apart(network.factor_by_id[factor], *pair)]
    if not len(rows) and not factors:
        return None
    evidence = network.identified(evidence)
    asked = Questionnaire(network, evidence, rows, factors)
    chances = asked.normalised(reply_weights(asked, evidence, columns))
    if not is_differential:
        asked, chances = _beside_others(asked, evidence, columns, chances, progress)
    bits = mutual_bits(asked, chances)
    best = by_worth(network, asked.subjects, bits, False)[0]
    if bits[best] <= NO_BITS:
        return None
    if is_differential and network.details.of_finding(asked.subjects[best]).cost:
        nearly = np.where(bits >= _NEARLY * bits[best], bits, 0)
        best = by_worth(network, asked.subjects, nearly, True)[0]
    return weigh(network, evidence, answer, pair, [asked.subjects[best]], progress)


def disease_links(network: Network, disease: str) -> Floats:
    """Its link to every finding."""
    return network.links @ (np.arange(len(network.diseases)) == column_of(network, disease))


def weigh(
    network: Network,
    evidence: Evidence,
    answer: Posterior,
    diseases: Sequence[str],
    among: Sequence[str],
    progress: Progress,
) -> Questions:
    """What the replies to a few questions would do to these diseases."""
    if isinstance(answer, Differential):
        pursue = len(diseases) == 1
        return differential_questions(
            network, evidence, answer, diseases, pursue=pursue, among=among
        )
    about = dict.fromkeys(diseases, 1.0)
    return next_questions(network, evidence, answer, about=about, among=among, progress=progress)


def _tells_apart(factor: Factor, first: str, second: str) -> bool:
    return any(
        answer.odds.get(first, 1) != answer.odds.get(second, 1) for answer in factor.outcomes
    )


def _beside_others(
    asked: Questionnaire, evidence: Evidence, pair: Ints, alone: Floats, progress: Progress
) -> tuple[Questionnaire, Floats]:
    """The replies' chances with just one of the pair, and whatever other diseases are likely.

    Where exact inference is prompt, the best few questions are kept and their chances made exact.
    """
    network = asked.network
    per_run = seconds_per_run(network, evidence)
    infer = exact if per_run <= _WORLD_SECONDS else partial(estimate, seconds=_WORLD_SECONDS)
    try:
        answers = [
            infer(*_only(network, evidence, pair, side), progress=progress) for side in (0, 1)
        ]
    except ImpossibleEvidence:  # One of the two is ruled out already.
        return asked, alone
    from_diseases = independent_chances(network, asked.rows)
    present = np.column_stack([from_diseases(a.probabilities.to_numpy()) for a in answers])
    chances = np.vstack([asked.finding_chances(present), alone[len(present) :]])
    best = np.sort(
        by_worth(network, asked.subjects, mutual_bits(asked, chances), False)[:_CANDIDATES]
    )
    of_findings = best < len(asked.findings)
    factors = [asked.subjects[at] for at in best[~of_findings]]
    few = Questionnaire(network, evidence, asked.findings[best[of_findings]], factors)
    if 2 * len(few.replies) * per_run > EXACT_SECONDS:
        return asked, chances
    weights = []
    for at in range(len(best)):
        logs = np.array(
            [
                [share + _log_only(network, case, pair, side, progress) for side in (0, 1)]
                for share, case in few.answered(at, evidence)
            ]
        )
        weights.append(np.exp(logs - np.nan_to_num(logs.max(axis=0), neginf=0)))
    return few, few.normalised(np.vstack(weights))


def _only(network: Network, evidence: Evidence, pair: Ints, side: int) -> tuple[Network, Evidence]:
    """The case of a patient who has one of the pair, and lacks the other."""
    network, evidence = plain_case(network, evidence)
    priors = network.priors.copy()
    priors[pair] = np.eye(2)[side]
    return observed_part(network, evidence, priors=priors), evidence


def _log_only(
    network: Network, evidence: Evidence, pair: Ints, side: int, progress: Progress
) -> float:
    """ln P(the findings, and just that one of the pair | the factors)."""
    try:
        own, other = network.priors_given(evidence)[pair[[side, 1 - side]]]
    except ImpossibleEvidence:
        return -np.inf
    # A prior of 0 or 1 is the same for every reply about a finding, and must not erase them all.
    log_prior = np.log(max(own * (1 - other), 1e-300))
    return float(log_prior + log_chance(*_only(network, evidence, pair, side), progress))
