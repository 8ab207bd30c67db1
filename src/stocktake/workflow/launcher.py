"""Starting a job's script without importing NumPy and pandas afresh, which takes longer than most jobs do.

On Linux a local build keeps one process that has imported them, and each job runs in a fork of it. Anywhere
else, the script simply runs. Only libraries are shared: every job imports stocktake's own code anew, so its
record describes the code that it ran.

    python -P launcher.py SCRIPT ORDER
"""

import json
import os
import runpy
import socket
import sys

_ADDRESS = "STOCKTAKE_LAUNCHER"
_SHARED_LIBRARIES = (
    "numpy",
    "pandas",
    "pyarrow.parquet",
    "scipy.optimize",
    "scipy.special",
    "pydantic.main",
    "pydantic.fields",
)
_SLOW_LIBRARIES = {"nutpie": "nutpie", "numba": "numba", "matplotlib": "matplotlib.figure", "glum": "glum"}
_WORTH_SHARING = 4
# Otherwise glibc gives each large temporary array back to the system, which costs a fit a sixth of its time.
_KEEP_FREED_MEMORY = {"MALLOC_TRIM_THRESHOLD_": str(2**27), "MALLOC_MMAP_THRESHOLD_": str(2**23)}
_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


def start_server(needs: list[str]) -> None:
    """`needs` names each library once for every job that imports it.

    The server ends with this process. Only this user can reach its socket.
    """
    import atexit
    import shutil
    import subprocess
    import tempfile

    if sys.platform != "linux":
        return
    slow = [module for name, module in _SLOW_LIBRARIES.items() if needs.count(name) >= _WORTH_SHARING]
    folder = tempfile.mkdtemp(prefix="stocktake-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    with socket.socket(socket.AF_UNIX) as listener:
        try:
            listener.bind(f"{folder}/socket")
        except OSError:  # the temporary folder's path is too long for a socket
            return
        listener.listen(1024)
        server = subprocess.Popen(
            [sys.executable, "-P", "-X", "utf8", __file__, str(listener.fileno()), *slow],
            stdin=subprocess.PIPE,
            pass_fds=[listener.fileno()],
            env=os.environ | dict.fromkeys(_THREAD_LIMITS, "1") | _KEEP_FREED_MEMORY,
            start_new_session=True,  # Ctrl-C reaches the jobs through their clients
        )
    atexit.register(server.kill)
    os.environ[_ADDRESS] = f"{folder}/socket"


def _serve(listener: socket.socket, more_libraries: list[str]) -> None:
    import gc
    import importlib
    import select
    import signal

    for library in (*_SHARED_LIBRARIES, *more_libraries):
        importlib.import_module(library)
    gc.freeze()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
        client, _ = listener.accept()
        if os.fork() == 0:
            listener.close()
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            _work_for(client)
        client.close()


def _work_for(client: socket.socket) -> None:
    import threading
    import traceback

    def end_with_client() -> None:
        client.recv(1)
        os._exit(1)

    succeeded = False
    try:
        request, streams, *_ = socket.recv_fds(client, 65536, 2)
        for number, stream in enumerate(streams, start=1):
            os.dup2(stream, number)
        threading.Thread(target=end_with_client, daemon=True).start()
        _run(json.loads(request))
        succeeded = True
    except SystemExit as stop:
        print(stop.code, file=sys.stderr)
    except BaseException:
        traceback.print_exc()
    finally:
        sys.stdout.flush()
        client.send(b"0" if succeeded else b"1")
        os._exit(0)


def _run(arguments: list[str]) -> None:
    sys.argv = arguments
    runpy.run_path(arguments[0], run_name="__main__")


def _launch(arguments: list[str]) -> None:
    if os.path.exists(address := os.environ.get(_ADDRESS, "")):  # noqa: PTH110  # pathlib is slow to import
        with socket.socket(socket.AF_UNIX) as server:
            server.connect(address)
            socket.send_fds(server, [json.dumps(arguments).encode()], [1, 2])
            sys.exit(
                int(answer) if (answer := server.recv(1)) else "Error: a job was killed; free some memory."
            )
    _run(arguments)


if __name__ == "__main__":
    if sys.argv[1].isdigit():
        _serve(socket.socket(fileno=int(sys.argv[1])), sys.argv[2:])
    else:
        _launch(sys.argv[1:])
