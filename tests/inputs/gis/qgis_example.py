"""Redraws the made-up GIS files of examples/qgis: `python -m tests.inputs.gis.qgis_example`."""

from shapely import LineString, Point, Polygon, box

from tests.houses import EXAMPLES
from tests.inputs.gis.drawings import HOUSE, on_earth, write_geojson, write_layer, write_terrain

WOOD = Polygon([(78, -70), (150, -85), (165, 90), (92, 80), (74, 25), (80, -20)])
PARCEL = Polygon([(-22, -26), (38, -28), (40, 27), (-20, 24)])
DRAWING = {
    "batiment": [(HOUSE, {"nom": "maison"})],
    "parcelle": [(PARCEL, {"nom": "AB 12"})],
    "foyers": [
        (Point(24, 17), {"nom": "graminées", "type": "herbes hautes", "hauteur": 0.8}),
        (Point(-12, -12), {"nom": "lauriers", "type": "bosquet", "hauteur": 2}),
    ],
    "haies": [(LineString([(-18, -24), (12, -25)]), {"nom": "haie-sud", "hauteur": 2})],
    "massifs": [(WOOD, {"nom": "maquis-est", "type": "maquis", "hauteur": 2})],
}


def draw(folder):
    (public := folder / "donnees").mkdir(parents=True, exist_ok=True)
    (folder / "dessin.gpkg").unlink(missing_ok=True)
    for name, features in DRAWING.items():
        write_layer(
            folder / "dessin.gpkg",
            features,
            layer=name,
            dataset_options={"VERSION": "1.2"},
            layer_options={"SPATIAL_INDEX": "NO"},
        )
    write_terrain(folder / "mnt.tif", lambda x, y: 240 + 0.09 * y - 0.04 * x, cell=5.0)
    record = {"cleabs": "BATIMENT0000000000000001", "usage_1": "Résidentiel"}
    record |= {"nombre_de_logements": 1, "nombre_d_etages": 2}
    write_geojson(public / "batiment.geojson", [(HOUSE, record)])
    write_geojson(public / "vegetation.geojson", [(WOOD, {"nature": "Lande ligneuse"})])
    zones = [
        (box(-200, -200, 70, 200), {"codezone": "B1", "typereg": "02"}),
        (box(70, -200, 300, 200), {"codezone": "R", "typereg": "03"}),
    ]
    write_geojson(public / "zonage.geojson", zones)
    lines = ["id_sdis;type_pei;debit;volume;disponible;lon;lat"]
    for row, point in {"PI-17;PI;75;;1": Point(-90, -50), "CI-3;CI;;60;0": Point(30, 60)}.items():
        lines.append("{};{:.6f};{:.6f}".format(row, *on_earth(point).coords[0]))
    (public / "points-eau.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    draw(EXAMPLES / "qgis")
