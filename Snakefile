import sys

sys.path.insert(0, f"{workflow.basedir}/src")  # this folder's code, whatever else is installed

from stocktake.build import Build

build = Build(config, workflow.is_main_process)
RUN_SCRIPT = "{build.python:q} -X utf8 {build.scripts:q}/{rule}.py {input[0]:q} > {log:q} 2>&1"


rule all:
    input:
        build.everything,


include: "rules/catch.smk"
include: "rules/indices.smk"
include: "rules/priors.smk"
include: "rules/fit.smk"
include: "rules/advice.smk"
include: "rules/evaluation.smk"
include: "rules/report.smk"


onsuccess:
    build.end_with_reports()


onerror:
    build.end_with_errors()
