"""The arguments that the commands share, and what they name."""

from pathlib import Path
from typing import Annotated

import typer

from bn2o_core.catalog import BUILT_INS
from bn2o_core.commands.output import progress_bar, report
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats import examine
from bn2o_core.formats.patients.cases import CaseBatch, load_cases
from bn2o_core.formats.text.files import located, read_file
from bn2o_core.formats.text.source import Source
from bn2o_core.model.network import Network

_READING = "Reading files"

NetworkName = Annotated[
    str,
    typer.Argument(metavar="NETWORK", help=f"A file, or a built-in one: {', '.join(BUILT_INS)}."),
]
Prior = Annotated[
    float | None,
    typer.Option(metavar="P", help="For each disease that has no prior.", rich_help_panel=_READING),
]
Leak = Annotated[
    float | None,
    typer.Option(metavar="P", help="For each finding that has no leak.", rich_help_panel=_READING),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="Of text that is not Unicode, such as cp1250.",
        rich_help_panel=_READING,
    ),
]
DifferentialFlag = Annotated[
    bool,
    typer.Option(
        "--differential",
        help="Each disease's chance of being the diagnosis, where the network has a calibration.",
    ),
]


def open_network(
    name: str, prior: float | None, leak: float | None, encoding: str | None
) -> Network:
    """A built-in network or a file. What the reader guessed or skipped goes to standard error."""
    with progress_bar("Opening the network") as progress:
        if name in BUILT_INS:
            return BUILT_INS[name].build(progress)
        if not Path(name).suffix:
            raise Bn2oError(
                f"No built-in network is called {name!r}. Give a file with its suffix, or one of "
                f"{', '.join(BUILT_INS)}."
            )
        with located(name):
            source = Source(read_file(Path(name)), encoding, progress)
        reading = examine(source, name)
    with located(name):
        network = reading.complete(prior, leak)
    for note in source.guesses + reading.notes:
        report(f"{name}: {note}")
    return network


def check_differential(network: Network) -> None:
    if network.calibration is None:
        report("This network has no calibration, so its differential is its own posteriors.")


def open_cases(path: Path, network: Network, encoding: str | None) -> CaseBatch:
    return ready(load_cases(path, network, encoding=encoding), network, path)


def ready(batch: CaseBatch, network: Network, path: Path) -> CaseBatch:
    """The cases that have a finding, as the network expects them."""
    batch.complete(network)
    batch.leave_out_blanks()
    return checked(batch, path)


def checked(batch: CaseBatch, path: Path) -> CaseBatch:
    """The problems go to standard error."""
    for problem in batch.problems:
        report(problem)
    if not batch.cases:
        raise InvalidEvidence(f"{path}: No case could be read.")
    return batch
