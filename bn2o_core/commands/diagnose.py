"""`bn2o diagnose`: each disease's probability, for one patient or a batch."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from bn2o_core.analysis.case.comparison import PAPER_METHODS, approximation
from bn2o_core.arrays import Ints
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
from bn2o_core.commands.patient import Heard, print_note, read_note_file, typed_evidence
from bn2o_core.display import duration, percent
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.cases import CaseBatch
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.differential import differential
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, portion

EXAMPLES = [
    'bn2o diagnose respiratory --present "fever,sore throat" --absent cough',
    "bn2o diagnose hpo --note letter.txt --differential",
    "bn2o diagnose clinic.xlsx --cases patients.csv --d-max 2 --json",
]
_TABLE_ROWS = 10

Findings = list[str] | None


def diagnose(
    network_name: NetworkName,
    present: Annotated[
        Findings,
        typer.Option(
            metavar="F,…",
            help="Present findings by id or name, or such as fever=high and age=34. Repeatable.",
        ),
    ] = None,
    absent: Annotated[Findings, typer.Option(metavar="F,…", help="Absent ones.")] = None,
    cases: Annotated[
        Path | None, typer.Option(metavar="PATH", help="A file or folder of cases.")
    ] = None,
    note: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A clinical note in plain text; - for standard input."),
    ] = None,
    wants_differential: DifferentialFlag = False,
    d_max: Annotated[
        int | None,
        typer.Option(metavar="N", help="Also approximate, with at most N diseases at once."),
    ] = None,
    threshold: Annotated[
        float | None,
        typer.Option("--lambda", metavar="X", help="Also approximate, with the threshold λ = X."),
    ] = None,
    fold_absent: Annotated[
        bool,
        typer.Option(
            "--fold-absent", help="Fold absent findings into the priors before aggregating."
        ),
    ] = False,
    top: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, help="Diseases to list: 10 in a table, all in JSON."),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="One line for each case and method.")
    ] = False,
    prior: Prior = None,
    leak: Leak = None,
    encoding: Encoding = None,
) -> None:
    """Rank the diseases for one patient or a batch: exactly, or else by the sampled estimate."""
    if d_max is not None and threshold is not None:
        raise Bn2oError("--d-max and --lambda are two rules for base states. Give one.")
    if cases and (present or absent or note):
        raise Bn2oError("--cases gives the findings. Leave out --present, --absent and --note.")
    if wants_differential and (d_max is not None or threshold is not None):
        raise Bn2oError(
            "--d-max and --lambda approximate the raw posteriors. Leave out --differential."
        )
    rule = DMax(d_max) if d_max is not None else None if threshold is None else Lambda(threshold)
    if fold_absent and rule is None:
        raise Bn2oError("--fold-absent changes aggregation, so it needs --d-max or --lambda.")
    network = open_network(network_name, prior, leak, encoding)
    if wants_differential:
        check_differential(network)
    heard: list[Heard] = []
    if cases:
        batch = open_cases(cases, network, encoding)
    else:
        evidence = typed_evidence(network, present or (), absent or ())
        if note:
            evidence, heard = read_note_file(note, network, evidence, encoding)
            if not as_json:
                print_note(heard)
        batch = CaseBatch([Case("Patient", evidence)])
    first = differential if wants_differential else best_answer
    about_note = {"note": [mention._asdict() for mention in heard]} if note else {}
    failures, count = batch.left_out, len(batch.cases)
    with progress_bar("Diagnosing") as progress:
        for done, case in enumerate(batch.cases):
            step = portion(progress, done / count, (done + 1) / count)
            answers, problems = _answer(first, network, case, rule, fold_absent, step)
            failures += len(problems)
            for problem in problems + [answer.warning for answer in answers if answer.warning]:
                report(f"Case {case.name!r}: {problem}" if cases else problem)
            if as_json:
                for answer in answers:
                    print_json(_record(network, case, answer, top) | about_note, network)
            elif answers:
                _print_case(network, case, answers, rule, top or _TABLE_ROWS)
    if not as_json:
        say_credit(network)
    if failures:
        raise typer.Exit(1)


def _answer(
    first: Callable[..., Posterior],
    network: Network,
    case: Case,
    rule: Rule | None,
    fold_absent: bool,
    progress: Progress,
) -> tuple[list[Posterior], list[str]]:
    """The first answer and then the approximations, and why any of them is missing."""
    methods: list[Callable[..., Posterior]] = [partial(first, network, case.evidence)]
    if rule:
        chosen = (approximation(name, fold_absent=fold_absent) for name in PAPER_METHODS)
        methods += [partial(method, network, case.evidence, rule) for method in chosen]
    answers, problems = [], []
    for done, method in enumerate(methods):
        step = portion(progress, done / len(methods), (done + 1) / len(methods))
        step(0)
        try:
            answers.append(method(progress=step))
        except Bn2oError as error:
            problems.append(f"No {PAPER_METHODS[done - 1]}. {error}" if done else str(error))
            if not done:
                break
    return answers, problems


def _ranking(answer: Posterior, top: int | None) -> Ints:
    return np.argsort(-answer.probabilities.to_numpy(), kind="stable")[:top]


def _record(network: Network, case: Case, answer: Posterior, top: int | None) -> dict[str, object]:
    order = _ranking(answer, top)
    diseases = [
        {"id": network.diseases[j], "name": network.disease_names[j], "probability": probability}
        for j, probability in zip(order, answer.probabilities.to_numpy()[order], strict=True)
    ]
    if answer.standard_errors is not None:
        for disease, error in zip(diseases, answer.standard_errors.to_numpy()[order], strict=True):
            disease["standard_error"] = error
    record = {"case": case.name, "method": answer.method, "seconds": answer.seconds}
    if isinstance(answer, Differential):
        record["unlisted"] = answer.unlisted
    return record | {"diseases": diseases} | ({"warning": answer.warning} if answer.warning else {})


def _print_case(
    network: Network, case: Case, answers: list[Posterior], rule: Rule | None, top: int
) -> None:
    order = _ranking(answers[0], top)
    unlisted = [answers[0].unlisted] if isinstance(answers[0], Differential) else []
    names = [network.disease_names[j] for j in order]
    columns = {
        "Disease": [*names, *["(a disease that the network lacks)"] * len(unlisted), "(time)"]
    }
    for answer in answers:
        shown = map(percent, [*answer.probabilities.to_numpy()[order], *unlisted])
        columns[answer.method.capitalize()] = [*shown, duration(answer.seconds)]
        if answer.standard_errors is not None:
            errors = answer.standard_errors.to_numpy()[order]
            columns["Standard error"] = [*map(percent, errors), ""]
    evidence = f"{len(case.evidence.present)} present, {len(case.evidence.absent)} absent"
    say(f"{case.name}: {evidence}" + (f"; base states by {rule}" if rule else ""))
    print_table(list(columns), list(zip(*columns.values(), strict=True)))
    say()
