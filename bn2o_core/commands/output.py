"""Results go to standard output; problems and progress go to standard error."""

import json
import re
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import rich.progress
from rich.cells import cell_len
from rich.console import Console

from bn2o_core.formats import losses
from bn2o_core.hpo import credit
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

_QUIET_SECONDS = 0.5
# A name must not be able to move the cursor or break a line.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def say(text: str = "") -> None:
    print(_CONTROL.sub(" ", text))


def report(problem: str) -> None:
    print(_CONTROL.sub(" ", problem), file=sys.stderr)


def report_losses(network: Network, target: Path) -> None:
    if lost := losses(network, target.name):
        report(f"{target.suffix} cannot keep {'; '.join(lost)}.")


def say_credit(network: Network) -> None:
    """The last lines of any text about a network: that it is flattened, and whose data it is."""
    if flattened := network.provenance.flattened:
        say(flattened.caveat)
    if text := credit(network):
        say(text)


def print_json(record: dict[str, object], network: Network) -> None:
    """Lines get separated, so each carries the credit."""
    if flattened := network.provenance.flattened:
        record = record | {"caveat": flattened.caveat}
    text = credit(network)
    print(json.dumps(record | {"credit": text} if text else record))


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], left: int = 1) -> None:
    """The first `left` columns hold words, the others numbers.

    Rich's own tables take milliseconds each, which is more than a case's inference.
    """
    lines = [[_CONTROL.sub(" ", cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        gaps = [" " * (width - cell_len(cell)) for cell, width in zip(line, widths, strict=True)]
        cells = [c + gaps[at] if at < left else gaps[at] + c for at, c in enumerate(line)]
        print("  ".join(cells).rstrip())


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """A bar that appears only on a terminal, and only for slow work."""
    if not sys.stderr.isatty():
        yield no_progress
        return
    # Results that go to the same terminal are printed above the bar.
    bar = rich.progress.Progress(
        console=Console(stderr=True, soft_wrap=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    )
    task, due = bar.add_task(label, total=1), time.monotonic() + _QUIET_SECONDS

    def advance(done: float) -> None:
        bar.update(task, completed=done)
        if time.monotonic() >= due:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
