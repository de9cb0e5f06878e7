"""Reads and writes networks, choosing the format by the file's suffix."""

import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from bn2o_core.collector import collector_paused
from bn2o_core.display import plural
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet
from bn2o_core.formats.bayes_nets.bif import bif_losses, read_bif, write_bif
from bn2o_core.formats.bayes_nets.hugin import read_hugin
from bn2o_core.formats.bayes_nets.netica import read_netica
from bn2o_core.formats.bayes_nets.recognition import recognise
from bn2o_core.formats.bayes_nets.uai import read_uai
from bn2o_core.formats.bayes_nets.xdsl import read_xdsl
from bn2o_core.formats.bayes_nets.xdsl_writer import write_xdsl, xdsl_losses
from bn2o_core.formats.bayes_nets.xmlbif import read_xmlbif
from bn2o_core.formats.json_format import read_json, write_json
from bn2o_core.formats.patients.recognition import holds_patients
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.spreadsheets.layouts import read_table
from bn2o_core.formats.spreadsheets.sections import has_sections
from bn2o_core.formats.spreadsheets.writer import table_losses, table_rows
from bn2o_core.formats.text.files import PathLike, located, read_file, write_file
from bn2o_core.formats.text.limits import MAX_BYTES, require_size
from bn2o_core.formats.text.rows import text_sheets, write_text
from bn2o_core.formats.text.source import Source
from bn2o_core.formats.text.workbook import workbook_sheets, write_workbook
from bn2o_core.formats.text.xml_text import parse_xml
from bn2o_core.model.network import Network

__all__ = [
    "FORMATS",
    "WRITABLE",
    "Format",
    "HoldsPatients",
    "examine",
    "load",
    "losses",
    "read_network",
    "save",
    "write_network",
]


class HoldsPatients(InvalidNetwork):
    """A file of patients was opened as a network."""


class Format(NamedTuple):
    read: Callable[[Source], Reading]
    write: Callable[[Network], bytes] | None = None
    losses: Callable[[Network], list[str]] = lambda network: []
    """Besides the cases, the calibration and the hierarchy."""


def _delimited(delimiter: str) -> Format:
    return Format(
        partial(read_table, text_sheets),
        lambda network: write_text(table_rows(network), delimiter),
        table_losses,
    )


@collector_paused()
def _read_xml(source: Source) -> BayesNet:
    """Programs disagree on the suffixes of the two XML formats, so the root decides."""
    root = parse_xml(source)
    if root.tag == "smile":
        return read_xdsl(root, source)
    if root.tag.upper() == "BIF":
        return read_xmlbif(root, source)
    raise InvalidNetwork(
        f"This XML begins with <{root.tag[:40]}>, so it is not XDSL (<smile>) or XMLBIF (<BIF>). "
        "Check the file."
    )


def _read_either_bif(source: Source) -> BayesNet:
    is_xml = source.content[:200].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    return _read_xml(source) if is_xml else read_bif(source)


def _read_either_net(source: Source) -> BayesNet:
    return read_netica(source) if b"~->[DNET" in source.content[:100] else read_hugin(source)


_BAYES_NETS: dict[str, Callable[[Source], BayesNet]] = {
    ".xdsl": _read_xml,
    ".bif": _read_either_bif,
    ".uai": read_uai,
    ".net": _read_either_net,
    **dict.fromkeys((".dne", ".dnet"), read_netica),
    **dict.fromkeys((".xmlbif", ".bifxml", ".xml"), _read_xml),
}


def _strictly(suffix: str) -> Callable[[Source], Reading]:
    return lambda source: recognise(_BAYES_NETS[suffix](source), source).reading


FORMATS = {
    ".json": Format(read_json, write_json),
    ".csv": _delimited(","),
    ".tsv": _delimited("\t"),
    ".txt": Format(partial(read_table, text_sheets)),
    ".xlsx": Format(
        partial(read_table, workbook_sheets),
        lambda network: write_workbook(table_rows(network)),
        table_losses,
    ),
    **{suffix: Format(_strictly(suffix)) for suffix in _BAYES_NETS},
    ".xdsl": Format(_strictly(".xdsl"), write_xdsl, xdsl_losses),
    ".bif": Format(_strictly(".bif"), write_bif, bif_losses),
}
WRITABLE = tuple(suffix for suffix, entry in FORMATS.items() if entry.write)
_WITH_CASES = (".json", ".xdsl")


def examine(source: Source, filename: str) -> Reading:
    """What a file holds, even if priors or leaks are missing. Errors begin with its name."""
    inner = _unpacked(source, filename)
    suffix = Path(inner).suffix.lower()
    try:
        with located(filename):
            reading = FORMATS[_suffix(inner, tuple(FORMATS))].read(source)
    except InvalidNetwork:
        if not holds_patients(source, suffix):
            raise
    else:
        if not (reading.may_be_patients and holds_patients(source, suffix, named=True)):
            return reading
    raise HoldsPatients(
        f"{filename}: This file holds patients, not a network. Read it as cases of a network "
        "(--cases), or learn a network from it (bn2o learn)."
    )


def read_bayes_net(source: Source, filename: str) -> BayesNet | None:
    """Any discrete network, BN2O or not. None for a format that can hold only BN2O."""
    read = _BAYES_NETS.get(Path(_unpacked(source, filename)).suffix.lower())
    with located(filename):
        return read(source) if read else None


def read_network(
    content: bytes,
    filename: str,
    *,
    prior: float | None = None,
    leak: float | None = None,
    encoding: str | None = None,
) -> Network:
    """The network in a file's content. Whatever had to be guessed is given as a warning."""
    source = Source(content, encoding)
    reading = examine(source, filename)
    with located(filename):
        network = reading.complete(prior, leak)
    for guess in source.guesses:
        warnings.warn(f"{filename}: {guess}", stacklevel=2)
    return network


def write_network(network: Network, filename: str) -> bytes:
    """The content of a file of that name."""
    with located(filename):
        write = FORMATS[_suffix(filename, WRITABLE)].write
        assert write
        content = write(network)
        if len(content) > MAX_BYTES:
            raise InvalidNetwork(
                f"It would take {len(content) / 2**20:,.0f} MiB, and no file over "
                f"{MAX_BYTES // 2**20} MiB can be read back. Use another format."
            )
    return content


def require_writable(filename: str) -> None:
    """So that long work is not done for a file that cannot be written."""
    with located(filename):
        _suffix(filename, WRITABLE)


def losses(network: Network, filename: str) -> list[str]:
    """What a file of that name cannot keep of this network, each as a phrase."""
    with located(filename):
        suffix = _suffix(filename, WRITABLE)
    is_table = FORMATS[suffix].losses is table_losses
    is_whole = suffix == ".json" or (is_table and has_sections(network))
    hierarchy = "the findings' hierarchy and synonyms, so an implied finding will count again"
    ontology = network.ontology
    lost = {
        f"the {plural(len(network.cases), 'case')}": network.cases and suffix not in _WITH_CASES,
        "the calibration of the differential": network.calibration and not is_whole,
        hierarchy: ontology and not is_whole,
        "the synonyms and retired ids of its ontology": is_whole
        and ontology
        and (ontology.synonyms or ontology.replacements),
    }
    return FORMATS[suffix].losses(network) + [phrase for phrase, value in lost.items() if value]


def load(
    path: PathLike,
    *,
    prior: float | None = None,
    leak: float | None = None,
    encoding: str | None = None,
) -> Network:
    """Read a network. `prior` and `leak` fill what the file lacks."""
    with located(str(path)):
        content = read_file(Path(path))
    return read_network(content, Path(path).name, prior=prior, leak=leak, encoding=encoding)


def save(network: Network, path: PathLike) -> None:
    """Write a network. If that fails, a file already at the path stays as it was."""
    write_file(Path(path), write_network(network, Path(path).name))


def _unpacked(source: Source, filename: str) -> str:
    """Unpack a gzipped source, and return the name of the file inside."""
    with located(filename):
        require_size(len(source.content))
        source.unpack()
    return filename[:-3] if filename.lower().endswith(".gz") else filename


def _suffix(filename: str, known: tuple[str, ...]) -> str:
    suffix = "." + filename.rpartition(".")[2].lower() if "." in filename else ""
    if suffix not in known:
        fault = "can be read but not written" if suffix in FORMATS else "is not known"
        raise InvalidNetwork(f"The suffix {suffix!r} {fault}; use {', '.join(known)}.")
    return suffix
