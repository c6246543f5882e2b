"""Species and buildings come in, and what was dropped goes out, by every way."""

import io

import openpyxl
import yaml
from shapely import LineString, box

from checker import assess, load_project
from checker.dossier import render_html, render_workbook
from checker.exports.project_workbook import write_workbook
from checker.inputs import parse_project
from checker.remedy import find_remedy
from tests.command import lisiere
from tests.houses import SIMPLIFIED, house, house_document
from tests.inputs.gis.drawings import VAR, write_layer
from tests.web.session import Session

BARN = {"id": "grange", "type": "building", "upper_floors": 1, "store": True}
BARN["polygon"] = [[0, -28], [10, -28], [10, -18], [0, -18]]
HEDGE = {"id": "buissière", "type": "cypress_hedge", "line": [[0, 12], [9, 12]]}
HEDGE |= {"plant_risk": "low", "species": "buis"}


def described(project):
    keys = {"id", "type", "upper_floors", "store", "plant_risk", "species"}
    return [source.model_dump(include=keys) for source in project.sources]


def test_a_layer_and_a_workbook_say_the_same_as_yaml(tmp_path):
    typed = house(SIMPLIFIED, {"sources": [BARN, HEDGE]})
    barn = {"nom": "grange", "type": "grange", "étages": 1, "store": "oui"}
    hedge = {"nom": "buissière", "type": "haie", "risque": "faible", "espèce": "buis"}
    drawn = [(box(0, -28, 10, -18), barn), (LineString(HEDGE["line"]), hedge)]
    write_layer(tmp_path / "foyers.gpkg", drawn)
    layered = {"site.origin": {"lon": VAR[0], "lat": VAR[1]}, "sources": ["foyers.gpkg"]}
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(house_document(SIMPLIFIED, layered)), "utf-8")
    assert described(load_project(tmp_path / "p.yaml")) == described(typed)
    assert parse_project(write_workbook(typed), "p.xlsx").sources == typed.sources


def test_the_interview_asks_what_the_plan_left_unsaid():
    unsaid = [BARN | {"store": None}, HEDGE | {"species": None}]
    session = Session(house(SIMPLIFIED, {"sources": unsaid}).to_document())
    session.answer("sources.grange.store", "oui")
    session.answer("sources.buissière.species", "buis")
    expected = house(SIMPLIFIED, {"sources": [BARN, HEDGE]})
    assert described(session.case.project) == described(expected)


def test_every_output_names_what_was_dropped(tmp_path):
    document = house_document(SIMPLIFIED, {"sources": [HEDGE | {"label": "Buissière"}]})
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(document), "utf-8")
    project = load_project(tmp_path / "p.yaml")
    result = assess(project)
    summary = openpyxl.load_workbook(io.BytesIO(render_workbook(project, result)))["Synthèse"]
    outputs = {
        "terminal": lisiere("check", tmp_path / "p.yaml").out,
        "json": result.to_json(),
        "dossier": render_html(project, result),
        "workbook": " ".join(str(cell) for row in summary.values for cell in row),
        "remedy": find_remedy(project).to_json(),
        "web": Session(document).show("resultat"),
    }
    said = "écarté du calcul (végétal à risque faible) : « buissière »"
    plain = {name: " ".join(text.lower().split()) for name, text in outputs.items()}
    assert [name for name, text in plain.items() if said not in text] == []


def test_a_dropped_source_goes_by_its_label_unless_another_shares_it():
    labels = {"a": "Buis du portail", "b": "Buis", "c": "Buis"}
    hedges = [
        HEDGE | {"id": name, "label": label, "line": [[0, y], [9, y]]}
        for y, (name, label) in zip((12, 20, 28), labels.items(), strict=True)
    ]
    texts = [notice.text for notice in assess(house(SIMPLIFIED, {"sources": hedges})).notices]
    assert any("« Buis du portail », « b » et « c »" in text for text in texts)
