"""Columns that the step does not read, but which say that its records are not what it takes them for."""

import re

import pandas as pd

from stocktake.errors import InputError
from stocktake.tables.labels import label_keys
from stocktake.tables.results import Note
from stocktake.tables.screening import vocabulary as headed
from stocktake.tables.screening.view import Screening, distinct_labels, listed, rows_of

_OF = "(is|tow|haul|set|gear|trawl|sample|station|data|record|event|age|specimen)?"
_FLAG = "(ind|flag|tow|haul|set|yn|code|desc|description|status)?"
_SAYS_USABLE = re.compile(
    f"{_OF}(use?able|use?ability|use|valid|valide|validite|validity|satisfactory|effective|success|successful|good|ok"
    f"|utilisable|include|included|accepted){_FLAG}|haulval|abundancehaul"
)
_SAYS_UNUSABLE = re.compile(
    f"{_OF}(unuse?able|invalid|ineffective|excluded?|aborted|rejected|foul|fouled|bad|void){_FLAG}"
)
_SAYS_QUALITY = re.compile(
    f"{_OF}(performance|quality|qualite|status|statut|flag|qc|qa|result)(code|flag|desc)?"
)
_DFO_USABILITY = re.compile("use?abilitycode")
_DFO_USABLE_CODES = ("0", "1", "2", "6")
_NO = ("n", "no", "non", "f", "false", "faux", "0", "i")
_YES = ("y", "yes", "o", "oui", "t", "true", "vrai", "1", "x")
_SPOILT = "unuse?able|notuse?able|unsatisf|insatisf|invalid|ineffect|inutilis"
_BAD = f"{_SPOILT}|fail|abort|reject|rejet|void|foul|^bad|^poor"

_KIND = re.compile(
    "(length|lngt|weight|wt|measure|measurement|effort)(type|method|code|kind|basis|form)(code)?"
)
_UNIT = re.compile("(.*?)(units?|uom|unites?)(?:of)?(.*)")
_MEASURE_OF = {"lngt": "length", "wt": "weight", "measure": "length", "measurement": "length"}
_UNIT_WORDS = {
    "t": ("t", "mt", "tonne", "tonnes", "ton", "tons"),
    "kg": ("kg", "kgs", "kilogram", "kilograms"),
    "g": ("g", "gram", "grams"),
    "lb": ("lb", "lbs", "pound", "pounds"),
    "cm": ("cm",),
    "mm": ("mm",),
    "in": ("in", "inch", "inches"),
    "hours": ("h", "hr", "hrs", "hour", "hours"),
    "min": ("min", "mins", "minute", "minutes"),
    "pieces": ("pcs", "pieces", "number", "numbers", "fish"),
}
_UNIT_OF_WORD = {word: unit for unit, words in _UNIT_WORDS.items() for word in words}
_MANY_FISH = 20
_LIKE_UNITS = (("t", "kg", "g", "lb", "pieces"), ("cm", "mm", "in"), ("hours", "min"))


def judge_flags(screening: Screening) -> None:
    """Records that a quality flag marks as unusable."""
    if screening.schema.rows == "values":
        return
    for name in screening.others:
        if screening.is_filtered(name) or not (bad := _bad_values(screening, name)):
            continue
        marked, rule = screening[name].isin(bad), f"{{column: {name}, none_of: {bad}}}"
        note = Note(
            f"In {screening.source}, {marked.sum()} records have {name} {listed(bad)}, and are used "
            f"({rows_of(marked)}). If they are unusable, add the filter {rule}."
        )
        screening.warn("unusable_records", note)


def _bad_values(screening: Screening, name: str) -> list[str]:
    header = headed.compact(name)
    kinds = (_SAYS_USABLE, _SAYS_UNUSABLE, _SAYS_QUALITY, _DFO_USABILITY)
    if not any(kind.fullmatch(header) for kind in kinds):
        return []
    if header.startswith("age") and "age" not in screening.records:
        return []
    values = distinct_labels(screening[name])
    keys = label_keys(values)
    bad = keys.str.contains(_BAD)
    if _DFO_USABILITY.fullmatch(header):
        bad |= keys.str.isdigit() & ~keys.isin(_DFO_USABLE_CODES)
    elif _SAYS_USABLE.fullmatch(header):
        # Among codes that go on past 1, a 0 need not mean no.
        is_code = keys.str.fullmatch("[2-9]|[0-9]{2,}").any()
        bad |= keys.isin(_NO) & ~(is_code & (keys == "0"))
    elif _SAYS_UNUSABLE.fullmatch(header):
        bad |= keys.isin(_YES)
    elif "performance" in header:  # NOAA's surveys give a failed haul a negative code
        bad |= keys.str.startswith("-")
    return sorted(values[bad])


def judge_kinds(screening: Screening) -> None:
    """Values of several types or units, or of another unit than they are read in."""
    for name in screening.others:
        measures = _measures_described(screening, name)
        if not measures:
            continue
        kinds = screening[name][screening.records[measures].notna().any(axis=1)]
        keys = label_keys(kinds.astype("str")).replace(_UNIT_OF_WORD)
        if keys.groupby(screening.series).nunique().max() > 1 and not screening.is_filtered(name):
            note = Note(
                f"In {screening.source}, {name} has several values ({listed(distinct_labels(kinds))}), but "
                "all the records are taken alike. Convert them to one, or choose one with `filters`."
            )
            screening.warn("mixed_records", note)
        elif keys.nunique() == 1:
            _judge_unit(screening, name, keys.dropna().iloc[0], measures)


def _measures_described(screening: Screening, name: str) -> list[str]:
    """The read columns whose type or unit this column gives."""
    header = headed.compact(name)
    numbers = [column.name for column in screening.used if column.kind == "number"]
    if kind := _KIND.fullmatch(header):
        word = _MEASURE_OF.get(kind[1], kind[1])
    elif unit := _UNIT.fullmatch(header):
        word = unit[1] or unit[3]
        if not word:  # it may be a management unit
            is_of_measures = distinct_labels(screening[name]).str.lower().isin(_UNIT_OF_WORD).any()
            return numbers if is_of_measures else []
    else:
        return []
    words = {"effort": ("effort", "hours", "skates"), "weight": ("weight", "catch", "landed")}.get(
        word, (word,)
    )
    return [n for n in numbers if any(w in headed.compact(n + screening.header(n)) for w in words)]


def _judge_unit(screening: Screening, name: str, unit: str, measures: list[str]) -> None:
    alike = next((units for units in _LIKE_UNITS if unit in units), ())
    read_in = {measure: screening.file.units.get(measure, measure.rpartition("_")[2]) for measure in measures}
    read_in = {measure: own for measure, own in read_in.items() if own in alike}
    if read_in and unit not in read_in.values():
        measure, own = next(iter(read_in.items()))
        note = Note(
            f"In {screening.source}, {name} says {unit}, but {measure} is read in {own}. Give its unit "
            "under the file's `units`."
        )
        screening.warn("mixed_records", note)


def judge_frequency(screening: Screening) -> None:
    """A column that counts the fish of each row, where each row would be taken as one fish."""
    if screening.schema.rows != "fish" or "frequency" in screening.records or screening.named(headed.FISH_ID):
        return
    for name in screening.named(headed.FREQUENCY, headed.MAYBE_FREQUENCY):
        counts = screening.numbers(name).sort_index().dropna()
        if name not in screening.others or not (counts > 1).any() or _describes_samples(screening, counts):
            continue
        rest = [other for other in (*(c.name for c in screening.columns), *screening.unread) if other != name]
        fix = f"{{path: ..., columns: {{frequency: {name}}}}}"
        is_grouped = not screening.table(rest).duplicated().any()
        is_headed_so = headed.FREQUENCY.fullmatch(headed.compact(name))
        if is_grouped and is_headed_so:
            raise InputError(
                f"{screening.source}: the column {name} seems to count the fish of each row; name the file "
                f"as {fix}, or if each row is one fish, as {{path: ..., ignore: [{name}]}}."
            )
        note = Note(
            f"Each row of {screening.source} is taken as one fish. If the column {name} counts them, name "
            f"the file as {fix}."
        )
        if is_grouped or is_headed_so:
            screening.warn("unread_column", note)


def _describes_samples(screening: Screening, counts: pd.Series) -> bool:
    """Whether it numbers the fish in turn, or gives each the size of its sample."""
    steps = counts.diff().dropna()
    is_dense = counts.max() - counts.min() < 1.2 * len(counts)
    are_tags = len(counts) >= _MANY_FISH and counts.max() < 2 * counts.min()
    if (steps == 1).mean() > 0.7 or (counts.is_unique and (is_dense or are_tags)):
        return True
    for name in screening.named(headed.SAMPLE, headed.EVENT_ID, headed.EVENT_NUMBER, headed.OUTING):
        samples = counts.groupby(screening[name], observed=True)
        is_numbered = (samples.nunique() == samples.size()) & (samples.max() == samples.size())
        if samples.size().max() > 2 and ((samples.nunique() <= 1).all() or is_numbered.all()):
            return True
    return False
