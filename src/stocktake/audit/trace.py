"""The tree of steps behind a result, read from the records alone."""

from collections.abc import Iterator
from pathlib import Path

from stocktake.errors import InputError
from stocktake.settings.sources import SOURCES, load_credits
from stocktake.workflow.fingerprint import checksum
from stocktake.workflow.job import RESULTS
from stocktake.workflow.record import RECORD_SUFFIX, Record, read_record


class Tracer:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._credits = {path: credit.en for path, credit in load_credits(root).items()}
        records = {path: read_record(path) for path in sorted((root / RESULTS).rglob(f"*{RECORD_SUFFIX}"))}
        self._damaged = [path.relative_to(root) for path, record in records.items() if record is None]
        self._makers = {
            file["path"]: record
            for record in filter(None, records.values())
            for file in record["outputs"].values()
        }
        self._shown: set[str] = set()
        self.mismatches = 0
        """How many of the files met so far are not the ones that were recorded."""

    def trace(self, file: Path) -> list[str]:
        """The tree's lines. A figure is traced through the folder that holds it."""
        root, absolute = self._root.resolve(), file.resolve()
        relative = absolute.relative_to(root) if absolute.is_relative_to(root) else absolute
        for path in (candidate.as_posix() for candidate in (relative, *relative.parents)):
            if absolute.exists() and (record := self._makers.get(path)):
                recorded = next(made["sha256"] for made in record["outputs"].values() if made["path"] == path)
                return list(self._lines(path, recorded, "", ""))
        self._refuse_damaged_record_of(relative)
        raise InputError(
            f"{file.as_posix()}: no record tells of this file; name a file under {RESULTS}/, or build first."
        )

    def _refuse_damaged_record_of(self, file: Path) -> None:
        """A record lies beside its outputs or their folder. Damage elsewhere does not bear on this file."""
        if near := [record for record in self._damaged if record.parent in file.parents]:
            nearest = max(near, key=lambda record: len(record.parts))
            raise InputError(f"{nearest.as_posix()}: this is not a whole record; restore it, or build again.")

    def _checksum(self, path: str) -> str | None:
        try:
            return checksum(self._root / path)
        except OSError:  # a name that this system cannot hold, or a file that may not be read
            return None

    def _lines(self, path: str, used: str | None, lead: str, indent: str) -> Iterator[str]:
        now = self._checksum(path)
        places = (place.as_posix() for place in (Path(path), *Path(path).parents))
        record = next((self._makers[place] for place in places if place in self._makers), None)
        flag = "" if now == used else "  [MISSING]" if now is None else "  [CHANGED since it was recorded]"
        unrecorded = record is None and path.startswith(f"{RESULTS}/")
        if unrecorded:
            self._refuse_damaged_record_of(Path(path))
        self.mismatches += bool(flag or unrecorded)
        yield f"{lead}{path}  {used[:12] if used else '(temporary)'}{flag}"
        if record is None:
            credit = self._credits.get(path, f"no credit in {SOURCES}")
            yield f"{indent}  {'[NO RECORD of what made it]' if unrecorded else credit}"
        elif record["job"] in self._shown:
            yield f"{indent}  {record['rule']}, as above"
        else:
            self._shown.add(record["job"])
            yield f"{indent}  {_describe(record)}"
            if path in self._credits:
                yield f"{indent}  {self._credits[path]}"
            inputs = sorted({file["path"]: file["sha256"] for file in record["inputs"].values()}.items())
            for number, (source, sha256) in enumerate(inputs, start=1):
                branch, rail = ("└─ ", "   ") if number == len(inputs) else ("├─ ", "│  ")
                yield from self._lines(source, sha256, f"{indent}  {branch}", f"{indent}  {rail}")


def _describe(record: Record) -> str:
    if own := record.get("own_rule"):
        when = "run" if own["seen_to_run"] else "not seen to run, but found current by Snakemake"
        return f"{record['rule']} (your own rule, {when} on {record['finished'][:10]})"
    git = record["git"]
    facts = [
        "DRAFT" if record["draft"] else "",
        f"seed {record['seed']}" if record["seed"] is not None else "",
        f"code {record['code']['fingerprint'][:12]}",
        f"commit {git['commit'][:12]}{' with changes' if git['dirty'] else ''}" if git["commit"] else "",
        record["finished"][:10],
    ]
    return f"{record['rule']} ({', '.join(filter(None, facts))})"
