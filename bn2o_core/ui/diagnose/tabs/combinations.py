"""The most probable sets of diseases, and which of them the approximations do not count."""

from collections.abc import Iterator

from bn2o_core.analysis.case.combinations import (
    Combination,
    Combinations,
    is_base_state,
    likeliest_states,
    similar_share,
)
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError, ImpossibleEvidence
from bn2o_core.inference.posterior import Posterior
from bn2o_core.ui.components.sheet import Node, sheet, tag
from bn2o_core.ui.reasons.subject import Words, problem
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject, chance

_MAX_NAMES = 12


def show(subject: Subject, abstracted: Posterior | Bn2oError | None) -> None:
    """`abstracted` is abstraction's answer, or None where the page shows no slider."""
    found = remembered(
        "Searching the combinations",
        subject.key,
        lambda p: likeliest_states(*subject.query, progress=p),
    )
    nodes = [problem(found)] if isinstance(found, Bn2oError) else _nodes(subject, found, abstracted)
    sheet("combinations", nodes, {})


def _nodes(
    subject: Subject, found: Combinations, abstracted: Posterior | Bn2oError | None
) -> Iterator[Node]:
    rule, words = current_visit().rule, Words(subject.network)
    base = [is_base_state(subject.network, rule, c.diseases) for c in found.combinations]

    def share(probability: float) -> str:
        return chance(min(probability, 1), found.method)

    def row(combination: Combination, kept: bool) -> Node:
        names = [words.disease(disease) for disease in combination.diseases[:_MAX_NAMES]]
        rest = len(combination.diseases) - len(names)
        kind = tag("td.number", "● Base") if kept else tag("td.number.absent", "○ Similar")
        return tag(
            "tr",
            tag("td", " + ".join([*names, f"{rest:,} more"] if rest else names) or "No disease"),
            tag("td.number", share(combination.probability)),
            None if abstracted is None else kind,
        )

    if not found.complete:
        yield tag(
            "p.warning",
            "The search was cut short. These are the best combinations that it found, "
            "but a more probable one may be missing.",
        )
    head = tag(
        "tr",
        tag("th", "These diseases and no other"),
        tag("th.number", "Probability"),
        None if abstracted is None else tag("th.number", "State"),
    )
    yield tag("table", tag("thead", head), tag("tbody", *map(row, found.combinations, base)))
    if abstracted is not None:
        summary = f"At {rule}, similar states are {base.count(False)} of these {len(base)}."
        if isinstance(abstracted, ImpossibleEvidence):
            summary += " No base state explains the findings at all."
        elif isinstance(abstracted, Posterior):
            held = share(similar_share(abstracted, subject.answer))
            summary += f" All the similar states together hold {held} of the probability."
        yield tag(
            "p",
            f"{summary} Abstraction drops them, and aggregation blurs them into one: "
            "the more they hold, the more both can miss.",
        )
    method = "Exact probabilities."
    if found.method != "exact":
        method = "The order and the ratios are exact, but the scale rests on a rough sampled total."
    total = share(sum(combination.probability for combination in found.combinations))
    yield tag(
        "p.quiet",
        f"{method} Together, the {plural(len(base), 'combination')} listed: {total}.",
        " No other is more probable." * found.complete,
    )
