"""Every URL here is on this machine's loopback."""

import hashlib
import io
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import py7zr
import pytest

from stocktake.workflow.fetch import fetch

CONTENT = b"year,catch_t\n2013,10\n"


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def seven_zip():
    buffer = io.BytesIO()
    with py7zr.SevenZipFile(buffer, "w") as archive:
        archive.writestr(CONTENT, "deep/catch.csv")
        archive.writestr(b"unwanted", "deep/other.csv")
    return buffer.getvalue()


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    files = {"/catch.csv": CONTENT, "/wrong.csv": b"other", "/all.7z": seven_zip(), "/broken.csv": CONTENT}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            httpd.requests.append(self.path)
            self.send_response(200 if self.path in files else 404)
            content = files.get(self.path, b"")
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content[:5] if self.path == "/broken.csv" else content)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as httpd:
        httpd.requests, httpd.files, httpd.url = [], files, f"http://127.0.0.1:{httpd.server_port}"
        threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
        yield httpd
        httpd.shutdown()


def list_downloads(project, server, *names, **changes):
    items = [
        {"url": f"{server.url}/{name}", "sha256": sha256(CONTENT), "credit": "A test", "to": name}
        for name in names
    ]
    project.write("data/downloads.yaml", json.dumps({"downloads": [item | changes for item in items]}))


def external(project):
    folder = project.root / "data/external"
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}


def test_a_file_is_downloaded_once_and_an_altered_copy_is_kept(project, server):
    list_downloads(project, server, "catch.csv")
    assert fetch(project.root, None) == fetch(project.root, None) == []
    assert (external(project), server.requests) == ({"catch.csv": CONTENT}, ["/catch.csv"])
    project.write("data/external/catch.csv", "mine")
    assert fetch(project.root, None) == []
    assert set(external(project).values()) == {CONTENT, b"mine"}


def test_only_the_listed_members_of_an_archive_are_kept(project, server):
    members = {"deep/catch.csv": sha256(CONTENT)}
    list_downloads(
        project, server, "all.7z", sha256=sha256(server.files["/all.7z"]), to="inputs", members=members
    )
    assert fetch(project.root, None) == []
    assert external(project) == {"inputs/catch.csv": CONTENT}


@pytest.mark.parametrize(
    ("spoil", "most_bytes", "message"),
    [
        (lambda content: content, 10, "deep/catch.csv unpacks to over the limit"),
        (lambda content: content[:36] + b"\xff" * 8 + content[44:], 10**9, "7z archive is damaged"),
        (lambda content: CONTENT, 10**9, "not a 7z archive"),
    ],
)
def test_an_archive_that_is_huge_or_damaged_is_refused(
    project, server, monkeypatch, spoil, most_bytes, message
):
    monkeypatch.setattr("stocktake.tables.formats.limits.MOST_BYTES", most_bytes)
    content = server.files["/all.7z"] = spoil(server.files["/all.7z"])
    members = {"deep/catch.csv": sha256(CONTENT)}
    list_downloads(project, server, "all.7z", sha256=sha256(content), to="inputs", members=members)
    (error,) = fetch(project.root, None)
    assert message in error


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("wrong.csv", "does not have the checksum"),
        ("broken.csv", "transfer failed"),
        ("absent.csv", "transfer failed"),
    ],
)
def test_a_failure_leaves_nothing_and_stops_no_other_file(project, server, name, message):
    list_downloads(project, server, name, "catch.csv")
    (error,) = fetch(project.root, None)
    assert name in error and message in error
    assert external(project) == {"catch.csv": CONTENT}


def test_a_build_waits_for_fetch_which_uses_the_mirror(built, server, tmp_path):
    list_downloads(built, server, "catch.csv")
    built.append(
        "config/stocks/tiny.yaml",
        "  more:\n    catch: {late: {method: table, file: ../external/catch.csv}}\n",
    )
    built.build()
    assert "run `snakemake --cores 1 fetch`" in built.output
    assert not (built.root / "results/tiny/runs/more").exists()

    (tmp_path / "catch.csv").write_bytes(b"damaged")
    assert "another checksum" in fetch(built.root, tmp_path)[0]
    (tmp_path / "catch.csv").write_bytes(CONTENT)
    fetched = built.snakemake("fetch", cores=1, STOCKTAKE_MIRROR=str(tmp_path))
    assert fetched.returncode == 0 and "Fetched." in fetched.stdout
    assert built.build_in_process() is None
    assert built.table("tiny/runs/more/trajectory.csv").year.max() == 2014
    assert "A test" in built.stocktake("trace", "results/tiny/runs/more/summary.csv").output
    assert server.requests == []
