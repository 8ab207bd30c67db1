"""Any bytes, as any of a project's YAML files, give its settings or a short InputError.

python tests/fuzz/fuzz_yaml.py -max_total_time=600
"""

import sys
import tempfile
from pathlib import Path

import atheris

import stocktake.workflow.steps  # noqa: F401  (every topic's settings, which are slow to instrument)

sys.path.insert(0, str(Path(__file__).parents[1]))
with atheris.instrument_imports(include=["stocktake"]):
    from odd_configs import FULL, ODD_VALUES, SPANS, planned

    from stocktake.errors import InputError
    from stocktake.settings.downloads import Downloads
    from stocktake.settings.project import ProjectSettings
    from stocktake.settings.sources import Sources
    from stocktake.settings.yaml_file import YamlFile

MOST_BYTES_A_LINE = 4_000


def edited(choices):
    """A sound stock with a few values changed, so that the search reaches the settings and the plan."""
    content = FULL.encode()
    spans = [choices.PickValueInList(SPANS) for _ in range(choices.ConsumeIntInRange(1, 3))]
    for span in sorted(spans, reverse=True):
        start, end = (len(FULL[:place].encode()) for place in span)
        if choices.ConsumeBool():
            value = choices.PickValueInList(ODD_VALUES).encode()
        else:
            value = choices.ConsumeBytes(choices.ConsumeIntInRange(0, 30))
        content = content[:start] + value + content[end:]
    return content


def read(data):
    choices = atheris.FuzzedDataProvider(data)
    try:
        if choices.ConsumeIntInRange(0, 3) == 0:
            planned(edited(choices), root)
        else:
            model = choices.PickValueInList([ProjectSettings, Sources, Downloads])
            file = YamlFile.parse(choices.ConsumeBytes(len(data)), "fuzz.yaml", keep_dates=len(data) % 2)
            file.validate(model, file.content)
    except InputError as error:
        assert all(len(line.encode()) < MOST_BYTES_A_LINE for line in str(error).split("\n"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        (root / "config/stocks").mkdir(parents=True)
        (root / "config/stocks/s.yaml").touch()
        atheris.Setup([sys.argv[0], "-len_control=0", "-max_len=200", *sys.argv[1:]], read)
        atheris.Fuzz()
