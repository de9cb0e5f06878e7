"""A network learned from uploaded patients, with its held-out score, to open or not."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from bn2o_core.analysis.tuning.learning import Learned, learn
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.cases import Survey, survey_files
from bn2o_core.formats.reading import Reading
from bn2o_core.model.columns import Column, Role
from bn2o_core.model.evidence import Case
from bn2o_core.progress import Progress
from bn2o_core.ui.opening import column_editor, preview
from bn2o_core.ui.opening.offer import Upload, button_row, open_file, show_problems
from bn2o_core.ui.session import remembered
from bn2o_core.ui.text import markdown_text

_CHOICES = "column_choices"
_UNLISTED = {True: "Absent", False: "Unknown"}
_UNDIAGNOSED = {True: "Healthy", False: "Left out"}


def _survey(upload: Upload, columns: tuple[Column, ...] = ()) -> Survey | Bn2oError:
    read = partial(survey_files, upload.files, columns=columns)
    return remembered("Listing their findings", (upload.key, columns), read)


def is_possible(upload: Upload) -> bool:
    """Whether the files could teach a network, now or once their columns have their roles."""
    survey = _survey(upload)
    if isinstance(survey, Bn2oError):
        return False
    cases = survey.batch.cases
    return bool(survey.questions) or (len(cases) > 1 and any(case.diagnoses for case in cases))


def count_diagnosed(upload: Upload) -> int:
    """None count where the column of diagnoses is only a guess."""
    survey = _survey(upload)
    if isinstance(survey, Bn2oError) or any(c.role is Role.DIAGNOSIS for c in survey.questions):
        return 0
    return sum(bool(case.diagnoses) for case in survey.batch.cases)


def show(upload: Upload, other_buttons: Callable[[], None]) -> None:
    guessed, key = _survey(upload), upload.key[:80]
    assert isinstance(guessed, Survey)
    if st.session_state.get(_CHOICES, ("",))[0] != upload.key:
        st.session_state[_CHOICES] = upload.key, {}
    choices: column_editor.Choices = st.session_state[_CHOICES][1]
    columns = tuple(choices.values())
    survey = _survey(upload, columns)
    survey = guessed if isinstance(survey, Bn2oError) else survey
    keys = [f"learn_{choice}:{key}:{hash(columns)}" for choice in ("unlisted", "undiagnosed")]
    learned = _learned(survey, (upload.key, columns), keys)
    _show_score(learned, survey)
    with button_row():
        other_buttons()
        is_ready = isinstance(learned, Learned)
        opened = st.button("Open the learned network", type="primary", disabled=not is_ready)
        if opened and isinstance(learned, Learned):
            open_file(learned.network, upload.title, upload, _first_patient(survey))
    reports = survey.columns or guessed.columns
    tabs = st.tabs(["Columns", "Network"]) if reports else [st.container()]
    if reports:
        diagnoses = [r.column for r in guessed.columns if r.column.role is Role.DIAGNOSIS]
        first = [column.title for column in diagnoses[:1] + guessed.questions]
        with tabs[0]:
            column_editor.show(reports, choices, first, key)
    with tabs[-1]:
        _show_network(learned, key)
    if isinstance(learned, Learned):
        _show_choices(learned, keys)
    asked = tuple(column.question for column in survey.questions)
    if survey.batch.cases:
        show_problems([line for line in survey.batch.problems if not line.endswith(asked)])


def _first_patient(survey: Survey) -> Case | None:
    return next((c for c in survey.batch.cases if c.diagnoses and c.evidence.present), None)


def _learned(survey: Survey, key: tuple[object, ...], keys: list[str]) -> Learned | Bn2oError:
    unlisted, undiagnosed = (st.session_state.get(own) for own in keys)

    def compute(progress: Progress) -> Learned:
        return learn(
            survey.batch.cases,
            unlisted_absent=unlisted,
            undiagnosed_healthy=undiagnosed is not False,
            finding_names=survey.findings,
            disease_names=survey.diseases,
            progress=progress,
            levels=survey.levels,
            factors=survey.factors,
            columns=survey.worth_remembering,
        )

    return remembered("Learning the network", (*key, unlisted, undiagnosed), compute)


def _show_score(learned: Learned | Bn2oError, survey: Survey) -> None:
    if isinstance(learned, Learned):
        network = learned.network
        factors = f", {plural(len(network.factors), 'factor')}" if network.factors else ""
        st.markdown(
            f"**A network learned from {plural(learned.patients, 'patient')}: "
            f"{network.describe_size()}{factors}.** {markdown_text(learned.score())}"
        )
        if twins := learned.on_twins():
            st.caption(markdown_text(twins))
        if warnings := learned.warnings():
            st.warning(markdown_text(" ".join(warnings)))
    elif any(column.role is Role.IGNORE for column in survey.questions):
        st.markdown("**Answer the questions below, and a network is learned from these patients.**")
    else:
        reason = str(learned) if survey.batch.cases else survey.batch.reason
        st.error(markdown_text(reason[:600]))


def _show_network(learned: Learned | Bn2oError, key: str) -> None:
    if isinstance(learned, Bn2oError):
        st.caption("Nothing has been learned yet.")
        return
    preview.show_tables(Reading(learned.network, "patients"), key)
    above = [learned.on_twins(), *learned.warnings()]
    remarks = [remark for remark in learned.remarks() if remark not in above]
    st.caption(markdown_text(" ".join(remarks)))


def _show_choices(learned: Learned, keys: list[str]) -> None:
    with st.container(horizontal=True, gap="large"):
        if learned.has_unlisted:
            label = "A finding that a patient does not list is"
            _ask(label, _UNLISTED, learned.unlisted_absent, keys[0])
        if learned.undiagnosed:
            label = f"A patient without a diagnosis ({learned.undiagnosed:,}) is"
            _ask(label, _UNDIAGNOSED, learned.undiagnosed_healthy, keys[1])


def _ask(label: str, options: dict[bool, str], current: bool, key: str) -> None:
    index = list(options).index(current)
    st.radio(label, options, index, options.__getitem__, key=key, horizontal=True)
