"""`stocktake init`: a project that uses the installed workflow."""

from collections.abc import Iterator
from pathlib import Path

from stocktake.errors import InputError, suggestion
from stocktake.installed import workflow_folder
from stocktake.settings.downloads import DOWNLOADS
from stocktake.settings.json_schema import project_schema, stock_schema
from stocktake.settings.project import PROJECT_CONFIG
from stocktake.settings.sources import SOURCES

_STARTER = Path(__file__).with_name("starter")
_SNAKEFILE = b"""\
# The whole workflow comes from the installed package. Rules of your own can follow.
from stocktake.installed import SNAKEFILE


include: SNAKEFILE


rule project:
    input:
        rules.all.input,  # and any file that your own rules make from the results
"""
_IGNORED = b".snakemake/\n/results/\n/logs/\n/data/external/\n"


def write_project(folder: Path, example: str | None) -> list[str]:
    """Returns the files written. If any of them exists already, none is."""
    workflow = workflow_folder()
    files = {
        "Snakefile": _SNAKEFILE,
        ".gitignore": _IGNORED,
        PROJECT_CONFIG: _schema_line("project.schema.json") + (workflow / PROJECT_CONFIG).read_bytes(),
        "config/project.schema.json": project_schema().encode(),
        "config/stock.schema.json": stock_schema().encode(),
        **dict(_files(workflow, "profiles/*/*.yaml")),
    }
    for name, content in _files(_STARTER, "**/*.*") if example is None else _example_files(workflow, example):
        is_stock = name.startswith("config/stocks/")
        files[name] = _schema_line("../stock.schema.json") + content if is_stock else content
    for name in (name for name in files if (folder / name).exists()):
        raise InputError(f"{(folder / name).as_posix()}: this file exists; choose a new or empty folder.")
    try:
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    except OSError as error:
        raise InputError(
            f"{folder}: this cannot be written ({error.strerror}); choose another place."
        ) from None
    return sorted(files)


def _schema_line(path: str) -> bytes:
    return f"# yaml-language-server: $schema={path}\n".encode()


def _files(root: Path, *patterns: str) -> Iterator[tuple[str, bytes]]:
    for path in (path for pattern in patterns for path in sorted(root.glob(pattern))):
        yield path.relative_to(root).as_posix(), path.read_bytes()


def _example_files(workflow: Path, example: str) -> Iterator[tuple[str, bytes]]:
    if example not in (examples := [path.stem for path in workflow.glob("config/stocks/*.yaml")]):
        raise InputError(f"--example: there is no '{example}'; {suggestion(example, examples)}")
    return _files(workflow, f"config/stocks/{example}.yaml", f"data/{example}/*.*", SOURCES, DOWNLOADS)
