"""The Diagnose page's analyses: their speed, their accuracy, and the worth of Ask next."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from benchmarks.measuring import median_seconds, print_table
from bn2o_core import DMax, Evidence, Network, exact
from bn2o_core.analysis.case.advice import ask_next, complaint_weights, separating_question
from bn2o_core.analysis.case.causes import finding_causes
from bn2o_core.analysis.case.questions import Questions, next_questions
from bn2o_core.analysis.case.shares import finding_shares
from bn2o_core.arrays import Floats, Ints
from bn2o_core.catalog import BUILT_INS
from bn2o_core.display import duration
from bn2o_core.inference.differential import differential
from bn2o_core.model.evidence import Case
from bn2o_core.progress import no_progress
from bn2o_core.simulation import finding_chances, simulate_case
from bn2o_core.ui.diagnose.tabs.report import Report, report_page
from bn2o_core.ui.reasons.card import card_nodes, reasons_for
from bn2o_core.visit.subject import Subject

RULES = (
    "Ten likeliest (release 1.0)",
    "Narrow the list",
    "Narrow the list, weighing costs",
    "Random",
)
BARS = np.array([0.5, 0.8])
_PATIENTS = 192
_MOST_QUESTIONS = 12


class Effort(NamedTuple):
    """As (bars, patients): what it took until the true disease led with each bar's probability."""

    questions: Ints
    """One more than the most allowed, for a patient who was not diagnosed."""
    costs: Floats
    """Of the questions that were asked."""


def effort_needed(network: Network, patients: int, most: int) -> dict[str, Effort]:
    """By rule. No rule has a fitted constant, so these patients played no part in choosing one.

    The diseases take turns. A patient has that one alone, and opens with one of their present
    findings.
    """
    random = np.random.default_rng(0)
    answer = cache(lambda evidence: exact(network, evidence))

    def first(rank: Callable[..., Questions], **options: bool) -> Callable[[Evidence], str]:
        return cache(lambda e: rank(network, e, answer(e), **options).questions[0].finding)

    choosers: list[Callable[[Evidence], str]] = [
        first(next_questions),
        first(ask_next),
        first(ask_next, per_cost=True),
        lambda known: random.choice([f for f in network.findings if f not in known.observed]),
    ]
    shape = (len(choosers), len(BARS), patients)
    needed, costs = np.full(shape, most + 1), np.zeros(shape)
    for patient in range(patients):
        disease, own = patient % len(network.diseases), np.random.default_rng([2, patient])
        chances = finding_chances(network, np.arange(len(network.diseases)) == disease)
        while not (present := own.random(len(chances)) < chances).any():
            continue
        opening = Evidence([network.findings[own.choice(np.flatnonzero(present))]])
        for rule, choose in enumerate(choosers):
            known, counts = opening, needed[rule, :, patient]
            for asked in range(most + 1):
                now = answer(known).probabilities.to_numpy()
                counts[(now[disease] >= np.maximum(BARS, now.max())) & (counts > most)] = asked
                if (counts <= most).all() or asked == most:
                    break
                finding = choose(known)
                costs[rule, counts > most, patient] += network.details.of_finding(finding).cost or 0
                known = known.marking(finding, bool(present[network.finding_positions[finding]]))
    return dict(zip(RULES, map(Effort, needed, costs), strict=True))


def _simulation(network: Network) -> Iterator[list[str]]:
    efforts = effort_needed(network, _PATIENTS, _MOST_QUESTIONS)

    def against_released(ours: Floats, theirs: Floats) -> str:
        change = ours - theirs
        margin = 2 * change.std(ddof=1) / math.sqrt(len(change))
        return f"{ours.mean():.1f}" + f" ({change.mean():+.1f} ± {margin:.1f})" * bool(change.any())

    for at, bar in enumerate(BARS):
        for rule, effort in efforts.items():
            pairs = zip(effort, efforts[RULES[0]], strict=True)
            means = [against_released(ours[at], theirs[at]) for ours, theirs in pairs]
            diagnosed = (effort.questions[at] <= _MOST_QUESTIONS).mean()
            yield [f"{bar:.0%}", rule, *means, f"{diagnosed:.0%}"]


def _tab_seconds(network: Network, evidence: Evidence) -> list[float]:
    subject = Subject(network, evidence, differential(network, evidence))
    first, second = subject.answer.probabilities.nlargest(2).index
    tabs: list[Callable[[], object]] = [
        lambda: list(card_nodes(subject, reasons_for(subject, first))),
        lambda: ask_next(*subject.query),
        lambda: separating_question(*subject.query, first, second),
        lambda: report_page(Report(subject, "Patient", DMax(2), {})),
    ]
    return [median_seconds(tab, repeats=1) for tab in tabs]


def _speeds(networks: dict[str, Network]) -> Iterator[list[str]]:
    large = networks["qmr_size"]
    drawn = (simulate_case(large, seed, max_present=15, max_absent=10) for seed in range(100, 200))
    fifteen = [case for case in drawn if len(case.evidence.present) == 15][:2]
    rare = networks["hpo"]
    terms = np.random.default_rng(0).choice(np.argsort(np.diff(rare.links.indptr))[-3000:], 100)
    for name, cases in (
        ("respiratory", networks["respiratory"].cases),
        ("qmr_size", fifteen),
        ("hpo", rare.cases[:2]),
        ("hpo", [Case("Long", Evidence(rare.findings[row] for row in terms))]),
    ):
        slowest = np.max([_tab_seconds(networks[name], case.evidence) for case in cases], axis=0)
        most = max(len(case.evidence.present) for case in cases)
        yield [f"{networks[name].name}, up to {most} present", *map(duration, slowest)]


def _pruning(network: Network) -> Iterator[list[object]]:
    for case in network.cases[:1]:
        query = (network, case.evidence, exact(network, case.evidence))
        about = complaint_weights(network, query[2])
        whole = next_questions(*query, about=about, exact_seconds=1e3, max_candidates=10**6)
        kept = [question.finding for question in ask_next(*query).questions]
        found = sum(question.finding in kept for question in whole.questions[:10])
        yield [f"{network.name}: {case.name}", f"{len(kept)} of {whole.n_askable:,}", found]


def _sampling(network: Network) -> list[str]:
    """Each analysis forced to sample on the first case, against its exact answer."""
    evidence = network.cases[0].evidence
    query = (network, evidence, reference := exact(network, evidence))
    leader = reference.probabilities.idxmax()
    shares, causes, bits = [], [], []
    for seconds in (1e3, 0):
        found = finding_shares(*query, leader, exact_seconds=seconds).shares
        shares.append({share.finding: share.log_factor for share in found})
        explained = finding_causes(network, evidence, exact_seconds=seconds).explanations
        causes.append({(e.finding, d): p for e in explained for d, p in e.causes.items()})
        asked = ask_next(*query, exact_seconds=seconds).questions
        bits.append({question.finding: question.bits for question in asked})
    factor, chance, information = (
        max(abs(truth[key] - ours[key]) for key in truth.keys() & ours.keys())
        for truth, ours in (shares, causes, bits)
    )
    label = f"{network.name}, {len(evidence.observed)} findings"
    return [label, f"×{math.exp(factor):.2f}", f"{chance:.3f}", f"{information:.3f}"]


def main() -> None:
    names = ("respiratory", "beta_40x60", "qmr_size", "hpo")
    networks = {name: BUILT_INS[name].build(no_progress) for name in names}
    print_table(["Slowest computation", "Why", "Ask next", "Compare", "Report"], _speeds(networks))
    print_table(
        ["Pruning in Ask next", "Findings weighed", "Of the true ten best, kept"],
        _pruning(networks["qmr_size"]),
    )
    print_table(
        ["Largest error when forced to sample", "Factor on the odds", "Cause's chance", "Bits"],
        (_sampling(networks[name]) for name in names[1:3]),
    )
    print(f"{_PATIENTS} simulated patients of the teaching network\n")
    columns = ["True disease leads with", "Rule", "Questions", "Cost", "Diagnosed"]
    print_table(columns, _simulation(networks["respiratory"]))


if __name__ == "__main__":
    main()
