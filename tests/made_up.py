"""Small model inputs from a few numbers."""

import numpy as np
import pandas as pd
from pydantic import TypeAdapter

from stocktake.models.inputs import ModelInputs
from stocktake.priors.distribution_settings import Distribution


def inputs_of(catch, first_year=2001, log_sd=0.1, **indices):
    """Each series of `indices` starts in the first year."""
    rows = [
        (first_year + t, series, value, log_sd)
        for series, values in indices.items()
        for t, value in enumerate(values)
    ]
    return ModelInputs(
        catch=pd.DataFrame({"year": first_year + np.arange(len(catch)), "fleet": "all", "catch_t": catch}),
        indices=pd.DataFrame(rows, columns=["year", "series", "index", "log_sd"]),
        effort=pd.DataFrame(columns=["year", "fleet", "effort"]),
        observed_catch=pd.DataFrame(columns=["fleet", "first_year", "last_year", "catch_t"]),
        q_prior=pd.DataFrame(columns=["series", "mean_log", "sd_log"]),
    )


def priors_of(**priors):
    """A number is fixed, and a pair is a lognormal's median and log SD."""

    def settings(prior):
        if isinstance(prior, tuple):
            return {"distribution": "lognormal", "median": prior[0], "log_sd": prior[1]}
        return prior if isinstance(prior, dict) else {"distribution": "fixed", "value": prior}

    return TypeAdapter(dict[str, Distribution]).validate_python({k: settings(v) for k, v in priors.items()})
