"""data/downloads.yaml: the public files that `fetch` brings into data/external/."""

from pathlib import Path, PurePosixPath
from typing import Annotated

from pydantic import AfterValidator, Field

from stocktake.common.settings import Settings, Text
from stocktake.settings.yaml_file import YamlFile

DOWNLOADS, EXTERNAL = "data/downloads.yaml", "data/external"


def _stays_inside(name: str) -> str:
    if PurePosixPath(name).is_absolute() or ".." in name or set(name) & set("\\:"):
        raise ValueError(f"'{name}' leaves its folder; write a plain relative path")
    return name


InnerPath = Annotated[str, AfterValidator(_stays_inside)]
Checksum = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]


class Download(Settings):
    url: str
    sha256: Checksum
    credit: Text
    to: InnerPath
    """Below data/external/: the file, or the folder that takes an archive's members."""
    members: dict[InnerPath, Checksum] = Field(default_factory=dict)
    """Of a 7z archive: the files to take out, by their paths in it."""

    @property
    def files(self) -> dict[str, tuple[str, str | None]]:
        """By path below data/external/: the checksum, and the member if it is one."""
        members = {
            f"{self.to}/{PurePosixPath(name).name}": (sha256, name) for name, sha256 in self.members.items()
        }
        return dict(members) or {self.to: (self.sha256, None)}


class Downloads(Settings):
    format_version: int = Field(default=1, ge=1, le=1)
    downloads: list[Download] = Field(default_factory=list)


def load_downloads(root: Path) -> list[Download]:
    """A project need not have the file."""
    if not (root / DOWNLOADS).exists():
        return []
    file = YamlFile.read(root, DOWNLOADS)
    return file.validate(Downloads, file.content).downloads
