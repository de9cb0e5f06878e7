"""The model: P(finding i absent | state s) = (1 − leak_i) ∏_{j ∈ s} (1 − link_ij)."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import sparse

from bn2o_core.arrays import Floats, Ints
from bn2o_core.display import plural
from bn2o_core.errors import InvalidEvidence, InvalidNetwork
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, checked_text
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.ontology import Ontology
from bn2o_core.naming.names import Names, current_id

__all__ = ["Network"]


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Network:
    """An immutable two-layer noisy-OR network. One that exists is valid.

    `links[finding, disease]` may be dense or sparse. `diseases` and `findings` are ids. Names
    default to the ids, and a finding's group to "". `dataclasses.replace` makes a changed copy.
    Evidence may give a finding's name or synonym for its id. With an `ontology` it may use retired
    ids, and a finding that another implies is not counted again. `details` holds synonyms,
    descriptions, costs and the like.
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
    ) -> None:
        priors, leaks = _vector(priors, "priors"), _vector(leaks, "leaks")
        if not len(priors):
            raise InvalidNetwork("The network has no diseases; it needs at least one.")
        for part, kind in ((ontology, Ontology), (details, Details), (calibration, Calibration)):
            if part is not None and not isinstance(part, kind):
                wanted = f"give {'an' if kind is Ontology else 'a'} {kind.__name__} or None"
                raise InvalidNetwork(f"'{kind.__name__.lower()}' is {part!r:.40}; {wanted}.")
        diseases = _ids(diseases, len(priors), "disease")
        findings = _ids(findings, len(leaks), "finding")
        values = {
            "priors": priors,
            "leaks": leaks,
            "links": _matrix(links, (len(leaks), len(priors))),
            "diseases": diseases,
            "findings": findings,
            "disease_names": _labels(disease_names, diseases, "disease names"),
            "finding_names": _labels(finding_names, findings, "finding names"),
            "groups": _labels(groups, ("",) * len(findings), "groups"),
            "name": checked_text(name, "name"),
            "description": checked_text(description, "description"),
            "source": checked_text(source, "source"),
            "cases": tuple(cases),
            "ontology": ontology,
            "details": details.within(set(diseases), set(findings)) if details else Details(),
            "calibration": calibration,
        }
        for field, value in values.items():
            object.__setattr__(self, field, value)
        self._check_probabilities()
        object.__setattr__(self, "cases", tuple(map(self._checked, self.cases)))

    def __repr__(self) -> str:
        size = f"{len(self.diseases)} diseases, {len(self.findings)} findings"
        return f"<Network {self.name!r}: {size}, {self.links.nnz} links>"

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
        digest.update(repr(labels).encode())
        return digest.hexdigest()

    @cached_property
    def disease_index(self) -> pd.Index:
        """The disease ids as a pandas index."""
        return pd.Index(self.diseases, name="disease")

    @cached_property
    def disease_positions(self) -> Mapping[str, int]:
        """Each disease id's column in `links`."""
        return {disease: j for j, disease in enumerate(self.diseases)}

    @cached_property
    def finding_positions(self) -> Mapping[str, int]:
        """Each finding id's row in `links`."""
        return {finding: i for i, finding in enumerate(self.findings)}

    def current_id(self, finding: str) -> str:
        """The id that replaces a retired or respelt one; any other text is returned as it is."""
        return current_id(finding, self.finding_positions, self.ontology)

    def identified(self, evidence: Evidence) -> Evidence:
        """The evidence with a current id in place of each name, synonym or retired id."""
        if all(finding in self.finding_positions for finding in evidence.observed):
            return evidence
        find = Names.of_findings(self).find
        return Evidence(map(find, evidence.present), map(find, evidence.absent))

    def counted(self, evidence: Evidence) -> Evidence:
        """The evidence that inference uses: in current ids, without what the rest implies."""
        if self.ontology is None:
            return self.identified(evidence)
        present = self.identified(Evidence(evidence.present)).present
        absent = self.identified(Evidence(evidence.absent)).present
        if clashes := self.ontology.contradictions(present, absent):
            raise InvalidEvidence(f"{self.describe_contradiction(*clashes[0])} Clear one of them.")
        return Evidence(self.ontology.narrowest(present), self.ontology.broadest(absent))

    def locate(self, evidence: Evidence) -> tuple[Ints, Ints]:
        """The sorted rows of the present and of the absent findings that count."""
        counted = self.counted(evidence)
        return self._rows(counted.present), self._rows(counted.absent)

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

    def _rows(self, findings: tuple[str, ...]) -> Ints:
        return np.array(sorted(self.finding_positions[f] for f in findings), dtype=np.int64)

    def _check_probabilities(self) -> None:
        def link(entry: int) -> str:
            finding = self.findings[np.searchsorted(self.links.indptr, entry, side="right") - 1]
            return f"link from {self.diseases[self.links.indices[entry]]!r} to {finding!r}"

        _check_range(self.priors, lambda j: f"prior of disease {self.diseases[j]!r}")
        _check_range(self.leaks, lambda i: f"leak of finding {self.findings[i]!r}")
        _check_range(self.links.data, link)

    def _checked(self, case: Case) -> Case:
        """With ids in place of the names of findings, so that it outlasts a renaming."""
        if not isinstance(case, Case):
            raise InvalidNetwork(f"'cases' holds {case!r}; give Case objects.")
        checked_text(case.name, "name of a case")
        try:
            self.locate(case.evidence)
        except InvalidEvidence as error:
            raise InvalidNetwork(f"Case {case.name!r}: {error}") from None
        for disease in case.diagnoses:
            if disease not in self.disease_positions:
                raise InvalidNetwork(
                    f"Case {case.name!r}: the diagnosis {disease!r} is not a disease's id."
                )
        evidence = self.identified(case.evidence)
        return case if evidence is case.evidence else replace(case, evidence=evidence)


def _check_range(values: Floats, describe: Callable[[int], str]) -> None:
    outside = np.flatnonzero(~((values >= 0) & (values <= 1)))
    if len(outside):
        at = int(outside[0])
        raise InvalidNetwork(f"The {describe(at)} is {values[at]}; it must be from 0 to 1.")


def _numbers(values: Any, what: str) -> Floats:
    try:
        if np.iscomplexobj(values):
            raise TypeError("they are complex")
        return np.array(values, dtype=np.float64) + 0.0  # Adding zero turns -0.0 into 0.0.
    except (TypeError, ValueError, OverflowError) as error:
        raise InvalidNetwork(f"The {what} must be an array of numbers: {error}.") from None


def _vector(values: ArrayLike, what: str) -> Floats:
    vector = _numbers(values, what)
    if vector.ndim != 1:
        raise InvalidNetwork(f"The {what} have shape {vector.shape}; give a flat list.")
    vector.flags.writeable = False
    return vector


def _matrix(links: Any, shape: tuple[int, int]) -> sparse.csr_array:
    if not sparse.issparse(links):
        links = _numbers(links, "links")
        if links.size == 0 == shape[0]:
            links = links.reshape(shape)
    if links.shape != shape:
        raise InvalidNetwork(
            f"The links have shape {links.shape}, but {shape[0]} leaks and {shape[1]} priors "
            f"need {shape}: one row a finding, one column a disease."
        )
    matrix = sparse.csr_array(links, dtype=np.float64, copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    for array in (matrix.data, matrix.indices, matrix.indptr):
        array.flags.writeable = False
    return matrix


def _texts(values: Iterable[str], count: int, what: str) -> tuple[str, ...]:
    texts = tuple(checked_text(value, what) for value in values)
    if len(texts) != count:
        raise InvalidNetwork(f"There are {len(texts)} {what}, but {count} are needed.")
    return texts


def _ids(ids: Iterable[str] | None, count: int, kind: str) -> tuple[str, ...]:
    if ids is None:
        return tuple(f"{kind[0]}{n}" for n in range(count))
    texts = _texts(ids, count, f"{kind} ids")
    for position, text in enumerate(texts, 1):
        if not text.strip():
            raise InvalidNetwork(f"The id of {kind} {position} is empty; give it one.")
    if len(set(texts)) < count:
        repeated, times = Counter(texts).most_common(1)[0]
        raise InvalidNetwork(f"The {kind} id {repeated!r} is used {times} times; ids must differ.")
    return texts


def _labels(labels: Iterable[str] | None, defaults: tuple[str, ...], what: str) -> tuple[str, ...]:
    if labels is None:
        return defaults
    texts = _texts(labels, len(defaults), what)
    return tuple(text or default for text, default in zip(texts, defaults, strict=True))
