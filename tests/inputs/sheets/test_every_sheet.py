"""Each sheet of a workbook is read, is known to hold no data, or is named."""

import io
import zipfile

import openpyxl
import pytest

from checker.errors import InputError
from checker.exports.project_workbook import write_workbook
from checker.inputs import parse_project
from tests.inputs.samples import loaded, saved

HEADER = ["Identifiant", "Type de foyer", "x", "y"]
SHEETS = {
    "Foyers": [HEADER, ["lauriers", "bosquet", -25, -25]],
    "Haies": [HEADER, ["cyprès", "haie de cyprès", 7, -2]],
}


def with_sheets(sheets, workbook=None):
    workbook = workbook or openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(workbook)


def project_of(folder, text, sheets):
    return loaded(folder, text, a_xlsx=with_sheets(sheets))


@pytest.mark.parametrize(
    "rows", [SHEETS["Haies"], [["Plante", "Dist."], ["cyprès", "2 m"]]], ids=["known", "own"]
)
def test_a_second_sheet_is_to_confirm_whatever_its_headings(tmp_path, rows):
    [doubt] = project_of(tmp_path, "sources: a.xlsx", SHEETS | {"Haies": rows}).to_confirm
    assert (doubt.path, "« Haies » n'a pas été lue" in doubt.note) == ("sources", True)


def test_records_on_a_sheet_named_as_notes_are_to_confirm(tmp_path):
    sheets = {"Foyers": SHEETS["Foyers"], "Observations": SHEETS["Haies"]}
    sheets["Notes"] = [["Nom", "Date"], ["visite", "2 mars"]]
    [doubt] = project_of(tmp_path, "sources: a.xlsx", sheets).to_confirm
    assert "« Observations »" in doubt.note


def test_sheets_that_are_read_set_aside_or_without_data_raise_no_doubt(tmp_path):
    sheets = {"Foyers": SHEETS["Foyers"], "#Haies": SHEETS["Haies"], "Modèle": [HEADER]}
    sheets |= {"Lisez-moi": [["Relevé du 2 mars"], ["Fait à pied"]]}
    sheets |= {"Éléments": [["id", "kind"], ["murs", "wall"]]}
    project = project_of(tmp_path, "sources: a.xlsx\nelements: a.xlsx", sheets)
    assert (project.to_confirm, project.remarks) == ([], [])


def test_a_sheet_left_out_by_the_projects_own_choice_gets_a_remark(tmp_path):
    project = project_of(tmp_path, "sources: {file: a.xlsx, sheet: Foyers}", SHEETS)
    assert project.remarks == ["a.xlsx : la feuille « Haies » n'a pas été lue."]
    assert not project.to_confirm


def test_a_table_of_ones_own_in_a_projects_workbook_is_to_confirm():
    workbook = openpyxl.load_workbook(io.BytesIO(write_workbook()))
    content = with_sheets({"Jardin": [["Plante", "Dist."], ["cyprès", 2]]}, workbook)
    [doubt] = parse_project(content, "p.xlsx").to_confirm
    assert "« Jardin » n'a pas été lue" in doubt.note


def test_the_keys_of_format_3_pass_through_tables(tmp_path):
    sheets = {
        "Foyers": [["id", "construction", "undergrowth"], ["voisin", "masonry", "non"]],
        "Cuves": [["id", "buried", "x", "y"], ["gaz", "oui", 20, "-6,5"]],
    }
    text = "sources: a.xlsx\nstored_fuels: {file: a.xlsx, sheet: Cuves}"
    project = project_of(tmp_path, text, sheets)
    [source], [fuel] = project.sources, project.stored_fuels
    assert (source.construction, source.undergrowth) == ("masonry", False)
    assert (fuel.buried, fuel.position) == (True, (20, -6.5))


@pytest.mark.parametrize("part", ["content.xml", "encrypted-package"])
def test_an_ods_with_a_password_says_so(part):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr(part, bytes(range(256)))
        archive.writestr(
            "META-INF/manifest.xml",
            '<m:manifest xmlns:m="urn:m"><m:file-entry><m:encryption-data/></m:file-entry>'
            "</m:manifest>",
        )
    with pytest.raises(InputError, match="protégé par un mot de passe"):
        parse_project(content.getvalue(), "maison.ods")
