import ast
import re
from collections import Counter

import pandas as pd
import pytest
from projects import REPOSITORY
from ruamel.yaml import YAML

from stocktake.common.settings import Text
from stocktake.exhibits.plain_table import plain_table
from stocktake.exhibits.words import Wording, phrases, wording_files
from stocktake.settings.project import load_project
from stocktake.settings.sources import load_credits
from stocktake.workflow.steps import STEPS

WORDS = Wording("en")


@pytest.mark.parametrize(
    ("p", "text"), [(0, "<0.01"), (0.001, "<0.01"), (0.5, "0.50"), (0.999, ">0.99"), (1, ">0.99")]
)
def test_rounding_never_hides_a_risk(p, text):
    assert WORDS.probability(p) == text


def test_numbers():
    assert [WORDS.number(x) for x in (12345.6, 0.016449, -1.5, -0.0)] == ["12,346", "0.0164", "−1.50", "0"]
    assert WORDS.plain(1e-6) == "0.000001"


def test_french_numbers():
    french = Wording("fr")
    assert [french.number(12345.6, 6), french.probability(0.001)] == ["12\u00a0345,6", "<0,01"]


def test_every_phrase_has_a_translation_with_the_same_fields():
    def fields(language):
        return {
            (group, key): set(re.findall(r"{\w+", text))
            for group, texts in phrases(language).items()
            for key, text in texts.items()
        }

    assert fields("fr") == fields("en")
    assert phrases("en")["rule"].keys() == STEPS.keys()


def test_every_note_in_the_code_has_a_translation():
    notes = [
        "".join(
            part.value if isinstance(part, ast.Constant) else "{}" for part in getattr(text, "values", [text])
        )
        for path in REPOSITORY.glob("src/**/*.py")
        for call in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "Note"
        for text in call.args[:1]
    ]
    assert len(notes) > 50
    assert set(notes) - phrases("messages.fr").keys() == set()
    assert all(
        english.count("{}") == french.count("{}") for english, french in phrases("messages.fr").items()
    )


def test_the_parts_of_a_note_are_translated_too():
    note = Wording("fr").message(
        "Stratum 3 (1,250 km²) was not fished in 2004: the year is dropped. Compare another choice of "
        "`borrow` or `unfished_stratum`, or add it to `leave_out_strata`."
    )
    assert note.startswith(
        "La strate 3 (1\u00a0250 km²) n’a pas été pêchée en 2004\u00a0: l’année est écartée. Comparez"
    )


def test_every_text_in_the_stocks_configs_has_a_translation():
    for stock in load_project(REPOSITORY).stocks.values():
        header = stock.header
        texts = [header.name, header.source, *header.labels.values(), *header.not_rebuilt.values()]
        texts += [text for run in stock.runs.values() for text in (run.description, run.accept_unconverged)]
        assert [text.en for text in texts if isinstance(text, Text) and not text.fr] == []


@pytest.mark.parametrize("name", ["en", "fr", "messages.fr"])
def test_no_two_packages_word_the_same_phrase(name):
    keys = []
    for path in wording_files(name):
        for key, value in YAML(typ="safe", pure=True).load(path).items():
            keys += [f"{key}.{inner}" for inner in value] if isinstance(value, dict) else [key]
    assert [key for key, count in Counter(keys).items() if count > 1] == []


def test_every_shipped_credit_has_a_translation():
    credits = load_credits(REPOSITORY)
    assert [path for path, credit in credits.items() if not credit.fr or "Table" in credit.fr] == []
    assert credits["data/widow/catch.csv"].fr.endswith("Canada)\u00a0: tableau A.4")


@pytest.mark.parametrize(
    ("count", "english", "french"),
    [
        (0, "0 other runs", "0 autre scénario"),
        (1, "1 other run", "1 autre scénario"),
        ("2", "2 other runs", "2 autres scénarios"),
        (1001, "1,001 other runs", "1\u00a0001 autres scénarios"),
    ],
)
def test_a_noun_agrees_with_its_count(count, english, french):
    assert WORDS("warning.other_runs_in_brief", count=count).endswith(english)
    assert Wording("fr")("warning.other_runs_in_brief", count=count).endswith(french)


def test_no_phrase_leaves_a_count_before_a_fixed_plural():
    fixed_plural = re.compile(
        r"{\w+} (years|runs|tows|sets|vessels|draws|chains|samples|records|cells|rows)\b"
    )
    texts = {f"{group}.{key}": text for group, texts in phrases("en").items() for key, text in texts.items()}
    assert [key for key, text in texts.items() if fixed_plural.search(text)] == []


def test_a_plain_table_writes_probabilities_as_the_rest_of_the_report_does():
    data = pd.DataFrame({"p_positive": [1.0, 0.178], "probability": [0.0, 0.323], "cv": [1.0, 0.178]})
    assert plain_table(WORDS, "t", "", data).texts == [[">0.99", "<0.01", "1.00"], ["0.18", "0.32", "0.178"]]
