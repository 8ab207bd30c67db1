"""Files and credits that a user expects to count, and that nothing reads.

They stay out of warnings.csv: an archive holds only what is read, and must give the same results.
"""

from collections.abc import Iterator

from stocktake.common.data_file import data_files
from stocktake.common.text import shortened
from stocktake.errors import suggestion
from stocktake.installed import workflow_folder
from stocktake.settings.downloads import DOWNLOADS
from stocktake.settings.near_names import is_file, misnamed, names_in
from stocktake.settings.project import STOCKS, Project, unread_stock_files
from stocktake.settings.sources import SOURCES, load_credits
from stocktake.workflow.plan.data_paths import data_path
from stocktake.workflow.plan.reproduction import PUBLISHED_CSV, published_file

_MOST_CREDITS_NAMED = 5
_LONGEST_PATH_SHOWN = 200


def unread_file_warnings(project: Project) -> list[str]:
    """As printed, a line each."""
    return [f"Warning: {problem}" for problem in (*_misnamed_files(project), *_unused_credits(project))]


def _misnamed_files(project: Project) -> Iterator[str]:
    root = project.root
    for wanted in (SOURCES, DOWNLOADS):
        for path in misnamed(root, wanted):
            yield f"{path} is not read; rename it to {wanted}."
    for path in unread_stock_files(root):
        yield f"{path} is not read; give it a name of its own that ends in .yaml, or move it away."
    for key, stock in project.stocks.items():
        if published_file(root, stock) is None:
            for path in misnamed(root, f"data/{key}/{PUBLISHED_CSV}"):
                yield f"{path} is not read; to compare with it, name it under `published` in the config."


def _unused_credits(project: Project) -> Iterator[str]:
    root = project.root
    # A user's rule may have yet to make a file that a stock names.
    named = {data_path(stock, file) for stock in project.stocks.values() for file in data_files(stock.runs)}
    # `init --example` copies the credits of every example.
    examples = {name.removesuffix(".yaml") for name in names_in(workflow_folder() / STOCKS)}
    of_absent_examples = tuple(f"data/{name}/" for name in examples if not (root / "data" / name).exists())
    unused = [
        path
        for path in load_credits(root)
        if path not in named and path not in project.unfetched and not path.startswith(of_absent_examples)
        if not (path.startswith("data/") and is_file(root / path))
    ]
    for path in unused[:_MOST_CREDITS_NAMED]:
        shown = shortened(path, _LONGEST_PATH_SHOWN)
        if not path.startswith("data/"):
            yield f"{SOURCES} credits {shown}, which is outside data/; give its path below data/."
        elif path.startswith("data/data/"):
            yield f"{SOURCES} credits {shown}, which does not exist; write its path without data/."
        else:
            beside = [name for name in names_in((root / path).parent) if not name.endswith(".yaml")]
            fix = suggestion(path.rpartition("/")[2], beside) if beside else "correct its path, or remove it."
            yield f"{SOURCES} credits {shown}, which does not exist; {fix}"
    if (more := len(unused) - _MOST_CREDITS_NAMED) > 0:
        yield f"{SOURCES} credits {more} more files that are not under data/."
