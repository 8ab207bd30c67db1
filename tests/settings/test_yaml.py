"""What a YAML file may look like, and what is refused in it."""

import datetime
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from odd_configs import FULL, ODD_VALUES, SPANS, loaded, planned
from projects import CONFIG, TINY
from ruamel.yaml import YAML

from stocktake.errors import InputError
from stocktake.settings.project import load_project, own_settings
from stocktake.settings.sources import load_credits
from stocktake.settings.yaml_file import YamlFile


def refusal(text):
    with pytest.raises(InputError) as error:
        loaded(text)
    return str(error.value)


def with_catches(written):
    return TINY.replace("[0, 50]", written)


def bomb(first, copies, levels):
    lines = [f"  - &a{n} [{', '.join([f'*a{n - 1}'] * copies)}]\n" for n in range(1, levels)]
    return f"my_list:\n  - &a0 {first}\n" + "".join(lines)


@pytest.mark.parametrize("name", [CONFIG, "config/config.yaml", "data/sources.yaml", "data/downloads.yaml"])
def test_no_file_may_expand_without_limit(project, name):
    project.write(name, bomb("[x, x]", 10, 10))
    with pytest.raises(InputError, match=f"^{name}, line 7: the aliases here expand to over 200,000 values"):
        load_project(project.root)
        load_credits(project.root)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (bomb("x" * 10_000, 10, 4), "over 5,000,000 characters"),
        (bomb("[x]", 1, 60), "nested over 50 deep"),
        ("name: " + "[" * 3000 + "]" * 3000, "line 1: values are nested over 50 deep"),
        ("name: &a [*a]", "line 1: this alias stands inside the value that it repeats"),
        ("#" * 500_001, "over 500 kB"),
        ("%YAML 1.3\n---\nname: x", "line 1: this cannot be read as YAML"),
        ("name: x\nsource: !!bool 10", "line 2: '10' cannot be read as bool"),
        ("name: x\n[[a], b]: 1", "line 2: a list or mapping cannot be a key"),
        ("name: x\nlabels:\n\ta: b", "line 3: YAML does not allow a tab here"),
        ("name: x\nsource: Table 3: catch", "line 2: a colon is out of place"),
        ('name: x\npublished: "old\\data.csv"', "line 2: a backslash in double quotes"),
        ("name: x\n---\nname: y", "line 3: a second document"),
        ("name: x\nlabels: {<<: {a: b}, c: d, c: e}", 'line 2: found duplicate key "c"'),
        ("name: {en: x, fr: y, fr: }", 'line 1: found duplicate key "fr"'),
        ("name: {en: Rockfish, inside waters}", "put that text in quotes"),
        (TINY.replace("process_sd: ", "process_sd:"), "put a space after the colon"),
        (TINY.replace("years: 5", "years: true"), "(advice.years): true is not a number"),
        (TINY + "runs: {low: {advice: true}}", "line 13 (runs.low.advice): true cannot stand here; list the"),
        (TINY + "accept_warnings: {old_indices: true}", "a warning is accepted with a reason"),
    ],
    ids=lambda value: value[:30],
)
def test_a_refusal_names_the_line_and_the_cause(text, message):
    assert message in refusal(text)


def test_huge_values_and_many_faults_give_a_short_message():
    assert len(refusal(f"name: [{', '.join(['x' * 500] * 200)}]")) < 200
    assert len(refusal(TINY + f"runs: {{{'x' * 900}/: {{}}}}")) < 600
    assert refusal(with_catches(f"[{', '.join('x' * 90)}]")).count("\n") == 49


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("[1,000, 2,000]", "1000"),
        ("[0, 500, 1,000]", "1000"),
        ("[0,500,1,000]", "1000"),
        ("[1,500, 2,500]", "1500"),
        ("[1,500,2,500]", "1500"),
        ("[0, 1,500]", "1500"),
        ("[1,500]", "1500"),
        ("[2,500, 1,500, 0]", "2500"),
        ("[0, 12,500.5]", "12500.5"),
        ("[1,250,000]", "1250000"),
        ("[100,000, 200,000]", "100000"),
        ("[100,500, 200,500]", "100500"),
        ("[0,5, 1,5]", "0.5"),
        ("[0, 2,5, 5]", "2.5"),
        ("[0,05]", "0.05"),
        ("['1,500']", "1500"),
        ("[1 500]", "1500"),
    ],
)
def test_a_number_with_a_separator_is_refused_with_its_right_form(written, meant):
    message = refusal(with_catches(written))
    assert "line 11 (advice.catches_t" in message
    assert f"write {meant}" in message
    assert "\n" not in message


@pytest.mark.parametrize(
    "written",
    [
        *("[100,200,300]", "[0,100,200]", "[100,200]", "[0,50,100]", "[0,5,10]", "[0,5]", "[300,200,100]"),
        *("[200,100,300]", "[0, 100,200]", "[0, 50,100, 150]", "[0,25, 50, 100]", "[0,1,2,5]", "[1, 500]"),
        *("[0,250,500,750,1000]", "[0.5,1.5]", "[100,200,\n  300,450]", "[0,10,100,1000]", "[0,100,50,200]"),
    ],
)
def test_a_list_without_spaces_is_read(written):
    assert loaded(with_catches(written)).runs["reference"].advice.catches_t == json.loads(written)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("upper: 20000", "upper: 500,000", "line 10 (priors.K.upper): a comma splits 500,000; write 500000"),
        ("upper: 20000", "upper: 1,000,000", "write 1000000"),
        ("median: 0.3", "median: 0,3", "(priors.r.median): a comma splits 0,3; write 0.3"),
        ("median: 0.2}", "median: 0,2}", "(runs.low.priors.r.median): a comma splits 0,2; write 0.2"),
        ("years: 5", "years: 5\n  harvest_rates: [0,1]", "write 0.1"),
        ("years: 5", "years: 5\n  harvest_rates: [0,1, 0,2]", "write 0.1"),
        ("years: 5", "years: 5\n  harvest_rates: [10%]", "write 0.1"),
        ("years: 5", "years: 5\n  harvest_rates: [10]", "(10% is written 0.1)"),
        ("weights: [1, 2]", "weights: [0,4, 0,6]", "perhaps a comma splits 0,4; write 0.4"),
    ],
)
def test_a_split_number_is_found_at_any_key(old, new, message):
    assert message in refusal(FULL.replace(old, new))


def test_codes_are_not_taken_for_split_numbers():
    run = loaded(FULL.replace("[-9]", "[9,999, 1,044]")).runs["reference"]
    assert run.catch["recorded"].file.missing == ["9", "999", "1", "44"]


def test_dates_and_years_are_text_and_an_empty_section_is_none():
    header = loaded("name: 2024\nsource: 2024-13-01\nlabels: {a: 2024-01-02}\nruns:\ncatch:\n---\n").header
    assert [header.name.en, header.source.en, header.labels["a"].en] == ["2024", "2024-13-01", "2024-01-02"]


def test_a_config_pasted_from_a_page_is_read():
    pasted = FULL.replace("\n  ", "\n\u00a0\u00a0").replace("years: 5", "years:\u00a05")
    assert loaded(f"```yaml\n{pasted}```\n") == loaded(FULL)


def test_a_users_own_keys_are_left_as_yaml_reads_them(project):
    project.append("config/config.yaml", "my_day: 2024-01-02\nmy_list: {edges: [1,000]}\n")
    load_project(project.root)
    assert own_settings(project.root) == {"my_day": datetime.date(2024, 1, 2), "my_list": {"edges": [1, 0]}}


@given(
    flow=st.sampled_from([True, False, None]),
    indent=st.integers(2, 6),
    width=st.integers(30, 200),
    marks=st.booleans(),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
)
def test_a_config_reads_the_same_in_any_form(flow, indent, width, marks, line_end, encoding):
    yaml, text = YAML(typ="safe", pure=True), io.StringIO()
    yaml.default_flow_style, yaml.width, yaml.explicit_start, yaml.explicit_end = flow, width, marks, marks
    yaml.indent(mapping=indent)
    yaml.dump(YamlFile.parse(FULL.encode(), "").content, text)
    assert loaded(text.getvalue().replace("\n", line_end).encode(encoding)) == loaded(FULL)


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = tmp_path_factory.mktemp("project")
    (root / "config/stocks").mkdir(parents=True)
    (root / "config/stocks/s.yaml").touch()
    return root


@given(span=st.sampled_from(SPANS), values=st.lists(st.sampled_from(ODD_VALUES), min_size=3, max_size=3))
def test_any_value_at_any_key_gives_a_plan_or_a_short_refusal(root, span, values):
    start, end = span
    for value in values:
        try:
            planned(FULL[:start] + value + FULL[end:], root)
        except InputError as error:
            assert all(line.startswith("s.yaml") and len(line) < 800 for line in str(error).split("\n"))


@pytest.mark.parametrize("name", ["x" * 300, "x" * 300 + "/catch.csv"], ids=["file", "folder"])
def test_a_name_too_long_for_the_system_is_an_absent_file(root, name):
    assert f"data/s/{name}" in planned(TINY.replace("catch.csv", name), root).absent
