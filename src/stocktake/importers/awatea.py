"""An Awatea input file as a stock: a config, and tables beside it."""

import io
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap

from stocktake.awatea import tidy
from stocktake.awatea.input_file import AwateaFile, read_awatea
from stocktake.awatea.rows import refuse_values
from stocktake.common.arrays import Floats
from stocktake.errors import InputError
from stocktake.importers.awatea_support import refuse_unsupported
from stocktake.inference.settings import Sampler
from stocktake.settings.project import PROJECT_CONFIG, STOCKS, load_stock
from stocktake.settings.yaml_file import YamlFile
from stocktake.tables.results import write_result

_MOST_CATCHES = 100
_NO_DOME = 20
"""A fixed log variance above this makes the right limb flat."""


def import_awatea(
    root: Path, path: Path, stock: str, reweightings: int, process_error: Sequence[float]
) -> list[str]:
    """Returns the files written. Nothing is written unless all of it is sound."""
    text, tables = as_stock(read_awatea(path), stock, reweightings, process_error)
    config_file = f"{STOCKS}/{stock}.yaml"
    if not (root / PROJECT_CONFIG).exists():
        raise InputError(f"{PROJECT_CONFIG}: there is no such file; start in a project's folder.")
    files = [config_file, *(f"data/{stock}/{name}.csv" for name in tables)]
    for name in files:
        if (root / name).exists():
            raise InputError(f"{name}: this file exists; move it away, or choose another --stock.")
    for name in files:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
    for name, table in zip(files[1:], tables.values(), strict=True):
        write_result(table, root / name)
    (root / config_file).write_text(text, "utf-8", newline="\n")
    return files


def as_stock(
    file: AwateaFile, stock: str, reweightings: int = 0, process_error: Sequence[float] = ()
) -> tuple[str, dict[str, pd.DataFrame]]:
    """The text of a valid config, and its tables by name."""
    refuse_unsupported(file)
    names = tidy.Names.of(file)
    tables = {
        "catch": tidy.catch(file, names),
        "indices": tidy.indices(file, names),
        "ages": tidy.ages(file, names),
        "size": tidy.size(file),
        "maturity": tidy.maturity(file),
    }
    if not np.array_equal(file["ageing error"], np.eye(file.count("ages"))):
        tables["ageing_error"] = tidy.ageing_error(file)
    tables = {name: table for name, table in tables.items() if len(table)}
    header = {"format_version": 1, "name": stock, "source": f"Imported from {Path(file.source).name}"}
    text = _as_yaml(header | _config(file, names, tables, reweightings, process_error))
    load_stock(YamlFile.parse(text.encode(errors="replace"), f"{file.source}, as a config"), stock, Sampler())
    return text, tables


def _config(
    file: AwateaFile,
    names: tidy.Names,
    tables: dict[str, pd.DataFrame],
    rounds: int,
    process_error: Sequence[float],
) -> dict[str, Any]:
    indexed = set(tables["indices"].series) if "indices" in tables else set()
    aged = set(tables["ages"].series) if "ages" in tables else set()
    deviations, A = file["recruitment deviations"][0], file.count("ages")
    oldest = tables["ages"].groupby("series").age.max().to_dict() if aged else {}
    added = _process_errors(file, names, indexed, process_error)
    model = {
        "kind": "catch_at_age",
        "oldest_age": A,
        "sexes": file.count("sexes"),
        "females_only": True if file.count("sexes") == 1 else None,
        "growth": "size.csv",
        "length_weight": "size.csv",
        "maturity": "maturity.csv",
        "ageing_error": "ageing_error.csv" if "ageing_error" in tables else None,
        "fisheries": {gear: [gear] for gear in names.gears},
        "selectivity_of": _gears_of_cpue(file, names),
        "plus_ages": {series: age for series, age in oldest.items() if age < A},
        "recruitment_sd": float(deviations[5]) if deviations[0] > 0 else 0,
        "most_harvest_rate": file["maximum exploitation"].item(),
        "conventions": {
            "deviates_average_one": bool(file.count("deviates average one")),
            "beta_over_bounds": True,
            "unbiased_indices": True,
            "weight_for_length_spread": True,
        },
        "reweighting": {"rounds": rounds, "guarded": False}
        | ({"process_error": added} if added and rounds else {}),
        "parameters": _parameters(file, names, indexed, aged),
    }
    config: dict[str, Any] = {
        **{
            name: {"imported": {"method": "table", "file": f"{name}.csv"}}
            for name in ("catch", "indices", "ages")
            if name in tables
        },
        "data": {"index_errors": {name: {"added_cv": cv} for name, cv in added.items()}}
        if added and not rounds
        else None,
        "model": {key: value for key, value in model.items() if value not in (None, {})},
        "advice": {
            "catches_t": _projected_catches(file),
            "years": max(file.count("last projection year") - file.count("end year") - 1, 1),
        },
    }
    return {key: value for key, value in config.items() if value}


def _gears_of_cpue(file: AwateaFile, names: tidy.Names) -> dict[str, str]:
    """For the series that are switched on."""
    series, gear = file["CPUE"][:, :2].T
    is_on = np.isin(series, np.flatnonzero(file["CPUE likelihood"]) + 1)
    unknown = is_on & ~np.isin(gear, np.arange(len(names.gears)) + 1)
    refuse_values(file, "CPUE", unknown, f"a row's gear is not one of 1 to {len(names.gears)}; correct it")
    gear_of = dict(zip(series[is_on], gear[is_on], strict=True))
    changes = is_on & (gear != [gear_of.get(number, 0) for number in series])
    refuse_values(file, "CPUE", changes, "a series has several gears; give each gear its own series")
    return {names.cpue[int(number) - 1]: names.gears[int(gear_of[number]) - 1] for number in sorted(gear_of)}


def _projected_catches(file: AwateaFile) -> list[float]:
    low, high, step = map(float, file["projected catches"])
    if step <= 0:
        return [low]
    steps = (high - low) / step
    problem = f"these must give 1 to {_MOST_CATCHES} catches; correct the lowest, highest or step"
    refuse_values(file, "projected catches", np.full(3, not 0 <= steps < _MOST_CATCHES), problem)
    return [float(f"{low + number * step:.10g}") for number in range(math.ceil(steps + 0.5))]


def _process_errors(
    file: AwateaFile, names: tidy.Names, indexed: set[str], given: Sequence[float]
) -> dict[str, float]:
    """They may be given for every series in the file, or only for those switched on."""
    every = [*names.surveys, *names.cpue]
    used = [name for name in every if name in indexed]
    if given and len(given) not in (len(every), len(used)):
        raise InputError(
            f"--process-error: {file.source} needs {len(used)} values, for {', '.join(used)}; give one each."
        )
    if any(not cv >= 0 for cv in given):
        raise InputError("--process-error: taking error away is not supported; give values of 0 or more.")
    series = every if len(given) == len(every) else used
    return {name: cv for name, cv in zip(series, given, strict=False) if cv and name in indexed}


def _parameters(file: AwateaFile, names: tidy.Names, indexed: set[str], aged: set[str]) -> dict[str, Any]:
    rows = {"R0": file["R0"][0], "h": file["h"][0]}
    rows |= {f"M_{sex}": row for sex, row in zip(tidy.SEXES, file["M"], strict=False)}
    for kind, series in (("survey", names.surveys), ("CPUE", names.cpue)):
        rows |= {
            f"log_q_{name}": row
            for name, row in zip(series, file[f"{kind} log_q"], strict=True)
            if name in indexed
        }
    for kind, series in (("fishery", names.gears), ("survey", names.surveys)):
        for number, name in enumerate(series):
            for part in (
                ("mu", "delta", "log_vL", "log_vR") if kind == "fishery" or name in indexed | aged else ()
            ):
                row = file[f"{kind} {part}"][number]
                flat = part == "log_vR" and row[0] <= 0 and row[tidy.INITIAL] > _NO_DOME
                if not (flat or (part == "delta" and file.count("sexes") == 1)):
                    rows[f"{part}_{name}"] = row
    return {name: _prior(file, name, row) for name, row in rows.items()}


def _prior(file: AwateaFile, name: str, row: Floats) -> float | dict[str, Any]:
    phase, lower, upper, kind, p1, p2, initial = (float(f"{value:.10g}") for value in row)
    if phase <= 0:
        return initial
    forms: dict[float, dict[str, Any]] = {
        0: {"distribution": "uniform"},
        1: {"distribution": "normal", "mean": p1, "sd": p2},
        5: {"distribution": "beta", "a": p1, "b": p2},
    }
    if kind not in forms:  # what Awatea makes of a lognormal's two numbers is not established
        raise InputError(
            f"{file.source}: the prior of {name} has type {kind:.10g}, which is not supported; use 0, 1 or 5."
        )
    return forms[kind] | {
        "lower": lower,
        "upper": upper,
        "start": min(max(initial, lower), upper),
        "phase": int(phase),
    }


def _as_yaml(config: dict[str, Any]) -> str:
    def styled(value: Any, depth: int) -> Any:
        if not isinstance(value, dict):
            return value
        mapping = CommentedMap({key: styled(item, depth + 1) for key, item in value.items()})
        if depth > 1 and not any(isinstance(item, dict) for item in value.values()):
            mapping.fa.set_flow_style()
        return mapping

    yaml, text = YAML(), io.StringIO()
    yaml.default_flow_style, yaml.width = None, 160
    yaml.dump(styled(config, 0), text)
    return text.getvalue()
