"""`bn2o evaluate`: how a network does on diagnosed cases."""

from pathlib import Path
from typing import Annotated

import typer

from bn2o_core.analysis.tuning import evaluation
from bn2o_core.commands.inputs import (
    DifferentialFlag,
    Encoding,
    Leak,
    NetworkName,
    Prior,
    check_differential,
    open_cases,
    open_network,
)
from bn2o_core.commands.output import print_json, print_table, progress_bar, report, say, say_credit
from bn2o_core.display import percent, plural

EXAMPLES = [
    "bn2o evaluate respiratory sample_networks/respiratory.json",
    "bn2o evaluate hpo phenopackets/ --differential --json",
]


def evaluate(
    network_name: NetworkName,
    cases: Annotated[
        Path, typer.Argument(metavar="CASES", help="A file or folder of cases with diagnoses.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="One object, with every rank.")] = False,
    differential: DifferentialFlag = False,
    prior: Prior = None,
    leak: Leak = None,
    encoding: Encoding = None,
) -> None:
    """How often a true disease ranks in the top 1, 3 and 10, and how well the numbers hold."""
    network = open_network(network_name, prior, leak, encoding)
    batch = open_cases(cases, network, encoding)
    if differential:
        check_differential(network)
    with progress_bar("Diagnosing") as progress:
        result = evaluation.evaluate(
            network, batch.cases, differential=differential, progress=progress
        )
    for outcome in result.outcomes:
        if outcome.problem:
            report(f"Case {outcome.case.name!r} counts as a miss: {outcome.problem}")
    unlisted = _mean_unlisted(result)
    if as_json:
        print_json(_record(result) | ({} if unlisted is None else {"unlisted": unlisted}), network)
    else:
        _print_result(result)
        if unlisted is not None:
            say(f"Mean chance of a disease that the network lacks: {percent(unlisted)}")
        say_credit(network)
    if batch.left_out or result.answered_by(None):
        raise typer.Exit(1)


def _mean_unlisted(result: evaluation.Evaluation) -> float | None:
    """What the listed diseases' chances leave of 1, over the cases that have a differential."""
    if not (answered := result.answered_by("differential")):
        return None
    listed = result.calibration["pairs"] @ result.calibration["predicted"]
    return max(0.0, 1 - float(listed) / answered)


def _record(result: evaluation.Evaluation) -> dict[str, object]:
    return {
        "cases": len(result.outcomes),
        "undiagnosed": result.undiagnosed,
        **{f"top_{count}": result.top(count) for count in evaluation.TOP_COUNTS},
        "brier": result.brier,
        "calibration": result.calibration.to_dict("records"),
        "ranks": [
            {"case": o.case.name, "rank": o.rank, "method": o.method} for o in result.outcomes
        ],
    }


def _print_result(result: evaluation.Evaluation) -> None:
    total = len(result.outcomes)
    methods = {
        "exact": "exact",
        "estimate": "by the sampled estimate",
        "differential": "by the differential",
        None: "without an answer",
    }
    counts = [f"{n:,} {words}" for m, words in methods.items() if (n := result.answered_by(m))]
    say(f"{plural(total, 'diagnosed case')}: {', '.join(counts)}.")
    if result.undiagnosed:
        say(f"Left out for want of a diagnosis: {plural(result.undiagnosed, 'case')}.")
    say()
    shares = {count: result.top(count) for count in evaluation.TOP_COUNTS}
    print_table(
        ["A true disease is in the", "Cases", "Share"],
        [[f"top {n}", f"{share * total:,.0f}", percent(share)] for n, share in shares.items()],
    )
    if result.brier is None:
        return
    say()
    say(f"Calibration, over every pair of a case and a disease. Brier score: {result.brier:.3f}")
    print_table(
        ["Probability", "Pairs", "Predicted", "Observed"],
        [
            [
                f"{b.low:.0%} to {b.high:.0%}",
                f"{b.pairs:,}",
                *map(percent, (b.predicted, b.observed)),
            ]
            for b in result.calibration.itertuples()
        ],
    )
