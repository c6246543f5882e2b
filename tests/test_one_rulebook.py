"""Whatever a pack sets, every command follows."""

import json
import re
from functools import cache

import pytest
import yaml
from shapely import Point, box

from checker import InputError, assess, load_project
from checker.dossier import render_html
from checker.remedy import find_remedy
from checker.rulebook import rulebook_for
from checker.web.owner import jobs
from tests.batch.conftest import cache as journal_folder  # noqa: F401
from tests.batch.conftest import in_process  # noqa: F401
from tests.command import lisiere
from tests.houses import SIMPLIFIED, house_document
from tests.inputs.gis.drawings import HOUSE, VAR, write_layer, write_terrain
from tests.packs import pack, pack_bytes, rule, setting
from tests.remedy.sites import BARE_WINDOWS, hedge, shrub, site
from tests.screening.screenings import rows_of, screen
from tests.web.session import Session

SHIPPED = rulebook_for()
# Each a little laxer than its shipped value, so that a figure retyped anywhere shows in the text.
SHIFTED = {
    name: value * (0.9 if SHIPPED.layers.parameters[name].stricter == "higher" else 1.02)
    for name, value in SHIPPED.figures.items()
}
SHIFTED_PACK = pack_bytes(parameters=setting(**SHIFTED))
STALE = r"(?<![\d,])(?<!\d\s)((8|25|50)\skW/m²|(?<!front de )(100|200)\sm\b|(12|13)\smm\b|19,6)"


def written(folder, content=None, **values):
    path = folder / "local.yaml"
    path.write_bytes(content or pack_bytes(parameters=setting(**values)))
    return path


def layers(folder, woods_at_m):
    pines = box(-900, -woods_at_m - 900, 900, -woods_at_m)
    far = box(-900, 2000, 900, 2003)
    covers = [(pines, {"nature": "Forêt fermée de conifères"}), (far, {"nature": "Haie"})]
    return (
        write_layer(folder / "batiment.gpkg", [(HOUSE, {"id": "maison"})]),
        write_layer(folder / "vegetation.gpkg", covers),
    )


def stale_figures(text):
    words = re.sub(r"<style.*?</style>|<[^>]*>", " ", text.replace("\\u00a0", " "), flags=re.S)
    return [words[max(m.start() - 40, 0) : m.end()] for m in re.finditer(STALE, words)]


@cache
def hedged():
    sources = [hedge("haie", [[-3, -5], [-3, 14]], fixed=True), shrub("loin", 150, 0)]
    return site(sources, BARE_WINDOWS, {"zoning.distance_to_forest_m": 120})


def test_the_dossier_and_the_remedy_quote_no_shipped_figure():
    packs = [pack(parameters=setting(**SHIFTED))]
    remedy = find_remedy(hedged(), packs, budget=40)
    assert [action.kind for action in remedy.actions] == ["fit_shutters"]
    html = render_html(hedged(), assess(hedged(), packs), packs, remedy=remedy)
    assert stale_figures(html) == []
    assert re.search(r"Façade sous 8,16\skW/m²", html)
    assert len(stale_figures(render_html(hedged(), assess(hedged())))) > 5


def test_the_web_page_quotes_no_shipped_figure():
    packs = [pack(parameters=setting(**SHIFTED))]
    session = Session(hedged().to_document(), packs)
    pages = [
        json.dumps(session.draw(), ensure_ascii=False),
        session.call(jobs.step, step="resultat"),
    ]
    assert stale_figures(pages[0] + json.loads(pages[1].body)["html"]) == []


@pytest.mark.usefixtures("in_process")
def test_import_and_screen_quote_no_shipped_figure(tmp_path):
    files, rules = layers(tmp_path, 60), ("--rules", written(tmp_path, SHIFTED_PACK))
    runs = [
        screen(*files, tmp_path / "out.csv", *rules),
        lisiere("import", *files, "--id", "maison", "-o", tmp_path / "p.yaml", *rules),
    ]
    assert [(run.status, stale_figures(run.out)) for run in runs] == [(0, [])] * 2


@pytest.mark.usefixtures("in_process")
@pytest.mark.parametrize(("woods_at_m", "reach_m"), [(105.5, 150), (620.5, 700)])
def test_woods_within_a_packs_reach_count_for_screen_import_and_check(
    tmp_path, woods_at_m, reach_m
):
    files = layers(tmp_path, woods_at_m)
    rules = "--rules", written(tmp_path, source_reach_m=reach_m, clearing_due_within_m=reach_m)
    assert screen(*files, tmp_path / "out.csv", *rules).status == 0
    [row] = rows_of(tmp_path / "out.csv")
    assert (row["foyer"], row["debroussaillement_du"]) == ("veg-1", "oui")
    assert row["distance_bois_m"] == str(int(woods_at_m))
    lisiere("import", *files, "--id", "maison", "-o", tmp_path / "p.yaml", *rules)
    result = assess(load_project(tmp_path / "p.yaml"))  # the project names the pack
    assert [(s.source, s.outcome) for s in result.calculation.sources] == [("veg-1", "computed")]


@pytest.mark.parametrize("named", [True, False], ids=["named by the project", "--rules"])
def test_terrain_and_layers_are_read_as_far_as_a_pack_reaches(tmp_path, named):
    write_terrain(tmp_path / "mnt.tif", lambda x, y: y / 10, half_width=700, cell=20)
    write_layer(tmp_path / "foyers.gpkg", [(Point(7, -560), {"id": "pin", "type": "pine_oak"})])
    local = written(tmp_path, source_reach_m=600)
    changes = {
        "assessment.approach": "simplified",
        "site": {"origin": {"lon": VAR[0], "lat": VAR[1]}, "terrain": "mnt.tif"},
        "sources": ["foyers.gpkg"],
        "rules": [local.name] if named else None,
    }
    (tmp_path / "p.yaml").write_text(yaml.safe_dump(house_document(changes)), encoding="utf-8")
    rules = () if named else ("--rules", local)
    run = lisiere("check", tmp_path / "p.yaml", "--format", "json", *rules)
    [pine] = json.loads(run.out)["calculation"]["sources"]
    assert "5,7" in dict(pine["working"])["Pente"]  # atan(1/10)


@pytest.mark.parametrize(
    ("terrain", "reach_m", "refused"),
    [("mnt.tif", 150, True), (None, 150, False), (None, 600, True)],
)
def test_layers_read_without_a_pack_are_not_judged_beyond_their_reach(
    tmp_path, terrain, reach_m, refused
):
    write_terrain(tmp_path / "mnt.tif", lambda x, y: y / 10, half_width=700, cell=20)
    write_layer(tmp_path / "foyers.gpkg", [(Point(7, -120), {"id": "auto", "type": "car"})])
    changes = SIMPLIFIED | {"sources": ["foyers.gpkg"], "zoning.distance_to_forest_m": 900}
    changes |= {"site.origin": {"lon": VAR[0], "lat": VAR[1]}, "site.terrain": terrain}
    path, packs = tmp_path / "p.yaml", [pack(parameters=setting(source_reach_m=reach_m))]
    path.write_text(yaml.safe_dump(house_document(changes)), encoding="utf-8")
    expected = assess(load_project(path, packs), packs)
    if refused:
        with pytest.raises(InputError, match="load_project"):
            assess(load_project(path), packs)
    else:
        assert assess(load_project(path), packs).exposures == expected.exposures


def test_a_reach_that_no_map_can_serve_is_refused(tmp_path):
    rules = "--rules", written(tmp_path, source_reach_m=1e6)
    run = lisiere(
        "import", *layers(tmp_path, 60), "--id", "maison", "-o", tmp_path / "p.yaml", *rules
    )
    assert (run.status, "source_reach_m" in run.err) == (2, True)


@pytest.mark.parametrize(
    ("required", "prescribed"),
    [
        ({"shutter.thickness_mm": {"at_least": 20}}, {"thickness_mm": 20}),
        ({"shutter.thickness_mm": {"above": 20}}, {"thickness_mm": 21}),
        (
            {"shutter.gap_area_mm2": {"below": 5}, "shutter.resistance": {"meets": "EI30"}},
            {"gap_area_mm2": 4.9, "resistance": "EI30"},
        ),
    ],
)
def test_a_remedy_prescribes_the_shutters_that_a_pack_requires(required, prescribed):
    local = rule(id="embers.shutter", for_each="window", when={"shutter": True}, require=required)
    remedy = find_remedy(hedged(), [pack(rules=[local])], budget=40)
    assert remedy.outcome == "found"
    [window] = (e for e in remedy.amended.to_document()["elements"] if e["id"] == "fenetres")
    assert window["shutter"].items() >= prescribed.items()
