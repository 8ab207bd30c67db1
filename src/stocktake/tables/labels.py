"""When two labels are the same. Every filter, join and factor compares them in this one way."""

from collections.abc import Iterable

import pandas as pd


def are_plain_numbers(labels: pd.Series) -> bool:
    """As a million identifiers often are. Such labels have one spelling each, which saves much work."""
    filled = labels.dropna()
    return bool(filled.str.isdigit().all()) and not filled.str.startswith("0").any()


def without_padding(labels: pd.Series) -> pd.Series:
    """Without leading zeros and spaces, so that ' 03 C' is '3C'. A space between digits stays."""
    if are_plain_numbers(labels):
        return labels
    spaced = labels.str.normalize("NFKC").str.replace(r"\s+", " ", regex=True)
    joined = spaced.str.replace(r"([^0-9]) ", r"\1", regex=True).str.replace(r" ([^0-9])", r"\1", regex=True)
    return joined.str.strip().str.replace(r"(^|[^0-9.,])0+([0-9])", r"\1\2", regex=True)


def label_keys(labels: pd.Series) -> pd.Series:
    """Equal for labels that differ only by letter case, spaces or leading zeros, or as 18 and 18.0 do."""
    codes, distinct = pd.factorize(labels)
    keys = without_padding(pd.Series(distinct).astype("str")).str.lower()
    keys = keys.str.replace(r"^([0-9]+)\.0+$", r"\1", regex=True)
    return pd.Series(keys.array.take(codes, allow_fill=True), labels.index)


def is_one_of(column: pd.Series, values: Iterable[str]) -> pd.Series:
    """Letter case and spaces are ignored, and 3 is the same code as 3.0 and 03.

    0.5 is 0.50 too, unless the column has both, as it may the areas 27.1 and 27.10.
    """
    wanted, present = pd.Series(list(values), dtype="str"), pd.Series(column.dropna().unique())
    wanted_keys, present_keys = label_keys(wanted), label_keys(present)
    unmatched = pd.to_numeric(wanted[~wanted_keys.isin(present_keys)], errors="coerce").dropna()
    same_number = pd.to_numeric(present, errors="coerce").isin(unmatched)
    return column.isin(present[present_keys.isin(wanted_keys) | same_number])


def respelt(column: pd.Series, names: Iterable[str]) -> pd.Series:
    """In the spelling of `names`, where only letter case, spaces or leading zeros differ.

    A label that is among the names stays as it is, and so does one that could be either of two.
    """
    spellings = pd.Series(list(dict.fromkeys(names)), dtype="str").dropna()
    if spellings.empty:
        return column
    by_key = spellings.set_axis(label_keys(spellings))
    by_key = by_key[~by_key.index.duplicated(keep=False)]
    others = column.notna() & ~column.isin(spellings)
    if not others.any():
        return column
    found = label_keys(column[others]).map(by_key).fillna(column[others])
    result = column.copy()
    result[others] = found.to_numpy()
    return result
