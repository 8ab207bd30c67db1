"""data/sources.yaml: who to credit for each data file."""

import posixpath
from pathlib import Path

from pydantic import Field

from stocktake.common.settings import Settings, Text
from stocktake.settings.downloads import EXTERNAL, load_downloads
from stocktake.settings.yaml_file import YamlFile

SOURCES = "data/sources.yaml"


class Source(Settings):
    credit: Text
    files: dict[str, Text]
    """Path below data/: where in the source it comes from."""


class Sources(Settings):
    format_version: int = Field(default=1, ge=1, le=1)
    sources: list[Source] = Field(default_factory=list)


def load_credits(root: Path) -> dict[str, Text]:
    """By path in the project. A project need not have the file."""
    fetched = {f"{EXTERNAL}/{name}": item.credit for item in load_downloads(root) for name in item.files}
    if not (root / SOURCES).exists():
        return fetched
    file = YamlFile.read(root, SOURCES)
    return fetched | {
        posixpath.normpath(posixpath.join("data", path.replace("\\", "/"))): _joined(source.credit, detail)
        for source in file.validate(Sources, file.content).sources
        for path, detail in source.files.items()
    }


def _joined(credit: Text, detail: Text) -> Text:
    french = f"{credit.fr or credit.en}\u00a0: {detail.fr or detail.en}" if credit.fr or detail.fr else None
    return Text(en=f"{credit.en}: {detail.en}", fr=french)
