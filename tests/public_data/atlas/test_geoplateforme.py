"""`import --address` against the stand-in service."""

import io
import socket

import pytest
from PIL import Image
from shapely import Point, Polygon, box

from checker import load_project
from checker.assessment import assess
from checker.errors import InputError
from checker.exposure import default_figures
from checker.inputs import parse_project
from checker.inputs.gis.frame import LocalFrame
from checker.public_data.atlas import Unavailable, choose_atlas, interface
from checker.public_data.atlas.drafting import import_address
from tests.command import lisiere
from tests.inputs.gis.drawings import HOUSE, VAR, on_earth, write_layer
from tests.public_data.atlas import village
from tests.public_data.atlas.service import GROUND, ROOF, running, too_many, xml_error

WOODS = "BDTOPO_V3:zone_de_vegetation"
STANDS = "LANDCOVER.FORESTINVENTORY.V2:formation_vegetale"


@pytest.fixture(scope="module")
def started():
    with running() as service:
        yield service


@pytest.fixture
def service(started):
    started.reset()
    return started


def atlas_of(service):
    return choose_atlas(None, service.url, False)


def imported(service, text=village.ADDRESS, *paths, **choice):
    document = import_address(atlas_of(service), text, default_figures(), paths, **choice)
    return parse_project(document, "import")


def heaths(project):
    return [source for source in project.sources or () if source.type == "maquis"]


def test_an_address_becomes_a_project_whose_every_guess_is_to_confirm(service, tmp_path):
    output = tmp_path / "projet.yaml"
    run = lisiere(
        "import", "--address", "12 cigales lisière", "--service", service.url, "-o", output
    )
    assert run.status == 0 and service.url.removeprefix("http://") in run.err
    project = load_project(output)
    assert Polygon(project.building.footprint).hausdorff_distance(HOUSE) < 0.01
    assert (project.project.address, project.project.insee) == (village.ADDRESS, "83999")
    assert Polygon(project.site.parcel).area == pytest.approx(47 * 42, abs=1)
    assert project.site.max_slope_deg == pytest.approx(village.SLOPE_DEG, abs=0.1)
    assert project.zoning.distance_to_forest_m in (59, 60)
    assert project.defendability.clearing.land_status == "urban" and project.zoning.clearing_zone
    [heath] = heaths(project)  # on both maps, counted once
    assert heath.slope_deg == pytest.approx(-village.SLOPE_DEG, abs=0.1)
    assert {entry.path for entry in project.to_confirm} >= {
        "building.footprint",
        "building.upper_floors",
        "site.max_slope_deg",
        "zoning.clearing_zone",
        "defendability.clearing.land_status",
        "sources",
    }
    assert "Licence Ouverte 2.0" in project.remarks[-1]
    assert assess(project).verdict != "compliant"


def test_a_flood_plan_is_no_pprif_and_none_found_is_not_none(service):
    assert imported(service).zoning.document is None
    plan = {"gid": 2, "suptype": "pm1", "nomsuplitt": "PPR incendie de forêt"}
    service.layers["wfs_sup:assiette_sup_s"].append((box(-50, -50, 50, 50), plan))
    zoning = imported(service).zoning
    assert (zoning.document, zoning.zone) == ("pprif", None)


def test_a_zone_whose_envelope_alone_covers_the_house_is_not_its_zone(service):
    around = box(-300, -300, 300, 300).difference(box(-40, -40, 40, 40))
    service.layers["wfs_du:zone_urba"] = [(around, {"typezone": "U"})]
    service.layers["DEBROUSSAILLEMENT:debroussaillement"] = [(around, {"zonage": 1})]
    project = imported(service)
    assert project.zoning.clearing_zone is project.defendability.clearing.land_status is None


def test_a_stand_that_only_the_forest_map_shows_is_taken(service):
    service.layers[STANDS].append((box(44, -90, 60, -40), {"id": "F2", "code_tfv": "FF2-57-57"}))
    assert "pine_plantation" in [source.type for source in imported(service).sources]


def test_a_reply_in_the_layers_own_system_is_read_as_such(service):
    service.ignores_srsname, service.layers[WOODS] = True, []
    assert imported(service).zoning.distance_to_forest_m in (58, 59)


def test_a_reply_cut_in_silence_is_fetched_whole(service):
    service.layers[WOODS] += [
        (box(-70, -60 + 9 * rank, -66, -56 + 9 * rank), {"cleabs": f"Z{rank}", "nature": "Vigne"})
        for rank in range(6)
    ]
    service.cap = 2
    assert [source.type for source in imported(service).sources].count("shrub_clump") == 6


def test_a_layer_too_long_to_page_through_is_unknown(service):
    service.layers[WOODS] *= 8
    service.cap = 1
    assert "les bois (la réponse du service est incomplète)" in " ".join(imported(service).remarks)


@pytest.mark.parametrize("passing", [xml_error(200), xml_error(400), (502, {}, b""), too_many(0)])
def test_a_passing_fault_is_tried_again(service, passing):
    service.faults = {WOODS: [passing, None], "/geocodage": [passing, None]}
    assert imported(service).zoning.distance_to_forest_m in (59, 60)


@pytest.mark.parametrize(
    "fault",
    [
        xml_error(200),
        too_many(3600),
        (200, {}, b'{"features": [{"geometry": null}], "numberMatched": 1}'),
        (200, {}, b'{"type": "FeatureCollection", "featu'),
        (200, {}, b"{}"),
    ],
)
def test_woods_that_could_not_be_fetched_are_unknown_not_absent(service, fault):
    service.layers[STANDS] = [(box(300, 300, 400, 400), {"id": "F", "code_tfv": "FF2"})]
    service.faults = {WOODS: [fault]}
    project = imported(service)
    assert project.building.footprint and project.zoning.distance_to_forest_m is None
    assert project.sources != [] and not heaths(project)
    assert any(e.path == "sources" and "Il manque les bois" in e.note for e in project.to_confirm)


def test_maps_that_show_nothing_declare_nothing(service):
    service.layers = {name: [] for name in service.layers}
    project = imported(service)
    assert project.building.footprint is project.sources is None
    assert project.zoning.model_dump(exclude_none=True) == {}


def test_ground_with_no_data_gives_no_slope(service):
    service.level = lambda x, y: -99999 if x > 60 else 200
    assert imported(service).site.max_slope_deg is None
    service.level = lambda x, y: -99999
    assert "le relief" in " ".join(imported(service).remarks)


@pytest.mark.parametrize("fault", ["hang", "trickle"])
def test_a_slow_service_is_given_up_on(service, fault):
    service.faults = {"/geocodage": [fault]}
    with pytest.raises(Unavailable, match="ne répond pas à temps"):
        atlas_of(service).search(village.ADDRESS, seconds=0.5)


def test_one_slow_layer_does_not_lose_the_others(service, monkeypatch):
    monkeypatch.setattr(interface, "SERVICE_SECONDS", 5)
    service.faults = {"/altimetrie": ["hang"]}
    project = imported(service)
    assert project.building.footprint and project.site.max_slope_deg is None


def test_a_dead_service_gets_a_message_and_no_file(tmp_path):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unheard.getsockname()[1]}"
        run = lisiere(
            "import", "--address", "12 cigales", "--service", url, "-o", tmp_path / "p.yaml"
        )
    assert (run.status, list(tmp_path.iterdir())) == (2, [])
    assert "injoignable" in run.err


def test_a_redirection_is_not_followed(service):
    service.faults = {"/geocodage": [(302, {"Location": f"{service.url}/ailleurs"}, b"")]}
    with pytest.raises(Unavailable, match="302"):
        imported(service)
    assert len(service.requests) == 1


def test_an_unknown_number_is_not_taken_for_its_hamlet(service):
    with pytest.raises(InputError, match=r"numéro est introuvable.*Chemin des Cigales"):
        imported(service, "99 chemin des Cigales")


def test_two_addresses_as_likely_are_listed(service):
    service.addresses.append(("12 Chemin des Cigales 83998 Autreville", Point(900, 0)))
    with pytest.raises(InputError, match=r"plusieurs adresses.*Lisière-les-Pins.*Autreville"):
        imported(service, "12 chemin des Cigales")


def test_a_users_text_is_only_ever_the_query(service):
    text = f"//{service.url}/autre?x=1&q=# 12 chemin des cigales"
    atlas_of(service).search(text)
    [(path, query)] = service.requests
    assert (path, query["q"]) == ("/geocodage/search", text[2:])


def test_a_position_or_an_id_picks_the_building_and_files_replace_layers(service, tmp_path):
    lon, lat = on_earth(Point(70, 5)).coords[0]
    assert Polygon(imported(service, f"{lat},{lon}").building.footprint).area == pytest.approx(
        108, 0.01
    )
    assert not any("geocodage" in path for path, _ in service.requests)
    own = write_layer(tmp_path / "vegetation.gpkg", [(box(0, -60, 40, -43), {"NATURE": "Bois"})])
    project = imported(service, village.ADDRESS, own, public_id="BATIMENT0000000000000002")
    assert project.zoning.distance_to_forest_m in (9, 10)


@pytest.mark.parametrize(
    "url", ["ftp://127.0.0.1", "127.0.0.1", "http://127.0.0.1:x", "http://", ""]
)
def test_a_service_is_a_web_address(url):
    with pytest.raises(InputError, match="--service"):
        choose_atlas(None, url, False)


def test_offline_forbids_every_request(service, tmp_path):
    command = ("import", "--address", village.ADDRESS, "--offline", "-o", tmp_path / "p.yaml")
    assert lisiere(*command).status == lisiere(*command, "--service", service.url).status == 2
    assert service.requests == []


def test_the_photograph_is_turned_to_true_north(service):
    # Lambert-93's north is 2.4° off here: 3.8 m at 90 m, more than this shed is wide.
    service.layers["BDTOPO_V3:batiment"].append((box(-1.5, -92, 1.5, -88), {}))
    picture = Image.open(io.BytesIO(atlas_of(service).photo(LocalFrame(*VAR), 100)))
    for (x, y), colour in [((0, -90), ROOF), ((3.8, -90), GROUND), ((-3.8, -90), GROUND)]:
        pixel = ((100 + x) / 200 * picture.width, (100 - y) / 200 * picture.height)
        assert picture.getpixel(pixel) == pytest.approx(colour, abs=15)


@pytest.mark.parametrize(
    "fault", [xml_error(200), (200, {"Content-Type": "image/jpeg"}, b"GIF89a")]
)
def test_an_error_is_no_photograph(service, fault):
    service.faults = {"/wms-r": [fault]}
    with pytest.raises(Unavailable):
        atlas_of(service).photo(LocalFrame(*VAR), 100)
