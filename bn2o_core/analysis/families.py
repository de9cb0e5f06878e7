"""Groups the subtypes of a disease, so that sixteen kinds of one syndrome make one row."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.arrays import Ints
from bn2o_core.errors import Bn2oError
from bn2o_core.model.network import Network

__all__ = ["FamilyRow", "family_rows"]


class FamilyRow(NamedTuple):
    name: str
    """The family's, or the disease's own where it is the only member."""
    total: float
    members: list[str]
    """Ids, the likeliest first."""

    @property
    def is_family(self) -> bool:
        return len(self.members) > 1


def family_rows(
    network: Network,
    probabilities: pd.Series,
    among: Iterable[str] | None = None,
    limit: int | None = None,
) -> list[FamilyRow]:
    """A row for each family and each other disease, the largest total first.

    `probabilities` are an answer's, and `among` keeps only some diseases. A differential's diseases
    exclude each other, so a total is the family's chance. Other methods let several be present,
    and a total is then the expected number of them.
    """
    if len(probabilities) != len(network.diseases):
        raise Bn2oError(
            f"There are {len(probabilities):,} probabilities for {len(network.diseases):,} "
            "diseases. Give the whole answer, and choose diseases with `among`."
        )
    columns = np.arange(len(network.diseases)) if among is None else _columns(network, among)
    values = probabilities.reindex(network.disease_index).to_numpy()[columns]
    heads, row_of = np.unique(_first_members(network)[columns], return_inverse=True)
    totals = np.bincount(row_of, values, len(heads))
    by_row = columns[np.lexsort((-values, row_of))]
    starts = np.append(0, np.cumsum(np.bincount(row_of)))
    rows = []
    for row in np.argsort(-totals, kind="stable")[:limit].tolist():
        inside = by_row[starts[row] : starts[row + 1]].tolist()
        members = [network.diseases[column] for column in inside]
        family = network.details.of_disease(members[0]).family
        name = family if len(members) > 1 else network.disease_names[inside[0]]
        rows.append(FamilyRow(name, float(totals[row]), members))
    return rows


def _columns(network: Network, diseases: Iterable[str]) -> Ints:
    try:
        return np.unique(np.fromiter(map(network.disease_positions.__getitem__, diseases), int))
    except KeyError as error:
        raise Bn2oError(f"The network has no disease {error!s:.80}. Check its id.") from None


@lru_cache(maxsize=2)
def _first_members(network: Network) -> Ints:
    """For each disease, the first column of its family, or else its own."""
    columns = np.arange(len(network.diseases))
    first: dict[str, int] = {}
    for column, disease in enumerate(network.diseases):
        if (details := network.details.diseases.get(disease)) and details.family:
            columns[column] = first.setdefault(details.family, column)
    return columns
