"""Any method that makes an entry of a config: its declared function, given what it asks for."""

from dataclasses import replace
from importlib import import_module

from stocktake.common.declarations import Method, call
from stocktake.tables.screening.series import series_warnings
from stocktake.workflow.running import RunningJob, run_job


def declared_method(job: RunningJob) -> Method:
    """A rule that serves several sections has a wildcard for the section."""
    for method in import_module(job.declared_in).METHODS:
        if method.rule == job.rule and job.wildcards.get("section", method.section) == method.section:
            return method
    raise LookupError(f"{job.declared_in} declares no method for the rule {job.rule}")


def main(job: RunningJob) -> None:
    method, entry = declared_method(job), job.wildcards["entry"]
    randomness = {"rng": job.rng} if method.random else {}
    stand_in = method.check if job.is_trial else None
    result = call(
        stand_in or method.function,
        read=job.read,
        settings=job.setting("step", method.settings),
        section=method.section,
        paths=list(job.inputs.values()),
        entry=entry,
        series=entry,
        fleet=entry,
        **randomness,
    )
    if not stand_in and (unmatched := result.details.keys() ^ set(method.details)):
        raise LookupError(f"{method.function} and its declaration differ in the tables {sorted(unmatched)}")
    job.write_step(replace(result, notes=[*result.notes, *series_warnings(result.table)]))


if __name__ == "__main__":
    run_job(main)
