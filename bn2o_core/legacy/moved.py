"""Keeps the import paths of earlier releases working."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

# A released module's path, and where it is now. A row is never removed.
MOVED = {
    "analysis.case.subsets": "analysis.subsets",
    "analysis.causes": "analysis.case.causes",
    "analysis.claims": "analysis.accuracy.claims",
    "analysis.combinations": "analysis.case.combinations",
    "analysis.comparison": "analysis.case.comparison",
    "analysis.draws": "analysis.case.posterior_draws",
    "analysis.editing": "analysis.tuning.editing",
    "analysis.effects": "analysis.case.effects",
    "analysis.evaluation": "analysis.tuning.evaluation",
    "analysis.exhaustive": "analysis.accuracy.exhaustive_errors",
    "analysis.fitting": "analysis.tuning.fitting",
    "analysis.inspection": "analysis.tuning.inspection",
    "analysis.lesson": "analysis.accuracy.lesson",
    "analysis.narrowing": "analysis.tuning.narrowing",
    "analysis.patients": "analysis.accuracy.simulated_errors",
    "analysis.questions": "analysis.case.questions",
    "analysis.reruns": "analysis.exact_variations",
    "analysis.search": "naming.search",
    "analysis.sensitivity": "analysis.tuning.sensitivity",
    "analysis.timing": "analysis.accuracy.timing",
    "analysis.typical": "analysis.accuracy.typical_errors",
    "analysis.worst": "analysis.accuracy.worst_case",
    "calibration": "model.calibration",
    "details": "model.details",
    "evidence": "model.evidence",
    "formats.bif": "formats.bayes_nets.bif",
    "formats.case_table": "formats.patients.table",
    "formats.cases": "formats.patients.cases",
    "formats.cells": "formats.text.cells",
    "formats.code_pages": "formats.text.code_pages",
    "formats.draft": "formats.spreadsheets.draft",
    "formats.files": "formats.text.files",
    "formats.json_text": "formats.text.json_text",
    "formats.limits": "formats.text.limits",
    "formats.lists": "formats.spreadsheets.lists",
    "formats.matrix": "formats.spreadsheets.matrix",
    "formats.names": "naming.names",
    "formats.nodes": "formats.bayes_nets.nodes",
    "formats.noisy_or": "formats.bayes_nets.noisy_or",
    "formats.phenopackets": "formats.patients.phenopackets",
    "formats.polarity": "formats.bayes_nets.polarity",
    "formats.recognition": "formats.bayes_nets.recognition",
    "formats.safe_csv": "formats.text.safe_csv",
    "formats.sheets": "formats.text.rows",
    "formats.source": "formats.text.source",
    "formats.table_writer": "formats.spreadsheets.writer",
    "formats.tables": "formats.spreadsheets.layouts",
    "formats.uai": "formats.bayes_nets.uai",
    "formats.workbook": "formats.text.workbook",
    "formats.xdsl": "formats.bayes_nets.xdsl",
    "inference.chains": "inference.sampling.chains",
    "inference.enumeration": "inference.sums.tree_sum",
    "inference.every_query": "inference.sums.all_queries",
    "inference.flips": "inference.sampling.flips",
    "inference.gibbs": "inference.sampling.gibbs",
    "inference.grid": "inference.sums.grid",
    "inference.groups": "inference.states.groups",
    "inference.listing": "inference.sums.tree",
    "inference.ordering": "inference.sums.ordering",
    "inference.partition": "inference.states.partition",
    "inference.planning": "inference.sums.planning",
    "inference.recursion": "inference.sums.recursion",
    "inference.rivals": "inference.sampling.rivals",
    "inference.sampler": "inference.estimate",
    "inference.schedule": "inference.sums.schedule",
    "inference.similar": "inference.states.similar",
    "inference.solver": "inference.sums.solver",
    "inference.swaps": "inference.sampling.swaps",
    "inference.weighing": "inference.sampling.weighing",
    "moved": "legacy.moved",
    "naming.notes": "notes",
    "naming.preparing": "notes.preparing",
    "network": "model.network",
    "ontology": "model.ontology",
}


class MovedModules(MetaPathFinder, Loader):
    """Gives the very same module under its old path."""

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, inner = fullname.partition(".")
        return ModuleSpec(fullname, self) if package == "bn2o_core" and inner in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        package, _, inner = module.__name__.partition(".")
        sys.modules[module.__name__] = import_module(f"{package}.{MOVED[inner]}")
