"""`stocktake run`: Snakemake, with stocks named first and less said about each job."""

import re
import signal
import subprocess
import sys
from collections.abc import Iterable, Iterator
from itertools import takewhile

_SETS_CORES = ("-c", "--cores", "-j", "--jobs", "--profile", "--executor")
_WANTS_DETAIL = ("-n", "--dry-run", "--dryrun", "-q", "--quiet", "--verbose", "-p", "--printshellcmds")
_CHATTER = re.compile(
    r"$| *\[.*\]$|\w+ +(\d+|count)$|-+ +-+$|Select jobs|Execute \d+ jobs|Finished jobid|Job stats|Using "
    r"|host:|Provided cores|Rules claiming|Assuming unrestricted|Building DAG|Touching output|Cannot restore"
    r"|SNAKEMAKE$|=+$|  [A-Z][\w ()]+: |Complete log"
    r"|RuleException|CalledProcessError|Command '"
    r"| +(input|output|log|jobid|reason|resources|message|wildcards|shell):| {8}"
)


def snakemake_arguments(arguments: list[str]) -> list[str]:
    stocks = list(takewhile(lambda word: not word.startswith("-"), arguments))
    options = arguments[len(stocks) :]
    if stocks:
        # Snakemake keeps only the last --config, so ours joins the user's.
        given = [place for place, word in enumerate(options) if word in ("--config", "-C")]
        options += [] if given else ["--config"]
        options.insert(given[-1] + 1 if given else len(options), f"stocks={','.join(stocks)}")
    if not any(word.startswith(_SETS_CORES) for word in options):
        options += ["--cores", "all"]
    return options


def run_snakemake(arguments: list[str]) -> int:
    """Snakemake's own log keeps every line."""
    command = [sys.executable, "-X", "utf8", "-m", "snakemake", *snakemake_arguments(arguments)]
    brief = not any(word in _WANTS_DETAIL for word in arguments)
    # Snakemake hears Ctrl-C too, and needs time to stop its jobs.
    signal.signal(signal.SIGINT, lambda *_: None)
    with subprocess.Popen(command, stderr=subprocess.PIPE, encoding="utf-8", errors="replace") as build:
        assert build.stderr is not None
        for line in _progress(build.stderr) if brief else build.stderr:
            print(line, end="", flush=True)
    return build.returncode


def _progress(lines: Iterable[str]) -> Iterator[str]:
    """A line as each job starts, in place of Snakemake's paragraph."""
    done, rule = "0%", ""
    for line in lines:
        if found := re.match(r"\d+ of \d+ steps \((.*)\) done", line):
            done = found[1]
        elif found := re.match(r" *(?:local)?rule (\w+):", line):
            rule = found[1].replace("_", " ")
        elif line.lstrip().startswith("Error in rule"):
            rule = ""
        elif (found := re.match(r"\s+wildcards: stem=(.*)", line)) and rule:
            yield f"{done:>4}  {rule}: {found[1]}\n"
        elif found := re.match(r"\s+log: (.*) \(check log", line):
            yield f"A step failed; its log is {found[1]}\n"
        elif not _CHATTER.match(line):
            yield line
