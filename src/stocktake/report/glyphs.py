"""A warning for users' text that the figures cannot draw."""

from collections.abc import Iterable, Mapping

import pandas as pd

from stocktake.exhibits.fonts import lacking_a_font
from stocktake.tables.results import Note

_DRAWN_COLUMNS = ["fleet", "series", "stratum", "term", "level", "covariate", "species"]
_MOST_NAMED = 5


def glyph_warnings(tables: Iterable[pd.DataFrame], labels: Mapping[str, list[str]]) -> list[Note]:
    """`labels` holds the texts that stand for a name in the reports' languages."""
    names = {
        str(name)
        for table in tables
        for _, column in table.filter(_DRAWN_COLUMNS).items()
        for name in column.dropna().unique()
    }
    drawn = {text for name in names for text in labels.get(name, [name])}
    boxed = lacking_a_font(sorted(drawn))
    if not boxed:
        return []
    named = ", ".join(f"'{text}'" for text in boxed[:_MOST_NAMED])
    if len(boxed) > _MOST_NAMED:
        named += ", ..."
    note = Note(
        f"No installed font has the letters of {named}, so figures show boxes. Give other names under "
        "`labels`; or install a font, and build with `--forcerun gather_warnings write_report`."
    )
    return [note.as_warning("missing_glyph", "labels")]
