"""Each column of a table of patients beside its first rows, with its role ready to change."""

import math
from collections.abc import Sequence
from dataclasses import replace

import streamlit as st

from bn2o_core.display import plural
from bn2o_core.formats.patients.columns.roles import UNNAMED_DISEASE
from bn2o_core.formats.patients.vocabulary import ColumnReport
from bn2o_core.model.columns import Column, Role
from bn2o_core.ui.text import markdown_text

_PER_PAGE = 5
_LONGEST_CELLS = 60
_ROLES = {
    Role.NAME: "Patient's name",
    Role.DIAGNOSIS: "Diagnosis",
    Role.FINDING: "Finding",
    Role.LIST: "List of findings",
    Role.FACTOR: "Factor",
    Role.IGNORE: "Ignore",
    Role.ABSENT: "List of absent findings",
    Role.STATUS: "Row's finding: yes or no",
    Role.OUTCOME: "Row's disease: yes or no",
}

Choices = dict[str, Column]
"""By title. The widgets change it in place."""


def show(reports: Sequence[ColumnReport], choices: Choices, first: Sequence[str], key: str) -> None:
    """The columns in `first` lead, so that the diagnosis and the questions are seen at once."""
    places = {title: at for at, title in enumerate(dict.fromkeys(first))}
    ordered = sorted(reports, key=lambda report: places.get(report.column.title, len(places)))
    with st.container(gap="xsmall"):
        st.caption("Each column with its first rows, its role, and the values that mean present")
        rows, page = st.container(gap="xsmall"), 1
        if (pages := math.ceil(len(ordered) / _PER_PAGE)) > 1:
            page = st.pagination(pages, key=f"column_page:{key}", max_visible_pages=5)
    asked = set()
    with rows:
        for report in ordered[(page - 1) * _PER_PAGE : page * _PER_PAGE]:
            _show_column(report, choices, f"{key}:{report.column!r}")
            if (alike := _open_alike(report, reports, choices)) and report.values not in asked:
                asked.add(report.values)
                st.button(
                    f"Do the same for {plural(len(alike), 'other column')} with these values",
                    key=f"same:{key}:{report.column.title}",
                    on_click=choices.update,
                    args=({t: Column(t, present=report.column.present) for t in alike},),
                )


def _show_column(report: ColumnReport, choices: Choices, key: str) -> None:
    """`key` holds the column's state, so the widgets start afresh whenever that changes."""
    column, title = report.column, markdown_text(report.column.title[:80])
    chosen = choices.get(column.title, Column(column.title))

    def change(field: str) -> None:
        value = st.session_state[f"{field}:{key}"]
        choices[column.title] = _changed(chosen, column, field, value)

    about, role, values = st.columns([4, 3, 5], gap="xsmall", vertical_alignment="center")
    cells = " · ".join(cell or "(empty)" for cell in report.first)
    cut = f"{cells[: _LONGEST_CELLS - 1]}…" if len(cells) > _LONGEST_CELLS else cells
    about.markdown(f"**{title}** :gray[{markdown_text(cut)}]")
    role.selectbox(
        f"Role of {title}",
        list(_ROLES),
        list(_ROLES).index(column.role or Role.IGNORE),
        format_func=_ROLES.__getitem__,
        key=f"role:{key}",
        on_change=change,
        args=("role",),
        label_visibility="collapsed",
    )
    with values.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        if _takes_values(report):
            st.multiselect(
                f"Values of {title} that mean present",
                list(dict.fromkeys([*report.values, *column.present])),
                column.present,
                placeholder="Which mean present?",
                select_all=False,
                key=f"present:{key}",
                on_change=change,
                args=("present",),
                label_visibility="collapsed",
            )
        if column.role is Role.FINDING and len(column.present) > 1:
            st.checkbox(
                "Levels",
                column.graded,
                key=f"graded:{key}",
                on_change=change,
                args=("graded",),
                help="The values are levels, in the order chosen: mildest first.",
            )
        if column.disease:
            st.text_input(
                f"Disease that {title} is about",
                "" if column.disease == UNNAMED_DISEASE else column.disease,
                max_chars=200,
                placeholder="Name the disease",
                key=f"disease:{key}",
                on_change=change,
                args=("disease",),
                label_visibility="collapsed",
            )
    if column.question:
        st.markdown(f":orange-badge[Question] {markdown_text(column.question)}")


def _changed(chosen: Column, shown: Column, field: str, value: object) -> Column:
    match field, value:
        case "role", str() as name:
            return Column(shown.title, Role(name), () if name == Role.IGNORE else chosen.present)
        case "present", list() as present:
            is_graded = shown.graded and len(present) > 1
            role = chosen.role if shown.role is Role.IGNORE else shown.role
            return Column(shown.title, role, tuple(present), (), is_graded, chosen.disease)
        case "graded", bool() as graded:
            return replace(chosen, present=shown.present, absent=shown.absent, graded=graded)
        case _:
            return replace(chosen, role=Role.DIAGNOSIS, disease=str(value).strip())


def _takes_values(report: ColumnReport) -> bool:
    column = report.column
    if column.role is Role.IGNORE:
        return bool(column.question and report.values)
    if column.role is Role.DIAGNOSIS:
        return bool(column.present) or len(report.values) == 2
    always = column.role in (Role.FINDING, Role.STATUS, Role.OUTCOME)
    return bool(column.present or (always and report.values))


def _open_alike(
    answered: ColumnReport, reports: Sequence[ColumnReport], choices: Choices
) -> list[str]:
    """The columns that still ask what this one's values have just been said to mean."""
    if not choices.get(answered.column.title, Column("")).present:
        return []
    return [
        report.column.title
        for report in reports
        if report.values == answered.values
        and report.column.question
        and report.column.role is Role.IGNORE
        and not choices.get(report.column.title, Column("")).present
    ]
