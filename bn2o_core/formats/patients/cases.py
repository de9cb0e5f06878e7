"""Reads patients from files and folders. One bad case does not stop the rest."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from bn2o_core.collector import collector_paused
from bn2o_core.display import some
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.arff import arff_sheets
from bn2o_core.formats.patients.batch import CaseBatch
from bn2o_core.formats.patients.documents import as_table, read_documents
from bn2o_core.formats.patients.recognition import refuse_network_table
from bn2o_core.formats.patients.survey import Survey, survey_of
from bn2o_core.formats.patients.table import CaseTable
from bn2o_core.formats.patients.uai_evidence import read_uai_evidence
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.text.files import PathLike, located, read_file
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.limits import require_size
from bn2o_core.formats.text.rows import Sheet, text_sheets
from bn2o_core.formats.text.source import Source
from bn2o_core.formats.text.workbook import workbook_sheets
from bn2o_core.formats.text.yaml_text import parse_yaml
from bn2o_core.model.columns import Column, Role
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = [
    "CASE_SUFFIXES",
    "CaseBatch",
    "Survey",
    "load_cases",
    "read_case_files",
    "read_cases",
    "survey_path",
]

CASE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".json", ".yaml", ".yml", ".evid", ".arff")
_NETWORK_SUFFIXES = (".xdsl", ".bif", ".uai", ".net", ".xmlbif", ".bifxml")
_SHEETS = {".xlsx": workbook_sheets, ".arff": arff_sheets}

Files = Sequence[tuple[str, bytes]]
"""Each one's name and content."""


def read_cases(
    content: bytes, filename: str, network: Network, *, encoding: str | None = None
) -> CaseBatch:
    """Raises `InvalidEvidence` only if the file as a whole cannot be read."""
    return _read(Source(content, encoding), filename, Vocabulary(network))


def read_case_files(files: Files, network: Network, progress: Progress) -> CaseBatch:
    """An unreadable file is one more problem."""
    return _read_all(files, Vocabulary(network), progress)


def load_cases(
    path: PathLike,
    network: Network,
    *,
    encoding: str | None = None,
    columns: Sequence[Column] = (),
) -> CaseBatch:
    """The cases in a file, or in all the case files of a folder, in order of name.

    `columns` corrects what is guessed about the columns of a table.
    """
    return _load(Path(path), Vocabulary(network), encoding, columns)


def survey_files(
    files: Files, progress: Progress = no_progress, columns: Sequence[Column] = ()
) -> Survey:
    """As `survey_path`, for the names and contents of files."""
    words = Vocabulary(None)
    return survey_of(_read_all(files, words, progress, columns), words)


def survey_path(
    path: PathLike,
    *,
    encoding: str | None = None,
    diagnosis: str | None = None,
    columns: Sequence[Column] = (),
) -> Survey:
    """Patients without a network, so that every name counts as a finding or a disease.

    `diagnosis` is the title of that column. A table that cannot be read as it stands gives no
    cases, and its columns have the questions to answer.
    """
    words = Vocabulary(None)
    if diagnosis is not None:
        columns = [*columns, Column(diagnosis, Role.DIAGNOSIS)]
    try:
        batch = _load(Path(path), words, encoding, columns)
    except InvalidEvidence as error:
        if not words.columns:
            raise
        batch = CaseBatch([], [str(error)], 1, str(error))
    return survey_of(batch, words)


def _read_all(
    files: Files, words: Vocabulary, progress: Progress, columns: Sequence[Column] = ()
) -> CaseBatch:
    batch = CaseBatch()
    for done, (filename, content) in enumerate(files):
        step = portion(progress, done / len(files), (done + 1) / len(files))
        step(0)
        batch.gather(partial(_read, Source(content, None, step), filename, words, columns))
    return batch


def _load(
    path: Path, words: Vocabulary, encoding: str | None, columns: Sequence[Column] = ()
) -> CaseBatch:
    with located(str(path), InvalidEvidence):
        try:
            listed = sorted(path.iterdir()) if path.is_dir() else None
        except OSError as error:
            raise Bn2oError(f"Cannot read it ({error.strerror}). Check the path.") from None
        if listed is None:
            content = read_file(path)
        else:
            # Spreadsheets and file managers leave hidden and lock files behind.
            listed = [entry for entry in listed if not entry.name.startswith((".", "~$"))]
            files = [f for f in listed if f.suffix.lower() in CASE_SUFFIXES and f.is_file()]
            if not files:
                raise Bn2oError(f"The folder has no case files ({', '.join(CASE_SUFFIXES)}).")
    if listed is None:
        return _read(Source(content, encoding), path.name, words, columns)
    batch = CaseBatch()
    for file in files:
        batch.gather(partial(_load, file, words, encoding, columns))
    if others := sorted(entry.name for entry in set(listed) - set(files)):
        batch.problems.append(f"{path}: These are no case files, and were skipped: {some(others)}.")
    return batch


@collector_paused()
def _read(
    source: Source, filename: str, words: Vocabulary, columns: Sequence[Column] = ()
) -> CaseBatch:
    suffix = Path(filename).suffix.lower()
    stem = Path(filename).stem.encode(errors="replace").decode()
    with located(filename, InvalidEvidence):
        require_size(len(source.content))
        if suffix in _NETWORK_SUFFIXES:
            raise InvalidEvidence(
                "This is a network, not a file of patients. Open it as a network."
            )
        if suffix not in CASE_SUFFIXES:
            raise InvalidEvidence(
                f"The suffix {suffix!r} is not one of a case file; use {', '.join(CASE_SUFFIXES)}."
            )
        if suffix == ".evid":
            batch = read_uai_evidence(source, stem, words.network)
        elif suffix in (".json", ".yaml", ".yml"):
            documents = [parse_json(source)] if suffix == ".json" else parse_yaml(source)
            if sheets := as_table(documents, words):
                batch = _read_table(sheets, stem, words, columns)
            else:
                batch = read_documents(documents, stem, words)
        else:
            sheets = _SHEETS.get(suffix, text_sheets)(source)
            refuse_network_table(sheets, words)
            batch = _read_table(sheets, stem, words, columns)
        if not batch.cases and not batch.left_out:
            raise InvalidEvidence("It holds no cases. Check that it is complete.")
    batch.problems = [f"{filename}: {problem}" for problem in source.guesses + batch.problems]
    return batch


def _read_table(
    sheets: list[Sheet], stem: str, words: Vocabulary, columns: Sequence[Column]
) -> CaseBatch:
    table = CaseTable(sheets, words, columns)
    batch = table.read(stem)
    batch.problems[:0] = table.notes
    return batch
