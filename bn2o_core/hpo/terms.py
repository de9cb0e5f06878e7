"""Reads the ontology itself, `hp.obo`."""

from pathlib import Path
from typing import NamedTuple

import fastobo

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.ontology import Ontology
from bn2o_core.progress import Progress


class Terms(NamedTuple):
    release: str
    names: dict[str, str]
    """Of the current terms, by id."""
    ontology: Ontology
    definitions: dict[str, str]
    comments: dict[str, str]


def read_terms(path: Path, progress: Progress) -> Terms:
    try:
        terms = _read(path, progress)
    except SyntaxError as error:
        raise InvalidNetwork(
            f"{path}, line {error.lineno} is not valid OBO. Download the file again."
        ) from None
    except OSError as error:
        raise InvalidNetwork(f"Cannot read {path}: {error}. Download the file again.") from None
    if not terms.names:
        raise InvalidNetwork(f"{path} holds no terms. Download the file again.")
    for term, parents in terms.ontology.parents.items():
        if term in terms.ontology.ancestors(term):
            raise InvalidNetwork(f"{path}: {term} is a kind of itself. Download the file again.")
        for parent in parents:
            if parent not in terms.names:
                raise InvalidNetwork(
                    f"{path}: {term} is a kind of {parent}, which is not a term there. "
                    "Check that the file is complete."
                )
    return terms


def _read(path: Path, progress: Progress) -> Terms:
    expected = max(1, path.read_bytes().count(b"[Term]"))
    frames = fastobo.iter(str(path), threads=1)
    header = {clause.raw_tag(): clause.raw_value() for clause in frames.header()}
    names, parents, replaced = {}, {}, {}
    texts: dict[str, dict[str, list[str]]] = {"exact": {}, "loose": {}, "def": {}, "comment": {}}
    merged: dict[str, str] = {}
    for done, frame in enumerate(frames):
        progress(min(done / expected, 1.0))
        if not isinstance(frame, fastobo.term.TermFrame):
            continue
        term, values = str(frame.id), _values(frame)
        if "true" in values.get("is_obsolete", ()):
            if len(successors := values.get("replaced_by", [])) == 1:
                replaced[term] = successors[0]
            continue
        names[term] = values.get("name", [term])[0]
        parents[term] = values.get("is_a", [])
        for tag in texts.keys() & values.keys():
            texts[tag][term] = values[tag]
        merged |= dict.fromkeys(values.get("alt_id", ()), term)
    release = header.get("data-version", "unknown").removeprefix("hp/releases/")
    ontology = Ontology(parents, texts["exact"], _resolve(merged | replaced, names), texts["loose"])
    definitions, comments = (
        {term: " ".join(parts) for term, parts in texts[tag].items()} for tag in ("def", "comment")
    )
    return Terms(release, names, ontology, definitions, comments)


def _values(frame: fastobo.term.TermFrame) -> dict[str, list[str]]:
    values: dict[str, list[str]] = {}
    for clause in frame:
        tag = clause.raw_tag()
        if tag == "synonym":
            synonym = clause.synonym
            tag, value = "exact" if synonym.scope == "EXACT" else "loose", synonym.desc
        else:
            value = clause.definition if tag == "def" else clause.raw_value()
        values.setdefault(tag, []).append(value)
    return values


def _resolve(successors: dict[str, str], names: dict[str, str]) -> dict[str, str]:
    """Follow each retired id to a current one: a replacement may itself have been retired."""
    replacements = {}
    for retired in successors:
        term, passed = retired, set()
        while term not in names and term in successors and term not in passed:
            passed.add(term)
            term = successors[term]
        if term in names and term != retired:
            replacements[retired] = term
    return replacements
