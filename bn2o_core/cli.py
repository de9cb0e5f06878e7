"""The `bn2o` command: alone it starts the app, and with a command it works in the terminal.

Each way imports only what it needs: Streamlit, or the commands.
"""

import io
import sys
from collections.abc import Sequence

_OWN_OPTIONS = ("--help", "-h", "--version")


def run(arguments: Sequence[str]) -> int:
    """Carry out a command, and return its exit status."""
    from bn2o_core.commands import parser

    return parser.run(arguments)


def main() -> None:
    arguments = sys.argv[1:]
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in _OWN_OPTIONS):
        from bn2o_core.ui.launch import start_app

        start_app(arguments)
        return
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a file or a pipe a code page without λ. A terminal keeps its own.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    sys.exit(run(arguments))
