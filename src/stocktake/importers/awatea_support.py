"""The options of an Awatea file that stocktake's model does not have."""

import numpy as np

from stocktake.awatea.input_file import AwateaFile
from stocktake.awatea.tidy import INITIAL
from stocktake.errors import InputError

_SUPPORTED = {
    "observed weights": (0,),
    "first age in the data": (1,),
    "projection strategy": (1,),
    "assessment error": (0,),
    "CPUE likelihood": (0, 3),
    "survey likelihood": (0, 3),
    "fishery age likelihood": (0, 12),
    "survey age likelihood": (0, 12),
    "fishery length likelihood": (0,),
    "survey length likelihood": (0,),
    "survey unsexed length likelihood": (0,),
    "length-at-age likelihood": (0,),
    "survey units": (1,),
    "survey selectivity by age or length": (1,),
    "fishery selectivity form": (1,),
    "survey selectivity form": (1,),
    "maturity from a gear": (0,),
    "surveys with maturity as selectivity": (0,),
    "timing of CPUE": (0.5,),
    "timing of fishery ages": (0.5,),
    "timing of survey ages": (0.5,),
}
_FIXED_AT = {
    "initial age deviations": 0,
    "initial recruitment": 1,
    "initial exploitation": 0,
    "plus-group scale": 1,
    "yearly deviations of full age": 0,
    "yearly deviations of left variance": 0,
    "yearly deviations of right variance": 0,
    "yearly deviations of CPUE q": 0,
    "CPUE power": 0,
    **dict.fromkeys(("length at age 1", "length at the last age", "growth k"), None),
    **dict.fromkeys(("CV of length at age 1", "CV of length at the last age"), None),
}


def refuse_unsupported(file: AwateaFile) -> None:
    """Raise one InputError that lists every option of the file that the catch-at-age model lacks."""
    found = [
        f"{name} = {value:.15g}"
        for name, supported in _SUPPORTED.items()
        for value in np.setdiff1d(file[name], supported)
    ]
    for name, value in _FIXED_AT.items():
        if (file[name][:, 0] > 0).any():
            found.append(f"estimating {name}")
        elif value is not None and (file[name][:, INITIAL] != value).any():
            found.append(f"{name} other than {value}")
    phase, lower, upper, kind, mean, sd, initial = file["recruitment deviations"][0].tolist()
    if initial or (phase > 0 and (kind != 1 or mean or min(-lower, upper) < 5 * sd)):
        found.append("recruitment deviations that are not simply normal about 0")
    if (file["age of the second M"] <= file.count("ages")).any():
        found.append("a second M")
    if not np.allclose(file["share of recruits"], 1 / file.count("sexes")):
        found.append("unequal shares of recruits")
    if file.count("gears") > 1 and file.count("gear mix in projections") != 1:
        found.append("a projected share by gear")
    if found:
        raise InputError(
            f"{file.source}: these options are not supported: {'; '.join(found)}. Switch them off."
        )
