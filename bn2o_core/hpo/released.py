"""Release 1.1's priors. Its practice links drew their patient by these, so they must not change."""

from pathlib import Path

import numpy as np
import pandas as pd


def priors_of_release_1_1() -> pd.Series:
    """By that release's disease ids, in its order."""
    with np.load(Path(__file__).with_name("priors_1_1.npz")) as stored:
        return pd.Series(stored["priors"], stored["diseases"].astype(str))
