"""Reads patients from files and folders. One bad case does not stop the rest."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from bn2o_core.collector import collector_paused
from bn2o_core.display import some
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.batch import CaseBatch
from bn2o_core.formats.patients.documents import read_documents
from bn2o_core.formats.patients.recognition import refuse_network_table
from bn2o_core.formats.patients.table import CaseTable
from bn2o_core.formats.patients.uai_evidence import read_uai_evidence
from bn2o_core.formats.patients.vocabulary import OpenNames, Vocabulary
from bn2o_core.formats.text.files import PathLike, located, read_file
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.limits import require_size
from bn2o_core.formats.text.rows import text_sheets
from bn2o_core.formats.text.source import Source
from bn2o_core.formats.text.workbook import workbook_sheets
from bn2o_core.formats.text.yaml_text import parse_yaml
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["CASE_SUFFIXES", "CaseBatch", "load_cases", "read_case_files", "read_cases"]

CASE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".json", ".yaml", ".yml", ".evid")
_NETWORK_SUFFIXES = (".xdsl", ".bif", ".uai", ".net", ".xmlbif", ".bifxml")

Files = Sequence[tuple[str, bytes]]
"""Each one's name and content."""


class Survey(NamedTuple):
    """Patients that were read without a network, and the names of what they hold, by id."""

    batch: CaseBatch
    findings: dict[str, str]
    diseases: dict[str, str]


def read_cases(
    content: bytes, filename: str, network: Network, *, encoding: str | None = None
) -> CaseBatch:
    """Raises `InvalidEvidence` only if the file as a whole cannot be read."""
    return _read(Source(content, encoding), filename, Vocabulary(network))


def read_case_files(files: Files, network: Network, progress: Progress) -> CaseBatch:
    """An unreadable file is one more problem."""
    return _read_all(files, Vocabulary(network), progress)


def load_cases(path: PathLike, network: Network, *, encoding: str | None = None) -> CaseBatch:
    """The cases in a file, or in all the case files of a folder, in order of name."""
    return _load(Path(path), Vocabulary(network), encoding)


def survey_files(files: Files, progress: Progress = no_progress) -> Survey:
    """Every name counts as a finding or a disease."""
    words = Vocabulary(None)
    return _survey(_read_all(files, words, progress), words)


def survey_path(
    path: PathLike, *, encoding: str | None = None, diagnosis: str | None = None
) -> Survey:
    """As `survey_files`, for a file or folder. `diagnosis` is the header of that column."""
    words = Vocabulary(None)
    return _survey(_load(Path(path), words, encoding, diagnosis), words)


def _survey(batch: CaseBatch, words: Vocabulary) -> Survey:
    assert isinstance(words.findings, OpenNames) and isinstance(words.diseases, OpenNames)
    if merged := words.findings.merged + words.diseases.merged:
        batch.problems.append(f"These spellings were taken for one name: {some(merged, 6)}.")
    return Survey(batch, words.findings.names, words.diseases.names)


def _read_all(files: Files, words: Vocabulary, progress: Progress) -> CaseBatch:
    batch = CaseBatch()
    for done, (filename, content) in enumerate(files):
        step = portion(progress, done / len(files), (done + 1) / len(files))
        step(0)
        batch.gather(partial(_read, Source(content, None, step), filename, words))
    return batch


def _load(
    path: Path, words: Vocabulary, encoding: str | None, diagnosis: str | None = None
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
        return _read(Source(content, encoding), path.name, words, diagnosis)
    batch = CaseBatch()
    for file in files:
        batch.gather(partial(_load, file, words, encoding, diagnosis))
    if others := sorted(entry.name for entry in set(listed) - set(files)):
        batch.problems.append(f"{path}: These are no case files, and were skipped: {some(others)}.")
    return batch


@collector_paused()
def _read(
    source: Source, filename: str, words: Vocabulary, diagnosis: str | None = None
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
            batch = read_documents(documents, stem, words)
        else:
            sheets = workbook_sheets(source) if suffix == ".xlsx" else text_sheets(source)
            refuse_network_table(sheets, words)
            table = CaseTable(sheets, words, diagnosis)
            batch = table.read(stem)
            source.guesses += table.notes
        if not batch.cases and not batch.left_out:
            raise InvalidEvidence("It holds no cases. Check that it is complete.")
    batch.problems = [f"{filename}: {problem}" for problem in source.guesses + batch.problems]
    return batch
