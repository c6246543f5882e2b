import zipfile
from io import BytesIO

from openpyxl import load_workbook

from checker.assessment import assess
from checker.dossier import render_workbook
from tests.dossiers import documented_house
from tests.houses import SIMPLIFIED, house


def rows(project, title):
    heading, *lines = load_workbook(BytesIO(render_workbook(project, assess(project))))[
        title
    ].values
    return [dict(zip(heading, line, strict=True)) for line in lines]


def test_there_is_one_row_for_each_finding():
    found = rows(documented_house(), "Constats")
    assert len(found) == len(assess(documented_house()).findings)
    (vent,) = (row for row in found if row["Statut"] == "non conforme")
    assert (vent["Identifiant"], vent["Justification"]) == ("vmc", "photos/vmc.jpg")
    assert vent["Avis ou dérogation"] == "Dérogation : Grillage commandé."


def test_figures_are_numbers():
    hedge = {"id": "haie", "type": "cypress_hedge", "point": [7, -20]}
    disc = rows(house(SIMPLIFIED, {"sources": [hedge]}), "Disques")[0]
    assert (disc["Distance (m)"], disc["Pouvoir émissif (kW/m²)"]) == (20, 49)


def test_text_is_never_a_formula_and_no_clock_leaves_a_trace():
    project = house({"project.name": "=1+1", "elements.=A1\x07": {"kind": "vent"}})
    archive = zipfile.ZipFile(BytesIO(render_workbook(project, assess(project))))
    assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    assert rows(project, "Synthèse")[0]["Valeur"] == "=1+1"
    assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
    assert archive.read("docProps/core.xml").count(b"1980-01-01") == 2
