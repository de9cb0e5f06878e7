"""`bn2o learn`: a network from diagnosed patients alone."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Literal

import typer

from bn2o_core.analysis.tuning import learning
from bn2o_core.analysis.tuning.validation import Validation
from bn2o_core.commands.column_flags import (
    DiseaseFlags,
    LevelFlags,
    PresentFlags,
    RoleFlags,
    chosen_columns,
    print_columns,
)
from bn2o_core.commands.evaluate import detection_record
from bn2o_core.commands.inputs import Encoding, checked
from bn2o_core.commands.output import print_json, progress_bar, report, report_losses, say
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats import WRITABLE, losses, save
from bn2o_core.formats.patients.cases import survey_path
from bn2o_core.formats.text.files import located
from bn2o_core.model.network import Network

EXAMPLES = [
    "bn2o learn patients.csv clinic.json",
    "bn2o learn patients.xlsx clinic.xdsl --diagnosis prognosis --unlisted unknown",
    "bn2o learn survey.csv clinic.json --present 2 --role Consent=ignore --levels Pain=mild,severe",
]
_HOW_TO_ANSWER = (
    "To answer, give --role TITLE=ROLE, --present [TITLE=]VALUES, --levels TITLE=VALUES or "
    "--disease TITLE=NAME."
)


def learn(
    cases: Annotated[
        Path, typer.Argument(metavar="CASES", help="A file or folder of patients with diagnoses.")
    ],
    target: Annotated[Path, typer.Argument(metavar="OUT", help=f"Ends in {', '.join(WRITABLE)}.")],
    unlisted: Annotated[
        Literal["absent", "unknown"] | None,
        typer.Option(
            help="A finding that a patient does not list. By default absent, unless the file "
            "often marks absent findings."
        ),
    ] = None,
    undiagnosed: Annotated[
        Literal["healthy", "skip"], typer.Option(help="A patient without a diagnosis.")
    ] = "healthy",
    diagnosis: Annotated[
        str | None,
        typer.Option(metavar="HEADER", help="The column of diagnoses, or several with commas."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One object, with the score.")] = False,
    encoding: Encoding = None,
    role: RoleFlags = None,
    present: PresentFlags = None,
    levels: LevelFlags = None,
    disease: DiseaseFlags = None,
) -> None:
    """Learn diseases, findings, priors, leaks and links from patients, and score the result."""
    losses(Network([0], [], []), target.name)  # Refuses a wrong suffix before the work.
    if target.resolve() == cases.resolve():
        raise Bn2oError(f"{target} holds the patients. Give the network another name.")
    columns = chosen_columns(role, present, levels, disease)
    with progress_bar("Reading the patients"):
        survey = survey_path(cases, encoding=encoding, diagnosis=diagnosis, columns=columns)
    if survey.columns and not as_json:
        print_columns(survey.columns)
    batch = survey.batch
    if survey.questions:
        batch.problems.append(_HOW_TO_ANSWER)
    checked(batch, cases)
    with progress_bar("Learning") as progress, located(str(cases), Bn2oError):
        learned = learning.learn(
            batch.cases,
            unlisted_absent=None if unlisted is None else unlisted == "absent",
            undiagnosed_healthy=undiagnosed == "healthy",
            finding_names=survey.findings,
            disease_names=survey.diseases,
            name=cases.stem.encode(errors="replace").decode(),
            progress=progress,
            levels=survey.levels,
            factors=survey.factors,
            columns=survey.worth_remembering,
        )
    save(learned.network, target)
    for sentence in _choices(learned) + learned.remarks():
        report(sentence)
    if as_json:
        print_json(
            _record(learned) | {"columns": [asdict(r.column) for r in survey.columns]},
            learned.network,
        )
    else:
        size, patients = learned.network.describe_size(), plural(learned.patients, "patient")
        say(f"Wrote {target}: {size}, learned from {patients}.")
        say(learned.score())
    report_losses(learned.network, target)
    if batch.left_out:
        raise typer.Exit(1)


def _choices(learned: learning.Learned) -> list[str]:
    sentences = []
    if learned.has_unlisted:
        taken, other = ("absent", "unknown")[:: 1 if learned.unlisted_absent else -1]
        sentences.append(
            f"A finding that a patient does not list counts as {taken}. To change that, give "
            f"--unlisted {other}."
        )
    if learned.undiagnosed:
        taken, other = (
            ("healthy", "skip") if learned.undiagnosed_healthy else ("left out", "healthy")
        )
        sentences.append(
            f"Without a diagnosis, and so {taken}: {plural(learned.undiagnosed, 'patient')}. To "
            f"change that, give --undiagnosed {other}."
        )
    return sentences


def _record(learned: learning.Learned) -> dict[str, object]:
    network = learned.network
    return {
        "patients": learned.patients,
        "diseases": len(network.diseases),
        "findings": len(network.findings),
        "links": network.links.nnz,
        "unlisted": "absent" if learned.unlisted_absent else "unknown",
        "undiagnosed": learned.undiagnosed,
        "duplicates": learned.duplicates,
        "held_out": learned.held_out and learned.held_out._asdict(),
        "factors": [factor.id for factor in network.factors],
        "levels": {finding: graded.names for finding, graded in network.levels.items()},
        "warnings": learned.warnings(),
        "validation": learned.validation and _validation_record(learned.validation),
    }


def _validation_record(tested: Validation) -> dict[str, object]:
    table = tested.calibration
    return {
        "folds": tested.folds,
        "top_1_interval": tested.interval,
        "twins": tested.twins,
        "top_1_without_twins": tested.top_1_without_twins,
        "calibration": None if table is None else table.to_dict("records"),
    } | detection_record(tested.detection)
