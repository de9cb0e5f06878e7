"""The patients that were read, and what became of the rest."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network


@dataclass
class CaseBatch:
    cases: list[Case] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Each names its file, and says what was left out, skipped or assumed."""
    left_out: int = 0
    """How many of the problems cost a whole case or file."""
    reason: str = ""
    """Why the first of those was left out."""

    def gather(self, read: Callable[[], "CaseBatch"]) -> None:
        """Add a file's cases, or the reason why it has none."""
        try:
            batch = read()
        except Bn2oError as error:
            batch = CaseBatch([], [str(error)], 1, str(error))
        self.cases += batch.cases
        self.problems += batch.problems
        self.left_out += batch.left_out
        self.reason = self.reason or batch.reason

    def complete(self, network: Network) -> None:
        """Count unlisted findings as absent, if the network was learned from such records."""
        cases = [replace(case, evidence=network.completed(case.evidence)) for case in self.cases]
        if cases != self.cases:
            self.cases = cases
            self.problems.append(
                "A finding that a patient does not list counts as absent, as it did for the "
                "patients that this network was learned from."
            )

    def leave_out_blanks(self) -> None:
        """A ranking for no findings is only the priors, and would pass for an answer."""
        for case in self.cases:
            if is_blank(case):
                self.problems.append(f"Case {case.name!r} is left out: it records no finding.")
                self.left_out += 1
        self.cases = [case for case in self.cases if not is_blank(case)]


def is_blank(case: Case) -> bool:
    """It records an age and a sex at most."""
    return all(entry.startswith((f"{AGE}=", f"{SEX}=")) for entry in case.evidence.observed)


def one_case(
    name: str, evidence: Evidence, diagnoses: Iterable[str], place: str, words: Vocabulary
) -> CaseBatch:
    """From entries of the evidence, and diagnoses as written. It can do without a diagnosis."""
    if network := words.network:
        if network.ontology:
            network.counted(evidence)  # Refuses what the ontology calls a contradiction.
        if network.levels or network.factors:
            evidence = network.identified(evidence)
    found, problems = [], []
    for diagnosis in diagnoses:
        try:
            found.append(words.diseases.find(diagnosis))
        except InvalidEvidence as error:
            problems.append(f"{place} loses a diagnosis: {error}")
    return CaseBatch(
        [Case(name.encode(errors="replace").decode(), evidence, tuple(found))], problems
    )
