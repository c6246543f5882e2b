import json
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.command import lisiere

BUND = "pool-fire --model gtdli --fuel gasoline --length 65 --width 37"
WALL = "blast-wall --wavelength 51 --wall-height 10"
STACK = "stored-goods --pallet 1510 --length 4 --width 3 --height 3"


def calc(line, *more, status=0):
    run = lisiere("calc", *line.split(), *more)
    assert run.status == status
    assert not (run.out if status else run.err)
    text = run.err if status else run.out
    return json.loads(text) if "json" in more else text.replace("\u00a0", " ")


def test_pool_fire_json():
    result = calc(BUND, "--format", "json")
    distances = result["distances_m"]
    assert [distances[key] for key in ("8", "5", "3")] == pytest.approx([30, 45, 61], abs=1)
    assert result["rounded_distances_m"] == {"20": None, "16": 5, "8": 30, "5": 45, "3": 65}


def test_the_target_faces_the_side_given_as_length():
    end_on = calc("pool-fire --fuel essence --length 37 --width 65", "--format", "json")
    assert end_on["distances_m"]["3"] < 55


def test_blast_wall_json():
    result = calc(WALL, "--format", "json")
    assert result["attenuation"] == pytest.approx(
        [0.694, 0.794, 0.844, 0.894, 0.944, 0.994, 1], 1e-3
    )
    assert result["protected_depth_m"] == 10


def test_the_wall_states_its_scope():
    assert "50 à 200 mbar" in calc(WALL)


def test_a_leak_with_a_regression_speed():
    line = "pool-fire --fuel essence --leak-rate 10L/s --regression-speed 6"
    diameter_m = calc(line, "--format", "json")["equivalent_diameter_m"]
    assert diameter_m == pytest.approx(11.284, abs=1e-3)  # 2 √(0.01 / (π × 0.0001))


def test_a_pallet_alone():
    result = calc("stored-goods --content bois=30 --content pe=10,0", "--format", "json")
    assert result["pallet_power_kw"] == pytest.approx(372.24)
    assert "FLUMILOG" in result["warnings"][0]


def test_numbers_as_people_type_them():
    typed = calc("pool-fire --fuel fioul --diameter 2,5 --volume 1500L")
    assert typed == calc("pool-fire --fuel heating_oil --diameter 2.5 --volume 1.5")


@pytest.mark.parametrize(
    ("line", "words"),
    [(BUND, "premiers effets létaux"), (WALL, "jusqu'à 10 m du mur"), (STACK, "FLUMILOG")],
)
def test_french_table_and_svg(tmp_path, line, words):
    assert words in calc(line, "--plot", tmp_path / "a.svg")
    assert "Distance" in "".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())


def test_png_and_pdf(tmp_path):
    calc(BUND, "--plot", tmp_path / "a.PNG")
    calc(BUND, "--plot", tmp_path / "a.pdf")
    assert len(Image.open(tmp_path / "a.PNG").getcolors(100_000)) > 3
    assert "Flux reçu (kW/m²)" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("pool-fire --fuel gasolne --diameter 3", "Vouliez-vous dire « gasoline »"),
        ("pool-fire --fuel essence --length -3 --width 2", "la longueur doit être"),
        ("pool-fire --fuel essence --length 3 --width 0", "la largeur doit être"),
        ("pool-fire --fuel essence --diameter 1e9", "le diamètre doit être"),
        ("pool-fire --fuel essence --diameter nan", "--diameter"),
        ("pool-fire --fuel essence --length 3", "soit --diameter"),
        (f"{BUND} --diameter 3", "soit --diameter"),
        (f"{BUND} --leak-rate 3", "soit --leak-rate"),
        (f"{BUND} --regression-speed 4 --burning-rate 0.05", "pas les deux"),
        (f"{BUND} --wind 0 --widen-base", "--wind"),
        (f"{BUND} --model phast", "modèle inconnu"),
        (f"{BUND} --humidity 0", "l'humidité"),
        (f"{BUND} --screen-height 3", "--screen-distance"),
        (f"{BUND} --mass 3 --volume 3", "pas les deux"),
        (f"{BUND} --plot courbe.gif", ".svg, .png ou .pdf"),
        (f"{BUND} --plot absent/courbe.svg", "écriture impossible"),
        ("blast-wall --wall-height 3", "--wavelength"),
        ("blast-wall --wall-height 0 --wavelength 3", "la hauteur du mur"),
        ("blast-wall --wall-height 3 --mass 3 --explosion-type 3", "1 ou 2"),
        ("stored-goods --pallet 9999", "palette type inconnue"),
        ("stored-goods --pallet 1510 --content bois=3", "une seule façon"),
        ("stored-goods --pallet 1510 --length 3", "--height"),
        ("stored-goods --content bois", "MATÉRIAU=MASSE"),
    ],
)
def test_bad_input_gets_a_french_error(line, words):
    assert words in calc(line, status=2)


def test_a_stack_with_next_to_no_flame_still_answers():
    line = "stored-goods --length 900 --width 900 --height 1 --content ps=0.001 --content eau=1000"
    assert calc(line, "--pallet-count", 1, "--format", "json")["distances_m"]["3"] is None
