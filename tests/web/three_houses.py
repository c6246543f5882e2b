"""A made-up commune with three homes a kilometre apart, as its maps would show them."""

from shapely import Point, box
from shapely.affinity import translate

from tests.inputs.gis.drawings import on_earth, write_layer

STREETS = {"village": "Rue du Four", "estate": "Allée des Lavandes", "woods": "Chemin des Pins"}
HOME = box(0, 0, 12, 9)
_EAST_M = {"village": 0, "estate": 1000, "woods": 2000}
_MASONRY = {"materiaux_des_murs": "10", "materiaux_de_la_toiture": "10"}
_DWELLING = {
    "usage_1": "Résidentiel",
    "hauteur": 6.0,
    "nombre_de_logements": 1,
    "nombre_d_etages": 2,
}


def _grid(step_x, step_y, reach):
    spots = ((x * step_x, y * step_y) for x in range(-reach, reach + 1) for y in range(-3, 4))
    return [translate(HOME, x, y) for x, y in spots if x or y]


_NEIGHBOURS = {
    "village": _grid(17, 19, 4),
    "estate": _grid(32, 34, 2),
    "woods": [box(70, 0, 80, 9)],
}
_PLOTS = {
    "village": box(-2, -5, 14, 14),
    "estate": box(-10, -12, 22, 22),
    "woods": box(-30, -40, 45, 24),
}
_PLANTS = {
    "village": [(box(-120, 150, 120, 300), "Forêt fermée de feuillus")],
    "estate": [(box(-60, 26, 60, 29), "Haie"), (box(90, -80, 200, 80), "Lande ligneuse")],
    "woods": [
        (box(-150, 25, 150, 200), "Forêt fermée de conifères"),
        (box(-90, -60, -84, 10), "Haie"),
    ],
}


def address_of(home):
    return f"1 {STREETS[home]} 83999 Lisière-les-Pins"


def write_commune(folder):
    buildings, plants, plots = [], [], []
    lines = ["id;numero;rep;nom_voie;code_postal;code_insee;nom_commune;lon;lat"]
    for home, east in _EAST_M.items():
        for shape in [HOME, *_NEIGHBOURS[home]]:
            known = _MASONRY if shape is HOME or len(buildings) % 2 else dict.fromkeys(_MASONRY, "")
            about = {"cleabs": f"BATIMENT{len(buildings):016}"} | _DWELLING | known
            buildings.append((translate(shape, east), about))
        for shape, nature in _PLANTS[home]:
            about = {"cleabs": f"ZONEVEGE{len(plants):016}", "nature": nature}
            plants.append((translate(shape, east), about))
        number = f"{len(plots) + 1:04}"
        about = {"idu": f"83999000AB{number}", "section": "AB", "numero": number, "contenance": 900}
        plots.append((translate(_PLOTS[home], east), about))
        lon, lat = on_earth(Point(east + 6, 4)).coords[0]
        street = f"{STREETS[home]};83999;83999;Lisière-les-Pins"
        lines.append(f"83999_{home};1;;{street};{lon:.7f};{lat:.7f}")
    for name, features in [
        ("batiment", buildings),
        ("vegetation", plants),
        ("parcelle", plots),
    ]:
        write_layer(folder / f"{name}.gpkg", features)
    (folder / "adresses.csv").write_text("\n".join(lines), encoding="utf-8")
    return folder
