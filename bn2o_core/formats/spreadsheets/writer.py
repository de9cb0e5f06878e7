"""Lays a network out as rows: a matrix while that is easy to read, and else a list of links."""

from collections import Counter
from collections.abc import Mapping, Sequence

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.details_text import detail_texts
from bn2o_core.formats.spreadsheets.sections import has_sections, section_rows
from bn2o_core.formats.text.cells import role
from bn2o_core.formats.text.rows import Cell
from bn2o_core.model.details import DiseaseDetails, FindingDetails
from bn2o_core.model.network import Network
from bn2o_core.naming.folding import tidy

SOURCE_TITLE = "Source: "
NOTE_TITLE = "Note: "
_MAX_MATRIX_DISEASES = 64
# Its licence asks for credit wherever its data goes. Other tables begin with their header.
_CREDITED = "Human Phenotype Ontology"

Columns = dict[str, Sequence[Cell]]


def table_rows(network: Network) -> list[list[Cell]]:
    diseases = _columns("disease", network.diseases, network.disease_names)
    diseases["prior"] = network.priors.tolist()
    findings = _columns("finding", network.findings, network.finding_names)
    if any(network.groups):
        findings["group"] = [tidy(group) for group in network.groups]
    findings["leak"] = network.leaks.tolist()
    diseases |= _details("disease", network.diseases, network.details.diseases)
    findings |= _details("finding", network.findings, network.details.findings)
    # In a matrix, a finding called "prior" would be read as the row of priors.
    has_keyword = any(role(tidy(text)) for text in _labels(network))
    is_list = has_keyword or len(network.diseases) > _MAX_MATRIX_DISEASES
    rows = (_link_list if is_list else _matrix)(network, diseases, findings)
    titles = [SOURCE_TITLE + tidy(network.source)] if _CREDITED in network.source else []
    if has_sections(network):
        _require_tidy_answers(network)
        titles += [NOTE_TITLE + tidy(caveat) for caveat in network.provenance.caveats()]
        rows += section_rows(network)
    rows[:0] = [[title] for title in titles]
    width = max(map(len, rows))
    for row in rows:
        row.extend([""] * (width - len(row)))
    return rows


def _require_tidy_answers(network: Network) -> None:
    """Evidence names these by their exact ids."""
    ids = [name for levels in network.levels.values() for name in levels.names]
    ids += [factor.id for factor in network.factors]
    ids += [answer.id for factor in network.factors for answer in factor.answers]
    if untidy := [text for text in ids if tidy(text) != text]:
        raise InvalidNetwork(
            f"A table ignores stray spaces, so it cannot keep the level, factor or answer "
            f"{untidy[0]!r}. Change it, or use .json."
        )


def table_losses(network: Network) -> list[str]:
    details: list[DiseaseDetails | FindingDetails] = [*network.details.diseases.values()]
    details += network.details.findings.values()
    texts = _labels(network).union(*(detail_texts(entry).values() for entry in details))
    lost = {
        "the network's name": network.name,
        "stray spaces, line breaks and control characters in names": any(
            tidy(t) != t for t in texts
        ),
        "the description": network.description,
        "the source": network.source and _CREDITED not in network.source,
    }
    if not has_sections(network):
        lost["the record of the patients that it saw"] = bool(network.provenance.trainings)
        lost["that unlisted findings count as absent"] = network.provenance.unlisted_absent
    return [phrase for phrase, is_lost in lost.items() if is_lost]


def _details(
    kind: str, ids: tuple[str, ...], details: Mapping[str, DiseaseDetails | FindingDetails]
) -> Columns:
    """A column for each detail that any of them has."""
    texts = [detail_texts(details.get(identifier)) for identifier in ids]
    return {
        f"{kind} {key}": [_cell(key, entry.get(key, "")) for entry in texts]
        for key in dict.fromkeys(key for entry in texts for key in entry)
    }


def _cell(key: str, text: str) -> Cell:
    return float(text) if key == "cost" and text else tidy(text)


def _labels(network: Network) -> set[str]:
    names = network.disease_names + network.finding_names + network.groups
    return {*network.diseases, *network.findings, *names}


def _columns(kind: str, ids: tuple[str, ...], names: tuple[str, ...]) -> Columns:
    tidied = [tidy(identifier) for identifier in ids]
    counts = Counter(tidied)
    for identifier, text in zip(ids, tidied, strict=True):
        if not text or (counts[text] > 1 and text != identifier):
            raise InvalidNetwork(
                f"A table ignores stray spaces, so it cannot keep the {kind} {identifier!r} "
                "apart. Change its id, or use .json."
            )
    columns: Columns = {kind: tidied}
    if names != ids:
        columns[f"{kind} name"] = [tidy(name) for name in names]
    return columns


def _matrix(network: Network, diseases: Columns, findings: Columns) -> list[list[Cell]]:
    gap = [""] * (len(findings) - 1)
    rows: list[list[Cell]] = [[*findings, *diseases.pop("disease")]]
    rows += [[field, *gap, *values] for field, values in diseases.items()]
    described = zip(*findings.values(), strict=True)
    for cells, links in zip(described, network.links.toarray().tolist(), strict=True):
        rows.append([*cells, *(link or "" for link in links)])
    return rows


def _link_list(network: Network, diseases: Columns, findings: Columns) -> list[list[Cell]]:
    """Every disease and finding first has a row of its own, which keeps their order."""
    described = diseases | findings
    header = ["disease", "finding", "probability"]
    header += [field for field in described if field not in header]
    rows: list[list[Cell]] = [[*header]]
    for columns, count in ((diseases, len(network.diseases)), (findings, len(network.findings))):
        rows += [[columns[f][at] if f in columns else "" for f in header] for at in range(count)]
    links, gap = network.links.tocoo(), [""] * (len(header) - 3)
    rows += [
        [diseases["disease"][j], findings["finding"][i], link, *gap]
        for i, j, link in zip(
            links.row.tolist(), links.col.tolist(), links.data.tolist(), strict=True
        )
    ]
    return rows
