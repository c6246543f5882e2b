"""A whole job on a house among sixty neighbours, with its actions counted by the page itself."""

import json

import pytest

from benchmarks.dense_site import write_dense_layers
from checker.audit import open_dossier
from tests.command import lisiere

MOST_ACTIONS = 90
# A press on a button, a link or the plan; a value typed, chosen or ticked; a file chosen.
COUNTER = """() => {
  window.actions = 0;
  const count = () => (window.actions += 1);
  const isControl = ({ target }) => target.closest("input, select, textarea, label");
  addEventListener("pointerdown", (event) => isControl(event) || count(), true);
  addEventListener("change", count, true);
  const open = HTMLInputElement.prototype.click;
  HTMLInputElement.prototype.click = function () {
    count();
    open.call(this);
  };
}"""
FIRM = {"firm": "Bureau fictif", "name": "Le signataire", "address": "1 rue des Pins"}
SITE = {
    "assessment": {"date": "01/06/2026", "strategy": 3},
    "zoning": {
        "document": "pprif",
        "performance_approach_allowed": True,
        "plan_clearing_m": 50,
    },
    "site": {"mean_wind_kmh": 30, "max_slope_deg": 0, "ridge_or_valley": False},
    "defendability": {
        "access": {
            "width_m": 4,
            "slope_pct": 8,
            "inner_radius_m": 12,
            "bend_width_m": 5,
            "clearance_m": 4,
            "load_kn": 160,
            "dead_end": False,
            "gate_openable": True,
        },
        "clearing": {
            "depth_m": 50,
            "evidence": "invoice",
            "evidence_date": "02/03/2026",
            "private_road": False,
            "land_status": "other",
        },
    },
    "building": {"upper_floors": 0, "sheltered_room": True, "n50": 0.5},
}
# What the import listed, then what the menus add; each with what remains to be measured.
IMPORTED = [
    {"thickness_mm": 200, "combustible_layer": False, "external_insulation": False},
    {"combustible_layer": False},
]
ELEMENTS = [
    (
        {"kind": "window", "facades": "all", "shutter": {"material": "wood"}},
        {"shutter": {"thickness_mm": 30, "gap_area_mm2": 0, "flush": False}},
    ),
    (
        {"kind": "door", "material": "wood", "glazed": False, "shutter": "none"},
        {"facades": "F1", "thickness_mm": 40, "gap_area_mm2": 0},
    ),
    ({"kind": "vent", "mesh_material": "metal"}, {"mesh_mm": 3}),
    ({"kind": "chimney", "damper": True}, {}),
    ({"kind": "gutter", "material": "pvc"}, {"reaction": "M1"}),
    ({"kind": "eaves", "genoise": True, "masonry_filled": True, "material": "clay_tile"}, {}),
    ({"kind": "wall_base", "material": "concrete"}, {"mineral_strip_m": 1}),
    ({"kind": "equipment", "material": "plastic", "mesh_material": "none"}, {"facades": "F1"}),
    ({"kind": "deck", "material": "wood", "pool": False}, {"facades": "F2", "mineral_strip_m": 0}),
]
WATER = {"flow_m3h": 60, "duration_h": 2, "distance_m": 150}
REVIEW = {"index": "A", "visit_date": "28/05/2026", "stance": "unfavourable", "reason": "À lever."}
FUELS = {"firewood": 1, "gas_tank": 5}


@pytest.fixture(scope="module")
def imported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("affaire")
    layers, project = write_dense_layers(folder / "bdtopo.gpkg"), folder / "maison.yaml"
    run = lisiere("import", layers, "--id", "BATIMENT0000000000000000", "--output", project)
    assert run.status == 0, run.err
    return project


def answer(engineer, pointer, values):
    """Those of the values that the page in view asks for."""
    for key, value in values.items():
        if isinstance(value, dict):
            answer(engineer, [*pointer, key], value)
            continue
        if not engineer.control(*pointer, key).count():
            engineer.settle()
        if engineer.control(*pointer, key).count():
            engineer.set([*pointer, key], value)


def add(engineer, place, item):
    menu = engineer.control(*place).locator("select.menu")
    menu.select_option(json.dumps(item, separators=(",", ":")))


def test_a_house_among_sixty_neighbours_takes_at_most_ninety_actions(
    sit_down, server, imported, tmp_path
):
    engineer = sit_down(server=server)
    page = engineer.page
    engineer.enter({"assessor": FIRM})
    engineer.press("Garder pour mes prochaines affaires")

    page.evaluate(COUNTER)
    engineer.open(imported)
    engineer.press("J'ai tout vérifié : tout confirmer")
    engineer.heading("project")
    answer(engineer, ["project"], {"name": "Maison des Pins", "permit": "PC 083 999 26 A0001"})
    engineer.heading("zoning")
    engineer.set(["zoning", "zone"], "blue")
    engineer.heading("assessor")
    engineer.press("Reprendre mon profil")
    engineer.set(["assessor", "reference"], "A-41")
    page.get_by_label("Cocher : bâtiment", exact=True).check()
    first = json.loads(page.locator("[data-shared] select").first.get_attribute("data-pointer"))
    answer(engineer, first[:2], {"construction": "masonry", "store": False})
    engineer.heading("checklist")
    answer(engineer, [], SITE)
    add(engineer, ["defendability", "water"], {"kind": "hydrant"})
    answer(engineer, ["defendability", "water", 0], WATER)
    for description, _ in ELEMENTS:
        add(engineer, ["absent", description["kind"]], description)
    engineer.press("Déclarer absent tout le reste")
    for rank, values in enumerate([*IMPORTED, *(measures for _, measures in ELEMENTS)]):
        answer(engineer, ["elements", rank], values)
    for rank, (kind, distance_m) in enumerate(FUELS.items()):
        add(engineer, ["stored_fuels"], {"kind": kind})
        answer(
            engineer,
            ["stored_fuels", rank],
            {"distance_m": distance_m, "dedicated_room": False, "buried": False},
        )
    for rank, source in enumerate(engineer.project()["sources"]):
        if engineer.control("sources", rank, "height_m").count():
            assert source["type"] != "building"
            engineer.set(["sources", rank, "height_m"], 8)
    engineer.heading("review")
    answer(engineer, ["review"], REVIEW)
    dossier = engineer.download("Dossier", tmp_path)
    actions = page.evaluate("window.actions")

    opened = open_dossier(dossier.read_bytes(), "dossier.pdf")
    project, result = opened.project, opened.document("resultat.json")
    print(f"{actions} actions")
    assert (result["verdict"], result["missing"], project.to_confirm) == ("non_compliant", [], [])
    assert (project.assessor.firm, project.assessor.reference) == ("Bureau fictif", "A-41")
    assert sum(source.construction == "masonry" for source in project.sources) == 60
    assert 60 < actions <= MOST_ACTIONS
