"""Makes a network from patients: the one step that learning, and each of its tests, repeats.

Every number starts with one imagined patient behind it: half ill for a prior, half affected for a
leak, and spared for a link. So none ends at 1, and no prior or leak at 0.

A graded finding is learned as its yes/no rows (see `model.levels`). A patient at one level has that
row present and the higher rows absent, which is exactly the likelihood of noisy-MAX.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import chdtri, expit, logit, xlogy

from bn2o_core.analysis.tuning import fitting
from bn2o_core.analysis.tuning.fitting import Records
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.errors import InvalidEvidence, TooExpensive
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.factors import Factor
from bn2o_core.model.levels import Levels, any_level
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress

_TRUST = 1.0
_IMAGINED_ANSWERS = 2.0
_FALSE_ALARMS = 0.05
_MOST_CELLS = 50_000_000


class Patients(NamedTuple):
    records: Records
    """Over the yes/no rows."""
    answers: Ints
    """(patients, factors): the position of the answer, or −1 where it is unknown."""

    def of(self, chosen: Bools) -> "Patients":
        return Patients(self.records.of(chosen), self.answers[chosen])

    @property
    def ill(self) -> sparse.csr_array:
        """(patients, diseases)"""
        return self.records.states[:, :-1]


@dataclass(frozen=True)
class Taught:
    rows: Network
    """With a finding for each yes/no row, and no factors."""
    multipliers: list[Floats]
    """For each factor, (answers, diseases)."""
    converged: bool

    def log_odds(self, patients: Patients) -> Floats:
        """(patients, diseases): the prior's, after the patient's factors."""
        odds = np.tile(logit(self.rows.priors), (len(patients.answers), 1))
        for table, answers in zip(self.multipliers, patients.answers.T, strict=True):
            odds += np.where(answers[:, None] < 0, 0, np.log(table)[answers])
        return odds

    def gains(self, patients: Patients) -> Floats:
        """(patients, diseases): ln P(findings | that disease alone) − ln P(findings | none)."""
        links, records = self.rows.links, patients.records
        spared, raised = links.copy(), links.copy()
        leaks = np.repeat(self.rows.leaks, np.diff(links.indptr))
        spared.data = np.log1p(-links.data)
        raised.data = np.log1p(links.data * (1 - leaks) / leaks)
        if records.absent is None:
            return (records.present @ (raised - spared)).toarray() + spared.sum(axis=0)
        return (records.present @ raised + records.absent @ spared).toarray()

    def scores(self, patients: Patients, weight: float | None) -> Floats:
        """The logarithms of the differential with that weight, less a constant for each patient.

        Without a weight they are the log odds of that disease alone against none.
        """
        odds, gains = self.log_odds(patients), self.gains(patients)
        return odds + gains if weight is None else np.log(expit(odds)) + weight * gains


class Syllabus:
    """The diseases, findings, levels and factors that the cases hold."""

    def __init__(
        self,
        cases: list[Case],
        order: Sequence[str],
        levels: Mapping[str, Sequence[str]],
        factors: Sequence[Factor],
    ) -> None:
        self.diseases = list(dict.fromkeys(disease for case in cases for disease in case.diagnoses))
        self.factors = list(factors)
        self._counts = Counter(entry for case in cases for entry in case.evidence.present)
        seen = set(self._counts).union(*(case.evidence.absent for case in cases))
        self._answers = {entry: found for entry in seen if (found := self._answer(entry))}
        self._graded = {
            f"{f}={name}": (f, at) for f, names in levels.items() for at, name in enumerate(names)
        }
        subjects = {self._graded.get(entry, (entry,))[0] for entry in seen - self._answers.keys()}
        self.findings = [f for f in order if f in subjects] + sorted(subjects.difference(order))
        self.levels = {f: tuple(levels[f]) for f in self.findings if f in levels}
        if not self.diseases:
            raise InvalidEvidence(
                "No patient has a diagnosis, so there is nothing to learn. In a table, head that "
                "column 'diagnosis'."
            )
        if not self.findings:
            raise InvalidEvidence("No patient has a finding, so there is nothing to learn.")
        self._rows = {
            f: [f"{f}={name}" for name in self.levels.get(f, ())] or [f] for f in self.findings
        }
        rows = [row for own in self._rows.values() for row in own]
        self._blank = Network(
            np.full(len(self.diseases), 0.5),
            np.full(len(rows), 0.5),
            sparse.csr_array((len(rows), len(self.diseases))),
            diseases=self.diseases,
            findings=rows,
        )

    def count_marks(self, cases: list[Case]) -> tuple[int, int]:
        """How many findings are recorded as present, and as absent."""
        n_present = sum(n for entry, n in self._counts.items() if entry not in self._answers)
        return n_present, sum(
            entry not in self._answers for c in cases for entry in c.evidence.absent
        )

    def patients(self, cases: list[Case], unlisted_absent: bool, progress: Progress) -> Patients:
        answers = np.full((len(cases), len(self.factors)), -1)
        if unlisted_absent and self.levels and len(cases) * len(self._blank.findings) > _MOST_CELLS:
            raise TooExpensive(
                f"With levels, patients times findings may be at most {_MOST_CELLS:,}. Use fewer "
                "patients."
            )
        if self.levels or self.factors:
            cases = [
                self._in_rows(c, own, unlisted_absent)
                for c, own in zip(cases, answers, strict=True)
            ]
        records = fitting.records_of(self._blank, cases, progress)
        if unlisted_absent and not self.levels:
            records = records._replace(absent=None)
        return Patients(records, answers)

    def teach(self, patients: Patients, progress: Progress, links: bool = True) -> Taught:
        rows, converged = fitting.fitted(
            self._blank, patients.records, _TRUST, True, links, progress
        )
        multipliers = [
            _multipliers(answers, len(factor.outcomes), patients.ill)
            for factor, answers in zip(self.factors, patients.answers.T, strict=True)
        ]
        return Taught(rows, multipliers, converged)

    def network(self, taught: Taught) -> Network:
        rows, tables = taught.rows, zip(self.factors, taught.multipliers, strict=True)
        factors = [self._with_odds(factor, table) for factor, table in tables]
        if not self.levels:
            return replace(rows, factors=tuple(factors))
        leaks, links, levels = [], [], {}
        for finding, own in self._rows.items():
            places = [rows.finding_positions[row] for row in own]
            chances = _level_chances(
                np.column_stack([rows.leaks[places], rows.links[places].toarray()])
            )
            leak, *totals = map(any_level, chances)
            leaks.append(leak)
            links.append(sparse.csr_array([totals]))
            if finding in self.levels:
                linked = {
                    d: line for d, line in zip(self.diseases, chances[1:], strict=True) if any(line)
                }
                levels[finding] = Levels(self.levels[finding], chances[0], linked)
        return Network(
            rows.priors,
            leaks,
            sparse.vstack(links, format="csr"),
            diseases=self.diseases,
            findings=self.findings,
            levels=levels,
            factors=factors,
        )

    def _answer(self, entry: str) -> tuple[int, int] | None:
        """The positions of the factor and of the answer, if the entry is one."""
        for at, factor in enumerate(self.factors):
            if entry == factor.id and not factor.answers:
                return at, 0
            if entry == factor.id or (factor.answers and entry.startswith(f"{factor.id}=")):
                if not (answer := factor.answer_for(entry[len(factor.id) + 1 :])):
                    raise InvalidEvidence(f"{entry[:80]!r} is no answer of {factor.label!r}.")
                return at, factor.answers.index(answer)
        return None

    def _in_rows(self, case: Case, answers: Ints, unlisted_absent: bool) -> Case:
        """Its factors go into `answers`."""
        present, absent = list[str](), list[str]()
        for entry in case.evidence.absent:
            if entry in self._answers:
                answers[self._answers[entry][0]] = 1
            else:
                absent += self._rows.get(entry, ())
        reached: dict[str, int] = {}
        for entry in case.evidence.present:
            if entry in self._answers:
                answers[self._answers[entry][0]] = self._answers[entry][1]
            elif entry in self._graded:
                finding, level = self._graded[entry]
                reached[finding] = max(level, reached.get(finding, 0))
        for finding in filter(self._rows.__contains__, case.evidence.present):
            reached.setdefault(finding, self._usual_level(finding))
        for finding, level in reached.items():
            present.append(self._rows[finding][level])
            absent += self._rows[finding][level + 1 :]
        if unlisted_absent and self.levels:
            absent += [row for f, own in self._rows.items() if f not in reached for row in own]
        kept = set(present)
        return replace(case, evidence=Evidence(present, (row for row in absent if row not in kept)))

    def _usual_level(self, finding: str) -> int:
        """For a patient in whom it is only said to be present."""
        counts = [self._counts[row] for row in self._rows[finding]]
        return counts.index(max(counts))

    def _with_odds(self, factor: Factor, table: Floats) -> Factor:
        odds = [
            {d: x for d, x in zip(self.diseases, line, strict=True) if x != 1}
            for line in table.tolist()
        ]
        if not factor.answers:
            return replace(factor, odds=odds[0], odds_if_absent=odds[1])
        return replace(
            factor,
            answers=tuple(
                replace(a, odds=own) for a, own in zip(factor.answers, odds, strict=True)
            ),
        )


def _level_chances(row_links: Floats) -> list[tuple[float, ...]]:
    """For each cause, its chance of exactly each level: that row acts, and no higher one does."""
    none_from = np.cumprod(1 - row_links[::-1], axis=0)[::-1]
    none_above = np.vstack([none_from[1:], np.ones(row_links.shape[1])])
    return [tuple(line) for line in (row_links * none_above).T.tolist()]


def _multipliers(answers: Ints, n_answers: int, ill: sparse.csr_array) -> Floats:
    """(answers, diseases): how much likelier each answer is with the disease than without it.

    The priors so stay the diseases' shares. Where a G-test puts the difference down to chance,
    the multipliers are 1.
    """
    given = (answers == np.arange(n_answers)[:, None]).astype(np.float64)
    totals = given.sum(axis=1, keepdims=True)
    with_it = given @ ill
    shares = (totals + 0.5) / (totals + 0.5).sum()
    chances, surprise = [], np.zeros(ill.shape[1])
    for counts in (with_it, totals - with_it):
        expected = counts.sum(axis=0) * totals / max(totals.sum(), 1)
        surprise += 2 * (xlogy(counts, counts) - xlogy(counts, expected)).sum(axis=0)
        imagined = counts + _IMAGINED_ANSWERS * shares
        chances.append(imagined / imagined.sum(axis=0))
    return np.where(surprise > chdtri(n_answers - 1, _FALSE_ALARMS), chances[0] / chances[1], 1.0)
