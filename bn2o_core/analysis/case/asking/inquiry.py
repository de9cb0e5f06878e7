"""What each reply would do to a posterior: roughly, exactly, or from sampled states."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import expit, logit, softmax

from bn2o_core.analysis.case.asking.replies import Questionnaire, Reply
from bn2o_core.analysis.case.asking.worth import best_of_rows, by_worth, doubt, information
from bn2o_core.analysis.case.posterior_draws import by_chain, log_silence, with_errors
from bn2o_core.analysis.exact_variations import pinned, plain_case
from bn2o_core.arrays import Floats, Ints
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, portion

# Below this chance, "present" is not found by subtracting "absent": too many digits would cancel.
_RARE = 1e-3
_MAX_LOG_GAIN = 300.0


class Question(NamedTuple):
    finding: str
    """The id of the finding, or of the factor."""
    bits: float
    chance: float
    """That the finding is present, at any level. It is 1 where no reply is "absent" or "no"."""
    if_present: Floats | None
    """Each leading disease's probability after that answer; None if it cannot be given."""
    if_absent: Floats | None
    standard_error: float = 0.0
    """Of `bits`; 0 where it is exact."""


class Weighed(NamedTuple):
    question: Question
    replies: list[Reply]


def independent_chances(network: Network, rows: Ints) -> Callable[[Floats], Floats]:
    """From the diseases' probabilities, taken as independent, to each row's chance."""
    links = network.rows.links[rows]
    log_failures, log_no_leak = links.copy(), log_complement(network.rows.leaks[rows])

    def chances(probabilities: Floats) -> Floats:
        log_failures.data = log_complement(links.data * probabilities[links.indices])
        return -np.expm1(log_no_leak + log_failures.sum(axis=1))

    return chances


def _conditional(joint: Floats, condition: Floats) -> Floats:
    return np.clip(joint / np.maximum(condition, 1e-300), 0, 1)


def _log_mean_multipliers(probabilities: Floats, logs: Floats) -> Floats:
    """For each line of `logs`: ln of the mean product of a state's multipliers."""
    return np.logaddexp(log_complement(probabilities), log(probabilities) + logs).sum(axis=1)


@dataclass(frozen=True)
class Inquiry:
    """A patient, and the diseases that the questions are to tell about."""

    network: Network
    evidence: Evidence
    reference: Posterior
    leaders: Ints
    weights: Floats
    per_cost: bool

    @property
    def now(self) -> Floats:
        return self.reference.probabilities.to_numpy()

    def given(self, column: int, progress: Progress) -> Floats:
        """Every disease's probability if one of them is known to be present."""
        progress(0)
        if self.now[column] == 0:
            return self.now
        network, evidence = plain_case(self.network, self.evidence)
        world = pinned(network, evidence, column, True)
        return exact(world, evidence, progress=portion(progress, 0, 0)).probabilities.to_numpy()

    def shortlist(
        self, rows: Ints, factors: list[str], given: Floats, count: int, progress: Progress
    ) -> tuple[Ints, list[str]]:
        """The best by a rough score, which takes diseases as independent once a leader is known.

        `given` is (leaders, diseases). It carries the rivalry: a finding that every rival causes
        scores low.
        """
        network, now = self.network, self.now
        wanted = np.flatnonzero(np.isin(network.rows.finding, rows))
        chances, scores = independent_chances(network, wanted), np.zeros(len(network.rows.ids))
        for done, with_it in enumerate(given):
            progress(done / len(given))
            j = self.leaders[done]
            without = _conditional(now - now[j] * with_it, 1 - now[j])
            is_it = np.arange(len(now)) == j
            sides = chances(np.where(is_it, 1, with_it)), chances(np.where(is_it, 0, without))
            scores[wanted] += self.weights[done] * information(now[j], *sides)
        bits = np.append(best_of_rows(network, scores)[rows], self._rough_factor_bits(factors))
        subjects = [*(network.findings[row] for row in rows.tolist()), *factors]
        best = by_worth(network, subjects, bits, self.per_cost)[:count]
        return rows[best[best < len(rows)]], [subjects[at] for at in best[best >= len(rows)]]

    def exactly(self, asked: Questionnaire, progress: Progress) -> list[Weighed]:
        chances, after = (
            np.zeros(len(asked.replies)),
            np.zeros((len(asked.replies), len(self.leaders))),
        )
        for at in range(len(asked.subjects)):
            step = portion(progress, at / len(asked.subjects), (at + 1) / len(asked.subjects))
            chances[asked.span(at)], after[asked.span(at)] = self._exact_replies(asked, at, step)
        bits = self._bits(asked, chances, after)
        return _weighed(asked, chances, after, bits, np.zeros(len(bits)))

    def sampled(self, asked: Questionnaire, states: sparse.csr_array, has: Floats) -> list[Weighed]:
        """`has` is (draws, leaders). Each draw counts with its chance of each reply."""
        network = self.network
        log_absent = log_silence(network, states, asked.rows)
        log_absent += log_complement(network.rows.leaks[asked.rows])
        shares, logs = asked.factor_odds()
        # An answer of a factor weighs each draw by how much likelier it makes that state.
        gains = np.clip((states @ logs.T).T - self._log_norms(logs)[:, None], None, _MAX_LOG_GAIN)
        by_reply = [asked.finding_chances(-np.expm1(log_absent.T)), shares[:, None] * np.exp(gains)]
        on = by_chain(np.vstack(by_reply).T)
        means = on.mean(axis=1), on.transpose(0, 2, 1) @ by_chain(has) / on.shape[1]

        def outcomes(weight: Floats, joint: Floats) -> tuple[Floats, Floats]:
            return asked.normalised(weight), _conditional(joint, weight[:, None])

        bits, errors = with_errors(lambda *pooled: self._bits(asked, *outcomes(*pooled)), *means)
        return _weighed(asked, *outcomes(*(mean.mean(axis=0) for mean in means)), bits, errors)

    def _bits(self, asked: Questionnaire, chances: Floats, after: Floats) -> Floats:
        """By question, from each reply's chance and (replies, leaders)."""
        overall = doubt(asked.totals(chances[:, None] * after))
        left = asked.totals(chances[:, None] * doubt(after))
        return np.maximum(overall - left, 0) @ self.weights

    def _log_norms(self, logs: Floats) -> Floats:
        """Infinite for an answer that rules out a certain disease, so that it gets no weight."""
        norms = _log_mean_multipliers(self.network.priors_given(self.evidence), logs)
        return np.where(np.isfinite(norms), norms, np.inf)

    def _rough_factor_bits(self, factors: list[str]) -> Floats:
        if not factors:
            return np.zeros(0)
        asked = Questionnaire(self.network, self.evidence, np.zeros(0, dtype=np.int64), factors)
        shares, logs = asked.factor_odds()
        gains = np.minimum(
            _log_mean_multipliers(self.now, logs) - self._log_norms(logs), _MAX_LOG_GAIN
        )
        log_odds = logit(np.clip(self.now[self.leaders], 0, 1 - 1e-15)) + logs[:, self.leaders]
        return self._bits(asked, asked.normalised(shares * np.exp(gains)), expit(log_odds))

    def _exact_replies(
        self, asked: Questionnaire, at: int, progress: Progress
    ) -> tuple[Floats, Floats]:
        """Each reply's chance, and the leaders' probabilities after it."""
        progress(0)
        cases, before = list(asked.answered(at, self.evidence)), self.now[self.leaders]
        logs, after = np.full(len(cases), -np.inf), np.zeros((len(cases), len(before)))
        subject = asked.subjects[at]
        is_plain = at < len(asked.findings) and subject not in self.network.levels
        for place, (log_share, evidence) in reversed(list(enumerate(cases))):
            if is_plain and place == 0:
                rest = math.exp(min(logs[1] - self.reference.log_evidence, 0))
                if 1 - rest >= _RARE:  # "Present" is what "absent" leaves, which saves a run.
                    after[0] = np.clip((before - rest * after[1]) / (1 - rest), 0, 1)
                    return np.array([1 - rest, rest]), after
            with suppress(ImpossibleEvidence):
                answer = exact(self.network, evidence, progress=progress)
                logs[place] = log_share + answer.log_evidence
                after[place] = answer.probabilities.to_numpy()[self.leaders]
        return (softmax(logs) if np.isfinite(logs).any() else np.zeros(len(logs))), after


def _weighed(
    asked: Questionnaire, chances: Floats, after: Floats, bits: Floats, errors: Floats
) -> list[Weighed]:
    filled = [
        reply._replace(chance=chance, after=then if chance > 0 else None)
        for reply, chance, then in zip(asked.replies, chances.tolist(), after, strict=True)
    ]
    weighed = []
    for at, subject in enumerate(asked.subjects):
        replies = filled[asked.span(at)]
        yes = np.array([reply.chance * reply.present for reply in replies])
        chance = min(float(yes.sum()), 1.0)
        if_present = yes / yes.sum() @ after[asked.span(at)] if chance else None
        if_absent = None if replies[-1].present else replies[-1].after
        question = Question(
            subject, float(bits[at]), chance, if_present, if_absent, float(errors[at])
        )
        weighed.append(Weighed(question, replies))
    return weighed
