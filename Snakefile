import sys

sys.path.insert(0, f"{workflow.basedir}/src")  # this folder's code, whatever else is installed

from stocktake.workflow.build import Build

build = Build(config, workflow)


rule all:
    input:
        build.target("all"),


include: "rules/common.smk"
include: "rules/sources.smk"
include: "rules/catch.smk"
include: "rules/indices.smk"
include: "rules/cpue.smk"
include: "rules/biology.smk"
include: "rules/ages.smk"
include: "rules/ecosystem.smk"
include: "rules/priors.smk"
include: "rules/fit.smk"
include: "rules/advice.smk"
include: "rules/diagnostics.smk"
include: "rules/evaluation.smk"
include: "rules/report.smk"


onstart:
    build.start(log)


onsuccess:
    build.succeed()


onerror:
    build.fail()
