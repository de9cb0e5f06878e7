"""The student's record on one network."""

from collections.abc import Iterator, Sequence

from bn2o_core.analysis.case.practising.menu import menu_of
from bn2o_core.analysis.case.practising.record import Band, Round, bands, confusions
from bn2o_core.display import plural
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.reasons.subject import Words
from bn2o_core.visit.state import Visit

_CONFUSIONS = 6
_FEWEST_TO_JUDGE = 10
_FAIR_GAP = 0.1


def score(rounds: Sequence[Round]) -> str:
    return f"{sum(one.is_right for one in rounds):,} of {len(rounds):,} right"


def record_nodes(visit: Visit) -> Iterator[Node]:
    rounds, network = visit.document.rounds, visit.network
    yield tag("h4", f"Your record on {visit.document.title}")
    if not rounds:
        yield tag("p.quiet", "Nothing yet. Each patient that you finish is counted here.")
    else:
        figures = {
            "Right at first choice": f"{sum(r.is_right for r in rounds):,} of {len(rounds):,}",
            "Right among your choices": f"{sum(r.is_listed for r in rounds):,} of {len(rounds):,}",
            "Questions for each patient": f"{sum(r.questions for r in rounds) / len(rounds):.1f}",
        }
        if menu_of(network).has_costs:
            figures["Cost for each patient"] = f"{sum(r.cost for r in rounds) / len(rounds):,.1f}"
        rows = (tag("tr", tag("td", name), tag("td.number", n)) for name, n in figures.items())
        yield tag("table", tag("tbody", *rows), aria_label="Your results")
        yield from _confidence(rounds)
        yield from _confusions(visit)
    for document in visit.documents.values():
        if document.rounds and document is not visit.document:
            yield tag("p", f"On {document.title}: {score(document.rounds)}.")
    yield tag(
        "p.quiet",
        "Your record stays in this browser. To export or forget it, open the network's button in "
        "the header and choose Workspace.",
    )


def _confidence(rounds: Sequence[Round]) -> Iterator[Node]:
    def row(band: Band) -> Node:
        right = f"{band.right:,} of {band.named:,} ({band.right / band.named:.0%})"
        return tag("tr", tag("td", f"About {band.confidence:.0%}"), tag("td.number", right))

    yield tag("h4", "How well your confidence matches")
    head = tag("tr", tag("th", "You said"), tag("th.number", "It was the disease"))
    body = tag("tbody", *map(row, bands(rounds)))
    yield tag("table", tag("thead", head), body, aria_label="Your confidence")
    said = sum(one.guesses[0].confidence for one in rounds) / len(rounds) / 100
    right = sum(one.is_right for one in rounds) / len(rounds)
    judgement = f"After {_FEWEST_TO_JUDGE} patients, this will say whether you are too sure."
    if len(rounds) >= _FEWEST_TO_JUDGE:
        judgement = f"You gave your first choices {said:.0%}, and {right:.0%} were right"
        if abs(said - right) <= _FAIR_GAP:
            judgement += ": a fair match."
        else:
            judgement += f": so far you are too {'sure' if said > right else 'modest'}."
    yield tag("p.quiet", judgement)


def _confusions(visit: Visit) -> Iterator[Node]:
    words, known = Words(visit.network), visit.network.disease_positions
    pairs = [
        (pair, n) for pair, n in confusions(visit.document.rounds) if set(pair) <= known.keys()
    ]
    if pairs:
        yield tag("h4", "Diseases that you confused, which come back more often")
    for (truth, named), count in pairs[:_CONFUSIONS]:
        times = f", {plural(count, 'time')}" if count > 1 else ""
        yield tag("p", tag("b", words.disease(truth)), f" taken for {words.disease(named)}{times}")
