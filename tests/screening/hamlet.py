"""A made-up hamlet on a hillside, with a file for each option of `screen`."""

import numpy as np
from shapely import LineString, Point, Polygon, box

from tests.inputs.gis.drawings import write_geojson, write_layer, write_terrain

HOUSES = {
    "lisiere": box(0, 0, 14, 9),
    "accolee": box(14, 0, 22, 9),
    "equerre": Polygon([(40, 79), (56, 79), (56, 84), (47, 84), (47, 89), (40, 89)]),
    "cour": box(-60, 72, -40, 92).difference(box(-54, 78, -46, 86)),
    "au-bois": box(-70, -24, -60, -16),
    "ecart": box(400, 70, 410, 80),  # off the terrain model, and on no parcel
}
PARCELS = {
    "A1": box(-20, -10, 14, 30),
    "A2": box(14, -10, 60, 30),
    "A3": box(20, 30, 70, 90),
    "A4": box(-80, 40, -20, 100),
    "A5": box(-90, -40, -40, 0),
    "B1": box(-20, 30, 20, 120),
}


def hillside(x, y):
    return 300 + 0.15 * y + 2 * np.sin(x / 30)


def write_hamlet(folder):
    """Each file, by its option. `--vegetation` has two."""
    built = [
        (
            shape,
            {"cleabs": name, "usage_1": "Résidentiel", "hauteur": None if name == "cour" else 6},
        )
        for name, shape in HOUSES.items()
    ]
    topo = write_layer(folder / "topo.gpkg", built, layer="batiment")
    grown = [
        (box(-900, -400, 900, -20), {"cleabs": "bois", "nature": "Bois"}),
        (box(90, 40, 130, 100), {"cleabs": "lande", "nature": "Lande ligneuse"}),
        (box(-900, 800, 900, 803), {"cleabs": "loin", "nature": "Haie"}),
    ]
    write_layer(topo, grown, layer="zone_de_vegetation")
    low = {"cleabs": "HAIELINE0000000000000007", "hauteur": 2}
    hedge = LineString([(-56, 108), (-44, 108)]), low
    write_layer(topo, [hedge], layer="haie")
    stand = box(-30, -300, 200, -15), {"id": "chenes", "code_tfv": "FF1G06-06"}
    points = [
        (Point(7, 20), {"id_sdis": "casse", "type_pei": "PI", "debit": 90, "disponible": "0"}),
        (Point(7, 30), {"id_sdis": "faible", "type_pei": "PI", "debit": 30, "disponible": "1"}),
        (Point(7, 129.5), {"id_sdis": "nord", "type_pei": "PI", "debit": 60, "disponible": "1"}),
        (Point(164.5, 4), {"id_sdis": "est", "type_pei": "CI", "volume": 120, "disponible": "1"}),
    ]
    zones = [
        (box(-200, -200, 200, 4), {"typereg": "03", "codezone": "R"}),
        (box(0, 4, 200, 80), {"typereg": "02", "codezone": "B1"}),
    ]
    parcels = [(shape, {"id": name, "contenance": 1}) for name, shape in PARCELS.items()]
    return [
        ("--buildings", topo),
        ("--vegetation", topo),
        ("--vegetation", write_layer(folder / "foret.gpkg", [stand])),
        ("--terrain", write_terrain(folder / "mnt.asc", hillside, half_width=220, cell=5)),
        ("--water", write_geojson(folder / "pei.geojson", points)),
        ("--zoning", write_layer(folder / "pprif.gpkg", zones)),
        ("--parcels", write_geojson(folder / "cadastre.geojson", parcels)),
    ]


def command(files, output, *options):
    pdf = () if "--pdf" in options else ("--no-pdf",)
    given = (part for pair in files for part in pair)
    return ["screen", *given, "--neighbours", "--output", output, *pdf, *options]
