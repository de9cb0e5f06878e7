"""Reads the command line and calls the command."""

from collections.abc import Sequence
from importlib.metadata import version
from typing import Annotated

import typer

from bn2o_core.commands import convert, diagnose, evaluate, flatten, learn, sweep
from bn2o_core.commands.output import report, say
from bn2o_core.errors import Bn2oError

_USAGE_ERROR = 2


def _epilog(examples: list[str]) -> str:
    return "\n\n".join(["Examples:", *examples])


app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
    epilog=_epilog(["bn2o --server.port 8600", diagnose.EXAMPLES[0], convert.EXAMPLES[0]]),
)
app.command(epilog=_epilog(diagnose.EXAMPLES))(diagnose.diagnose)
app.command(epilog=_epilog(convert.EXAMPLES))(convert.convert)
app.command(epilog=_epilog(flatten.EXAMPLES))(flatten.flatten)
app.command(epilog=_epilog(sweep.EXAMPLES))(sweep.sweep)
app.command(epilog=_epilog(evaluate.EXAMPLES))(evaluate.evaluate)
app.command(epilog=_epilog(learn.EXAMPLES))(learn.learn)


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"BN2O Explorer {version('bn2o-explorer')}")
        raise typer.Exit


@app.callback()
def _options(
    show_version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version and exit.")
    ] = False,
) -> None:
    """Diagnosis in two-layer noisy-OR networks, for teaching and research; not a medical device.

    Without a command it starts the app, and passes any options on to Streamlit.
    """


def run(arguments: Sequence[str]) -> int:
    """Carry out a command, and return its exit status. An error is one line."""
    try:
        return app(list(arguments), prog_name="bn2o", standalone_mode=False) or 0
    except Bn2oError as error:
        report(str(error))
        return 1
    except typer.TyperException as error:
        report(f"{error.format_message().rstrip('.')}. See bn2o --help.")
        return _USAGE_ERROR
