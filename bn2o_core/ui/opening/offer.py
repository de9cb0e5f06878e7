"""What the upload box's offers share: the files, the buttons and the list of remarks."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

import streamlit as st
from streamlit.typing import UploadedFile

from bn2o_core.display import plural
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.document import file_address

_COUNT = "upload_count"
_MAX_PROBLEMS = 50
_UNSCROLLED = 3


class Upload(NamedTuple):
    files: list[tuple[str, bytes]]
    key: str
    """Equal for the same files, and cheap to compare."""

    @classmethod
    def of(cls, files: Sequence[UploadedFile]) -> "Upload":
        return cls([(f.name, f.getvalue()) for f in files], " ".join(f.file_id for f in files))

    @property
    def title(self) -> str:
        return self.files[0][0] if len(self.files) == 1 else plural(len(self.files), "file")


def box_key() -> str:
    return f"upload_{st.session_state.get(_COUNT, 0)}"


def clear_box() -> None:
    """A new key empties it."""
    st.session_state[_COUNT] = st.session_state.get(_COUNT, 0) + 1


@contextmanager
def button_row() -> Iterator[None]:
    with st.container(horizontal=True, horizontal_alignment="right", gap="xsmall"):
        st.button("Cancel", on_click=clear_box)
        yield


def open_file(
    network: Network, filename: str, learned_from: Upload | None = None, patient: Case | None = None
) -> None:
    clear_box()
    if not network.name:
        network = replace(network, name=PurePath(filename).stem)
    current_visit().open_network(network, file_address(filename))
    if learned_from:
        current_visit().document.case_files = tuple(learned_from.files)
    if patient and not current_visit().evidence.observed:
        current_visit().open_case(patient)
    st.rerun()


def show_problems(problems: list[str], is_fatal: bool = False) -> None:
    if not problems:
        return
    lines = [markdown_text(problem[:600]) for problem in problems[:_MAX_PROBLEMS]]
    if more := len(problems) - len(lines):
        lines.append(f"And {more:,} more.")
    with st.container(height=150 if len(lines) > _UNSCROLLED else "content", border=False):
        (st.error if is_fatal else st.warning)("\n\n".join(lines))
