"""A config that uses most sections, and values of every shape to put in it."""

from stocktake.inference.settings import Sampler
from stocktake.settings.project import Project, ProjectSettings, load_stock
from stocktake.settings.yaml_file import YamlFile
from stocktake.workflow.plan.data_paths import without_unfetched
from stocktake.workflow.plan.planner import Planner
from stocktake.workflow.plan.stock import plan_stock

FULL = """\
name: {en: Full, fr: Sébaste}
labels: {survey: A survey}
published: published.csv
catch:
  recorded: &table {method: table, file: {path: catch.csv, missing: [-9], units: {catch_t: kg}}}
indices:
  older: {<<: *table, file: {path: indices.csv, filters: [{column: year, at_least: 1990}]}, cv: 0.2}
priors:
  r: {distribution: lognormal, median: 0.3, log_sd: 0.2}
  K: {distribution: uniform, lower: 200, upper: 20000}
  initial_depletion: {distribution: fixed, value: 0.9}
data: {scale_catch: [{years: [2001, 2004], factor: 1.5}], index_errors: {survey: {added_cv: 0.1}}}
model: {kind: surplus_production, process_sd: 0.05}
reference_points: {lrp: 0.4, usr: 0.8}
advice:
  runs: [reference, both]
  catches_t: [0, 1500]
  years: 5
  risks: [{criterion: B>LRP, probability: 0.75}]
accept_warnings: {prior_driven/r: It is known.}
bayes_factors: {r_prior: [reference, low]}
runs:
  low: {description: Low r, priors: {r: {median: 0.2}}, advice: {years: 6}, diagnostics: {peels: 1}}
  both: {pool: {runs: [reference, low], weights: [1, 2]}, reference_points: {lrp: 0.3}}
  aged:
    priors: {r: null, K: null, initial_depletion: null}
    diagnostics: {enabled: true, profiles: [R0]}
    model:
      kind: catch_at_age
      oldest_age: 9
      growth: size.csv
      length_weight: size.csv
      maturity: maturity.csv
      recruitment_sd: 0.5
      parameters: {R0: {distribution: uniform, lower: 1, upper: 900}, h: 0.7}
"""
ODD_VALUES = [
    *("null", "true", "false", "0", "-1", "1.5", "1e400", ".nan", "9" * 350, "0x" + "f" * 5000, "2024-13-01"),
    *("''", "x", "x" * 300, "reference", "low", "both", "'result:catch/recorded'", '"\\0"', '"\\ud800"', "="),
    *("[]", "[[]]", "[null]", "[1]", "[x, x]", "[reference]", "[both]", "[1,000]", "[0,5, 1,5]", "[{}]"),
    *(
        "{}",
        "{1: 2}",
        "{null: x}",
        "{x: {x: null}}",
        "{runs: 1}",
        "{method: [1]}",
        "{kind: {}}",
        "{a: 1,000}",
    ),
    *("{distribution: null}", "{pool: [reference]}", "{model: null}", "{[a]: b}", "{<<: 1}", "*table", "*no"),
    *(
        "!!set {a}",
        "!!binary aGk=",
        "!!bool 10",
        "!!omap [a: 1]",
        "!!pairs [a: 1]",
        "!x y",
        "!!map x",
        "&a [*a]",
    ),
]


def _spans(node):
    if node.id != "scalar":
        for item in node.value:
            value = item[1] if node.id == "mapping" else item
            yield value.start_mark.index, len(FULL[: value.end_mark.index].rstrip())
            yield from _spans(value)


SPANS = sorted(set(_spans(YamlFile.parse(FULL.encode(), "full.yaml").tree)))
"""Where each value of FULL starts and ends."""


def loaded(text):
    return load_stock(
        YamlFile.parse(text.encode() if isinstance(text, str) else text, "s.yaml"), "s", Sampler()
    )


def planned(text, root):
    """`root` must hold config/stocks/s.yaml."""
    project = Project(root, ProjectSettings(), {}, frozenset({"data/external/x.csv"}))
    planner = Planner(project, without_unfetched(project, loaded(text)))
    plan_stock(planner)
    return planner
