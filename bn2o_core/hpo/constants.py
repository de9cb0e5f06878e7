"""The fitted constants. Each holds for all diseases; docs/hpo.md says what they mean."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from bn2o_core.model.calibration import Calibration

FITTED_FILE = Path(__file__).with_name("fitted.json")


@dataclass(frozen=True)
class Constants:
    lenders: dict[str, float]
    """The weight of each kind of relative's annotations. A disease's own weigh 1."""
    routes: dict[str, float]
    """The weight of each way from an annotated term to another. The term itself weighs 1."""
    crowding: float
    """The chance that a feature is recorded falls with this power of the disease's size."""
    background: float
    rarity: float
    """A leak is `background` times this power of the share of entries that show the term."""
    wording: float
    """How far that share is of the entries that write the term, not of those that imply it."""
    renown: dict[str, float]
    """The weight of each sign in the logarithm of a prior."""
    calibration: Calibration


def read_constants(path: Path = FITTED_FILE) -> Constants:
    values = json.loads(path.read_text(encoding="utf-8"))
    return Constants(**values | {"calibration": Calibration(**values["calibration"])})


def write_constants(constants: Constants, path: Path = FITTED_FILE) -> None:
    """To three significant digits, which is more than a few hundred patients can settle."""
    values = json.loads(
        json.dumps(asdict(constants)), parse_float=lambda x: float(f"{float(x):.3g}")
    )
    path.write_text(json.dumps(values, indent=2) + "\n", encoding="utf-8")
