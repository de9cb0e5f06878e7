"""Reads the network's source files into checked records. docs/general.md describes the files."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, get_args

import msgspec
from msgspec import Meta, Struct, field

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.text.source import Source
from bn2o_core.formats.text.yaml_text import parse_yaml

Step = Literal["always", "usually", "often", "sometimes", "rarely"]
Prevalence = Literal["very common", "common", "uncommon", "rare", "very rare"]
Background = Literal["common", "occasional", "rare", "very rare"]
Section = Literal["history", "examination", "bedside", "laboratory", "imaging", "procedure"]
Sex = Literal["female", "male"]
Ages = Annotated[str, Meta(pattern=r"^\d+(\.\d+)?-\d+(\.\d+)?$")]
Percent = Annotated[str, Meta(pattern=r"^(100|\d?\d(\.\d+)?)%$")]
T = TypeVar("T")

STEPS: tuple[Step, ...] = get_args(Step)
_NOT_SPECIALTIES = ("factors", "network")


class _Record(Struct, forbid_unknown_fields=True, rename=lambda name: name.replace("_", " ")):
    """A key in a file has spaces where its field has underscores."""


class Condition(_Record):
    name: str
    about: str
    prevalence: Prevalence
    ages: Ages
    possible_ages: Ages
    women: Percent
    also: str = ""
    urgent: bool = False
    settled_by: str = ""
    risks: str = ""
    needs: str = ""
    always: str = ""
    usually: str = ""
    often: str = ""
    sometimes: str = ""
    rarely: str = ""


class MeasureEntry(_Record):
    names: str
    unit: str | None = None
    at_least: float | list[float] = field(default_factory=list, name="from")
    below: float | list[float] = field(default_factory=list)


class FindingEntry(_Record):
    name: str
    words: str
    under: str = ""
    background: Background = "rare"
    complaint: str = ""
    only: Sex | None = None
    test: str = ""
    levels: dict[str, str] = field(default_factory=dict)
    measure: list[MeasureEntry] = field(default_factory=list)


class FactorEntry(_Record):
    name: str
    words: str
    share: Percent
    under: str = ""
    ages: str = ""
    only: Sex | None = None
    relative: bool = False


class PatientEntry(_Record):
    diagnosis: str
    present: str
    absent: str = ""


class Scales(_Record):
    """What the plain words of the other files stand for."""

    frequency: dict[Step, float]
    prevalence: dict[Prevalence, float]
    if_it_needs_a_factor: float
    """It multiplies the prior, since a case seldom leaves out a pregnancy or an overdose."""
    background: dict[Background, float]
    cost: dict[Section, float]
    cost_by_word: dict[str, float]
    """It replaces the section's cost for a test with this word in its name."""
    age_shares: dict[float, float]
    """Each range of ages by its end, with its share of all patients."""


class Settings(_Record):
    name: str
    scope: str
    description: str
    source: str
    scales: Scales
    calibration: dict[str, float]
    patients: dict[str, PatientEntry]


class _Specialty(_Record):
    specialty: str
    conditions: dict[str, Condition]


class Finding(NamedTuple):
    entry: FindingEntry
    group: str
    section: Section


class Text(NamedTuple):
    """All that the files say, by id."""

    settings: Settings
    conditions: dict[str, Condition]
    specialties: dict[str, str]
    findings: dict[str, Finding]
    factors: dict[str, FactorEntry]
    factor_groups: dict[str, str]


def read_source(folder: Path) -> Text:
    text = Text(_read(folder / "network.yaml", Settings), {}, {}, {}, {}, {})
    for path in sorted((folder / "findings").glob("*.yaml")):
        groups = _read(path, dict[str, dict[Section, dict[str, FindingEntry]]])
        for group, sections in groups.items():
            for section, entries in sections.items():
                found = {key: Finding(entry, group, section) for key, entry in entries.items()}
                _add(text.findings, found, path)
    path = folder / "factors.yaml"
    for group, factors in _read(path, dict[str, dict[str, FactorEntry]]).items():
        _add(text.factors, factors, path)
        text.factor_groups.update(dict.fromkeys(factors, group))
    for path in sorted(folder.glob("*.yaml")):
        if path.stem not in _NOT_SPECIALTIES:
            specialty = _read(path, _Specialty)
            _add(text.conditions, specialty.conditions, path)
            text.specialties.update(dict.fromkeys(specialty.conditions, specialty.specialty))
    return text


def items(listed: str, separator: str = ",") -> Iterator[str]:
    return filter(None, map(str.strip, listed.split(separator)))


def written_findings(condition: Condition, steps: tuple[Step, ...] = STEPS) -> set[str]:
    return {entry.partition("=")[0] for step in steps for entry in items(getattr(condition, step))}


def wordings(listed: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items(listed, ";")))


def share(percent: str) -> float:
    """0.47 for "47%"."""
    return float(percent.removesuffix("%")) / 100


def span(years: str) -> tuple[float, float]:
    """(40, 78) for "40-78"."""
    low, high = years.split("-")
    return float(low), float(high)


def _read(path: Path, kind: type[T]) -> T:
    try:
        return msgspec.convert(parse_yaml(Source(path.read_bytes()))[0], kind, strict=False)
    except (InvalidNetwork, msgspec.ValidationError) as error:
        raise InvalidNetwork(f"{path.name}: {error}") from None


def _add(table: dict[str, Any], entries: dict[str, Any], path: Path) -> None:
    if repeated := table.keys() & entries.keys():
        raise InvalidNetwork(f"{path.name}: {min(repeated)!r} is defined twice; keep one.")
    table.update(entries)
