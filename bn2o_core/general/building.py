"""Puts the network together."""

from functools import cache
from pathlib import Path

from bn2o_core.errors import InvalidNetwork
from bn2o_core.general.factors import factors
from bn2o_core.general.links import numbers
from bn2o_core.general.source import (
    Condition,
    Finding,
    MeasureEntry,
    Scales,
    Text,
    items,
    read_source,
    wordings,
)
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import SEX
from bn2o_core.model.measures import Measure
from bn2o_core.model.network import Network
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance
from bn2o_core.paths import APP_FOLDER

SOURCE_FOLDER = APP_FOLDER / "sample_networks" / "general"


@cache
def general_network(folder: Path = SOURCE_FOLDER) -> Network:
    """The network that the source files in this folder describe."""
    return build(read_source(folder))


def build(text: Text) -> Network:
    settings, findings = text.settings, text.findings
    leaks, links, levels = numbers(text)
    return Network(
        [_prior(condition, settings.scales) for condition in text.conditions.values()],
        leaks,
        links,
        diseases=text.conditions,
        findings=findings,
        disease_names=[condition.name for condition in text.conditions.values()],
        finding_names=[found.entry.name for found in findings.values()],
        groups=[found.group for found in findings.values()],
        name=settings.name,
        description=settings.description,
        source=settings.source,
        cases=[
            Case(name, Evidence(items(entry.present), items(entry.absent)), (entry.diagnosis,))
            for name, entry in settings.patients.items()
        ],
        ontology=Ontology({key: (f.entry.under,) for key, f in findings.items() if f.entry.under}),
        details=Details(
            {disease: _disease_details(text, disease) for disease in text.conditions},
            {key: _finding_details(found, settings.scales) for key, found in findings.items()},
        ),
        calibration=Calibration(**settings.calibration),
        levels=levels,
        factors=factors(text),
        scope=settings.scope,
        provenance=Provenance(model_written=True),
    )


def _prior(condition: Condition, scales: Scales) -> float:
    prior = scales.prevalence[condition.prevalence]
    return round(prior * scales.if_it_needs_a_factor, 6) if condition.needs else prior


def _disease_details(text: Text, disease: str) -> DiseaseDetails:
    condition = text.conditions[disease]
    if condition.settled_by and condition.settled_by not in text.findings:
        raise InvalidNetwork(f"{disease!r} is settled by {condition.settled_by!r}, no finding.")
    return DiseaseDetails(
        wordings(condition.also),
        condition.about,
        condition.urgent,
        specialty=text.specialties[disease],
        settled_by=condition.settled_by,
    )


def _finding_details(found: Finding, scales: Scales) -> FindingDetails:
    entry, section = found.entry, found.section
    costs = [cost for word, cost in scales.cost_by_word.items() if word in entry.test]
    return FindingDetails(
        wordings(entry.words),
        cost=max(costs, default=scales.cost[section]),
        found_by=section if section in ("history", "examination") else "test",
        test_name=entry.test,
        complaint=entry.complaint,
        requires=(f"{SEX}={entry.only}",) if entry.only else (),
        measures=tuple(map(_measure, entry.measure)),
    )


def _measure(entry: MeasureEntry) -> Measure:
    at_least, below = (
        tuple(side) if isinstance(side, list) else (side,) for side in (entry.at_least, entry.below)
    )
    return Measure(wordings(entry.names), entry.unit or "", at_least, below)
