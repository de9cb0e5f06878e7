"""Which diseases brought about each present finding."""

from collections.abc import Iterator

from bn2o_core.analysis.case.causes import Causes, Explanation, finding_causes
from bn2o_core.analysis.exact_variations import EXACT_SECONDS
from bn2o_core.display import error_size
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Node, sheet, tag
from bn2o_core.ui.diagnose.effort import allowance, offer_exact
from bn2o_core.ui.reasons.subject import Words, problem
from bn2o_core.ui.session import remembered
from bn2o_core.visit.subject import Subject, chance

_MAX_CAUSES = 3


def show(subject: Subject) -> None:
    network, evidence = subject.network, subject.evidence
    if not len(network.locate(evidence)[0]):
        sheet("causes", [tag("p.note", "Tick a finding as present to see what caused it.")], {})
        return
    seconds = allowance("causes", EXACT_SECONDS)
    found = remembered(
        "Tracing each finding's causes",
        (network, evidence, seconds),
        lambda p: finding_causes(network, evidence, exact_seconds=seconds, progress=p),
    )
    if isinstance(found, Bn2oError):
        sheet("causes", [problem(found)], {})
        return
    sheet("causes", _nodes(found, Words(network)), {})
    if found.method != "exact":
        offer_exact("causes", found.exact_seconds)


def _nodes(found: Causes, words: Words) -> Iterator[Node]:
    def row(explanation: Explanation) -> Node:
        likeliest = list(explanation.causes.items())[:_MAX_CAUSES]
        causes = [
            tag("div", f"{words.disease(disease)} ", tag("b", chance(share, found.method)))
            for rank, (disease, share) in enumerate(likeliest)
            if share >= 0.05 or (rank == 0 and share > 0)
        ]
        return tag(
            "tr",
            tag("td", "⚠ " * explanation.is_poor + words.finding(explanation.finding)),
            tag("td", *causes, "None" * (not causes)),
            tag("td.number", chance(explanation.leak_alone, found.method)),
        )

    head = tag("tr", tag("th", "Finding"), tag("th", "Caused by"), tag("th.number", "Leak alone"))
    yield tag("table", tag("thead", head), tag("tbody", *map(row, found.explanations)))
    noise = error_size(2 * max(e.standard_error for e in found.explanations))
    poor = any(explanation.is_poor for explanation in found.explanations)
    yield tag(
        "p.quiet",
        "Exact." if found.method == "exact" else f"Estimated by sampling, noise up to ±{noise}.",
        " Diseases can cause a finding together, so a row can add up to more than 100%.",
        " ⚠ means that no one disease is a likelier cause than the leak alone." * poor,
    )
