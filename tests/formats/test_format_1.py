"""Files written by release 0.1.0, which read format 1 only, and their way to the latest."""

import io
import json
import re
import shutil
import zipfile
from pathlib import Path

import openpyxl
import pytest

from checker import assess, load_project
from checker.audit import open_dossier
from checker.exports.project_workbook import write_workbook
from checker.inputs import parse_project
from checker.model.project import FORMAT
from checker.web.owner import jobs
from tests.assessment.results import assessed, keys_of, lacking, notices, status
from tests.assessment.test_real_buildings import FLAMES, NO_PARTITIONS, room
from tests.command import lisiere
from tests.houses import EXAMPLES, house
from tests.packs import pack, rule
from tests.web.session import Session

SAVED = Path(__file__).parent / "1"
FIRST = {"format": 1}


@pytest.mark.parametrize(
    ("name", "verdict", "not_examined"),
    [
        ("maison.yaml", "compliant", set()),
        ("maison.xlsx", "compliant", set()),
        ("strategie-4.yaml", "compliant", set()),
        ("optimale.yaml", "compliant", {"entree.glazed"}),
        ("annexe-b.yaml", "non_compliant", {"portes.glazed"}),
    ],
)
def test_a_project_keeps_its_verdict_and_is_told_what_was_not_examined(name, verdict, not_examined):
    project = load_project(SAVED / name)
    result = assess(project)
    assert (project.format, result.verdict) == (1, verdict)
    paths = {missing.path for missing in result.not_examined}
    assert {path for path in paths if path.startswith("elements.")} == {
        f"elements.{path}" for path in not_examined
    }
    assert all(missing.label in notices(result) for missing in result.not_examined)
    asked = assess(project.model_copy(update={"format": FORMAT}))
    assert lacking(asked) >= lacking(result) | paths
    assert not asked.not_examined


def test_a_confinement_room_without_a_door_was_wrongly_compliant():
    project = load_project(SAVED / "strategie-2.yaml")
    result = assess(project)
    assert lacking(result) == {"elements.inner_door", "elements.inner_wall"}
    assert "elements.inner_door" not in {missing.path for missing in result.not_examined}
    assert assess(project.model_copy(update={"sources": []})).verdict == "compliant"


def test_a_rooms_inner_side_is_asked_in_every_format():
    outer_door = {"kind": "door", "facades": ["F3"], "material": "wood", "thickness_mm": 40}
    outer_door |= {"gap_area_mm2": 0, "shutter": "none", "confinement_room": True}
    first = FIRST | {"elements.refend": None, "elements.sortie": outer_door}
    assert lacking(room(first)) == {"elements.inner_wall"}
    result = room(first, NO_PARTITIONS, {"elements.plafond": None})
    assert lacking(result) == {"elements.inner_wall", "elements.inner_door"}
    assert "elements.inner_roof" in {missing.path for missing in result.not_examined}


def test_a_compliant_dossier_opens_and_stays_compliant():
    dossier = open_dossier((SAVED / "maison.pdf").read_bytes(), "maison.pdf")
    assert dossier.project.to_document() == load_project(SAVED / "maison.yaml").to_document()
    assert assess(dossier.project).verdict == "compliant"


def test_a_project_that_gives_no_format_is_of_the_first():
    assert house({"format": None}).format == 1


def test_what_it_does_say_is_judged_alike():
    silent = keys_of("entree", facades=["F2"], glazed=None)
    assert lacking(assessed(FLAMES, silent)) == {"elements.entree.glazed"}
    assert assessed(FLAMES, silent, FIRST).verdict == "compliant"
    for flaw in ({"glazed": True}, {"material": "pvc", "resistance": None}):
        result = assessed(FLAMES, silent, FIRST, keys_of("entree", **flaw))
        assert status(result, "exposure/entree") == "fail"


def test_a_packs_rule_may_wait_for_format_2():
    later = [pack(rules=[rule(since_format=2, require={"damper": True})])]
    assert lacking(assess(house(), later)) == {"elements.vmc.damper"}
    assert assess(house(FIRST), later).verdict == "compliant"
    assert assess(house(FIRST, keys_of("vmc", damper=False)), later).verdict == "non_compliant"


def test_the_browser_starts_in_the_latest_format_and_keeps_saved_work_as_it_is():
    assert Session().project["format"] == FORMAT
    session = Session()
    session.work = json.loads(jobs.reopen((SAVED / "optimale.yaml").read_bytes(), []).body)["work"]
    assert "partie vitrée" in session.show("resultat")
    assert session.case.assessment.verdict == "compliant"


def upgrade(folder, name, content):
    (folder / name).write_bytes(content)
    run = lisiere("upgrade", folder / name)
    assert run.status == 0, run.err
    assert (folder / name).read_bytes() == content
    [written] = folder.glob(f"*-format-{FORMAT}.*")
    before, after = load_project(folder / name), load_project(written)
    assert after.to_document() == before.to_document() | {"format": FORMAT}
    return written.read_bytes(), run.out


def test_upgrade_changes_one_character_and_says_what_is_now_asked(tmp_path):
    content = (SAVED / "strategie-2.yaml").read_bytes().replace(b"\n", b"\r\n")
    written, said = upgrade(tmp_path, "p.yaml", content)
    assert written == content.replace(b"format: 1", b"format: %d" % FORMAT)
    assert "plafond du local" in said


@pytest.mark.parametrize(
    "content",
    [
        b"# format: 1\nproject: {name: 'format: 1'}\n",
        "%YAML 1.1\n---\n  project:\n    name: Été\n".encode("cp1252"),
        "Format : '1' # ancien\nprojet: {nom: Été}".encode("utf-16"),
        b'{"project": {"name": "a"}}',
        b"format:\nproject: {name: a}",
    ],
)
def test_upgrade_takes_a_file_as_people_write_it(tmp_path, content):
    upgrade(tmp_path, "p.yaml", content)


def test_upgrade_keeps_references_to_other_files(tmp_path):
    folder = shutil.copytree(EXAMPLES / "tableur", tmp_path / "tableur")
    content = re.sub(rb"format: \d+", b"format: 1", (folder / "projet.yaml").read_bytes())
    assert b"elements.csv" in upgrade(folder, "ancien.yaml", content)[0]
    assert (
        "même dossier" in lisiere("upgrade", folder / "ancien.yaml", "-o", tmp_path / "p.yaml").err
    )


def test_upgrade_keeps_a_workbooks_notes_and_adds_the_new_columns(tmp_path):
    workbook, stream = openpyxl.load_workbook(SAVED / "maison.xlsx"), io.BytesIO()
    workbook.create_sheet("# visite")["A1"] = "revoir le portail"
    workbook.save(stream)
    workbook = openpyxl.load_workbook(io.BytesIO(upgrade(tmp_path, "p.xlsx", stream.getvalue())[0]))
    assert workbook["# visite"]["A1"].value == "revoir le portail"
    blank = openpyxl.load_workbook(io.BytesIO(write_workbook()))
    assert set(workbook.sheetnames) >= set(blank.sheetnames)
    assert {c.value for c in workbook["Projet"]["F"]} >= {c.value for c in blank["Projet"]["F"]}
    sheet, stream = workbook["Éléments"], io.BytesIO()
    columns = {cell.value: cell.column for cell in sheet[1]}
    sheet.cell(2, columns["Matériau de la couche 1"], "bois")
    sheet.cell(2, columns["Épaisseur de la couche 3 (mm)"], 200)
    workbook.save(stream)
    wall = parse_project(stream.getvalue(), "p.xlsx").to_document()["elements"][0]
    assert wall["layers"] == [{"material": "wood"}, {}, {"thickness_mm": 200}]


def test_upgrade_turns_an_ods_workbook_into_xlsx(tmp_path):
    rows = "".join(
        "<t:table-row>"
        + "".join(f'<t:table-cell o:value-type="string"><x:p>{c}</x:p></t:table-cell>' for c in row)
        + "</t:table-row>"
        for row in [("Clé", "Valeur"), ("project.name", "=Mas"), ("project.insee", "06004")]
    )
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in (("o", "office"), ("t", "table"), ("x", "text"))
    )
    body = (
        f'<o:body><o:spreadsheet><t:table t:name="Projet">{rows}</t:table></o:spreadsheet></o:body>'
    )
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("content.xml", f"<o:document-content {spaces}>{body}</o:document-content>")
    written, _ = upgrade(tmp_path, "p.ods", stream.getvalue())
    assert parse_project(written, "p.xlsx").project.name == "=Mas"


def test_upgrade_writes_over_nothing(tmp_path):
    old = shutil.copy(SAVED / "maison.yaml", tmp_path)
    assert "donnée d'entrée" in lisiere("upgrade", old, "-o", old).err
    assert lisiere("upgrade", old).status == 0
    assert "existe déjà" in lisiere("upgrade", old).err
    again = lisiere("upgrade", tmp_path / f"maison-format-{FORMAT}.yaml")
    assert f"déjà au format {FORMAT}" in again.out
    assert len(list(tmp_path.iterdir())) == 2
