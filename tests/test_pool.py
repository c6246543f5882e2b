import os
from contextlib import closing

import psutil

from checker.pool import Pool


def test_a_process_killed_while_idle_costs_no_job():
    with closing(Pool(1)) as pool:
        first = pool.submit(os.getpid, limit_s=60).result()
        victim = psutil.Process(first)
        victim.kill()
        while victim.status() != psutil.STATUS_ZOMBIE or victim.num_threads() > 1:
            pass
        assert pool.submit(os.getpid, limit_s=60).result() != first


def test_a_process_serves_one_job_after_another():
    with closing(Pool(1)) as pool:
        assert len({pool.submit(os.getpid, limit_s=60).result() for _ in range(3)}) == 1
