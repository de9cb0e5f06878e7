"""The model: P(finding i absent | state s) = (1 − leak_i) ∏_{j ∈ s} (1 − link_ij)."""

import copy
import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.display import html_table, plural
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.arguments import (
    checked_factors,
    checked_ids,
    checked_labels,
    checked_matrix,
    checked_vector,
)
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.checks import checked_text, from_record
from bn2o_core.model.consistency import check_probabilities, checked_case, matching_levels
from bn2o_core.model.details import Details
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.levels import Levels, Rows
from bn2o_core.model.observations import (
    Observation,
    evidence_from,
    read_entry,
    read_evidence,
    subject_of,
    without_implied,
    wordings,
)
from bn2o_core.model.odds import applies, priors_given
from bn2o_core.model.ontology import Ontology
from bn2o_core.model.provenance import Provenance
from bn2o_core.naming.names import current_id

__all__ = ["Network"]


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Network:
    """An immutable two-layer noisy-OR network. One that exists is valid.

    `links[finding, disease]` may be dense or sparse. `diseases` and `findings` are ids. Names
    default to the ids, and a finding's group to "". `dataclasses.replace` makes a changed copy.
    Evidence may give a finding's name or synonym for its id. With an `ontology` it may use retired
    ids, and a finding that another implies is not counted again. `details` holds synonyms,
    descriptions, costs and the like.

    A finding with `levels` keeps its one row in `links` and `leaks`, for any level. `factors`
    multiply the prior odds of diseases. `scope` says which patients the network is for.
    """

    priors: Floats
    leaks: Floats
    links: sparse.csr_array
    diseases: tuple[str, ...]
    findings: tuple[str, ...]
    disease_names: tuple[str, ...]
    finding_names: tuple[str, ...]
    groups: tuple[str, ...]
    name: str
    description: str
    source: str
    cases: tuple[Case, ...]
    ontology: Ontology | None
    details: Details
    calibration: Calibration | None
    levels: Mapping[str, Levels]
    factors: tuple[Factor, ...]
    scope: str
    provenance: Provenance

    def __init__(
        self,
        priors: ArrayLike,
        leaks: ArrayLike,
        links: ArrayLike | sparse.sparray,
        *,
        diseases: Iterable[str] | None = None,
        findings: Iterable[str] | None = None,
        disease_names: Iterable[str] | None = None,
        finding_names: Iterable[str] | None = None,
        groups: Iterable[str] | None = None,
        name: str = "",
        description: str = "",
        source: str = "",
        cases: Iterable[Case] = (),
        ontology: Ontology | None = None,
        details: Details | None = None,
        calibration: Calibration | None = None,
        levels: Mapping[str, Levels] | None = None,
        factors: Iterable[Factor] = (),
        scope: str = "",
        provenance: Provenance | None = None,
    ) -> None:
        priors, leaks = checked_vector(priors, "priors"), checked_vector(leaks, "leaks")
        if not len(priors):
            raise InvalidNetwork("The network has no diseases; it needs at least one.")
        for part, kind in ((ontology, Ontology), (details, Details), (calibration, Calibration)):
            if part is not None and not isinstance(part, kind):
                wanted = f"give {'an' if kind is Ontology else 'a'} {kind.__name__} or None"
                raise InvalidNetwork(f"'{kind.__name__.lower()}' is {part!r:.40}; {wanted}.")
        diseases = checked_ids(diseases, len(priors), "disease")
        findings = checked_ids(findings, len(leaks), "finding")
        values = {
            "priors": priors,
            "leaks": leaks,
            "links": checked_matrix(links, (len(leaks), len(priors))),
            "diseases": diseases,
            "findings": findings,
            "disease_names": checked_labels(disease_names, diseases, "disease names"),
            "finding_names": checked_labels(finding_names, findings, "finding names"),
            "groups": checked_labels(groups, ("",) * len(findings), "groups"),
            "name": checked_text(name, "name"),
            "description": checked_text(description, "description"),
            "source": checked_text(source, "source"),
            "cases": tuple(cases),
            "ontology": ontology,
            "details": details.within(set(diseases), set(findings)) if details else Details(),
            "calibration": calibration,
            "factors": checked_factors(factors, diseases, findings),
            "scope": checked_text(scope, "scope"),
            "provenance": from_record(Provenance, provenance or {}, "provenance"),
        }
        for field, value in values.items():
            object.__setattr__(self, field, value)
        check_probabilities(self)
        object.__setattr__(self, "levels", matching_levels(self, levels or {}))
        object.__setattr__(self, "cases", tuple(checked_case(self, case) for case in self.cases))

    def __repr__(self) -> str:
        size = f"{len(self.diseases)} diseases, {len(self.findings)} findings"
        return f"<Network {self.name!r}: {size}, {self.links.nnz} links>"

    def _repr_html_(self) -> str:
        """For a notebook: the most common diseases."""
        counts = np.bincount(self.links.indices, minlength=len(self.diseases))
        rows = [
            (self.disease_names[j], f"{self.priors[j]:.3g}", f"{counts[j]:,}")
            for j in np.argsort(-self.priors, kind="stable")
        ]
        caption = f"{self.name or 'Network'}: {self.describe_size()}"
        notes = [self.scope, *self.provenance.caveats()]
        return html_table(caption, ("Disease", "Prior", "Links"), rows, notes)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Network) and self.fingerprint == other.fingerprint

    def __hash__(self) -> int:
        return hash(self.fingerprint)

    @cached_property
    def fingerprint(self) -> str:
        """Equal for equal networks."""
        links = self.links
        digest = hashlib.sha256()
        for array in (self.priors, self.leaks, links.data, links.indices, links.indptr):
            digest.update(array.astype(np.float64).tobytes())
        labels = [getattr(self, field.name) for field in fields(self)[3:]]
        # Links know a network by this, so what release 1.1 lacked counts only where it is set.
        if labels[-4:] == [{}, (), "", Provenance()]:
            del labels[-4:]
        digest.update(repr(labels).encode())
        return digest.hexdigest()

    @cached_property
    def disease_index(self) -> pd.Index:
        """The disease ids as a pandas index."""
        return pd.Index(self.diseases, name="disease")

    @cached_property
    def disease_positions(self) -> Mapping[str, int]:
        """Each disease id's column in `links`. A former id has its successor's."""
        columns = {disease: j for j, disease in enumerate(self.diseases)}
        for disease, details in self.details.diseases.items():
            for former in details.former_ids:
                columns.setdefault(former, columns[disease])
        return columns

    @cached_property
    def finding_positions(self) -> Mapping[str, int]:
        """Each finding id's row in `links`."""
        return {finding: i for i, finding in enumerate(self.findings)}

    @cached_property
    def factor_by_id(self) -> Mapping[str, Factor]:
        return {factor.id: factor for factor in self.factors}

    @cached_property
    def rows(self) -> Rows:
        """The yes/no rows that `locate` counts: the findings, and then one for each level."""
        own = np.arange(len(self.findings))
        rows = Rows(self.findings, self.finding_names, self.leaks, self.links, own, 0 * own)
        return rows.with_levels(self.levels, self.disease_positions) if self.levels else rows

    def current_id(self, finding: str) -> str:
        """The id that replaces a retired or respelt one; any other text is returned as it is."""
        return current_id(finding, self.finding_positions, self.ontology)

    def current_disease(self, disease: str) -> str:
        """The id that replaces a former one; any other text is returned as it is."""
        column = self.disease_positions.get(disease)
        return disease if column is None else self.diseases[column]

    def observations(self, evidence: Evidence) -> list[Observation]:
        """What the evidence says of each finding and factor, by id."""
        return read_evidence(self, evidence)

    def subject_of(self, entry: str) -> str | None:
        """The id of the finding or factor that an entry such as "fever=high" is about, if any."""
        return subject_of(self, entry)

    def name_of(self, entry: str) -> str:
        """Such as "Fever", "Fever: high" or "Age: 34"."""
        if entry in self.rows.positions:
            return self.rows.names[self.rows.positions[entry]]
        if entry in self.factor_by_id:
            return self.factor_by_id[entry].label
        subject, _, value = read_entry(self, entry)
        if value is None or subject not in self.factor_by_id:
            return self.name_of(Observation(subject, True, value).entry)
        factor = self.factor_by_id[subject]
        labels = {answer.id: answer.label for answer in factor.answers}
        return f"{factor.label}: {labels.get(value, value)}"

    def marking(self, evidence: Evidence, entry: str, present: bool | None) -> Evidence:
        """As `Evidence.marking`, but it also clears another level or answer of the same subject."""
        subject = self.subject_of(entry) or entry
        for other in evidence.observed:
            if other != entry and self.subject_of(other) == subject:
                evidence = evidence.marking(other, None)
        return evidence.marking(entry, None).marking(entry if present else subject, present)

    def identified(self, evidence: Evidence) -> Evidence:
        """The evidence with a current id in place of each name, synonym or retired id."""
        if self._only_findings(evidence):
            return evidence
        return evidence_from(self.observations(evidence))

    def completed(self, evidence: Evidence) -> Evidence:
        """A patient's whole record, with the other findings absent if it was learned that way."""
        if not self.provenance.unlisted_absent or self.ontology:
            return evidence
        evidence = self.identified(evidence)
        listed = set(map(self.subject_of, evidence.observed))
        unlisted = (finding for finding in self.findings if finding not in listed)
        return Evidence(evidence.present, (*evidence.absent, *unlisted))

    def counted(self, evidence: Evidence) -> Evidence:
        """The evidence that inference uses: in current ids, without what the rest implies."""
        if self.ontology is None:
            return self.identified(evidence)
        return evidence_from(without_implied(self, self.ontology, evidence))

    def locate(self, evidence: Evidence) -> tuple[Ints, Ints]:
        """The sorted `rows` of the present and of the absent findings that count.

        A level has its own row; `rows.higher` gives the rows that it makes absent. Factors have no
        row, and act through `priors_given`.
        """
        counted = self.counted(evidence)
        return self._rows(counted.present), self._rows(counted.absent)

    def priors_given(self, evidence: Evidence) -> Floats:
        """The priors once the observed factors have multiplied their odds."""
        if not self.factors or self._only_findings(evidence):
            return self.priors
        return priors_given(self, self.observations(evidence))

    def applies(self, subject: str, evidence: Evidence) -> bool:
        """Whether a finding or factor can be asked of this patient: no pregnancy test for a man.

        Its `requires` lists entries such as "sex=female". Those of one factor are alternatives,
        and a factor that is not observed rules nothing out.
        """
        return applies(self, subject, self.observations(evidence))

    def reduced(self, evidence: Evidence) -> tuple["Network", Evidence]:
        """The same question without levels or factors: a yes/no network, and evidence in its ids.

        It has the same exact posteriors. Without levels or factors it is this network.
        """
        if not self.levels and not self.factors:
            return self, evidence
        present, absent = self.locate(evidence)
        absent = np.append(absent, self.rows.higher(present))
        plain, priors = self._plain, self.priors_given(evidence)
        if priors is not self.priors:
            # It shares everything else, since checking a large network takes longer than a query.
            plain = copy.copy(plain)
            vars(plain).pop("fingerprint", None)
            vars(plain)["priors"] = priors
        ids = self.rows.ids
        return plain, Evidence([ids[row] for row in present], [ids[row] for row in absent])

    def describe_size(self) -> str:
        """Such as "2 diseases, 3 findings, 5 links"."""
        counts = (len(self.diseases), len(self.findings), self.links.nnz)
        return ", ".join(map(plural, counts, ("disease", "finding", "link")))

    def describe_contradiction(self, present: str, absent: str) -> str:
        """One sentence on a present finding, and an absent one that is the same or broader."""
        narrow, broad = (
            f"{self.finding_names[self.finding_positions[finding]]!r} ({finding})"
            for finding in (present, absent)
        )
        if present == absent:
            return f"A contradiction: {narrow} is both present and absent."
        return f"A contradiction: {narrow} is present, but is a kind of {broad}, which is absent."

    @cached_property
    def _plain(self) -> "Network":
        rows = self.rows
        return replace(
            self,
            leaks=rows.leaks,
            links=rows.links,
            findings=rows.ids,
            finding_names=rows.names,
            groups=tuple(self.groups[row] for row in rows.finding),
            levels={},
            factors=(),
            cases=(),
        )

    @cached_property
    def _wordings(self) -> Mapping[str, Observation]:
        return wordings(self)

    def _only_findings(self, evidence: Evidence) -> bool:
        return all(map(self.finding_positions.__contains__, evidence.observed))

    def _rows(self, entries: tuple[str, ...]) -> Ints:
        positions = self.rows.positions
        return np.array(sorted([positions[e] for e in entries if e in positions]), np.int64)
