"""Checksums of files, and of the code and libraries that a script depends on."""

import ast
import hashlib
import json
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from stocktake.installed import workflow_folder

_PACKAGE = "stocktake"
# These shape numbers even in code that reaches them only through another library.
_NUMERICAL_LIBRARIES = ("numpy", "pandas", "pyarrow", "scipy")


def checksum(path: Path) -> str | None:
    """The SHA-256 of a file, or of a folder's names and files; None if there is nothing at `path`."""
    if path.is_dir():
        files = (file for file in path.rglob("[!.]*") if file.is_file())
        return digest({file.relative_to(path).as_posix(): checksum(file) for file in files})
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except FileNotFoundError:
        return None


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Dependencies:
    code: dict[str, str]
    """The checksum of each file."""
    libraries: dict[str, str]
    """The version of each library, and of Python."""


class Code:
    """The package and its scripts, read as they are now. Nothing is imported."""

    def __init__(self, package: Path) -> None:
        self.package = package
        self.scripts = workflow_folder(package) / "scripts"
        self.dependencies = cache(self._dependencies)
        self._read = cache(_read_module)

    @classmethod
    def running(cls) -> "Code":
        return cls(Path(__file__).parents[1])

    @classmethod
    def of_project(cls, root: Path) -> "Code":
        """A project that carries the source is built with that source, whatever is installed."""
        own = root.absolute() / "src" / _PACKAGE
        return cls(own) if own.is_dir() else cls.running()

    def script(self, rule: str) -> Path:
        return self.scripts / f"{rule}.py"

    def _dependencies(self, rule: str) -> Dependencies:
        """Every module that the rule's script imports, however deeply, and each one's companion files.

        A companion shares the module's stem, as page.html.j2 does with page.py.
        """
        code: dict[str, str] = {}
        libraries = set(_NUMERICAL_LIBRARIES)
        waiting = [self.script(rule)]
        while waiting:
            path = waiting.pop()
            base = self.scripts.parent if path.is_relative_to(self.scripts) else self.package.parent
            if path.relative_to(base).as_posix() in code:
                continue
            checksums, imports = self._read(path, base)
            code |= checksums
            for name in imports:
                top = name.partition(".")[0]
                if top == _PACKAGE:
                    waiting += self._module_files(name)
                elif top not in sys.stdlib_module_names:
                    libraries.add("ruamel.yaml" if top == "ruamel" else top)
        versions = {name: _version(name) for name in sorted(libraries)}
        return Dependencies(
            dict(sorted(code.items())), versions | {"python": "{}.{}".format(*sys.version_info)}
        )

    def _module_files(self, name: str) -> Iterator[Path]:
        """The files that importing a dotted name runs. Its last part may be just a name in a module."""
        path = self.package.parent
        for part in name.split("."):
            path = path / part
            yield from (file for file in (path / "__init__.py", path.with_suffix(".py")) if file.is_file())


def _read_module(path: Path, base: Path) -> tuple[dict[str, str], list[str]]:
    checksums = {
        # Line ends differ between checkouts of the same code.
        file.relative_to(base).as_posix(): hashlib.sha256(
            file.read_bytes().replace(b"\r\n", b"\n")
        ).hexdigest()
        for file in path.parent.glob(f"{path.stem}.*")
        if file.suffix in (".py", ".j2", ".css", ".yaml", ".mplstyle")
    }
    imports = []
    for node in _statements(ast.parse(path.read_bytes(), path)):
        if isinstance(node, ast.Import):
            imports += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            package = path.relative_to(base).parts[: -node.level] if node.level else ()
            module = ".".join([*package, *filter(None, [node.module])])
            imports += [f"{module}.{alias.name}" for alias in node.names]
    return checksums, imports


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """At any depth. Expressions hold no imports, and are most of the tree."""
    for block in ("body", "orelse", "finalbody", "handlers", "cases"):
        for statement in getattr(node, block, ()):
            yield statement
            yield from _statements(statement)


@cache
def _version(module: str) -> str:
    try:
        return metadata.version(module)
    except metadata.PackageNotFoundError:
        return ", ".join(map(metadata.version, metadata.packages_distributions().get(module, ()))) or "absent"
