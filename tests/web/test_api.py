import json
import socket

import jsonschema
import pytest

from checker.audit import verify
from checker.web.server import quotas
from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.houses import house_document as with_dates

ROUTE = "/api/v1/assessments"
PACK = EXAMPLES / "packs" / "pprif-fictif.yaml"


def house_document(*changes):
    return json.loads(json.dumps(with_dates(*changes), default=str))


def test_the_result_is_the_command_lines_to_the_byte(client):
    path = EXAMPLES / "annexe-b.yaml"
    reply = client.post(ROUTE, content=path.read_bytes())
    assert reply.text == lisiere("check", path, "--format", "json").out


def test_the_pdf_verifies(client):
    reply = client.post(ROUTE, json=house_document(), headers={"Accept": "application/pdf"})
    assert reply.headers["content-type"] == "application/pdf"
    assert verify(reply.content, "dossier.pdf").consistent


def test_each_error_names_its_field(client):
    faulty = house_document({"elements.vmc.mesh_mm": "fine", "building.upper_floors": -1})
    reply = client.post(ROUTE, json=faulty)
    assert reply.status_code == 422
    paths = {error["path"] for error in reply.json()["errors"]}
    assert paths == {"elements.vmc.mesh_mm", "building.upper_floors"}


def test_a_named_pack_is_sent_as_a_part(client):
    project = ("project", ("p.json", json.dumps(house_document({"rules": ["packs/local.yaml"]}))))
    pack = ("files", ("local.yaml", PACK.read_bytes()))
    assert client.post(ROUTE, files=[project]).status_code == 422
    assert client.post(ROUTE, files=[project, pack]).json()["verdict"] == "non_compliant"


def test_a_pack_that_the_project_does_not_name_is_not_ignored(client):
    parts = [
        ("project", ("p.json", json.dumps(house_document()))),
        ("files", ("a.yaml", PACK.read_bytes())),
    ]
    reply = client.post(ROUTE, files=parts)
    assert (reply.status_code, "ne le cite pas" in reply.json()["message"]) == (422, True)


def test_the_description_fits_real_exchanges(client):
    description = client.get("/api/v1/openapi.json").json()
    operation = description["paths"][ROUTE]["post"]

    def check(document, part):
        schema = part["content"]["application/json"]["schema"]
        jsonschema.validate(document, schema | {"components": description["components"]})

    check(house_document(), operation["requestBody"])
    for body, status in [(house_document(), "200"), ({"building": 3}, "422")]:
        check(client.post(ROUTE, json=body).json(), operation["responses"][status])
    with pytest.raises(jsonschema.ValidationError):
        check({"verdict": "fine"}, operation["responses"]["200"])


@pytest.mark.parametrize("route", [ROUTE, "/ui/step", "/ui/plan", "/ui/open", "/ui/verification"])
def test_nonsense_is_refused_in_french(client, route):
    bodies = [b"", b"\xff\x00\xfe", b"[" * 5000, b'{"work": {"project": {"site": 1}}}', b"%PDF-1.7"]
    for body in bodies:
        reply = client.post(route, content=body)
        assert reply.status_code == 422, body[:20]
        assert "Traceback" not in reply.json()["message"]


def test_wrong_calls_get_the_same_shape_of_error(client):
    replies = [
        client.post(ROUTE + "?format=xml", json=house_document()),
        client.post(ROUTE, content=b"x", headers={"Content-Type": "multipart/form-data"}),
        client.get("/nulle-part"),
        client.get(ROUTE),
    ]
    assert [reply.status_code for reply in replies] == [400, 400, 404, 405]
    assert all(reply.json().keys() == {"format", "message", "errors"} for reply in replies)


def test_too_many_sources_are_refused(client):
    cars = [{"id": f"v{n}", "type": "car", "point": [n, 40]} for n in range(quotas.MAX_SOURCES + 1)]
    reply = client.post(ROUTE, json=house_document({"sources": cars}))
    assert (reply.status_code, "500 foyers" in reply.json()["message"]) == (422, True)


def test_no_request_reads_a_path_or_fetches_a_url(client, server_folder):
    """The files lie in the server's own folder, and the mock listens for any call."""
    square = {
        "type": "Polygon",
        "coordinates": [[[6, 43], [6.0001, 43], [6.0001, 43.0001], [6, 43]]],
    }
    files = {
        "pack.yaml": PACK.read_bytes(),
        "note.txt": b"Une note.",
        "emprise.geojson": json.dumps(square).encode(),
        "objets.csv": b"id,kind,distance_m\nbois,firewood,20\n",
    }
    for name, content in files.items():
        (server_folder / name).write_bytes(content)
    with socket.create_server(("127.0.0.1", 0)) as mock:
        for place in ("", f"{server_folder}/", f"http://127.0.0.1:{mock.getsockname()[1]}/"):
            for change in (
                {"rules": [place + "pack.yaml"]},
                {"evidence": [{"file": place + "note.txt"}]},
                {"building.footprint": {"file": place + "emprise.geojson"}},
                {"stored_fuels": {"file": place + "objets.csv"}},
            ):
                document = house_document(change)
                assert client.post(ROUTE + "?format=pdf", json=document).status_code == 422
                assert (
                    client.post("/ui/pdf", json={"work": {"project": document}}).status_code == 422
                )
        mock.setblocking(False)
        with pytest.raises(BlockingIOError):
            mock.accept()
    assert {path.name for path in server_folder.iterdir()} == files.keys()  # and nothing is stored
