"""The report's tables of a CPUE standardisation."""

from dataclasses import replace

import pandas as pd

from stocktake.cpue.panels import part_title
from stocktake.exhibits.blocks import Cell, Table
from stocktake.exhibits.data_step import DataStep
from stocktake.exhibits.plain_table import plain_table


def _table(step: DataStep, name: str, data: pd.DataFrame, digits: int = 3, **headings: str) -> Table:
    """`headings` gives the phrase of each column that has none under its own name."""
    shown = data.rename(columns=headings)
    table = plain_table(step.words, step.name(name), step.caption(f"cpue_{name}"), shown, digits)
    return replace(table, data=data)


def _with_part_titles(step: DataStep, table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(part=[part_title(step, *key) for key in zip(table.series, table.part, strict=True)])


def selection(step: DataStep) -> Table:
    table = _with_part_titles(step, step.table("selection"))
    table["term"] = table.term.map(step.words.label)
    return _table(step, "selection", table[["part", "step", "term", "r_squared", "aic", "chosen"]])


def annual(step: DataStep) -> Table:
    """Res. Doc. 2021/039, Table C.4, without the columns that the records cannot give."""
    counts = ["year", "vessels", "trips", "records", "positive_records"]
    amounts = ["zero_share", "catch", "positive_hours", "positive_catch_rate"]
    table = step.table("annual")[counts + amounts].dropna(axis=1, how="all")
    table = table.astype({name: "Int64" if name in counts else float for name in table})
    headings = {name: f"cpue_{name}" for name in table.columns.drop("year")}
    unit = "fish" if step.settings.counts_fish else "kg"
    headings |= {name: f"cpue_{name}_{unit}" for name in ("catch", "positive_catch_rate")}
    return _table(step, "annual", table, 3, **headings)


def posterior_index(step: DataStep) -> Table:
    """Res. Doc. 2011/135, Table E15, beside the index that a fit takes."""
    table = step.table()[["year", "index", "lower", "upper", "cv", "first_level_mean", "first_level_sd"]]
    table = table.assign(first_level_cv=table.first_level_sd / table.first_level_mean)
    return _table(step, "posterior", table, index="cpue_index")


def dic(step: DataStep) -> Table:
    """A row for each model, summed over its parts."""
    words, sums = step.words, dict.fromkeys(["parameters", "deviance", "p_d", "dic"], "sum")
    models = step.table("dic").groupby(["series", "step", "term"], sort=False, as_index=False)
    table = models.agg(sums | {"chosen": "first"})
    names = [words("legend.year_alone"), *(f"+ {words.term(name)}" for name in step.settings.factors)]
    table["model"] = [names[size] for size in table.step]
    table["delta_dic"] = table.dic - table.groupby("series").dic.transform("min")
    columns = ["parameters", "deviance", "p_d", "dic"]
    if step.settings.posterior.choose_by_dic:
        columns = ["model", *columns, "delta_dic", "chosen"]
    if step.settings.periods:
        columns = ["series", *columns]
    numbers = ("deviance", "p_d", "dic", "delta_dic")
    plain = _table(step, "dic", table[columns], parameters="cpue_parameters", deviance="deviance_at_mean")

    def to_a_tenth(value: float) -> str:
        return words.number(round(value, 1), len(f"{abs(round(value, 1)) * 10:.0f}"))

    rows: list[list[Cell | str]] = [
        [
            to_a_tenth(model[name]) if name in numbers else cell
            for name, cell in zip(columns, row, strict=True)
        ]
        for model, row in zip(table.to_dict("records"), plain.rows, strict=True)
    ]
    return replace(plain, rows=rows)


def parameters(step: DataStep) -> Table:
    words, table = step.words, _with_part_titles(step, step.table("parameters"))
    table["parameter"] = [
        words(f"cpue_parameter.{name}", term=" × ".join(words.term(f.strip()) for f in term.split(":")))
        for name, term in zip(table.parameter, table.term.fillna(""), strict=True)
    ]
    table = table[["part", "parameter", "estimate", "se", "lower", "upper"]]
    shown = _table(step, "parameters", table, digits=5)
    if step.settings.posterior:
        return shown
    return replace(shown, caption=step.caption("cpue_power"))
