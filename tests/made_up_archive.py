"""The smallest archive of which `diff` and `trace` read every part."""

import hashlib
import io
import zipfile

CATCH, DECISIONS = "data/a/catch.csv", "results/a/advice/decision_table.csv"
SUMMARY, CHECKS = "results/a/run/summary.csv", "results/a/run/checks.csv"
FIT_RECORD = "results/a/run/fit.provenance.json"
TABLES = {
    CATCH: b"year,catch_t\n2000,1\n2001,2\n",
    SUMMARY: b"quantity,mean,sd,p10,p50,p90,ess\nB_current,9,2,7,9,12,400\n"
    b"B_current_over_B_msy,1,0.2,0.7,1,1.3,400\np_above_lrp,0.9,0.3,1,1,1,400\np_above_usr,0.5,0.5,0,1,1,400\n",
    CHECKS: b"check,value\neffective_size,400\n",
    DECISIONS: b"criterion,catch_t,year,probability\nB>LRP,0,2002,0.9\nB>LRP,5,2002,0.8\n",
}


def records_of(tables):
    """With the manifest, by their paths."""

    def files(paths):
        return {
            role: {"path": path, "sha256": hashlib.sha256(tables[path]).hexdigest()}
            for role, path in paths.items()
        }

    def record(rule, inputs, outputs):
        return {
            "format_version": 1,
            "job": f"{rule}:a",
            "rule": rule,
            "settings": {"step": {"years": 5}},
            "seed": 1,
            "draft": False,
            "inputs": files(inputs),
            "outputs": files(outputs),
            "code": {"fingerprint": "0", "files": {"a.py": "0"}},
            "libraries": {"numpy": "2"},
            "git": {"commit": "0", "dirty": False},
            "finished": "2020-01-01",
        }

    return {
        "archive.json": {"format_version": 1},
        FIT_RECORD: record("fit", {"catch": CATCH}, {"summary": SUMMARY, "checks": CHECKS}),
        "results/a/advice/advice.provenance.json": record(
            "project_run", {"checks": CHECKS}, {"decision_table": DECISIONS}
        ),
    }


def zipped(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, member in members.items():
            archive.writestr(zipfile.ZipInfo(name), member, zipfile.ZIP_DEFLATED)
    return content.getvalue()
