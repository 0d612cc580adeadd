"""A real Dask scheduler and two worker processes, on loopback."""

import json
import socket
import subprocess
import sys

import pytest

distributed = pytest.importorskip("distributed")

WORK = """\
import numpy as np, time
from emgrepro import evaluation as ev
from emgrepro.data import load
from emgrepro.papers.reflection_evm import make_pipeline

recordings = load("fingers", "simulated", subjects=1)
pieces, table = ev.cut(recordings.signals, recordings.table, 2000)
trigger, kernel = os.path.abspath("../kill one worker"), os.getpid()

def where(model):
    if os.getpid() != kernel and os.path.exists(trigger + str(os.getpid())):
        if os.path.getsize(trigger + str(os.getpid())):
            os.kill(os.getpid(), 9)  # on its second task, so that finished work is at stake too
        with open(trigger + str(os.getpid()), "w") as file:
            file.write("seen")
    time.sleep(0.2)
    return os.getpid()

splits = ev.recording_folds(table, 3, 3)
model = make_pipeline(4000)
run = ev.evaluate(model, pieces, table, splits, "clean", probabilities=True, keep=where)
chapter.note(probabilities=run.probabilities.to_numpy().tobytes().hex())
chapter.note(workers=sorted(set(run.kept)))
"""


@pytest.fixture
def cluster(tmp_path):
    with distributed.LocalCluster(
        n_workers=0, processes=True, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as local:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", local.scheduler_address]
        options = ["--no-nanny", "--no-dashboard", "--nthreads", "1", "--host", "127.0.0.1"]
        workers = [subprocess.Popen([*command, *options], cwd=tmp_path) for _ in range(2)]
        try:
            local.wait_for_workers(2, timeout=60)
            yield local.scheduler_address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


@pytest.mark.slow
def test_a_cluster_gives_the_local_results_even_if_a_worker_is_killed(book, cluster):
    address, workers = cluster
    book.edit("notebooks/one.py", "# more", WORK)

    def values(out, *options):
        book.succeed("build", "--chapter", "one", "--out", out, *options)
        return json.loads(book.read(f"{out}/results/one.json"))["values"]

    local, remote = values("local", "--jobs", "1"), values("remote", "--scheduler", address)
    assert remote["workers"] == sorted(worker.pid for worker in workers)
    assert remote["probabilities"] == local["probabilities"]

    (book.root / f"kill one worker{workers[0].pid}").touch()
    assert values("wounded", "--scheduler", address)["probabilities"] == local["probabilities"]
    assert workers[0].poll() is not None


def test_an_unreachable_scheduler_is_named(book):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        code, output = book.run("build", "--scheduler", address)
    assert code == 1
    assert f"cannot reach a Dask scheduler at {address}" in output
