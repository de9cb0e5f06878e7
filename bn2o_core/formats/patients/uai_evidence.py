"""The UAI competitions' evidence: a count, then pairs of a variable and its state.

Files of 2010 begin with the number of such samples, on a line of its own.
"""

import re
from functools import partial

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.bayes_nets.recognition import PRESENT_FIRST
from bn2o_core.formats.patients.batch import CaseBatch
from bn2o_core.formats.text.limits import MAX_ITEMS, require_at_most
from bn2o_core.formats.text.source import Source
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network

Pairs = list[tuple[int, int]]


def read_uai_evidence(source: Source, name: str, network: Network | None) -> CaseBatch:
    text = source.text()
    if fault := re.search(r"[^0-9\s]\S{0,20}|[0-9]{13}", text):
        raise InvalidEvidence(f"It holds {fault[0]!r}, but UAI evidence has only whole numbers.")
    if not network:
        raise InvalidEvidence("UAI evidence has no diagnoses, and needs its own network.")
    numbers = text.split(maxsplit=MAX_ITEMS)
    require_at_most(len(numbers), MAX_ITEMS, "numbers")
    values = list(map(int, numbers))
    single, several = _samples(values, 1), _samples(values[1:], values[0])
    has_own_line = len(text.strip().partition("\n")[0].split()) == 1
    samples = (several or single) if has_own_line else (single or several)
    if not samples:
        raise InvalidEvidence(
            f"It announces {values[0]:,} observed variables, but {len(values) - 1:,} numbers "
            "follow. Check that it is complete."
        )
    batch = CaseBatch()
    for number, pairs in enumerate(samples, 1):
        title = name if len(samples) == 1 else f"{name} {number}"
        batch.gather(partial(_case, title, pairs, network))
    return batch


def _samples(values: list[int], count: int) -> list[Pairs]:
    """Empty unless the values are just so many samples."""
    samples, start = list[Pairs](), 0
    while start < len(values) and len(samples) < count:
        stop = start + 1 + 2 * values[start]
        pairs = zip(values[start + 1 : stop : 2], values[start + 2 : stop : 2], strict=False)
        samples.append(list(pairs))
        start = stop
    return samples if (start, len(samples)) == (len(values), count) else []


def _case(name: str, pairs: Pairs, network: Network) -> CaseBatch:
    present, absent, diseases = list[str](), list[str](), []
    for variable, state in pairs:
        key = f"v{variable}"
        if key in network.disease_positions:
            diseases.append(key)
        elif key not in network.finding_positions or state > 1:
            raise InvalidEvidence(
                f"{name!r} is left out: the network has no variable {key!r} with a state {state}. "
                "Open the UAI network that the evidence belongs to."
            )
        else:
            is_first = network.details.of_finding(key).description == PRESENT_FIRST
            (present if state != is_first else absent).append(key)
    skipped = f"{name!r} loses its evidence on {some(diseases)}: only findings can be evidence."
    return CaseBatch([Case(name, Evidence(present, absent))], [skipped] * bool(diseases))
