"""The flags that correct what is guessed about a table's columns, and the table that shows it."""

from collections.abc import Iterator, Sequence
from typing import Annotated

import typer

from bn2o_core.commands.output import print_table, say
from bn2o_core.formats.patients.columns.roles import EVERY_COLUMN, meaning_of
from bn2o_core.formats.patients.vocabulary import ColumnReport
from bn2o_core.model.columns import Column, Role

_PANEL = "Columns of a table"
_MOST_PLAIN_COLUMNS = 30
_WIDEST_CELLS = 36

RoleFlags = Annotated[
    list[str] | None,
    typer.Option(
        "--role", metavar="TITLE=ROLE", help=f"One of {', '.join(Role)}.", rich_help_panel=_PANEL
    ),
]
PresentFlags = Annotated[
    list[str] | None,
    typer.Option(
        "--present",
        metavar="[TITLE=]VALUES",
        help="The values that mean present, with commas. Without a title, in every coded column.",
        rich_help_panel=_PANEL,
    ),
]
LevelFlags = Annotated[
    list[str] | None,
    typer.Option(
        "--levels",
        metavar="[TITLE=]VALUES",
        help="The same, for values that are levels, mildest first.",
        rich_help_panel=_PANEL,
    ),
]
DiseaseFlags = Annotated[
    list[str] | None,
    typer.Option(
        "--disease",
        metavar="TITLE=NAME",
        help="The disease that a column of yes and no is about.",
        rich_help_panel=_PANEL,
    ),
]


def chosen_columns(
    roles: list[str] | None,
    present: list[str] | None,
    levels: list[str] | None,
    diseases: list[str] | None,
) -> list[Column]:
    columns = []
    for title, role in _pairs(roles, "--role"):
        if role.casefold() not in list(Role):
            raise typer.BadParameter(f"{role!r} is none of {', '.join(Role)}", param_hint="--role")
        columns.append(Column(title, Role(role.casefold())))
    for flag, given in (("--present", present), ("--levels", levels)):
        for title, values in _pairs(given, flag, EVERY_COLUMN):
            listed = tuple(filter(None, map(str.strip, values.split(","))))
            columns.append(Column(title, present=listed, graded=flag == "--levels"))
    named = _pairs(diseases, "--disease")
    return columns + [Column(title, Role.DIAGNOSIS, disease=name) for title, name in named]


def _pairs(
    given: list[str] | None, flag: str, default_title: str = ""
) -> Iterator[tuple[str, str]]:
    for text in given or ():
        title, _, value = text.encode(errors="replace").decode().rpartition("=")
        if not (title or default_title) or not value.strip(", "):
            raise typer.BadParameter(
                f"{text!r} needs a column's title, = and a value", param_hint=flag
            )
        yield title or default_title, value.strip()


def print_columns(reports: Sequence[ColumnReport]) -> None:
    """Of a long run of plain findings, only the first are shown."""
    plain = [report for report in reports if report.is_plain and report.column.role is Role.FINDING]
    hidden = {report.column.title for report in plain[_MOST_PLAIN_COLUMNS:]}
    rows = [
        [
            _short(column.title),
            f"{column.role}{' ?' if column.question else ''}",
            _short(meaning_of(column)),
            _short(" | ".join(first)),
        ]
        for column, first, *_ in reports
        if column.title not in hidden
    ]
    print_table(["Column", "Role", "Means present", "First rows"], rows, left=4)
    if hidden:
        say(f"{len(hidden):,} more columns are findings of yes and no.")
    say()


def _short(text: str) -> str:
    return text if len(text) <= _WIDEST_CELLS else f"{text[: _WIDEST_CELLS - 1]}…"
