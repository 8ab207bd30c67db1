"""What an archive needs to rebuild on another machine: this very code, and the libraries' versions."""

import base64
import hashlib
import io
import platform
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from stocktake.common.file_names import is_stray
from stocktake.installed import workflow_folder
from stocktake.settings.project import PROJECT_CONFIG
from stocktake.workflow.fingerprint import Code

_PLUGIN = "snakemake_logger_plugin_stocktake"
_BUNDLED = ("Snakefile", "rules/*.smk", "scripts/*.py", "profiles/*/*.yaml", PROJECT_CONFIG)
_WHEEL = "Wheel-Version: 1.0\nGenerator: stocktake\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
_INSTRUCTIONS = """\
# Rebuilding this assessment

It was archived with stocktake {version} on Python {python} ({system}). `rebuild/` holds that code, and the
versions of the libraries. With Python {minor}, in this folder:

```sh
python -m venv .venv
source .venv/bin/activate
pip install --constraint rebuild/libraries.txt {wheel}
stocktake verify
stocktake run --forceall
stocktake diff "path/to/{archive}"
```

On Windows the second line is `.venv\\Scripts\\activate`. `verify` checks the results against their records,
`run --forceall` makes them all again, and `diff` compares them with those in the zip file. Another processor
can give other draws from the same posterior.

Rules of the project's own need their own programs, such as R, and any source that lay outside the project. To
keep the tables that they made, move `results/` away and build with `stocktake run`.
"""
_KEYS_GIVEN = """
It was built with `--config` values for {keys}, which are not archived. Ask its author for them, and give the
same to `stocktake run`; without them the project's own rules may make other tables.
"""


def rebuild_kit(root: Path, archive: str, keys_given: list[str]) -> dict[str, bytes]:
    """The files to add to the archive of that name, by their names."""
    version = metadata.version("stocktake")
    wheel = f"rebuild/stocktake-{version}-py3-none-any.whl"
    instructions = _INSTRUCTIONS.format(
        version=version,
        python=platform.python_version(),
        minor=platform.python_version().rpartition(".")[0],
        system=f"{platform.system()}, {platform.machine()}",
        wheel=wheel,
        archive=archive,
    )
    if keys_given:
        instructions += _KEYS_GIVEN.format(keys=", ".join(keys_given))
    return {
        "REBUILD.md": instructions.encode(),
        "rebuild/libraries.txt": "".join(f"{pin}\n" for pin in library_pins()).encode(),
        wheel: _wheel(Code.of_project(root).package, version),
    }


def library_pins() -> list[str]:
    """'name==version' for every installed library that stocktake needs, however indirectly."""
    versions: dict[str, str] = {}
    seen: set[tuple[str, str]] = set()
    waiting = [("stocktake", "")]
    while waiting:
        name, extra = waiting.pop()
        if (name, extra) in seen:
            continue
        seen.add((name, extra))
        try:
            installed = metadata.distribution(name)
        except metadata.PackageNotFoundError:
            continue  # it played no part in the results
        versions[name] = installed.version
        for needed in map(Requirement, installed.requires or ()):
            if needed.marker is None or needed.marker.evaluate({"extra": extra}):
                waiting += [(canonicalize_name(needed.name), wanted) for wanted in ("", *needed.extras)]
    return [f"{name}=={version}" for name, version in sorted(versions.items()) if name != "stocktake"]


def _wheel(package: Path, version: str) -> bytes:
    """Made from the running code, since the wheel or the commit that it came from may not be at hand."""
    installed, info = metadata.distribution("stocktake"), f"stocktake-{version}.dist-info"
    files = {name: path.read_bytes() for name, path in _code_files(package)}
    for name in ("METADATA", "entry_points.txt"):
        files[f"{info}/{name}"] = (installed.read_text(name) or "").encode()
    files[f"{info}/WHEEL"] = _WHEEL.encode()
    listed = [f"{name},sha256={_digest(content)},{len(content)}\n" for name, content in files.items()]
    files[f"{info}/RECORD"] = "".join([*listed, f"{info}/RECORD,,\n"]).encode()
    wheel = io.BytesIO()
    with zipfile.ZipFile(wheel, "w") as zipped:
        for name, content in files.items():
            zipped.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return wheel.getvalue()


def _code_files(package: Path) -> Iterator[tuple[str, Path]]:
    """Each with its name in a wheel. The example stocks are left out."""
    for path in sorted([*package.rglob("*"), *package.with_name(_PLUGIN).rglob("*")]):
        name = path.relative_to(package.parent)
        if path.is_file() and not is_stray(path.name) and {"__pycache__", "bundled"}.isdisjoint(name.parts):
            yield name.as_posix(), path
    workflow = workflow_folder(package)
    for path in (path for pattern in _BUNDLED for path in sorted(workflow.glob(pattern))):
        yield f"stocktake/bundled/{path.relative_to(workflow).as_posix()}", path


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
