"""Whether a length-weight line gives kg, judged by the condition of the fish that it describes."""

import numpy as np

from stocktake.biology.parameters import Estimates
from stocktake.errors import InputError
from stocktake.tables.results import Note

# 100 x grams / cm^3 is about 0.1 for an eel and 3 for a puffer; a wrong unit moves it a thousandfold.
_THINNEST, _FATTEST = 0.02, 20
_LONGEST_CM = 200
_STATE_UNITS = "state its units in the columns length_unit and weight_unit"


def line_for_cm(line: Estimates, length_cm: float, notes: list[Note]) -> tuple[float, float]:
    """log_a and b that give kg, for lengths that are known to be in cm, such as `length_cm`."""
    log_a, b = _out_of_grams(line, length_cm, notes)
    if not _is_plausible(log_a, b, length_cm):
        doubt = Note(
            f"{line.source} makes a fish of {length_cm:.0f} cm weigh {np.exp(log_a) * length_cm**b:.3g} kg. "
            "State its units in the columns length_unit and weight_unit, and give any log_a in base e."
        )
        notes.append(doubt.as_warning("implausible_value"))
    return log_a, b


def line_for_growth(line: Estimates, growth: Estimates, notes: list[Note]) -> tuple[float, float]:
    """log_a and b that give kg from this growth's lengths. Tables that state no unit may share any."""
    l_inf = growth.values[0]
    if growth.length_unit not in (None, "cm") and not (line.length_unit or line.is_fitted):
        log_a, b = line.values
        if growth.length_unit == "mm" and _is_plausible(log_a + b * np.log(10), b, l_inf):
            return log_a + b * np.log(10), b
        # An a near 1e-5 gives g from mm, but also kg from cm.
        raise InputError(
            f"{line.source}: growth is in {growth.length_unit}, and this table could be too; {_STATE_UNITS}."
        )
    if line.length_unit not in (None, "cm") and not (growth.length_unit or growth.is_fitted):
        raise InputError(
            f"{growth.source}: length-weight is in {line.length_unit}, and l_inf could be too; state its "
            "unit in a column length_unit."
        )
    if growth.length_unit:
        return line_for_cm(line, l_inf, notes)
    log_a, b = _out_of_grams(line, l_inf, notes)
    if l_inf > _LONGEST_CM and not growth.is_fitted:
        is_sound = _is_plausible(log_a + b * np.log(10), b, l_inf / 10)  # as both in mm
    else:
        is_sound = _is_plausible(log_a, b, l_inf)
    if not is_sound:
        doubt = Note(
            f"{growth.source} and {line.source} make a fish of l_inf {l_inf:.4g} weigh "
            f"{np.exp(log_a) * l_inf**b:.3g} kg. Check that both are in cm and kg, and state their units in "
            "the columns length_unit and weight_unit."
        )
        notes.append(doubt.as_warning("implausible_value"))
    return log_a, b


def _out_of_grams(line: Estimates, length_cm: float, notes: list[Note]) -> tuple[float, float]:
    """An a near 0.01, as FishBase has it, can only be for cm and g."""
    log_a, b = line.values
    for_kg = log_a - np.log(1000)
    if line.gives_a and not line.weight_unit and _is_plausible(for_kg, b, length_cm):
        notes.append(Note(f"The size of a in {line.source} shows that it gives grams; these become kg."))
        return for_kg, b
    return log_a, b


def _is_plausible(log_a: float, b: float, length_cm: float) -> bool:
    log_condition = np.log(1e5) + log_a + (b - 3) * np.log(length_cm)
    return bool(np.log(_THINNEST) < log_condition < np.log(_FATTEST))
