"""Where the workflow's own files are: inside an installed package, or around a checkout's."""

from pathlib import Path


def workflow_folder(package: Path = Path(__file__).parent) -> Path:
    """It holds the Snakefile, rules, scripts, profiles and example stocks."""
    bundled = package / "bundled"
    return bundled if (bundled / "Snakefile").exists() else package.parents[1]


SNAKEFILE = (workflow_folder() / "Snakefile").as_posix()
