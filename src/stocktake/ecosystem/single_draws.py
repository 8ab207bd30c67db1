"""A few draws of recruitment, each as its own series (Res. Doc. 2018/038, Figure F.4)."""

import numpy as np
import pandas as pd

_SHOWN = 6


def single_draws(log_R: pd.DataFrame) -> pd.DataFrame:
    """From years by draws, some that are evenly spaced. Columns: draw (counted from 1), year and recruits."""
    count = log_R.shape[1]
    chosen = np.linspace(0, count - 1, min(_SHOWN, count)).round().astype(int)
    recruits = np.exp(log_R.iloc[:, chosen]).set_axis(chosen + 1, axis=1)
    return recruits.rename_axis(index="year", columns="draw").T.stack().rename("recruits").reset_index()
