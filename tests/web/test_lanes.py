import asyncio
import os
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil

from checker.web.server.lanes import CLIENT, Lane
from checker.web.server.replies import Reply
from tests.houses import EXAMPLES


def run(lane, *calls):
    async def together():
        return await asyncio.gather(*(lane.run(*call) for call in calls))

    with ThreadPoolExecutor(1) as thread:
        try:
            return [reply.status for reply in thread.submit(asyncio.run, together()).result()]
        finally:
            lane.close()


def test_a_job_past_its_deadline_or_a_dead_worker_does_not_stop_the_next():
    lane = Lane(1, seconds=1, max_waiting=9)
    statuses = run(lane, (time.sleep, 600), (os._exit, 1), (int, "a bug"), (Reply, b"fine"))
    assert statuses == [413, 500, 500, 200]


def test_a_full_queue_refuses_at_once():
    assert run(Lane(1, seconds=30, max_waiting=1), *[(Reply, b"fine")] * 3) == [200, 200, 503]


def test_a_newcomer_waits_for_one_job_and_not_for_anothers_whole_queue():
    lane, finished = Lane(1, seconds=30, max_waiting=20), []

    async def ask(client):
        CLIENT.set(client)
        await lane.run(Reply, b"fine")
        finished.append(client)

    async def together():
        await asyncio.gather(*map(ask, "aaaabbc"))

    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, together()).result()
    lane.close()
    assert "".join(finished) == "abcabaa"


def test_a_pdf_in_progress_holds_nobody_up(server, client):
    """The process that makes PDFs is paused, so the outcome does not depend on speed."""
    project, route = (EXAMPLES / "maison.yaml").read_bytes(), "/api/v1/assessments"
    slow = max(
        psutil.Process(server.process.pid).children(), key=lambda p: (p.create_time(), p.pid)
    )
    with ThreadPoolExecutor(1) as thread:
        slow.suspend()
        try:
            url = f"{server.url}{route}?format=pdf"
            pdf = thread.submit(httpx.post, url, content=project, timeout=120, trust_env=False)
            verdicts = [client.post(route, content=project).json()["verdict"] for _ in range(10)]
            assert verdicts == ["compliant"] * 10 and not pdf.done()
        finally:
            slow.resume()
        assert pdf.result().content.startswith(b"%PDF")
