"""A made-up street in the Var, as public maps would show it. Metres from the villa's corner."""

import math

from shapely import LineString, Point, box

from tests.inputs.gis.drawings import HOUSE, on_earth, write_layer

ADDRESS = "12 Chemin des Cigales 83999 Lisière-les-Pins"
GATE = Point(7, -14)  # nearer to the house opposite than to the villa
VILLA_ID = "BATIMENT0000000000000001"
SLOPE_DEG = 6


def _building(rank, **more):
    return {"cleabs": f"BATIMENT{rank:016}", "usage_1": "Résidentiel", "hauteur": 3.2} | more


def _parcel(rank):
    return {
        "idu": f"83999000AB{rank:04}",
        "section": "AB",
        "numero": f"{rank:04}",
        "contenance": 900,
    }


VILLA = _building(
    1,
    nombre_de_logements=1,
    nombre_d_etages=1,
    materiaux_des_murs="50",
    materiaux_de_la_toiture="10",
)
LAYERS = {
    "BDTOPO_V3:batiment": [
        (HOUSE, VILLA),
        (box(0, -33, 12, -25), _building(2, nombre_de_logements=1)),
        (box(66, 0, 78, 9), _building(3, nombre_de_logements=1)),
    ],
    "CADASTRALPARCELS.PARCELLAIRE_EXPRESS:parcelle": [
        (box(-15, -12, 32, 30), _parcel(1)),
        (box(-15, -50, 32, -19), _parcel(2)),
        (box(32, -12, 95, 30), _parcel(3)),
        (box(-90, 30, 95, 140), _parcel(4)),
    ],
    "BDTOPO_V3:zone_de_vegetation": [
        (box(-80, 69, 90, 300), {"cleabs": "ZONEVEGE0000000000000007", "nature": "Lande ligneuse"}),
    ],
    "BDTOPO_V3:haie": [
        (LineString([(-60, -10), (-60, 14)]), {"cleabs": "HAIELINE0000000000000008"}),
    ],
    "LANDCOVER.FORESTINVENTORY.V2:formation_vegetale": [
        (box(-81, 68, 91, 301), {"id": "FORESTIE0000000000000009", "code_tfv": "LA4"}),
    ],
    "wfs_du:zone_urba": [(box(-100, -100, 100, 30), {"gid": 1, "typezone": "U", "libelle": "UC"})],
    "DEBROUSSAILLEMENT:debroussaillement": [
        (box(-280, -131, 290, 500), {"id": 1, "zonage": 2, "dat_ap_old": "01/02/25"}),
    ],
    "wfs_sup:assiette_sup_s": [
        (box(-500, -500, 500, 500), {"gid": 1, "suptype": "pm1", "nomsuplitt": "PPRI du Riou"}),
    ],
}


def level(x, y):
    return 200 + y * math.tan(math.radians(SLOPE_DEG))


def write_folder(folder):
    """The same maps as files, with the commune's addresses."""
    for name in ("BDTOPO_V3:batiment", "BDTOPO_V3:zone_de_vegetation"):
        write_layer(folder / f"{name.partition(':')[2]}.gpkg", LAYERS[name])
    (folder / "mairie").mkdir()
    for name, features in LAYERS.items():
        if name.endswith(("parcelle", "zone_urba", "debroussaillement")):
            write_layer(folder / "mairie" / f"{name.partition(':')[2]}.gpkg", features)
    lines = ["id;numero;rep;nom_voie;code_postal;code_insee;nom_commune;lon;lat"]
    for number, suffix, spot in [
        (12, "", GATE),
        (12, "bis", Point(70, 5)),
        (13, "", Point(5, -30)),
    ]:
        lon, lat = on_earth(spot).coords[0]
        street = "Chemin des Cigales;83999;83999;Lisière-les-Pins"
        lines.append(f"83999_{number}{suffix};{number};{suffix};{street};{lon:.7f};{lat:.7f}")
    (folder / "adresses-83999.csv").write_text("\n".join(lines), encoding="utf-8")
    return folder
