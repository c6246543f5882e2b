"""Against a cluster that these tests start on the loopback interface, and nothing else."""

import logging
import socket
import sys

import pytest

from benchmarks.commune import write_commune
from checker.batch import cluster
from checker.batch.tasks import CRASH, Task, run_tasks
from checker.batch.workers import Computers
from checker.errors import InputError
from tests.batch import mishaps
from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.screening import hamlet
from tests.screening.screenings import screen


def local_cluster(workers):
    distributed = pytest.importorskip("distributed")
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=2,
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address=None,
        scheduler_kwargs={
            "allowed_failures": 0,
            "dashboard": False,
            "dashboard_address": "127.0.0.1:0",
        },
        silence_logs=logging.CRITICAL,
    )


@pytest.fixture(scope="module")
def address():
    with local_cluster(1) as running:
        yield running.scheduler_address


def test_a_screening_gives_the_same_bytes(address, tmp_path):
    path = write_commune(tmp_path / "commune.gpkg", 150)
    here = screen(path, path, tmp_path / "here.gpkg", "--jobs", 2)
    there = screen(path, path, tmp_path / "there.gpkg", "--scheduler", address)
    assert (there.status, there.out) == (0, here.out)
    assert (tmp_path / "there.gpkg").read_bytes() == (tmp_path / "here.gpkg").read_bytes()


def test_the_options_give_the_same_bytes(address, tmp_path):
    files, here, there = hamlet.write_hamlet(tmp_path), tmp_path / "a.gpkg", tmp_path / "b.gpkg"
    assert lisiere(*hamlet.command(files, here, "--jobs", 1)).status == 0
    assert lisiere(*hamlet.command(files, there, "--scheduler", address)).status == 0
    assert there.read_bytes() == here.read_bytes()


def test_projects_give_the_same_summary_and_dossiers(address, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # not the workers' own folder
    (tmp_path / "a.yaml").write_bytes((EXAMPLES / "annexe-b.yaml").read_bytes())
    command = "check", "a.yaml", EXAMPLES / "maison.yaml", "absent.yaml", "--html", "out"
    there = lisiere(*command, "--format", "json", "--scheduler", address)
    page = (tmp_path / "out" / "a.html").read_bytes()
    here = lisiere(*command, "--format", "json")
    assert (there.status, there.out) == (2, here.out)
    assert page == (tmp_path / "out" / "a.html").read_bytes()


def test_a_worker_with_other_rules_is_refused(address, monkeypatch):
    monkeypatch.setattr(cluster, "built_in_fingerprint", lambda: "other")
    run = lisiere("check", EXAMPLES / "maison.yaml", "--scheduler", address)
    assert (run.status, run.out, "les mêmes règles" in run.err) == (2, "", True)


def test_only_the_item_that_kills_its_worker_is_lost(address):
    tasks = [Task(mishaps.shout, words) for words in (["crash"], ["a", "b"], ["c"])]
    with Computers(scheduler=address).start(mishaps.__name__) as workers:
        found = [pair for group in run_tasks(workers, tasks) for pair in group]
    assert sorted(found) == [("a", "A"), ("b", "B"), ("c", "C"), ("crash", CRASH)]


def test_a_scheduler_that_stops_is_reported(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECTION_LIMIT_S", 1.0)
    with local_cluster(1) as running:
        address = running.scheduler_address
        with Computers(scheduler=address).start(mishaps.__name__) as workers:
            workers.submit(Task(mishaps.shout, ["crash"]))
            workers.collect()
            running.close()
            with pytest.raises(InputError, match="relancez la même commande"):
                list(run_tasks(workers, [Task(mishaps.shout, ["a"])]))


def test_an_address_where_nothing_answers_is_reported(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECTION_LIMIT_S", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        run = lisiere("check", EXAMPLES / "maison.yaml", "--scheduler", address)
    assert (run.status, "aucun ordonnanceur" in run.err) == (2, True)


def test_without_dask_the_message_says_what_to_install(address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    run = lisiere("check", EXAMPLES / "maison.yaml", "--scheduler", address)
    assert (run.status, "Dask n'est pas installé" in run.err) == (2, True)
    assert "[cluster]" in run.err
