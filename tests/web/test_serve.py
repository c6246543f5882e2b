import socket

import httpx
import psutil

from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.web.serving import serving


def test_a_taken_port_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = lisiere("serve", "--port", taken.getsockname()[1], "--offline")
    assert (run.status, "déjà pris" in run.err) == (2, True)


def test_a_faulty_pack_is_refused_before_listening(tmp_path):
    (pack := tmp_path / "pack.yaml").write_text("format: 1\n")
    run = lisiere("serve", "--port", 0, "--rules", pack, "--offline")
    assert (run.status, run.out, "pack.yaml" in run.err) == (2, "", True)


def test_rules_apply_to_every_project_and_ctrl_c_leaves_nothing_behind(tmp_path):
    pack, project = EXAMPLES / "packs" / "pprif-fictif.yaml", EXAMPLES / "maison.yaml"
    with (
        (tmp_path / "errors").open("w") as errors,
        serving("--rules", pack, stderr=errors) as server,
    ):
        url = f"{server.url}/api/v1/assessments"
        reply = httpx.post(url, content=project.read_bytes(), timeout=120, trust_env=False)
        children = psutil.Process(server.process.pid).children()
    assert reply.text == lisiere("check", project, "--rules", pack, "--format", "json").out
    assert (server.process.returncode, (tmp_path / "errors").read_text()) == (0, "")
    _, left = psutil.wait_procs(children, timeout=3)
    assert children and all(child.status() == psutil.STATUS_ZOMBIE for child in left)
