"""The `stocktake` command. Each command imports only what it needs, so that it starts quickly."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from stocktake.errors import InputError

if TYPE_CHECKING:
    from stocktake.workflow.state import ProjectState

app = typer.Typer(
    help="Assess a fish stock. Every command but `init` runs in a project's folder.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Stocks = Annotated[str | None, typer.Option(help="Only these stocks, separated by commas.")]


@contextmanager
def _plain_errors() -> Iterator[None]:
    sys.stdout.reconfigure(errors="replace")  # type: ignore[union-attr]  # for consoles without Unicode
    try:
        yield
    except InputError as error:
        print(error.lines(), file=sys.stderr)
        raise typer.Exit(2) from None


def _state(stocks: str | None) -> "ProjectState":
    from stocktake.workflow.state import ProjectState

    # A draft is never current, even while config.yaml asks for one.
    return ProjectState.load(Path(), {"draft": False} | ({"stocks": stocks} if stocks else {}))


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"stocktake {version('stocktake')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


@app.command()
def init(
    folder: Path,
    example: Annotated[
        str | None, typer.Option(help="Start from one of the stocks that come with stocktake.")
    ] = None,
) -> None:
    """Write a new project, with a small stock to overwrite with your own."""
    from stocktake.commands.init import write_project

    with _plain_errors():
        print("Wrote", *(folder / name for name in write_project(folder, example)), sep="\n  ")
    print("Next, in that folder: `stocktake check`, then `stocktake run`.")


@app.command()
def check(stocks: Annotated[list[str] | None, typer.Argument(help="Default: all.")] = None) -> None:
    """List the faults in every config and table, without fitting anything."""
    from stocktake.commands.check import by_file, check_project

    with _plain_errors():
        faults, warnings = check_project(stocks)
    verdict = f"Problems: {len(faults)}." if faults else "No problems found."
    print(*by_file(faults), "\n".join([*warnings, verdict]), sep="\n\n")
    raise typer.Exit(1 if faults else 0)


@app.command(context_settings={"ignore_unknown_options": True})
def run(
    arguments: Annotated[list[str] | None, typer.Argument(metavar="[STOCK]... [SNAKEMAKE OPTION]...")] = None,
) -> None:
    """Build these stocks, or all. Options go on to Snakemake, which uses every core unless told."""
    from stocktake.commands.run import run_snakemake

    raise typer.Exit(run_snakemake(arguments or []))


@app.command()
def schema(project: Annotated[bool, typer.Option("--project", help="That of config.yaml.")] = False) -> None:
    """Print the JSON Schema of a stock's config, for completion in editors."""
    from stocktake.settings.json_schema import project_schema, stock_schema

    print(project_schema() if project else stock_schema(), end="")


@app.command()
def trace(file: Path) -> None:
    """Print the steps behind a result, down to the raw files and their credits."""
    from stocktake.audit.trace import Tracer

    with _plain_errors():
        tracer = Tracer(Path())
        print(*tracer.trace(file), sep="\n")
    raise typer.Exit(1 if tracer.mismatches else 0)


@app.command()
def verify(stocks: Stocks = None) -> None:
    """Check every result against its record, and against today's data, settings and code."""
    with _plain_errors():
        state = _state(stocks)
        problems = state.verify()
    for problem in problems:
        print(f"{problem.kind}: {problem.path}: {problem.why}")
    if following := sum(problem.inherited for problem in problems):
        print(f"{following} of these only follow from others, the first of which is: {problems[0].why}.")
    print(
        f"Problems: {len(problems)}."
        if problems
        else f"The results of all {len(state.jobs)} steps are current."
    )
    raise typer.Exit(1 if problems else 0)


@app.command()
def archive(
    output: Annotated[Path, typer.Argument()] = Path("assessment.zip"),
    stocks: Stocks = None,
    allow_problems: Annotated[
        bool, typer.Option("--allow-problems", help="Archive even what `verify` faults.")
    ] = False,
) -> None:
    """Write one zip that a reviewer can rebuild from."""
    from stocktake.audit.archive import keys_given, write_archive

    with _plain_errors():
        state = _state(stocks)
        print(f"Wrote {output}: {write_archive(state, output, allow_problems)} files.")
    if keys := ", ".join(keys_given(state)):
        print(f"Warning: the archive lacks what --config gave for {keys}; unless secret, use config.yaml.")


@app.command()
def diff(old: Path, new: Annotated[Path, typer.Argument()] = Path()) -> None:
    """Say what changed between two archives or result folders, and what that did to the advice."""
    from stocktake.audit.diff import differences
    from stocktake.audit.snapshot import Snapshot

    with _plain_errors():
        sections = differences(Snapshot(old), Snapshot(new))
    for heading, lines in sections.items():
        print(heading, *lines, sep="\n  ")
    if not sections.keys() & {"Status", "Decision tables"}:
        print("Status and the decision tables are the same in every run that both sides have.")


@app.command()
def import_awatea(
    file: Path,
    stock: Annotated[str, typer.Option(help="What to call the new stock.")],
    reweightings: Annotated[int, typer.Option(min=0, max=10, help="Rounds of Francis reweighting.")] = 0,
    process_error: Annotated[
        str, typer.Option(help="CVs to add, such as 0.2,0.3: surveys first, then CPUE.")
    ] = "",
) -> None:
    """Write a config and tables from an Awatea input file."""
    from stocktake.importers import awatea

    with _plain_errors():
        try:
            added = [float(cv) for cv in process_error.split(",")] if process_error else []
        except ValueError:
            raise InputError(
                f"--process-error: '{process_error}' is not a list of numbers; write 0.2,0.3."
            ) from None
        print("Wrote", *awatea.import_awatea(Path(), file, stock, reweightings, added), sep="\n  ")


_REPRODUCTION_DETAILS = {
    "within_error": "Agree only when Monte Carlo error is allowed for",
    "reason_but_agree": "Agree, yet have a reason",
    "explained": "Disagree, with a reason that covers it",
    "unconverged": "Disagree, within the error of a sensitivity run that failed its checks",
    "beyond_reason": "Disagree by more than their reason covers, and so count as having none",
    "reason_without_size": "Warning: reasons that excuse any disagreement until `reason_covers` is written",
}


@app.command()
def reproduction() -> None:
    """Count the values that agree with print, and fail if one disagrees with no reason that covers it."""
    from stocktake.evaluation.reproduction import outcome_counts, unexplained
    from stocktake.tables.results import read_result

    paths, faults = sorted(Path("results").glob("*/reproduction.csv")), 0
    with _plain_errors():
        if not paths:
            raise InputError("results: no stock has a reproduction.csv; build first.")
    for path in paths:
        table = read_result(path).astype({"agrees": bool})  # a table with no rows has no types
        waiting_path = path.with_suffix(".not_built.csv")  # older results have none
        waiting = len(read_result(waiting_path)) if waiting_path.exists() else 0
        counts, open_rows = outcome_counts(table), unexplained(table)
        faults += len(open_rows)
        agree = f"{counts['agree']} of {len(table) + waiting} agree"
        print(f"{path.as_posix()}: {agree}; {len(open_rows)} disagree with no reason.")
        if waiting:
            print(f"  Not built, because they wait for `snakemake --cores 1 fetch`: {waiting}")
        for kind, label in _REPRODUCTION_DETAILS.items():
            if counts[kind]:
                print(f"  {label}: {counts[kind]}")
        if len(open_rows):
            shown = open_rows.drop(columns=["agrees", "note", "note_fr", "reason"], errors="ignore")
            print(shown.to_string(index=False, na_rep=""))
    raise typer.Exit(1 if faults else 0)
