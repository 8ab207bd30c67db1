"""Past quotas."""

import pytest
from projects import CONFIG, Project

from stocktake.catch.quotas import read_quotas
from stocktake.catch.settings import QuotaTable
from stocktake.errors import InputError
from stocktake.settings.project import load_project
from stocktake.workflow.plan.project import plan

SETTINGS = QuotaTable(method="table", file="quotas")


def test_a_year_with_no_quota_stays_absent(reader_of):
    table = read_quotas(reader_of(quotas="year,tac_t\n2003,5\n2001,0\n"), SETTINGS).table
    assert table.to_numpy().tolist() == [[2001, "all", 0], [2003, "all", 5]]


def test_a_total_among_the_areas_is_refused(reader_of):
    with pytest.raises(InputError, match=r"(?i)total"):
        read_quotas(reader_of(quotas="year,area,quota_t\n2001,a,1\n2001,b,2\n2001,Total,3\n"), SETTINGS)


def test_quotas_change_no_job_but_those_of_the_report(tmp_path):
    def jobs():
        planned = plan(load_project(project.root), lambda rule: {}).jobs
        return {job.name: (job.rule, job.settings, job.inputs, job.seed) for job in planned}

    project = Project.create(tmp_path)
    before = jobs()
    project.write("data/tiny/quotas.csv", "year,quota_t\n2001,5\n")
    project.append(CONFIG, "quotas:\n  past: {method: table, file: quotas.csv}\n")
    changed = {job[0] for name, job in jobs().items() if job != before.get(name)}
    assert changed == {"read_quotas", "gather_warnings", "write_report"}
