"""`bn2o evaluate`: how a network does on diagnosed cases."""

from pathlib import Path
from typing import Annotated

import typer

from bn2o_core.analysis.tuning import evaluation
from bn2o_core.analysis.tuning.provenance import checksum, fit_note, learned_from
from bn2o_core.commands.column_flags import (
    DiseaseFlags,
    LevelFlags,
    PresentFlags,
    RoleFlags,
    chosen_columns,
)
from bn2o_core.commands.inputs import (
    DifferentialFlag,
    Encoding,
    Leak,
    NetworkName,
    Prior,
    check_differential,
    open_network,
    ready,
)
from bn2o_core.commands.output import print_json, print_table, progress_bar, report, say, say_credit
from bn2o_core.display import percent, plural
from bn2o_core.formats.patients.cases import load_cases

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
    posteriors: Annotated[
        bool,
        typer.Option(
            "--posteriors", help="Score a learned network's posteriors, not its differential."
        ),
    ] = False,
    role: RoleFlags = None,
    present: PresentFlags = None,
    levels: LevelFlags = None,
    disease: DiseaseFlags = None,
) -> None:
    """How often a true disease ranks in the top 1, 3 and 10, and how well the numbers hold."""
    if differential and posteriors:
        raise typer.BadParameter("give it or --differential, not both", param_hint="--posteriors")
    columns = chosen_columns(role, present, levels, disease)
    network = open_network(network_name, prior, leak, encoding)
    batch = load_cases(cases, network, encoding=encoding, columns=columns)
    if differential:
        check_differential(network)
    if learned_from(network, batch.cases) or fit_note(network, checksum(batch.cases)):
        report("The network took its numbers from these very patients, so the score flatters it.")
    batch = ready(batch, network, cases)
    with progress_bar("Diagnosing") as progress:
        result = evaluation.evaluate(
            network,
            batch.cases,
            differential=False if posteriors else differential or None,
            progress=progress,
        )
    for outcome in result.outcomes:
        if outcome.problem:
            report(f"Case {outcome.case.name!r} counts as a miss: {outcome.problem}")
    calibration = network.calibration
    admits_others = calibration and (calibration.unlisted or calibration.lookalike)
    unlisted = _mean_unlisted(result) if admits_others else None
    if as_json:
        print_json(_record(result) | ({} if unlisted is None else {"unlisted": unlisted}), network)
    else:
        _print_result(result, len(network.diseases))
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
        "top_1_interval": result.interval(1),
        "baseline": result.baseline(),
        **detection_record(result.detection),
        "brier": result.brier,
        "calibration": result.calibration.to_dict("records"),
        "ranks": [
            {"case": o.case.name, "rank": o.rank, "method": o.method} for o in result.outcomes
        ],
    }


def detection_record(detection: evaluation.Detection | None) -> dict[str, object]:
    if not detection:
        return {}
    return {
        "auc": detection.auc,
        "auc_interval": detection.interval,
        "accuracy": detection.accuracy,
    }


def _print_result(result: evaluation.Evaluation, n_diseases: int) -> None:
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
        fate = "Counted as healthy" if n_diseases == 1 else "Left out"
        say(f"{fate} for want of a diagnosis: {plural(result.undiagnosed, 'case')}.")
    say()
    if result.detection:
        say(result.detection.sentence())
    elif n_diseases == 1:
        say("The one disease always ranks first. Add healthy cases to see how well it is detected.")
    else:
        print_table(
            ["A true disease is in the", "Cases", "Share", "95% interval"],
            [
                [
                    f"top {n}",
                    f"{result.top(n) * total:,.0f}",
                    percent(result.top(n)),
                    result.interval(n).text(),
                ]
                for n in evaluation.TOP_COUNTS
            ],
        )
        say(f"Always naming the commonest would be right for {percent(result.baseline())}.")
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
