import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker import load_project
from checker.exports.project_workbook import write_workbook
from checker.inputs import parse_project
from checker.inputs.sheets.columns import column_named, columns_of, heading
from checker.inputs.sheets.project import record_sheets
from checker.model.project import FORMAT, Project
from tests.houses import EXAMPLES, house
from tests.inputs.samples import refusal, saved, xlsx

BLANK = write_workbook()


def opened(content=BLANK):
    return openpyxl.load_workbook(io.BytesIO(content))


def value_cell(workbook, key):
    return next(row[2] for row in workbook["Projet"].iter_rows() if row[5].value == key)


def read(workbook):
    return parse_project(saved(workbook), "p.xlsx")


@pytest.mark.parametrize(
    "path",
    [*sorted(EXAMPLES.glob("*.yaml")), EXAMPLES / "industrial" / "ferme.yaml"],
    ids=lambda path: path.name,
)
def test_each_example_reads_back_equal(path):
    project = load_project(path)
    assert parse_project(write_workbook(project), "p").to_document() == project.to_document()


def test_a_workbook_saved_earlier_still_reads():
    project = load_project(EXAMPLES.parent / "tests/formats/1/maison.xlsx")
    assert (project.project.insee, project.elements[1].shutter.thickness_mm) == ("83036", 32)


def test_a_blank_workbook_declares_nothing():
    assert parse_project(BLANK, "p.xlsx") == Project(format=FORMAT)


def test_every_key_has_its_row_or_its_column():
    workbook = opened()
    rows = {row[5].value for row in workbook["Projet"].iter_rows()}
    assert rows >= {p for p, c in columns_of(Project).items() if not c.spec.model}
    for name, records in record_sheets().items():
        model = records.spec.model
        paths = {column_named(model, cell.value).dotted for cell in workbook[name][1]}
        keys = {p for p, c in columns_of(model).items() if c.spec.type != "block"}
        assert paths >= {p for p in keys if not p.startswith("layers") or p == "layers.5.material"}
        for column in columns_of(model).values():
            assert column_named(model, heading(column, model)).path == column.path


def test_drop_down_lists_offer_the_french_labels():
    workbook = opened()
    rule = next(r for r in workbook["Éléments"].data_validations.dataValidation if "B2" in r)
    sheet, cells = rule.formula1.split("!")
    assert [cell.value for (cell,) in workbook[sheet][cells]][:3] == ["mur", "fenêtre", "porte"]


def test_filled_in_by_hand():
    workbook = opened()
    value_cell(workbook, "project.insee").value = 6004
    value_cell(workbook, "building.footprint").value = "0 0 ; 12,5 0 ; 12,5 8"
    value_cell(workbook, "absent").value = "auvent, terrasse"
    value_cell(workbook, "site.local").value = "portail: oui\nlargeur: 2,5"
    slope = value_cell(workbook, "defendability.access.slope_pct")
    slope.value, slope.number_format = 0.16, "0%"
    workbook["Foyers"]["A2"] = "aucun"
    workbook.create_sheet("# Devis")["A1"] = "=1/0"
    workbook.create_sheet("Lisez-moi")["A1"] = "Visite du 2 mars"
    project = read(workbook)
    assert project.project.insee == "06004"
    assert project.building.footprint == [(0, 0), (12.5, 0), (12.5, 8)]
    assert project.absent == ["canopy", "deck"]
    assert project.site.local == {"portail": "oui", "largeur": "2,5"}
    assert project.defendability.access.slope_pct == 16
    assert (project.sources, project.stored_fuels) == ([], None)


def test_an_error_names_its_cell():
    workbook = opened()
    cell = value_cell(workbook, "building.n50")
    cell.value = "=1+1"
    assert f"« Projet », cellule {cell.coordinate}, building.n50 : la formule" in refusal(
        read, workbook
    )


@pytest.mark.parametrize(("name", "row"), [("Foyers (2)", ["haie"]), ("Jardin", ["Nom", "Type"])])
def test_rows_on_an_unknown_sheet_are_not_dropped(name, row):
    workbook = opened()
    workbook.create_sheet(name).append(row)
    assert "feuille inconnue" in refusal(read, workbook)


def test_another_workbook_is_no_project():
    assert "pas un projet" in refusal(parse_project, xlsx(Budget=[[1]]), "b.xlsx")


@pytest.mark.parametrize("text", ["=1+1", "+1", "@A1", "#N/A", "a\x01_x000D_b", "{a: 1}", "007"])
def test_text_stays_text(text):
    project = house({"project.name": text, "elements.murs.label": text, "remarks": [text]})
    content = write_workbook(project)
    cells = (cell for sheet in opened(content) for row in sheet.iter_rows() for cell in row)
    assert {cell.data_type for cell in cells} <= {"s", "n", "d"}
    assert parse_project(content, "p") == project


@settings(max_examples=6)
@given(st.floats(0, 1e9), st.floats(-19_000, 19_000))
def test_numbers_and_odd_blocks_survive(amount, coordinate):
    ring = [[0, 0], [9, 0], [9, 9], [0, 9]]
    holes = [[[1, 1], [2, 1], [2, 2.5]], [[5, 5], [6, 5], [6, 6]]]
    sources = [{"id": "a", "point": [coordinate, 1e-7], "pool_fire": {}}]
    sources += [{"id": "b", "polygon": ring, "holes": holes}]
    changes = {"stored_fuels.buches.distance_m": amount, "elements.murs.local": {"a": "2,5"}}
    project = house(changes, {"sources": sources, "refuge": {}, "elements.entree.shutter": {}})
    assert parse_project(write_workbook(project), "p") == project
