import re
from xml.etree import ElementTree

import pytest
import shapely

from checker import load_project
from checker.assessment import assess
from checker.dossier.plan import site_plan, site_plans, styles
from checker.dossier.plan.heat import facade_style
from checker.exposure import default_figures
from checker.model.exposure import Load
from checker.model.project import Project
from tests.houses import EXAMPLES, SIMPLIFIED, house

SVG = "{http://www.w3.org/2000/svg}"
SOUTH_HEDGE = {"id": "haie", "type": "cypress_hedge", "line": [[0, -4], [14, -4]]}


def labels(svg):
    texts = ElementTree.fromstring(svg).iter(f"{SVG}text")
    return {t.text.replace("\u00a0", " "): (float(t.get("x")), float(t.get("y"))) for t in texts}


def first_shape(svg, fill):
    path = next(p for p in ElementTree.fromstring(svg).iter(f"{SVG}path") if p.get("fill") == fill)
    points = re.findall(r"(-?[\d.]+) (-?[\d.]+)", path.get("d"))
    return shapely.MultiPoint([(float(x), float(y)) for x, y in points]).envelope


def test_the_stated_scale_and_the_bar_are_true():
    svg = site_plan(house())
    found = labels(svg)
    scale = int(re.search(r"Échelle 1/(\d+)", " ".join(found))[1])
    left, top, right, bottom = first_shape(svg, styles.ASSESSED.fill).bounds
    assert (right - left, bottom - top) == pytest.approx((14_000 / scale, 9_000 / scale), abs=0.02)
    bar = next(text for text in found if re.fullmatch(r"\d+ m", text))
    assert found[bar][0] - found["0"][0] == pytest.approx(int(bar[:-2]) * 1000 / scale, abs=0.02)
    assert re.search(r'width="174mm".*viewBox="0 0 174 ', svg)


@pytest.mark.parametrize(
    ("footprint", "south"),
    [([[0, 0], [14, 0], [14, 9], [0, 9]], "F1"), ([[0, 0], [0, 9], [14, 9], [14, 0]], "F4")],
    ids=["anticlockwise", "clockwise"],
)
def test_north_is_up_and_labels_are_outside_whichever_way_the_ring_turns(footprint, south):
    svg = site_plan(house({"building.footprint": footprint}))
    building, found = first_shape(svg, styles.ASSESSED.fill), labels(svg)
    assert found[south][1] > building.bounds[3]
    assert not any(building.contains(shapely.Point(found[f"F{n}"])) for n in range(1, 5))


@pytest.mark.parametrize(("flux", "band"), [(7.99, 0), (8, 1), (24.99, 1), (25, 2), (None, 3)])
def test_a_facade_at_a_limit_takes_the_hotter_colour(flux, band):
    style = facade_style(
        Load(flux_kw_m2=flux, immersion=flux is None, duration_min=2), default_figures()
    )
    assert (style.fill, style.thickness) == styles.FACADE_BANDS[band]


def test_contours_screens_parcel_and_sources_are_drawn_and_keyed():
    wall = {"id": "muret", "kind": "wall", "line": [[-3, 12], [16, 12]], "height_m": 2}
    parcel = [[-20, -20], [35, -20], [35, 40], [-20, 40]]
    project = house(
        SIMPLIFIED, {"sources": [SOUTH_HEDGE], "screens": [wall], "site.parcel": parcel}
    )
    svg = site_plan(project, assess(project))
    keyed = {"Écran", "Limite de parcelle", "Végétation", "Zone d'immersion dans les flammes"}
    keyed |= {f"Zone à {level} kW/m² et plus" for level in (8, 25, 50)}
    assert keyed | {"V1", "E1", "immersion"} <= set(labels(svg))
    assert first_shape(svg, styles.ZONES[-1].fill).contains(
        first_shape(svg, styles.VEGETATION.fill)
    )


def test_a_refuge_and_the_way_to_it_are_drawn():
    project = load_project(EXAMPLES / "strategie-1.yaml")
    assert {"Refuge", "Cheminement"} <= set(labels(site_plan(project)))


def test_a_distant_forest_brings_a_location_map_and_is_cut_at_the_frame():
    forest = [[-5000, 95], [5000, 95], [5000, 9000], [-5000, 9000]]
    small = {"building.footprint": [[0, 0], [5, 0], [5, 4], [0, 4]]}
    project = house(
        SIMPLIFIED, small, {"sources": [{"id": "bois", "type": "maquis", "polygon": forest}]}
    )
    views = dict(site_plans(project, assess(project)))
    assert first_shape(views["site"], styles.ASSESSED.fill).bounds[2] > 87 + 10
    assert "Cadre du plan rapproché" in labels(views["map"])
    drawn = first_shape(views["map"], styles.VEGETATION.fill)
    assert shapely.box(0, 0, 174, 180).buffer(0.01).contains(drawn)


def test_the_parcel_the_access_and_the_water_point_are_located():
    site = {
        "site.parcel": [[-20, -20], [60, -20], [60, 40], [-20, 40]],
        "site.private_roads": [[[7, 0], [7, -90]]],
        "defendability.water.poteau-17.position": [100, -60],
    }
    project = house(site)
    found = labels(dict(site_plans(project, assess(project)))["map"])
    assert {"Limite de parcelle", "Voie d'accès", "Point d'eau", "H1"} <= set(found)


def test_a_facade_shows_a_burning_neighbour_that_outdoes_the_vegetation():
    barn = [[0, -3], [14, -3], [14, -12], [0, -12]]
    source = {"id": "b", "type": "building", "polygon": barn, "height_m": 6, "store": False}
    project = house(SIMPLIFIED, {"sources": [source]})
    svg = site_plan(project, assess(project), contours=False)
    assert any(re.fullmatch(r"[\d,]+ kW/m² \(B1\)", text) for text in labels(svg))
    hot = first_shape(svg, styles.FACADE_BANDS[2][0])
    assert hot.bounds[1] == pytest.approx(
        first_shape(svg, styles.ASSESSED.fill).bounds[3], abs=0.02
    )


def test_there_is_no_plan_without_a_footprint():
    assert site_plan(Project()) is None
