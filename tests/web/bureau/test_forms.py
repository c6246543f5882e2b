"""Which questions the forms put, and to which server a private key may go."""

import json
from html import unescape

import pytest
from starlette.testclient import TestClient

from checker import load_project
from checker.inputs import parse_project
from checker.remedy import find_remedy
from checker.remedy.result import NextBest
from checker.rulebook import load_pack, rulebook_for
from checker.web.app import create_app
from checker.web.bureau.forms import describe_forms
from checker.web.pages import page
from checker.web.server.hosting import Hosting
from tests.houses import EXAMPLES


@pytest.fixture(scope="module")
def forms():
    return describe_forms(rulebook_for([load_pack(EXAMPLES / "packs" / "pprif-fictif.yaml")]))


def asked(fields, sort):
    return {
        field["key"] for field in fields if sort in field.get("only", {"values": [sort]})["values"]
    }


def test_each_kind_is_asked_its_own_questions_only(forms):
    element, source = forms["sections"]["element"], forms["sections"]["source"]
    (local,) = (field["questions"] for field in element if field["key"] == "local")
    assert [kind for kind in forms["kinds"] if "fence_infill" in asked(local, kind)] == [
        "local_fence"
    ]
    assert "mesh_mm" in asked(element, "vent")
    assert not asked(element, "vent") & {"shutter", "genoise", "layers", "pool", "damper", "party"}
    assert {"store", "construction"} <= asked(source, "building") - asked(source, "cypress_hedge")
    assert "species" in asked(source, "cypress_hedge") - asked(source, "car")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_no_key_that_an_example_uses_is_hidden_from_its_kind(forms, path):
    document = load_project(path).to_document()
    for section, items, key in (("element", "elements", "kind"), ("source", "sources", "type")):
        for item in document.get(items, []):
            assert set(item) <= asked(forms["sections"][section], item[key])


def test_every_common_description_is_a_valid_element_with_keys_of_its_kind(forms):
    described = [(k, keys) for k, kind in forms["kinds"].items() for keys in kind["descriptions"]]
    assert described
    for kind, keys in described:
        assert set(keys) <= asked(forms["sections"]["element"], kind)
        project = parse_project({"elements": [{"id": "a", "kind": kind, **keys}]}, "p")
        assert json.dumps(keys, sort_keys=True) == json.dumps(
            {key: project.to_document()["elements"][0][key] for key in keys}, sort_keys=True
        )


def test_another_solution_is_followed_by_its_actions():
    remedy = find_remedy(load_project(EXAMPLES / "annexe-b.yaml"))
    instead = remedy.actions[0].model_copy(update={"text": "Monter un mur."})
    other = NextBest(
        text="Autre solution", replaces=[1], actions=[instead], verdict_after="compliant"
    )
    html = unescape(
        page("bureau/remedy.html", remedy=remedy.model_copy(update={"next_best": other}))
    )
    assert "Monter un mur." in html.partition("Autre solution")[2]


@pytest.mark.parametrize(
    ("setup", "signs"),
    [
        ({}, True),
        ({"host": "0.0.0.0"}, False),
        ({"hosting": Hosting.of("http://127.0.0.1")}, False),
    ],
    ids=["own machine", "open to others", "hosted"],
)
def test_only_a_server_on_ones_own_machine_takes_a_private_key(setup, signs):
    with TestClient(create_app(**setup), base_url="http://127.0.0.1") as client:
        assert ('id="certificate"' in client.get("/bureau").text) is signs
        assert client.post("/ui/bureau/sign", content=b"").status_code == (422 if signs else 404)
