from contextlib import closing

import pytest

from checker.batch.csv_rows import write_csv
from checker.batch.journal import Journal, digest
from checker.batch.tasks import CRASH, Failure, Task, run_tasks
from checker.batch.workers import LocalWorkers
from tests.batch import mishaps


def results(workers, *tasks):
    return sorted((pair for group in run_tasks(workers, tasks) for pair in group), key=str)


def test_each_item_comes_back_once_whatever_befalls_its_neighbours():
    words = [["a", "crash", "b"], ["c", "refuse", "bug"], ["d", "e"]]
    with closing(LocalWorkers(2, mishaps.__name__)) as workers:
        found = results(workers, *(Task(mishaps.shout, some) for some in words))
    assert len(found) == 8
    assert dict(found) == {word: word.upper() for word in "abcde"} | {
        "crash": CRASH,
        "refuse": Failure("input", "mot refusé"),
        "bug": Failure("internal", "erreur interne de Lisière (ZeroDivisionError)"),
    }


def test_a_crash_that_does_not_repeat_costs_nothing(tmp_path):
    with closing(LocalWorkers(1, mishaps.__name__)) as workers:
        [(_, result)] = results(workers, Task(mishaps.crash_once, [tmp_path / "marker"]))
    assert result == "survived"


def test_a_task_that_hangs_is_given_up():
    with closing(LocalWorkers(1, mishaps.__name__)) as workers:
        results(workers, Task(mishaps.shout, ["ready"]))
        workers._limit_s = 0.2
        workers.submit(Task(mishaps.shout, ["hang"]))
        workers._limit_s = 600
        assert workers.collect()[1].kind == "timeout"
        assert results(workers, Task(mishaps.shout, ["a"])) == [("a", "A")]


def test_a_worker_that_cannot_start_blames_no_item():
    with closing(LocalWorkers(1, "no_such_module")) as workers, pytest.raises(ChildProcessError):
        results(workers, Task(mishaps.shout, ["a"]))


def test_a_journal_cut_or_damaged_anywhere_gives_only_whole_entries(cache):
    journal = Journal(["run"], pytest.fail)
    journal.add({"a": [1, "é"]})
    journal.add({"b": [25]})
    [path] = cache.iterdir()
    whole = path.read_bytes()
    for length in range(len(whole)):
        path.write_bytes(whole[:length])
        journal.add({"c": 3})
        assert journal.read() in ({"c": 3}, {"a": [1, "é"], "c": 3})
    path.write_bytes(whole.replace(b"[25]", b"[26]"))
    assert journal.read() == {"a": [1, "é"]}
    journal.discard()
    assert list(cache.iterdir()) == []


def test_a_journal_that_cannot_be_written_warns_once(cache):
    cache.write_text("a file is in the way")
    warnings = []
    journal = Journal(["run"], warnings.append)
    journal.add({"a": 1})
    journal.add({"b": 2})
    assert (len(warnings), journal.read()) == (1, {})


def test_a_digest_tells_where_its_parts_end():
    assert digest(["ab", "c"]) != digest(["a", "bc"])


def test_csv_is_for_french_excel_and_holds_no_formula(tmp_path):
    texts = ["=1+1", "+33", "-2", "@SUM(A1)", "\t=1", " =1", "a\n=1", 'x;"y"', "é"]
    write_csv(tmp_path / "t.csv", ["a"], [texts, [-1.5, 1234567.25, 3, None, True]])
    assert (tmp_path / "t.csv").read_bytes().decode() == (
        "\ufeffa\r\n"
        "'=1+1;'+33;'-2;'@SUM(A1);' =1;' =1;a =1;\"x;\"\"y\"\"\";é\r\n"
        "-1,5;1234567,25;3;;oui\r\n"
    )
