"""`stocktake run`: Snakemake, with stocks named first and a progress bar."""

import signal
import subprocess
import sys
from itertools import takewhile

_SETS_CORES = ("-c", "--cores", "-j", "--jobs", "--profile", "--executor")


def snakemake_arguments(arguments: list[str]) -> list[str]:
    stocks = list(takewhile(lambda word: not word.startswith("-"), arguments))
    options = arguments[len(stocks) :]
    if stocks:
        chosen = f"stocks={','.join(stocks)}"
        places = [place for place, word in enumerate(options) if word in ("--config", "-C")]
        if places:  # Snakemake keeps only the last --config, so ours joins the user's
            options.insert(places[-1] + 1, chosen)
        else:
            options += ["--config", chosen]
    if not any(word.startswith(_SETS_CORES) for word in options):
        options += ["--cores", "all"]
    return options


def run_snakemake(arguments: list[str]) -> int:
    """Returns Snakemake's exit code."""
    command = [sys.executable, "-X", "utf8", "-m", "snakemake", *snakemake_arguments(arguments)]
    if "--logger" not in arguments:  # an older project's profile does not ask for it
        command += ["--logger", "stocktake"]
    # Snakemake hears Ctrl-C too, and needs time to stop its jobs.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.run(command, stderr=subprocess.STDOUT).returncode
