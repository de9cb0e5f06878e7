"""The sections under a network's table: its levels, factors, hierarchy and scope.

Each begins with a row that holds only its title, such as "[levels]", and then a header.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields, replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.details_text import join_list, parse_values, split_list
from bn2o_core.formats.text.cells import keyword, label, number, probability
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.rows import Cell, Row, Sheet
from bn2o_core.formats.text.safe_csv import from_text
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.checks import as_record, from_record
from bn2o_core.model.factors import Answer, Factor
from bn2o_core.model.levels import Levels, any_level
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance
from bn2o_core.naming.folding import tidy

_DETAILS = ("name", "below", "share", "unit", "group", "synonyms", "of_relatives", "requires")
# The columns that each section must have, and those that it may.
_COLUMNS = {
    "levels": (("finding", "level", "disease", "probability"), ("synonyms",)),
    "factors": (("factor",), ("answer", *_DETAILS)),
    "odds": (("factor", "answer", "disease", "odds"), ()),
    "hierarchy": (("finding", "parent"), ()),
    "network": (("key", "value"), ()),
}
_TITLES = {f"[{name}]": name for name in _COLUMNS}
_ROUNDING = 1e-6

Record = dict[str, str]


def has_sections(network: Network) -> bool:
    """A network that release 1.1 could hold is written as it was then."""
    return bool(network.levels or network.factors or network.scope or network.provenance.caveats())


def section_rows(network: Network) -> list[list[Cell]]:
    parents = network.ontology.parents if network.ontology else {}
    calibration = network.calibration.as_record() if network.calibration else None
    records = {"provenance": as_record(network.provenance), "calibration": calibration}
    bodies: dict[str, list[list[Cell]]] = {
        "levels": list(_level_rows(network)),
        "factors": [row for factor in network.factors for row in _factor_rows(factor)],
        "odds": [
            [factor.id, answer.id, disease, odds]
            for factor in network.factors
            for answer in factor.outcomes
            for disease, odds in answer.odds.items()
        ],
        "hierarchy": [[finding, parent] for finding, own in parents.items() for parent in own],
        "network": [["scope", network.scope]] if network.scope else [],
    }
    rows: list[list[Cell]] = []
    for body in bodies.values():
        body[:] = [[tidy(c) if isinstance(c, str) else c for c in row] for row in body]
    bodies["network"] += [[key, json.dumps(record)] for key, record in records.items() if record]
    for name, body in bodies.items():
        if body:
            rows += [[""], [f"[{name}]"], [*_COLUMNS[name][0], *_COLUMNS[name][1]], *body]
    return rows


def _level_rows(network: Network) -> Iterator[list[Cell]]:
    """The rows without a disease give the leak, and the order of the levels."""
    for finding, levels in network.levels.items():
        for level, leak in zip(levels.names, levels.leak, strict=True):
            yield [finding, level, "", leak, join_list(levels.synonyms.get(level, ()))]
        for disease, chances in levels.links.items():
            for level, chance in zip(levels.names, chances, strict=True):
                if chance:
                    yield [finding, level, disease, chance]


def _factor_rows(factor: Factor) -> Iterator[list[Cell]]:
    parts: list[Factor | Answer] = [factor, *factor.answers]
    for part in parts:
        cells = [_cell(getattr(part, key, None)) for key in _DETAILS]
        yield [factor.id, "" if part is factor else part.id, *cells]


def _cell(value: Any) -> Cell:
    if isinstance(value, tuple):
        return join_list(value)
    return "yes" if value is True else "" if value is None or value is False else value


class Sections:
    """Takes the sections off a sheet while its table is read, and then adds them to the network."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._rows = sheet, dict[str, list[Row]]()
        self.table = replace(sheet, rows=self._above)
        """The sheet as far as its first section."""

    def _above(self) -> Iterator[Row]:
        found: dict[str, list[Row]] = {}
        section = None
        for row in self._sheet.rows():
            name = _TITLES.get(row.cells[0].strip().casefold())
            if name and len(row.filled) == 1:
                if name in found:
                    raise InvalidNetwork(f"Row {row.number}: [{name}] comes twice. Join the two.")
                section = found[name] = []
            elif section is None:
                yield row
            else:
                section.append(row)
        self._rows = found

    def added_to(self, network: Network, notes: list[str]) -> Network:
        if not self._rows:
            return network
        about = {
            keyword(record["key"]): (row, record["value"])
            for row, record in self._records("network")
        }
        if unknown := sorted(about.keys() - {"scope", "provenance", "calibration"}):
            notes.append(f"These keys were skipped: {some(unknown)}.")
        return replace(
            network,
            levels=self._levels(network, notes),
            factors=tuple(self._factors(network)),
            ontology=self._hierarchy(),
            scope=label(about.get("scope", (0, ""))[1]),
            provenance=_from_json(Provenance, about.get("provenance")) or Provenance(),
            calibration=_from_json(Calibration, about.get("calibration")),
        )

    def _records(self, name: str) -> Iterator[tuple[int, Record]]:
        if not self._rows.get(name):
            return
        header, *rows = self._rows[name]
        needed, optional = _COLUMNS[name]
        keys = {keyword(key): key for key in (*needed, *optional)}
        columns = {keys.get(keyword(header.cells[at])): at for at in header.filled}
        if None in columns or not columns.keys() >= set(needed):
            raise InvalidNetwork(
                f"Row {header.number}: the header of [{name}] needs {some(needed, 9)}"
                + (f", and may have {some(optional, 9)}." if optional else ", and nothing else.")
            )
        for row in rows:
            if stray := set(row.filled).difference(columns.values()):
                raise InvalidNetwork(
                    f"Row {row.number}: column {min(stray) + 1} has no header. Add one."
                )
            cells = row.cells + [""] * len(header.cells)
            record = {key: cells[columns[key]] if key in columns else "" for key in keys.values()}
            yield (
                row.number,
                record if name == "network" else {k: label(c) for k, c in record.items()},
            )

    def _levels(self, network: Network, notes: list[str]) -> dict[str, Levels]:
        chances: dict[str, dict[tuple[str, str], float]] = defaultdict(dict)
        synonyms: dict[str, dict[str, tuple[str, ...]]] = defaultdict(dict)
        for row, record in self._records("levels"):
            finding, level, disease = record["finding"], record["level"], record["disease"]
            if finding not in network.finding_positions:
                raise InvalidNetwork(
                    f"Row {row}: {finding[:60]!r} is no finding of the table above."
                )
            chance = probability(record["probability"], row, "chance of {}", level) or 0.0
            if chances[finding].setdefault((disease, level), chance) != chance:
                raise InvalidNetwork(
                    f"Row {row} gives an earlier row another probability. Keep one."
                )
            if record["synonyms"]:
                synonyms[finding][level] = tuple(split_list(record["synonyms"]))
        found = {}
        for finding, own in chances.items():
            names = tuple(dict.fromkeys(level for _, level in own))
            causes = dict.fromkeys(["", *(disease for disease, _ in own)])
            lines = {d: tuple(own.get((d, level), 0.0) for level in names) for d in causes}
            with located(f"The levels of {finding!r}"):
                found[finding] = Levels(names, lines.pop(""), lines, synonyms[finding])
                _compare(network, finding, found[finding], notes)
        return found

    def _factors(self, network: Network) -> Iterator[Factor]:
        parts: dict[str, dict[str, dict[str, Any]]] = defaultdict(dict)
        for row, record in self._records("factors"):
            factor, answer = record.pop("factor"), record.pop("answer")
            kind = Answer if answer else Factor
            keys = {field.name for field in fields(kind)}
            with located(f"Row {row}"):
                if stray := [key for key, text in record.items() if text and key not in keys]:
                    raise InvalidNetwork(
                        f"{'An answer' if answer else 'A factor'} has no {stray[0]!r}."
                    )
                if answer in parts[factor]:
                    raise InvalidNetwork(f"{answer or factor!r} is listed twice. Keep one.")
                parts[factor][answer] = parse_values(kind, record)
        odds = self._odds(
            network,
            {factor: [*filter(None, own)] or ["yes", "no"] for factor, own in parts.items()},
        )
        for factor, own in parts.items():
            values = own.pop("", {})
            if own:
                values["answers"] = [
                    given | {"id": a, "odds": odds[factor, a]} for a, given in own.items()
                ]
            else:
                values |= {"odds": odds[factor, "yes"], "odds_if_absent": odds[factor, "no"]}
            yield Factor(factor, **values)

    def _odds(
        self, network: Network, answers: dict[str, list[str]]
    ) -> dict[tuple[str, str], dict[str, float]]:
        odds: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
        for row, record in self._records("odds"):
            factor, answer, disease = record["factor"], record["answer"], record["disease"]
            value, fault = number(record["odds"]), ""
            if factor not in answers:
                fault = f"{factor[:60]!r} is not listed under [factors]"
            elif answer not in answers[factor]:
                fault = f"the answer is {answer[:60]!r}; use {some(answers[factor], 12)}"
            elif disease not in network.disease_positions:
                fault = f"{disease[:60]!r} is no disease of the table above"
            elif value is None or not 0 <= value < 1e300:
                fault = f"the odds are {record['odds'][:40]!r}; they must be a number, 0 or more"
            elif odds[factor, answer].setdefault(disease, value) != value:
                fault = "an earlier row gives other odds. Keep one"
            if fault:
                raise InvalidNetwork(f"Row {row}: {fault}.")
        return odds

    def _hierarchy(self) -> Ontology | None:
        parents: dict[str, tuple[str, ...]] = {}
        for row, record in self._records("hierarchy"):
            if not all(record.values()):
                raise InvalidNetwork(f"Row {row} needs both a finding and its parent.")
            parents[record["finding"]] = (*parents.get(record["finding"], ()), record["parent"])
        try:
            TopologicalSorter(parents).prepare()
        except CycleError as error:
            raise InvalidNetwork(f"{error.args[1][0]!r} is made a kind of itself.") from None
        return Ontology(parents) if parents else None


def _compare(network: Network, finding: str, levels: Levels, notes: list[str]) -> None:
    """The table gives the chance of any level, and the section only divides it."""
    row = network.finding_positions[finding]
    entries = slice(*network.links.indptr[row : row + 2])
    causes = [network.diseases[column] for column in network.links.indices[entries]]
    links = dict(zip(causes, network.links.data[entries], strict=True))
    if lacking := [d for d, chances in levels.links.items() if any(chances) and d not in links]:
        raise InvalidNetwork(f"{lacking[0]!r} has no link to it in the table above. Add one.")
    pairs = [(levels.links.get(disease, ()), link) for disease, link in links.items()]
    pairs.append((levels.leak, network.leaks[row]))
    if any(abs(any_level(chances) - total) > _ROUNDING for chances, total in pairs):
        notes.append(f"The levels of {finding!r} were scaled to its links and leak in the table.")


def _from_json(kind: type[Any], found: tuple[int, str] | None) -> Any:
    if found is None:
        return None
    row, text = found
    with located(f"Row {row}"):
        try:
            record = json.loads(from_text(text))
        except (ValueError, RecursionError):
            raise InvalidNetwork("Its value must be JSON. Mend it, or remove the row.") from None
        return from_record(kind, record, kind.__name__.lower())
