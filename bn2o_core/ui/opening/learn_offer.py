"""A network learned from uploaded patients, with its held-out score, to open or not."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from bn2o_core.analysis.tuning.learning import Learned, learn
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.formats.patients.cases import Survey, survey_files
from bn2o_core.formats.reading import Reading
from bn2o_core.progress import Progress
from bn2o_core.ui.opening import preview
from bn2o_core.ui.opening.offer import Upload, button_row, open_file, show_problems
from bn2o_core.ui.session import remembered
from bn2o_core.ui.text import markdown_text

_UNLISTED = {True: "Absent", False: "Unknown"}
_UNDIAGNOSED = {True: "Healthy", False: "Left out"}


def _survey(upload: Upload) -> Survey | Bn2oError:
    return remembered("Listing their findings", (upload.key,), partial(survey_files, upload.files))


def count_diagnosed(upload: Upload) -> int:
    """How many patients a network could be learned from. One alone teaches nothing."""
    survey = _survey(upload)
    if isinstance(survey, Bn2oError) or len(survey.batch.cases) < 2:
        return 0
    return sum(bool(case.diagnoses) for case in survey.batch.cases)


def show(upload: Upload, misfit: str, other_buttons: Callable[[], None]) -> None:
    """`misfit` is why the patients do not fit the open network, if they do not."""
    survey = _survey(upload)
    assert isinstance(survey, Survey)
    keys = [f"learn_{choice}:{upload.key[:80]}" for choice in ("unlisted", "undiagnosed")]
    unlisted, undiagnosed = (st.session_state.get(key) for key in keys)

    def compute(progress: Progress) -> Learned:
        return learn(
            survey.batch.cases,
            unlisted_absent=unlisted,
            undiagnosed_healthy=undiagnosed is not False,
            finding_names=survey.findings,
            disease_names=survey.diseases,
            progress=progress,
        )

    learned = remembered("Learning the network", (upload.key, unlisted, undiagnosed), compute)
    if misfit:
        st.caption(markdown_text(f"These patients do not fit the open network. {misfit[:300]}"))
    if isinstance(learned, Bn2oError):
        st.error(markdown_text(str(learned)))
    else:
        _show_result(learned, upload, keys)
    show_problems(survey.batch.problems)
    with button_row():
        other_buttons()
        if isinstance(learned, Learned) and st.button("Open the learned network", type="primary"):
            open_file(learned.network, upload.title, upload)


def _show_result(learned: Learned, upload: Upload, keys: list[str]) -> None:
    st.markdown(
        f"**A network learned from {plural(learned.patients, 'patient')}: "
        f"{learned.network.describe_size()}.** {markdown_text(learned.score())}"
    )
    preview.show_tables(Reading(learned.network, "patients"), upload.key[:80])
    with st.container(horizontal=True, gap="large"):
        if learned.has_unlisted:
            label = "A finding that a patient does not list is"
            _ask(label, _UNLISTED, learned.unlisted_absent, keys[0])
        if learned.undiagnosed:
            label = f"A patient without a diagnosis ({learned.undiagnosed:,}) is"
            _ask(label, _UNDIAGNOSED, learned.undiagnosed_healthy, keys[1])
    st.caption(markdown_text(" ".join(learned.remarks())))


def _ask(label: str, options: dict[bool, str], current: bool, key: str) -> None:
    st.session_state.setdefault(key, current)
    st.radio(label, options, format_func=options.__getitem__, horizontal=True, key=key)
