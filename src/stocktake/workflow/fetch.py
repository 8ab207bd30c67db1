"""Bringing other people's public data into data/external/. Nothing else in stocktake opens a connection."""

import hashlib
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pooch
import py7zr

from stocktake.errors import InputError
from stocktake.settings.downloads import DOWNLOADS, EXTERNAL, Download, load_downloads
from stocktake.tables.formats import limits
from stocktake.tables.formats.packing import damage_refused

MIRROR = "STOCKTAKE_MIRROR"
_TIMEOUT_S = 60


def fetch(root: Path, mirror: Path | None) -> list[str]:
    """Bring each listed file that is absent or altered, and return the errors. One failure stops no other."""
    errors = []
    for download in load_downloads(root):
        wanted = {
            name: file
            for name, file in download.files.items()
            if not _matches(root / EXTERNAL / name, file[0])
        }
        try:
            with tempfile.TemporaryDirectory() as scratch:
                if wanted and not mirror:
                    source = _downloaded(download, Path(scratch))
                for name, (sha256, member) in wanted.items():
                    _install(
                        mirror / name if mirror else source / (member or ""), sha256, root / EXTERNAL / name
                    )
        except InputError as error:
            errors.append(str(error))
    return errors


def _matches(path: Path, sha256: str) -> bool:
    return path.is_file() and _checksum(path) == sha256


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _downloaded(download: Download, scratch: Path) -> Path:
    """The file, or the folder that holds its members."""
    pooch.get_logger().setLevel("WARNING")
    try:
        downloader = pooch.HTTPDownloader(timeout=_TIMEOUT_S)
        file = Path(pooch.retrieve(download.url, download.sha256, "download", scratch, downloader=downloader))
    except OSError as error:  # which the errors of `requests` are
        raise InputError(
            f"{download.url}: the transfer failed ({type(error).__name__}); try again, or set {MIRROR}."
        ) from None
    except ValueError:
        raise InputError(
            f"{download.url}: what came does not have the checksum in {DOWNLOADS}; try again."
        ) from None
    if not download.members:
        return file
    _extract(file, download, scratch / "members")
    return scratch / "members"


def _extract(file: Path, download: Download, folder: Path) -> None:
    if not py7zr.is_7zfile(file):
        raise InputError(f"{download.url}: this is not a 7z archive; remove `members` in {DOWNLOADS}.")
    # py7zr lets through the errors of each of its decompressors.
    with damage_refused(download.url, "7z archive", (Exception,)), py7zr.SevenZipFile(file) as archive:
        if archive.needs_password():
            raise InputError(f"{download.url}: this 7z archive has a password; unpack it yourself.")
        for member in archive.list():
            if member.filename in download.members and member.uncompressed > limits.MOST_BYTES:
                raise InputError(
                    f"{download.url}: {member.filename} unpacks to over the limit of "
                    f"{limits.size_in_words(limits.MOST_BYTES)}; remove it from {DOWNLOADS}."
                )
        archive.extract(folder, list(download.members))


def _install(source: Path, sha256: str, target: Path) -> None:
    """A file appears whole or not at all, and one that was altered is kept beside it."""
    if not _matches(source, sha256):
        problem = "has another checksum than" if source.is_file() else "lacks a file listed in"
        raise InputError(
            f"{target.as_posix()}: its source {problem} {DOWNLOADS}; check that, and {MIRROR} if set."
        )
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_name(f".{target.name}.partial")
    shutil.copyfile(source, partial)
    if target.exists():
        kept = f"{target.name}.altered-{_checksum(target)[:8]}"
        target.replace(target.with_name(kept))
        print(f"Warning: {target.as_posix()} had been altered; that copy is now {kept}.")
    partial.replace(target)


if __name__ == "__main__":
    try:
        failures = fetch(Path(), Path(os.environ[MIRROR]) if os.environ.get(MIRROR) else None)
    except InputError as failure:
        failures = [str(failure)]
    sys.exit("\n".join(f"Error: {line}" for line in failures) or 0)
