"""What a reader understood, before missing priors and leaks are filled in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from numbers import Real

from bn2o_core.arrays import Floats
from bn2o_core.display import plural, some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.network import Network


@dataclass(frozen=True)
class Reading:
    draft: Network
    """With 0 for every missing prior and leak."""
    layout: str
    """What kind of file it was, in words."""
    missing_priors: Sequence[int] = ()
    missing_leaks: Sequence[int] = ()
    notes: list[str] = field(default_factory=list)
    """What was skipped or rounded."""

    @property
    def gaps(self) -> dict[str, str]:
        """For "prior" and "leak", if any is missing: whose."""
        kinds = {
            "prior": ("disease", self.draft.diseases, self.missing_priors),
            "leak": ("finding", self.draft.findings, self.missing_leaks),
        }
        return {
            key: f"{plural(len(missing), noun)} ({some([ids[at] for at in missing])})"
            for key, (noun, ids, missing) in kinds.items()
            if missing
        }

    def with_values(self, priors: Mapping[int, float], leaks: Mapping[int, float]) -> "Reading":
        """With these priors and leaks, by position, which are then no longer missing."""
        if not priors and not leaks:
            return self
        new_priors, new_leaks = self.draft.priors.copy(), self.draft.leaks.copy()
        new_priors[list(priors)], new_leaks[list(leaks)] = [*priors.values()], [*leaks.values()]
        return replace(
            self,
            draft=replace(self.draft, priors=new_priors, leaks=new_leaks),
            missing_priors=[at for at in self.missing_priors if at not in priors],
            missing_leaks=[at for at in self.missing_leaks if at not in leaks],
        )

    @property
    def may_be_patients(self) -> bool:
        """Patients whose diagnoses all differ also read as a matrix of ones, without priors."""
        return bool(self.missing_priors) and bool((self.draft.links.data == 1).all())

    def complete(self, prior: float | None = None, leak: float | None = None) -> Network:
        """The network, with `prior` and `leak` wherever the file has none."""
        given: dict[str, object] = {"prior": prior, "leak": leak}
        for key, value in given.items():
            is_number = isinstance(value, Real) and not isinstance(value, bool)
            if value is not None and not (is_number and 0 <= float(value) <= 1):  # type: ignore[arg-type]
                raise InvalidNetwork(f"The option {key} is {value!r}; it must be from 0 to 1.")
        if not self.gaps:
            return self.draft
        if lacking := {key: whose for key, whose in self.gaps.items() if given[key] is None}:
            what = " and ".join(f"no {key} for {whose}" for key, whose in lacking.items())
            raise InvalidNetwork(
                f"There is {what}. Add them to the file, or give one value for all with "
                f"{' and '.join(f'{key}=' for key in lacking)} in Python, or "
                f"{' and '.join(f'--{key}' for key in lacking)} on the command line."
                + " If each row is a patient, use bn2o learn."
                * self.may_be_patients
            )
        return replace(
            self.draft,
            priors=_filled(self.draft.priors, self.missing_priors, prior),
            leaks=_filled(self.draft.leaks, self.missing_leaks, leak),
        )


def _filled(values: Floats, missing: Sequence[int], value: float | None) -> Floats:
    filled = values.copy()
    filled[list(missing)] = value or 0.0
    return filled
