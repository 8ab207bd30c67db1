"""Checksums of files, and of the code and libraries that a script depends on."""

import ast
import hashlib
import json
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from stocktake.common.file_names import is_stray
from stocktake.installed import workflow_folder

_PACKAGE = "stocktake"
# These shape numbers even in code that reaches them only through another library.
_NUMERICAL_LIBRARIES = ("numpy", "pandas", "pyarrow", "scipy")
# Libraries inside a namespace that others share: the module, and the name that pip knows it by.
_IN_NAMESPACES = {"ruamel.yaml": "ruamel.yaml", "mpl_toolkits.basemap_data": "basemap-data"}


def checksum(path: Path) -> str | None:
    """The SHA-256 of a file, or of a folder's names and files; None if there is nothing at `path`."""
    if path.is_dir():
        files = (file for file in path.rglob("*") if file.is_file() and not is_stray(file.name))
        files = (file for file in files if file.parent.name != "__pycache__")
        return digest({file.relative_to(path).as_posix(): checksum(file) for file in files})
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (FileNotFoundError, NotADirectoryError):
        return None


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Dependencies:
    code: dict[str, str]
    """The checksum of each file."""
    libraries: dict[str, str]
    """The version of each library, and of Python."""


@dataclass(frozen=True)
class _CodeFile:
    name: str
    sha256: str
    needs: list[Path]
    libraries: set[str]


class Code:
    """The package and its scripts, read as they are now. Nothing is imported."""

    def __init__(self, package: Path) -> None:
        self.package = package
        self.scripts = workflow_folder(package) / "scripts"
        self.dependencies = cache(self._dependencies)
        self.fingerprint = cache(self._fingerprint)
        self._read = cache(self._read_file)

    @classmethod
    def running(cls) -> "Code":
        return cls(Path(__file__).parents[1])

    @classmethod
    def of_project(cls, root: Path) -> "Code":
        """A project that carries the source is built with that source, whatever is installed."""
        own = root.absolute() / "src" / _PACKAGE
        return cls(own) if own.is_dir() else cls.running()

    def _dependencies(self, script: str, *modules: str) -> Dependencies:
        """All that the script and the modules import, however deeply.

        A module that reads other files of the package matches them with a glob named PACKAGE_FILES.
        """
        return self._reached([self.scripts / script], modules)

    def _fingerprint(self, module: str) -> str:
        """Of a module's code and libraries, but not of the wording that it could look up."""
        found = self._reached([], [module])
        code = {name: sha256 for name, sha256 in found.code.items() if "/wording/" not in name}
        return digest([code, found.libraries])

    def _reached(self, files: list[Path], modules: Iterable[str]) -> Dependencies:
        code: dict[str, str] = {}
        libraries = set(_NUMERICAL_LIBRARIES)
        waiting = [*files, *(file for name in modules for file in self._module_files(name))]
        while waiting:
            file = self._read(waiting.pop())
            if file.name not in code:
                code[file.name] = file.sha256
                libraries |= file.libraries
                waiting += file.needs
        versions = {name: _version(name) for name in sorted(libraries)}
        versions["python"] = f"{sys.version_info.major}.{sys.version_info.minor}"
        return Dependencies(dict(sorted(code.items())), versions)

    def _read_file(self, path: Path) -> _CodeFile:
        base = self.scripts.parent if path.is_relative_to(self.scripts) else self.package.parent
        name, content = path.relative_to(base), path.read_bytes()
        needs: list[Path] = []
        libraries = set()
        for node in _statements(ast.parse(content, path)) if path.suffix == ".py" else ():
            if pattern := _package_files(node):
                needs += [file for file in self.package.glob(pattern) if not is_stray(file.name)]
            for module in _imported_names(node, name):
                top = module.partition(".")[0]
                if top == _PACKAGE:
                    needs += self._module_files(module)
                elif top not in sys.stdlib_module_names:
                    libraries.add(next(filter(module.startswith, _IN_NAMESPACES), top))
        # Line ends differ between checkouts of the same code.
        sha256 = hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
        return _CodeFile(name.as_posix(), sha256, needs, libraries)

    def _module_files(self, name: str) -> Iterator[Path]:
        """The files that importing a dotted name runs. Its last part may be just a name in a module."""
        path = self.package.parent
        for part in name.split("."):
            path = path / part
            yield from (file for file in (path / "__init__.py", path.with_suffix(".py")) if file.is_file())


def _imported_names(node: ast.AST, file: Path) -> list[str]:
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        package = file.parts[: -node.level] if node.level else ()
        module = ".".join([*package, node.module] if node.module else package)
        return [f"{module}.{alias.name}" for alias in node.names]
    return []


def _package_files(node: ast.AST) -> str | None:
    match node:
        case ast.Assign(targets=[ast.Name(id="PACKAGE_FILES")], value=ast.Constant(value=str(pattern))):
            return pattern
    return None


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """At any depth. Expressions hold no imports, and are most of the tree."""
    for block in ("body", "orelse", "finalbody", "handlers", "cases"):
        for statement in getattr(node, block, ()):
            yield statement
            yield from _statements(statement)


@cache
def _version(module: str) -> str:
    try:
        return metadata.version(_IN_NAMESPACES.get(module, module))
    except metadata.PackageNotFoundError:
        return ", ".join(map(metadata.version, metadata.packages_distributions().get(module, ()))) or "absent"
