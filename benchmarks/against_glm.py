"""The stepwise selection of a delta-lognormal model for 160,000 tows, against R's glm."""

import numpy as np
from logbook import LEVELS, simulated_logbook
from measuring import conclude, generator, run_r, timed

from stocktake.cpue.parts import fit_part
from stocktake.cpue.records import with_levels
from stocktake.cpue.settings import CpueGlm

TOWS = 160_000


def main() -> None:
    logbook = simulated_logbook(TOWS, generator("logbook"))
    settings = CpueGlm(method="cpue_glm", records="", factors=list(LEVELS)[1:], stepwise=True)
    rate = (logbook.catch_kg / logbook.hours).to_numpy()

    def fit() -> list:
        records = with_levels(logbook, settings, [])
        terms = {name: records[name].array for name in LEVELS}
        return [fit_part(name, terms, rate, settings, []) for name in ("lognormal", "binomial")]

    parts, ours = timed(fit)
    peer = run_r("glm", {name: logbook[name] for name in LEVELS} | {"rate": rate})
    agree, theirs = True, peer["time"].seconds.item()
    for part in parts:
        effects, order = part.log_index().to_numpy(), " ".join(part.model.terms)
        gap = np.abs(effects - effects[0] - peer[part.name].year_effect).max()
        agree &= gap < 1e-6 and order == peer[part.name].terms[0]
        print(f"{part.name}: {order}; R: {peer[part.name].terms[0]}; year effects differ by {gap:.1g}")
    print(
        f"{sum(len(part.selection.table) for part in parts)} models: stocktake {ours:.2f} s, R {theirs:.0f} s"
    )
    conclude(theirs / ours, 50, agree)


if __name__ == "__main__":
    main()
