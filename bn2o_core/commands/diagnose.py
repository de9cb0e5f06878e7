"""`bn2o diagnose`: each disease's probability, for one patient or a batch."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, NamedTuple

import numpy as np
import pandas as pd
import typer

from bn2o_core.analysis.accuracy.proofs import interval_text, is_useless, proved_leader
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
from bn2o_core.inference.bounds import bounds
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


class _Setting(NamedTuple):
    rule: Rule
    fold_absent: bool
    proves: bool


@dataclass
class _Diagnosis:
    """The first answer and then the approximations, and why any of them is missing."""

    answers: list[Posterior] = field(default_factory=list)
    intervals: pd.DataFrame | None = None
    problems: list[str] = field(default_factory=list)

    @contextmanager
    def noting(self, opening: str) -> Iterator[None]:
        try:
            yield
        except Bn2oError as error:
            self.problems.append(f"{opening}{error}")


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
    wants_bounds: Annotated[
        bool,
        typer.Option("--bounds", help="Also prove an interval around each exact probability."),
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
    if cases and (present or absent or note):
        raise Bn2oError("--cases gives the findings. Leave out --present, --absent and --note.")
    setting = _setting(d_max, threshold, fold_absent, wants_bounds, wants_differential)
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
            found = _diagnosis(first, network, case, setting, step)
            failures += len(found.problems)
            for problem in found.problems + [a.warning for a in found.answers if a.warning]:
                report(f"Case {case.name!r}: {problem}" if cases else problem)
            if as_json:
                for record in _records(network, case, found, top):
                    print_json(record | about_note, network)
            else:
                _print_case(network, case, found, setting, top or _TABLE_ROWS)
    if not as_json:
        say_credit(network)
    if failures:
        raise typer.Exit(1)


def _setting(
    d_max: int | None, threshold: float | None, fold_absent: bool, proves: bool, differential: bool
) -> _Setting | None:
    if d_max is not None and threshold is not None:
        raise Bn2oError("--d-max and --lambda are two rules for base states. Give one.")
    rule = DMax(d_max) if d_max is not None else None if threshold is None else Lambda(threshold)
    if rule and differential:
        raise Bn2oError(
            "--d-max and --lambda approximate the raw posteriors. Leave out --differential."
        )
    if fold_absent and not rule:
        raise Bn2oError("--fold-absent changes aggregation, so it needs --d-max or --lambda.")
    if proves and not rule:
        raise Bn2oError("--bounds starts from base states, so it needs --d-max or --lambda.")
    return _Setting(rule, fold_absent, proves) if rule else None


def _diagnosis(
    first: Callable[..., Posterior],
    network: Network,
    case: Case,
    setting: _Setting | None,
    progress: Progress,
) -> _Diagnosis:
    found, share = _Diagnosis(), 1 / (4 if setting else 1)
    progress(0)
    with found.noting(""):
        found.answers.append(first(network, case.evidence, progress=portion(progress, 0, share)))
    if not setting or not found.answers:
        return found
    query = (network, case.evidence, setting.rule)
    for done, name in enumerate(PAPER_METHODS, 1):
        step = portion(progress, done * share, (done + 1) * share)
        with found.noting(f"No {name}. "):
            method = approximation(name, fold_absent=setting.fold_absent)
            found.answers.append(method(*query, progress=step))
    if setting.proves:
        with found.noting("No bounds. "):
            found.intervals = bounds(*query, progress=portion(progress, 1 - share, 1))
    return found


def _records(
    network: Network, case: Case, found: _Diagnosis, top: int | None
) -> Iterator[dict[str, object]]:
    for answer in found.answers:
        yield _record(network, case, answer, top)
    if found.intervals is not None:
        low, high = found.intervals.to_numpy().T
        diseases = [
            {
                "id": network.diseases[j],
                "name": network.disease_names[j],
                "low": low[j],
                "high": high[j],
            }
            for j in _ranking(found.answers[0], top)
        ]
        record = {
            "case": case.name,
            "method": "bounds",
            "seconds": found.intervals.attrs["seconds"],
        }
        yield record | {"proved_leader": proved_leader(found.intervals), "diseases": diseases}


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
    network: Network, case: Case, found: _Diagnosis, setting: _Setting | None, top: int
) -> None:
    answers, intervals = found.answers, found.intervals
    if not answers:
        return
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
    if intervals is not None:
        ends = [interval_text(low, high) for low, high in intervals.to_numpy()[order]]
        columns["Proved interval"] = [*ends, duration(intervals.attrs["seconds"])]
    evidence = f"{len(case.evidence.present)} present, {len(case.evidence.absent)} absent"
    say(f"{case.name}: {evidence}" + (f"; base states by {setting.rule}" if setting else ""))
    print_table(list(columns), list(zip(*columns.values(), strict=True)))
    if intervals is not None and (leader := proved_leader(intervals)):
        name = network.disease_names[network.disease_positions[leader]]
        say(f"{name} is proved to be the likeliest.")
    elif intervals is not None and is_useless(intervals):
        say("These intervals are too wide to be of use: the other states may weigh too much.")
    say()
