import os
import pickle
import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import InputError
from checker.inputs import InvalidDocument, dump_project, parse_project
from checker.inputs.sheets.columns import columns_of
from checker.model.project import Project
from checker.rulebook import load_project, read_project
from tests.houses import EXAMPLES, change, house, house_document
from tests.inputs.samples import loaded, refusal, typed

FAULTY = """\
éléments:
  - nom: baie
    type: fenêtre
    volet:
      épaisseur: -3
      flush2: oui
  - {kind: mur, reaction: Z}
building: {upper_floors: 1.5}
"""


def test_every_error_is_named_at_once_with_its_line_and_item():
    assert refusal(typed, FAULTY).splitlines() == [
        "p.yaml, ligne 8, building.upper_floors : un nombre entier est attendu",
        "p.yaml, ligne 5, elements.baie.shutter.thickness_mm : "
        "la valeur doit dépasser 0 mm (lu : -3)",
        "p.yaml, ligne 6, elements.baie.shutter.flush2 : clé « flush2 » inconnue ; "
        "vouliez-vous dire « flush » ?",
        "p.yaml, ligne 7, elements.2.id : cette donnée est obligatoire",
        "p.yaml, ligne 7, elements.2.reaction : classe de réaction au feu « Z » inconnue "
        "(ex. : A2-s1,d0 ou M1)",
    ]


def test_errors_are_kept_as_pairs_and_cross_processes():
    with pytest.raises(InvalidDocument) as caught:
        parse_project({"site": {"ridge_or_valley": "bof"}}, "formulaire")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert copy.pairs == [("site.ridge_or_valley", "« bof » n'est ni oui ni non")]


def test_a_flood_of_errors_is_cut_short():
    lines = refusal(parse_project, {"elements": [{"id": n} for n in range(500)]}, "p").splitlines()
    assert len(lines) == 21
    assert "480 autre" in lines[-1]


def test_a_french_hand_typed_project_equals_the_clean_one():
    project = load_project(EXAMPLES / "tableur" / "projet.yaml")
    assert project.elements == house().elements
    assert project.building == house().building
    assert project.absent == house().absent
    assert project.defendability.water == house().defendability.water
    assert project.stored_fuels == []
    assert [source.point for source in project.sources] == [(7, -22.5), (36, 4), None]


@pytest.mark.parametrize(
    "point",
    ["[6.5, -10]", "[6,5, -10]", "[6,5 ; -10]", "[6,5, -10,0]", "6,5 ; -10", "POINT (6.5 -10)"],
)
def test_a_point_with_decimal_commas(point):
    assert typed(f"sources:\n- id: a\n  point: {point}").sources[0].point == (6.5, -10)


@pytest.mark.parametrize("point", ["[6,5,10]", "[6, 5, 10]", "6,5", "[6,5,-10]", "1 200 3"])
def test_a_point_with_two_readings_is_refused(point):
    assert "un point s'écrit" in refusal(typed, f"sources:\n- id: a\n  point: {point}")


@pytest.mark.parametrize(
    "line",
    [
        *("[[0,0], [6,5, 2]]", "0 0 ; 6,5 2", "(0 ; 0) (6,5 ; 2)", '"0;0\\n6,5;2"'),
        *("'[[0,0],[6.5,2]]'", "LINESTRING Z (0 0 9, 6.5 2 9)"),
    ],
)
def test_lines(line):
    assert typed(f"sources:\n- id: a\n  line: {line}").sources[0].line == [(0, 0), (6.5, 2)]


def test_pairs_parted_by_commas_are_not_taken_for_decimals():
    assert "illisible" in refusal(typed, "sources:\n- id: a\n  line: 0,0 14,0 14,9 0,9")


def test_blank_and_doubtful_values_are_unknown():
    project = typed(
        "site: {mean_wind_kmh: , max_slope_deg: '?', ridge_or_valley: inconnu}\nsources:"
    )
    assert project == Project()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "vide"),
        ("# rien\n---\n", "vide"),
        ("bonjour", "pas un projet"),
        ("name: ci\njobs: {}", "pas un projet"),
        ("format: 1\npack: {id: a}", "pack de règles"),
        ("sources: none", "une liste est attendue"),
        ("building: {usage: maison, use: erp}", "deux fois"),
        ("sources: [{id: a, pente (%): 10}]", "inconnue"),
        ("elements: [{id: a, kind: mur, material: 'brique ?'}]", "inconnue"),
        ("defendability: {water: [{id: a, distance_m: 1,200}]}", "écrivez 1200"),
    ],
)
def test_refusals(text, expected):
    assert expected in refusal(typed, text)


@pytest.mark.parametrize(
    "text",
    [
        "elements: elements.csv",
        "sources: [{file: foyers.ods}]",
        "building: {footprint: plan.gpkg}",
        "elements: [{id: a, kind: mur, measured: {fds: {file: fictif_devc.csv, flux: FLUX_SUD}}}]",
    ],
)
def test_parsing_bytes_follows_no_reference(text, monkeypatch):
    monkeypatch.chdir(EXAMPLES / "tableur")
    assert "un seul fichier" in refusal(typed, text)


def test_named_files_are_attached_and_listed(tmp_path):
    text = "assessor: {logo: logo.png}\nelements: t.csv"
    project = loaded(tmp_path, text, logo_png=b"png", t_csv="id,kind\na,wall")
    assert project.file("logo.png") == b"png"
    assert [p.name for p in read_project(tmp_path / "p.yaml")[1]] == ["p.yaml", "t.csv", "logo.png"]


@pytest.mark.parametrize("key", ["rules", "elements"])
def test_a_named_path_stays_in_the_folder(tmp_path, key):
    outside, folder = tmp_path / "t.csv", tmp_path / "projet"
    outside.write_text("id,kind\na,wall")
    folder.mkdir()
    (folder / "link.csv").symlink_to(outside)
    for name in ("../t.csv", "..\\t.csv", outside, "link.csv", outside.as_uri(), "C:\\t.csv"):
        assert "pas dans le dossier du projet" in refusal(loaded, folder, f"{key}: {name}")


def test_only_ordinary_files_are_read(tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    (tmp_path / "loop.csv").symlink_to("loop.csv")
    assert "ordinaire" in refusal(loaded, tmp_path, "elements: pipe.csv")
    assert "loop.csv" in refusal(loaded, tmp_path, "elements: loop.csv")
    assert "ordinaire" in refusal(load_project, tmp_path / "pipe.csv")
    assert "dossier" in refusal(load_project, tmp_path)
    assert "ligne 1, elements : « t.csv » : fichier" in refusal(loaded, tmp_path, "elements: t.csv")


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.name)
def test_a_dumped_example_reads_back_equal(path):
    project = load_project(path)
    assert typed(dump_project(project)).to_document() == project.to_document()


@given(st.text(max_size=30), st.floats(0, 1e9), st.floats(-19_000, 19_000))
def test_any_text_and_number_survive_a_dump(text, amount, coordinate):
    source = {"label": text, "point": [coordinate, 1e-7]}
    changes = {"stored_fuels.buches.distance_m": amount, "sources": [], "sources.a": source}
    project = house(changes, {"project.name": text, "site.local": {"a": amount, "b": True}})
    assert typed(dump_project(project)) == project


JUNK = st.recursive(
    st.sampled_from([None, True, -1, 1e300, "", "x", "none", "1,5", "\ud800", "t.csv", b"\xff"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["id", "kind", "file", "fds", "measured", 1]), inner)
    ),
    max_leaves=5,
)
PATHS = [path for path in columns_of(Project) if not path.startswith("refuge.")]
PATHS += [f"elements.murs.{path}" for path in columns_of(type(house().elements[0]))]


@settings(max_examples=250)
@given(st.sampled_from(PATHS), JUNK)
def test_junk_anywhere_gives_a_project_or_french(path, junk):
    document = house_document()
    change(document, path, junk)
    try:
        assert isinstance(parse_project(document, "p"), Project)
    except InputError as error:
        assert not re.search(r"should|must|valid\b|Input|Field|valeur incorrecte", str(error))
        str(error).encode()


def test_plain_yaml_loads_no_heavy_library():
    code = (
        "import sys, checker as r; r.load_project(sys.argv[1]);"
        "print(*{'openpyxl', 'pyogrio', 'pyproj'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", code, EXAMPLES / "tableur" / "projet.yaml"]
    assert subprocess.run(command, capture_output=True, check=True).stdout.strip() == b""
