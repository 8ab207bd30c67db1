"""10,000 stratified bootstrap replicates of each year of the simulated survey, against R's boot."""

from functools import cache

import pandas as pd
from measuring import built_job, conclude, generator, run_r, timed

from stocktake.common.data_file import DataFile
from stocktake.surveys.settings import SweptArea
from stocktake.surveys.strata import STRATA
from stocktake.surveys.swept_area import swept_area_index
from stocktake.surveys.tows import screened_tows, usable_tows
from stocktake.tables.schema import Schema

REPLICATES = 10_000


def main() -> None:
    job = built_job("estimate_swept_area:simulated/inputs/reference/indices/survey")
    settings = job.setting("step", SweptArea).model_copy(update={"replicates": REPLICATES})
    files = {file.path: file for file in (settings.tows, settings.strata)}
    read_once = cache(lambda path, schema: job.read(files[path], schema))

    def read(file: DataFile, schema: Schema) -> pd.DataFrame:
        return read_once(file.path, schema)

    tows = usable_tows(*screened_tows(read, settings), settings).records
    strata = job.read(settings.strata, STRATA)
    result, ours = timed(lambda: swept_area_index(read, settings, "survey", generator("bootstrap")))
    areas = strata.groupby("stratum").area_km2.first()
    peer = run_r(
        "boot",
        {
            "year": tows.year,
            "stratum": areas.index.get_indexer(tows.stratum),
            "area": tows.stratum.map(areas),
            "density": tows.catch_kg / tows.area_swept_km2 / 1000,
            "replicates": REPLICATES,
        },
    )
    gaps, theirs = (
        (result.table[["index", "cv"]] / peer["years"] - 1).abs().max(),
        peer["time"].seconds.item(),
    )
    print(
        f"{len(result.table)} years, {len(tows):,} tows. Biomass differs by {gaps['index']:.1g} at most, "
        f"the CV by {gaps.cv:.1%}.\nstocktake {ours:.2f} s, R {theirs:.2f} s"
    )
    # Each side's CV has a Monte Carlo error of about 0.8%.
    conclude(theirs / ours, 10, gaps["index"] < 1e-9 and gaps.cv < 0.04)


if __name__ == "__main__":
    main()
