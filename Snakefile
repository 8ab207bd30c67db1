import sys

sys.path.insert(0, f"{workflow.basedir}/src")  # this folder's code, whatever else is installed

from stocktake.build import Build

build = Build(config, workflow.is_main_process)
RUN_SCRIPT = "{build.launch:q} {build.scripts:q}/{rule}.py {input[0]:q} > {log:q} 2>&1"


rule all:
    input:
        build.target("all"),


include: "rules/sources.smk"
include: "rules/catch.smk"
include: "rules/indices.smk"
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
    build.start(workflow.local_exec)
    if workflow.local_exec:
        # Its rate limit, which no option lifts, keeps a timer for every job done. They would fill a core.
        workflow.scheduler.job_rate_limiter = None


onsuccess:
    build.end_with_reports()


onerror:
    build.end_with_errors()
